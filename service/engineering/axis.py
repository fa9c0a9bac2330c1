"""A whole axis: for each size, units on their shafts and supports, checked together and ranked."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Final, NamedTuple

from service.catalog.parts import Part
from service.catalog.records import AxisBuild, Row
from service.checks import NOISE, Check, failures, must
from service.engineering.beam import Load, Support, solve
from service.engineering.bending import Limits, limit_assumptions, limit_checks, span_check
from service.engineering.carriage import DOWN, Carriage, Lives, PhaseLoads, footprint, loadings, rate_carriage
from service.engineering.duty import MAX_SPEED, Conditions, Duty
from service.engineering.life import Bearing, life_check, required_rating
from service.engineering.sections import Section
from service.engineering.shaft_size import length_check, shaft_to_order
from service.engineering.travel import Envelope, Span, at_midstroke, envelope
from service.errors import InputError
from service.part_numbers.registry import Registry
from service.part_numbers.spelling import MAX_LENGTH
from service.units import INCH, UnitSystem

DEFAULT_SLOPE_LIMIT: Final = math.radians(0.5)
MAX_CANDIDATES: Final = 5
NEAR_MISSES: Final = 4

_CUT_STEP = {"metric": 1.0, "inch": INCH / 8}


class Axis(NamedTuple):
    """What is asked of an axis. `travel` is the life required, in mm."""

    carriage: Carriage
    cycle: Sequence[PhaseLoads]
    duty: Duty
    travel: float
    limits: Limits
    build: AxisBuild
    fixed_ends: bool
    corrosion_resistant: bool


class Design(NamedTuple):
    """`utilisation` is demand over capacity for each limit; life counts as the rating needed over the rating."""

    bearing: Bearing
    unit: Part
    shaft: Part
    span: float
    bill: list[tuple[Part, int]]
    lives: Lives
    bending: Envelope | None
    stress: float | None
    checks: list[Check]
    utilisation: dict[str, float]
    is_draft: bool = False

    @property
    def mass(self) -> float:
        return sum((part.mass or 0.0) * quantity for part, quantity in self.bill)

    @property
    def governing_check(self) -> str:
        """The most used of the failed checks, or else of those of strength and stiffness."""
        failed = [check.code for check in failures(self.checks)]
        sizing = [code for code in self.utilisation if code not in ("overlap", "speed", "shaft_length")]
        return max(failed or sizing or ["overlap"], key=lambda code: self.utilisation.get(code, math.inf))


def choose_build(registry: Registry, series: str, on_rail: bool) -> AxisBuild:
    builds = [build for build in registry.catalog.axis_builds if on_rail != bool(build.end_support)]
    for build in builds:
        if build.series == series:
            return build
    detail = (
        f"No {series} unit runs on {'a rail' if on_rail else 'end supports'} in this catalog. "
        f"Set series to {' or '.join(build.series for build in builds)}, which works with either units."
    )
    raise InputError("not_applicable", detail, "series")


def with_shaft_hardness(conditions: Conditions, registry: Registry, build: AxisBuild, stainless: bool) -> Conditions:
    if conditions.hardness_coefficient is not None:
        return conditions
    family = registry.catalog.families[build.shaft_family(stainless)]
    return replace(conditions, shaft_hardness=family.hardness)


def design_axis(registry: Registry, axis: Axis) -> tuple[list[Design], list[Design]]:
    """The first designs that pass, by shaft diameter and then mass; and the smaller ones that came closest."""
    designer = _Designer(registry, axis)
    passed: list[Design] = []
    missed: list[Design] = []
    for pairings in _pairings(registry, axis.build, axis.corrosion_resistant):
        # Most sizes fail even with the carriage at mid-stroke. The stroke is searched only for those that are shown.
        for draft in sorted(map(designer.draft, pairings), key=lambda design: design.mass):
            design = draft if failures(draft.checks) else designer.finish(draft)
            if not failures(design.checks):
                passed.append(design)
            elif not passed:
                missed.append(design)
        if len(passed) >= MAX_CANDIDATES:
            break
    closest: list[Design] = []
    for draft in sorted(missed, key=_shortfall):
        # Finishing a draft can only raise its shortfall, so none of the rest can come closer.
        if len(closest) == NEAR_MISSES and _shortfall(draft) >= _shortfall(closest[-1]):
            break
        closest = sorted([*closest, designer.finish(draft)], key=_shortfall)[:NEAR_MISSES]
    return passed[:MAX_CANDIDATES], closest


def _shortfall(design: Design) -> list[float]:
    return sorted(design.utilisation.values(), reverse=True)


class _Pairing(NamedTuple):
    unit: Part
    shaft: Row
    support: Part | None


@lru_cache(maxsize=32)
def _pairings(registry: Registry, build: AxisBuild, corrosion_resistant: bool) -> list[list[_Pairing]]:
    """For each size, rising, the units that have both a shaft and a support."""
    sizes, grammar = registry.catalog.sizes, registry.grammar

    def of_size(shaft: Row) -> Iterator[_Pairing]:
        support = sizes.get(build.end_support, {}).get(shaft.size)
        for family in build.units:
            if shaft.size in sizes[family] and (support or not build.end_support):
                row = sizes[family][shaft.size]
                options = grammar.as_printed(row).options._replace(corrosion_resistant=corrosion_resistant)
                yield _Pairing(grammar.build(row, options), shaft, grammar.as_printed(support) if support else None)

    return [list(of_size(shaft)) for shaft in sizes[build.shaft_family(corrosion_resistant)].values()]


def _load_cases(axis: Axis) -> list[tuple[complex, ...]]:
    """Each shaft's loads, as fy + i·fz, at the extremes of acceleration: those between bend it less."""
    count = axis.carriage.bushings_per_shaft
    extremes = [pick(axis.cycle, key=lambda each: each.phase.acceleration) for pick in (min, max)]
    cases = (tuple(complex(*load) for load in each.loads[at : at + count]) for each in extremes for at in (0, count))
    return list(dict.fromkeys(cases))


