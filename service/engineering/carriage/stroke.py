"""Where along its stroke a carriage is solved, and how a mean or a peak follows from those positions.

The positions are −cos θ at even steps of θ. They crowd toward the ends, where loads change fastest as a bushing nears
a support, and a smooth function of them is a short cosine series in θ. Every curve here has positions along its last
axis. On rigid shafts there is one position.
"""

import math
from typing import Final, NamedTuple

import numpy as np
from numpy.typing import NDArray

from service.engineering.carriage.cycle import Reals

_STEPS = 16
_ORDERS = np.arange(_STEPS + 1)
_ANGLES = math.pi * _ORDERS / _STEPS
# From samples to the coefficients a of f(θ) = Σ aₖ·cos kθ.
_TO_SERIES = np.linalg.inv(np.cos(np.outer(_ANGLES, _ORDERS)))
_FINE_ANGLES = np.linspace(0, math.pi, 257)
_TO_FINE = (np.cos(np.outer(_FINE_ANGLES, _ORDERS)) @ _TO_SERIES).T.copy()
# The mean of cos kθ over the stroke is 1/(1 − k²) for even k, and 0 for odd (Clenshaw and Curtis).
_MEAN_WEIGHTS = np.array([0.0 if order % 2 else 1 / (1 - order**2) for order in range(_STEPS + 1)]) @ _TO_SERIES
# A curve rises by a few per cent at most between positions, so one below this share of the highest cannot pass it.
_CONTENDER = 0.9

# As shares of the stroke, from its middle.
POSITIONS: Final = -np.cos(_ANGLES) / 2
ENDS_AND_MIDDLE: Final = slice(None, None, _STEPS // 2)
FIRST_HALF: Final = slice(_STEPS // 2 + 1)


def both_halves(first: Reals, mirrored: Reals) -> Reals:
    """Matrices by design and position, from those of the first half and their mirror images. The middle comes once."""
    return np.concatenate([first, mirrored[:, -2::-1]], axis=1)


def mean(values: Reals) -> Reals:
    """The mean by distance over the stroke."""
    return values[..., 0] if values.shape[-1] == 1 else values @ _MEAN_WEIGHTS


def peak(curves: Reals) -> Reals:
    """The largest value of some magnitudes, given by curve first: over them all, and between the positions too."""
    highest = curves.max(axis=-1)
    if curves.shape[-1] > 1:
        may_win = highest >= _CONTENDER * highest.max(axis=0)
        near = curves[may_win]
        # A few hundred at a time stay in the processor's cache, and keep the memory of a large request small.
        fine = [_squares(near[start : start + 256]).max(axis=-1) for start in range(0, len(near), 256)]
        highest[may_win] = np.sqrt(np.concatenate(fine))
    return highest.max(axis=0)


def _squares(magnitudes: Reals) -> Reals:
    """Each curve's square, finely sampled. Unlike a magnitude, that has no corner where it passes through zero."""
    return (magnitudes * magnitudes).reshape(-1, _STEPS + 1) @ _TO_FINE


class Summit(NamedTuple):
    """By design: the highest value of several curves, the curve that has it, and θ there."""

    value: Reals
    curve: list[int]
    angle: Reals


def summit(curves: Reals) -> Summit:
    """The highest point of some magnitudes, given by curve, design and position."""
    squares = _squares(curves).reshape(*curves.shape[:2], -1)
    step = _first_highest(squares.max(axis=0))
    designs = np.arange(len(step))
    curve = _first_highest(squares[:, designs, step].T)
    # One step of Newton's method from there, to where the series is level.
    series, angle, reach = curves[curve, designs] ** 2 @ _TO_SERIES.T, _FINE_ANGLES[step], _FINE_ANGLES[1]
    phases = np.outer(angle, _ORDERS)
    slope, bend = -(series * np.sin(phases)) @ _ORDERS, -(series * np.cos(phases)) @ _ORDERS**2
    angle = angle - np.clip(slope / np.where(bend < 0, bend, -np.inf), -reach, reach)
    value = np.sqrt((series * np.cos(np.outer(angle, _ORDERS))).sum(axis=-1))
    return Summit(value, curve.tolist(), angle)


def _first_highest(rows: Reals) -> NDArray[np.intp]:
    """A symmetric carriage has equal peaks. The first of each row counts, whatever the last digits say."""
    return (rows >= rows.max(axis=-1, keepdims=True) * (1 - 1e-9)).argmax(axis=-1)


def position_at(angle: float) -> float:
    return -math.cos(angle) / 2


def weights_at(angle: float) -> Reals:
    """The weights that interpolate a value at θ from its samples."""
    return np.cos(angle * _ORDERS) @ _TO_SERIES
