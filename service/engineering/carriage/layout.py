"""What a carriage carries, and where its units and their bushings stand."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Final, NamedTuple

from service.catalog.parts import Part
from service.catalog.records import Catalog, Row

DOWN: Final = {"horizontal": (0, 0, -1), "inverted": (0, 0, 1), "wall": (0, -1, 0), "vertical": (-1, 0, 0)}


class Mass(NamedTuple):
    mass: float
    x: float = 0.0
    y: float = 0.0
    z: float = 0.0


class Force(NamedTuple):
    fx: float = 0.0
    fy: float = 0.0
    fz: float = 0.0
    x: float = 0.0
    y: float = 0.0
    z: float = 0.0


class Point(NamedTuple):
    name: str
    x: float = 0.0
    y: float = 0.0
    z: float = 0.0


@dataclass(frozen=True, kw_only=True)
class Carriage:
    """`counts` has the units on the shaft at −y and on that at +y. With one on each, `bushing_spacing` is 0."""

    orientation: str
    shaft_spacing: float
    bushing_spacing: float
    counts: tuple[int, int]
    masses: Sequence[Mass]
    forces: Sequence[Force]
    drive: tuple[float, float]

    @property
    def sides(self) -> tuple[float, float]:
        """The y of each shaft."""
        return -self.shaft_spacing / 2, self.shaft_spacing / 2

    @cached_property
    def places(self) -> list[tuple[float, float]]:
        """Each unit's x and y: first those on the shaft at −y, then those at +y."""
        shafts = zip(self.sides, self.counts, strict=True)
        return [(self.bushing_spacing * share, y) for y, count in shafts for share in evenly_spaced(count)]

    def is_free_to_turn(self, bushings_in_a_unit: int) -> bool:
        """A bushing aligns itself, so one on each shaft holds no pitch or yaw."""
        return max(self.counts) * bushings_in_a_unit < 2

    def length(self, unit_length: float) -> float:
        """Over the outermost units."""
        return self.bushing_spacing + unit_length


def evenly_spaced(count: int) -> list[float]:
    """Places from −½ to ½. A lone one is at 0.

    >>> evenly_spaced(3), evenly_spaced(1)
    ([-0.5, 0.0, 0.5], [0.0])
    """
    return [index / (count - 1) - 0.5 for index in range(count)] if count > 1 else [0.0]


def footprint(part: Part) -> tuple[float, float]:
    """The length and width of a unit, or of a bare bushing."""
    return part.row.measure("L"), part.row.measure("W" if part.family.kind == "unit" else "D")


@lru_cache(maxsize=512)
def bushing_spread(catalog: Catalog, row: Row) -> float:
    """From the centre of a unit's first bushing to that of its last; 0 if it has only one.

    NB does not print it. It is inferred as the unit's length less that of the single unit of its type, which puts each
    bushing as far from its end as it is there.
    """
    family, length = row.family, row.measure("L")
    if family.bushing_count == 1:
        return 0.0
    single = single_unit(catalog, row)
    return length - (single.measure("L") if single else length / family.bushing_count)


def single_unit(catalog: Catalog, row: Row) -> Row | None:
    """The shorter unit of the same type and size as a double-wide one, with one bushing."""
    family = row.family
    singles = (
        catalog.sizes[other.name][row.size]
        for other in catalog.families.values()
        if (other.bushing, other.adjustable, other.bushing_count) == (family.bushing, family.adjustable, 1)
        and row.size in catalog.sizes[other.name]
    )
    return next((single for single in singles if single.measure("L") < row.measure("L")), None)
