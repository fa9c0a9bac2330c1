import math
import random

import pytest

from service.engineering.beam import Load, Support, solve
from service.engineering.travel import Span, at_midstroke, envelope


@pytest.mark.parametrize("seed", range(120))
def test_the_envelope_is_what_the_solver_finds_by_moving_the_carriage_in_small_steps(seed):
    chance = random.Random(seed)
    count, spacing, stroke = chance.randint(2, 4), chance.uniform(40, 900), 10 ** chance.uniform(1, 3.5)
    span, fixed = stroke + spacing + chance.uniform(30, 150), chance.random() < 0.5
    offsets = [spacing * (index / (count - 1) - 0.5) for index in range(count)]
    loads = [complex(chance.uniform(-300, 300) * (seed % 2), chance.uniform(-400, 200)) for _ in offsets]
    weight = chance.choice([0j, -0.05j, -0.05 + 0j, -0.5j])
    supports = [Support(0, fixed), Support(span, fixed)]

    deflection = slope = moment = 0.0
    for step in range(81):
        places = [span / 2 + stroke * (step / 80 - 0.5) + offset for offset in offsets]
        y, z = (
            solve(
                span,
                1e9,
                supports,
                [Load("point", getattr(load, plane), place) for load, place in zip(loads, places, strict=True)]
                + [Load("distributed", getattr(weight, plane), 0, span)],
            )
            for plane in ("real", "imag")
        )
        for place in places:
            deflection = max(deflection, math.hypot(y.at(place).deflection, z.at(place).deflection))
            slope = max(slope, math.hypot(y.at(place).slope, z.at(place).slope))
        for place in places + [span * index / 40 for index in range(41)]:
            moment = max(moment, math.hypot(y.at(place).moment, z.at(place).moment))

    shaft, lighter = Span(span, 1e9, fixed, weight, offsets), [0.99 * load for load in loads]
    found = envelope(shaft, stroke, [loads])
    for peak, least, either in zip(
        found, at_midstroke(shaft, [loads]), envelope(shaft, stroke, [lighter, loads]), strict=True
    ):
        assert least.value <= peak.value * (1 + 1e-12)
        assert either.value >= peak.value * (1 - 1e-12)
    for peak, stepped in zip(found, (deflection, slope, moment), strict=True):
        assert stepped * (1 - 1e-5) <= peak.value <= stepped * 1.002
