"""Solve every design that a brief allows, and rank them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Final, NamedTuple

import numpy as np

from service.catalog.parts import Part
from service.engineering.axis.brief import Brief
from service.engineering.axis.design import Design, Response, shafts_of
from service.engineering.axis.hardware import Hardware, gather_hardware
from service.engineering.carriage.cycle import Cycle
from service.engineering.carriage.layout import bushing_spread
from service.engineering.carriage.model import Bushings, Model
from service.engineering.carriage.movement import displacements, shaft_bending
from service.engineering.carriage.rating import rate, rate_gentlest
from service.engineering.carriage.vibration import dynamic_matrices
from service.engineering.duty import Duty
from service.engineering.life import Bearing
from service.part_numbers.registry import Registry

MAX_CANDIDATES: Final = 5
NEAR_MISSES: Final = 4
# What a bushing yields under its static rating, as a share of the shaft's diameter. An estimate: Hertz contact at the
# stress of ISO 14728-2, with NB's ball diameters, is of this order.
GIVE_AT_STATIC_RATING: Final = 0.001


class Ranking(NamedTuple):
    """The first designs that pass, by shaft diameter and then mass; and the smaller ones that came closest."""

    passed: list[Design]
    rejected: list[Design]

    @property
    def best(self) -> Design:
        return (self.passed or self.rejected)[0]


def rank_designs(registry: Registry, brief: Brief) -> Ranking:
    designs = [design for group in gather_hardware(registry, brief) for design in _solve(registry, brief, group)]
    designs.sort(key=lambda design: (round(design.hardware.unit.row.shaft_diameter, 6), design.hardware.mass))
    passed: list[Design] = []
    missed: list[Design] = []
    for design in designs:
        if design.passes:
            passed.append(design)
        elif not passed:
            missed.append(design)
        if len(passed) == MAX_CANDIDATES:
            break
    return Ranking(passed, _closest(missed))


def _closest(missed: Sequence[Design]) -> list[Design]:
    """By their worst excess, then by size. Last come those that fail on what no figure measures, such as a rail."""
    measured: list[Design] = []
    unmeasured: list[Design] = []
    for design in sorted(missed, key=lambda design: design.excesses):
        (measured if design.utilisation.keys() >= set(design.failed) else unmeasured).append(design)
        if len(measured) == NEAR_MISSES:
            break
    unmeasured.sort(key=lambda design: len(set(design.failed) - design.utilisation.keys()))
    return (measured + unmeasured)[:NEAR_MISSES]


def bushing_stiffness(brief: Brief, unit: Part) -> float:
    """Of one bushing, in N/mm."""
    static_rating = (unit.row.static_load_rating or 0.0) / unit.family.bushing_count
    return brief.bushing_stiffness or static_rating / (GIVE_AT_STATIC_RATING * unit.row.shaft_diameter)


def _solve(registry: Registry, brief: Brief, group: Sequence[Hardware]) -> Iterator[Design]:
    """The sizes of one family, as one array."""
    work, units = brief.work, [hardware.unit for hardware in group]
    bushings = Bushings(
        per_unit=units[0].family.bushing_count,
        spread=np.array([bushing_spread(registry.catalog, unit.row) for unit in units]),
        stiffness=np.array([bushing_stiffness(brief, unit) for unit in units]),
    )
    model = Model(work.carriage, bushings, None if brief.on_rail else shafts_of(brief, group), brief.stroke)
    bearings, conditions = [Bearing.of(unit) for unit in units], work.motion.conditions
    if conditions.hardness_coefficient is None:
        conditions = replace(conditions, shaft_hardness=group[0].shaft.steel.hardness)
    duty = Duty(conditions, brief.units)

    def respond(cycle: Cycle) -> Sequence[Response]:
        state = model.solve(cycle)
        return [
            Response(rating=rating, bending=bending, displacements=moved)
            for rating, bending, moved in zip(
                rate(work, model, cycle, state, bearings, duty),
                shaft_bending(model, cycle, state),
                displacements(cycle, state, brief.point_motion),
                strict=True,
            )
        ]

    responses, dynamics = respond(work.cycle), dynamic_matrices(model, brief.inertia_root)
    gentlest = rate_gentlest(work, model, bearings, duty)
    unforced = cache(lambda: respond(work.unforced_cycle))
    for index, hardware in enumerate(group):
        yield Design(
            registry=registry,
            brief=brief,
            hardware=hardware,
            response=responses[index],
            dynamics=dynamics[index],
            at_least_acceleration=gentlest[index],
            without_forces=partial(lambda index: unforced()[index], index),
        )
