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
# Designs times units times load cases in one array. More would be little faster, and take tens of megabytes.
AT_ONCE: Final = 1000
# The cycle at the least acceleration has up to this many, even where the given cycle has one.
_LEAST_CASES = 6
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
    alike: dict[tuple[str, bool, int], list[Hardware]] = {}
    for hardware in gather_hardware(registry, brief):
        family = hardware.unit.family
        alike.setdefault((family.series, family.open, max(family.bushing_count, 2)), []).append(hardware)
    size = AT_ONCE // (sum(brief.work.carriage.counts) * max(len(brief.work.cycle.cases), _LEAST_CASES))
    groups = [group[at : at + size] for group in alike.values() for at in range(0, len(group), size)]
    designs = [design for group in groups for design in _solve(registry, brief, group)]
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
    """By their worst excess, then by size. Those that are further off than a figure shows come last."""
    near: list[Design] = []
    far: list[Design] = []
    for design in sorted(missed, key=lambda design: design.excesses):
        (far if _obstacles(design) else near).append(design)
        if len(near) == NEAR_MISSES:
            break
    return (near + sorted(far, key=_obstacles))[:NEAR_MISSES]


def _obstacles(design: Design) -> int:
    """The failures that no figure measures, such as having no rail; and not fitting, on top of failing otherwise."""
    failed, misfits = set(design.failed), {"overlap", "span"}
    return len(failed - design.utilisation.keys()) + bool(failed & misfits and failed - misfits)


def bushing_stiffness(brief: Brief, unit: Part) -> float:
    """Of one bushing, in N/mm."""
    static_rating = (unit.row.static_load_rating or 0.0) / unit.family.bushing_count
    return brief.bushing_stiffness or static_rating / (GIVE_AT_STATIC_RATING * unit.row.shaft_diameter)


def _solve(registry: Registry, brief: Brief, group: Sequence[Hardware]) -> Iterator[Design]:
    """Designs of one series that are all open or all closed, as one array."""
    work, units = brief.work, [hardware.unit for hardware in group]
    # Beside double-wide units, a single bushing is solved as two halves in one place.
    per_unit = max(unit.family.bushing_count for unit in units)
    bushings = Bushings(
        per_unit=per_unit,
        spread=np.array([bushing_spread(registry.catalog, unit.row) for unit in units]),
        stiffness=np.array([bushing_stiffness(brief, unit) * unit.family.bushing_count / per_unit for unit in units]),
    )
    shafts = None if brief.on_rail else shafts_of(brief, group)
    build_model = partial(Model, work.carriage, bushings, shafts, brief.stroke)
    bearings, conditions = [Bearing.of(unit) for unit in units], work.motion.conditions
    if conditions.hardness_coefficient is None:
        conditions = replace(conditions, shaft_hardness=group[0].shaft.steel.hardness)
    duty = Duty(conditions, brief.units)

    def respond(model: Model, cycle: Cycle) -> Sequence[Response]:
        state = model.solve(cycle)
        ratings, bendings = rate(work, model, cycle, state, bearings, duty), shaft_bending(model, cycle, state)
        movements = displacements(brief.point_motion, cycle, state)
        return [
            Response(rating=rating, bending=bending, displacements=moved)
            for rating, bending, moved in zip(ratings, bendings, movements, strict=True)
        ]

    model = build_model()
    responses, dynamics = respond(model, work.cycle), dynamic_matrices(model, brief.inertia_root)
    gentlest = rate_gentlest(work, model, bearings, duty)
    # Seldom needed, so the model is built again rather than kept.
    unforced = cache(lambda: respond(build_model(), work.unforced_cycle))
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
