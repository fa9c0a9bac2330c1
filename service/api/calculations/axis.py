"""/v1/calculations/axis."""

from marshmallow import Schema

from service.api.calculations.beam_schemas import LimitFields, read_limits
from service.api.calculations.carriage import (
    EXAMPLE,
    BushingLife,
    CarriageFields,
    CycleFigures,
    MovingCarriage,
    bushings_json,
    carriage_assumptions,
    cycle_json,
    read_carriage,
)
from service.api.calculations.conditions import (
    ONE_LIFE_TARGET,
    LifeFigures,
    LifeTargetFields,
    life_json,
    read_conditions,
    read_travel,
)
from service.api.toolkit import declare, ranges
from service.api.toolkit.common import Calculation, CheckResult, calculation_json, present, rejection
from service.api.toolkit.operations import Json, Operation, refuse_fields
from service.catalog.parts import describe
from service.engineering.advice import advise
from service.engineering.axis import (
    Axis,
    Design,
    axis_assumptions,
    choose_build,
    design_axis,
    with_shaft_hardness,
    worst_curve,
)
from service.errors import InputError
from service.part_numbers.registry import Registry
from service.units import SYSTEMS, significant

CURVE_POINTS = 41


class AxisRequest(LifeTargetFields, LimitFields, CarriageFields):
    """A carriage without its part. Give `life_hours` or `life_distance`, and on end supports `deflection_limit`."""

    stroke = declare.quantity(ranges.LENGTH, "Travel one way.", required=True)
    shaft = declare.name("Refused here: the design chooses its shaft.")
    shaft_hardness = declare.number("Refused here: the chosen shaft's hardness is applied.", low=1, high=80)
    support = declare.choice(("end", "continuous"), "End supports, the default, or rails (inch series only).")
    end_condition = declare.choice(("simple", "fixed"), "How end supports hold the shaft; `simple` by default.")
    series = declare.choice(tuple(SYSTEMS), "By default that of `units`.")
    corrosion_resistant = declare.flag("-SK units on stainless shafts, with their lower hardness; false by default.")
    slope_limit = declare.number("Largest slope at a bushing; by default 0.5°. Unit: rad.", low=1e-9, high=1)

    exactly_one = (ONE_LIFE_TARGET,)


class BillItem(Schema):
    """A line of a design's bill."""

    part_number = declare.text("The full number to order.", required=True)
    quantity = declare.whole("Pieces.", required=True)
    description = declare.text("One line about the part.", required=True)
    mass = declare.measure("mass", "Mass of the whole line.", required=True)


class AxisDesign(LifeFigures):
    """One size of unit with its shafts and supports. The life is that of its worst bushing."""

    unit = declare.text("Part number of the unit.", required=True)
    shaft_diameter = declare.measure("length", "Diameter of the shafts.", required=True)
    span = declare.measure("length", "Free span: stroke, bushing spacing and one unit's length.", required=True)
    shaft_length = declare.measure("length", "Length of each shaft as ordered.", required=True)
    max_deflection = declare.measure("length", "At a bushing, both planes combined, at the worst place; not on rails.")
    max_slope = declare.measure("slope", "At a bushing, likewise.")
    max_bending_stress = declare.measure("stress", "Anywhere along the shaft, likewise.")
    worst_position = declare.measure("length", "The carriage's centre at `max_deflection`, from the start of the span.")
    mass = declare.measure("mass", "Mass of everything on the bill.", required=True)
    governing_check = declare.text("Code of the check that is nearest its limit, or furthest over it.", required=True)
    utilisation = declare.number("That check's demand over its capacity; for life, in terms of load. No unit.")
    checks = declare.many(CheckResult, "All its checks.", required=True)
    reason = declare.text("Why it was rejected.")
    bom = declare.many(BillItem, "What to order.", required=True)


class ShaftPoint(Schema):
    """The shaft at one place."""

    position = declare.measure("length", "From the start of the span.", required=True)
    deflection = declare.measure("length", "Both planes combined, as a magnitude.", required=True)


