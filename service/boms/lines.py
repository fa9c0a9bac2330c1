"""One line of a bill of materials, and the limits of a bill."""

from typing import NamedTuple

from service.errors import Problem

MAX_LINES = 50_000
MAX_FILE_BYTES = 10 * 2**20
MAX_UNPACKED_BYTES = 100 * 2**20
MAX_QUANTITY = 1e9

_MISSING = Problem("missing_quantity", "The line has no quantity.")
_ZERO = Problem("zero_quantity", "The quantity is zero.")
_NEGATIVE = Problem("negative_quantity", "The quantity is negative.")
_FRACTIONAL = Problem("fractional_quantity", "The quantity is not a whole number of pieces.")
_ABSURD = Problem("absurd_quantity", f"The quantity is over {MAX_QUANTITY:,.0f}.")

# A quantity with one of these problems must not enter a total.
UNCOUNTABLE_CODES = frozenset({_NEGATIVE.code, _ABSURD.code})


class Line(NamedTuple):
    """`row` is numbered as a spreadsheet numbers it, and `text` is the part-number cell."""

    row: int
    reference: str | None
    text: str
    quantity: float | None
    problems: tuple[Problem, ...]


def quantity_problems(quantity: float | None) -> tuple[Problem, ...]:
    """What makes a quantity unfit to order.

    >>> [problem.code for problem in quantity_problems(2.5)]
    ['fractional_quantity']
    """
    if quantity is None:
        return (_MISSING,)
    if quantity < 0:
        return (_NEGATIVE,)
    if quantity == 0:
        return (_ZERO,)
    if quantity <= MAX_QUANTITY:
        return (_FRACTIONAL,) if quantity % 1 else ()
    return (_ABSURD,)
