import pytest

from tests.support.api import statuses


@pytest.mark.parametrize(
    ("part", "shaft", "microns"),
    [
        ("TK20", "SN20", (-1 + 7, 9 + 20, 9 + 20 + 25)),
        ("TK20", None, (-1, 9 + 13, 9 + 13 + 25)),
        ("TKA8WUU", "SN8h5x300", (0, 8 + 6, 8 + 6 + 18)),
        ("TK50-OP", "SN50f7", (-2 + 25, 13 + 50, 13 + 50 + 30)),
        ("TW16", "SNW16", (-12.7 + 7, 20, 20 + 25)),
        ("TWD16UU", "WSS16x36", (0, 25.4, 25.4 + 25)),
    ],
)
def test_clearance_spans_both_tolerance_bands(api, part, shaft, microns):
    answer = api.calculate("fit", part_number=part, shaft=shaft)
    names = ("min_clearance", "max_clearance_in_nominal_housing", "max_clearance")
    assert [answer[name] * 1000 for name in names] == pytest.approx(microns)


def test_the_recommended_tolerances_are_those_of_tables_d4_and_d5(api):
    metric = api.calculate("fit", part_number="TK40")
    assert metric["recommended_shaft_tolerance"] == {"tolerance": "h6", "diameter": 40, "upper": 0, "lower": -0.016}
    assert metric["recommended_housing_tolerance"] == {"tolerance": "H7", "diameter": 62, "upper": 0.03, "lower": 0}
    inch = api.calculate("fit", "inch", part_number="TW12")
    assert [round(inch["recommended_shaft_tolerance"][edge], 4) for edge in ("upper", "lower")] == [-0.0003, -0.0008]
    assert round(inch["recommended_housing_tolerance"]["upper"], 4) == 0.001


@pytest.mark.parametrize(
    ("part", "limit"), [("TK8", -3), ("TW6", -3), ("TW10", -4), ("TW16", -6), ("TK40", -10), ("TW32", -13)]
)
def test_a_target_may_go_down_to_the_fit_series_limit_and_between_bands_the_stricter_holds(api, part, limit):
    at, past = (
        api.calculate("fit", part_number=part, target_clearance=target / 1000) for target in (limit, limit - 0.5)
    )
    assert at["fit_series_limit"] == limit / 1000
    assert (statuses(at)["target_clearance"], statuses(past)["target_clearance"]) == ("pass", "fail")


def test_a_shaft_of_another_diameter_has_no_clearance(api):
    answer = api.calculate("fit", part_number="TW16", shaft="SN16")
    assert (answer["ok"], "min_clearance" in answer) == (False, False)


def test_a_class_that_is_not_tabled_is_refused_rather_than_guessed(api):
    assert api.refusal("fit", part_number="TK20", shaft="SN20k6") == "/shaft"


@pytest.mark.parametrize(
    ("diameter", "clearance", "found"),
    [
        (19.995, (0.004, 0.014), {"shaft_tolerance": "pass", "preload": "pass"}),
        (19.96, (0.039, 0.049), {"shaft_tolerance": "warning", "preload": "pass"}),
        (20.01, (-0.011, -0.001), {"shaft_tolerance": "warning", "preload": "warning"}),
        (20.05, (-0.051, -0.041), {"shaft_tolerance": "warning", "preload": "fail"}),
        (19.05, (None, None), {"shaft_fit": "fail"}),
    ],
)
def test_a_measured_shaft_stands_in_for_the_tolerance_band(api, diameter, clearance, found):
    answer = api.calculate("fit", part_number="TK20", shaft_diameter=diameter)
    assert (answer.get("min_clearance"), answer.get("max_clearance_in_nominal_housing")) == clearance
    assert statuses(answer) == found
