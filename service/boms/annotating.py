"""The caller's own sheet, with the results of a check beside each line."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from service.boms.layout.annotated import first_result
from service.boms.layout.headings import EXTRA_CELLS_HEADING, RESULT_PREFIX
from service.boms.layout.layouts import Layout
from service.boms.reading import BillSheet
from service.boms.table_lines import TableLines
from service.boms.tables import cell_text, column_letter, is_blank
from service.spreadsheets import Cell


class AnnotatedSheet(NamedTuple):
    """`header_row` is that of the first table, counting from 0."""

    name: str
    rows: list[list[Cell]]
    header_row: int


def annotate(sheet: BillSheet, headings: Sequence[str], results: Iterator[Sequence[Cell]]) -> AnnotatedSheet:
    """Takes one of `results` for each of the sheet's lines, with a cell for each heading.

    Headings get the prefix `Check: `, by which a table that is sent in again reads as the same bill and has its
    results replaced. A table without a header is given one.
    """
    rows = [list(row) for row in sheet.table.rows]
    added = [RESULT_PREFIX + heading.removeprefix(RESULT_PREFIX) for heading in headings]
    # The results of every table start in the same column.
    start = max(first_result(table.layout.columns.headings) or table.layout.width for table in sheet.tables)
    has_extra_cells = any(table.overlong_rows for table in sheet.tables)
    headers = []
    for table in sheet.tables:
        section = table.layout.section
        header = _invented_header(table.layout) if section.header is None else rows[section.header]
        header += [None] * (start - len(header))
        extra_column = _column_for(EXTRA_CELLS_HEADING, header) if has_extra_cells else None
        columns = [_column_for(heading, header) for heading in added]
        for line, result in zip(table.lines, results, strict=False):
            row = rows[line.row - 1]
            _fit(row, len(header), table, line.row - 1, extra_column, sheet.table.separator)
            quantity = table.layout.quantity
            if quantity is not None and type(line.quantity) is int and row[quantity] == str(line.quantity):
                row[quantity] = line.quantity  # So that a workbook made from CSV can sum it.
            for column, cell in zip(columns, result, strict=True):
                row[column] = cell
        for index in section.repeats:
            rows[index] = header
        headers.append(header)

    first = sheet.tables[0].layout.section
    header_row = first.header
    if header_row is None:
        # The header takes the blank row above the first line. Only if that line is row 1 do the lines move down.
        header_row = max(first.line_rows[0] - 1, 0)
        rows[header_row : first.line_rows[0]] = headers[:1]
    return AnnotatedSheet(sheet.table.sheet or "", rows, header_row)


def _fit(row: list[Cell], width: int, table: TableLines, index: int, extra: int | None, separator: str | None) -> None:
    """Bring a row to its header's width. What lies beyond the table's own columns moves to the column `extra`."""
    beyond = row[table.layout.width :]
    row[table.layout.width :] = []
    row += [None] * (width - len(row))
    if extra is not None and index in table.overlong_rows and not cell_text(row[extra]):
        # In place they would stand under the results' headings, and the fault would pass unseen next time.
        row[extra] = "(empty)" if is_blank(beyond) else (separator or ",").join(map(str, beyond))


def _column_for(heading: str, header: list[Cell]) -> int:
    if heading not in header:
        header.append(heading)
    return header.index(heading)


def _invented_header(layout: Layout) -> list[Cell]:
    names = {layout.reference: "Pos.", layout.quantity: "Quantity", layout.part_number: "Part number"}
    return [names.get(column, f"Column {column_letter(column)}") for column in range(layout.width)]
