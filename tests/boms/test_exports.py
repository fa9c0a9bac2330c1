"""The layouts and formats that CAD and ERP systems write."""

import pytest

from tests.boms.support import FORMATS, as_csv, as_xlsx, as_xml, pairs, parts, read, refusal, results

BLOCK_AND_SHAFT = [("TKA20UU", 4), ("SN20x600", 2)]


@pytest.mark.parametrize(
    "text",
    [
        "Item,Part Number,Unit QTY,QTY\n1,TKA20UU,Each,4\n2,SN20x600,Each,2",
        "Item,Part Number,Unit QTY,Item QTY,QTY\n1,TKA20UU,1,4,4\n2,SN20x600,1,2,2",
        "Objekt;Bauteilnummer;Einheitenmenge;ANZAHL\n1;TKA20UU;Jede;4\n2;SN20x600;Jede;2",
        "Part Number,Unit Qty\nTKA20UU,4\nSN20x600,2",
        "Product,Quantity,BoM Lines/Component,BoM Lines/Quantity\nAxis,1,[TKA20UU] Block,4\n,,[P-7] SN20x600,2",
        "id,product_qty,type,bom_line_ids/product_id/default_code,bom_line_ids/product_qty,bom_line_ids/product_uom_id\n"
        "b1,1,normal,TKA20UU,4.0,Units\n,,,SN20x600,2.0,Units",
        "Produit,Quantité,Lignes de nomenclature/Composant,Lignes de nomenclature/Quantité\n"
        "Axe,1,TKA20UU,4\n,,SN20x600,2",
        "Type,Material,Name,Count\nBought,Steel,TKA20UU,4\nCut,Steel,SN20x600,2",
        "Part Number,Vendor Part Number,Description,Qty\n700-1,88-1,TKA20UU,4\n700-2,88-2,SN20x600,2",
        "Part Number,Vendor Part Number,Qty\nTKA20UU,,4\n700-2,SN20x600,2",
        "Codice;Descrizione;Q.tà\nTKA20UU;Blocco;4\nSN20x600;Albero;2",
        "序号,型号,数量,单位\n1,TKA20UU,4,个\n2,SN20x600,2,根",
        "Поз.;Наименование;Кол-во;Ед. изм.\n1;TKA20UU;4;шт\n2;SN20x600;2;шт.",
        "Part,Amount,Unit\nTKA20UU,4,31.50\nSN20x600,2,12.00",
    ],
)
def test_an_export_is_read_with_no_help(text):
    assert results(text) == BLOCK_AND_SHAFT


@pytest.mark.parametrize(
    ("heading", "pieces", "measure"),
    [
        ("Component unit", "EA", "MM"),
        ("BUn", "PC", "M"),
        ("Komponentenmengeneinheit", "ST", "MM"),
        ("Unit of Measure Code", "PCS", "MTR"),
        ("U/M", "EA", "LF"),
        ("UOM", "EA", "ROLL"),
        ("UOM", "", '"'),
        ("数量単位", "個", "ｍｍ"),
        ("Unit QTY", "Each", "600.000 mm"),
        ("Mértékegység", "db", "mm"),
    ],
)
@pytest.mark.parametrize("order", [(0, 1, 2), (2, 0, 1)])
def test_a_length_is_never_counted_as_pieces(heading, pieces, measure, order):
    rows = [["Part", "Qty", heading], ["TKA20UU", 4, pieces], ["SN20x600", 1200, measure]]
    text = as_csv([[row[column] for column in order] for row in rows])
    assert results(text) == [("TKA20UU", 4), ("SN20x600", None, "quantity_not_in_pieces")]


def test_sets_of_an_assembly_multiply_its_lines_and_sets_of_a_part_are_flagged():
    text = "Level,Part,Qty,UoM\n1,A-1,2,SET\n2,TK8,3,EA\n1,TK10,2,SET"
    assert parts(text) == [("TK8", 6), ("TK10", 2, "quantity_in_sets")]


def test_the_caller_may_name_the_column_of_units_or_deny_one():
    assert results("Part,Qty,Unit\nTK8,4,m", unit_column="none") == [("TK8", 4)]
    assert results("Part,How,Note,Qty\nTK8,m,,4", unit_column="How") == [("TK8", None, "quantity_not_in_pieces")]


FIRST = [["Part Number", "Qty", "Price"], ["TKA20UU", 4, 31]]


