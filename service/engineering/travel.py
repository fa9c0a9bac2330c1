"""The worst that a shaft bends as a carriage travels along it.

The beam solver gives the influence lines of a span once. With them, each position of the carriage costs a few
multiplications, so the worst one can be searched for. The two planes are the parts of one complex number.
"""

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
    """The moment between two loads, where the shear in the plane of the weight is zero; 0 if nowhere."""
    x = (shear / weight).real if weight else 0.0
    return abs(moment + x * (shear - weight * x / 2)) if 0 < x < length else 0.0


def _refine(
    response: Callable[[float], list[float]], index: int, grid: list[float], samples: Sequence[float]
) -> tuple[float, float]:
    """Climb from a curve's highest sample by successive parabolas, staying within the stroke."""
    top = max(range(len(grid)), key=samples.__getitem__)
    middle = min(max(top, 1), len(grid) - 2)
    points = sorted(((samples[at], grid[at]) for at in (middle - 1, middle, middle + 1)), reverse=True)
    for _ in range(8):
        (y0, x0), (y1, x1), (y2, x2) = points
        first = (y1 - y0) / (x1 - x0)
        curvature = ((y2 - y0) / (x2 - x0) - first) / (x2 - x1)
        if curvature >= 0:
            break
        vertex = (x0 + x1) / 2 - first / (2 * curvature)
        if not grid[0] < vertex < grid[-1] or min(abs(vertex - x0), abs(vertex - x1), abs(vertex - x2)) < 1e-4:
            break
        points = sorted([*points, (response(vertex)[index], vertex)], reverse=True)[:3]
    return points[0]
