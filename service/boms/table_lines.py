"""The lines of one table, read by its layout."""

from collections.abc import Sequence
from itertools import repeat
from typing import NamedTuple

from service.boms.layout.columns import QUANTITY_OPTION, Columns
from service.boms.layout.headings import EXTRA_CELLS_HEADING, heading_key, is_about_another_part, is_sellers, unit_in
from service.boms.layout.layouts import Layout, LengthColumn
from service.boms.layout.vocabulary import NAMING, Role
from service.boms.levels.structure import with_levels
from service.boms.lines import Clues, LengthCell, Line, OtherCell, Source
from service.boms.quantities import Reading, is_measure, is_piece, not_in_pieces, read_quantities, unit_after_number
from service.boms.tables import Row, Table, cell_text, cells_in, column_letter, is_blank, text_at, texts_in
from service.errors import Problem

_NO_QUANTITY_COLUMN = Problem("missing_quantity", f"No quantity column was found. Name it with `{QUANTITY_OPTION}`.")
_UNCLOSED_QUOTE = Problem("unclosed_quote", "A cell opens a quote and does not close it. The quote is kept as text.")
_EXTRA_CELLS = Problem(
    "extra_cells",
    "The row's cells do not match the table's columns, so they may have shifted and its quantity is not read. "
    "Put quotes around any cell that contains the separator, such as a decimal comma, and clear the extra cells.",
)
_LONGEST_UNIT = 12


class TableLines(NamedTuple):
    """`overlong_rows` are the indexes of rows whose cells may have shifted."""

    layout: Layout
    lines: list[Line]
    overlong_rows: frozenset[int]
    decimal_mark: str | None
    notes: list[str]


def read_lines(table: Table, layout: Layout, *, quantities: str | None, sheet: str | None) -> TableLines:
    """`quantities` is the caller's word on what they mean, and `sheet` is the name that each line is to carry."""
    line_rows = layout.section.line_rows
    rows = [table.rows[index] for index in line_rows]
    overlong = _overlong(table, layout, rows)
    readings, mark = _quantities(table, layout, rows, overlong)
    references = [""] * len(rows) if layout.reference is None else texts_in(rows, layout.reference)
    lines = [
        Line(index + 1, reference or None, text, quantity, problems, quantity, clues, sheet)
        for index, reference, text, (quantity, problems), clues in zip(
            line_rows, references, texts_in(rows, layout.part_number), readings, _clues(layout, rows), strict=True
        )
    ]
    lines, on_levels = with_levels(lines, rows, layout, quantities)
    notes = layout.notes() + [on_levels] * bool(on_levels)
    if mark:
        notes.append(f"Quantities have a decimal {'comma' if mark == ',' else 'point'}.")
    return TableLines(layout, lines, frozenset(line_rows[position] for position in overlong), mark, notes)


def _overlong(table: Table, layout: Layout, rows: list[Row]) -> set[int]:
    """Positions in `rows` of those whose cells may have shifted, as when one of them contains the separator."""
    headings = layout.columns.headings
    found: set[int] = set()
    if table.shifted:
        found.update(position for position, index in enumerate(layout.section.line_rows) if index in table.shifted)
    if EXTRA_CELLS_HEADING in headings:
        found.update(
            position for position, mark in enumerate(texts_in(rows, headings.index(EXTRA_CELLS_HEADING))) if mark
        )
    if table.separator is None:
        return found
    width = layout.width
    wide = [position for position, row in enumerate(rows) if len(row) > width]
    # Some programs end every line with a separator, but not the header.
    usual = min((len(row) for row in rows if len(row) >= width), default=width) if wide else width
    found.update(position for position in wide if len(rows[position]) > usual or not is_blank(rows[position][width:]))
    if table.separator == "," and layout.quantity is not None and headings:
        following = layout.quantity + 1
        if not text_at(headings, following):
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
        cells = cells_in(rows, column)
        if table.separator is None:
            cells = [str(cell).upper() if isinstance(cell, bool) else cell for cell in cells]  # TRUE is not 1.
        for position in overlong:
            cells[position] = ""
        meanings, mark = read_quantities(cells)
        readings = [meanings[cell] for cell in cells]
        for position, problem in _unit_problems(layout, column, rows).items():
            quantity, problems = readings[position]
            if quantity is not None or problems[0].code == "ambiguous_quantity":
                readings[position] = None, (problem,)
    for position in overlong:
        readings[position] = None, (_EXTRA_CELLS,)
    if table.unclosed:
        for position, index in enumerate(layout.section.line_rows):
            if index in table.unclosed:
                readings[position] = readings[position][0], (*readings[position][1], _UNCLOSED_QUOTE)
    return readings, mark


