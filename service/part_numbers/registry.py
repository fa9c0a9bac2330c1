"""The one entry point for turning texts and choices into parts."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from rapidfuzz import process

from service.catalog.parts import Options, Part
from service.catalog.records import Catalog, Family
from service.errors import InputError, Problem
from service.part_numbers.forms import TOLERANCE_PATTERN, Segment
from service.part_numbers.grammar import Grammar, Reading, noting_rounding
from service.part_numbers.rules import NoSuchPartError, settle_length
from service.part_numbers.spelling import MAX_CHARACTERS, normalise
from service.part_numbers.suggestions import Suggester
from service.units import UnitSystem

_TOLERANCE = re.compile(TOLERANCE_PATTERN)
_TOO_LONG = Problem("too_long", f"A part number has at most {MAX_CHARACTERS} characters.")
_EMPTY = Problem("empty", "There is no part number.")


class Verdict(NamedTuple):
    status: str
    part: Part | None
    problems: tuple[Problem, ...]
    suggestions: tuple[str, ...] = ()
    family: Family | None = None


class Registry:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self.grammar = Grammar(catalog)
        self.printed_parts = tuple(map(self.grammar.as_printed, catalog.rows))
        self._suggester = Suggester(self.grammar)

    def parse(self, text: str) -> Verdict:
        """A verdict on any text at all."""
        if len(text) > MAX_CHARACTERS:
            return Verdict("unknown", None, (_TOO_LONG,))
        reading = self.grammar.read(normalise(text))
        part = reading.part
        if part is not None:
            suggestions = () if part.status == "orderable" else self._suggester.suggest(reading)
            return Verdict(part.status, part, part.problems, suggestions, part.row.family)
        assert reading.problem is not None
        if reading.prefix in self.grammar.forms_by_prefix:
            return Verdict("invalid", None, (reading.problem,), self._suggester.suggest(reading), reading.family)
        compact = (reading.prefix + reading.digits + reading.tail).replace(" ", "")
        if compact in self.catalog.equivalents:
            number, reason = self.catalog.equivalents[compact]
            return Verdict("unknown", None, (Problem("other_maker", reason),), (number,))
        return Verdict(
            "unknown", None, (reading.problem if text.strip() else _EMPTY,), self._suggester.suggest(reading)
        )

    def is_part_number(self, text: str) -> bool:
        return len(text) <= MAX_CHARACTERS and self.grammar.read(normalise(text)).family is not None

    def require(self, text: str, field: str, kinds: tuple[str, ...] = (), error: type[InputError] = InputError) -> Part:
        """The part that a request's field names, which must be of one of `kinds` if any are given."""
        part = self.grammar.read(normalise(text)).part
        if part is None:
            verdict = self.parse(text)
            raise error("part_not_found", verdict.problems[0].detail, field, verdict.suggestions)
        kind = part.family.kind
        if kinds and kind not in kinds:
            detail = f"{part.number} is of kind {kind}; this needs a {' or '.join(kinds)}."
            raise InputError("wrong_kind", detail, field)
        return part

    def family(self, name: str, field: str, error: type[InputError] = InputError) -> Family:
        families = self.catalog.families
        key = name.strip().upper()
        if key not in families:
            nearest = ", ".join(match[0] for match in process.extract(key, list(families), limit=3))
            raise error("family_not_found", f"No such family. The nearest are {nearest}; see /v1/families.", field)
        return families[key]

    def generate(self, family: Family, size: int, choices: Mapping[str, Any], given_in: UnitSystem | None) -> Verdict:
        """The part for a size and options, with any length in mm. An impossible one is an InputError."""
        for name in choices:
            if name not in family.options:
                offered = f"its options are {', '.join(family.options)}" if family.options else "it has no options"
                raise InputError("option_not_available", f"{family.name} takes no {name}; {offered}.", name)
        options = Options(**{"sealed": family.kind == "unit", **choices})
        if options.tolerance is not None:
            if not _TOLERANCE.fullmatch(options.tolerance.upper()):
                raise InputError("unreadable_tolerance", "Give an ISO 286 shaft class, such as h6.", "tolerance")
            options = options._replace(tolerance=options.tolerance.replace(" ", "").lower())
        if options.length is not None:
            options = options._replace(length=options.length / family.units.length.size)
        asked = options.length
        try:
            row = self.grammar.size_row(family, size)
            if asked is not None:
                options = options._replace(length=settle_length(row, asked, given_in is not family.units))
            part = noting_rounding(self.grammar.build(row, options), asked or 0.0)
        except NoSuchPartError as error:
            typed = self.grammar.forms[family.name].write(size, options)
            error.suggestions = self.parse(typed).suggestions
            raise
        suggestions = () if part.status == "orderable" else self._suggester.suggest(Reading("", "", "", part))
        return Verdict(part.status, part, part.problems, suggestions, family)

    def explain(self, part: Part) -> list[Segment]:
        return self.grammar.forms[part.family.name].explain(part)
