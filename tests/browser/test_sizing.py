import re

import pytest
from playwright.sync_api import expect

from tests.browser.configurator import AXIS_ROUTE

# 40 kg at rest, 25 mm to one side of shafts 200 mm apart: by the lever rule, 5/8 of 392.27 N is on the near shaft.
STATIC = (
    "/#axis?units=metric&stroke=400&cycles_per_minute=10&shaft_spacing=200&bushing_spacing=150"
    "&masses.0.mass=40&masses.0.y=25&life_hours=10000&deflection_limit=0.5"
)


def sent_by(app, action):
    with app.page.expect_response(AXIS_ROUTE) as caught:
        action()
    app.settle()
    return caught.value.request.post_data_json, caught.value.json()


def test_the_page_opens_on_a_worked_example_with_the_services_answer(visit):
    app = visit()
    app.settle()
    _, answer = sent_by(app, app.page.reload)
    best = answer["recommended"]
    expect(app.title).to_have_text(best["unit"])
    expect(app.title).to_be_in_viewport()
    ranked = [design["unit"] for design in answer["candidates"] + answer["rejected"]]
    expect(app.result.locator(".design summary > b")).to_have_text(ranked)
    for assumption in answer["assumptions"]:
        expect(app.result.get_by_text(assumption, exact=True)).to_be_visible()

    app.result.locator(".design summary").last.click()
    details = [re.compile(re.escape(check["detail"])) for check in answer["rejected"][-1]["checks"]]
    expect(app.result.locator(".design[open] li")).to_have_text(details)
    expect(app.result.locator(".design[open] button")).to_have_count(0)


def test_the_sketch_puts_each_load_on_its_own_bushing(visit):
    app = visit(STATIC)
    loads = app.result.locator(".bushing .value")
    expect(loads).to_have_text(["73.55 N", "73.55 N", "122.6 N", "122.6 N"])
    assert loads.last.bounding_box()["y"] < loads.first.bounding_box()["y"], "+y is drawn upward"


def test_added_loads_count_and_removed_ones_do_not(visit):
    app = visit(STATIC)
    app.button("Add a force").click()
    app.button("Add a mass").click()
    app.enter({"Force 1 Fz": "-400", "Mass 2": "20"})
    app.button("Remove mass 1").click()
    # (20 kg × 9.80665 + 400 N) / 4
    expect(app.result.locator(".bushing .value")).to_have_text(["149 N"] * 4)


def test_the_bill_downloads_as_it_is_shown(visit):
    app = visit()
    app.settle()
    shown = [(row[0], row[2]) for row in app.rows(f"Bill for {app.title.inner_text()}")]
    assert [quantity for _, quantity in shown] == ["4", "2", "4"]
    assert [(row["Part number"], row["Quantity"]) for row in app.download_csv()] == shown


def test_the_plot_shows_a_shaft_passing_the_limit_between_its_bushings(visit):
    app = visit(STATIC.replace("stroke=400", "stroke=100").replace("bushing_spacing=150", "bushing_spacing=900"))
    expect(app.result).to_contain_text("which is over it")
    expect(app.result.get_by_text("Recommended", exact=True)).to_be_visible()
    lowest = "line => line.getBBox().y + line.getBBox().height"
    limit, curve = (app.result.locator(line).evaluate(lowest) for line in (".limit", ".curve"))
    markers = app.result.locator(".marker").evaluate_all("dots => dots.map(dot => dot.cy.baseVal.value)")
    assert len(markers) == 2
    assert max(markers) <= limit < curve


def test_when_nothing_fits_there_is_advice_and_nothing_to_order(visit):
    app = visit(STATIC.replace("deflection_limit=0.5", "deflection_limit=0.0001"))
    expect(app.title).to_have_text("No design fits")
    expect(app.result).to_contain_text("Try a shorter stroke")
    expect(app.result.get_by_role("button")).to_have_count(0)


def test_a_stainless_shaft_shows_its_warning_and_estimate_at_the_top(visit):
    app = visit(STATIC + "&corrosion_resistant=true")
    expect(app.result.locator(".headline")).to_contain_text("56 HRC")
    expect(app.result.locator(".headline")).to_contain_text("estimates, not NB’s figures: hardness factor")


def test_rails_drop_the_fields_that_do_not_apply(visit):
    app = visit()
    app.enter({"Support": "On rails"})
    expect(app.field("Part series")).to_have_accessible_description(re.compile("No metric unit runs on a rail"))
    app.enter({"Part series": "Inch parts"})
    expect(app.result).to_contain_text("WSS")
    expect(app.field("Shaft ends")).to_be_hidden()


