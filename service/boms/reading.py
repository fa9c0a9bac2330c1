"""A bill of materials, read from the bytes of a CSV, TSV, XLSX or XLS file."""

import re
from dataclasses import dataclass
from functools import cache

from service.boms.columns import QUANTITY_OPTION, Layout, find_layout
from service.boms.delimited import read_delimited
from service.boms.headings import EXTRA_CELLS_HEADING, unit_in
from service.boms.lines import MAX_FILE_BYTES, Line
from service.boms.quantities import Reading, measure_problem, read_quantities
from service.boms.tables import PartNumberTest, Row, Table, cell_text, is_blank, listed, quoted, text_at
from service.boms.workbooks import is_workbook, read_workbook
from service.errors import InputError, Problem, TooLargeError, UnreadableError
from service.part_numbers.spelling import MAX_CHARACTERS

_MAX_PART_NUMBER_TESTS = 20_000
_DIGIT = re.compile(r"\d").search

_NO_QUANTITY_COLUMN = Problem("missing_quantity", f"No quantity column was found. Name it with `{QUANTITY_OPTION}`.")
_UNCLOSED_QUOTE = Problem("unclosed_quote", "A cell opens a quote and does not close it. The quote is kept as text.")
_EXTRA_CELLS = Problem(
    "extra_cells",
    "The row has more cells than the table has columns, so its cells may have shifted and its quantity is not read. "
    "Put quotes around any cell that contains the separator, such as a decimal comma, and clear the extra cells.",
)


@dataclass(frozen=True)
class Bill:
    """`separator` and `decimal_comma` are for `write_csv`, so that the result opens in the caller's Excel."""

    lines: list[Line]
    assumptions: list[str]
    separator: str
    decimal_comma: bool
    table: Table
    layout: Layout
    overlong_rows: frozenset[int]

    @property
    def header_row(self) -> int:
        """Where the headings are in the annotated table, counting from 0, for `write_xlsx`."""
        return max(self.layout.line_rows[0] - 1, 0) if self.layout.header is None else self.layout.header


def read_bill(
    data: bytes,
    is_part_number: PartNumberTest,
    *,
    part_number_column: str | None = None,
    quantity_column: str | None = None,
    sheet: str | None = None,
) -> Bill:
    """A column option is a heading, a letter or a number from 1; `sheet` is a name or a number from 1."""
    if len(data) > MAX_FILE_BYTES:
        raise TooLargeError("file_too_large", f"The file is over {MAX_FILE_BYTES >> 20} MiB. Split the bill.", "file")
    if not data:
        raise UnreadableError("empty_file", "The file is empty.", "file")
    if is_workbook(data):
        tables = read_workbook(data, sheet)
    elif sheet is None:
        tables = [read_delimited(data, _sparing(is_part_number))]
    else:
        raise InputError("unknown_sheet", "The file is text, which has no sheets. Leave `sheet` out.", "sheet")

    outcomes: list[tuple[Table, Layout | InputError]] = []
    for table in tables:
        try:
            outcomes.append((table, find_layout(table, _sparing(is_part_number), part_number_column, quantity_column)))
        except InputError as error:
            outcomes.append((table, error))
    table, layout = _only_bill(outcomes)
    if isinstance(layout, InputError):
        raise layout
    return _bill(table, layout)


def _sparing(is_part_number: PartNumberTest) -> PartNumberTest:
    """The test, put only to new cells that could pass it, and only so often whatever the file holds."""
    known: dict[str, bool] = {}

    def test(text: str) -> bool:
        if text not in known:
            if len(text) > MAX_CHARACTERS or len(known) >= _MAX_PART_NUMBER_TESTS:
                return False
            if text.isdigit() or not _DIGIT(text):
                return False
            known[text] = is_part_number(text)
        return known[text]

    return test


