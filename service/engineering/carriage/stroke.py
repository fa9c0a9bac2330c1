"""Where along its stroke a carriage is solved, and how a mean or a peak follows from those positions.

The positions are −cos θ at even steps of θ. They crowd toward the ends, where loads change fastest as a bushing nears
a support, and a smooth function of them is a short cosine series in θ. Every array here has positions along its last
axis. On rigid shafts there is one position.
"""

import math
from typing import Final, NamedTuple

import numpy as np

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

# As shares of the stroke, from its middle.
POSITIONS: Final = -np.cos(_ANGLES) / 2
ENDS_AND_MIDDLE: Final = slice(None, None, _STEPS // 2)


def mean(values: Reals) -> Reals:
    """The mean by distance over the stroke."""
    return values[..., 0] if values.shape[-1] == 1 else values @ _MEAN_WEIGHTS


def peak(magnitudes: Reals) -> Reals:
    """The largest value over the stroke, between the positions too."""
    if magnitudes.shape[-1] == 1:
        return magnitudes[..., 0]
    curves = magnitudes.reshape(-1, _STEPS + 1)
    # A few hundred at a time stay in the processor's cache, and keep the memory of a large request small.
    highest = [_squares(curves[start : start + 256]).max(axis=-1) for start in range(0, len(curves), 256)]
    return np.sqrt(np.concatenate(highest)).reshape(magnitudes.shape[:-1])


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
    envelope = squares.max(axis=0)
    # A symmetric carriage has two equal peaks. The first counts, whatever the last digits say.
    step = (envelope >= envelope.max(axis=-1, keepdims=True) * (1 - 1e-9)).argmax(axis=-1)
    designs = np.arange(len(step))
    curve = squares[:, designs, step].argmax(axis=0)
    # One step of Newton's method from there, to where the series is level.
    series, angle, reach = curves[curve, designs] ** 2 @ _TO_SERIES.T, _FINE_ANGLES[step], _FINE_ANGLES[1]
    phases = np.outer(angle, _ORDERS)
    slope, bend = -(series * np.sin(phases)) @ _ORDERS, -(series * np.cos(phases)) @ _ORDERS**2
    angle = angle - np.clip(slope / np.where(bend < 0, bend, -np.inf), -reach, reach)
    value = np.sqrt((series * np.cos(np.outer(angle, _ORDERS))).sum(axis=-1))
    return Summit(value, curve.tolist(), angle)


def position_at(angle: float) -> float:
    return -math.cos(angle) / 2


def weights_at(angle: float) -> Reals:
    """The weights that interpolate a value at θ from its samples."""
    return np.cos(angle * _ORDERS) @ _TO_SERIES
