import re

import openpyxl
from playwright.sync_api import expect

from tests.browser.configurator import MARKUP

BILL = "Part,Qty\ntk 20 uu,4\nTK21,1\nSN20,2\nLM8UU,1\nSH20A,some\n"


def test_a_typed_number_is_explained_with_its_data_and_what_fits(visit):
    app = visit("/#parts")
    app.enter({"Part number": "tk 20 uu"})
    expect(app.title).to_have_text("TK20UU")
    expect(app.result.locator(".segments dt")).to_have_text(["TK", "20", "UU"])
    expect(app.fact("UU")).to_have_text("Seals at both ends")
    # NB's catalog, page D-6.
    expect(app.fact("Dynamic rating, C")).to_have_text("2,090 N")
    sizes = {symbol: size.split() for symbol, _, size in app.rows("Dimensions")}
    assert sizes["D"] == ["32", "mm"]
    assert sizes["dr"] == ["20", "mm", "+0.009", "/", "−0.001"]
    expect(app.result).to_contain_text("page D-6")
    expect(app.result).to_contain_text("Erratum")

    app.result.get_by_role("link", name="SN20", exact=True).click()
    expect(app.result).to_contain_text("Add a length")
    app.page.go_back()
    expect(app.title).to_have_text("TK20UU")
    app.switch_to("Inch")
    expect(app.fact("Shaft diameter")).to_have_text("0.787402 in")


def test_a_wrong_number_leads_to_a_real_one(visit):
    app = visit("/#parts?text=TK21")
    expect(app.result).to_contain_text("TK has no size 21")
    app.result.get_by_role("link", name="TK25").click()
    expect(app.status).to_have_text("TK25: orderable")
    expect(app.field("Part number")).to_have_value("TK25")


def test_markup_typed_as_a_part_number_stays_text_even_in_a_link(visit):
    app = visit("/#parts")
    app.enter({"Part number": MARKUP})
    for each in (app, visit(app.page.url)):
        expect(each.title).to_have_text(MARKUP)
        expect(each.page.locator("main img, #injected")).to_have_count(0)


def test_the_menus_build_a_number_from_valid_choices(visit):
    app = visit("/#parts")
    app.field("Family").select_option("TK")
    expect(app.field("Size").locator("option")).to_contain_text(["8", "10", "12", "16", "20", "25", "30", "40", "50"])
    app.enter({"Size": "20 · Ø 20 mm", "Sealed": "Yes"})
    expect(app.field("Part number")).to_have_value("TK20UU")

    app.field("Family").select_option("TKA")
    expect(app.field("Sealed").locator("option")).to_have_text(["Yes"])

    app.field("Family").select_option("SNW")
    app.enter({"Size": "16 · Ø 1 in", "Tolerance": "h6", "Length": "-3"})
    expect(app.field("Length")).to_have_attribute("aria-invalid", "true")
    expect(app.field("Part number")).to_have_value("")
    app.enter({"Length": "24"})
    app.switch_to("Inch")
    expect(app.status).to_have_text("SNW16h6x24: orderable")

    app.enter({"Part number": "TW8"})
    expect(app.title).to_have_text("TW8")
    expect(app.field("Family")).to_have_value("")


def test_a_bill_shows_progress_then_verdicts_and_comes_back_annotated(visit):
    app = visit("/#bill")
    held = app.hold("**/v1/boms/check-file?*")
    app.choose_file(BILL)
    expect(app.view.get_by_role("progressbar")).to_be_visible()
    app.let_go(held)
    expect(app.status).to_have_text("5 lines checked.")
    expect(app.view.get_by_role("progressbar")).to_be_hidden()
    verdicts = ["orderable", "invalid", "incomplete", "unknown", "orderable"]
    assert [row[2].lower() for row in app.rows("Lines")] == verdicts

    app.enter({"Show": "Lines to look at"})
    assert [row[1] for row in app.rows("Lines")] == ["TK21", "SN20", "LM8UU", "SH20A"]

    assert [row["Check: status"] for row in app.download_csv()] == verdicts
    workbook = app.download("Download XLSX")
    assert workbook.suggested_filename == "bill-checked.xlsx"
    with workbook.path().open("rb") as file:
        assert openpyxl.load_workbook(file).active["A2"].value == "tk 20 uu"

    app.switch_to("Inch")
    # Four of 58 g.
    expect(app.fact("Total mass")).to_contain_text("0.5115 lb")


def test_a_bill_of_fifty_thousand_lines_is_shown_a_page_at_a_time(visit):
    app = visit("/#bill")
    app.choose_file("Part,Qty\n" + "SH20A,1\n" * 49_999 + "TK21,1\n")
    expect(app.status).to_have_text("50,000 lines checked.")
    app.button("Next").click()
    assert [row[0] for row in app.rows("Lines")] == [str(row) for row in range(102, 202)]
    app.enter({"Show": "Invalid"})
    assert [row[:2] for row in app.rows("Lines")] == [["50001", "TK21"]]


def test_a_bill_whose_column_must_be_named_says_so_and_keeps_markup_as_text(visit):
    app = visit("/#bill")
    app.choose_file(f"a,b\nx,{MARKUP}\n", name="<b id=injected>.csv")
    expect(app.field("Part number column")).to_have_accessible_description(re.compile("No column is headed"))
    app.enter({"Part number column": "B"})
    expect(app.title).to_have_text("<b id=injected>.csv")
    assert app.rows("Lines")[-1][1] == MARKUP
    expect(app.page.locator("main img, #injected")).to_have_count(0)


def test_a_file_over_the_limit_is_refused_and_the_last_verdicts_go(visit, tmp_path):
    app = visit("/#bill")
    app.choose_file(BILL)
    expect(app.status).to_have_text("5 lines checked.")
    large = tmp_path / "large.csv"
    large.write_text("x" * 11 * 2**20)
    app.field("Bill file").set_input_files(large)
    expect(app.result).to_contain_text("10 MiB")
    expect(app.result.get_by_role("heading")).to_have_text(["No result"])
