"""Rated life and static safety of one bushing or unit."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from service.catalog.parts import Part
from service.checks import NOISE, Check, must, should
from service.engineering.coefficients import BETWEEN_CIRCUITS, LIFT_OFF, NEUTRAL, RATED_TRAVEL, Coefficient, from_table
from service.engineering.duty import DEFAULT_STATIC_SAFETY, Duty
from service.engineering.fit import shaft_fit
from service.errors import InputError

_CONTACT_IS_RATED = (
    "A double-wide unit's rating already allows for its two bushings. "
    "For units that touch each other, give contact_coefficient."
)


class Bearing(NamedTuple):
    """Load ratings in N, and the catalog part that has them, if any."""

    dynamic_rating: float
    static_rating: float | None
    part: Part | None = None

    @classmethod
    def of(cls, part: Part) -> "Bearing":
        assert part.row.dynamic_load_rating is not None
        return cls(part.row.dynamic_load_rating, part.row.static_load_rating, part)


class Step(NamedTuple):
    """A load over some travel."""

    load: float
    distance: float


class Loading(NamedTuple):
    """The cube mean of a load by distance, and its peak.

    `direction` is fD's effect on the mean, and `static_load` is the largest of the loads, each over its own fD.
    """

    mean: float
    peak: float
    direction: Coefficient
    static_load: float


class DirectionFactors(NamedTuple):
    """fD for a load that presses an open bushing onto its rail, and for one that lifts it. Others have one for both."""

    pressed: Coefficient
    lifted: Coefficient

    def loading(self, mean: float, peak: float) -> Loading:
        """For a load of no known direction, which takes the one that the conditions name."""
        return Loading(mean, peak, self.pressed, peak / self.pressed.value)


_ON_CIRCUIT = DirectionFactors(NEUTRAL, NEUTRAL)


def cube_mean(steps: Sequence[Step]) -> float:
    """∛(Σ P³·l / Σ l).

    >>> round(cube_mean([Step(load=200, distance=1), Step(load=0, distance=7)]))
    100
    """
    return math.cbrt(sum(load**3 * distance for load, distance in steps) / sum(distance for _, distance in steps))


class Life(NamedTuple):
    """Distances in mm and times in s. `low_` is at the top of the load coefficient's band."""

    distance: float
    time: float | None
    low_distance: float | None
    low_time: float | None
    static_safety: float | None
    rating_basis: str
    loading: Loading


def rated_life(bearing: Bearing, loading: Loading, duty: Duty) -> Life:
    """L = a1 · (fH·fT·fC·fD·C / (fW·P))³ · B, with P the cube mean; static safety is fH·fT·fC·fD·C0 / peak.

    From NB's section D, with fD and a1 added. It holds for P up to C/2, and needs a load above zero.

    >>> from service.engineering.duty import Conditions
    >>> from service.units import METRIC
    >>> loading = DirectionFactors(NEUTRAL, NEUTRAL).loading(mean=250, peak=250)
    >>> rated_life(Bearing(1000, None), loading, Duty(Conditions(), METRIC)).distance / 1e6
    3200.0
    """
    basis, speed = _rating_basis(bearing, duty), duty.mean_speed
    rating = duty.derating * loading.direction.value * bearing.dynamic_rating
    distance = duty.reliability.value * (rating / (duty.load.value * loading.mean)) ** 3 * RATED_TRAVEL[basis]
    low = distance * (duty.load.value / duty.highest_load) ** 3 if duty.highest_load else None
    return Life(
        distance=distance,
        time=speed and distance / speed,
        low_distance=low,
        low_time=speed and low and low / speed,
        static_safety=bearing.static_rating and duty.derating * bearing.static_rating / loading.static_load,
        rating_basis=basis,
        loading=loading,
    )


def required_rating(bearing: Bearing, life: Life, travel: float) -> float:
    """The dynamic rating that would give exactly this travel under the same load and coefficients."""
    return float(bearing.dynamic_rating * (travel / life.distance) ** (1 / 3))


def _counts_contact_twice(bearing: Bearing, duty: Duty) -> bool:
    double = bearing.part is not None and bearing.part.family.bushing_count > 1
    return double and (duty.conditions.bushings_in_contact or 1) > 1


