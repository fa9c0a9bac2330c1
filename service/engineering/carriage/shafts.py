"""A shaft between two supports as an Euler–Bernoulli beam, for many designs and positions at once.

The closed forms are those of any textbook for a point load and a uniform load, on simple or clamped supports. L is
the span, EI the rigidity and p the own weight. Places are shares of the span.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from service.engineering.carriage.cycle import Reals, Vectors


class Bent(NamedTuple):
    """The deflection at each load; and as magnitudes, the slope there, the moment there and at clamped ends, and
    by design the largest moment between them."""

    deflections: Vectors
    slopes: Reals
    moments: Reals
    moments_between: Reals


@dataclass(frozen=True, kw_only=True)
class Shafts:
    """`span` is in mm, `rigidity` in N·mm² and `own_weight` in N/mm, each by design. `down` is gravity's y + i·z."""

    span: Reals
    rigidity: Reals
    own_weight: Reals
    down: complex
    fixed_ends: bool

    def flexibility(self, places: Reals, loads_at: Reals) -> Reals:
        """G: the deflection at each of `places` (rows) under 1 N at each of `loads_at` (columns), by design.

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
        """The deflection under own weight alone, by design, with s = a·(1 − a) at a place a.

        simple: s·(1 + s) · pL⁴ / 24EI; clamped: s² · pL⁴ / 24EI
        """
        s = places * (1 - places)
        shape = s * s if self.fixed_ends else s * (1 + s)
        scale = by_design(self.own_weight * self.span**4 / (24 * self.rigidity), shape.ndim)
        return shape * scale * self.down

    def bend(self, places: Reals, loads: Vectors) -> Bent:
        """Integrate EI·w″ = −M from the left end, past each load in turn.

        The axes are load, by rising place; load case; design; and position. The work is done
        on a span of 1. For each load F at a, with b = 1 − a, and a weight W = pL, its left end has:

                     shear               moment          slope · EI
            simple:  F·b + W/2           0               F·a·b·(1 + b)/6 + W/24
            clamped: F·b²·(1+2a) + W/2   −F·a·b² − W/12  0
        """
        a, b = places, 1 - places
        span, weight = self.span[:, None], (self.own_weight * self.span)[:, None] * self.down
        moment = slope = deflection = np.zeros_like(loads[0])
        if self.fixed_ends:
            shear = (loads * (b * b * (1 + 2 * a))).sum(axis=0) + weight / 2
            moment = -(loads * (a * b * b)).sum(axis=0) - weight / 12
        else:
            shear = (loads * b).sum(axis=0) + weight / 2
            slope = (loads * (a * b * (1 + b) / 6)).sum(axis=0) + weight / 24

        # Each stretch runs from the left end or a load to the next load or the right end.
        lengths = np.concatenate([a[:1], a[1:] - a[:-1], b[-1:]])
        start, passed = (shear, moment, slope, deflection), []
        # As complex numbers, so that NumPy does not convert them again for each product.
        for h, load in zip(lengths.astype(complex), loads, strict=False):
            carried, half = weight * h, h * (1 / 2)
            deflection = deflection + h * (slope - half * (moment + h * (1 / 3) * (shear - carried * (1 / 4))))
            slope = slope - h * (moment + half * (shear - carried * (1 / 3)))
            moment = moment + h * (shear - carried * (1 / 2))
            shear = shear - carried - load
            passed.append((shear, moment, slope, deflection))
        passed.append((shear, moment + lengths[-1] * (shear - weight * (lengths[-1] / 2)), slope, deflection))
        shears, moments, slopes, deflections = np.array([start, *passed]).swapaxes(0, 1)

        sizes, bending = abs(moments), span**2 / self.rigidity[:, None]
        # Own weight adds at most W·h²/8 within a stretch, so few stretches can hold a design's largest moment.
        bound = np.maximum(sizes[:-1], sizes[1:]) + abs(weight) / 8 * lengths**2
        may_peak = np.nonzero(bound > sizes.max(axis=(0, 1, 3))[:, None])
        stretch, _, design, position = may_peak
        between = np.zeros(len(span))
        inside = _between_loads(
            moments[may_peak], shears[may_peak], weight[design, 0], lengths[stretch, 0, design, position]
        )
        np.maximum.at(between, design, abs(inside))
        return Bent(
            deflections=deflections[1:-1] * (bending * span),
            slopes=abs(slopes[1:-1]) * bending,
            moments=(sizes if self.fixed_ends else sizes[1:-1]) * span,
            moments_between=between * self.span,
        )


def by_design(values: Reals, dimensions: int) -> Reals:
    """One value for each design, shaped to broadcast against an array of so many dimensions."""
    return values.reshape(-1, *[1] * (dimensions - 1))


def _between_loads(moments: Vectors, shears: Vectors, weight: Vectors, lengths: Reals) -> Vectors:
    """The moment where own weight makes it peak within each stretch.

    In the weight's plane that is where the shear is zero. A step of Newton's method moves on to the peak of both.
    """
    place = np.minimum(np.maximum((shears * (1 / weight)).real, 0), lengths)
    carried = weight * place
    mirrored, shear = (moments + place * (shears - carried * 0.5)).conj(), shears - carried
    slope, bend = (mirrored * shear).real, (shear.conj() * shear - mirrored * weight).real
    place = np.minimum(np.maximum(place - slope / np.where(bend < 0, bend, -np.inf), 0), lengths)
    return moments + place * (shears - weight * 0.5 * place)
