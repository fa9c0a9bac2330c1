import random

import pytest

from tests.support.api import statuses

LBF, INCH = 4.4482216152605, 25.4


def test_nbs_life_example(api):
    answer = api.calculate("life", "inch", part_number="TW16", load=150, stroke=8, cycles_per_minute=35)
    assert float(f"{answer['life_distance']:.3g}") == 3.64e8
    assert round(answer["life_hours"], -2) == 10_800
    assert answer["low_life_hours"] == pytest.approx(answer["life_hours"] / 1.5**3, rel=1e-5)
    assert (answer["rating_basis"], answer["ok"]) == ("2_million_in", True)


def test_nbs_selection_example(api):
    answer = api.calculate("selection", "inch", total_load=150, bushings=4, life_hours=15000, stroke=36, speed=1200)
    assert (round(answer["required_dynamic_load_rating"]), answer["required_life_distance"]) == (458, 1.08e9)
    assert answer["recommended"]["part_number"] == "TW12"
    assert answer["rejected"][0]["part_number"] == "TW10"
    assert "15000 h is required" in answer["rejected"][0]["reason"]


@pytest.mark.parametrize(
    ("conditions", "name", "value", "origin"),
    [
        ({"speed": 15}, "load", 1, "catalog"),
        ({"speed": 15.1}, "load", 1.5, "catalog"),
        ({"speed": 10, "peak_speed": 61}, "load", 2, "catalog"),
        ({"speed": 91}, "load", 3.5, "catalog"),
        ({"shock": "light"}, "load", 1.5, "catalog"),
        ({"shock": "heavy", "speed": 5}, "load", 2, "catalog"),
        ({"load_coefficient": 1.2, "speed": 100}, "load", 1.2, "given"),
        ({"shaft_hardness": 62}, "hardness", 1, "catalog"),
        ({"shaft_hardness": 45}, "hardness", 0.385, "estimate"),
        ({"shaft": "SNS20"}, "hardness", 0.72, "estimate"),
        ({"shaft": "SFS20x500"}, "hardness", 0.56, "estimate"),
        ({"hardness_coefficient": 0.1}, "hardness", 0.1, "given"),
        ({"temperature": 100}, "temperature", 1, "catalog"),
        ({"temperature": 137.5}, "temperature", 0.885, "estimate"),
        ({"bushings_in_contact": 2}, "contact", 0.81, "estimate"),
        ({"bushings_in_contact": 9}, "contact", 0.6, "estimate"),
        ({"load_direction": "between_circuits"}, "direction", 1.28, "catalog"),
        ({"direction_coefficient": 0.5}, "direction", 0.5, "given"),
        ({"reliability": 99}, "reliability", 0.21, "estimate"),
        ({"reliability_coefficient": 0.25}, "reliability", 0.25, "given"),
    ],
)
def test_each_coefficient_has_its_tabled_value_and_enters_the_equation(api, conditions, name, value, origin):
    answer = api.calculate("life", part_number="TK20", load=209, **conditions)
    assert answer["coefficients"][name] == {"value": value, "origin": origin}
    on_life = {"load": value**-3, "reliability": value}.get(name, value**3)
    on_safety = 1 if name in ("load", "reliability") else value
    assert answer["life_distance"] == pytest.approx(10**3 * 50 * on_life, rel=1e-5)
    assert answer["static_safety"] == pytest.approx(2630 / 209 * on_safety, rel=1e-5)


@pytest.mark.parametrize(
    ("part", "direction", "value"),
    [
        ("TK8", "between_circuits", 1.414),
        ("TKA16WUU", "between_circuits", 1.463),
        ("TW8-OP", "lift_off", 0.44),
        ("TKE16UU", "lift_off", 0.44),
        ("TWD16UU", "lift_off", 0.6),
    ],
)
def test_the_direction_factor_goes_by_the_ball_circuits(api, part, direction, value):
    answer = api.calculate("life", part_number=part, load=50, load_direction=direction)
    assert answer["coefficients"]["direction"]["value"] == value


def test_steps_combine_as_the_cube_mean_and_safety_takes_the_peak(api):
    steps = [{"load": 100, "distance": 700}, {"load": 0, "distance": 100}, {"load": 400, "distance": 200}]
    answer = api.calculate("life", dynamic_load_rating=1000, static_load_rating=1200, load_steps=steps)
    cube = 0.7 * 100**3 + 0.2 * 400**3
    assert answer["equivalent_load"] == pytest.approx(cube ** (1 / 3), rel=1e-5)
    assert answer["life_distance"] == pytest.approx(50 * 1000**3 / cube, rel=1e-5)
    assert answer["static_safety"] == 3


