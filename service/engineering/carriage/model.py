"""The elastic model: a rigid carriage, on bushings that are springs, on shafts that bend.

For one shaft in one plane, with f the loads on its bushings and q the carriage's five freedoms:

    B·q = (G + I/k)·f + d    the carriage, at each bushing, moves as far as the shaft and the bushing give
    f = S·(B·q − d)          where S = (G + I/k)⁻¹

G is the shaft's flexibility, k a bushing's stiffness and d the sag under own weight. The loads must balance what is
applied, Σ Bᵀ·f = Q, summed over both shafts and both planes. That leaves five equations:

    K·q = Q + Σ Bᵀ·S·d       where K = Σ Bᵀ·S·B

On rigid shafts G and d are zero, and this is the usual sharing of load among equal springs. It is the flexibility
method of any text on structures, and holds for small deflections, with no play.

All designs and positions are solved as one array: each matrix here has those two axes before its own. The two planes
of a vector are the parts of one complex number, y + i·z. Bushings and supports are symmetric fore and aft, so S and K
are inverted for the first half of the stroke, and mirrored for the second.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from service.engineering.carriage import stroke
from service.engineering.carriage.cycle import NEGLIGIBLE, Cycle, Reals, Vectors
from service.engineering.carriage.layout import Carriage, evenly_spaced
from service.engineering.carriage.shafts import Shafts, by_design

# The signs of the freedoms when x is reversed: pitch and yaw change theirs.
_MIRRORED = np.array([1, 1, 1, -1, -1])


@dataclass(frozen=True, kw_only=True)
class Bushings:
    """The bushings in each unit of some designs. `spread` (mm) and `stiffness` (N/mm, of one) are by design."""

    per_unit: int
    spread: Reals
    stiffness: Reals


class Seat(NamedTuple):
    """One shaft, as its bushings find it. Its last axes are theirs."""

    offsets: Reals  # x on the carriage
    places: Reals  # as shares of the span
    stiffness: Reals  # S
    sag_loads: Vectors  # S·d


class State(NamedTuple):
    """The carriage in balance. Design and position are the last two axes, as NumPy is quickest along long rows."""

    freedoms: Reals  # q, by freedom and load case
    loads: Vectors  # f, by bushing and load case: first the bushings of the shaft at −y


class Model:
    """Several designs of one carriage, at each position of its stroke. With no `shafts`, they are rigid."""

    def __init__(self, carriage: Carriage, bushings: Bushings, shafts: Shafts | None = None, travel: float = 0.0):
        self.carriage = carriage
        self.bushings = bushings
        self.shafts = shafts
        self.travel = travel
        seats = {count: self._seat(count) for count in set(carriage.counts)}
        self.seats = [seats[count] for count in carriage.counts]
        # B and S·B, for each shaft, with the y plane's five columns before the z plane's.
        motions = [_bushing_motion(seat.offsets, y) for seat, y in zip(self.seats, carriage.sides, strict=True)]
        self.springs = [seat.stiffness @ motion for seat, motion in zip(self.seats, motions, strict=True)]
        motion, self._springs = np.concatenate(motions, axis=2), np.concatenate(self.springs, axis=2)
        both_planes = motion.mT @ self._springs[:, stroke.FIRST_HALF]
        half = np.linalg.inv(both_planes[..., :5, :5] + both_planes[..., 5:, 5:])
        self.compliance = stroke.both_halves(half, half * np.outer(_MIRRORED, _MIRRORED))  # K⁻¹
        sag_loads = np.concatenate([seat.sag_loads for seat in self.seats], axis=2)
        from_sag = sag_loads.real @ motion[:, 0, :, :5] + sag_loads.imag @ motion[:, 0, :, 5:]
        self._sag_loads, self._from_sag = sag_loads[..., None], from_sag[..., None]  # S·d and Σ Bᵀ·S·d

    def solve(self, cycle: Cycle) -> State:
        freedoms = self.compliance @ (cycle.loads.T + self._from_sag)
        loads = self._springs[..., :5] @ freedoms + 1j * (self._springs[..., 5:] @ freedoms) - self._sag_loads
        freedoms, loads = (np.ascontiguousarray(each.transpose(2, 3, 0, 1)) for each in (freedoms, loads))

        shaft_weight = self.shafts.own_weight * self.shafts.span if self.shafts else np.zeros(1)
        noise = NEGLIGIBLE * (cycle.applied + shaft_weight[:, None])
        for plane in (loads.real, loads.imag):
            plane[abs(plane) <= noise] = 0
        return State(freedoms, loads)

    def _seat(self, count: int) -> Seat:
        carriage, bushings, shafts = self.carriage, self.bushings, self.shafts
        # Units that overlap fail their own check. Here their bushings only keep their order.
        spread = np.minimum(bushings.spread, carriage.bushing_spacing / (count - 1)) if count > 1 else bushings.spread
        centres = carriage.bushing_spacing * np.array(evenly_spaced(count))
        within = spread[:, None, None] * np.array(evenly_spaced(bushings.per_unit))
        offsets = (centres[:, None] + within).reshape(len(spread), 1, -1)
        give = np.eye(offsets.shape[-1]) / by_design(bushings.stiffness, 4)
        if shafts is None:
            return Seat(offsets, np.zeros_like(offsets), np.linalg.inv(give), np.zeros(offsets.shape, complex))
        places = 0.5 + (self.travel * stroke.POSITIONS[:, None] + offsets) / by_design(shafts.span, 3)
        first = places[:, stroke.FIRST_HALF]
        half = np.linalg.inv(shafts.flexibility(first, first) + give)
        stiffness = stroke.both_halves(half, half[..., ::-1, ::-1])
        return Seat(offsets, places, stiffness, np.einsum("...ij,...j", stiffness, shafts.sag(places)))


def _bushing_motion(x: Reals, y: float) -> Reals:
    """B: a bushing moves by v + yaw·x along y, and by w + roll·y − pitch·x along z."""
    motion = np.zeros((*x.shape, 2, 5))
    motion[..., 0, 0], motion[..., 0, 4] = 1, x
    motion[..., 1, 1], motion[..., 1, 2], motion[..., 1, 3] = 1, y, -x
    return motion.reshape(*x.shape, 10)
