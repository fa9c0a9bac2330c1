"""The worst that a shaft bends as a carriage travels along it.

The beam solver gives the influence lines of a span once. With them, each position of the carriage costs a few
multiplications, so the worst one can be searched for. The two planes are the parts of one complex number.
"""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

from service.engineering.beam import Load, Support, solve

_GRID = 8
_CONTENDER = 0.8  # of the highest sample; between samples a curve rises by far less than the rest

_Cubic = tuple[float, float, float, float]


class Peak(NamedTuple):
    """A largest magnitude, the carriage's centre when it occurs, and the index of its load case."""

    value: float
    centre: float
    case: int


class Envelope(NamedTuple):
    """Deflection and slope at the bushings, and the bending moment anywhere."""

    deflection: Peak
    slope: Peak
    moment: Peak


class _Influence(NamedTuple):
    """Shear, moment and slope at the left end of a unit span: cubics in a unit load's place, and under unit weight."""

    point: list[_Cubic]
    uniform: tuple[float, float, float]


@cache
def _influence(fixed: bool) -> _Influence:
    def left_end(load: Load) -> tuple[float, float, float]:
        solution = solve(1.0, 1.0, [Support(0.0, fixed), Support(1.0, fixed)], [load])
        return solution.reactions[0].force, solution.reactions[0].moment, solution.at(0.0).slope

    samples = [left_end(Load("point", 1.0, third / 3)) for third in range(4)]
    cubics = [
        (a, (-11 * a + 18 * b - 9 * c + 2 * d) / 2, 9 * (2 * a - 5 * b + 4 * c - d) / 2, 9 * (d - a + 3 * (b - c)) / 2)
        for a, b, c, d in zip(*samples, strict=True)
    ]
    return _Influence(cubics, left_end(Load("distributed", 1.0, 0.0, 1.0)))


def envelope(
    span: float,
    rigidity: float,
    fixed: bool,
    stroke: float,
    offsets: Sequence[float],
    cases: Sequence[Sequence[complex]],
    own_weight: complex,
) -> Envelope:
    """Search a stroke centred on the span. Each case has a load for each offset; `own_weight` is in N/mm."""
    relative = [offset / span for offset in offsets]
    step = stroke / span / _GRID
    grid = [0.5 + (index - _GRID / 2) * step for index in range(_GRID + 1)]
    responses = [_response(_influence(fixed), relative, loads, own_weight * span) for loads in cases]
    curves = [list(zip(*map(response, grid), strict=True)) for response in responses]
    count = len(offsets)
    peaks = []
    for indexes, scale in (
        (range(count), span**3 / rigidity),
        (range(count, 2 * count), span**2 / rigidity),
        (range(2 * count, len(curves[0])), span),
    ):
        tops = [(max(curves[case][index]), case, index) for case in range(len(cases)) for index in indexes]
        threshold = _CONTENDER * max(tops)[0]
        value, centre, case = max(
            (*_refine(responses[case], index, grid, curves[case][index]), case)
            for top, case, index in tops
            if top >= threshold
        )
        peaks.append(Peak(value * scale, centre * span, case))
    return Envelope(*peaks)