def test_given_ratings_may_be_for_100_km_and_have_no_safety_without_a_static_rating(api):
    answer = api.calculate("life", dynamic_load_rating=1000, load=500, rating_basis="100_km")
    assert answer["life_distance"] == 800
    assert answer.keys().isdisjoint({"static_safety", "life_hours", "part_number"})


@pytest.mark.parametrize(
    ("conditions", "code", "status"),
    [
        ({"load": 1315}, "static_safety", "pass"),
        ({"load": 1316}, "static_safety", "fail"),
        ({"min_static_safety": 30}, "static_safety", "fail"),
        ({"load": 1046}, "load_ratio", "warning"),
        ({"speed": 180}, "speed", "pass"),
        ({"speed": 20, "peak_speed": 181}, "speed", "fail"),
        ({"temperature": 80}, "temperature", "pass"),
        ({"temperature": 81}, "temperature", "fail"),
        ({"temperature": -21}, "temperature", "fail"),
        ({"stroke": 90}, "short_stroke", "warning"),
        ({"stroke": 91}, "short_stroke", "pass"),
        ({"shaft": "SNW20"}, "shaft_fit", "fail"),
        ({"shaft": "SNB20"}, "shaft_fit", "warning"),
        ({"part_number": "TW16", "shaft": "WSS16x36"}, "shaft_fit", "fail"),
        ({"shaft_hardness": 65}, "shaft_hardness", "warning"),
        ({"shaft": "SNS100x5000"}, "partly_hardened", "warning"),
    ],
)
def test_each_check_turns_at_its_limit(api, conditions, code, status):
    answer = api.calculate("life", **{"part_number": "TK20", "load": 100} | conditions)
    assert statuses(answer)[code] == status
    assert answer["ok"] == ("fail" not in statuses(answer).values())


@pytest.mark.parametrize(
    ("fields", "pointer"),
    [
        ({"load": 0}, "/load"),
        ({"load": None}, "/load"),
        ({"load": None, "load_steps": [{"load": 0, "distance": 1}]}, "/load_steps"),
        ({"part_number": "SN20"}, "/part_number"),
        ({"part_number": "TK21"}, "/part_number"),
        ({"dynamic_load_rating": 5}, "/dynamic_load_rating"),
        ({"static_load_rating": 5}, "/static_load_rating"),
        ({"cycles_per_minute": 5}, "/stroke"),
        ({"stroke": 100, "speed": 5, "cycles_per_minute": 5}, "/cycles_per_minute"),
        ({"speed": 30, "peak_speed": 20}, "/peak_speed"),
        ({"shock": "none", "load_coefficient": 2}, "/load_coefficient"),
        ({"shaft": "TK20"}, "/shaft"),
        ({"shaft_hardness": 39}, "/shaft_hardness"),
        ({"temperature": 201}, "/temperature"),
        ({"load_direction": "lift_off"}, "/load_direction"),
        ({"part_number": "TK20-OP", "load_direction": "between_circuits"}, "/load_direction"),
        ({"part_number": "TKA20WUU", "bushings_in_contact": 2}, "/bushings_in_contact"),
        ({"rating_basis": "100_km"}, "/rating_basis"),
        ({"part_number": None, "dynamic_load_rating": 900, "min_static_safety": 3}, "/static_load_rating"),
    ],
)
def test_what_contradicts_or_does_not_apply_is_refused_by_field(api, fields, pointer):
    response = api.send(
        "POST", "/v1/calculations/life", json={"units": "metric", "part_number": "TK20", "load": 9} | fields
    )
    assert response.status_code == 422
    assert response.json["errors"][0]["pointer"] == pointer or pointer[1:] in response.json["errors"][0]["detail"]


def test_life_is_the_same_in_both_unit_systems_for_every_bushing_and_unit(api, registry):
    chance = random.Random(1)
    for part in registry.printed_parts:
        if part.row.dynamic_load_rating:
            load, stroke, celsius = chance.uniform(5, 3000), chance.uniform(20, 2000), chance.uniform(-30, 190)
            shared = {"part_number": part.number, "cycles_per_minute": chance.uniform(1, 60)}
            metric = api.calculate("life", load=load, stroke=stroke, temperature=celsius, **shared)
            inch = api.calculate(
                "life", "inch", load=load / LBF, stroke=stroke / INCH, temperature=celsius * 1.8 + 32, **shared
            )
            assert inch["life_distance"] * INCH / 1e6 == pytest.approx(metric["life_distance"], rel=2e-5)
            assert inch["life_hours"] == pytest.approx(metric["life_hours"], rel=2e-5)
            assert statuses(inch) == statuses(metric)


