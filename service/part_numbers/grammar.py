"""Reading and writing part numbers by the families' forms."""

import re
from typing import NamedTuple

from service.catalog.parts import Options, Part, own_length
from service.catalog.records import Catalog, Family, Row
from service.errors import Problem
from service.part_numbers.forms import TOLERANCE_PATTERN, Form
from service.part_numbers.rules import NoSuchPartError, judge, listed_length, settle_length
from service.part_numbers.spelling import is_foreign, readings
from service.units import plain_number

_HEAD = re.compile(r"([A-Z ]*)([0-9]*)")
_OPTION_MARKS = {
    "tolerance": re.compile(f"^ ?{TOLERANCE_PATTERN}"),
    "sealed": re.compile(" ?UU"),
    "corrosion_resistant": re.compile(" ?SK$"),
    "pre_drilled": re.compile(" ?PD$"),
}
_UNKNOWN = Problem("unknown_family", "This is not a part number of NB's TOPBALL and slide shaft catalog.")


class Reading(NamedTuple):
    """How far a normalised text could be read. With no `part`, `problem` says why."""

    prefix: str
    digits: str
    tail: str
    part: Part | None = None
    problem: Problem | None = None
    family: Family | None = None
    options: Options | None = None
    lengths: tuple[float, ...] = ()


class Grammar:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self.forms = {name: Form(family) for name, family in catalog.families.items()}
        self.forms_by_prefix: dict[str, list[Form]] = {}
        for form in self.forms.values():
            for prefix in filter(None, (form.prefix, form.stainless_prefix)):
                self.forms_by_prefix.setdefault(prefix, []).append(form)

    def size_row(self, family: Family, size: int) -> Row:
        sizes = self.catalog.sizes[family.name]
        if size not in sizes:
            detail = f"{family.name} has no size {size}; its sizes are {', '.join(map(str, sizes))}."
            raise NoSuchPartError("no_such_size", detail, "size")
        return sizes[size]

    def build(self, row: Row, options: Options) -> Part:
        """The part that a size's row makes with these options, or NoSuchPartError."""
        family = row.family
        if options.tolerance is not None and options.tolerance == family.standard_tolerance:
            options = options._replace(tolerance=None)
        status, problems = judge(row, options)
        if family.kind == "rail" and options.length is not None:
            listed = listed_length(row, options.length * family.units.length.size)
            row = row if listed is None else self.catalog.rows_by_length[family.name, row.size, listed]
        return Part(row, options, self.forms[family.name].write(row.size, options), status, problems)

    def as_printed(self, row: Row) -> Part:
        """The part that a catalog row names."""
        options = Options(
            sealed=row.family.kind == "unit",
            pre_drilled="pre_drilled" in row.family.options,
            length=None if row.length is None else own_length(row, row.length),
        )
        return self.build(self.catalog.sizes[row.family.name][row.size], options)

    def read(self, text: str) -> Reading:
        """Read a normalised text. Nothing is guessed: what has two readings has no part."""
        head = _HEAD.match(text)
        assert head is not None
        prefix, digits, tail = head[1].replace(" ", ""), head[2], text[head.end() :]
        forms = self.forms_by_prefix.get(prefix)
        if forms is None:
            return Reading(prefix, digits, tail, None, _UNKNOWN)
        if not digits:
            return Reading(prefix, digits, tail, None, Problem("size_required", f"A size must follow {prefix}."))
        for form in forms:
            if match := form.tail_pattern.fullmatch(tail):
                return self._read_options(form, prefix, digits, tail, match.groupdict())
        return Reading(prefix, digits, tail, None, _why_unreadable(forms, prefix + digits, tail))

    def _read_options(self, form: Form, prefix: str, digits: str, tail: str, slots: dict[str, str | None]) -> Reading:
        family, unit = form.family, form.family.units.length
        seals, tolerance, number = slots.get("seals"), slots.get("tolerance"), slots.get("number")
        lengths = readings(number, slots["unit"], unit) if number else []
        row = self.catalog.sizes[family.name].get(int(digits))
        length = lengths[0] if len(lengths) == 1 else None
        if row is not None and length is not None:
            length = settle_length(row, length, is_foreign(slots["unit"], unit))
        options = Options(
            seals is not None and seals != "U",
            slots.get("corrosion") is not None or prefix != form.prefix,
            slots.get("drilled") is not None,
            tolerance and tolerance.replace(" ", "").lower(),
            length,
            seals == "U",
        )
        try:
            row = row or self.size_row(family, int(digits))
            if number and length is None:
                raise _unclear_length(number, lengths, unit.name)
            part = self.build(row, options)
        except NoSuchPartError as error:
            return Reading(prefix, digits, tail, None, error.problem, family, options, tuple(lengths))
        if length is not None:
            part = noting_rounding(part, lengths[0])
        return Reading(prefix, digits, tail, part, None, family, options)


def _why_unreadable(forms: list[Form], head: str, tail: str) -> Problem:
    for option, pattern in _OPTION_MARKS.items():
        rest = pattern.sub("", tail, 1)
        for form in forms:
            if option not in form.family.options and form.tail_pattern.fullmatch(rest):
                return Problem("option_not_available", f"{form.family.name} has no {option} option.")
    expected = ", ".join(form.family.form for form in forms)
    return Problem("unreadable_suffix", f"What follows {head} fits none of the forms {expected}.")


def _unclear_length(number: str, lengths: list[float], unit: str) -> NoSuchPartError:
    if lengths:
        choices = " or ".join(f"{plain_number(length)} {unit}" for length in lengths)
        return NoSuchPartError("ambiguous_length", f"The length {number} may be {choices}.", "length")
    return NoSuchPartError("unreadable_length", f"{number} is no clear length; write 12.5 or 12-1/2.", "length")


def noting_rounding(part: Part, asked: float) -> Part:
    """Say so when the length in the number is not exactly the one asked for."""
    length = part.options.length
    if length is None or abs(length - asked) <= 1e-9 * asked:
        return part
    detail = f"The length was rounded to {plain_number(length)} {part.family.units.length.name}."
    return part._replace(problems=(*part.problems, Problem("length_rounded", detail)))
