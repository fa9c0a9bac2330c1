"""From the forces on the bushings to what rates them: mean and peak loads, with fD, and friction."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Final, NamedTuple

import numpy as np

from service.engineering.carriage import stroke
from service.engineering.carriage.cycle import Cycle, Reals, Vectors
from service.engineering.carriage.model import Model, State
from service.engineering.coefficients import NEUTRAL, Coefficient
from service.engineering.duty import Duty
from service.engineering.life import Bearing, Loading, direction_factors

DEFAULT_FRICTION: Final = 0.003  # the top of THK's and IKO's ranges
DEFAULT_SEAL_DRAG: Final = 5.0  # N; NB's technical pages give 2 to 5
MAX_SWING: Final = 2.0  # degrees; 10° off, about half of what `between_circuits` gains is gone


class Friction(NamedTuple):
    """None is "not said"."""

    coefficient: float | None = None
    seal_drag: float | None = None

    def drag(self, bearing: Bearing) -> float:
        """Of one bushing or unit."""
        if self.seal_drag is not None:
            return self.seal_drag
        options = bearing.part and bearing.part.options
        return DEFAULT_SEAL_DRAG if options and (options.sealed or options.one_seal) else 0.0


@dataclass(frozen=True, kw_only=True)
class Loads:
    """What one design's units carry."""

    # In the order of Carriage.places; None for one that carries nothing.
    units: list[Loading | None]
    # By case and unit: the net force at mid-stroke.
    at_midstroke: Vectors
    # The sum of the bushings' loads, at its largest.
    total: float
    friction_force: float
    total_drive_force: float
    # Whether a load presses an open bushing onto its rail at over 45°, and how many bushings' loads swing.
    is_from_the_side: bool
    swinging: int

    @property
    def worst(self) -> Loading | None:
        """The mean load of the unit that wears first, with the peaks of all."""
        loaded = [each for each in self.units if each]
        if not loaded:
            return None
        first = max(loaded, key=lambda each: each.mean / each.direction.value)
        return Loading(
            first.mean, max(each.peak for each in loaded), first.direction, max(each.static_load for each in loaded)
        )


def carried_loads(
    model: Model, cycle: Cycle, state: State, bearings: Sequence[Bearing], duty: Duty, friction: Friction
) -> list[Loads]:
    """By design; `bearings` are the designs' own, and all of one family."""
    found = _summarise(model.bushings.per_unit, cycle, state, bearings, duty, friction)
    if model.shafts is not None or model.bushings.per_unit == 1 or min(model.carriage.counts) == 1:
        return found
    # With two or more units on each rigid shaft, a unit's worse bushing has at most 1.21 times its even share. NB's
    # dynamic rating, 1.62 times one bushing's, allows for that. Its static rating, twice one bushing's, does not.
    as_wholes = Model(model.carriage, replace(model.bushings, per_unit=1))
    wholes = _summarise(1, cycle, as_wholes.solve(cycle), bearings, duty, friction)
    return [
        replace(
            halves,
            at_midstroke=whole.at_midstroke,
            units=[
                unit and half and unit._replace(static_load=half.static_load)
                for unit, half in zip(whole.units, halves.units, strict=True)
            ],
        )
        for whole, halves in zip(wholes, found, strict=True)
    ]


def _summarise(
    per_unit: int, cycle: Cycle, state: State, bearings: Sequence[Bearing], duty: Duty, friction: Friction
) -> list[Loads]:
    """The mean load is ∛(Σ share · mean over the stroke of P³). A unit counts its worse bushing's, for each it has."""
    forces = state.loads
    loads, designs = abs(forces), len(bearings)

    def by_unit(magnitudes: Reals) -> list[list[list[float]]]:
        cubes = cycle.shares @ stroke.mean(magnitudes * magnitudes * magnitudes)
        means = np.cbrt(cubes).reshape(-1, per_unit, designs).max(axis=1)
        peaks = stroke.peak(magnitudes.reshape(len(means), -1, *magnitudes.shape[2:]).swapaxes(0, 1))
        return (per_unit * np.array([means, peaks])).mT.tolist()

    directions = _directions(forces, bearings, duty)
    means, peaks = by_unit(loads)
    rated_means, static_loads = (means, peaks) if directions.factors is None else by_unit(loads / directions.factors)

    totals = loads.sum(axis=0)
    coefficient = DEFAULT_FRICTION if friction.coefficient is None else friction.coefficient
    seals = np.array([friction.drag(bearing) for bearing in bearings]) * (len(loads) // per_unit)
    frictions = coefficient * totals + seals[:, None]
    drives = np.abs([cycle.drive_forces[case] + way * frictions[case] for case, way in cycle.moves])
    total, friction_force, drive = (each.max(axis=(0, 2)).tolist() for each in (totals, frictions, drives))
    net = forces[..., forces.shape[-1] // 2].reshape(-1, per_unit, len(cycle.cases), designs).sum(axis=1).T

    def loading(mean: float, peak: float, rated_mean: float, static_load: float) -> Loading | None:
        if not mean:
            return None
        is_neutral = directions.origin != "given" and (rated_mean, static_load) == (mean, peak)
        direction = NEUTRAL if is_neutral else Coefficient(mean / rated_mean, directions.origin)
        return Loading(mean, peak, direction, static_load)

    return [
        Loads(
            units=list(map(loading, means[design], peaks[design], rated_means[design], static_loads[design])),
            at_midstroke=net[design],
            total=total[design],
            friction_force=friction_force[design],
            total_drive_force=drive[design],
            is_from_the_side=directions.from_the_side[design],
            swinging=directions.swinging[design],
        )
        for design in range(designs)
    ]


class _Directions(NamedTuple):
    """fD for each force, or None if it is 1 for all; its origin where it is not 1; and findings by design."""

    factors: Reals | None
    origin: str
    from_the_side: list[bool]
    swinging: list[int]


def _directions(forces: Vectors, bearings: Sequence[Bearing], duty: Duty) -> _Directions:
    pairs = [direction_factors(bearing, duty) for bearing in bearings]
    found = _Directions(None, pairs[0].lifted.origin, [False] * len(pairs), [0] * len(pairs))
    if all(pair == (NEUTRAL, NEUTRAL) for pair in pairs):
        return found
    pressed, lifted = (np.array([[each.value] for each in side]) for side in zip(*pairs, strict=True))
    if duty.conditions.load_direction == "between_circuits":
        swings = _swing(forces) > math.radians(MAX_SWING)
        factors = np.where(swings[:, None, :, None], 1.0, pressed)
        return found._replace(factors=factors, swinging=swings.sum(axis=0).tolist())
    # An opening faces −z. fD is that of pressing up to 45° from there, and falls in a line to that of lifting at 90°.
    lift = np.where(forces == 0, 0.0, np.clip(abs(np.angle(1j * forces)) / (math.pi / 4) - 1, 0, 1))
    is_open = bearings[0].part is not None and bearings[0].part.family.open
    from_the_side = [is_open and bool(each.any()) for each in np.moveaxis((lift > 0) & (lift < 1), 2, 0)]
    return found._replace(factors=pressed + (lifted - pressed) * lift, from_the_side=from_the_side)


def _swing(forces: Vectors) -> Reals:
    """By bushing and design: the angle through which its load turns over the stroke and the cycle."""
    history = forces.swapaxes(2, 3).reshape(len(forces), -1, forces.shape[2])
    largest = np.take_along_axis(history, abs(history).argmax(axis=1)[:, None], axis=1)
    return np.ptp(np.where(history == 0, 0.0, np.angle(history * largest.conj())), axis=1)
