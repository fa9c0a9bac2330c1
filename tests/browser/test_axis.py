"""Sizing an axis and checking one."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.configurator import MARKUP, STATIC, number_in


def test_the_page_opens_on_a_worked_example_with_the_services_answer(visit):
    app = visit()
    _, answer = app.sent_by(app.page.reload)
    expect(app.title).to_have_text(answer["recommended"]["unit"])
    expect(app.title).to_be_in_viewport()
    assert app.figure("Rated life") == pytest.approx(answer["design"]["life_hours"], rel=5e-4)
    assert [row[0] for row in app.rows("Designs")] == [
        each["unit"] for each in answer["candidates"] + answer["rejected"]
    ]
    expect(app.result.locator(".checks li")).to_have_count(len(answer["checks"]))
    expect(app.result).to_contain_text(answer["assumptions"][-1])
    assert "_" not in app.result.inner_text()

    app.enter({"Stroke": "3000"})
    expect(app.view.locator("[aria-invalid]")).to_have_count(0)
    expect(app.fact("Rated life")).to_be_visible()


def test_any_design_of_the_ranking_opens_with_its_own_figures_and_has_its_own_link(visit):
    app = visit()
    _, answer = app.question()
    for design in (answer["candidates"][1], answer["rejected"][-1]):
        app.press(f"Open {design['unit']}")
        expect(app.title).to_have_text(design["unit"])
        expect(app.title).to_be_in_viewport()
        assert app.figure("Rated life") == pytest.approx(design["life_hours"], rel=5e-4)
        assert app.rows(f"Bill for {design['unit']}")[1][0] == design["shaft"]
    expect(app.status).to_contain_text("Fails")
    expect(app.button("Download CSV")).to_have_count(0)
    assert app.download("Download STEP").suggested_filename.endswith("-FAILS-CHECKS.step")

    app.page.reload()
    expect(app.title).to_have_text(design["unit"])
    app.page.go_back()
    expect(app.title).to_have_text(answer["candidates"][1]["unit"])
    app.enter({"Mass 1": "59"})
    expect(app.status).to_contain_text("Recommended")


def test_a_design_too_long_for_the_given_span_is_not_opened_on_a_longer_one(visit):
    # The stroke and the spacing take 550 mm, and a TKA40UU is 91 mm long.
    app = visit(STATIC.replace("mass=40", "mass=100") + "&span=620")
    app.press("Open TKA40UU")
    expect(app.result.locator("> .notice")).to_contain_text(re.compile("TKA40UU cannot be opened.*641"))
    expect(app.title).to_have_text("No design fits")


def test_an_axis_that_one_owns_is_checked_with_its_layout_and_points(visit):
    app = visit(STATIC)
    app.choose("Check my parts")
    expect(app.result).to_contain_text("Name the bushing or unit")
    app.button("Add a point").click()
    app.enter(
        {
            "Bushing or unit": "tk20uu",
            "Shaft": "SN20",
            "Free span": "700",
            "On the shaft at +y": "1",
            "Life": "",
            "Deflection limit": "",
            "Displacement limit": "0.1",
            "Point 1 name": MARKUP,
            "Point 1 z": "100",
        }
    )
    expect(app.title).to_have_text("TK20UU")
    expect(app.result.locator(".headline .notice.fail")).to_contain_text("Displacement")
    # The lever rule still holds: the lone bushing takes 5/8 of the weight, and the pair shares the rest.
    assert [number_in(row[1]) for row in app.rows("Bushings")] == pytest.approx([73.55, 73.55, 245.2], rel=0.03)
    assert [row[0] for row in app.rows("Points")] == [MARKUP]
    expect(app.page.locator("main img, #injected")).to_have_count(0)

    app.enter({"Bushing or unit": "TKA20WUU", "Units per shaft": "1, double-wide", "On the shaft at +y": "As many"})
    expect(app.field("Bushing spacing")).to_be_hidden()
    assert [row[0] for row in app.rows("Bushings")] == ["0, −100", "0, 100"]


def test_advice_is_in_plain_words_says_each_thing_once_and_gives_what_it_promised(visit):
    app = visit(STATIC.replace("stroke=400", "stroke=1800").replace("deflection_limit=0.5", "deflection_limit=0.2"))
    _, answer = app.question()
    expect(app.title).to_have_text("No design fits")
    expect(app.button("Download CSV")).to_have_count(0)
    openings = [text.split()[0] for text in app.result.locator(".advice b").all_inner_texts()]
    assert len(set(openings)) == len(openings) > 1
    assert "_" not in app.result.inner_text()

    promised = answer["trials"][0]
    assert promised["ok"]
    app.result.get_by_role("button", name=re.compile("^Apply")).first.click()
    expect(app.title).to_have_text(promised["design"]["unit"])
    assert app.figure("Rated life") == pytest.approx(promised["design"]["life_hours"], rel=5e-4)


def test_the_parts_follow_the_units_and_rails_work_in_both(visit):
    app = visit()
    app.enter({"Support": "On rails"})
    expect(app.title).to_have_text(re.compile(r"TK\d+UU-OP"))
    expect(app.field("Shaft ends")).to_be_hidden()
    app.choose("Inch")
    expect(app.title).to_have_text(re.compile("^TWD"))


def test_a_life_past_any_machines_is_not_given_as_a_figure(visit):
    app = visit(STATIC.replace("mass=40&masses.0.y=25", "mass=0.001") + "&support=continuous")
    expect(app.fact("Rated life")).to_contain_text("over 1,000,000 h")
    assert not re.search(r"\de\+|\d{8}|illion.h", app.result.inner_text())


def test_the_sketch_puts_each_load_on_its_own_bushing(visit):
    app = visit(STATIC + "&support=continuous&series=inch")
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


def test_the_bill_has_its_caveats_and_downloads_as_it_is_shown(visit):
    app = visit()
    notes = [note for line in app.question()[1]["design"]["bom"] for note in line["notes"]]
    assert any("inferred" in note for note in notes)
    expect(app.result.locator(".caveats li")).to_have_text([note.replace("_", " ") for note in notes])
    shown = [(row[0], row[3]) for row in app.rows(f"Bill for {app.title.inner_text()}")]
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


def test_a_stainless_shaft_shows_its_warning_and_estimate_at_the_top(visit):
    app = visit(STATIC + "&corrosion_resistant=true")
    expect(app.result.locator(".headline")).to_contain_text("56 HRC")
    expect(app.result.locator(".headline")).to_contain_text("estimates, not NB’s figures: hardness factor")
