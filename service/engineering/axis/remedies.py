"""Changes that might let a failing design pass. Each is only a guess until it has been tried."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Final, NamedTuple

from service.engineering.axis.brief import Brief
from service.engineering.axis.design import Design
from service.engineering.axis.hardware import Hardware, gather_hardware
from service.engineering.carriage.layout import single_unit
from service.engineering.carriage.rating import least_spacings
from service.engineering.duty import MAX_SPEED
from service.units import Unit

_STRENGTH: Final = frozenset({"life", "static_safety", "acceleration"})
_BENDING: Final = frozenset({"deflection", "slope", "bending_stress"})
_MOVEMENT: Final = frozenset({"displacement", "natural_frequency"})
_WIDER = 1.5


class Remedy(NamedTuple):
    """`changes` has request fields in internal units, or None to leave one out. `resizes` chooses the unit anew."""

    words: str
    changes: Mapping[str, float | str | None]
    resizes: bool = False


def remedies(design: Design) -> Iterator[Remedy]:
    """The likeliest first."""
    brief, failed = design.brief, set(design.failed)
    yield from _for_fit(design, failed)
    if not failed & (_STRENGTH | _BENDING | _MOVEMENT):
        return
    if brief.unit or brief.shaft:
        yield Remedy("Choose another size", {"shaft": None}, resizes=True)
    elif not failed & {"overlap", "span"}:
        largest = gather_hardware(design.registry, replace(brief, families=[design.hardware.unit.family]))[-1]
        yield from _make_room(brief, largest, resizes=True)
    if failed & _STRENGTH:
        yield from _for_strength(design)
    if not brief.on_rail:
        if failed - _STRENGTH and not brief.fixed_ends:
            yield Remedy("Clamp the shafts' ends, if the frame really holds them", {"end_condition": "fixed"})
        if min(brief.work.carriage.counts) > 1 or design.hardware.unit.family.series == "inch":
            changes = {"support": "continuous", "end_condition": None, "shaft": None, "families": None}
            yield Remedy("Lay the shafts on rails, on a rigid base", changes, resizes=True)
        yield from _for_shorter_span(design, failed)
    if failed - _BENDING:
        yield from _for_offset_loads(design)


def _round(value: float, unit: Unit, up: bool) -> float:
    """To three digits of the caller's unit."""
    number = value / unit.size
    step = 10.0 ** (math.floor(math.log10(number)) - 2)
    return unit.read((math.ceil(number / step - 1e-9) if up else math.floor(number / step + 1e-9)) * step)


def _make_room(brief: Brief, hardware: Hardware, resizes: bool) -> Iterator[Remedy]:
    """Whichever of the spacings and the span are too small for this hardware, widened."""
    carriage, length = brief.work.carriage, brief.units.length
    along, across = least_spacings(carriage, hardware.unit, *hardware.beside_units)
    # Units that touch lose some of their rating.
    changes = {
        name: _round(least * 1.02, length, up=True)
        for name, least in (("bushing_spacing", along), ("shaft_spacing", across))
        if getattr(carriage, name) < least
    }
    span = hardware.least_span + changes.get("bushing_spacing", carriage.bushing_spacing) - carriage.bushing_spacing
    if brief.span is not None and brief.span < span:
        changes["span"] = _round(span, length, up=True)
    if changes:
        said = " and ".join(f"the {name.replace('_', ' ')} to {length.say(each)}" for name, each in changes.items())
        yield Remedy(f"Widen {said}{', to make room for a larger size' if resizes else ''}", changes, resizes)


