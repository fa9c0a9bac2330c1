"""Bills written in each format, and read or checked without HTTP."""

import csv
import io
from functools import cache
from html import escape

import openpyxl
import pytest
import xlwt

from service.boms.check import check_lines
from service.boms.choices import Choices
from service.boms.naming.finder import Finder
from service.boms.reading import read_bill
from service.catalog.loader import load_catalog
from service.errors import InputError
from service.part_numbers.registry import Registry


@cache
def _registry():
    return Registry(load_catalog())


def read(data, **options):
    return read_bill(data.encode() if isinstance(data, str) else data, Finder(_registry()), Choices(**options))


def check(data, **options):
    return check_lines(Finder(_registry()), read(data, **options).lines)


def results(data, **options):
    """Each line's part number, its total quantity, and the codes of its problems if it is a part."""
    return [
        (verdict.part.number, line.total, *(problem.code for problem in verdict.problems + line.problems))
        if verdict.part
        else (None, line.total)
        for line, verdict, *_ in check(data, **options)
    ]


def parts(data, **options):
    return [result for result in results(data, **options) if result[0]]


def basics(data):
    return [line[:5] for line in read(data).lines]


def pairs(data, **options):
    return [(line.text, line.quantity) for line in read(data, **options).lines]


def codes(data):
    return [[problem.code for problem in line.problems] for line in read(data).lines]


def refusal(data, **options):
    with pytest.raises(InputError) as caught:
        read(data, **options)
    return caught.value.status, caught.value.code, caught.value.faults[0][0]


def as_csv(rows, **dialect):
    output = io.StringIO()
    csv.writer(output, **dialect).writerows(rows)
    return output.getvalue()


def as_xlsx(hidden=(), **sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for row in rows:
            sheet.append(row)
    output = io.BytesIO()
    workbook.save(output)
    return output.getvalue()


def as_xls(rows):
    workbook = xlwt.Workbook()
    sheet = workbook.add_sheet("Bill")
    for index, row in enumerate(rows):
        for column, cell in enumerate(row):
            sheet.write(index, column, cell)
    output = io.BytesIO()
    workbook.save(output)
    return output.getvalue()


def _texts(rows):
    return [["" if cell is None else str(cell) for cell in row] for row in rows]


def as_aligned(rows):
    """Words on the left of their columns, and numbers on the right."""
    widths = [max(map(len, column)) for column in zip(*_texts(rows), strict=True)]
    counts = [any(type(cell) is int for cell in column) for column in zip(*rows, strict=True)]
    return "\n".join(
        "   ".join(
            (text.rjust if is_count else text.ljust)(width - sum(sign > "\u3040" for sign in text) + 4)
            for text, width, is_count in zip(row, widths, counts, strict=True)
        )
        for row in _texts(rows)
    )


def as_html(rows):
    body = "".join("<tr>" + "".join(f"<td>{escape(text)}</td>" for text in row) + "</tr>\n" for row in _texts(rows))
    return f"<html><body><table>{body}</table></body></html>"


def as_xml(**sheets):
    def cell(value):
        kind = "Number" if isinstance(value, int | float) else "String"
        return "<Cell/>" if value is None else f'<Cell><Data ss:Type="{kind}">{escape(str(value))}</Data></Cell>'

    body = "".join(
        f'<Worksheet ss:Name="{name}"><Table>'
        + "".join(f"<Row>{''.join(map(cell, row))}</Row>" for row in rows)
        + "</Table></Worksheet>"
        for name, rows in sheets.items()
    )
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    return f'<?xml version="1.0"?><Workbook xmlns="{space}" xmlns:ss="{space}">{body}</Workbook>'


def as_markdown(rows):
    header, *lines = _texts(rows)
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, ["---"] * len(header), *lines])


FORMATS = {
    "csv": as_csv,
    "tsv": lambda rows: as_csv(rows, delimiter="\t").encode("utf-16"),
    "xlsx": lambda rows: as_xlsx(Bill=rows),
    "xls": as_xls,
    "aligned": as_aligned,
    "html": as_html,
    "xml": lambda rows: as_xml(Bill=rows),
    "markdown": as_markdown,
}
