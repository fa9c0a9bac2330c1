import random

import pytest

from service.boms.lines import MAX_FILE_BYTES, MAX_LINES
from tests.boms.support import as_csv, as_xls, as_xlsx, basics, codes, pairs, read, refusal

TABLE = [
    ["Item", "Part Number", "Description", "Qty"],
    [10, "TWA12UU", "Block", 4],
    [20, "SNW12x24", "Shaft", 2],
    [30, "608-ZZ", "Idler bearing", 6],
]
LINES = [("TWA12UU", 4), ("SNW12x24", 2), ("608-ZZ", 6)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_encoding_separator_and_line_end_do_not_change_a_bill(encoding, separator, end):
    assert basics(as_csv(TABLE, delimiter=separator, lineterminator=end).encode(encoding)) == [
        (2, "10", "TWA12UU", 4, ()),
        (3, "20", "SNW12x24", 2, ()),
        (4, "30", "608-ZZ", 6, ()),
    ]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *((text, "cp1252") for text in ["Référence", "Größe", "SN20×750", "TW16–UU", "l’axe", "Stück", "Ø20 ±0,1"]),
        *((text, "cp932") for text in ["軸", "SN20×750", "ＴＷ１６", "ｽﾗｲﾄﾞﾌﾞｯｼｭ", "案内軸 シャフト", "NB製"]),
        ("Направляющий вал", "cp1251"),
    ],
)
def test_a_code_page_is_told_from_a_single_word(text, encoding):
    assert pairs(f"Part Number;Qty\n{text};1\n".encode(encoding)) == [(text, 1)]


def test_one_stray_byte_does_not_garble_a_utf_8_file():
    assert pairs("MPN,Qty\nSN20×750,1\nFührung,2\n".encode() + b"W\xe4lzlager,3") == [
        ("SN20×750", 1),
        ("Führung", 2),
        ("Wälzlager", 3),
    ]


@pytest.mark.parametrize(
    "header",
    [
        "ITEM NO.;PART_NUMBER;DESCRIPTION;QTY.",
        "Pos.;Sach-Nr.;Benennung;Stückzahl",
        "Repère;Référence;Désignation;Qté",
        "Línea;Nº de parte;Descripción;Cantidad",
        "項番;型番;品名;数量",
        "#;Mfr. Part #;Text;Qty (pcs)",
        "Line;What to buy;Why;Qty Required",
    ],
)
def test_usual_headings_are_known_in_five_languages(header):
    assert basics(f"{header}\n1;TW16;x;4\n") == [(2, "1", "TW16", 4, ())]


@pytest.mark.parametrize(
    "title",
    [
        [["Axis 2, revision B"], []],
        [["Part Number:", "A-100", "Quantity:", 5]],
        [["Part Number", "A-100", "Description", "Carriage"], []],
        [["Assembly", "TWA12UU"], ["Author", "Purchasing"]],
        [["Part", None, "Details", None]],
        [["Parts"], [], []],
    ],
)
@pytest.mark.parametrize("save", [as_csv, lambda rows: as_xlsx(Bill=rows), as_xls])
def test_a_title_is_not_a_line_but_counts_as_rows(title, save):
    lines = read(save(title + TABLE)).lines
    assert [(line.row - len(title), line.text, line.quantity) for line in lines] == [
        (row, *pair) for row, pair in enumerate(LINES, 2)
    ]


def test_a_sep_line_names_the_separator_and_is_not_a_row():
    assert basics("sep=^\nMPN^Qty\nSN20x750,5^2") == [(2, None, "SN20x750,5", 2, ())]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (as_csv(TABLE[1:]), LINES),
        ("608-ZZ,6\nGrease,1\nTW16,4", [("608-ZZ", 6), ("Grease", 1), ("TW16", 4)]),
        ("4\tTW16\n2\tTW12", [("TW16", 4), ("TW12", 2)]),
        ("SN20x750,5;2\nSN20x80,5;3", [("SN20x750,5", 2), ("SN20x80,5", 3)]),
        ("Grease\nTW16\nTW12", [("Grease", None), ("TW16", None), ("TW12", None)]),
        ("1,TW16\n2,TW12\n3,TW8", [("TW16", None), ("TW12", None), ("TW8", None)]),
        ("```csv\nTW16,4\n```\n", [("TW16", 4)]),
        ("Axis two\n\nTW16,4", [("TW16", 4)]),
        ("TW16,4\nMPN,Qty\nTW12,2", [("TW16", 4), ("TW12", 2)]),
        ("Onderdeel,Prijs\n608-ZZ,3\nTW16,25", [("608-ZZ", None), ("TW16", None)]),
    ],
)
def test_without_a_usual_header_the_cells_decide_and_no_line_is_lost(text, expected):
    assert pairs(text) == expected


