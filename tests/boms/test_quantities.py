import random

import pytest

from service.boms.lines import UNCOUNTABLE_CODES, quantity_problems
from service.boms.quantities import read_quantities


def read(cell, *others):
    quantity, problems = read_quantities([cell, *others])[0][cell]
    return quantity, [problem.code for problem in problems]


@pytest.mark.parametrize(
    "cell", ["4", " 04 ", "4.0", "4,00", "4.0000", "4 EA", "4pcs.", "4 Stück", "x4", "4×", "４個", "+4", "4e0", 4.0]
)
def test_four_is_the_integer_four_however_it_is_written(cell):
    assert read(cell) == (4, [])
    assert type(read(cell)[0]) is int


@pytest.mark.parametrize("cell", ["1 200", "1\u202f200", "1'200", "1,200.00", "1.200,00", "1.2E+03"])
def test_thousands_are_read_where_the_cell_leaves_no_doubt(cell):
    assert read(cell) == (1200, [])


@pytest.mark.parametrize(
    ("others", "expected"),
    [
        (["4"], (None, ["ambiguous_quantity"])),
        ([2.5], (None, ["ambiguous_quantity"])),
        (["2.50", "2,50"], (None, ["ambiguous_quantity"])),
        (["2,50"], (1, [])),
        (["0,500"], (1, [])),
        (["2.50"], (1000, [])),
        (["1,000,000"], (1000, [])),
    ],
)
def test_one_comma_three_zeros_is_read_only_if_the_column_settles_it(others, expected):
    assert read("1,000", *others) == expected


@pytest.mark.parametrize(
    "cell", ["AR", "NaN", "inf", "1_0", "2-4", "2 4", "4²", "1½", "2x3", "4k", "1,2,3", "9" * 5000]
)
def test_what_is_not_a_count_is_not_guessed(cell):
    assert read(cell) == (None, ["unreadable_quantity"])


@pytest.mark.parametrize(
    ("cell", "quantity", "code"),
    [
        (" ", None, "missing_quantity"),
        ("0", 0, "zero_quantity"),
        ("−2", -2, "negative_quantity"),
        ("2-", -2, "negative_quantity"),
        ("2,5", 2.5, "fractional_quantity"),
        ("1000000001", 1_000_000_001, "absurd_quantity"),
        ("1e999", None, "absurd_quantity"),
        ("3 m", None, "quantity_not_in_pieces"),
    ],
)
def test_an_unfit_quantity_has_its_own_code(cell, quantity, code):
    assert read(cell) == (quantity, [code])


def test_only_negative_and_absurd_quantities_are_uncountable():
    def is_uncountable(quantity):
        return any(problem.code in UNCOUNTABLE_CODES for problem in quantity_problems(quantity))

    assert all(map(is_uncountable, [-0.5, 1e9 + 1, 10**400, float("inf"), float("nan")]))
    assert not any(map(is_uncountable, [0, 0.5, 1e9]))


def test_a_formatted_number_is_read_right_or_not_at_all():
    chance = random.Random(0)
    for _ in range(2000):
        places = chance.randrange(5)
        value = round(10 ** chance.uniform(0, 8), places)
        marks = str.maketrans(dict(zip(",.", chance.choice([",.", ".,", " ,", "'.", ("", ",")]), strict=True)))
        quantity, codes = read(f"{value:,.{places}f}".translate(marks))
        assert quantity == value or codes == ["ambiguous_quantity"]
