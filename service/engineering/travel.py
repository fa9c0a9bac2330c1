"""The worst that a shaft bends as a carriage travels along it.

The beam solver gives the influence lines of a span once. With them, each position of the carriage costs a few
multiplications, so the worst one can be searched for. The two planes are the parts of one complex number.
"""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from service.engineering.beam import Load, Support, solve

_GRID = 8
# A curve is not searched if its samples, or its first parabola, stay under this share of the best peak so far.
_CONTENDER = 0.8
_CLOSE = 0.98

_Cubic = tuple[float, float, float, float]
_Response = Callable[[float], list[float]]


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


class Span(NamedTuple):
    """A shaft between two supports. `own_weight` is in N/mm, and `offsets` are those of the carriage's bushings."""

    length: float
    rigidity: float
    fixed: bool
    own_weight: complex
    offsets: Sequence[float]

    def response(self, loads: Sequence[complex]) -> _Response:
        relative = [offset / self.length for offset in self.offsets]
        return _response(_influence(self.fixed), relative, loads, self.own_weight * self.length)

    def quantities(self) -> list[tuple[range, float]]:
        """For deflection, slope and moment: their places in a response, and their scale."""
        count, length = len(self.offsets), self.length
        return [
            (range(count), length**3 / self.rigidity),
            (range(count, 2 * count), length**2 / self.rigidity),
            (range(2 * count, 3 * count + 3), length),
        ]


def at_midstroke(span: Span, cases: Sequence[Sequence[complex]]) -> Envelope:
    """A quick lower bound on the envelope: the heaviest case, with the carriage in the middle."""
    case = max(range(len(cases)), key=lambda case: abs(sum(cases[case])))
    values = span.response(cases[case])(0.5)
    peaks = (max(values[index] for index in indexes) * scale for indexes, scale in span.quantities())
    return Envelope(*(Peak(value, span.length / 2, case) for value in peaks))


def envelope(span: Span, stroke: float, cases: Sequence[Sequence[complex]]) -> Envelope:
    """Search a stroke centred on the span. Each case has a load for each bushing."""
    step = stroke / span.length / _GRID
    grid = [0.5 + (index - _GRID / 2) * step for index in range(_GRID + 1)]
    responses = [span.response(loads) for loads in cases]
    curves = [list(zip(*map(response, grid), strict=True)) for response in responses]
    peaks = []
    for indexes, scale in span.quantities():
        tops = [(max(curves[case][index]), case, index) for case in range(len(cases)) for index in indexes]
        best = Peak(-1.0, 0.0, 0)
        for top, case, index in sorted(tops, reverse=True):
            if top < _CONTENDER * best.value:
                break
            value, centre = _refine(responses[case], index, grid, curves[case][index], best.value)
            # A symmetric carriage has two equal peaks. The first counts, whatever the last digits say.
            if value > best.value * (1 - 1e-9 if centre < best.centre else 1 + 1e-9):
                best = Peak(value, centre, case)
        peaks.append(Peak(best.value * scale, best.centre * span.length, best.case))
    return Envelope(*peaks)


def _response(influence: _Influence, offsets: list[float], loads: Sequence[complex], weight: complex) -> _Response:
    """A function from the carriage's centre to the deflections, slopes and moments of a unit span."""
    # m0 to m3 are the loads' moments about the carriage's centre. What the loads to its left add to a bushing's
    # moment, slope and deflection does not change as the carriage moves.
    m0 = m1 = m2 = m3 = 0j
    passed = []
    for at, load in zip(offsets, loads, strict=True):
        levers = (m0 * at - m1, (m0 * at**2 + m2) / 2 - m1 * at, (m0 * at**3 - m3) / 6 + (m2 - m1 * at) * at / 2)
        passed.append((at, load, *levers))
        m0, m1, m2, m3 = m0 + load, m1 + load * at, m2 + load * at**2, m3 + load * at**3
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
    half_weight, sixth_weight, last_weight = weight / 2, weight / 6, weight / 24

    def response(centre: float) -> list[float]:
        shear = v0 + centre * (v1 + centre * (v2 + centre * v3))
        moment = n0 + centre * (n1 + centre * (n2 + centre * n3))
        slope = s0 + centre * (s1 + centre * (s2 + centre * s3))
        half_moment, half_shear, sixth_shear = moment * 0.5, shear * 0.5, shear / 6
        deflections, slopes, moments = [], [], []
        left, left_shear, left_moment, between = 0.0, shear, moment, 0.0
        for offset, load, lever1, lever2, lever3 in passed:
            x = centre + offset
            deflections.append(abs(x * (slope - x * (half_moment + x * (sixth_shear - last_weight * x))) + lever3))
            slopes.append(abs(slope - x * (moment + x * (half_shear - sixth_weight * x)) + lever2))
            if (sag := _sag(left_shear, left_moment, weight, x - left)) > between:
                between = sag
            left_moment = moment + x * (shear - half_weight * x) - lever1
            left, left_shear = x, left_shear - weight * (x - left) - load
            moments.append(abs(left_moment))
        rest = 1.0 - left
        far_end = abs(left_moment + rest * (left_shear - half_weight * rest))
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
    response: _Response, index: int, grid: list[float], samples: Sequence[float], to_beat: float
) -> tuple[float, float]:
    """Climb from a curve's highest sample by a parabola through its neighbours, and then by a much narrower one."""
    best = max(zip(samples, grid, strict=True))
    middle = min(max(grid.index(best[1]), 1), len(grid) - 2)
    step = (grid[-1] - grid[0]) / _GRID
    left, here, right = samples[middle - 1 : middle + 2]
    shift = _vertex(left, here, right)
    centre = grid[middle] + step * shift
    if not grid[0] - step / 2 < centre < grid[-1] + step / 2 or here + (right - left) * shift / 4 < _CLOSE * to_beat:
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
