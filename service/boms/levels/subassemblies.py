"""Tables and sheets that list the contents of a line elsewhere in the bill."""

from collections.abc import Iterator, Sequence

from service.boms.lines import Line
from service.boms.table_lines import TableLines
from service.boms.tables import MAX_COLUMNS, Table, cell_text, quoted
from service.errors import Problem

_TITLE_ROWS = 3


def flag_subassemblies(tables: Sequence[tuple[Table, TableLines]]) -> None:
    """A title or a sheet's name is too weak a sign to multiply by, so the lines below it get a problem instead."""
    repeated = {
        line.text.casefold(): (line, read)
        for _, read in tables
        for line in read.lines
        if line.text and line.total not in (None, 1)
    }
    for table, read in tables:
        named = (repeated.get(title.casefold()) for title in _titles(table, read))
        assembly = next((found[0] for found in named if found and found[1] is not read), None)
        if assembly is not None:
            problem = Problem("level_assumed", _detail(assembly))
            read.lines[:] = [line._replace(problems=(*line.problems, problem)) for line in read.lines]


def _titles(table: Table, read: TableLines) -> Iterator[str]:
    yield table.sheet or ""
    header = read.layout.section.header or 0
    for row in reversed(table.rows[max(header - _TITLE_ROWS, 0) : header]):
        cells = [text for text in map(cell_text, row[:MAX_COLUMNS]) if text]
        if len(cells) > 2 or any(map(str.isdigit, cells)):
            return  # A line of the table above.
        for text in cells:
            yield from (text, *text[:200].split())


def _detail(assembly: Line) -> str:
    return (
        f"This table may list the contents of {quoted(assembly.text)}, of which row {assembly.row} calls for "
        f"{assembly.total:g}. Its quantities were not multiplied; send `quantities=total` if that is right."
    )
