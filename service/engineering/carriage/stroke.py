"""Where along its stroke a carriage is solved, and how a mean or a peak follows from those positions.

The positions are −cos θ at even steps of θ. They crowd toward the ends, where loads change fastest as a bushing nears
a support, and a smooth function of them is a short cosine series in θ. Every array here has designs along its first
axis and positions along its second. On rigid shafts there is one position.
"""

import math
from typing import Final, NamedTuple

import numpy as np

from service.engineering.carriage.cycle import Reals

_STEPS = 32
_ORDERS = np.arange(_STEPS + 1)
_ANGLES = math.pi * _ORDERS / _STEPS
# From samples to the coefficients a of f(θ) = Σ aₖ·cos kθ.
_TO_SERIES = np.linalg.inv(np.cos(np.outer(_ANGLES, _ORDERS)))
# The mean of cos kθ over the stroke is 1/(1 − k²) for even k, and 0 for odd (Clenshaw and Curtis).
_MEAN_WEIGHTS = np.array([0.0 if order % 2 else 1 / (1 - order**2) for order in range(_STEPS + 1)]) @ _TO_SERIES

# As shares of the stroke, from its middle.
POSITIONS: Final = -np.cos(_ANGLES) / 2
ENDS_AND_MIDDLE: Final = slice(None, None, _STEPS // 2)


def mean(values: Reals) -> Reals:
    """The mean by distance over the stroke."""
    return values[:, 0] if values.shape[1] == 1 else np.tensordot(_MEAN_WEIGHTS, values, (0, 1))


def peak(values: Reals) -> Reals:
    """The largest value over the stroke, between the positions too."""
    return _crests(values).max(axis=1)


def _crests(values: Reals) -> Reals:
    """Each sample, raised to the top of the parabola through it and its neighbours if neither is higher."""
    if values.shape[1] == 1:
        return values
    steps = values[:, 1:] - values[:, :-1]
    rise, fall = steps[:, :-1], -steps[:, 1:]
    is_crest = (rise > 0) & (fall >= 0)
    crests = values.copy()
    rise, fall = rise[is_crest], fall[is_crest]
    crests[:, 1:-1][is_crest] += (rise - fall) ** 2 / (8 * (rise + fall))
    return crests


class Summit(NamedTuple):
    """By design: the highest value of several curves, the curve that has it, and θ there."""

    value: Reals
    curve: list[int]
    angle: Reals


def summit(curves: Reals) -> Summit:
    """The highest point of some smooth magnitudes, which run along the third axis."""
    designs = np.arange(len(curves))
    crests = _crests(curves).reshape(len(curves), -1)
    highest = crests.max(axis=1)
    # A symmetric carriage has two equal peaks. The first counts, whatever the last digits say.
    position, curve = np.divmod((crests >= highest[:, None] * (1 - 1e-9)).argmax(axis=1), curves.shape[2])
    # The square has no corner where the magnitude passes through zero. Newton's method finds where it is level.
    series = curves[designs, :, curve] ** 2 @ _TO_SERIES.T
    angle, reach = _ANGLES[position], math.pi / _STEPS
    for _ in range(2):
        phases = np.outer(angle, _ORDERS)
        slope, bend = -(series * np.sin(phases)) @ _ORDERS, -(series * np.cos(phases)) @ _ORDERS**2
        angle = angle - np.clip(slope / np.where(bend < 0, bend, -np.inf), -reach, reach)
    return Summit(highest, curve.tolist(), angle)


def position_at(angle: float) -> float:
    return -math.cos(angle) / 2


def weights_at(angle: float) -> Reals:
    """The weights that interpolate a value at θ from its samples."""
    return np.cos(angle * _ORDERS) @ _TO_SERIES