@pytest.mark.parametrize("seed", range(60))
def test_the_selected_part_passes_and_no_smaller_one_does(api, seed):
    chance = random.Random(seed)
    traits = {
        "kind": chance.choice(["bushing", "unit"]),
        "series": chance.choice(["metric", "inch"]),
        "open": seed % 3 == 0,
    }
    conditions = {"speed": chance.uniform(1, 170), "shaft_hardness": chance.choice([60, 56])}
    load, hours = 10 ** chance.uniform(1, 3.7), 10 ** chance.uniform(0, 4.5)
    answer = api.calculate("selection", total_load=2 * load, bushings=2, life_hours=hours, **traits, **conditions)

    parts = api.get("/v1/parts", units="metric", **traits | {"open": str(traits["open"])})["items"]
    passing = []
    for part in sorted(parts, key=lambda part: (part["shaft_diameter"], part["mass"], part.get("adjustable"))):
        life = api.calculate("life", part_number=part["part_number"], load=load, **conditions)
        if life["ok"] and life["life_hours"] >= hours and (part["open"] or not part.get("adjustable")):
            passing.append(part["part_number"])
    assert [candidate["part_number"] for candidate in answer["candidates"]] == passing
    assert answer["ok"] == bool(passing)
    assert answer.get("recommended", {}).get("part_number") == next(iter(passing), None)
    assert all(miss["reason"] for miss in answer["rejected"])

    inch_conditions = conditions | {"speed": conditions["speed"] * 1000 / INCH}
    inch = api.calculate("selection", "inch", total_load=load / LBF, life_hours=hours, **traits, **inch_conditions)
    assert [candidate["part_number"] for candidate in inch["candidates"]] == passing


@pytest.mark.parametrize(
    ("wishes", "number"),
    [
        ({"series": "inch"}, "TW3"),
        ({"series": "inch", "sealed": True, "corrosion_resistant": True}, "TW4UU-SK"),
        ({"series": "inch", "kind": "unit", "adjustable": True}, "TWJ4UU"),
        ({"series": "inch", "kind": "unit", "open": True}, "TWD8UU"),
        ({"kind": "unit", "open": True}, "TKE12UU"),
        ({"kind": "unit", "open": True, "adjustable": True}, "TKD12UU"),
        ({"families": ["twa-w"]}, "TWA4WUU"),
        ({"shaft": "SNW16"}, "TW16"),
        ({"max_shaft_diameter": 7}, None),
        ({"adjustable": True}, None),
    ],
)
def test_selection_honours_each_wish(api, wishes, number):
    answer = api.calculate("selection", total_load=10, life_distance=100, **wishes)
    assert (answer.get("recommended", {}).get("part_number"), answer["ok"]) == (number, number is not None)


def test_selection_refuses_what_it_cannot_honour(api):
    assert api.refusal("selection", total_load=10, life_hours=100) == "/life_hours"
    assert api.refusal("selection", total_load=10, life_distance=9, families=["TK", "SN"]) == "/families/1"
    assert api.refusal("selection", total_load=10, life_distance=9, families=["TK"], open=True) == "/families"


@pytest.mark.parametrize(("required", "status"), [({"life_hours": 10800}, "pass"), ({"life_hours": 10900}, "fail")])
def test_a_required_life_is_checked_against_nbs_worked_example(api, required, status):
    answer = api.calculate("life", "inch", part_number="TW16", load=150, stroke=8, cycles_per_minute=35, **required)
    assert (statuses(answer)["life"], answer["ok"]) == (status, status == "pass")


def test_a_corrosion_resistant_selection_gives_the_life_on_a_stainless_shaft(api):
    request = {"total_load": 500, "life_distance": 1000, "corrosion_resistant": True}
    answer = api.calculate("selection", **request)
    (warning,) = [check for check in answer["checks"] if check["code"] == "shaft_hardness"]
    on_stainless = api.calculate("life", part_number=answer["recommended"]["part_number"], load=500, shaft="SNS20")
    assert warning["status"] == "warning"
    assert f"{on_stainless['life_distance']:.5g} km" in warning["detail"]
    assert "shaft_hardness" not in statuses(api.calculate("selection", **request, hardness_coefficient=1))
