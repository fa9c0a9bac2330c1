"""The parts of an axis: for each unit that may be chosen, its shafts and their supports or rails."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from service.catalog.parts import Options, Part, own_length
from service.catalog.records import AxisBuild, Catalog, Family, Row
from service.engineering.axis.brief import Brief
from service.engineering.axis.rails import lay_rails, shortest_run
from service.engineering.carriage.layout import footprint
from service.errors import InputError
from service.part_numbers.registry import Registry
from service.part_numbers.rules import length_to_order
from service.part_numbers.spelling import MAX_LENGTH
from service.units import INCH, ROUNDING

CUT_STEP = {"metric": 1.0, "inch": INCH / 8}


@dataclass(frozen=True, kw_only=True)
class Hardware:
    """`rails` lie under each shaft. `span` is the frame's, or `least_span` where there is none or it is too short."""

    unit: Part
    unit_count: int
    shaft: Part
    support: Part | None
    rails: Sequence[Part]
    span: float
    least_span: float
    frame_span: float | None

    @property
    def fits_frame(self) -> bool:
        return self.frame_span is None or self.least_span <= self.frame_span * (1 + ROUNDING)

    @property
    def least_shaft_length(self) -> float:
        return self.span + _held_length(self.support)

    @property
    def beside_units(self) -> Sequence[Part]:
        """The support or rail, whose width also keeps the shafts apart."""
        return [self.support] if self.support else self.rails[:1]

    @cached_property
    def bill(self) -> list[tuple[Part, int]]:
        supports = [(self.support, 4)] if self.support else []
        rails = [(rail, 2 * self.rails.count(rail)) for rail in dict.fromkeys(self.rails)]
        return [(self.unit, self.unit_count), (self.shaft, 2), *supports, *rails]

    @cached_property
    def mass(self) -> float:
        return sum((part.mass or 0.0) * quantity for part, quantity in self.bill)


def usual_build(catalog: Catalog, series: str, on_rail: bool) -> AxisBuild:
    """The families that make an axis unless others are named.

    Where axis.toml has none for rails, they are the series' open bushings on the drilled shafts of its first rail.
    """
    for build in catalog.axis_builds:
        if build.series == series and on_rail != bool(build.end_support):
            return build
    families = [family for family in catalog.families.values() if family.series == series]
    bushings = tuple(family.name for family in families if family.kind == "bushing" and family.open)
    shafts = next((family.shafts for family in families if family.kind == "rail"), ())
    if not (on_rail and bushings and shafts):
        detail = f"No {series} unit runs on {'a rail' if on_rail else 'end supports'} in this catalog."
        raise InputError("not_applicable", detail, "series")
    stainless = next((name for name in shafts if catalog.families[name].material == "stainless"), shafts[0])
    return AxisBuild(series=series, units=bushings, shaft=shafts[0], stainless_shaft=stainless)


def gather_hardware(registry: Registry, brief: Brief) -> list[Hardware]:
    """Each size of each family that has a shaft."""
    found = [hardware for family in brief.families for hardware in _of_family(registry, brief, family)]
    if not found:
        raise _nothing_to_choose(brief)
    if not any(each.fits_frame for each in found):
        shortest = min(found, key=lambda each: each.least_span)
        say = brief.units.length.say
        detail = (
            f"With this stroke and carriage, {shortest.unit.number} needs a span of {say(shortest.least_span)}, "
            f"and there is {say(max(shortest.frame_span or 0.0, 0.0))}."
        )
        raise InputError("contradiction", detail, "shaft" if brief.span is None else "span")
    return found


def _nothing_to_choose(brief: Brief) -> InputError:
    if brief.unit is not None:
        detail = f"This catalog's usual shafts are not made for {brief.unit.number}; name one."
        return InputError("field_required", detail, "shaft")
    names = ", ".join(family.name for family in brief.families)
    if brief.shaft is not None:
        detail = f"No size of {names} runs on {brief.shaft.number}. Another of the `families` may."
        return InputError("not_applicable", detail, "shaft")
    return InputError("not_applicable", f"No size of {names} has both a shaft and a support.", "families")


def _of_family(registry: Registry, brief: Brief, family: Family) -> list[Hardware]:
    catalog, given = registry.catalog, brief.shaft
    found = []
    for unit in [brief.unit] if brief.unit else _units(registry, family, brief.corrosion_resistant):
        if given is None:
            build = usual_build(catalog, family.series, brief.on_rail)
            shaft = _usual_shaft(registry, build.shaft_family(brief.corrosion_resistant), unit.row)
        else:
            shaft = given if brief.unit or given.row.shaft_diameter == unit.row.shaft_diameter else None
        support = None if shaft is None or brief.on_rail else _end_support(registry, shaft.row)
        if shaft is not None and (support or brief.on_rail or brief.unit or given):
            found.append(_fit_out(registry, brief, unit, shaft, support))
    return found


@lru_cache(maxsize=64)
def _units(registry: Registry, family: Family, corrosion_resistant: bool) -> list[Part]:
    resistant = corrosion_resistant and "corrosion_resistant" in family.options
    return [
        registry.grammar.build(row, Options(sealed=row.takes_seals, corrosion_resistant=resistant))
        for row in registry.catalog.sizes[family.name].values()
    ]


@lru_cache(maxsize=512)
def _usual_shaft(registry: Registry, family: str, unit: Row) -> Part | None:
    """With no length yet, and in the tolerance that NB recommends for the unit."""
    row = registry.catalog.sizes[family].get(unit.size)
    if row is None:
        return None
    tolerance = unit.bare_bushing.family.recommended_shaft_tolerance if "tolerance" in row.family.options else None
    return registry.grammar.build(row, Options(tolerance=tolerance))


@lru_cache(maxsize=512)
def _end_support(registry: Registry, shaft: Row) -> Part | None:
    family = usual_build(registry.catalog, shaft.family.series, on_rail=False).end_support
    row = registry.catalog.sizes[family].get(shaft.size)
    return None if row is None else registry.grammar.as_printed(row)


def _held_length(support: Part | None) -> float:
    return 2 * support.row.measure("L") if support else 0.0


def _fit_out(registry: Registry, brief: Brief, unit: Part, shaft: Part, support: Part | None) -> Hardware:
    carriage, held = brief.work.carriage, _held_length(support)
    least_span = brief.stroke + 2 * (brief.overtravel or 0.0) + carriage.length(footprint(unit)[0])
    frame_span = shaft.length - held if brief.span is None and shaft.length is not None else brief.span
    span = max(least_span, frame_span or 0.0)
    if span + held > MAX_LENGTH - INCH:
        field = "stroke" if span == least_span else "shaft" if brief.span is None else "span"
        raise InputError("too_long", "With the carriage, this needs a shaft of over 100 m.", field)
    needs_rails = brief.on_rail and shaft.family.kind == "shaft"
    if shaft.length is None:
        # A span that was sent back at six digits must not order the next length up.
        needed = max(least_span, span * (1 - ROUNDING)) + held
        run = shortest_run(registry, shaft.row, needed) if needs_rails else None
        length = length_to_order(shaft.row, run if run and run <= MAX_LENGTH else needed, CUT_STEP[shaft.family.series])
        shaft = registry.grammar.build(shaft.row, shaft.options._replace(length=own_length(shaft.row, length)))
    return Hardware(
        unit=unit,
        unit_count=sum(carriage.counts),
        shaft=shaft,
        support=support,
        rails=lay_rails(registry, shaft) if needs_rails else (),
        span=span,
        least_span=least_span,
        frame_span=frame_span,
    )