def refuse_misfit(bearing: Bearing, duty: Duty) -> None:
    """Refuse conditions that say nothing about this one bearing."""
    if _counts_contact_twice(bearing, duty):
        raise InputError("not_applicable", _CONTACT_IS_RATED, "bushings_in_contact")
    if bearing.static_rating is None and duty.conditions.min_static_safety is not None:
        raise InputError("field_required", "min_static_safety needs a static rating.", "static_load_rating")


def _rating_basis(bearing: Bearing, duty: Duty) -> str:
    basis, part = duty.conditions.rating_basis, bearing.part
    if basis == "100_km" and part is not None:
        raise InputError("not_applicable", "NB's ratings are not for 100 km; it is for given ratings.", "rating_basis")
    return basis or ("2_million_in" if part is not None and part.family.series == "inch" else "50_km")


def direction_factors(bearing: Bearing, duty: Duty) -> DirectionFactors:
    conditions, part = duty.conditions, bearing.part
    direction = conditions.load_direction or "on_circuit"
    if conditions.direction_coefficient is not None:
        given = Coefficient(conditions.direction_coefficient, "given")
        return DirectionFactors(given, given)
    circuits = (part and part.row.ball_circuits) or 0
    if part is not None and part.family.open:
        if direction != "between_circuits":
            lifted = from_table(LIFT_OFF, circuits)
            return DirectionFactors(lifted if direction == "lift_off" else NEUTRAL, lifted)
    elif direction == "on_circuit":
        return _ON_CIRCUIT
    elif direction == "between_circuits" and circuits in BETWEEN_CIRCUITS:
        between = Coefficient(BETWEEN_CIRCUITS[circuits], "catalog")
        return DirectionFactors(between, between)
    kind = "an open" if direction == "lift_off" else "a closed"
    detail = f"{direction} is for {kind} catalog part; for anything else give direction_coefficient."
    raise InputError("not_applicable", detail, "load_direction")


def bearing_checks(bearing: Bearing, duty: Duty, static_safety: float | None, peak_load: float) -> list[Check]:
    """The checks that depend on the bearing; `duty.checks` has the others."""
    units, part, conditions = duty.units, bearing.part, duty.conditions
    checks = []
    if static_safety is not None:
        detail = f"Static safety is {static_safety:.4g}; at least {duty.min_static_safety:g} is required."
        checks.append(must("static_safety", static_safety * NOISE >= duty.min_static_safety, detail))
    ratio = peak_load / bearing.dynamic_rating
    detail = f"The peak load is {ratio:.3g} of the dynamic rating; the life equation holds to 0.5."
    checks.append(should("load_ratio", ratio <= 0.5 * NOISE, detail))
    if part is not None and conditions.stroke is not None:
        shortest = 2 * part.row.bare_bushing.measure("L")
        detail = f"The rated life holds for strokes above {units.length.say(shortest)}, twice the bushing's length."
        checks.append(should("short_stroke", conditions.stroke > shortest * NOISE, detail))
    if part is not None and conditions.shaft is not None:
        checks.append(shaft_fit(part, conditions.shaft, units))
    if _counts_contact_twice(bearing, duty):
        checks.append(must("contact", False, _CONTACT_IS_RATED))
    return checks


def life_check(life: Life, travel: float, duty: Duty) -> Check:
    detail = f"The rated life is {duty.say_life(life.distance)}; {duty.say_life(travel)} is required."
    return must("life", life.distance * NOISE >= travel, detail)


def bearing_assumptions(bearing: Bearing, duty: Duty) -> list[str]:
    """Every default applied to this bearing, those of the duty included."""
    conditions, part = duty.conditions, bearing.part
    found = list(duty.assumptions)
    if conditions.load_direction is None and conditions.direction_coefficient is None:
        if part is not None and part.family.open:
            found.append("fD = 1 for a load that presses the open bushing onto its rail.")
        else:
            found.append("The load bears on one ball circuit, the worst case: fD = 1.")
    if conditions.rating_basis is None:
        found.append(f"The rating is for a travel of {_rating_basis(bearing, duty).replace('_', ' ')}.")
    if bearing.static_rating is None:
        found.append("Static safety is not checked, as no static rating was given.")
    elif conditions.min_static_safety is None:
        found.append(f"Static safety must be at least {DEFAULT_STATIC_SAFETY:g}.")
    if part is not None and part.options.corrosion_resistant:
        found.append("-SK is rated as the standard part; NB prints no separate ratings.")
    return found
