import itertools
import math
import random

import pytest

from service.catalog.compatibility import caveats
from tests.support.api import statuses
from tests.support.carriages import DOWN, G, random_carriage

LIGHT = {
    "shaft_spacing": 200,
    "bushing_spacing": 150,
    "masses": [{"mass": 10}],
    "stroke": 800,
    "speed": 12,
    "life_hours": 10000,
    "deflection_limit": 0.3,
}


def bill(design):
    return {line["part_number"]: line["quantity"] for line in design["bom"]}


def test_deflection_sizes_a_long_light_axis(api):
    answer = api.calculate("axis", **LIGHT)
    design = answer["recommended"]
    assert bill(design) == {"TKA30UU": 4, "SN30h6x1085": 2, "SH30A": 4}
    assert (design["span"], design["governing_check"]) == (800 + 150 + 79, "deflection")
    assert design["mass"] == pytest.approx(4 * 0.98 + 2 * 5.55 * 1.085 + 4 * 0.18)
    assert answer["rejected"][0]["unit"] == "TKA25UU"

    def at(x, centre):
        """Roark's formulas for point loads and a uniform load on a simply supported span."""
        span, total = 1029, 5.55e-3 * G * x * (1029**3 - 2 * 1029 * x**2 + x**3) / 24
        for place in (centre - 75, centre + 75):
            near, far = min(x, place), span - max(x, place)
            total += 2.5 * G * near * far * (span**2 - near**2 - far**2) / (6 * span)
        return total / (2.06e5 * math.pi * 30**4 / 64)

    worst = max(at(centre + 75, centre) for centre in range(115, 915))
    assert design["max_deflection"] == pytest.approx(worst, rel=2e-5)
    for point in answer["curve"]:
        assert point["deflection"] == pytest.approx(at(point["position"], design["worst_position"]), abs=1e-5)


@pytest.mark.parametrize(
    ("fields", "expected", "hardness"),
    [
        ({"corrosion_resistant": True}, {"TKA30UU-SK": 4, "SNS30h6x1085": 2, "SH30A": 4}, 0.72),
        ({"series": "inch"}, {"TWA20UU": 4, "SNW20x43.375": 2, "WH20A": 4}, 1),
        ({"end_condition": "fixed"}, {"TKA20UU": 4, "SN20h6x1044": 2, "SH20A": 4}, 1),
        ({"series": "inch", "support": "continuous"}, {"TWD8UU": 4, "WSS8x39": 2}, 1),
        (
            {"series": "inch", "support": "continuous", "corrosion_resistant": True},
            {"TWD8UU-SK": 4, "WSS8x39-SS": 2},
            0.56,
        ),
        ({"stroke": 10, "bushing_spacing": 60, "masses": [{"mass": 1}]}, {"TKA8UU": 4, "SN8h6x200": 2, "SH8A": 4}, 1),
    ],
)
def test_each_build_has_its_own_bill_and_hardness(api, fields, expected, hardness):
    answer = api.calculate("axis", **LIGHT | fields)
    assert bill(answer["recommended"]) == expected
    assert answer["coefficients"]["hardness"]["value"] == hardness
    assert ("max_deflection" in answer["recommended"]) == ("support" not in fields)


@pytest.mark.parametrize(
    ("fields", "code", "help_"),
    [
        ({"stroke": 3000}, "deflection", "support: continuous"),
        (
            {"masses": [{"mass": 900}], "deflection_limit": 50, "stroke": 200, "life_hours": 1e6},
            "life",
            "times the load that would pass",
        ),
        ({"speed": 200}, "speed", "Lower the speed"),
        ({"temperature": 90}, "temperature", "No size"),
        ({"shaft_spacing": 30}, "overlap", "shaft_spacing"),
        ({"slope_limit": 1e-5}, "slope", "times the limit"),
        ({"series": "inch", "support": "continuous", "stroke": 6000}, "shaft_length", "quote"),
    ],
)
def test_when_nothing_fits_it_says_what_stopped_the_closest_design(api, fields, code, help_):
    answer = api.calculate("axis", **LIGHT | fields)
    assert (answer["ok"], answer["candidates"], "recommended" in answer) == (False, [], False)
    assert statuses(answer)[code] == "fail"
    assert help_ in " ".join(answer["advice"])
    assert "shaft_spacing" in fields or answer["rejected"][0]["governing_check"] == code


@pytest.mark.parametrize(
    ("fields", "pointer"),
    [
        ({"support": "continuous"}, "/series"),
        ({"support": "continuous", "series": "inch", "end_condition": "fixed"}, "/end_condition"),
        ({"deflection_limit": None}, "/deflection_limit"),
        ({"shaft": "SN20"}, "/shaft"),
        ({"stroke": None}, "/stroke"),
        ({"stroke": 100_000}, "/stroke"),
    ],
)
def test_axis_refuses_by_field(api, fields, pointer):
    assert api.refusal("axis", **LIGHT | fields) == pointer


