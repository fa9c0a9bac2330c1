"""A part's dimensions and holes, for CAD. docs/catalog.md defines the frame."""

import math
from dataclasses import replace
from typing import NamedTuple

from service.catalog.parts import Part
from service.catalog.records import Catalog, Dimension, HolePattern
from service.catalog.tolerances import diameter_band

_NOTHING = Dimension("")


class Hole(NamedTuple):
    x: float
    y: float
    axis: str
    purpose: str
    diameter: float | None
    thread: str | None
    bolt: str | None
    depth: float | None


def dimensions(catalog: Catalog, part: Part) -> list[Dimension]:
    """The row's dimensions, with the ordered length and tolerance class put in."""
    row, length = part.row, part.length
    found = dict(row.dimensions)
    if part.options.tolerance:
        upper, lower = diameter_band(catalog, part) or (None, None)
        symbol = row.family.diameter_symbol
        found[symbol] = replace(found[symbol], upper=upper, lower=lower)
    if length is not None:
        found["L"] = Dimension("L", "length", length)
        if "N" in found and row.rail and row.pitch:
            first = pitched_stations(length, row.pitch, row.shaft_diameter)[:1]
            found["N"] = replace(found["N"], value=first[0] if first else None)
        for listed, travel in zip(row.lengths, row.travels, strict=False):
            if math.isclose(listed, length):
                found["G"] = Dimension("G", "travel", travel)
    return list(found.values())


def holes(part: Part) -> list[Hole]:
    """Every hole that the tables fix; none for an undrilled rail, or one of an unlisted length."""
    row = part.row
    sizes = {**(row.rail.dimensions if row.rail else {}), **row.dimensions}
    found = []
    for pattern in row.family.holes:
        across = sizes.get(pattern.across, _NOTHING).value
        found += [
            Hole(
                x,
                y,
                pattern.axis,
                pattern.purpose,
                diameter=sizes.get(pattern.diameter, _NOTHING).value,
                thread=sizes.get(pattern.thread, _NOTHING).text,
                bolt=sizes.get(pattern.bolt, _NOTHING).text,
                depth=sizes.get(pattern.depth, _NOTHING).value,
            )
            for x in _stations(part, pattern)
            for y in ((-across / 2, across / 2) if across else (0.0,))
        ]
    return found


def _stations(part: Part, pattern: HolePattern) -> list[float]:
    row, length = part.row, part.length
    if pattern.along:
        return [-row.measure(pattern.along) / 2, row.measure(pattern.along) / 2]
    if pattern.ends:
        return [] if length is None else [0.0, length][: pattern.ends]
    if not pattern.pitch:
        return [0.0]
    if length is None or not part.is_drilled or (row.family.kind == "rail" and row.length is None):
        return []
    return pitched_stations(length, row.measure(pattern.pitch), row.shaft_diameter)


def pitched_stations(length: float, pitch: float, diameter: float) -> list[float]:
    """As many holes as keep half a diameter from the ends, centred. This gives every rail that NB tabulates.

    >>> pitched_stations(500, 150, 16)
    [25.0, 175.0, 325.0, 475.0]
    """
    pitches = math.floor((length - diameter) / pitch + 1e-9)
    first = (length - pitches * pitch) / 2
    return [first + index * pitch for index in range(pitches + 1)]