def _for_fit(design: Design, failed: set[str]) -> Iterator[Remedy]:
    brief, hardware, duty = design.brief, design.hardware, design.response.rating.duty
    conditions = duty.conditions
    if failed & {"overlap", "span"}:
        yield from _make_room(brief, hardware, resizes=False)
    if "speed" in failed:
        top = _round(MAX_SPEED, brief.units.speed, up=False)
        changes: dict[str, float | None] = {"peak_speed": top} if conditions.peak_speed else {}
        if (duty.mean_speed or 0.0) > top:
            changes |= {"speed": top, "cycles_per_minute": None}
        yield Remedy(f"Keep the speed to {brief.units.speed.say(top)}", changes)
    if failed & {"shaft_length", "rail", "shaft_fit"} and brief.shaft is not None:
        yield Remedy("Take the usual shaft for this unit", {"shaft": None}, resizes=brief.unit is None)
    elif "shaft_length" in failed:
        yield from _shorter_stroke(design, 1 / design.utilisation["shaft_length"])


def _for_strength(design: Design) -> Iterator[Remedy]:
    brief, count = design.brief, max(design.brief.work.carriage.counts)
    if design.response.rating.duty.hardness.value < 1 and brief.corrosion_resistant:
        changes = {"corrosion_resistant": False, "shaft": None}
        yield Remedy("Use bearing steel, which is harder than stainless", changes, resizes=True)
    if count > 1 and not brief.on_rail and all(family.bushing_count > 1 for family in brief.families):
        yield from _single_units(design)
    if count > 2 and not brief.on_rail:
        words = "Use two bushings or units on each shaft, so that they need not hold it straight"
        yield Remedy(words, {"bushings_per_shaft": 2, "second_shaft_bushings": None})
    elif brief.on_rail and 1 < count < 4:
        words = f"Use {count + 1} bushings or units on each shaft"
        yield Remedy(words, {"bushings_per_shaft": count + 1, "second_shaft_bushings": None})


def _single_units(design: Design) -> Iterator[Remedy]:
    registry, unit = design.registry, design.hardware.unit
    if single := single_unit(registry.catalog, unit.row):
        changes: dict[str, float | str | None] = {
            "part_number": registry.grammar.build(single, unit.options).number,
            "families": None,
        }
        if max(design.brief.work.carriage.counts) > 2:
            changes |= {"bushings_per_shaft": 2, "second_shaft_bushings": None}
        yield Remedy("Use two single units on each shaft, so that they need not hold it straight", changes)


def _for_shorter_span(design: Design, failed: set[str]) -> Iterator[Remedy]:
    hardware, length = design.hardware, design.brief.units.length
    if hardware.span > 1.05 * hardware.least_span:
        span = _round(hardware.least_span, length, up=True)
        yield Remedy(f"Move the supports in to a span of {length.say(span)}", {"span": span})
    elif hardware.frame_span is None and failed - _STRENGTH:
        # Under a point load, deflection goes as the span's cube, slope as its square and stress as the span.
        powers = {"deflection": 3, "displacement": 3, "slope": 2, "natural_frequency": 1.5, "bending_stress": 1}
        shares = [design.utilisation[code] ** (-1 / power) for code, power in powers.items() if code in failed]
        yield from _shorter_stroke(design, min(shares, default=1.0))


def _shorter_stroke(design: Design, share_of_span: float) -> Iterator[Remedy]:
    brief = design.brief
    stroke = brief.stroke - design.hardware.least_shaft_length * (1 - 0.98 * share_of_span)
    if share_of_span < 1 and stroke > brief.stroke / 10:
        stroke = _round(stroke, brief.units.length, up=False)
        yield Remedy(f"Shorten the stroke to {brief.units.length.say(stroke)}", {"stroke": stroke})


def _for_offset_loads(design: Design) -> Iterator[Remedy]:
    carriage, length = design.brief.work.carriage, design.brief.units.length
    _, _, roll, pitch, yaw = abs(design.brief.work.cycle.loads).max(axis=0).tolist()
    is_hurried = "acceleration" in design.failed
    for name, moment in (("bushing_spacing", pitch + yaw + is_hurried), ("shaft_spacing", roll)):
        if moment and getattr(carriage, name):
            spacing = _round(getattr(carriage, name) * _WIDER, length, up=True)
            yield Remedy(f"Widen the {name.replace('_', ' ')} to {length.say(spacing)}", {name: spacing})
