"""The grid of cells that a file holds, before any of them has a meaning."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice

from service.spreadsheets import Cell, without_formula_guard

# Blank rows and cells count towards these: they cost memory all the same.
MAX_ROWS = 200_000
MAX_COLUMNS = 500
MAX_CELLS = 2_000_000

Row = Sequence[Cell]
PartNumberTest = Callable[[str], bool]

_QUOTED_LENGTH = 40
_LISTED = 12


@dataclass(frozen=True)
class Table:
    """`rows[0]` is a spreadsheet's row 1. `unclosed` holds the indexes of rows with a quote that never closes."""

    rows: Sequence[Row]
    notes: list[str]
    separator: str | None = None
    sheet: str | None = None
    unclosed: frozenset[int] = field(default_factory=frozenset)


def cell_text(cell: Cell) -> str:
    """A cell as its author meant it: trimmed, and without the wrappers that keep it text in Excel."""
    if not isinstance(cell, str):
        return "" if cell is None else str(cell)
    text = cell.strip()
    if text[:1] in "'=":
        if text.startswith('="') and text.endswith('"') and text.count('"') == 2:
            return text[2:-1].strip()
        return without_formula_guard(text).strip()
    return text


def text_at(row: Row, column: int) -> str:
    return cell_text(row[column]) if column < len(row) else ""


def is_blank(row: Row) -> bool:
    return not any(map(cell_text, row))


def column_letter(column: int) -> str:
    """
    >>> [column_letter(column) for column in (0, 25, 26)]
    ['A', 'Z', 'AA']
    """
    return (column_letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def quoted(text: str) -> str:
    """A caller's text, short and on one line, for a message."""
    return '"' + " ".join(text[:_QUOTED_LENGTH].split()) + ('…"' if len(text) > _QUOTED_LENGTH else '"')


def listed(names: Iterable[str]) -> str:
    first = list(islice(names, _LISTED + 1))
    return ", ".join(first[:_LISTED]) + (", …" if len(first) > _LISTED else "")
