"""Which part a line names: among words, in other columns, and with a length beside it."""

import pytest

from tests.boms.support import as_csv, check, parts, results


def line(*cells, header=("Part Number", "Description", "Vendor No.", "Notes"), **options):
    """The check of one line, above which stands one that makes the first column the bill's part numbers."""
    rows = [[*header, "Qty"], ["TW8", *[""] * (len(header) - 1), 1], [*cells, *[""] * (len(header) - len(cells)), 2]]
    return check(as_csv(rows), **options)[1]


def outcome(checked):
    verdict = checked.verdict
    return verdict.part and verdict.part.number, [problem.code for problem in verdict.problems]


@pytest.mark.parametrize(
    ("words", "number"),
    [
        ("Linear block, NB TKA20UU", "TKA20UU"),
        ("TKA 20 UU Gehäuseeinheit", "TKA20UU"),
        ("Führungswelle SN 20 h6 × 750,5 gehärtet", "SN20h6x750.5"),
        ("Wellenhalter SH20A", "SH20A"),
        ("Support d'arbre SH20A", "SH20A"),
        ("Rodamiento lineal (TK20UU-OP)", "TK20UU-OP"),
        ("X軸用リニアブッシュＴＫ２０ＵＵ", "TK20UU"),
        ("Линейный подшипник TK20UU", "TK20UU"),
        ('Shaft SFW 1" x 36" long', "SFW16x36"),
        ("Shaft SNW16x12-1/2 hardened", "SNW16x12.5"),
        ("Shaft SN20x600 in bearing steel", "SN20x600"),
        ("Shaft SN20 600 mm", "SN20x600"),
        ("SH20 a support", "SH20"),
        ("x_axis_TKA20UU_left", "TKA20UU"),
        ("TKA20UU block for the base plate", "TKA20UU"),
        ("Block for the X axis, TKA20UU", "TKA20UU"),
        ("Linear bearing TK20UU", "TK20UU"),
        ("**TKA20UU**", "TKA20UU"),
        ("'Linear rod SN8 x 300mm'", "SN8x300"),
        ("TKA20UU https://example.com/TKA25UU", "TKA20UU"),
        ("Shaft SN20 (SN20x600)", "SN20x600"),
    ],
)
def test_a_number_among_words_is_found_and_flagged_in_any_column(words, number):
    assert outcome(line(words)) == outcome(line("700-001", words)) == (number, ["found_in_text"])


@pytest.mark.parametrize(
    "words",
    [
        "Bracket for TKA20UU",
        "TKA20UU mounting plate",
        "TKA20UU holder",
        "M6x30 socket head, TKA20UU",
        "Carriage with TKA20UU",
        "Block, replaces TKA20UU",
        "TKA20UU or equivalent",
        "Halter für TKA20UU",
        "Adapterplatte TKA20UU",
        "Plaque pour TKA20UU",
        "Soporte de TKA20UU",
        "Staffa per TKA20UU",
        "Konsol för TKA20UU",
        "TKA20UU用ブラケット",
        "TKA20UU相当品",
        "Кронштейн для TKA20UU",
        "Block TKA20UU, open",
        "Stainless block TKA20UU",
    ],
)
def test_words_that_make_it_another_thing_leave_the_number_a_suggestion(words):
    for checked in (line(words), line("700-001", words)):
        assert (checked.verdict.status, checked.verdict.suggestions) == ("unknown", ("TKA20UU",))
        assert outcome(checked)[1][-1] == "mentioned_in_text"


@pytest.mark.parametrize(
    "cells",
    [["TKA20UU / TKA25UU"], ["700-001", "TKA20UU and TKA25UU"], ["700-001", "TKA20UU", "TKA25UU"]],
)
def test_two_numbers_are_both_suggested(cells):
    verdict = line(*cells).verdict
    assert (verdict.status, sorted(verdict.suggestions)) == ("unknown", ["TKA20UU", "TKA25UU"])
    assert verdict.problems[-1].code == "several_numbers"


