"""The caller's own table, with the results of a check beside each line."""

from collections.abc import Sequence

from service.boms.headings import EXTRA_CELLS_HEADING, RESULT_PREFIX
from service.boms.reading import Bill
from service.boms.tables import cell_text, column_letter, is_blank
from service.spreadsheets import Cell


def annotate(bill: Bill, headings: Sequence[str], results: Sequence[Sequence[Cell]]) -> list[list[Cell]]:
    """`results[i]` belongs to `bill.lines[i]`, and has a cell for each heading.

    Headings get the prefix `Check: `, by which a table that is sent in again reads as the same bill and has its
    results replaced. A bill without a header is given one, at `bill.header_row`.
    """
    layout = bill.layout
    rows = [list(row) for row in bill.table.rows]
    header = _invented_header(bill) if layout.header is None else rows[layout.header]
    added = [RESULT_PREFIX + heading.removeprefix(RESULT_PREFIX) for heading in headings]
    extra_column = _column_for(EXTRA_CELLS_HEADING, header) if bill.overlong_rows else None
    columns = [_column_for(heading, header) for heading in added]

    for line, result in zip(bill.lines, results, strict=True):
        row = rows[line.row - 1]
        extra = row[layout.width :]
        row[layout.width :] = []
        row += [None] * (len(header) - len(row))
        if extra_column is not None and line.row - 1 in bill.overlong_rows and not cell_text(row[extra_column]):
            # In place they would stand under the results' headings, and the fault would pass unseen next time.
            row[extra_column] = "(empty)" if is_blank(extra) else (bill.table.separator or ",").join(map(str, extra))
        if layout.quantity is not None and type(line.quantity) is int and row[layout.quantity] == str(line.quantity):
            row[layout.quantity] = line.quantity  # So that a workbook made from CSV can sum it.
        for column, cell in zip(columns, result, strict=True):
            row[column] = cell

    if layout.header is None:
        # The header takes the blank row above the first line. Only if that line is row 1 do the lines move down.
        rows[bill.header_row : layout.line_rows[0]] = [header]
    return rows


def _column_for(heading: str, header: list[Cell]) -> int:
    if heading not in header:
        header.append(heading)
    return header.index(heading)


def _invented_header(bill: Bill) -> list[Cell]:
    layout = bill.layout
    names = {layout.reference: "Pos.", layout.quantity: "Quantity", layout.part_number: "Part number"}
    return [names.get(column, f"Column {column_letter(column)}") for column in range(layout.width)]
