"""The request and the answer of `axis`."""

from marshmallow import Schema

from service.api.calculations.beam_schemas import MAX_LOADS, LimitFields
from service.api.calculations.carriage_schemas import (
    BushingLife,
    CarriageFields,
    CycleFigures,
    FrictionFigures,
    PointFields,
)
from service.api.calculations.conditions import LifeFigures
from service.api.catalog.part_schemas import STATUS_MEANINGS
from service.api.toolkit import declare, ranges
from service.api.toolkit.common import Calculation, CheckResult
from service.part_numbers.rules import STATUSES
from service.units import SYSTEMS

_SUPPORTS = ("end", "continuous")
_END_CONDITIONS = ("simple", "fixed")


class WatchedPoint(PointFields):
    """A place on the carriage whose movement matters, such as a tool's tip."""

    name = declare.name("Your own name for it; it is sent back.")


class AxisRequest(LimitFields, CarriageFields):
    """To size an axis, give `life_hours` or `life_distance`, and on end supports `deflection_limit` or
    `displacement_limit`. To check one, give `part_number`; then those are optional."""

    stroke = declare.quantity(ranges.LENGTH, "Travel one way.", required=True)
    overtravel = declare.quantity(ranges.LENGTH.from_zero(), "Spare travel at each end; 0 by default.")
    part_number = declare.name("Check this bushing or unit, and no other.")
    families = declare.many(
        declare.name("A family's name."),
        "Choose among these families of bushings or units. By default, the block units of the series.",
        fewest=1,
        most=100,
    )
    shaft = declare.name("Use this shaft or assembly. With no `span`, its length less the supports is the span.")
    span = declare.quantity(ranges.LENGTH, "The free span of an existing frame, between the supports' faces.")
    shaft_hardness = declare.number("Refused here: the hardness of the shaft on the bill is applied.", low=1, high=80)
    hardness_coefficient = declare.number("fH, in place of that of the shaft on the bill.", low=0.001, high=1)
    support = declare.choice(_SUPPORTS, "End supports, or rails. `end` by default, unless `shaft` is one for a rail.")
    end_condition = declare.choice(_END_CONDITIONS, "How end supports hold the shaft; `simple` by default.")
    series = declare.choice(tuple(SYSTEMS), "By default that of the parts or families named, or else of `units`.")
    corrosion_resistant = declare.flag(
        "-SK units on stainless shafts, with their lower hardness. By default, true only for an -SK `part_number`."
    )
    bushing_stiffness = declare.quantity(ranges.STIFFNESS, "Radial stiffness of one bushing; by default an estimate.")
    points = declare.many(
        WatchedPoint, "Where movement matters. By default, the masses' centres and the forces' points.", most=MAX_LOADS
    )
    deflection_limit = declare.quantity(
        ranges.SMALL_LENGTH, "Largest deflection of a shaft, at a bushing, that passes."
    )
    displacement_limit = declare.quantity(ranges.SMALL_LENGTH, "Largest movement of any of the points that passes.")
    slope_limit = declare.number("Largest slope at a bushing; by default 0.5°. Unit: rad.", low=1e-9, high=1)
    min_natural_frequency = declare.quantity(ranges.FREQUENCY, "Lowest natural frequency that passes; needs `masses`.")

    at_most_one = (
        *(group for group in CarriageFields.at_most_one if "shaft" not in group),
        ("part_number", "families"),
    )


class BillItem(Schema):
    """A line of a design's bill."""

    part_number = declare.text("The full number to order.", required=True)
    quantity = declare.whole("Pieces.", required=True)
    description = declare.text("One line about the part.", required=True)
    mass = declare.measure("mass", "Mass of the whole line.", required=True)
    status = declare.choice(STATUSES, STATUS_MEANINGS, required=True)
    notes = declare.texts("What to know before ordering: footnotes, an inferred number form, errata.")


class PointMovement(Schema):
    """How far a point on the carriage moves."""

    name = declare.text("Its name as given; otherwise `point 1`, `mass 1`, `force 1` and so on.", required=True)
    displacement = declare.measure(
        "length", "A magnitude in three dimensions, with the bushings' give; the worst of the cycle.", required=True
    )


class Position(Schema):
    """A place in the frame of the calculation, with the carriage at mid-stroke."""

    x = declare.measure("length", "Along the travel.", required=True)
    y = declare.measure("length", "Across the shafts.", required=True)
    z = declare.measure("length", "Toward the table.", required=True)


