"""What an axis's answer takes for granted."""

from collections.abc import Iterator

from service.engineering.axis.design import Design
from service.engineering.axis.ranking import GIVE_AT_STATIC_RATING, bushing_stiffness
from service.engineering.bending import limit_assumptions, section_assumptions
from service.engineering.sections import Section


def axis_assumptions(design: Design) -> Iterator[str]:
    brief, hardware, units = design.brief, design.hardware, design.brief.units
    unit, shaft = hardware.unit, hardware.shaft
    yield "The units' own mass is not added to the masses given."
    hardness = design.response.rating.duty.conditions.shaft_hardness
    if hardness is not None:
        inferred = ", inferred from the pre-drilled shafts" if shaft.family.kind == "assembly" else ""
        yield f"Life is for the hardness of the shafts on the bill: {hardness:g} HRC{inferred}."
    if brief.work.required_travel is None:
        yield "No life was required, so it is not checked."
    if unit.family.kind == "bushing":
        yield "The bushings sit in your own housings, which are taken as rigid and as no larger than the bushings."
    if brief.bushing_stiffness is None:
        yield (
            f"A bushing's stiffness is {units.stiffness.say(bushing_stiffness(brief, unit))}, an estimate: it yields "
            f"{GIVE_AT_STATIC_RATING:g} of the shaft's diameter under its static rating. NB prints none."
        )
    yield (
        "The bushings have no play. That and a rigid carriage are the cautious case for the loads that bending "
        "causes, but play and the carriage's own flexing add to the points' displacement."
    )
    if design.natural_frequency is not None:
        yield (
            "The natural frequency takes each mass as a point, and the drive and the frame as rigid; a real "
            "machine's is lower." + ("" if brief.work.carriage.masses else " No mass was given but the shafts' own.")
        )
    if brief.overtravel is None and hardware.frame_span is None:
        reach = "reach the ends of the span" if brief.on_rail else "touch the supports"
        yield f"There is no overtravel, so the units {reach} at the ends of the stroke."
    if brief.on_rail:
        yield "The rails lie on a rigid base, so deflection, slope and bending stress are not checked."
        return
    yield "The stroke is centred on the span, and any phase of the cycle may happen anywhere along it."
    if hardware.support is None:
        yield f"This catalog has no end support for {shaft.number}, so the bill and the shaft's length have none."
    if brief.limits.deflection is None:
        yield "No deflection limit was given, so the shafts' deflection is not checked."
    if brief.limits.slope is None:
        yield "The slope at a bushing may be 0.5°, our choice; NB states none."
    yield from section_assumptions(Section.of(shaft), self_weight=True)
    yield from limit_assumptions(brief.limits, units)