def test_contact_is_never_counted_twice_for_a_double_wide_unit(api):
    answer = api.calculate("axis", **LIGHT, bushings_in_contact=2)
    assert [design["unit"] for design in answer["candidates"]] == ["TKA30UU", "TKA40UU"]
    assert answer["coefficients"]["contact"]["value"] == 0.81


def random_axis(chance):
    carriage = random_carriage(chance)
    wishes = {
        "life_hours": 10 ** chance.uniform(2, 4),
        "deflection_limit": chance.uniform(0.3, 2),
        "series": chance.choice(["metric", "inch"]),
        "corrosion_resistant": chance.random() < 0.3,
    }
    if wishes["series"] == "inch" and chance.random() < 0.4:
        return carriage, wishes | {"support": "continuous"}
    return carriage, wishes | {"end_condition": chance.choice(["simple", "fixed"])}


def deflections_by_beam(api, design, carriage, ends, phase, centre):
    """At each bushing, from /beam in each plane."""
    shaft, span, count = design["bom"][1]["part_number"], design["span"], carriage["bushings_per_shaft"]
    weight = api.get(f"/v1/parts/{shaft}", units="metric")["mass_per_length"] * G / 1000
    supports = [{"position": end, "type": ends} for end in (0, span)]
    for bushings in (phase["bushings"][:count], phase["bushings"][count:]):
        planes = []
        for force, down in zip(("fy", "fz"), DOWN[carriage["orientation"]][1:], strict=True):
            loads = [{"type": "point", "magnitude": each[force], "position": centre + each["x"]} for each in bushings]
            loads.append({"type": "distributed", "magnitude": weight * down})
            curve = api.calculate("beam", shaft=shaft, length=span, supports=supports, loads=loads, curve_points=201)[
                "curve"
            ]
            nearest = [
                min(curve, key=lambda p, each=each: abs(p["position"] - centre - each["x"])) for each in bushings
            ]
            planes.append(
                [
                    p["deflection"] + p["slope"] * (centre + b["x"] - p["position"])
                    for p, b in zip(nearest, bushings, strict=True)
                ]
            )
        yield from map(math.hypot, *planes)


def test_a_recommended_design_is_orderable_and_passes_when_checked_again(api, registry):
    recommended = 0
    for seed in range(40):
        carriage, wishes = random_axis(random.Random(seed))
        answer = api.calculate("axis", **carriage, **wishes)
        ranks = [(design["shaft_diameter"], design["mass"]) for design in answer["candidates"]]
        assert ranks == sorted(ranks)
        for design in answer["candidates"]:
            parts = [registry.parse(line["part_number"]).part for line in design["bom"]]
            assert {part.status for part in parts} == {"orderable"}
            assert all(caveats(*pair) is not None for pair in itertools.combinations(parts, 2))
        if not answer["ok"]:
            continue
        recommended += 1
        design = answer["recommended"]
        again = api.calculate("carriage", part_number=design["unit"], shaft=design["bom"][1]["part_number"], **carriage)
        assert again["ok"]
        assert again["life_hours"] == design["life_hours"] >= wishes["life_hours"]
        if "end_condition" in wishes:
            worst = max(
                deflection
                for phase in again["phases"]
                for deflection in deflections_by_beam(
                    api, design, carriage, wishes["end_condition"], phase, design["worst_position"]
                )
            )
            assert worst == pytest.approx(design["max_deflection"], rel=2e-3)
            assert design["max_deflection"] <= wishes["deflection_limit"]
    assert recommended > 25


def diameter(api, **request):
    return api.calculate("axis", **request).get("recommended", {}).get("shaft_diameter", math.inf)


@pytest.mark.parametrize("seed", range(25))
def test_a_tighter_limit_or_a_heavier_centred_mass_never_gives_a_smaller_shaft(api, seed):
    carriage, wishes = random_axis(random.Random(seed))
    request = carriage | wishes
    series = [
        [request | {"deflection_limit": 3 / 3**step} for step in range(6)],
        [request | {"life_hours": 10 * 10**step} for step in range(6)],
        [request | {"masses": [{"mass": 3**step}], "forces": []} for step in range(7)],
    ]
    for requests in series:
        diameters = [diameter(api, **each) for each in requests]
        assert diameters == sorted(diameters)


def test_an_axis_is_the_same_in_both_unit_systems(api):
    inch = {name: LIGHT[name] / 25.4 for name in ("shaft_spacing", "bushing_spacing", "stroke", "deflection_limit")}
    inch |= {"masses": [{"mass": 10 / 0.45359237}], "speed": 12000 / 25.4, "life_hours": 10000}
    for series in ("metric", "inch"):
        first = api.calculate("axis", **LIGHT, series=series)["recommended"]
        second = api.calculate("axis", "inch", **inch, series=series)["recommended"]
        assert bill(first) == bill(second)
        for name in ("max_deflection", "worst_position"):
            assert second[name] * 25.4 == pytest.approx(first[name], rel=2e-5)
        assert first["worst_position"] < first["span"] / 2