def test_the_makers_number_is_preferred_to_an_erps_own():
    assert pairs("Part Number,MPN,Qty,Qty on hand\n100-234,TW16,4,90") == [("TW16", 4)]


def test_a_lone_catalog_part_far_down_a_bill_is_enough_to_find_the_column():
    assert pairs("".join(f"X-{n},2\n" for n in range(900)) + "TW16,4")[-2:] == [("X-899", 2), ("TW16", 4)]


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("Part Number,Alternate Part Number,Qty\nTW16,TW16UU,4", "part_number_column"),
        ("TW16,TW12,4", "part_number_column"),
        ("MPN,Qty per,Total Qty\nTW16,4,40", "quantity_column"),
        ("TW16,4,25\nTW12,2,19", "quantity_column"),
    ],
)
def test_two_plausible_columns_are_refused_with_the_way_out(text, field):
    assert refusal(text) == (422, "ambiguous_column", field)


@pytest.mark.parametrize(("part", "quantity"), [("new", " HOW MANY"), ("b", "D"), ("2", "4")])
def test_a_column_is_chosen_by_heading_letter_or_number(part, quantity):
    text = "Old,New,Price,How many\nTW16,TW16UU,25,4"
    assert pairs(text, part_number_column=part, quantity_column=quantity) == [("TW16UU", 4)]


@pytest.mark.parametrize(
    ("data", "options", "expected"),
    [
        ("MPN,Qty\nTW16,4", {"quantity_column": "Menge"}, (422, "unknown_column", "quantity_column")),
        ("MPN,Qty\nTW16,4", {"part_number_column": "0"}, (422, "unknown_column", "part_number_column")),
        ("MPN,Qty\nTW16,4", {"quantity_column": "A"}, (422, "same_column", "quantity_column")),
        ("MPN,Qty\nTW16,4", {"sheet": "1"}, (422, "unknown_sheet", "sheet")),
        ("Town,People\nOjiya,33000", {}, (422, "no_part_number_column", "part_number_column")),
        ("MPN,Qty\n", {}, (422, "empty_bill", "file")),
        ("", {}, (400, "empty_file", "file")),
        ("%PDF-1.7", {}, (400, "unsupported_file", "file")),
        ("<html><p>TW16", {}, (400, "unsupported_file", "file")),
        ('{"lines": []}', {}, (400, "unsupported_file", "file")),
        (random.Random(0).randbytes(900), {}, (400, "unsupported_file", "file")),
        ("MPN".encode("utf-16")[:-1], {}, (400, "unreadable_file", "file")),
    ],
    ids=lambda value: repr(value)[:30],
)
def test_what_cannot_be_read_names_its_cause_and_field(data, options, expected):
    assert refusal(data, **options) == expected


def test_the_limits_are_exact():
    bill = "MPN,Qty\n" + "TW16,4\n" * MAX_LINES
    assert len(read(bill + ",\n" * 500_000).lines) == MAX_LINES
    assert refusal(bill + "TW16,4") == (413, "too_many_lines", "file")
    assert refusal(b"x" * (MAX_FILE_BYTES + 1)) == (413, "file_too_large", "file")
    assert refusal("TW16" + "\n" * 300_000 + "TW16") == (413, "too_many_lines", "file")
    assert refusal("TW16" + "," * 3_000_000) == (413, "too_many_cells", "file")


def test_blank_rows_are_skipped_and_nothing_is_filled_from_a_neighbour():
    lines = read("MPN,Note,Qty\nTW16,,4\n , ,\n,spare,2\nTW12,,\nTW8").lines
    assert [line[:4] for line in lines] == [
        (2, None, "TW16", 4),
        (4, None, "", 2),
        (5, None, "TW12", None),
        (6, None, "TW8", None),
    ]
    assert lines[2].problems[0].code == "missing_quantity"


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ('SNW16x36",1" shaft,2\nTW16,for 1",4', [('SNW16x36"', 2), ("TW16", 4)]),
        ('"SNW16x36"","x","2"\nTW16,,4', [('SNW16x36"', 2), ("TW16", 4)]),
        ('TW12,"Block,2\nTW16,x,4', [("TW12", 2), ("TW16", 4)]),
        ('TW12,"Block,2\nTW8,y,3\nTW16,for 1",4', [("TW12", 2), ("TW8", 3), ("TW16", 4)]),
        ('TW12,"Block,2\n608-ZZ,for 1",4', [("TW12", 2), ("608-ZZ", 4)]),
        ('TW12,",2\nTW16,",4', [("TW12", 2), ("TW16", 4)]),
        ('TW12,"Block,2\nTW16,"a, b",4', [("TW12", 2), ("TW16", 4)]),
    ],
)
def test_inch_marks_and_stray_quotes_swallow_nothing(rows, expected):
    assert pairs("MPN,Note,Qty\n" + rows) == expected