@pytest.mark.parametrize(
    "words",
    [
        "Tube fitting PC4-M10",
        "PC4 bowden coupler",
        "OLED display SH1106",
        "Shift register SN74HC595",
        "Mutter M6 SW10",
        "Switch SW2",
        "Fan for a PC 12 V",
        "Subassembly SA-100",
        "Bracket for LM8UU",
        "https://example.com/TKA20UU",
    ],
)
def test_what_only_shares_our_letters_is_left_alone(words):
    verdict = line("700-001", words).verdict
    assert (verdict.status, verdict.suggestions, verdict.equivalent) == ("unknown", (), None)


@pytest.mark.parametrize("words", ["Shaft SN20x600 h6", "Bushing TK20UU-AJ", "Shaft SN20x600-1", "Shaft SN20 2 pcs"])
def test_nothing_that_could_change_the_part_is_dropped_or_made_a_length(words):
    assert line("700-001", words).verdict.status != "orderable"


@pytest.mark.parametrize(
    "words", ["4pcs TK8UU bearing", "TK8UU bushing (10 Pack)", "TK8UU (x2)", "2x TK8UU", "Bush TK8UU x 4"]
)
def test_a_count_among_the_words_is_flagged(words):
    assert outcome(line(words)) == ("TK8UU", ["found_in_text", "count_in_text"])


@pytest.mark.parametrize(
    ("words", "suggestions"), [("Smooth rod SN8, 8 mm, 400 mm", ("SN8x400",)), ("Rod SN8, 200 mm + 30 mm thread", ())]
)
def test_a_length_apart_from_its_number_is_only_suggested(words, suggestions):
    verdict = line(words).verdict
    assert (verdict.status, verdict.suggestions) == ("incomplete", suggestions)


def test_a_number_in_a_column_of_descriptions_is_flagged_where_the_lines_name_is_another_thing():
    text = "Item,Description,Qty\nBearing,TK8UU,4\nBearing holder,TK8UU,2\nShaft holder,SH8A,2\nClip,Fits TK8UU,1"
    assert results(text) == [("TK8UU", 4), ("TK8UU", 2, "found_in_text"), ("SH8A", 2), (None, 1)]


@pytest.mark.parametrize("heading", ["For", "Used on", "Für", "Purpose"])
def test_a_column_that_says_what_a_line_is_for_does_not_name_its_part(heading):
    assert results(f"Hardware,Qty,{heading}\nM6x50,18,SH12A\nTK12UU,4,X axis") == [(None, 18), ("TK12UU", 4)]


@pytest.mark.parametrize("text", ["TK20 UX", "SN20 x 6OO", "SN20x600 h6", "TK20UU-XY"])
def test_a_slip_in_a_numbers_ending_is_not_taken_for_a_word(text):
    assert line(text).verdict.status == "invalid"


def test_a_slip_among_words_is_invalid_with_its_suggestions():
    verdict = line("700-001", "Block TKA21UU").verdict
    assert (verdict.status, verdict.suggestions[0]) == ("invalid", "TKA20UU")


@pytest.mark.parametrize(
    ("cells", "expected", "found_in"),
    [
        (["700-001", "TKA20UU:1"], ("TKA20UU", []), "Description"),
        (["700-001", "Bearing bracket", "TKA20UU"], ("TKA20UU", []), "Vendor No."),
        (["700-001", "Block", "TKA20UU", "replaces TKA16UU"], ("TKA20UU", []), "Vendor No."),
        (["SA-100", "TKA20UU"], ("TKA20UU", []), "Description"),
        (["SN20", "SN20x600"], ("SN20x600", []), "Description"),
        (["700-001", "Block", "", "TKA20UU"], ("TKA20UU", ["found_in_text"]), "Notes"),
        (["700-001", "Bracket", "", "TKA20UU"], (None, ["unknown_family", "mentioned_in_text"]), None),
        (["TKA20UU", "Block TKA25UU"], ("TKA20UU", ["conflicting_numbers"]), None),
        (["TKA20UU", "Block for SN20 shaft", "TKA 20 UU", "was TKA25UU"], ("TKA20UU", []), None),
        (["TKA21UU", "TKA20UU"], (None, ["no_such_size"]), None),
    ],
)
def test_other_cells_count_as_far_as_their_headings_allow(cells, expected, found_in):
    checked = line(*cells)
    assert (outcome(checked), checked.found_in and checked.found_in.column) == (expected, found_in)