def _own_weight(carriage: Carriage, section: Section) -> complex:
    return complex(*DOWN[carriage.orientation][1:]) * section.own_weight


class _Designer:
    def __init__(self, registry: Registry, axis: Axis) -> None:
        assert axis.duty.conditions.stroke is not None
        self._registry = registry
        self._axis = axis
        self._stroke = axis.duty.conditions.stroke
        self._loadings = loadings(axis.cycle)
        self._cases = _load_cases(axis)
        self._offsets = axis.carriage.offsets

    def draft(self, pairing: _Pairing) -> Design:
        """A design whose bending, if any, is only a lower bound."""
        unit, shaft_row, support = pairing
        axis, carriage, duty = self._axis, self._axis.carriage, self._axis.duty
        bearing = Bearing.of(unit)
        lives = rate_carriage(carriage, axis.cycle, self._loadings, bearing, duty)
        unit_length, unit_width = footprint(unit)
        span = self._stroke + carriage.bushing_spacing + unit_length
        needed = span + (2 * support.row.measure("L") if support else 0.0)
        if needed > MAX_LENGTH - INCH:
            raise InputError("too_long", "With the carriage, this needs a shaft of over 100 m.", "stroke")
        step = _CUT_STEP[axis.build.series]
        tolerance = unit.row.bare_bushing.family.recommended_shaft_tolerance
        takes_class = "tolerance" in shaft_row.family.options
        shaft = shaft_to_order(self._registry, shaft_row, needed, step, tolerance if takes_class else None)

        checks = [*lives.checks, length_check(shaft, needed + step, duty.units)]
        bill = [(unit, 2 * carriage.bushings_per_shaft), (shaft, 2)]
        width = max(unit_width, support.row.measure("W") if support else 0.0)
        use = {
            "overlap": max(
                unit_length * (carriage.bushings_per_shaft - 1) / carriage.bushing_spacing,
                width / carriage.shaft_spacing,
            ),
            "shaft_length": needed / shaft_row.length_range[1],
        }
        if duty.top_speed:
            use["speed"] = duty.top_speed / MAX_SPEED
        if lives.worst and lives.static_safety:
            checks.insert(0, life_check(lives.worst, axis.travel, duty))
            use["life"] = required_rating(bearing, lives.worst, axis.travel) / bearing.dynamic_rating
            use["static_safety"] = duty.min_static_safety / lives.static_safety
        if support is None:
            return Design(bearing, unit, shaft, span, bill, lives, None, None, checks, use)

        if width > unit_width and width > carriage.shaft_spacing * NOISE:
            detail = f"{support.number} needs a shaft_spacing of at least {duty.units.length.say(width)}."
            checks = [must("overlap", False, detail) if check.code == "overlap" else check for check in checks]
        section = Section.of(shaft)
        checks.append(span_check(span, section))
        design = Design(
            bearing, unit, shaft, span, [*bill, (support, 4)], lives, None, None, checks, use, is_draft=True
        )
        return self._bent(design, section, at_midstroke(self._span(span, section), self._cases))

    def finish(self, draft: Design) -> Design:
        if not draft.is_draft:
            return draft
        section = Section.of(draft.shaft)
        bending = envelope(self._span(draft.span, section), self._stroke, self._cases)
        return self._bent(draft._replace(is_draft=False), section, bending)

    def _span(self, length: float, section: Section) -> Span:
        weight = _own_weight(self._axis.carriage, section)
        return Span(length, section.rigidity, self._axis.fixed_ends, weight, self._offsets)

    def _bent(self, design: Design, section: Section, bending: Envelope) -> Design:
        limits, stress = self._axis.limits, section.stress(bending.moment.value)
        slope, steepest = bending.slope.value, limits.slope or DEFAULT_SLOPE_LIMIT
        use = {
            "deflection": bending.deflection.value / (limits.deflection or math.inf),
            "bending_stress": stress / limits.allowable_stress,
            "slope": slope / steepest,
        }
        detail = f"The slope at a bushing is {slope:.4g} rad; the limit is {steepest:.4g} rad."
        checks = [
            *(check for check in design.checks if check.code not in use),
            *limit_checks(bending.deflection.value, stress, limits, self._axis.duty.units),
            must("slope", slope <= steepest * NOISE, detail),
        ]
        return design._replace(bending=bending, stress=stress, checks=checks, utilisation=design.utilisation | use)


