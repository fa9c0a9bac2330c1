"""One cycle of a carriage, out and back, as phases of constant acceleration."""

import math
from dataclasses import replace
from typing import NamedTuple

from service.engineering.duty import Conditions, mean_speed
from service.errors import InputError
from service.units import ROUNDING, UnitSystem


class Phase(NamedTuple):
    """`acceleration` is along +x in mm/s². `distance` is None when no stroke divides the cycle."""

    name: str
    acceleration: float
    distance: float | None


class Motion(NamedTuple):
    phases: list[Phase]
    conditions: Conditions
    assumptions: list[str]


def plan_motion(
    conditions: Conditions, acceleration: float | None, deceleration: float | None, units: UnitSystem
) -> Motion:
    """A trapezoidal profile, or a triangular one on a short stroke. It supplies a mean speed that was not given."""
    if acceleration is None:
        if deceleration is not None:
            raise InputError("field_required", "deceleration needs an acceleration.", "acceleration")
        return Motion([Phase("steady", 0.0, None)], conditions, ["No acceleration was given, so inertia is left out."])
    stroke, peak = conditions.stroke, conditions.peak_speed
    if stroke is None or peak is None:
        field = "stroke" if stroke is None else "peak_speed"
        raise InputError("field_required", "acceleration needs a stroke and a peak_speed.", field)
    assumptions = [] if deceleration else ["The deceleration equals the acceleration."]
    deceleration = deceleration or acceleration
    reached = min(peak, math.sqrt(2 * stroke * acceleration * deceleration / (acceleration + deceleration)))
    rise, fall = reached**2 / (2 * acceleration), reached**2 / (2 * deceleration)
    run = max(stroke - rise - fall, 0.0) if reached == peak else 0.0
    if reached < peak:
        assumptions.append(
            f"The stroke is too short for peak_speed: a triangular profile reaches {units.speed.say(reached)}. "
            "fW and the speed check still go by peak_speed."
        )

    fastest = stroke / (reached / acceleration + reached / deceleration + run / reached)
    mean = mean_speed(conditions)
    if mean is None:
        conditions = replace(conditions, speed=fastest)
        assumptions.append(f"There is no dwell, so the mean speed is {units.speed.say(fastest)}.")
    elif mean > fastest * (1 + ROUNDING):
        detail = (
            f"This profile allows a mean speed of at most {units.speed.say(fastest)}, "
            f"which is {fastest * 30 / stroke:.5g} cycles a minute."
        )
        raise InputError("contradiction", detail, "speed" if conditions.speed else "cycles_per_minute")
    phases = [
        phase
        for way, sign in (("forward", 1), ("back", -1))
        for phase in (
            Phase(f"{way}_speed_up", sign * acceleration, rise),
            Phase(f"{way}_run", 0.0, run),
            Phase(f"{way}_slow_down", -sign * deceleration, fall),
        )
    ]
    return Motion(phases, conditions, assumptions)