def test_a_number_under_a_heading_about_another_part_is_only_suggested():
    verdict = line("700-001", "TKA20UU", header=("Part Number", "Used on")).verdict
    assert (verdict.status, verdict.suggestions) == ("unknown", ("TKA20UU",))


def test_a_column_that_the_caller_names_is_the_only_one_read():
    assert outcome(line("700-001", "TKA20UU", part_number_column="A")) == (None, ["unknown_family"])
    assert outcome(line("Block TKA20UU", part_number_column="A")) == ("TKA20UU", ["found_in_text"])


@pytest.mark.parametrize(
    "cells", [["LME20UU"], ["700-001", "LME20UU"], ["700-001", "LME20UU linear bearing for a 20 mm rod"]]
)
def test_another_makers_number_has_its_equivalent_wherever_it_stands(cells):
    verdict = line(*cells).verdict
    assert (verdict.status, verdict.equivalent) == ("unknown", ("TK20UU", "same"))


def test_a_number_that_two_makers_use_is_the_others_if_the_words_name_it():
    assert outcome(line("Shaft support SHF16 (Misumi), aluminium")) == (None, ["other_maker", "found_in_text"])


def test_an_assembly_named_after_a_part_in_it_is_not_that_part():
    assert parts("Item,Name,Qty\n1,Carriage TKA20UU,2\n1.1,TKA20UU,2") == [("TKA20UU", 4)]


@pytest.mark.parametrize(
    ("heading", "number", "cell", "expected"),
    [
        ("Length (mm)", "SN20", "600", ("SN20x600",)),
        ("Länge in mm", "SN20 h6", "750,5", ("SN20h6x750.5",)),
        ("長さ(mm)", "SN20", "６００", ("SN20x600",)),
        ("Longueur [m]", "SN20", "1,2", ("SN20x1200",)),
        ("Cut length", "SN20", "1 200 mm", ("SN20x1200",)),
        ("Length_in", "SNW16-PD", "36", ("SNW16x36-PD",)),
        ("L", "SNW16", '12-1/2"', ("SNW16x12.5",)),
        ("Length (mm)", "SNW16", "914.4", ("SNW16x36",)),
        ("Length (mm)", "SNW16", "3 ft", ("SNW16x36",)),
        ("Length (mm)", "Shaft SN20", "600", ("SN20x600", "found_in_text")),
        ("Length", "SN20", "600", ("SN20", "length_required", "length_unit_required")),
        ("Length (mm)", "SN20", "1.200", ("SN20", "length_required", "ambiguous_length")),
        ("Length (mm)", "SN20", "600-700", ("SN20", "length_required", "unreadable_length")),
        ("Length (m)", "SN20", "600", ("SN20", "length_required", "impossible_length")),
        ("Length (mm)", "SN20x600", "650", ("SN20x600", "length_conflict")),
        ("Length (in)", "SN20x600", "600", ("SN20x600", "length_conflict")),
        ("Length", "SN20x600", "650", ("SN20x600", "length_conflict")),
        ("Length", "SN20x600", "600", ("SN20x600",)),
        ("Length (mm)", "SNW16x36", "914", ("SNW16x36",)),
        ("Length (mm)", "SN20x600", "0", ("SN20x600",)),
        ("Length (mm)", "TKA20UU", "54", ("TKA20UU",)),
    ],
)
def test_a_length_column_completes_a_number_or_is_checked_against_it(heading, number, cell, expected):
    [(part, total, *codes)] = results(as_csv([["Part", heading, "Qty"], [number, cell, 2]]))
    assert ((part, *codes), total) == (expected, 2)


def test_a_lengths_unit_may_come_from_its_own_column_or_from_the_caller():
    assert results("Part,Length,Unit,Qty\nSN20,600,mm,2") == [("SN20x600", 2)]
    assert results("Part,Length,Qty\nSNW16,36,2", length_unit="inch") == [("SNW16x36", 2)]
    assert results("Part,Cut,Qty\nSN20,600 mm,2", length_column="Cut") == [("SN20x600", 2)]
    assert results("Part,Length,Qty\nSN20x600,9,2", length_column="none") == [("SN20x600", 2)]