def test_the_unit_switch_converts_every_quantity_and_keeps_the_question(visit):
    extras = "&peak_speed=15&acceleration=2.54&temperature=80&allowable_stress=100&forces.0.fz=-100&life_distance=254"
    app = visit(STATIC.replace("&life_hours=10000", extras))
    app.settle()
    before, metric = sent_by(app, app.button("Show result").click)
    _, inch = sent_by(app, lambda: app.switch_to("Inch"))
    # Conversions from NIST SP 811.
    converted = {
        "Stroke": "15.748",
        "Mass 1": "88.185",
        "Force 1 Fz": "-22.481",
        "Peak speed": "590.55",
        "Acceleration": "100",
        "Temperature": "176",
        "Allowable stress": "14504",
        "Travel, in place of life": "10000000",
        "Cycles, out and back": "10",
    }
    assert {label: app.field(label).input_value() for label in converted} == converted
    expect(app.field("Stroke")).to_have_accessible_description("in")
    for same in ("unit", "life_hours", "static_safety"):
        assert inch["recommended"][same] == metric["recommended"][same]
    assert inch["recommended"]["bom"][1]["part_number"] == metric["recommended"]["bom"][1]["part_number"]

    for system in ("Metric", "Inch"):
        app.switch_to(system)
    assert sent_by(app, lambda: app.switch_to("Metric"))[0] == before


def test_a_shared_link_asks_exactly_the_same_question(visit):
    app = visit()
    app.switch_to("Inch")
    app.button("Add a force").click()
    app.view.get_by_text("More conditions").click()
    app.enter({"Stroke": "12", "Orientation": "On a wall", "Force 1 Fy": "5", "Drive at z": "1", "Peak speed": "900"})
    question = sent_by(app, app.button("Show result").click)[0]
    assert (question["stroke"], question["drive"], question["series"]) == (12, {"z": 1}, "metric")

    other = visit(app.page.url)
    other.settle()
    assert sent_by(other, other.button("Show result").click)[0] == question
    expect(other.field("Drive at z")).to_be_visible()
    other.switch_to("Metric")
    expect(other.field("Stroke")).to_have_value("304.8")
    expect(other.field("Shaft spacing")).to_have_value("200")


def test_a_links_unknown_choice_is_refused_rather_than_replaced(visit):
    app = visit(STATIC + "&orientation=sideways")
    expect(app.field("Orientation")).to_have_attribute("aria-invalid", "true")


def test_errors_stand_beside_their_fields_and_the_old_result_goes(visit):
    app = visit()
    app.settle()
    app.enter({"Stroke": "", "Mass 1": "-1"})
    expect(app.field("Stroke")).to_have_accessible_description(re.compile("Required"))
    expect(app.field("Mass 1")).to_have_accessible_description(re.compile("Must be from"))
    expect(app.result.get_by_role("heading")).to_have_text(["No result"])
    app.result.get_by_role("button", name="Mass 1").click()
    expect(app.field("Mass 1")).to_be_focused()

    app.enter({"Stroke": "300", "Mass 1": "10"})
    expect(app.status).to_contain_text("Recommended")
    expect(app.view.locator("[aria-invalid], .field-error:visible")).to_have_count(0)


def test_text_that_is_not_plainly_a_number_is_refused(visit):
    app = visit()
    texts = {"Stroke": "1,500", "Mass 1 x": "1e999", "Mass 1 y": "0x10", "Mass 1 z": "1_000", "Life": "20 000"}
    app.enter(texts)
    app.switch_to("Inch")
    for label, text in texts.items():
        expect(app.field(label)).to_have_value(text)
        expect(app.field(label)).to_have_accessible_description(re.compile("Must be a number"))


def test_a_slow_answer_never_replaces_a_newer_one(visit):
    app = visit(STATIC)
    app.settle()
    app.hold(AXIS_ROUTE)
    with app.page.expect_request(AXIS_ROUTE) as slow:
        app.field("Mass 1").fill("80")
    expect(app.result.locator("> :not([inert])")).to_have_count(0)
    with app.page.expect_event("requestfailed", lambda request: request == slow.value):
        app.field("Mass 1").fill("4")
    expect(app.result.locator(".bushing .value").first).to_have_text("7.355 N")


@pytest.mark.parametrize(
    ("fail", "message"),
    [
        (lambda route: route.abort(), "could not be reached"),
        (lambda route: route.fulfill(status=502, body="<h1>Bad Gateway</h1>"), "status 502"),
    ],
    ids=["no connection", "a proxy's error page"],
)
def test_an_outage_is_reported_and_can_be_retried(visit, fail, message):
    app = visit()
    app.settle()
    app.page.route(AXIS_ROUTE, fail, times=1)
    app.enter({"Stroke": "300"})
    expect(app.result).to_contain_text(message)
    expect(app.result.get_by_role("heading")).to_have_text(["No result"])
    app.button("Try again").click()
    expect(app.status).to_contain_text("Recommended")