@pytest.mark.parametrize("save", [save for name, save in FORMATS.items() if name not in ("aligned", "markdown")])
@pytest.mark.parametrize(
    "second",
    [
        [[], ["Shafts"], ["Part Number", "Length", "Qty"], ["SN20x600", 600, 2]],
        [["Menge", "Preis", "Lager", "Sachnummer"], [2, 12, 90, "SN20x600"]],
        [[], ["Qty", "Description"], [2, "SN20x600"]],
        [[], ["3D printed", "Weight (g)", "Qty"], ["SN20x600", 600, 2]],
        [[], ["SN20 shafts", "Length:", "Qty:"], ["SN20x600", 600, 2]],
        [[], FIRST[0], ["SN20x600", 2, 12]],
    ],
    ids=["titled", "wider, with no gap", "narrower", "with a digit", "with a number and colons", "a page break"],
)
def test_each_table_is_read_by_its_own_header(save, second):
    assert results(save(FIRST + second)) == BLOCK_AND_SHAFT


@pytest.mark.parametrize("header", ["Part Number,Price,Stock", "\nCikk,Hossz,Darab", "Shaft,Length,Darab"])
def test_a_table_with_no_known_quantity_does_not_borrow_the_one_above(header):
    assert results(as_csv(FIRST) + f"{header}\nSN20x600,600,2")[-1] == ("SN20x600", None, "missing_quantity")


@pytest.mark.parametrize(
    "row",
    [
        "\nGrease,AR,cheap",
        "Part,,Stk",
        "\nGrease,as required,cheap",
        "\nShafts",
        "Y,,Quantity,2",
        "Part,,qty to follow",
        "\nTies,assorted,black",
        "Oil,AR,Required",
    ],
)
def test_a_line_of_words_is_no_header(row):
    assert parts(f"Part Number,Qty,Unit\nTKA20UU,4,EA\n{row}\nSN20x600,2,EA") == BLOCK_AND_SHAFT


@pytest.mark.parametrize("gap", ["", "\n"])
def test_a_first_table_with_no_lines_does_not_lend_its_header(gap):
    assert results(f"Part,Qty,Price\n{gap}Part,Length,Qty\nSN20x600,600,2") == BLOCK_AND_SHAFT[1:]


def test_a_first_table_with_no_header_is_not_read_by_the_seconds():
    assert results("TKA20UU,4\n\nPart,Length,Qty\nSN20x600,600,2") == BLOCK_AND_SHAFT


SHEETS = {
    "Notes": [["Order the TKA20UU blocks early"]],
    "X": FIRST,
    "Wiring": [["Part Number", "Qty"], ["CBL-4", 3]],
    "Y": [["Qty", "Name"], [2, "SN20x600"]],
}


@pytest.mark.parametrize("save", [as_xlsx, as_xml])
def test_the_only_sheet_with_known_numbers_is_taken_and_two_need_a_choice(save):
    assert results(save(**{name: SHEETS[name] for name in ("Notes", "Wiring", "Y")})) == BLOCK_AND_SHAFT[1:]
    data = save(**SHEETS)
    assert refusal(data) == (422, "ambiguous_sheet", "sheet")
    assert results(data, sheet="x") == BLOCK_AND_SHAFT[:1]
    assert refusal(data, sheet="X", all_sheets=True) == (422, "not_applicable", "sheet")
    lines = read(data, all_sheets=True).lines
    assert [(line.sheet, line.row, line.quantity) for line in lines if line.quantity] == [
        ("X", 2, 4),
        ("Wiring", 2, 3),
        ("Y", 2, 2),
    ]


@pytest.mark.parametrize(
    "text",
    [
        "Axis 2, revision B\n\nItem  Part Number  Note         Qty\n----  -----------  -----------  ---\n"
        "   1  TKA20UU                     4\n   2  SN20x600     Shaft,  h.     2\n",
        "Qty Part      Price\n  4 TKA20UU      31\n  2 SN20x600     12\n",
        "Part      Length  Qty\nTKA20UU           4\nSN20x600  600     2\n",
        "Part  Name  Qty\nTKA20UU  Linear block  4\nSN20x600  Shaft  2\n",
        "TKA20UU    Block, closed    4\nSN20x600                    2\n",
        "品名          型番       数量\nブロック      TKA20UU    4\n              SN20x600   2\n",
        "Part      Qty  Price\nTKA20UU   4    31\n\nPart       Length   Qty\nSN20x600   600      2\n",
        "Part,      Qty\nTKA20UU,   4\nSN20x600,  2\n",
        "+----------+-----+\n| Part     | Qty |\n+----------+-----+\n| TKA20UU  |   4 |\n| SN20x600 |   2 |\n",
    ],
)
def test_columns_aligned_with_spaces_are_read_by_their_places(text):
    assert results(text) == BLOCK_AND_SHAFT


