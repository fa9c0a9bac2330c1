import csv
import io
import zipfile
from datetime import datetime

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from service.spreadsheets import without_formula_guard, write_csv, write_xlsx

FORMULAS = ["=1+1", "+1+1", "-1+1", "@SUM(A1)", "\t=1", "\r=1", " =1", "＝1+1"]


def csv_rows(data, separator=","):
    assert data.startswith(b"\xef\xbb\xbf")
    return list(csv.reader(io.StringIO(data[3:].decode(), newline=""), delimiter=separator))


def first_sheet(data):
    return openpyxl.load_workbook(io.BytesIO(data)).active


def test_csv_spells_each_kind_of_cell_as_excel_reads_it():
    row = ['36", ×\nlong', 25.4, 4.0, -2, True, None, "-2.5"]
    assert csv_rows(write_csv([row])) == [['36", ×\nlong', "25.4", "4", "-2", "TRUE", "", "-2.5"]]


def test_a_decimal_comma_applies_to_numbers_only():
    assert csv_rows(write_csv([[25.4, "25.4"]], separator=";", decimal_comma=True), ";") == [["25,4", "25.4"]]


@pytest.mark.parametrize("text", FORMULAS)
def test_a_formula_stays_text_in_csv(text):
    assert csv_rows(write_csv([[text]])) == [["'" + text]]
    assert without_formula_guard("'" + text) == text


def test_text_stays_text_and_numbers_stay_numbers_in_xlsx():
    texts = [*FORMULAS, "{=1+1}", "007", "https://example.com", "<r><t>a</t></r>", "<r>&</r>", "a\x1bb"]
    data = write_xlsx([texts, [25.4, 4, True]], "Bill")
    assert (
        CalamineWorkbook.from_filelike(io.BytesIO(data)).get_sheet_by_index(0).to_python(nrows=1)[0][:-1] == texts[:-1]
    )
    sheet = first_sheet(data)
    assert {(cell.data_type, cell.hyperlink) for cell in sheet[1]} == {("s", None)}
    assert [(cell.value, cell.data_type) for cell in sheet[2][:3]] == [(25.4, "n"), (4, "n"), (True, "b")]


def test_the_header_is_bold_and_frozen_and_a_title_does_not_widen_its_column():
    sheet = first_sheet(write_xlsx([["t" * 50], ["No.", "Note"], [1, "n" * 30]], "a/b: " + "c" * 40, header_row=1))
    assert (sheet.freeze_panes, sheet["A2"].font.b, sheet["A3"].font.b) == ("A3", True, False)
    assert sheet.column_dimensions["A"].width < 10 < 30 < sheet.column_dimensions["B"].width
    assert first_sheet(write_xlsx([[1]], "Bill", header_row=None)).freeze_panes is None


def test_a_workbook_carries_no_trace_of_when_it_was_written():
    data = write_xlsx([["a"]], "Bill")
    assert data == write_xlsx([["a"]], "Bill")
    assert {entry.date_time[0] for entry in zipfile.ZipFile(io.BytesIO(data)).infolist()} == {1980}
    assert openpyxl.load_workbook(io.BytesIO(data)).properties.modified == datetime(2000, 1, 1)


def test_nothing_is_cut_silently():
    sheet = first_sheet(write_xlsx([["x" * 32_767, "x" * 40_000]], "Bill"))
    assert sheet["A1"].value == "x" * 32_767
    assert sheet["B1"].value.endswith("x [cut from 40,000 characters]")
    with pytest.raises(ValueError, match="16,384 columns"):
        write_xlsx([[1] * 16_385], "Bill")