def _only_bill(outcomes: list[tuple[Table, Layout | InputError]]) -> tuple[Table, Layout | InputError]:
    def without(*codes: str) -> list[tuple[Table, Layout | InputError]]:
        return [(table, found) for table, found in outcomes if isinstance(found, Layout) or found.code not in codes]

    filled = without("empty_bill")
    if not filled:
        if len(outcomes) == 1:
            return outcomes[0]
        raise InputError("empty_bill", "No visible sheet has any lines. Name a hidden one with `sheet`.", "file")
    bills = without("empty_bill", "no_part_number_column", "unknown_column")
    if len(bills or filled) == 1:
        return (bills or filled)[0]
    names = listed(quoted(table.sheet or "") for table, _ in bills or filled)
    cause = f"Sheets {names} could each be the bill" if bills else f"None of the sheets {names} has the bill's columns"
    raise InputError("ambiguous_sheet", f"{cause}. Choose one with `sheet`.", "sheet")


def _bill(table: Table, layout: Layout) -> Bill:
    rows = [table.rows[index] for index in layout.line_rows]
    overlong = _overlong(table, layout, rows)
    readings, mark = _quantities(table, layout, rows, overlong)
    texts = _texts(rows, layout.part_number)
    references = [""] * len(rows) if layout.reference is None else _texts(rows, layout.reference)
    lines = [
        Line(index + 1, reference or None, text, quantity, problems)
        for index, reference, text, (quantity, problems) in zip(
            layout.line_rows, references, texts, readings, strict=True
        )
    ]
    notes = table.notes + layout.notes
    if mark:
        notes.append(f"Quantities have a decimal {'comma' if mark == ',' else 'point'}.")
    semicolons = table.separator == ";" or (mark == "," and table.separator not in (",", None))
    overlong_rows = frozenset(layout.line_rows[position] for position in overlong)
    return Bill(lines, notes, ";" if semicolons else ",", semicolons and mark != ".", table, layout, overlong_rows)


def _texts(rows: list[Row], column: int) -> list[str]:
    return [cell_text(row[column]) if column < len(row) else "" for row in rows]


def _overlong(table: Table, layout: Layout, rows: list[Row]) -> set[int]:
    """Positions in `rows` of those whose cells may have shifted because one of them contains the separator."""
    found: set[int] = set()
    if EXTRA_CELLS_HEADING in layout.headings:
        marks = _texts(rows, layout.headings.index(EXTRA_CELLS_HEADING))
        found.update(position for position, mark in enumerate(marks) if mark)
    if table.separator is None:
        return found
    width = layout.width
    wide = [position for position, row in enumerate(rows) if len(row) > width]
    # Some programs end every line with a separator, but not the header.
    usual = min((len(row) for row in rows if len(row) >= width), default=width) if wide else width
    found.update(position for position in wide if len(rows[position]) > usual or not is_blank(rows[position][width:]))
    if table.separator == "," and layout.quantity is not None and layout.headings:
        following = layout.quantity + 1
        if not text_at(layout.headings, following):
            suspects = range(len(rows)) if following < width else wide
        else:
            suspects = wide if len(rows) == 1 else []
        found.update(position for position in suspects if text_at(rows[position], following).isdigit())
    return found


def _quantities(table: Table, layout: Layout, rows: list[Row], overlong: set[int]) -> tuple[list[Reading], str | None]:
    """Each row's quantity and problems, and the decimal mark if the quantities prove one."""
    readings: list[Reading]
    mark = None
    if (column := layout.quantity) is None:
        readings = [(None, (_NO_QUANTITY_COLUMN,))] * len(rows)
    else:
        cells = [row[column] if column < len(row) else "" for row in rows]
        if table.separator is None:
            cells = [str(cell).upper() if isinstance(cell, bool) else cell for cell in cells]  # TRUE is not 1.
        for position in overlong:
            cells[position] = ""
        meanings, mark = read_quantities(cells)
        readings = [meanings[cell] for cell in cells]
        heading_unit = unit_in(text_at(layout.headings, column))
        if layout.unit is not None or heading_unit:
            problem_with = cache(measure_problem)
            units = [""] * len(rows) if layout.unit is None else _texts(rows, layout.unit)
            for position, unit in enumerate(units):
                if (problem := problem_with(unit or heading_unit)) and readings[position][0] is not None:
                    readings[position] = None, (problem,)
    for position in overlong:
        readings[position] = None, (_EXTRA_CELLS,)
    if table.unclosed:
        for position, index in enumerate(layout.line_rows):
            if index in table.unclosed:
                readings[position] = readings[position][0], (*readings[position][1], _UNCLOSED_QUOTE)
    return readings, mark