def test_a_quote_left_open_is_flagged_on_its_own_line():
    assert codes('MPN,Note,Qty\nTW12,"Block,2\nTW16,x,4') == [["unclosed_quote"], []]


@pytest.mark.parametrize("note", ["two\nlines", "replaces\nTW12", "Ship to:\n12 Main St, Town, CA", 'a ""\n\nb\n'])
def test_a_cell_of_several_lines_is_one_row(note):
    lines = basics(as_csv([["MPN", "Note\n(free)", "Qty", "More"], ["TW16", note, 4, note], ["TW8", "", 2, ""]]))
    assert lines == [(2, None, "TW16", 4, ()), (3, None, "TW8", 2, ())]


@pytest.mark.parametrize(
    "text",
    [
        "MPN,Qty\nTW16,2,5\nTW12,4",
        "MPN,Qty\nSN20x750,5,2\nTW12,4",
        "MPN,Qty,Note\nTW16,2,5,\nTW12,4,",
        "MPN,Qty,\nTW16,2,5\nTW12,4,",
        "TW16,2,5\nTW12,4",
    ],
)
def test_an_unquoted_decimal_comma_is_flagged_not_misread(text):
    assert codes(text) == [["extra_cells"], []]
    assert [quantity for _, quantity in pairs(text)] == [None, 4]


def test_a_separator_that_ends_every_line_is_not_an_extra_cell():
    assert pairs("MPN,Qty\nTW16,4,\nTW12,2,") == [("TW16", 4), ("TW12", 2)]


def test_a_length_in_the_quantity_column_is_not_counted_as_pieces():
    assert codes("MPN,Qty,UoM\nSNW16,36,IN\nTW16,4,EA") == [["quantity_not_in_pieces"], []]
    assert pairs("MPN,Qty (mm)\nSN20,750") == [("SN20", None)]


def test_the_assumptions_say_what_was_detected():
    assert read("Liste\nPos;Teilenummer;Stück\n1;TW16;4,0".encode("cp1252")).assumptions == [
        "Read as Windows-1252 text separated by semicolons.",
        "The header is row 2.",
        "What stands above row 2 is taken as a title, not as lines.",
        'Part numbers are in column B ("Teilenummer").',
        'Quantities are in column C ("Stück").',
        'References are in column A ("Pos").',
        "Quantities have a decimal comma.",
    ]


def test_the_bill_is_found_among_notes_and_hidden_sheets():
    data = as_xlsx(Notes=[["Ask about lead times"]], Old=TABLE[:2], Bill=TABLE, Empty=[], hidden=["Old"])
    assert pairs(data) == LINES
    assert pairs(data, sheet="old") == pairs(data, sheet="2") == LINES[:1]
    assert refusal(data, sheet="New") == (422, "unknown_sheet", "sheet")


def test_two_plausible_sheets_are_refused_with_the_way_out():
    assert refusal(as_xlsx(X=TABLE, Y=TABLE[:2])) == (422, "ambiguous_sheet", "sheet")


def test_a_workbooks_numbers_are_taken_as_stored_and_its_truth_values_are_not_numbers():
    rows = [[], [None, "MPN", "Qty"], [None, 6204, 1.125], [None, "TW16", True], [None, "TW12", 1]]
    assert pairs(as_xlsx(Bill=rows)) == [("6204", 1.125), ("TW16", None), ("TW12", 1)]


def test_quotes_scattered_through_a_bill_never_lose_a_row_or_change_a_quantity():
    chance = random.Random(2)
    for _ in range(1000):
        rows = [[str(row), chance.choice(["TW16", "608-ZZ"]), "note", str(row + 10)] for row in range(1, 7)]
        for row in chance.choices(rows, k=3):
            column = chance.randrange(4)
            row[column] = chance.choice(['"{}', '{}"']).format(row[column])
        text = "Pos,MPN,Note,Qty\n" + "\n".join(map(",".join, rows))
        lines = read(text).lines
        assert [line.row for line in lines] == [2, 3, 4, 5, 6, 7], text
        assert all(line.quantity == line.row + 9 or (line.quantity is None and line.problems) for line in lines), text
