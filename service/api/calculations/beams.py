"""/v1/calculations/deflection, beam and shaft-size."""

from service.api.calculations.beam_schemas import (
    BeamResult,
    BendingFigures,
    LayoutFields,
    LimitFields,
    SectionFields,
    beam_json,
    bending_json,
    read_beam,
    read_limits,
    read_section,
)
from service.api.toolkit import declare, ranges
from service.api.toolkit.common import Calculation, CheckResult, calculation_json, present, rejection
from service.api.toolkit.operations import Json, Operation, refuse_fields
from service.checks import concerns
from service.engineering.bending import bend, limit_assumptions, section_assumptions
from service.engineering.cases import CASES, lay_out
from service.engineering.shaft_size import Sizing, size_shaft
from service.errors import InputError
from service.part_numbers.registry import Registry
from service.units import UnitSystem, significant

_LOAD_FIELDS = {"point": "load", "pair": "load", "distributed": "distributed_load", "moment": "moment"}


class DeflectionRequest(SectionFields):
    """Give `shaft` or `outer_diameter`, and the load that the case takes."""

    span = declare.quantity(ranges.LENGTH, "Length between the supports, or of the cantilever.", required=True)
    case = declare.whole(
        "NB's case. Odd up to 5, and 9: simple supports; even up to 6, and 10: fixed ends. 1, 2: `load` at midspan. "
        "3, 4: `distributed_load`. 5, 6: `load` at `load_distance` from each end. 7, 8: a cantilever fixed at 0, with "
        "`load` at the tip or `distributed_load`. 9, 10: `moment` at midspan.",
        required=True,
        low=1,
        high=len(CASES),
    )
    load = declare.quantity(ranges.FORCE, "P; in cases 5 and 6, each of the two.")
    distributed_load = declare.quantity(ranges.DISTRIBUTED_LOAD, "p, over the whole span.")
    moment = declare.quantity(ranges.MOMENT, "The couple, clockwise.")
    load_distance = declare.quantity(ranges.SMALL_LENGTH, "a, from each end to a load; cases 5 and 6.")


class DeflectionResult(BeamResult):
    """One of NB's ten cases, solved."""

    deflection_at_load = declare.measure("length", "Magnitude under the load, or at a cantilever's tip.")
    slope_at_load = declare.measure("slope", "Magnitude at the same place.")
    slope_at_support = declare.measure("slope", "Magnitude at a support; the larger of the two.", required=True)


class BeamRequest(LayoutFields, SectionFields):
    """Give `shaft` or `outer_diameter`, and `loads` or `self_weight`."""


class ShaftSizeRequest(LayoutFields, LimitFields):
    """A beam without its section. Own weight is always counted."""

    units = declare.unit_system()
    family = declare.name("A family of shafts, such as SN or SNW.", required=True)
    shafts = declare.whole("Shafts that share the loads equally; 1 by default.", low=1, high=100)
    deflection_limit = declare.quantity(ranges.SMALL_LENGTH, "Largest deflection that passes.", required=True)


class ShaftCandidate(BendingFigures):
    """A size of shaft under its share of the loads."""

    part_number = declare.text("Its full number, in the shortest length made that will do.", required=True)
    shaft_diameter = declare.measure("length", "Its diameter.", required=True)
    mass = declare.measure("mass", "Mass of one shaft.", required=True)
    checks = declare.many(CheckResult, "Its checks that warn or fail.", required=True)
    reason = declare.text("Why it was rejected.")


class ShaftSizeResult(Calculation):
    """The smallest shaft that will do. The checks are its own, or else those of the nearest miss."""

    recommended = declare.nested(ShaftCandidate, "The first candidate; left out if nothing fits.")
    candidates = declare.many(ShaftCandidate, "All that pass, smallest first.", required=True)
    rejected = declare.many(ShaftCandidate, "Up to three smaller sizes that fail, the nearest first.", required=True)