class Placement(Schema):
    """One piece of the bill. A point p of the part's own frame lies at rotation · p + position."""

    part_number = declare.text("Its number, as on the bill.", required=True)
    position = declare.nested(Position, "Of the part's origin.", required=True)
    rotation = declare.many(
        declare.many(declare.number("An element; no unit."), "A row.", fewest=3, most=3),
        "A rotation matrix, by rows.",
        required=True,
        fewest=3,
        most=3,
    )


class AxisDesign(LifeFigures, FrictionFigures):
    """One size of bushing or unit with its shafts and supports. The life is that of its worst bushing."""

    unit = declare.text("Part number of the bushing or unit.", required=True)
    shaft = declare.text("Part number of each shaft or assembly.", required=True)
    shaft_diameter = declare.measure("length", "Diameter of the shafts.", required=True)
    span = declare.measure(
        "length",
        "Free span: as given, or else stroke, overtravel, bushing spacing and one unit's length.",
        required=True,
    )
    shaft_length = declare.measure("length", "Length of each shaft as ordered.", required=True)
    max_deflection = declare.measure("length", "At a bushing, both planes combined, at the worst place; not on rails.")
    max_slope = declare.measure("slope", "At a bushing, likewise.")
    max_bending_stress = declare.measure("stress", "Anywhere along the shaft, likewise.")
    worst_position = declare.measure("length", "The carriage's centre at `max_deflection`, from the start of the span.")
    points = declare.many(PointMovement, "In the order given.", required=True)
    natural_frequency = declare.measure("frequency", "The lowest, at mid-stroke and at both ends.")
    mass = declare.measure("mass", "Mass of everything on the bill.", required=True)
    governing_check = declare.text("Code of the check that is nearest its limit, or furthest over it.", required=True)
    utilisation = declare.number("That check's demand over its capacity; for life, in terms of load. No unit.")
    checks = declare.many(CheckResult, "All its checks.", required=True)
    reason = declare.text("Why it was rejected.")
    bom = declare.many(BillItem, "What to order.", required=True)
    placements = declare.many(Placement, "Where each piece stands. Only the answer's `design` has them.")


class AxisChanges(Schema):
    """Fields to set in the request."""

    part_number = declare.text("The bushing or unit.")
    series = declare.choice(tuple(SYSTEMS), "The series of the parts.")
    support = declare.choice(_SUPPORTS, "End supports, or rails.")
    end_condition = declare.choice(_END_CONDITIONS, "How end supports hold the shaft.")
    corrosion_resistant = declare.flag("-SK units on stainless shafts.")
    bushings_per_shaft = declare.whole("Bushings or units on each shaft.")
    bushing_spacing = declare.measure("length", "Between the outermost bushings' centres.")
    shaft_spacing = declare.measure("length", "Between the shafts' centres.")
    stroke = declare.measure("length", "Travel one way.")
    span = declare.measure("length", "The free span.")
    speed = declare.measure("speed", "Mean speed.")
    peak_speed = declare.measure("speed", "Top speed.")


class Trial(Schema):
    """A piece of advice, as it was tried."""

    detail = declare.text("The change and what it gives, as in `advice`.", required=True)
    changes = declare.nested(AxisChanges, "Fields to set in the request.", required=True)
    remove = declare.texts("Fields to leave out of the request.")
    ok = declare.flag("True if the design then fails no check.", required=True)
    design = declare.nested(AxisDesign, "The design, with that change made.", required=True)


class ShaftPoint(Schema):
    """The shaft at one place."""

    position = declare.measure("length", "From the start of the span.", required=True)
    deflection = declare.measure("length", "Both planes combined, as a magnitude.", required=True)


class AxisResult(Calculation, CycleFigures):
    """Ranked designs. The checks, bushings, phases and curve are those of `design`."""

    design = declare.nested(AxisDesign, "The recommended design, or else the closest.", required=True)
    recommended = declare.nested(AxisDesign, "The first candidate; left out if nothing fits.")
    candidates = declare.many(AxisDesign, "Up to five that pass: smallest shaft first, then lightest.", required=True)
    rejected = declare.many(AxisDesign, "Up to four smaller ones that fail, the closest first.", required=True)
    advice = declare.texts("If nothing fits: changes that were tried and help, with what each gives; the best first.")
    trials = declare.many(Trial, "The same changes, as request fields and figures.", required=True)
    required_life_distance = declare.measure("travel", "The life required, as a distance; left out if none was.")
    bushings = declare.many(BushingLife, "Those on the shaft at −y first, each by rising x.", required=True)
    curve = declare.many(
        ShaftPoint, "The worse shaft with the carriage at `worst_position`; empty on rails.", required=True
    )
