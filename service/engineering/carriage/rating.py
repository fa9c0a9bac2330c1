"""The life and static safety of a carriage's bushings, and the checks that hold on any shafts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from service.catalog.parts import Part
from service.checks import NOISE, Check, must, should
from service.engineering.carriage.cycle import Cycle, load_cycle
from service.engineering.carriage.layout import Carriage, footprint
from service.engineering.carriage.loads import MAX_SWING, Friction, Loads, carried_loads
from service.engineering.carriage.model import Model, State
from service.engineering.carriage.motion import Motion
from service.engineering.duty import Duty
from service.engineering.life import Bearing, Life, bearing_checks, life_check, rated_life, required_rating

_BARELY_LOADED = 0.01  # of the weight and forces


@dataclass(frozen=True, kw_only=True)
class Work:
    """What a carriage must do. `required_travel` is the life required, in mm. None is "not said"."""

    carriage: Carriage
    motion: Motion
    force_share: float | None
    friction: Friction
    required_travel: float | None

    @cached_property
    def cycle(self) -> Cycle:
        return load_cycle(self.carriage, self.motion.phases, self.force_share or 1.0)

    @cached_property
    def unforced_cycle(self) -> Cycle:
        return load_cycle(self.carriage, self.motion.phases, force_share=0.0)

    @cached_property
    def gentlest_cycle(self) -> Cycle | None:
        """Where no acceleration was given: the cycle at the least that keeps its time."""
        phases = self.motion.gentlest_phases
        return load_cycle(self.carriage, phases, self.force_share or 1.0) if phases and self.carriage.masses else None


@dataclass(frozen=True, kw_only=True)
class Rating:
    """One design's bushings under one cycle."""

    bearing: Bearing
    duty: Duty
    loads: Loads

    @cached_property
    def life(self) -> Life | None:
        """That of the unit that wears first, with the least static safety of any; None if none is loaded."""
        worst = self.loads.worst
        return worst and rated_life(self.bearing, worst, self.duty)

    def utilisation(self, required_travel: float | None) -> dict[str, float]:
        """Demand over capacity. For life it is the rating needed over the rating."""
        life, found = self.life, {}
        if life and required_travel:
            found["life"] = required_rating(self.bearing, life, required_travel) / self.bearing.dynamic_rating
        if life and life.static_safety:
            found["static_safety"] = self.duty.min_static_safety / life.static_safety
        return found


def rate(
    work: Work, model: Model, cycle: Cycle, state: State, bearings: Sequence[Bearing], duty: Duty
) -> Sequence[Rating]:
    loads = carried_loads(model, cycle, state, bearings, duty, work.friction)
    return [Rating(bearing=bearing, duty=duty, loads=each) for bearing, each in zip(bearings, loads, strict=True)]


def rate_gentlest(work: Work, model: Model, bearings: Sequence[Bearing], duty: Duty) -> Sequence[Rating | None]:
    cycle = work.gentlest_cycle
    return [None] * len(bearings) if cycle is None else rate(work, model, cycle, model.solve(cycle), bearings, duty)


def rating_checks(work: Work, rating: Rating, gentlest: Rating | None) -> Iterator[Check]:
    """`gentlest` is the same design under `work.gentlest_cycle`."""
    bearing, duty, life, loads = rating.bearing, rating.duty, rating.life, rating.loads
    if life and work.required_travel:
        yield life_check(life, work.required_travel, duty)
    yield from bearing_checks(bearing, duty, life and life.static_safety, life.loading.peak if life else 0.0)
    yield from duty.checks
    if gentlest is not None:
        yield _acceleration_check(work, rating, gentlest)
    if loads.total < _BARELY_LOADED * work.cycle.applied:
        detail = (
            "The bushings carry under 1 % of the weight and forces, so their life and static safety say little. "
            "Give the true offsets of the masses, the forces and the drive."
        )
        yield should("unloaded", False, detail)
    if loads.is_from_the_side:
        detail = (
            "An open bushing is pressed onto its rail, but loaded more from the side. "
            "NB gives no rating for that, so its direction coefficient is an estimate."
        )
        yield should("side_load", False, detail)
    if duty.conditions.load_direction == "between_circuits":
        detail = f"No bushing's load swings by over {MAX_SWING:g}°, so each can be set between two ball circuits."
        if loads.swinging:
            detail = (
                f"The load on {loads.swinging} of the bushings swings by over {MAX_SWING:g}°, so it cannot stay "
                "between two ball circuits. Those are rated with fD = 1."
            )
        yield should("load_direction", not loads.swinging, detail)


def _acceleration_check(work: Work, steady: Rating, gentlest: Rating) -> Check:
    units, life, required = steady.duty.units, gentlest.life, work.required_travel
    least = units.acceleration.say(work.motion.gentlest_phases[0].acceleration)
    detail = f"No acceleration was given, but this cycle needs at least {least}."
    if life is None:
        return must("acceleration", True, f"{detail} It puts no load on the bushings.")
    safety = f" and static safety {life.static_safety:.4g}" if life.static_safety else ""
    detail += f" With it, the life would be {steady.duty.say_life(life.distance)}{safety}."
    before, after = steady.utilisation(required), gentlest.utilisation(required)
    if any(used > NOISE >= before.get(code, 0.0) for code, used in after.items()):
        return must("acceleration", False, f"{detail} That is less than is required.")
    is_cut = steady.life is None or life.distance <= 0.8 * steady.life.distance
    return should("acceleration", not (is_cut and (required is None or life.distance < 2 * required)), detail)


def least_spacings(carriage: Carriage, part: Part, *beside: Part) -> tuple[float, float]:
    """The bushing spacing and the shaft spacing at which units, or the supports or rails `beside` them, touch."""
    length, width = footprint(part)
    return length * (max(carriage.counts) - 1), max([width, *(each.row.measure("W") for each in beside)])


def overlap_check(carriage: Carriage, duty: Duty, part: Part, *beside: Part) -> Check:
    along, across = least_spacings(carriage, part, *beside)
    say, conditions = duty.units.length.say, duty.conditions
    needs = f"a bushing_spacing of at least {say(along)} and " if along else ""
    what = f"{part.number} with {beside[0].number}" if across > footprint(part)[1] else part.number
    detail = f"{what} needs {needs}a shaft_spacing of at least {say(across)}."
    if carriage.bushing_spacing * NOISE < along or carriage.shaft_spacing * NOISE < across:
        return must("overlap", False, detail)
    contact_is_counted = conditions.bushings_in_contact or conditions.contact_coefficient
    if 0 < carriage.bushing_spacing <= along * NOISE and not contact_is_counted:
        return should("overlap", False, "At this spacing they touch, which lowers their rating; none was taken off.")
    return must("overlap", True, detail)
