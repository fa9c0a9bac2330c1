"""Advice that has been tried: each remedy is put into the request, which is then read and solved like any other."""

import math
from contextlib import suppress
from itertools import islice
from typing import Final, NamedTuple

from marshmallow import ValidationError

from service.api.calculations.axis_request import read_brief
from service.api.calculations.axis_schemas import AxisRequest
from service.api.toolkit.declare import Quantity
from service.api.toolkit.operations import Json
from service.api.toolkit.validation import converted
from service.checks import in_words
from service.engineering.axis.design import Design
from service.engineering.axis.ranking import rank_designs
from service.engineering.axis.remedies import Remedy, remedies
from service.errors import InputError
from service.part_numbers.registry import Registry

MAX_TRIALS: Final = 5
NOTHING_HELPS: Final = "No change of size, spacing, stroke or support was found to help. The failed checks say why."

# A change that leaves a design failing must take at least this much off its worst figure.
_WORTHWHILE = 0.95
_FIELDS = AxisRequest().fields


class Trial(NamedTuple):
    """`changes` is in the caller's units."""

    detail: str
    changes: Json
    remove: list[str]
    design: Design


def try_remedies(registry: Registry, fields: Json, closest: Design) -> list[Trial]:
    """Those that help, with any that make the design pass first."""
    trials = []
    for remedy in islice(remedies(closest), MAX_TRIALS):
        # A change that the request cannot take, such as a spacing too wide for the span, is no advice.
        with suppress(InputError, ValidationError):
            trials.append(_try(registry, fields, closest, remedy))
    helpful = [trial for trial in trials if _helps(closest, trial.design)]
    return sorted(helpful, key=lambda trial: _excess(trial.design))


def _try(registry: Registry, fields: Json, closest: Design, remedy: Remedy) -> Trial:
    units, unit = closest.brief.units, closest.hardware.unit
    remove = [name for name, value in remedy.changes.items() if value is None and name in fields]
    changes: Json = {name: value for name, value in remedy.changes.items() if value is not None}
    if "shaft" in remove and closest.brief.on_rail and "support" not in fields:
        changes["support"] = "continuous"
    tried = {name: value for name, value in fields.items() if name not in remove} | changes
    for name, value in changes.items():
        if isinstance(field := _FIELDS[name], Quantity):
            changes[name] = units.unit(field.allowed.quantity).write(value)
            tried[name] = converted(changes[name], field.allowed, units)

    if not remedy.resizes:
        tried["part_number"] = changes.get("part_number", unit.number)
    elif "part_number" in fields:
        # The caller's make and finish stay, and the size that comes of it is named.
        del tried["part_number"]
        tried = {"series": unit.family.series, "corrosion_resistant": closest.brief.corrosion_resistant} | tried
        if "families" not in remedy.changes:
            tried["families"] = [unit.family.name]
    elif tried.keys().isdisjoint(("series", "families", "shaft")) and unit.family.series != units.name:
        tried["series"] = changes["series"] = unit.family.series
    design = rank_designs(registry, read_brief(registry, tried)).best
    if "part_number" in fields and design.hardware.unit.number != unit.number:
        changes["part_number"] = design.hardware.unit.number
    return Trial(f"{remedy.words}. {_outcome(closest, design)}", changes, remove, design)


def _excess(design: Design) -> float:
    """The most that any failed check is over its limit; 0 if none is."""
    return max((design.utilisation.get(code, math.inf) for code in design.failed), default=0.0)


def _helps(closest: Design, tried: Design) -> bool:
    return set(tried.failed) < set(closest.failed) or _excess(tried) < _WORTHWHILE * _excess(closest)


def _outcome(closest: Design, tried: Design) -> str:
    """What becomes of each check that failed before, or fails now."""
    name = f"{tried.hardware.unit.number} on {tried.hardware.shaft.number}"
    verdict = f"Then {name} still fails on {in_words(tried.failed)}." if tried.failed else f"Then {name} passes."
    figures = [check.detail for check in tried.checks if check.code in closest.failed + tried.failed]
    if tried.brief.on_rail and not closest.brief.on_rail:
        figures.append("Nothing is then taken to bend.")
    return " ".join([verdict, *figures])