class AxisResult(Calculation, CycleFigures):
    """Ranked designs. The checks, bushings and curve are those of the recommended one, or else of the closest."""

    recommended = declare.nested(AxisDesign, "The first candidate; left out if nothing fits.")
    candidates = declare.many(AxisDesign, "Up to five that pass: smallest shaft first, then lightest.", required=True)
    rejected = declare.many(AxisDesign, "Up to four smaller ones that fail, the closest first.", required=True)
    advice = declare.texts("If nothing fits: each limit that stopped the closest design, and what would help.")
    required_life_distance = declare.measure("travel", "The life required, as a distance.", required=True)
    bushings = declare.many(BushingLife, "Those on the shaft at −y first, each by rising x.", required=True)
    curve = declare.many(
        ShaftPoint, "The worse shaft with the carriage at `worst_position`; empty on rails.", required=True
    )


def _design_json(design: Design, axis: Axis) -> Json:
    units, bending, governing = axis.duty.units, design.bending, design.governing_check
    length = units.length.write
    return present(
        unit=design.unit.number,
        shaft_diameter=length(design.unit.row.shaft_diameter),
        span=length(design.span),
        shaft_length=length(design.shaft.length),
        **life_json(design.lives.worst, axis.duty, design.lives.static_safety),
        max_deflection=bending and length(bending.deflection.value),
        max_slope=bending and significant(bending.slope.value),
        max_bending_stress=units.stress.write(design.stress),
        worst_position=bending and length(bending.deflection.centre),
        mass=units.mass.write(design.mass),
        governing_check=governing,
        utilisation=significant(design.utilisation.get(governing)),
        checks=design.checks,
        reason=rejection(design.checks),
        bom=[
            {
                "part_number": part.number,
                "quantity": quantity,
                "description": describe(part),
                "mass": units.mass.write((part.mass or 0.0) * quantity),
            }
            for part, quantity in design.bill
        ],
    )


def _read_axis(registry: Registry, fields: Json) -> tuple[Axis, MovingCarriage]:
    on_rail, stainless = fields.get("support") == "continuous", fields.get("corrosion_resistant", False)
    reason = "The design chooses its shaft, and applies its hardness; hardness_coefficient replaces that."
    refuse_fields(fields, ("shaft", "shaft_hardness"), reason)
    if on_rail:
        refuse_fields(fields, ["end_condition"], "A shaft on a rail has no end supports.")
    elif "deflection_limit" not in fields:
        raise InputError("field_required", "Shafts on end supports need a limit.", "deflection_limit")
    build = choose_build(registry, fields.get("series", fields["units"].name), on_rail)
    conditions = with_shaft_hardness(read_conditions(registry, fields), registry, build, stainless)
    moving = read_carriage(fields, conditions)
    travel, fixed = read_travel(fields, moving.duty), fields.get("end_condition") == "fixed"
    return Axis(
        moving.carriage, moving.cycle, moving.duty, travel, read_limits(fields), build, fixed, stainless
    ), moving


def calculate_axis(registry: Registry, fields: Json) -> Json:
    units = fields["units"]
    axis, moving = _read_axis(registry, fields)
    passed, rejected = design_axis(registry, axis)
    best = (passed + rejected)[0]
    candidates = [_design_json(design, axis) for design in passed]
    results = present(
        recommended=candidates[0] if candidates else None,
        candidates=candidates,
        rejected=[_design_json(design, axis) for design in rejected],
        advice=advise(axis, best),
        required_life_distance=units.travel.write(axis.travel),
        bushings=bushings_json(moving, best.lives),
        curve=[
            {"position": units.length.write(position), "deflection": units.length.write(deflection)}
            for position, deflection in worst_curve(axis, best, CURVE_POINTS)
        ],
        **cycle_json(moving, best.lives),
    )
    defaults = {
        "series": f"Parts are of the {axis.build.series} series.",
        "support": "The shafts rest on end supports.",
    }
    if axis.build.end_support:
        defaults["end_condition"] = "The ends are simply supported."
    assumptions = [sentence for name, sentence in defaults.items() if name not in fields]
    assumptions += axis_assumptions(axis, units) + carriage_assumptions(moving, best.bearing, best.lives)
    return calculation_json(units, results, best.checks, assumptions)


OPERATIONS = [
    Operation(
        "designAxis",
        "POST",
        "/v1/calculations/axis",
        "Calculations",
        "From masses and motion to a bill of materials",
        "Ranked designs that pass life, static safety, speed, deflection, slope and stress together. "
        "If nothing fits, `ok` is false and `advice` says what would help.",
        calculate_axis,
        AxisResult,
        body=AxisRequest,
        example={**EXAMPLE, "life_hours": 20000, "deflection_limit": 0.3, "support": "end"},
    )
]
