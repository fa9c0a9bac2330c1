"""What a caller may settle about a file, in place of what would be detected."""

from dataclasses import dataclass
from typing import Final

NO_COLUMN: Final = "none"
PER_PARENT: Final = "per_parent"
TOTAL: Final = "total"


@dataclass(frozen=True, kw_only=True)
class Choices:
    """Each is named as its parameter. A column is a heading, a letter or a number from 1."""

    part_number_column: str | None = None
    quantity_column: str | None = None
    unit_column: str | None = None
    level_column: str | None = None
    length_column: str | None = None
    length_unit: str | None = None
    quantities: str | None = None
    sheet: str | None = None
    all_sheets: bool = False