def calculate_deflection(registry: Registry, fields: Json) -> Json:
    units, case, self_weight = fields["units"], CASES[fields["case"]], fields.get("self_weight", False)
    section, load_field = read_section(registry, fields), _LOAD_FIELDS[case.load]
    takes = f"Case {fields['case']} takes {load_field}"
    refuse_fields(fields, (name for name in _LOAD_FIELDS.values() if name != load_field), f"{takes}.")
    if load_field not in fields and not self_weight:
        raise InputError("no_load", f"{takes}, or self_weight alone.", load_field)
    if case.load != "pair" or "load" not in fields:
        refuse_fields(fields, ["load_distance"], "Only a load in case 5 or 6 has a distance.")
    beam, place = lay_out(case, fields["span"], fields.get(load_field), fields.get("load_distance"))
    bending = bend(section, beam, self_weight, read_limits(fields), units)
    at = bending.solution.at
    extra: Json = {"slope_at_support": significant(max(abs(at(each.position).slope) for each in beam.supports))}
    if place is not None:
        point = at(place)
        extra["deflection_at_load"] = units.length.write(abs(point.deflection))
        extra["slope_at_load"] = significant(abs(point.slope))
    return beam_json(bending, fields, extra, [])


def _layout_assumptions(fields: Json) -> list[str]:
    loads = fields.get("loads", ())
    open_ended = any(load["type"] == "distributed" and not load.keys() >= {"position", "end"} for load in loads)
    return ["A distributed load with no position or no end reaches that end of the beam."] if open_ended else []


def calculate_beam(registry: Registry, fields: Json) -> Json:
    section, beam, self_weight = read_section(registry, fields), read_beam(fields), fields.get("self_weight", False)
    if not beam.loads and not self_weight:
        raise InputError("no_load", "Give a load, or set self_weight.", "loads")
    bending = bend(section, beam, self_weight, read_limits(fields), fields["units"])
    return beam_json(bending, fields, {}, _layout_assumptions(fields))


def _sizing_json(sizing: Sizing, units: UnitSystem) -> Json:
    return present(
        part_number=sizing.shaft.number,
        shaft_diameter=units.length.write(sizing.shaft.row.shaft_diameter),
        mass=units.mass.write(sizing.shaft.mass),
        **bending_json(sizing.bending, units),
        checks=concerns(sizing.checks),
        reason=rejection(sizing.checks),
    )


def select_shaft(registry: Registry, fields: Json) -> Json:
    units, family, limits = fields["units"], registry.family(fields["family"], "family"), read_limits(fields)
    if family.kind != "shaft":
        raise InputError("wrong_kind", f"{family.name} is of kind {family.kind}; this needs a shaft.", "family")
    passed, rejected = size_shaft(registry, family, read_beam(fields), fields.get("shafts", 1), limits, units)
    candidates = [_sizing_json(sizing, units) for sizing in passed]
    results = present(
        recommended=candidates[0] if candidates else None,
        candidates=candidates,
        rejected=[_sizing_json(sizing, units) for sizing in rejected],
    )
    best = (passed + rejected)[0]
    assumptions = [
        "The shafts share the loads equally." if "shafts" in fields else "One shaft takes the loads.",
        "Each shaft also carries its own weight.",
        *_layout_assumptions(fields),
        *section_assumptions(best.bending.section, self_weight=True),
        *limit_assumptions(limits, units),
    ]
    return calculation_json(units, results, best.checks, assumptions)


_LAYOUT = {
    "length": 600,
    "supports": [{"position": 0, "type": "simple"}, {"position": 600, "type": "simple"}],
    "loads": [{"type": "point", "magnitude": 100, "position": 300}],
}

OPERATIONS = [
    Operation(
        "calculateDeflection",
        "POST",
        "/v1/calculations/deflection",
        "Calculations",
        "Deflection in one of NB's ten cases",
        "Solid or hollow, with own weight if asked. /v1/reference/deflection-cases has the closed forms.",
        calculate_deflection,
        DeflectionResult,
        body=DeflectionRequest,
        example={"units": "metric", "shaft": "SN30", "span": 500, "case": 1, "load": 980},
    ),
    Operation(
        "calculateBeam",
        "POST",
        "/v1/calculations/beam",
        "Calculations",
        "A shaft on any supports, under any loads",
        "Exact beam theory. Loads and deflection are positive downward, reactions upward, couples clockwise.",
        calculate_beam,
        BeamResult,
        body=BeamRequest,
        example={"units": "metric", "shaft": "SN30", **_LAYOUT},
    ),
    Operation(
        "selectShaft",
        "POST",
        "/v1/calculations/shaft-size",
        "Calculations",
        "The smallest shaft that holds a deflection limit",
        "Every size of the family is solved as `beam` solves it, with its own weight.",
        select_shaft,
        ShaftSizeResult,
        body=ShaftSizeRequest,
        example={"units": "metric", "family": "SN", **_LAYOUT, "shafts": 2, "deflection_limit": 0.1},
    ),
]
