"""Filtering and sorting the catalog's rows."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Final

from service.catalog.parts import Part, describe
from service.catalog.records import BEARING_KINDS
from service.units import ROUNDING

RANGE_FIELDS: Final = ("shaft_diameter", "dynamic_load_rating", "static_load_rating")
SORT_FIELDS: Final = ("part_number", *RANGE_FIELDS, "mass", "mass_per_length")

_WORD = re.compile(r"[a-z]+|[0-9]+(?:\.[0-9]+)?")


def with_traits(parts: Iterable[Part], traits: Mapping[str, object]) -> list[Part]:
    """The parts whose family has each of these attributes. Only bushings and units are open, closed or adjustable."""
    bearings_only = "open" in traits or "adjustable" in traits
    return [
        part
        for part in parts
        if all(getattr(part.family, name) == wanted for name, wanted in traits.items())
        and (part.family.kind in BEARING_KINDS or not bearings_only)
    ]


def in_range(parts: Iterable[Part], field: str, low: float, high: float) -> list[Part]:
    low, high = low * (1 - ROUNDING), high * (1 + ROUNDING)
    return [part for part in parts if (value := getattr(part.row, field)) is not None and low <= value <= high]


def matching(parts: Iterable[Part], query: str) -> list[Part]:
    """The parts whose number holds the query, or whose description has a word starting with each of its words."""
    words = _WORD.findall(query.lower())
    compact = "".join(words)

    def matches(part: Part) -> bool:
        if compact in part.number.lower().replace("-", ""):
            return True
        known = _WORD.findall(f"{part.number} {describe(part)} {part.family.kind} {part.family.series}".lower())
        return all(word in known or (word.isalpha() and any(k.startswith(word) for k in known)) for word in words)

    return [part for part in parts if words and matches(part)]


def ordered(parts: Sequence[Part], sort: str) -> list[Part]:
    """Sort by a field, falling if it starts with a minus. Parts without the field come last."""
    field, falling = sort.removeprefix("-"), sort.startswith("-")
    if field == "part_number":
        return sorted(parts, key=lambda part: re.sub("[0-9]+", lambda n: n[0].zfill(6), part.number), reverse=falling)
    value: Callable[[Part], float | None] = lambda part: getattr(part if field == "mass" else part.row, field)  # noqa: E731
    known = sorted((part for part in parts if value(part)), key=lambda part: value(part) or 0.0, reverse=falling)
    return known + [part for part in parts if not value(part)]
