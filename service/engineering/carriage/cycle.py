"""The loads on a carriage through its cycle, reduced to the five freedoms that its bushings hold."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from service.engineering.carriage.layout import DOWN, Carriage, Force, Mass, Point
from service.engineering.carriage.motion import Phase
from service.units import GRAVITY, NEWTONS_PER_KG_MM_S2, weight

Reals = NDArray[np.floating[Any]]
# A vector across the shafts, as y + i·z.
Vectors = NDArray[np.complexfloating[Any, Any]]

# A force below this share of all that is applied is the arithmetic's noise.
NEGLIGIBLE = 1e-9


def point_motion(carriage: Carriage, points: Sequence[Mass | Force | Point]) -> Reals:
    """J, by point: its movement along x, y and z for each of the carriage's freedoms q = (v, w, roll, pitch, yaw).

    v and w are along y and z, and the turns are about x, y and z. The drive does not move along x, so

        ux = pitch · (z − drive z) − yaw · (y − drive y)
        uy = v + yaw · x − roll · z
        uz = w + roll · y − pitch · x

    By virtual work, a force F at the point loads the freedoms with Jᵀ·F.
    """
    drive_y, drive_z = carriage.drive
    rows = [
        ((0, 0, 0, each.z - drive_z, drive_y - each.y), (1, 0, -each.z, 0, each.x), (0, 1, each.y, -each.x, 0))
        for each in points
    ]
    return np.array(rows, dtype=float).reshape(-1, 3, 5)


class LoadCase(NamedTuple):
    """The carriage at one acceleration, with its outside forces on or off."""

    acceleration: float
    forces_on: bool


@dataclass(frozen=True, kw_only=True)
class Cycle:
    """The distinct load cases of a cycle. Each array has a row for each case."""

    cases: list[LoadCase]
    # Q: the forces along y and z, and the moments of roll, pitch and yaw.
    loads: Reals
    # What the drive exerts along +x, friction aside.
    drive_forces: Reals
    # The share of the travel.
    shares: Reals
    # Each (case, way) that occurs, the way being +1 out and −1 back.
    moves: list[tuple[int, int]]
    # The sum of the weight and of the outside forces' magnitudes.
    applied: float

    @property
    def extremes(self) -> list[int]:
        """The cases of least and greatest acceleration. Movement and stress are convex in it, so they peak there."""
        ends = min(self.cases).acceleration, max(self.cases).acceleration
        return [index for index, case in enumerate(self.cases) if case.acceleration in ends]


def load_cycle(carriage: Carriage, phases: Sequence[Phase], force_share: float) -> Cycle:
    """Each phase with the outside forces on for `force_share` of its travel, and off for the rest.

    A mass m at an acceleration a along x loads the carriage with m·(g − a), by d'Alembert's principle.
    """
    travel = sum(1.0 if phase.distance is None else phase.distance for phase in phases)
    shares: dict[LoadCase, float] = {}
    moves = set()
    for forces_on, part in ((True, force_share), (False, 1 - force_share)):
        for phase in phases if part else ():
            case = LoadCase(phase.acceleration, forces_on)
            shares[case] = shares.get(case, 0.0) + part * (1.0 if phase.distance is None else phase.distance) / travel
            moves |= {(list(shares).index(case), way) for way in phase.ways}

    masses = np.array([each.mass for each in carriage.masses]) * NEWTONS_PER_KG_MM_S2
    forces = np.array([each[:3] for each in carriage.forces], dtype=float).reshape(-1, 3)
    gravity = np.array(DOWN[carriage.orientation]) * GRAVITY
    fields = gravity - np.array([(case.acceleration, 0.0, 0.0) for case in shares])
    on = np.array([case.forces_on for case in shares], dtype=float)
    loads = fields @ np.einsum("m,mij->ij", masses, point_motion(carriage, carriage.masses))
    loads += np.outer(on, np.einsum("fi,fij->j", forces, point_motion(carriage, carriage.forces)))
    drive_forces = -(fields[:, 0] * masses.sum() + on * forces[:, 0].sum())
    applied = weight(sum(each.mass for each in carriage.masses)) + sum(
        math.hypot(*each[:3]) for each in carriage.forces
    )
    return Cycle(
        cases=list(shares),
        loads=loads,
        drive_forces=np.where(abs(drive_forces) > NEGLIGIBLE * applied, drive_forces, 0.0),
        shares=np.array(list(shares.values())),
        moves=sorted(moves),
        applied=applied,
    )
