import random

import pytest

from service.boms.annotating import annotate
from service.errors import InputError
from service.spreadsheets import write_csv, write_xlsx
from tests.boms.support import read


def annotated(bill, headings, results):
    return annotate(bill.sheets[0], headings, iter(results))


def test_any_bytes_give_a_bill_that_can_be_annotated_or_an_input_error():
    chance = random.Random(3)
    pieces = [b"MPN", b"Qty", b"TW16", b"4", b"1,000", b"sep=", b"\xff\xfe", b"Check: extra cells", b"1e999", b"\n"]
    pieces += [bytes([byte]) for byte in b',,;\t\n\r""\'= \0\x81\xe9']
    outcomes = set()
    for _ in range(3000):
        try:
            bill = read(b"".join(chance.choices(pieces, k=chance.randrange(30))))
        except InputError as error:
            outcomes.add(error.status)
        else:
            outcomes.add(200)
            rows = annotated(bill, ["x"], [["ok"]] * len(bill.lines)).rows
            assert sum(row[-1:] == ["ok"] for row in rows) == len(bill.lines)
    assert outcomes == {200, 400, 422}


def test_annotating_keeps_every_row_in_place():
    bill = read("Axis two\n\nMPN,Note,Qty\nTW16,x,4\n,,\nTW12\nTW8,y,2,5")
    assert annotated(bill, ["status", "mass"], [["a", 1.5], ["b", None], ["c", None]]).rows == [
        ["Axis two"],
        [""],
        ["MPN", "Note", "Qty", "Check: extra cells", "Check: status", "Check: mass"],
        ["TW16", "x", 4, None, "a", 1.5],
        ["", "", ""],
        ["TW12", None, None, None, "b", None],
        ["TW8", "y", "2", "5", "c", None],
    ]


@pytest.mark.parametrize("as_workbook", [False, True])
@pytest.mark.parametrize(
    "text",
    [
        "Liste\n\nPos;Artikel;Menge\n1;SN20x750,5;4,00\n\n2;=1+1;1.000\n3;-TW16;-2 Stk",
        'MPN,Qty,Note\nTW16,2,5,\nTW12,"1,000",\n,3,spare\nTW8,,"a\nb"',
        "Onderdeel,Prijs\nTW16,25",
        "Axis two\n\n10,TW16,Block,4\n20,TW12,Block,2",
        "608-ZZ,6\nTW16,4",
    ],
)
def test_an_annotated_bill_reads_as_the_same_bill_and_has_its_results_replaced(text, as_workbook):
    def check(bill):
        _, rows, header_row = annotated(bill, ["Part number", "Quantity"], [["TW10", 7.5]] * len(bill.lines))
        assert "Check: Quantity" in rows[header_row]
        if as_workbook:
            return read(write_xlsx(rows, "Bill", header_row))
        return read(write_csv(rows, separator=bill.separator, decimal_comma=bill.decimal_comma))

    first = read(text)
    second = check(first)
    added_rows = 1 if text.startswith("608") else 0
    assert second.lines == [line._replace(row=line.row + added_rows) for line in first.lines]
    assert check(second).sheets[0].table.rows == second.sheets[0].table.rows