def worst_curve(axis: Axis, design: Design, points: int) -> list[tuple[float, float]]:
    """The shaft's deflection, both planes combined, with the carriage where its bushings deflect most."""
    if design.bending is None:
        return []
    _, centre, case = design.bending.deflection
    section = Section.of(design.shaft)
    supports = [Support(end, axis.fixed_ends) for end in (0.0, design.span)]
    planes = []
    for plane in ("real", "imag"):
        loads = [
            Load("point", getattr(load, plane), centre + offset)
            for load, offset in zip(_load_cases(axis)[case], axis.carriage.offsets, strict=True)
        ]
        loads.append(Load("distributed", getattr(_own_weight(axis.carriage, section), plane), 0.0, design.span))
        planes.append(solve(design.span, section.rigidity, supports, loads).curve(points))
    return [(y.position, math.hypot(y.deflection, z.deflection)) for y, z in zip(*planes, strict=True)]


def axis_assumptions(axis: Axis, units: UnitSystem) -> list[str]:
    found = ["The units' own mass is not added to the masses given."]
    hardness = axis.duty.conditions.shaft_hardness
    if hardness is not None:
        inferred = "" if axis.build.end_support else ", inferred from the pre-drilled shafts"
        found.append(f"Life is for the hardness of the shafts on the bill: {hardness:g} HRC{inferred}.")
    if not axis.build.end_support:
        return [*found, "The rails lie on a rigid base, so deflection, slope and bending stress are not checked."]
    if axis.limits.slope is None:
        found.append("The slope at a bushing may be 0.5°, our choice; NB states none.")
    return found + limit_assumptions(axis.limits, units)
