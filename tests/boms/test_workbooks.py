import io
import random
import struct
import zipfile

import openpyxl
import pytest
import xlwt

from service.boms.lines import MAX_UNPACKED_BYTES
from service.boms.workbooks import read_workbook
from service.errors import InputError, TooLargeError, UnreadableError


def workbook_with_cell(kind, row, column):
    output = io.BytesIO()
    if kind == "xlsx":
        workbook = openpyxl.Workbook()
        workbook.active.cell(1, 1, "TW16")
        workbook.active.cell(row, column, 4)
    else:
        workbook = xlwt.Workbook()
        sheet = workbook.add_sheet("Bill")
        sheet.write(0, 0, "TW16")
        sheet.write(row - 1, column - 1, 4)
    workbook.save(output)
    return output.getvalue()


def with_sheet_xml(change):
    output = io.BytesIO()
    source = zipfile.ZipFile(io.BytesIO(workbook_with_cell("xlsx", 1, 2)))
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name in sorted(source.namelist(), key=lambda name: "sheet1" in name):
            archive.writestr(name, change(source.read(name)) if "sheet1" in name else source.read(name))
    return output.getvalue()


@pytest.mark.parametrize(
    ("kind", "row", "column"), [("xlsx", 1_048_576, 16_384), ("xlsx", 1_048_576, 1), ("xls", 65_536, 256)]
)
def test_a_cell_in_a_far_corner_is_refused(kind, row, column):
    with pytest.raises(TooLargeError, match="stray cells"):
        read_workbook(workbook_with_cell(kind, row, column), None)


def test_a_declared_extent_with_no_cells_in_it_is_harmless():
    def declare_everything(xml):
        assert b"A1:B1" in xml
        return xml.replace(b"A1:B1", b"A1:XFD1048576")

    assert read_workbook(with_sheet_xml(declare_everything), None)[0].rows == [["TW16", 4]]


def test_an_archive_that_unpacks_too_far_is_refused_whatever_size_it_declares():
    honest = with_sheet_xml(lambda xml: b" " * MAX_UNPACKED_BYTES + xml)
    lying = bytearray(honest)
    struct.pack_into("<I", lying, honest.rindex(b"PK\x01\x02") + 24, 500)
    for data in (honest, bytes(lying)):
        with pytest.raises(TooLargeError, match="unpacks"):
            read_workbook(data, None)


def test_an_archive_that_is_not_a_workbook_is_unreadable():
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        archive.writestr("bill.txt", "TW16")
    with pytest.raises(UnreadableError, match="not a workbook"):
        read_workbook(output.getvalue(), None)


@pytest.mark.parametrize("kind", ["xlsx", "xls"])
def test_a_damaged_workbook_is_read_or_refused_and_nothing_else(kind):
    chance = random.Random(0)
    sound = workbook_with_cell(kind, 2, 2)
    refused = 0
    for _ in range(25):
        data = bytearray(sound)
        for _ in range(chance.randrange(1, 30)):
            data[chance.randrange(8, len(data))] = chance.randrange(256)
        try:
            read_workbook(bytes(data), None)
        except InputError:
            refused += 1
    assert refused
