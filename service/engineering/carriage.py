"""Loads on the bushings of a rigid carriage on two shafts, and their lives.

x runs along the travel, y across the shafts and z away from their plane toward the table; the origin is the centre
of the bushings. A bushing's load is the force that the carriage puts on it.
"""

import math
from collections.abc import Sequence
from typing import Final, NamedTuple

from service.catalog.parts import Part
from service.checks import NOISE, Check, must, should
from service.engineering.duty import Duty
from service.engineering.life import Bearing, Life, Loading, Step, bearing_checks, rated_life
from service.engineering.motion import Phase
from service.units import GRAVITY, NEWTONS_PER_KG_MM_S2, UnitSystem

DOWN: Final = {"horizontal": (0, 0, -1), "inverted": (0, 0, 1), "wall": (0, -1, 0), "vertical": (-1, 0, 0)}

_UNLOADED = 1e-9  # of the applied forces


class Mass(NamedTuple):
    mass: float
    x: float = 0.0
    y: float = 0.0
    z: float = 0.0


class Force(NamedTuple):
    fx: float = 0.0
    fy: float = 0.0
    fz: float = 0.0
    x: float = 0.0
    y: float = 0.0
    z: float = 0.0


class Carriage(NamedTuple):
    orientation: str
    shaft_spacing: float
    bushing_spacing: float
    bushings_per_shaft: int
    masses: Sequence[Mass]
    forces: Sequence[Force]
    drive: tuple[float, float] = (0.0, 0.0)

    @property
    def offsets(self) -> list[float]:
        """The x of each bushing on a shaft, evenly spaced."""
        gaps = self.bushings_per_shaft - 1
        return [self.bushing_spacing * (2 * index - gaps) / (2 * gaps) for index in range(gaps + 1)]

    @property
    def places(self) -> list[tuple[float, float]]:
        """Each bushing's x and y: first those on the shaft at −y, then those at +y."""
        return [(x, side * self.shaft_spacing / 2) for side in (-1, 1) for x in self.offsets]


class PhaseLoads(NamedTuple):
    """`loads` has fy and fz for each bushing. `drive_force` is what the drive exerts along +x."""

    phase: Phase
    loads: list[tuple[float, float]]
    drive_force: float


class Lives(NamedTuple):
    """`each` is None for an unloaded bushing; `worst` and `static_safety` are None if all are."""

    each: list[Life | None]
    worst: Life | None
    static_safety: float | None
    checks: list[Check]


def share_loads(carriage: Carriage, phase: Phase) -> PhaseLoads:
    """Share the forces among equally stiff bushings. The drive takes all that acts along x."""
    gx, gy, gz = (GRAVITY * part for part in DOWN[carriage.orientation])
    forces = list(carriage.forces)
    for mass, x, y, z in carriage.masses:
        scale = mass * NEWTONS_PER_KG_MM_S2
        forces.append(Force(scale * (gx - phase.acceleration), scale * gy, scale * gz, x, y, z))
    drive_y, drive_z = carriage.drive
    along = across = normal = roll = pitch = yaw = size = 0.0
    for fx, fy, fz, x, y, z in forces:
        along, across, normal = along + fx, across + fy, normal + fz
        roll += y * fz - z * fy
        pitch += (z - drive_z) * fx - x * fz
        yaw += x * fy - (y - drive_y) * fx
        size += abs(fx) + abs(fy) + abs(fz)

    def clean(force: float) -> float:
        return force if abs(force) > _UNLOADED * size else 0.0

    places = carriage.places
    count, sum_x2, sum_y2 = len(places), sum(x * x for x, _ in places), sum(y * y for _, y in places)
    loads = [
        (clean(across / count + yaw * x / sum_x2), clean(normal / count + roll * y / sum_y2 - pitch * x / sum_x2))
        for x, y in places
    ]
    return PhaseLoads(phase, loads, clean(-along))


def loadings(cycle: Sequence[PhaseLoads]) -> list[Loading]:
    """Each bushing's loading over a cycle. A round bushing carries the vector sum of its two loads."""
    distances = [1.0 if each.phase.distance is None else each.phase.distance for each in cycle]
    return [
        Loading.of(
            Step(math.hypot(fy, fz), distance, lifts=fz >= 0)
            for (fy, fz), distance in zip(history, distances, strict=True)
        )
        for history in zip(*(each.loads for each in cycle), strict=True)
    ]


def rate_carriage(
    carriage: Carriage, cycle: Sequence[PhaseLoads], loaded: Sequence[Loading], bearing: Bearing, duty: Duty
) -> Lives:
    rated = {loading: rated_life(bearing, loading, duty) for loading in set(loaded) if loading.mean}
    each = [rated.get(loading) for loading in loaded]
    lives = [life for life in each if life is not None]
    safety = min((life.static_safety for life in lives if life.static_safety), default=None)
    checks = [*bearing_checks(bearing, duty, safety, max(loading.peak for loading in loaded)), *duty.checks]
    if bearing.part is not None:
        checks.append(overlap_check(carriage, bearing.part, duty))
        if bearing.part.family.open and any(0 < -fz < abs(fy) for phase in cycle for fy, fz in phase.loads):
            detail = (
                "An open bushing is pressed onto its rail, but loaded more from the side; NB gives no rating for that."
            )
            checks.append(should("side_load", False, detail))
    return Lives(each, min(lives, key=lambda life: life.distance, default=None), safety, checks)


def footprint(part: Part) -> tuple[float, float]:
    """The length and width of a unit, or of a bare bushing."""
    return part.row.measure("L"), part.row.measure("W" if part.family.kind == "unit" else "D")


def overlap_check(carriage: Carriage, part: Part, duty: Duty) -> Check:
    length, width = footprint(part)
    gaps = carriage.bushings_per_shaft - 1
    conditions = duty.conditions
    detail = _needs(part, length * gaps, width, duty.units)
    if carriage.bushing_spacing * NOISE < length * gaps or carriage.shaft_spacing * NOISE < width:
        return must("overlap", False, detail)
    contact_is_counted = conditions.bushings_in_contact or conditions.contact_coefficient
    if carriage.bushing_spacing <= length * gaps * NOISE and not contact_is_counted:
        return should("overlap", False, "At this spacing they touch, which lowers their rating; none was taken off.")
    return must("overlap", True, detail)


def _needs(part: Part, bushing_spacing: float, shaft_spacing: float, units: UnitSystem) -> str:
    return (
        f"{part.number} needs a bushing_spacing of at least {units.length.say(bushing_spacing)} "
        f"and a shaft_spacing of at least {units.length.say(shaft_spacing)}."
    )
