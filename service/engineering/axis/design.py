"""One design of an axis: its figures from the elastic model, and their checks."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Final

import numpy as np

from service.catalog.parts import Part
from service.checks import NOISE, Check, failures, in_words, must, should
from service.engineering.axis.brief import Brief
from service.engineering.axis.hardware import Hardware
from service.engineering.axis.hardware_checks import hardware_checks, hardware_utilisation
from service.engineering.bending import limit_checks, span_check
from service.engineering.carriage.cycle import Reals
from service.engineering.carriage.layout import DOWN
from service.engineering.carriage.movement import ShaftBending
from service.engineering.carriage.rating import Rating, rating_checks
from service.engineering.carriage.shafts import Shafts
from service.engineering.carriage.vibration import lowest_frequency
from service.engineering.duty import MAX_SPEED
from service.engineering.fit import widest_clearance
from service.engineering.sections import Section
from service.part_numbers.registry import Registry

# With no limit of its own, a point may move this many times the deflection limit without a warning.
_DISPLACEMENT_ALLOWANCE = 1.25
_CLEARLY_OVER = 1.001
# The checks that a part passes or fails outright, and that so govern no design that passes.
_NOT_SIZING: Final = ("overlap", "speed", "shaft_length", "span")


@dataclass(frozen=True, kw_only=True)
class Response:
    """A design under one cycle. On rails nothing bends."""

    rating: Rating
    bending: ShaftBending | None
    # Of the brief's points.
    displacements: list[float]


@dataclass(frozen=True, kw_only=True, eq=False)
class Design:
    registry: Registry
    brief: Brief
    hardware: Hardware
    response: Response
    dynamics: Reals
    # The same design at the least acceleration, where none was given.
    at_least_acceleration: Rating | None
    # The same with the forces off. Only a warning rests on it, so it is solved when asked for.
    without_forces: Callable[[], Response]

    @cached_property
    def natural_frequency(self) -> float | None:
        return lowest_frequency(self.dynamics)

    def stress(self, bending: ShaftBending) -> float:
        return Section.of(self.hardware.shaft).stress(bending.moment)

    @cached_property
    def checks(self) -> list[Check]:
        return [*self._deciding_checks, *self._relief_checks()]

    @cached_property
    def _deciding_checks(self) -> list[Check]:
        brief, rating = self.brief, self.response.rating
        return [
            *rating_checks(brief.work, rating, self.at_least_acceleration),
            *hardware_checks(self.registry, brief, self.hardware, rating.duty),
            *self._bending_checks(),
            *self._movement_checks(),
        ]

    @cached_property
    def failed(self) -> list[str]:
        return [check.code for check in failures(self._deciding_checks)]

    @cached_property
    def utilisation(self) -> dict[str, float]:
        """Demand over capacity, by the code of each check that has a limit."""
        brief, top_speed = self.brief, self.response.rating.duty.top_speed
        found = hardware_utilisation(brief, self.hardware) | self._load_utilisation(self.response)
        if top_speed:
            found["speed"] = top_speed / MAX_SPEED
        if brief.min_frequency and self.natural_frequency:
            found["natural_frequency"] = brief.min_frequency / self.natural_frequency
        if self.at_least_acceleration and "acceleration" in self.failed:
            found["acceleration"] = max(self.at_least_acceleration.utilisation(brief.work.required_travel).values())
        return found

    @property
    def governing_check(self) -> str:
        """The most used of the failed checks, or else of those of strength and stiffness."""
        sizing = [code for code in self.utilisation if code not in _NOT_SIZING]
        return max(self.failed or sizing or ["overlap"], key=lambda code: self.utilisation.get(code, math.inf))

    @cached_property
    def excesses(self) -> list[float]:
        """The utilisations that are over their limits, the worst first."""
        return sorted((used for used in self.utilisation.values() if used > NOISE), reverse=True)

    @property
    def passes(self) -> bool:
        # Most sizes are over some limit, and the sentences of their checks are never needed.
        return max(self.excesses, default=0.0) < _CLEARLY_OVER and not self.failed

    def _load_utilisation(self, response: Response) -> dict[str, float]:
        brief, bending = self.brief, response.bending
        found = response.rating.utilisation(brief.work.required_travel)
        if bending is not None:
            if brief.limits.deflection:
                found["deflection"] = bending.deflection / brief.limits.deflection
            found["bending_stress"] = self.stress(bending) / brief.limits.allowable_stress
            found["slope"] = bending.slope / brief.slope_limit
        if brief.displacement_limit:
            found["displacement"] = max(response.displacements) / brief.displacement_limit
        return found

    def _bending_checks(self) -> Iterator[Check]:
        brief, hardware, bending = self.brief, self.hardware, self.response.bending
        if bending is None:
            return
        yield span_check(hardware.span, Section.of(hardware.shaft))
        yield from limit_checks(bending.deflection, self.stress(bending), brief.limits, brief.units)
        detail = f"The slope at a bushing is {bending.slope:.4g} rad; the limit is {brief.slope_limit:.4g} rad."
        yield must("slope", bending.slope <= brief.slope_limit * NOISE, detail)
        room = _room_below(hardware.unit, hardware.support)
        if room is not None and bending.drop > room:
            say = brief.units.length.say
            detail = (
                f"{hardware.unit.number} hangs {say(room)} above its supports' mounting face, and sinks by "
                f"{say(bending.drop)}. It would touch a flat base."
            )
            yield should("base_clearance", False, detail)

    def _movement_checks(self) -> Iterator[Check]:
        brief, say, frequency = self.brief, self.brief.units.length.say, self.natural_frequency
        moved = max(self.response.displacements)
        moves = f"The point “{brief.points[self.response.displacements.index(moved)].name}” moves by {say(moved)}"
        if brief.displacement_limit:
            detail = f"{moves}; the limit is {say(brief.displacement_limit)}."
            yield must("displacement", moved <= brief.displacement_limit * NOISE, detail)
            play = widest_clearance(self.registry.catalog, self.hardware.unit)
            if moved <= brief.displacement_limit < moved + play:
                detail = (
                    f"The bushings may have up to {say(play)} of play, which the displacement leaves out and which "
                    "would take it over the limit. Adjustable units or a matched fit remove it."
                )
                yield should("play", False, detail)
        elif brief.limits.deflection and moved > _DISPLACEMENT_ALLOWANCE * brief.limits.deflection:
            detail = (
                f"{moves}, well over the deflection limit of {say(brief.limits.deflection)}, which holds only for the "
                "shafts. Give a displacement limit to size for the points."
            )
            yield should("displacement", False, detail)
        if brief.min_frequency and frequency:
            detail = f"The lowest natural frequency is {frequency:.4g} Hz; {brief.min_frequency:g} Hz is required."
            yield must("natural_frequency", frequency * NOISE >= brief.min_frequency, detail)

    def _relief_checks(self) -> Iterator[Check]:
        if not self.brief.work.carriage.forces or self.brief.work.force_share is not None:
            return
        over = [code for code, used in self._load_utilisation(self.without_forces()).items() if used > NOISE]
        detail = "The loads also pass with the forces off."
        if over:
            detail = (
                f"With the forces off, this design would fail on {in_words(over)}. "
                "If they do not always act, give their share of the travel."
            )
        yield should("relieving_force", not over, detail)


def shafts_of(brief: Brief, hardware: Sequence[Hardware]) -> Shafts:
    sections = [Section.of(each.shaft) for each in hardware]
    return Shafts(
        span=np.array([each.span for each in hardware]),
        rigidity=np.array([section.rigidity for section in sections]),
        own_weight=np.array([section.own_weight for section in sections]),
        down=complex(*DOWN[brief.work.carriage.orientation][1:]),
        fixed_ends=brief.fixed_ends,
    )


def _room_below(unit: Part, support: Part | None) -> float | None:
    """From a unit, turned over, or a bare bushing down to its supports' mounting face; None if that is not known."""
    if support is None or support.row.mounting_height is None:
        return None
    if unit.family.kind == "bushing":
        return support.row.mounting_height - unit.row.measure("D") / 2
    if unit.row.mounting_height is None:
        return None
    return support.row.mounting_height - (unit.row.measure("F") - unit.row.mounting_height)
