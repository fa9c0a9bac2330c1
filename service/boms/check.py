"""A verdict on each line of a bill, and the checks across its lines."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from service.boms.lines import UNCOUNTABLE_CODES, Line
from service.catalog.parts import Part
from service.catalog.records import BEARING_KINDS, RACEWAY_KINDS
from service.checks import Check, should
from service.part_numbers.registry import Registry, Verdict

_NAMED = 5


class CheckedLine(NamedTuple):
    """`mass` is that of the whole line, in kg."""

    line: Line
    verdict: Verdict
    mass: float | None


def check_lines(registry: Registry, lines: Iterable[Line]) -> list[CheckedLine]:
    verdicts: dict[str, tuple[Verdict, float | None]] = {}
    checked = []
    for line in lines:
        known = verdicts.get(line.text)
        if known is None:
            verdict = registry.parse(line.text)
            known = verdicts[line.text] = verdict, verdict.part and verdict.part.mass
        verdict, each = known
        quantity = line.quantity
        if line.problems and any(problem.code in UNCOUNTABLE_CODES for problem in line.problems):
            quantity = None
        checked.append(CheckedLine(line, verdict, None if each is None or quantity is None else each * quantity))
    return checked


def check_together(lines: Sequence[CheckedLine]) -> list[Check]:
    """Warnings about parts that cannot work together. A check that does not apply to this bill is left out."""
    # What matters here is the same for every length and option of a row.
    by_row = {part.row: part for _, verdict, _ in lines if (part := verdict.part) is not None}
    bearings = [part for part in by_row.values() if part.family.kind in BEARING_KINDS]
    shafts: dict[float, list[Part]] = {}
    for part in by_row.values():
        if part.family.kind in RACEWAY_KINDS:
            shafts.setdefault(_diameter(part), []).append(part)

    def check(code: str, at_fault: Callable[[Part], bool], warning: str, all_clear: str) -> Check:
        numbers = [part.number for part in bearings if at_fault(part)]
        more = f" and {len(numbers) - _NAMED} more" if len(numbers) > _NAMED else ""
        return should(code, not numbers, f"{warning}: {', '.join(numbers[:_NAMED])}{more}." if numbers else all_clear)

    def only_on_rails(part: Part) -> bool:
        matching = shafts.get(_diameter(part), [])
        return not part.family.open and bool(matching) and all(shaft.is_on_rail for shaft in matching)

    checks = []
    if bearings and shafts:
        checks += [
            check(
                "missing_shaft",
                lambda part: _diameter(part) not in shafts,
                "The bill has shafts, but none of the diameter of",
                "Every bushing has a shaft of its diameter.",
            ),
            check(
                "closed_on_rail",
                only_on_rails,
                "Every shaft of their diameter is for a rail, which these closed types cannot pass",
                "No closed bushing depends on a rail-mounted shaft.",
            ),
        ]
    if bearings and any(not part.family.takes_units for part in by_row.values()):
        checks.append(
            check(
                "rail_with_units",
                lambda part: part.family.kind == "unit",
                "The bill has SA rails, which do not take TOPBALL units",
                "No unit is on the bill with its SA rails.",
            )
        )
    return checks


def _diameter(part: Part) -> float:
    return round(part.row.shaft_diameter, 6)