def test_an_aligned_row_that_overflows_its_columns_is_flagged():
    text = "Part      Note   Length  Qty\nSN20x600  A note that runs on  600\n"
    assert results(text) == [("SN20x600", None, "extra_cells")]


PAGE = """<!DOCTYPE html><style>td {}</style><TABLE><TR><TH colspan=2>Part<TH>Qty
<TR><TD rowspan=2>X&nbsp;axis<TD><b>TKA</b>20UU<TD>4<TR><TD>SN20&times;600<script>1</script><TD>2</TABLE>"""
ARCHIVE = (
    'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n--b\nContent-Type: text/html\n'
    "Content-Transfer-Encoding: quoted-printable\n\n" + PAGE.replace("=", "=3D") + "\n--b--\n"
)
SPARSE = """<?xml version="1.0"?><ss:Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<ss:Worksheet ss:Name="Old"><ss:Table><ss:Row><ss:Cell><ss:Data>TK8</ss:Data></ss:Cell></ss:Row></ss:Table>
<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></ss:Worksheet>
<ss:Worksheet ss:Name="Bill"><ss:Table>
<ss:Row><ss:Cell ss:MergeAcross="1"><ss:Data>Part</ss:Data></ss:Cell><ss:Cell><ss:Data>Qty</ss:Data></ss:Cell></ss:Row>
<ss:Row><ss:Cell><ss:Data>TKA20UU</ss:Data></ss:Cell>
<ss:Cell ss:Index="3"><ss:Data ss:Type="Number">4</ss:Data><ss:Comment><ss:Data>9</ss:Data></ss:Comment></ss:Cell>
</ss:Row><ss:Row ss:Index="{}"><ss:Cell><ss:Data>SN20x600</ss:Data></ss:Cell><ss:Cell/>
<ss:Cell><ss:Data ss:Type="Number">2.000</ss:Data></ss:Cell></ss:Row></ss:Table></ss:Worksheet></ss:Workbook>"""


@pytest.mark.parametrize("text", [PAGE, ARCHIVE, SPARSE.format(5)], ids=["HTML", "MHTML", "XML"])
def test_merged_and_skipped_cells_shift_no_column(text):
    assert results(text) == BLOCK_AND_SHAFT


@pytest.mark.parametrize("start", ["Axis 2\n", "<center><font size=4>Axis 2</font>"])
def test_a_table_may_follow_a_title_with_no_page_around_it(start):
    assert results(start + PAGE[PAGE.index("<TABLE") :]) == BLOCK_AND_SHAFT


def test_a_table_in_a_cell_does_not_make_a_file_html():
    assert results('Part,Note,Qty\nTK8,"See\n<table><tr><td>x</table>",4') == [("TK8", 4)]


def test_an_xml_spreadsheet_keeps_its_row_numbers():
    assert [line.row for line in read(SPARSE.format(5)).lines] == [2, 5]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (SPARSE.format(10**9), (413, "too_many_lines")),
        (SPARSE.format("x"), (400, "unreadable_file")),
        (SPARSE.format(5)[:-30], (400, "unreadable_file")),
        (SPARSE.format(5).replace("?>", '?><!DOCTYPE w [<!ENTITY a "b">]>'), (400, "unreadable_file")),
        ('<?xml version="1.0"?><order/>', (400, "unsupported_file")),
        ("<table>" + "<tr><td colspan=500>" * 5000, (413, "too_many_cells")),
    ],
    ids=["a far row", "a bad index", "cut short", "an entity", "other XML", "wide cells"],
)
def test_damaged_or_oversized_markup_is_refused(text, expected):
    assert refusal(text)[:2] == expected


def test_a_bill_with_no_known_number_is_named_by_its_most_telling_column():
    assert pairs("Item,Material,Name,Qty\n1,Steel,Base,1\n2,Steel,Cover,2") == [("Base", 1), ("Cover", 2)]
