"""A shape for a family that names none, as in a catalog folder written for 1.0.0."""

from collections.abc import Mapping
from dataclasses import replace

from service.catalog.records import Family


def with_known_shape(family: Family, built_in: Mapping[str, Family]) -> Family:
    """Take the shape and the dimensions' names from a built-in family that is tabled in just the same way.

    A letter alone proves nothing: TWA's M is a body width and TWD's M is not. So there is no shape unless the family
    matches its namesake, or all the built-in families that it matches have one shape.
    """
    if family.shape is not None:
        return family
    namesake = built_in.get(family.name)
    if namesake and _tabled_alike(family, namesake):
        twins = [namesake]
    else:
        same_symbols = (twin for twin in built_in.values() if twin.dimensions.keys() == family.dimensions.keys())
        twins = [twin for twin in same_symbols if _tabled_alike(family, twin)]
    if len({twin.shape for twin in twins}) != 1:
        return family
    twin = twins[0]
    dimensions = {**family.dimensions, **{symbol: name for symbol, name in twin.dimensions.items() if name}}
    caveat = family.unit_caveat or twin.unit_caveat
    return replace(
        family, shape=twin.shape, dimensions=dimensions, printed=twin.printed, holes=twin.holes, unit_caveat=caveat
    )


def _tabled_alike(family: Family, twin: Family) -> bool:
    return (
        (family.kind, family.series, family.open) == (twin.kind, twin.series, twin.open)
        and all(family.dimensions.get(symbol) in ("", name) for symbol, name in twin.dimensions.items())
        and family.holes == tuple(replace(pattern, counterbore="", counterbore_depth="") for pattern in twin.holes)
    )