def _response(
    influence: _Influence, offsets: list[float], loads: Sequence[complex], weight: complex
) -> Callable[[float], list[float]]:
    """A function from the carriage's centre to the deflections, slopes and moments of a unit span."""
    m0, m1, m2, m3 = (
        sum(load * offset**power for load, offset in zip(loads, offsets, strict=True)) for power in range(4)
    )
    # The left end's state under all the loads, as cubics in the carriage's centre.
    (v0, v1, v2, v3), (n0, n1, n2, n3), (s0, s1, s2, s3) = (
        (
            a * m0 + b * m1 + c * m2 + d * m3 + uniform * weight,
            b * m0 + 2 * c * m1 + 3 * d * m2,
            c * m0 + 3 * d * m1,
            d * m0,
        )
        for (a, b, c, d), uniform in zip(influence.point, influence.uniform, strict=True)
    )
    # What the bushings to its left add at each bushing does not change as the carriage moves.
    passed: list[tuple[Any, ...]] = [
        (offset, load, *(sum(loads[j] * (offset - offsets[j]) ** power for j in range(i)) for power in (1, 2, 3)))
        for i, (offset, load) in enumerate(zip(offsets, loads, strict=True))
    ]

    def response(centre: float) -> list[float]:
        shear = v0 + centre * (v1 + centre * (v2 + centre * v3))
        moment = n0 + centre * (n1 + centre * (n2 + centre * n3))
        slope = s0 + centre * (s1 + centre * (s2 + centre * s3))
        deflections, slopes, moments = [], [], []
        left, left_shear, left_moment, between = 0.0, shear, moment, 0.0
        for offset, load, lever1, lever2, lever3 in passed:
            x = centre + offset
            deflections.append(abs(x * (slope - x * (moment / 2 + x * (shear / 6 - weight * x / 24))) + lever3 / 6))
            slopes.append(abs(slope - x * (moment + x * (shear / 2 - weight * x / 6)) + lever2 / 2))
            between = max(between, _sag(left_shear, left_moment, weight, x - left))
            left_moment = moment + x * (shear - weight * x / 2) - lever1
            left, left_shear = x, left_shear - weight * (x - left) - load
            moments.append(abs(left_moment))
        rest = 1.0 - left
        far_end = abs(left_moment + rest * (left_shear - weight * rest / 2))
        between = max(between, _sag(left_shear, left_moment, weight, rest))
        return [*deflections, *slopes, *moments, abs(moment), far_end, between]

    return response


def _sag(shear: complex, moment: complex, weight: complex, length: float) -> float:
    """The moment where own weight makes it peak between two loads; 0 if it does not."""
    if not weight:
        return 0.0
    x = (shear / weight).real
    if not 0 < x < length:
        end_shear = shear - weight * length
        end_moment = moment + length * (shear + end_shear) / 2
        if not (moment.conjugate() * shear).real > 0 > (end_moment.conjugate() * end_shear).real:
            return 0.0
        x = length / 2
    # The shear in the weight's plane is zero at x. Newton's method moves from there to the peak of both planes.
    highest = 0.0
    for _ in range(5):
        here, slope = moment + x * (shear - weight * x / 2), shear - weight * x
        highest = max(highest, abs(here))
        bend = abs(slope) ** 2 - (here.conjugate() * weight).real
        step = (here.conjugate() * slope).real / bend if bend < 0 else 0.0
        if abs(step) < 1e-5:
            break
        x = min(max(x - step, 0.0), length)
    return highest


def _refine(
    response: Callable[[float], list[float]], index: int, grid: list[float], samples: Sequence[float]
) -> tuple[float, float]:
    """Climb from a curve's highest sample by a parabola through its neighbours, and then by a much narrower one."""
    best = max(zip(samples, grid, strict=True))
    middle = min(max(grid.index(best[1]), 1), len(grid) - 2)
    step = (grid[-1] - grid[0]) / _GRID
    centre = grid[middle] + step * _vertex(*samples[middle - 1 : middle + 2])
    if not grid[0] - step / 2 < centre < grid[-1] + step / 2:
        return best
    step /= 16
    centre = min(max(centre, grid[0] + step), grid[-1] - step)
    close = [(response(at)[index], at) for at in (centre - step, centre, centre + step)]
    centre += step * _vertex(*(value for value, _ in close))
    if grid[0] < centre < grid[-1]:
        close.append((response(centre)[index], centre))
    return max(best, *close)


def _vertex(left: float, middle: float, right: float) -> float:
    """Where the parabola through three evenly spaced values peaks, in steps from the middle one."""
    bend = left - 2 * middle + right
    return (left - right) / (2 * bend) if bend < 0 else math.inf
