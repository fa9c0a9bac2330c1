"""Real part numbers near a text that is not one."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache

from rapidfuzz.distance import OSA, Indel

from service.catalog.parts import Options, Part, own_length
from service.catalog.records import Family, Row
from service.part_numbers.grammar import Grammar, Reading
from service.part_numbers.rules import NoSuchPartError

MAX_SUGGESTIONS = 5

_DIGIT_LOOKALIKES = str.maketrans("OIL", "011")
_MISTYPED_SIZE = re.compile(r"[0-9OIL]{1,3}")
_DIAMETER_IN_INCHES = re.compile(r'(?:([1-4]) )?([0-9]{1,2})/(2|4|8|16)(?![0-9])"?')
_SUFFIX = re.compile(r"FS ?[0-9]{3}")
_CLASS = re.compile(r"[GH] ?[56]")
_LENGTH = re.compile(r"[0-9]+(?:[ ,][0-9]{3}\b)?(?:\.[0-9]{1,6})?")


class Suggester:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._families_by_letters = {name.replace("-", ""): family for name, family in grammar.catalog.families.items()}
        # These are no typos, and a near spelling would be the wrong part: SK25 is not SH25.
        self._other_makers = {number.rstrip("0123456789") for number in grammar.catalog.equivalents}
        self._near_prefixes = lru_cache(maxsize=1024)(self._find_near_prefixes)

    def suggest(self, reading: Reading) -> tuple[str, ...]:
        """Numbers that can be ordered as they are, or once they have a length; the likeliest first."""
        numbers: dict[str, None] = {}
        for part in self._candidates(reading):
            if part is not None and part.status in ("orderable", "incomplete"):
                numbers[part.number] = None
                if len(numbers) == MAX_SUGGESTIONS:
                    break
        return tuple(numbers)

    def _candidates(self, reading: Reading) -> Iterator[Part | None]:
        if reading.part is not None:
            yield from self._standard_versions(reading.part)
        elif reading.prefix not in self._grammar.forms_by_prefix:
            yield from self._with_letters_as_digits(reading)
            if reading.digits and reading.prefix in self._families_by_letters:
                # The family's name before the size, as in TKA-W 20.
                yield from self._nearest_forms(reading, [self._families_by_letters[reading.prefix]])
            elif reading.digits and len(reading.prefix) > 1 and reading.prefix not in self._other_makers:
                for prefix in self._near_prefixes(reading.prefix):
                    yield self._grammar.read(prefix + reading.digits + reading.tail).part
        elif inches := _DIAMETER_IN_INCHES.match(reading.digits + reading.tail):
            yield self._with_size_in_sixteenths(reading.prefix, inches)
        elif reading.family is not None and reading.options is not None:
            yield from self._other_choices(reading, reading.family, reading.options)
        elif reading.digits:
            yield from self._with_letters_as_digits(reading)
            yield from self._nearest_forms(reading)

    def _find_near_prefixes(self, prefix: str) -> list[str]:
        return [known for known in self._grammar.forms_by_prefix if OSA.distance(prefix, known, score_cutoff=1) == 1]

    def _with_letters_as_digits(self, reading: Reading) -> Iterator[Part | None]:
        """TK2O for TK20, TWI6 for TW16."""
        text = reading.prefix + reading.digits + reading.tail
        for prefix in {reading.prefix, reading.prefix[:-1]} & self._grammar.forms_by_prefix.keys():
            if size := _MISTYPED_SIZE.match(text, len(prefix)):
                yield self._grammar.read(prefix + size[0].translate(_DIGIT_LOOKALIKES) + text[size.end() :]).part

    def _with_size_in_sixteenths(self, prefix: str, inches: re.Match[str]) -> Part | None:
        """SFW8x24 for SFW 1/2 x 24."""
        size = 16 * int(inches[1] or 0) + 16 * int(inches[2]) // int(inches[3])
        part = self._grammar.read(f"{prefix}{size}{inches.string[inches.end() :]}").part
        return part if part is not None and part.family.series == "inch" else None

    def _build(self, family: Family, size: int, options: Options) -> Part | None:
        """The part with those of the options that the family has."""
        kept = Options(**{name: getattr(options, name) for name in family.options})
        with suppress(NoSuchPartError):
            row = self._grammar.size_row(family, size)
            sealed = family.kind == "unit" or (kept.sealed and row.takes_seals)
            return self._grammar.build(row, kept._replace(sealed=sealed))
        return None

    def _standard_versions(self, part: Part) -> Iterator[Part | None]:
        """What can be ordered in place of a part that needs a quotation or a listed length."""
        family, row, options = part.family, part.row, part.options
        codes = {problem.code for problem in part.problems}
        options = options._replace(
            sealed=options.sealed or options.one_seal,
            tolerance=None if "special_tolerance" in codes else options.tolerance,
        )
        if "stainless_on_request" in codes:
            return
        if part.status == "incomplete":
            lengths = [own_length(row, length) for length in row.lengths]
        elif "special_length" in codes and options.length:
            lengths = _nearest_lengths(row, options.length)
        else:
            yield self._build(family, row.size, options)
            return
        for length in lengths:
            yield self._build(family, row.size, options._replace(length=length))

    def _other_choices(self, reading: Reading, family: Family, options: Options) -> Iterator[Part | None]:
        size, sizes = int(reading.digits), self._grammar.catalog.sizes[family.name]
        if size in sizes:
            for length in reading.lengths:
                yield self._build(family, size, options._replace(length=round(length, 4)))
            if not reading.lengths or options.length is not None:
                yield self._build(family, size, options._replace(length=None))
            return
        if "length" in family.options and not reading.lengths:
            digits = reading.digits.lstrip("0")
            splits = [
                self._grammar.read(f"{reading.prefix}{digits[:cut]} {digits[cut:]}{reading.tail}").part
                for cut in range(1, min(len(digits), 4))
                if digits[cut] != "0"
            ]
            if any(part is not None and part.status == "orderable" for part in splits):
                yield from splits
                return
        below = [other for other in sizes if other < size][-1:]
        above = [other for other in sizes if other > size][:1]
        for other in sorted(below + above, key=lambda other: abs(other - size)):
            yield self._build(family, other, options)
        yield from self._nearest_forms(reading)[:1]

    def _nearest_forms(self, reading: Reading, families: Sequence[Family] = ()) -> list[Part]:
        """This size in each family, by default of this prefix, with whatever options the rest of the text hints at."""
        tail = _SUFFIX.sub("", reading.tail)
        tolerance = _CLASS.search(tail)
        length = _LENGTH.search(_CLASS.sub(" ", tail, 1))
        options = Options(
            sealed="U" in tail,
            corrosion_resistant="SK" in tail,
            pre_drilled="PD" in tail,
            tolerance=tolerance[0].replace(" ", "").lower() if tolerance else None,
            length=float(re.sub("[ ,]", "", length[0])) if length else None,
        )
        forms = self._grammar.forms_by_prefix.get(reading.prefix, ())
        families = families or [form.family for form in forms if form.prefix == reading.prefix]
        built = (self._build(family, int(reading.digits), options) for family in families)
        typed = sorted((reading.prefix + reading.digits + reading.tail).replace(" ", ""))
        return sorted(
            (part for part in built if part is not None),
            key=lambda part: Indel.distance(typed, sorted(part.number.upper().replace("-", ""))),
        )[:3]


def _nearest_lengths(row: Row, asked: float) -> list[float]:
    offered = [own_length(row, length) for length in row.lengths or (row.min_length, row.max_length) if length]
    neighbours = [length for length in offered if length > asked][:1] + [x for x in offered if x < asked][-1:]
    # 1.500 is how much of Europe writes 1500.
    return [round(asked * 1000, 3), *neighbours] if asked < 10 and row.family.series == "metric" else neighbours
