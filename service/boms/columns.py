"""Which rows of a table are lines, and which columns hold their part numbers, quantities and references."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from service.boms.header import find_header
from service.boms.headings import RESULT_PREFIX, Role, heading_key, role_of
from service.boms.lines import MAX_LINES
from service.boms.quantities import number_in
from service.boms.tables import (
    MAX_CELLS,
    MAX_COLUMNS,
    PartNumberTest,
    Row,
    Table,
    cell_text,
    column_letter,
    is_blank,
    listed,
    quoted,
    text_at,
)
from service.errors import InputError, TooLargeError

PART_OPTION, QUANTITY_OPTION = "part_number_column", "quantity_column"

_LETTERS_OR_NUMBER = re.compile(r"[A-Za-z]{1,2}|[0-9]{1,4}").fullmatch
_QUICK_SAMPLE_ROWS, _WIDE_SAMPLE_CELLS = 20, 4_000


@dataclass(frozen=True)
class Layout:
    """Indexes count from 0. `width` is the number of cells that a row should have."""

    header: int | None
    headings: list[str]
    line_rows: list[int]
    width: int
    part_number: int
    quantity: int | None
    reference: int | None
    unit: int | None
    notes: list[str]


def find_layout(
    table: Table, is_part_number: PartNumberTest, part_number_column: str | None, quantity_column: str | None
) -> Layout:
    options = {Role.PART_NUMBER: part_number_column, Role.QUANTITY: quantity_column}
    named = {key: role for role, name in options.items() if name and (key := _name_key(name))}
    header = find_header(table.rows, is_part_number, named)
    line_rows = _line_rows(table.rows, header, is_part_number)
    columns = _Columns(table, header, line_rows, is_part_number)

    quantity = None if quantity_column is None else columns.chosen(quantity_column, QUANTITY_OPTION)
    part = columns.part_number() if part_number_column is None else columns.chosen(part_number_column, PART_OPTION)
    if quantity == part:
        detail = f"Column {columns.name(part)} cannot hold both the part numbers and the quantities."
        raise InputError("same_column", detail, QUANTITY_OPTION)
    reference = columns.reference(part, quantity)
    if quantity is None:
        quantity = columns.quantity(part, reference)
    unit = next((column for column in columns.headed(Role.UNIT) if column not in (part, quantity)), None)

    early = [index for index in range(header or 0) if _is_early_line(table.rows[index], part, quantity, is_part_number)]
    line_rows = early + line_rows
    if len(line_rows) > MAX_LINES:
        raise _too_many_lines(len(line_rows))
    start = line_rows[0] if header is None else min(header, line_rows[0])
    notes = ["There is no header row." if header is None else f"The header is row {header + 1}."]
    if not all(map(is_blank, table.rows[:start])):
        notes.append(f"What stands above row {start + 1} is taken as a title, not as lines.")
    for name, column in (("Part numbers", part), ("Quantities", quantity), ("References", reference), ("Units", unit)):
        if column is not None:
            notes.append(f"{name} are in column {columns.name(column)}.")
    if quantity is None:
        notes.append(f"No column was recognised as the quantity. Name it with `{QUANTITY_OPTION}`.")
    width = max(columns.width, part + 1, (quantity or 0) + 1)
    return Layout(header, columns.headings, line_rows, width, part, quantity, reference, unit, notes)


def _name_key(option: str) -> str:
    return "" if _LETTERS_OR_NUMBER(option.strip()) else heading_key(option)


def _line_rows(rows: Sequence[Row], header: int | None, is_part_number: PartNumberTest) -> list[int]:
    start = 0 if header is None else header + 1
    filled = [
        index
        for index, row in enumerate(rows[start:], start)
        # The first test settles nearly every row, at a fraction of the cost of the second.
        if (row and str(row[0]).isalnum()) or not is_blank(row)
    ]
    if not filled:
        raise InputError(
            "empty_bill", "The file has no lines" + ("." if header is None else " below its header."), "file"
        )
    if header is None and len(filled) > 1 and filled[1] > filled[0] + 1:
        first, second = ([text for text in map(cell_text, rows[index]) if text] for index in filled[:2])
        if len(first) == 1 < len(second) and " " in first[0] and not is_part_number(first[0]):
            del filled[0]  # A title, set off by a blank row.
    if len(filled) > MAX_LINES:
        raise _too_many_lines(len(filled))
    return filled


def _too_many_lines(count: int) -> TooLargeError:
    return TooLargeError(
        "too_many_lines", f"The bill has {count:,} lines; the limit is {MAX_LINES:,}. Split it.", "file"
    )


def _is_early_line(row: Row, part: int, quantity: int | None, is_part_number: PartNumberTest) -> bool:
    """Sorting a sheet can leave lines above its header."""
    if quantity is None:
        return is_part_number(text_at(row, part)) and not any(cell_text(cell).endswith(":") for cell in row)
    return number_in(text_at(row, quantity)) is not None and is_part_number(text_at(row, part))


class _Columns:
    def __init__(self, table: Table, header: int | None, line_rows: list[int], is_part_number: PartNumberTest) -> None:
        self.lines = [table.rows[index] for index in line_rows]
        self.is_part_number = is_part_number
        widths = Counter(map(len, self.lines))
        if header is None:
            self.width = min(widths, key=lambda width: (-widths[width], width))
        else:
            self.width = len(table.rows[header])
        if self.width > MAX_COLUMNS or self.width * len(self.lines) > MAX_CELLS:
            detail = f"The table has over {MAX_COLUMNS} columns or {MAX_CELLS:,} cells. Remove unused columns."
            raise TooLargeError("too_many_cells", detail, "file")
        self.headings = [] if header is None else [cell_text(cell) for cell in table.rows[header]]
        self.roles = [role_of(heading) for heading in self.headings]
        self.count = min(max(self.width, *widths), MAX_COLUMNS)
        self.own = [
            column for column in range(self.count) if not text_at(self.headings, column).startswith(RESULT_PREFIX)
        ]

    def name(self, column: int) -> str:
        heading = text_at(self.headings, column)
        return column_letter(column) + (f" ({quoted(heading)})" if heading else "")

    def headed(self, *roles: Role) -> list[int]:
        return [column for column, role in enumerate(self.roles) if role in roles]

    def chosen(self, option: str, field: str) -> int:
        """The column that the caller named by heading, letter or number."""
        option = option.strip()
        for spell in (str.casefold, heading_key):
            if (key := spell(option)) and (same := [i for i, text in enumerate(self.headings) if spell(text) == key]):
                return self._only(same, f"be {quoted(option)}", field)
        for column in range(self.count):
            if option.upper() in (column_letter(column), str(column + 1)):
                return column
        detail = f"There is no column {quoted(option)}. The columns are {listed(map(self.name, range(self.count)))}."
        raise InputError("unknown_column", detail, field)

    def part_number(self) -> int:
        """Headings propose, and the cells decide: an ERP's own "Part Number" often stands beside the maker's."""
        headed = self.headed(Role.PART_NUMBER)
        quick = self._sample(_QUICK_SAMPLE_ROWS)
        found = {column: count for column in headed or self.own if (count := self._hits(quick, column))}
        if len(headed) < 2 and len(found) == 1 and 2 * sum(found.values()) > len(quick):
            return next(iter(found))
        sample = self._sample(max(_QUICK_SAMPLE_ROWS, _WIDE_SAMPLE_CELLS // self.count))
        hits = {column: count for column in self.own if (count := self._hits(sample, column))}
        if headed:
            candidates = [column for column in headed if column in hits] or headed
            most = max(hits.get(column, 0) for column in candidates)
            candidates += [
                column
                for column, count in hits.items()
                if column not in headed and count > 2 * most and 4 * count >= len(sample)
            ]
        elif hits:
            likely = [column for column in self.headed(Role.ITEM, Role.NAME) if column in hits]
            most = max((hits[column] for column in likely), default=0)
            candidates = [column for column, count in hits.items() if column in likely or count > most]
        else:
            # Beside a quantity, a loosely headed column is enough for a bill of other makers' parts.
            candidates = (self.headed(Role.NAME) or self.headed(Role.ITEM)) if self.headed(Role.QUANTITY) else []
        if not candidates:
            detail = (
                "No column is headed as part numbers or holds any of this catalog's. "
                f"Name it with `{PART_OPTION}`: one of {listed(map(self.name, self.own))}."
            )
            raise InputError("no_part_number_column", detail, PART_OPTION)
        return self._only(candidates, "hold the part numbers", PART_OPTION)

    def reference(self, part: int, quantity: int | None) -> int | None:
        if not self.headings:
            return 0 if part > 0 and quantity != 0 and self._counts_up(0) else None
        candidates = self.headed(Role.POSITION) + self.headed(Role.ITEM)
        return next((column for column in candidates if column not in (part, quantity)), None)

    def quantity(self, part: int, reference: int | None) -> int | None:
        """Under a header, only a heading makes a quantity: any other numbers may be prices or lengths."""
        if self.headings:
            candidates = [column for column in self.headed(Role.QUANTITY) if column != part]
        else:
            others = [column for column in self.own if column not in (part, reference)]
            candidates = [column for column in others if column < self.width and self._holds_counts(column)]
            if not candidates and self.width == part + 1 < self.count and self._holds_counts(part + 1):
                candidates = [part + 1]
        return self._only(candidates, "hold the quantities", QUANTITY_OPTION) if candidates else None

    def _only(self, candidates: list[int], purpose: str, field: str) -> int:
        """The one candidate left once empty columns and copies are set aside."""
        if len(candidates) == 1:
            return candidates[0]
        contents: dict[tuple[str, ...], int] = {}
        for column in sorted(candidates):
            if any(content := tuple(text_at(row, column) for row in self.lines)):
                contents.setdefault(content, column)
            if len(contents) > 1:
                names = listed(map(self.name, sorted(candidates)))
                detail = f"Columns {names} could each {purpose}. Choose one with `{field}`, by heading or letter."
                raise InputError("ambiguous_column", detail, field)
        return next(iter(contents.values()), candidates[0])

    def _sample(self, size: int) -> list[Row]:
        """Rows spread over the bill, at uneven steps so that a repeating pattern cannot hide from them."""
        if len(self.lines) <= size:
            return self.lines
        return [self.lines[int(step * 0.6180339887 % 1 * len(self.lines))] for step in range(size)]

    def _hits(self, rows: list[Row], column: int) -> int:
        return sum(self.is_part_number(text_at(row, column)) for row in rows)

    def _holds_counts(self, column: int) -> bool:
        numbers = [number_in(text) for row in self._sample(100) if (text := text_at(row, column))]
        values = [number for number in numbers if number is not None]
        return 2 * len(values) >= len(numbers) and any(value % 1 == 0 for value in values)

    def _counts_up(self, column: int) -> bool:
        """Whether a column reads 1, 2, 3 or 10, 20, 30, as positions do."""
        numbers = [number_in(text_at(row, column)) for row in self.lines[:_QUICK_SAMPLE_ROWS]]
        values = [number for number in numbers if number is not None]
        if not values or any(later <= earlier for earlier, later in pairwise(values)):
            return False
        return len(values) >= 6 or (values[0] in (1, 10) and all(value % values[0] == 0 for value in values))