def _unit_problems(layout: Layout, quantity: int, rows: list[Row]) -> dict[int, Problem]:
    """By position, for the rows whose unit is not pieces. A row's own unit overrides the heading's."""
    columns = layout.columns
    heading_unit = unit_in(columns.heading(quantity))
    problems = dict.fromkeys(range(len(rows)), not_in_pieces(heading_unit)) if is_measure(heading_unit) else {}
    stated: dict[int, Problem] = {}
    for column in layout.units:
        texts = texts_in(rows, column)
        units = {text: unit_after_number(text) or text for text in set(texts)}
        # A column headed only "Unit" may hold prices or the names of subassemblies.
        is_sure = any(is_piece(unit) or is_measure(unit) for unit in units.values()) or (
            columns.role(column) is not Role.SIDE_QUANTITY
            and heading_key(columns.heading(column)) not in ("unit", "units")
        )
        faults = {text: not_in_pieces(unit) for text, unit in units.items() if is_sure and _is_not_pieces(unit)}
        for position, text in enumerate(texts if faults or problems else ()):
            if text in faults:
                stated[position] = faults[text]
            elif text:
                problems.pop(position, None)
    return problems | stated


def _is_not_pieces(unit: str) -> bool:
    return is_measure(unit) or (unit[:1].isalpha() and len(unit) <= _LONGEST_UNIT and not is_piece(unit))


def _clues(layout: Layout, rows: list[Row]) -> Sequence[Clues | None]:
    """Found a column at a time, as most columns have nothing to say about any line."""
    columns = layout.columns
    sources = {column: _source(columns, column) for column in layout.searched}
    others: dict[int, dict[int, OtherCell]] = {}
    for column, source in sources.items():
        cells = cells_in(rows, column)
        name = columns.heading(column)[:80] or column_letter(column)
        if known := {cell: OtherCell(name, source, cell_text(cell)) for cell in columns.finder.mentioning(cells)}:
            for position, cell in enumerate(cells):
                if isinstance(cell, str) and cell in known:
                    others.setdefault(position, {})[column] = known[cell]
    # A line's names may show that a number beside them is not its own.
    for column in (column for column, source in sources.items() if source is Source.NAME):
        for position, found in others.items():
            if column not in found and (text := text_at(rows[position], column)):
                found[column] = OtherCell("", Source.NAME, text)
    if not others and not layout.lengths:
        return [None] * len(rows)
    lengths = zip(*(_lengths(rows, length) for length in layout.lengths), strict=True) if layout.lengths else repeat(())
    clues: list[Clues | None] = []
    for position, beside in zip(range(len(rows)), lengths, strict=False):
        found, filled = others.get(position, {}), tuple(filter(None, beside))
        clues.append(Clues(tuple(found.values()), filled) if found or filled else None)
    return clues


def _source(columns: Columns, column: int) -> Source:
    heading, role = columns.heading(column), columns.role(column)
    if is_about_another_part(heading):
        return Source.ANOTHER_PART
    if role is Role.PART_NUMBER or (role is not Role.REMARK and is_sellers(heading)):
        return Source.NUMBER
    return Source.NAME if role in NAMING - {Role.CLASS} else Source.OTHER


def _lengths(rows: list[Row], length: LengthColumn) -> list[LengthCell | None]:
    units = [length.unit] * len(rows) if length.unit_column is None else texts_in(rows, length.unit_column)
    return [
        LengthCell(text, unit) if text else None
        for text, unit in zip(texts_in(rows, length.column), units, strict=True)
    ]
