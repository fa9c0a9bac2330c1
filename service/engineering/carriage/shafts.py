"""A shaft between two supports as an Euler–Bernoulli beam, for many designs and positions at once.

The closed forms are those of any textbook for a point load and a uniform load, on simple or clamped supports. L is
the span, EI the rigidity and p the own weight. Places are shares of the span. Every array has designs along its first
axis.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from service.engineering.carriage.cycle import Reals, Vectors


class Bent(NamedTuple):
    """Magnitudes: the slope at each load, and the bending moment wherever it may peak."""

    slopes: Reals
    moments: Reals


@dataclass(frozen=True, kw_only=True)
class Shafts:
    """`span` is in mm, `rigidity` in N·mm² and `own_weight` in N/mm, each by design. `down` is gravity's y + i·z."""

    span: Reals
    rigidity: Reals
    own_weight: Reals
    down: complex
    fixed_ends: bool

    def flexibility(self, places: Reals, loads_at: Reals) -> Reals:
        """G: the deflection at each of `places` (rows) under 1 N at each of `loads_at` (columns).

        Of a place and a load, a is how far the first is from the left end, and b how far the other is from the right:

            simple:  a·b·(1 − a² − b²)               · L³ / 6EI
            clamped: a²·b²·(3·(1 − a)·(1 − b) − a·b) · L³ / 6EI

        >>> one = np.ones(1)
        >>> middle = np.array([[0.5]])
        >>> shafts = Shafts(span=one, rigidity=one, own_weight=one, down=-1j, fixed_ends=True)
        >>> round(1 / shafts.flexibility(middle, middle).item())
        192
        """
        rows, columns = places[..., :, None], loads_at[..., None, :]
        a, b = np.minimum(rows, columns), 1 - np.maximum(rows, columns)
        ab = a * b
        shape = ab * ab * (3 * (1 - a) * (1 - b) - ab) if self.fixed_ends else ab * (1 - a * a - b * b)
        return shape * by_design(self.span**3 / (6 * self.rigidity), shape.ndim)

    def sag(self, places: Reals) -> Vectors:
        """The deflection under own weight alone, with s = a·(1 − a) at a place a.

        simple: s·(1 + s) · pL⁴ / 24EI; clamped: s² · pL⁴ / 24EI
        """
        s = places * (1 - places)
        shape = s * s if self.fixed_ends else s * (1 + s)
        scale = by_design(self.own_weight * self.span**4 / (24 * self.rigidity), shape.ndim)
        return shape * scale * self.down

    def bend(self, places: Reals, loads: Vectors) -> Bent:
        """Integrate EI·w″ = −M from the left end, past loads at rising places along the last axis.

        The work is done on a span of 1, whose left end has, for each load F at a with b = 1 − a, and a weight W = pL:

                     shear             moment            slope · EI
            simple:  F·b + W/2         0                 F·a·b·(1 + b)/6 + W/24
            clamped: F·b²·(1+2a) + W/2 −F·a·b² − W/12    0
        """
        a, b = places, 1 - places
        weight = by_design(self.own_weight * self.span, loads.ndim) * self.down
        none = np.zeros_like(loads[..., :1])
        if self.fixed_ends:
            shear, moment, slope = _total(loads * (b * b * (1 + 2 * a))), -_total(loads * (a * b * b)), none
            moment -= weight / 12
        else:
            shear, moment, slope = _total(loads * b), none, _total(loads * (a * b * (1 + b) / 6)) + weight / 24

        # Each stretch runs from the left end or a load to the next load or the right end.
        starts = np.concatenate([np.zeros_like(a[..., :1]), a], axis=-1)
        lengths = np.concatenate([a, np.ones_like(a[..., :1])], axis=-1) - starts
        shears = shear + weight * (0.5 - starts) - np.concatenate([none, loads], axis=-1).cumsum(axis=-1)
        gains = lengths * (shears - weight * (lengths / 2))
        moments = np.concatenate([moment, gains], axis=-1).cumsum(axis=-1)
        at_starts = moments[..., :-1]
        turns = lengths * (at_starts + (lengths / 2) * (shears - weight * (lengths / 3)))
        slopes = slope - turns[..., :-1].cumsum(axis=-1)

        peaks = abs(moments)
        if self.down:
            peaks = np.concatenate([peaks, _between_loads(at_starts, shears, weight, lengths)], axis=-1)
        return Bent(
            slopes=abs(slopes) * by_design(self.span**2 / self.rigidity, loads.ndim),
            moments=peaks * by_design(self.span, loads.ndim),
        )


def by_design(values: Reals, dimensions: int) -> Reals:
    """One value for each design, shaped to broadcast against an array of so many dimensions."""
    return values.reshape(-1, *[1] * (dimensions - 1))


def _total(values: Vectors) -> Vectors:
    return values.sum(axis=-1, keepdims=True)


def _between_loads(moments: Vectors, shears: Vectors, weight: Vectors, lengths: Reals) -> Reals:
    """The moment where own weight makes it peak within each stretch.

    In the weight's plane that is where the shear is zero. A step of Newton's method moves on to the peak of both.
    """
    place = np.clip((shears / weight).real, 0, lengths)
    moment, shear = moments + place * (shears - weight * (place / 2)), shears - weight * place
    mirrored = moment.conj()
    slope, bend = (mirrored * shear).real, abs(shear) ** 2 - (mirrored * weight).real
    place = np.clip(place - slope / np.where(bend < 0, bend, -np.inf), 0, lengths)
    return np.maximum(abs(moment), abs(moments + place * (shears - weight * (place / 2))))
