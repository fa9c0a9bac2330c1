"""The smallest bushing or unit that reaches a life."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from service.catalog.parts import Options
from service.catalog.records import Catalog, Family
from service.checks import Check, failures, must, should
from service.engineering.coefficients import HARDNESS, from_table
from service.engineering.duty import Duty
from service.engineering.life import (
    Bearing,
    Life,
    bearing_checks,
    direction_factors,
    life_check,
    rated_life,
)
from service.part_numbers.registry import Registry
from service.units import ROUNDING

NEAR_MISSES = 3


class Wishes(NamedTuple):
    sealed: bool = False
    corrosion_resistant: bool = False
    max_shaft_diameter: float | None = None


class Candidate(NamedTuple):
    bearing: Bearing
    life: Life
    checks: list[Check]


class Selection(NamedTuple):
    candidates: list[Candidate]
    rejected: list[Candidate]


def select(
    registry: Registry, families: Sequence[Family], wishes: Wishes, load: float, travel: float, duty: Duty
) -> Selection:
    """Every size of the families that passes, by shaft diameter and then mass, and the nearest that do not."""
    passed: list[Candidate] = []
    missed: list[Candidate] = []
    for bearing in _ranked(registry, tuple(families), wishes.sealed, wishes.corrosion_resistant):
        life = rated_life(bearing, direction_factors(bearing, duty).loading(load, load), duty)
        checks = [
            life_check(life, travel, duty),
            *bearing_checks(bearing, duty, life.static_safety, load),
            *duty.checks,
            *_wish_checks(bearing, wishes, duty),
        ]
        if wishes.corrosion_resistant and not duty.conditions.says_hardness:
            checks += _stainless_checks(registry.catalog, bearing, life, duty)
        candidate = Candidate(bearing, life, checks)
        if not failures(checks):
            passed.append(candidate)
        elif not passed:
            missed.append(candidate)
    missed.sort(key=lambda miss: (len(failures(miss.checks)), abs(math.log(miss.life.distance / travel))))
    return Selection(passed, missed[:NEAR_MISSES])


@lru_cache(maxsize=256)
def _ranked(registry: Registry, families: tuple[Family, ...], sealed: bool, corrosion_resistant: bool) -> list[Bearing]:
    parts = [
        registry.grammar.build(
            row,
            Options(
                sealed=family.kind == "unit" or (sealed and row.takes_seals),
                corrosion_resistant=corrosion_resistant and "corrosion_resistant" in family.options,
            ),
        )
        for family in families
        for row in registry.catalog.sizes[family.name].values()
    ]
    parts.sort(key=lambda part: (round(part.row.shaft_diameter, 6), part.mass, part.family.adjustable))
    return [Bearing.of(part) for part in parts]


def _stainless_checks(catalog: Catalog, bearing: Bearing, life: Life, duty: Duty) -> list[Check]:
    """A corrosion-resistant bushing is likely to run on a stainless shaft, which is softer than its rating assumes."""
    assert bearing.part is not None
    family = bearing.part.family
    # The build for its own mounting comes first: open types run on rails.
    builds = sorted(catalog.axis_builds, key=lambda build: family.open == bool(build.end_support))
    shaft = next((catalog.families[build.stainless_shaft] for build in builds if build.series == family.series), None)
    if shaft is None:
        return []
    shorter = life.distance * from_table(HARDNESS, shaft.hardness).value ** 3
    detail = (
        f"This life is for a shaft of 60 HRC. On the stainless {shaft.name}, at {shaft.hardness} HRC, it would be "
        f"{duty.say_life(shorter)}. Name the shaft or its hardness to choose by that."
    )
    return [should("shaft_hardness", False, detail)]


def _wish_checks(bearing: Bearing, wishes: Wishes, duty: Duty) -> list[Check]:
    part, say = bearing.part, duty.units.length.say
    assert part is not None
    checks = []
    if wishes.max_shaft_diameter is not None:
        diameter, largest = part.row.shaft_diameter, wishes.max_shaft_diameter
        detail = f"Its shaft is {say(diameter)}; at most {say(largest)} is allowed."
        checks.append(must("max_shaft_diameter", diameter <= largest * (1 + ROUNDING), detail))
    for option in ("sealed", "corrosion_resistant"):
        if getattr(wishes, option) and not getattr(part.options, option):
            checks.append(must(option, False, f"{part.number} is not made with the {option} option."))
    return checks
