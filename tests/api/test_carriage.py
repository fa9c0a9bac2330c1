import random

import pytest

from tests.support.api import statuses
from tests.support.carriages import DOWN, G, random_carriage

TABLE = {"part_number": "TKA20UU", "shaft_spacing": 200, "bushing_spacing": 150}


def loads(answer, name="max_load"):
    return {(bushing["x"], bushing["y"]): bushing.get(name, 0) for bushing in answer["bushings"]}


def test_an_offset_mass_loads_the_bushings_by_the_lever_rule(api):
    answer = api.calculate("carriage", **TABLE, masses=[{"mass": 40, "x": 30, "y": 20, "z": 60}])
    expected = {(x, y): 40 * G * (1 / 4 + 30 / (4 * x) + 20 / (4 * y)) for x in (-75, 75) for y in (-100, 100)}
    assert loads(answer) == pytest.approx(expected, rel=1e-5)
    assert answer["life_distance"] == pytest.approx(50 * (2090 / expected[75, 100]) ** 3, rel=1e-5)


def test_a_trapezoidal_cycle_worked_by_hand(api):
    motion = {"stroke": 1000, "peak_speed": 60, "acceleration": 5, "deceleration": 2.5}
    answer = api.calculate("carriage", **TABLE, masses=[{"mass": 40, "z": 90}], **motion)
    assert [phase["distance"] for phase in answer["phases"]] == [100, 700, 200] * 2
    rest, swing = 10 * G, 40 * 90 / 300
    cubes = 1400 * rest**3 + sum(
        100 * (rest + s * 5 * swing) ** 3 + 200 * (rest + s * 2.5 * swing) ** 3 for s in (-1, 1)
    )
    assert list(loads(answer, "mean_load").values()) == pytest.approx([(cubes / 2000) ** (1 / 3)] * 4, rel=1e-5)
    assert answer["mean_speed"] == pytest.approx(60 / 1.3, rel=1e-5)
    assert answer["drive_force"] == 200
    assert answer["static_safety"] == pytest.approx(2630 / (rest + 5 * swing), rel=1e-5)


def test_a_short_stroke_gives_a_triangular_profile_and_dwell_lengthens_life(api):
    fields = {**TABLE, "masses": [{"mass": 40}], "stroke": 100, "peak_speed": 60, "acceleration": 2.5}
    answer = api.calculate("carriage", **fields)
    assert [phase["distance"] for phase in answer["phases"]] == [50, 0, 50] * 2
    assert answer["mean_speed"] == 15
    resting = api.calculate("carriage", **fields, cycles_per_minute=25)
    assert resting["life_hours"] == pytest.approx(3 * answer["life_hours"], rel=1e-5)
    assert api.refusal("carriage", **fields, cycles_per_minute=76) == "/cycles_per_minute"


@pytest.mark.parametrize(("orientation", "factor"), [("horizontal", 1), ("inverted", 0.6), ("wall", 0.6)])
def test_open_units_are_derated_unless_pressed_onto_the_rail(api, orientation, factor):
    fields = {"part_number": "TWD16UU", "shaft_spacing": 8, "bushing_spacing": 6, "masses": [{"mass": 400}]}
    answer = api.calculate("carriage", "inch", orientation=orientation, **fields)
    assert answer["life_distance"] == pytest.approx(2e6 * (8.5 * factor) ** 3, rel=1e-5)
    assert answer["coefficients"]["direction"] == {"value": factor, "origin": "catalog" if factor == 1 else "estimate"}


def test_an_unloaded_bushing_has_no_life_figure(api):
    over_one_shaft = api.calculate("carriage", **TABLE, masses=[{"mass": 40, "y": 100}])
    assert ["life_distance" in bushing for bushing in over_one_shaft["bushings"]] == [False, False, True, True]
    on_the_drive = api.calculate(
        "carriage", **TABLE, orientation="vertical", masses=[{"mass": 1, "z": 7}], drive={"z": 7}
    )
    assert ("life_distance" in on_the_drive, on_the_drive["ok"], on_the_drive["drive_force"]) == (False, True, G)


@pytest.mark.parametrize(
    ("fields", "status"),
    [
        ({"bushing_spacing": 53}, "fail"),
        ({"bushing_spacing": 54}, "warning"),
        ({"bushings_per_shaft": 4}, "fail"),
        ({"shaft_spacing": 59}, "fail"),
    ],
)
def test_units_may_not_overlap(api, fields, status):
    assert statuses(api.calculate("carriage", **TABLE | fields, masses=[{"mass": 1}]))["overlap"] == status


@pytest.mark.parametrize(
    ("fields", "pointer"),
    [
        ({"masses": []}, "/masses"),
        ({"masses": [{"mass": 1}] * 101}, "/masses"),
        ({"masses": [{"mass": 1, "w": 2}]}, "/masses/0/w"),
        ({"acceleration": 2, "stroke": 100}, "/peak_speed"),
        ({"deceleration": 2}, "/acceleration"),
        ({"bushings_per_shaft": 1}, "/bushings_per_shaft"),
    ],
)
def test_carriage_refuses_by_field(api, fields, pointer):
    assert api.refusal("carriage", **{**TABLE, "masses": [{"mass": 1}]} | fields) == pointer


def resultant(forces):
    """Of (fx, fy, fz, x, y, z) tuples: the three forces, and the three moments about the origin."""
    parts = [(fx, fy, fz, y * fz - z * fy, z * fx - x * fz, x * fy - y * fx) for fx, fy, fz, x, y, z in forces]
    return [sum(column) for column in zip(*parts, strict=True)]


@pytest.mark.parametrize("seed", range(60))
def test_the_bushing_loads_and_the_drive_balance_what_is_applied(api, seed):
    request = random_carriage(random.Random(seed))
    gx, gy, gz = (G * part for part in DOWN[request["orientation"]])
    for phase in api.calculate("carriage", part_number="TKA30UU", **request)["phases"]:
        applied = [tuple(force[name] for name in ("fx", "fy", "fz", "x", "y", "z")) for force in request["forces"]]
        for each in request["masses"]:
            m = each["mass"]
            applied.append((m * (gx - phase["acceleration"]), m * gy, m * gz, each["x"], each["y"], each["z"]))
        applied.append((phase["drive_force"], 0, 0, 0, request["drive"]["y"], request["drive"]["z"]))
        carried = resultant((0, each["fy"], each["fz"], each["x"], each["y"], 0) for each in phase["bushings"])
        assert carried[:3] == pytest.approx(resultant(applied)[:3], abs=0.02)
        assert carried[3:] == pytest.approx(resultant(applied)[3:], abs=5)


@pytest.mark.parametrize("seed", range(60))
def test_mirroring_the_input_mirrors_the_result(api, seed):
    request = random_carriage(random.Random(seed))
    axis = {"wall": "x", "vertical": "y"}.get(request["orientation"], "xy"[seed % 2])

    def flip(point):
        return {name: -value if name in (axis, f"f{axis}") else value for name, value in point.items()}

    mirrored = request | {name: list(map(flip, request[name])) for name in ("masses", "forces")}
    mirrored["drive"] = flip(request["drive"])
    first, second = (api.calculate("carriage", part_number="TKE30UU", **each) for each in (request, mirrored))
    for name in ("mean_load", "max_load", "life_distance"):
        assert loads({"bushings": map(flip, second["bushings"])}, name) == pytest.approx(loads(first, name), rel=2e-5)
