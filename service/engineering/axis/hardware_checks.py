"""Whether an axis's parts go together, fit its frame and can be had."""

from collections.abc import Iterator

from service.checks import Check, must, should
from service.engineering.axis.brief import Brief
from service.engineering.axis.hardware import CUT_STEP, Hardware
from service.engineering.axis.rails import run_lengths, total_length
from service.engineering.carriage.rating import least_spacings, overlap_check
from service.engineering.duty import Duty, hardening_checks
from service.engineering.fit import shaft_fit
from service.part_numbers.registry import Registry
from service.part_numbers.rules import is_made_in, lengths_on_offer
from service.units import ROUNDING


def hardware_checks(registry: Registry, brief: Brief, hardware: Hardware, duty: Duty) -> Iterator[Check]:
    unit, shaft, say = hardware.unit, hardware.shaft, brief.units.length.say
    yield overlap_check(brief.work.carriage, duty, unit, *hardware.beside_units)
    if brief.unit or brief.shaft or unit.family.open != brief.on_rail:
        yield shaft_fit(unit, shaft, brief.units)
    yield from hardening_checks(shaft)
    if hardware.frame_span is not None:
        detail = (
            f"With its stroke, the carriage on {unit.number} needs a span of {say(hardware.least_span)}, "
            f"and there is {say(hardware.frame_span)}."
        )
        if not hardware.fits_frame:
            detail += " Its figures are for the span that it needs."
        yield must("span", hardware.fits_frame, detail)
    yield _shaft_length_check(brief, hardware)
    if brief.on_rail and shaft.family.kind == "shaft":
        yield _rail_check(registry, brief, hardware)
    if brief.corrosion_resistant and not unit.options.corrosion_resistant:
        yield must("corrosion_resistant", False, f"{unit.number} is not the corrosion-resistant type, -SK.")
    elif brief.corrosion_resistant and shaft.steel.material != "stainless":
        yield should("corrosion_resistant", False, f"{shaft.number} is not stainless.")


def hardware_utilisation(brief: Brief, hardware: Hardware) -> dict[str, float]:
    carriage, shaft = brief.work.carriage, hardware.shaft
    along, across = least_spacings(carriage, hardware.unit, *hardware.beside_units)
    longest = brief.shaft and brief.shaft.length
    found = {
        "overlap": max(along and along / carriage.bushing_spacing, across / carriage.shaft_spacing),
        "shaft_length": hardware.least_shaft_length / (longest or max(shaft.row.lengths or shaft.row.length_range)),
    }
    return found if hardware.frame_span is None else found | {"span": hardware.least_span / hardware.frame_span}


def _shaft_length_check(brief: Brief, hardware: Hardware) -> Check:
    shaft, say, needed = hardware.shaft, brief.units.length.say, hardware.least_shaft_length
    length, is_given = shaft.length, brief.shaft is not None and brief.shaft.length is not None
    assert length is not None
    if length * (1 + 2 * ROUNDING) < needed:
        takes = "the span and both supports take" if hardware.support else "the span is"
        return must("shaft_length", False, f"{shaft.number} is {say(length)} long; {takes} {say(needed)}.")
    found = []
    if not is_made_in(shaft.row, length):
        found.append(f"{shaft.number} is not a standard length; {lengths_on_offer(shaft.row)}.")
        if not is_given:
            return must("shaft_length", False, found[0])
    if shaft.row.travels:
        found.append(
            "It is taken as a plain bar, but no bushing or support fits its journals: check its ground length."
        )
    if length > needed + CUT_STEP[shaft.family.series] and not hardware.rails:
        spare = f"{shaft.number} is {say(length - needed)} longer than the span needs."
        apart = f"The supports must stand {say(hardware.span)} apart, face to face, and not at its ends."
        found.append(spare if brief.on_rail else f"{spare} {apart}")
    return should("shaft_length", not found, " ".join(found) or f"{say(length)} is a standard length.")


def _rail_check(registry: Registry, brief: Brief, hardware: Hardware) -> Check:
    unit, shaft, rails, say = hardware.unit, hardware.shaft, hardware.rails, brief.units.length.say
    if not unit.family.open:
        return must("rail", False, f"{unit.number} is closed, so it cannot pass a rail.")
    if not shaft.is_drilled:
        return must("rail", False, f"{shaft.number} is not drilled for a rail.")
    if not rails:
        lengths = [say(length) for length in run_lengths(registry, shaft.row, hardware.least_span)][:3]
        if not lengths:
            return must("rail", False, f"No rail of this catalog has the size and hole pitch of {shaft.number}.")
        detail = f"No rails laid end to end have the holes of {shaft.number}. They do for a length of "
        return must("rail", False, f"{detail}{' or '.join(lengths)}.")
    if unit.family.kind == "unit" and not rails[0].family.takes_units:
        detail = f"{rails[0].family.name} rails do not take TOPBALL units such as {unit.number}, only bare bushings."
        return must("rail", False, detail)
    length = total_length(rails)
    if length * (1 + ROUNDING) < hardware.least_span:
        detail = f"The rails with the holes of {shaft.number} are {say(length)} long; the carriage runs over "
        return must("rail", False, f"{detail}{say(hardware.least_span)}.")
    return must("rail", True, f"The rails under each shaft come to {say(length)}, and every hole lines up.")
