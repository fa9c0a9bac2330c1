"""/v1/calculations/carriage, and the carriage's fields as axis shares them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from marshmallow import Schema

from service.api.calculations.beam_schemas import MAX_LOADS
from service.api.calculations.conditions import (
    ONE_BEARING,
    BearingFields,
    ConditionFields,
    DutyFigures,
    LifeFigures,
    RatingFigures,
    duty_json,
    life_json,
    rating_json,
    read_bearing,
    read_conditions,
)
from service.api.toolkit import declare, ranges
from service.api.toolkit.common import Calculation, calculation_json, present
from service.api.toolkit.operations import Json, Operation
from service.api.toolkit.validation import RequestSchema
from service.engineering.carriage import (
    DOWN,
    Carriage,
    Force,
    Lives,
    Mass,
    PhaseLoads,
    loadings,
    rate_carriage,
    share_loads,
)
from service.engineering.duty import Conditions, Duty
from service.engineering.life import Bearing, bearing_assumptions, refuse_misfit
from service.engineering.motion import plan_motion
from service.errors import InputError
from service.part_numbers.registry import Registry
from service.units import UnitSystem


class PointFields(RequestSchema):
    x = declare.quantity(ranges.POSITION, "Along the travel, from the centre of the bushings; 0 by default.")
    y = declare.quantity(ranges.POSITION, "Across the shafts; 0 by default.")
    z = declare.quantity(ranges.POSITION, "From the shafts' plane toward the table; 0 by default.")


class CarriageMass(PointFields):
    """A mass that moves with the carriage, at its centre of gravity."""

    mass = declare.quantity(ranges.MASS, "The mass.", required=True)


class CarriageForce(PointFields):
    """An outside force that acts on the carriage throughout the cycle."""

    fx = declare.quantity(ranges.FORCE.signed(), "Along x; 0 by default.")
    fy = declare.quantity(ranges.FORCE.signed(), "Along y; 0 by default.")
    fz = declare.quantity(ranges.FORCE.signed(), "Along z; 0 by default.")


class DrivePoint(RequestSchema):
    """Where the belt or screw pulls."""

    y = declare.quantity(ranges.POSITION, "Across the shafts; 0 by default.")
    z = declare.quantity(ranges.POSITION, "From the shafts' plane toward the table; 0 by default.")


class CarriageFields(ConditionFields):
    orientation = declare.choice(
        tuple(DOWN),
        "Gravity acts along −z (`horizontal`, the default), +z (`inverted`), −y (`wall`) or −x (`vertical`).",
    )
    shaft_spacing = declare.quantity(ranges.LENGTH, "Between the two shafts' centres.", required=True)
    bushing_spacing = declare.quantity(
        ranges.LENGTH, "Between the outermost bushings' centres on a shaft.", required=True
    )
    bushings_per_shaft = declare.whole("Evenly spaced bushings or units on each shaft; 2 by default.", low=2, high=4)
    masses = declare.many(CarriageMass, "What is moved, the carriage itself included.", most=MAX_LOADS)
    forces = declare.many(CarriageForce, "Outside forces.", most=MAX_LOADS)
    drive = declare.nested(DrivePoint, "Where the drive takes all force along x; by default the origin.")
    acceleration = declare.quantity(ranges.ACCELERATION, "Acceleration; needs `stroke` and `peak_speed`.")
    deceleration = declare.quantity(ranges.ACCELERATION, "Deceleration; by default the same.")


class CarriageRequest(BearingFields, CarriageFields):
    """Give `part_number` or `dynamic_load_rating`, and `masses` or `forces`."""

    exactly_one = (ONE_BEARING,)


class BushingLife(LifeFigures):
    """One bushing of the carriage."""

    x = declare.measure("length", "Its place along the travel.", required=True)
    y = declare.measure("length", "Its place across the shafts.", required=True)
    mean_load = declare.measure("force", "Cube mean of its load over the cycle.", required=True)
    max_load = declare.measure("force", "Its largest load.", required=True)


class BushingLoad(Schema):
    """The force that the carriage puts on one bushing."""

    x = declare.measure("length", "Its place along the travel.", required=True)
    y = declare.measure("length", "Its place across the shafts.", required=True)
    fy = declare.measure("force", "Along y.", required=True)
    fz = declare.measure("force", "Along z.", required=True)
    load = declare.measure("force", "Their vector sum.", required=True)


class MotionPhase(Schema):
    """A part of the cycle at one acceleration."""

    name = declare.text("`steady`, or `forward_` or `back_` with `speed_up`, `run` or `slow_down`.", required=True)
    distance = declare.measure("length", "Travel in this phase; 0 for the run of a triangular profile.")
    acceleration = declare.measure("acceleration", "Along +x.", required=True)
    drive_force = declare.measure("force", "What the drive exerts along +x, friction aside.", required=True)
    bushings = declare.many(BushingLoad, "The load on each bushing.", required=True)


class CycleFigures(DutyFigures):
    drive_force = declare.measure("force", "The drive's largest force, as a magnitude, friction aside.", required=True)
    phases = declare.many(MotionPhase, "The loads, phase by phase.", required=True)


class CarriageResult(Calculation, RatingFigures, LifeFigures, CycleFigures):
    """Loads and lives. The life and static safety at the top are those of the worst bushing."""

    bushings = declare.many(BushingLife, "Those on the shaft at −y first, each by rising x.", required=True)


class MovingCarriage(NamedTuple):
    carriage: Carriage
    cycle: list[PhaseLoads]
    duty: Duty
    assumptions: list[str]


def read_carriage(fields: Json, conditions: Conditions) -> MovingCarriage:
    units, drive = fields["units"], fields.get("drive", {})
    carriage = Carriage(
        fields.get("orientation", "horizontal"),
        fields["shaft_spacing"],
        fields["bushing_spacing"],
        fields.get("bushings_per_shaft", 2),
        [Mass(**mass) for mass in fields.get("masses", ())],
        [Force(**force) for force in fields.get("forces", ())],
        (drive.get("y", 0.0), drive.get("z", 0.0)),
    )
    if not carriage.masses and not carriage.forces:
        raise InputError("no_load", "Give a mass or a force.", "masses")
    motion = plan_motion(conditions, fields.get("acceleration"), fields.get("deceleration"), units)
    defaults = {
        "orientation": "The carriage is horizontal.",
        "bushings_per_shaft": "There are two bushings on each shaft.",
        "drive": "The drive pulls at the origin.",
    }
    assumptions = ["The carriage is rigid and its bushings are equally stiff."]
    assumptions += [sentence for name, sentence in defaults.items() if name not in fields] + motion.assumptions
    cycle = [share_loads(carriage, phase) for phase in motion.phases]
    return MovingCarriage(carriage, cycle, Duty(motion.conditions, units), assumptions)


def carriage_assumptions(moving: MovingCarriage, bearing: Bearing, lives: Lives) -> list[str]:
    found = moving.assumptions + bearing_assumptions(bearing, moving.duty)
    if bearing.part and bearing.part.family.open and moving.duty.conditions.direction_coefficient is None:
        found.append("Openings face −z; the lift-off factor applies to any load that does not press toward the rail.")
    if lives.worst is None:
        found.append("No bushing is loaded, so there is no life figure.")
    return found


def bushings_json(moving: MovingCarriage, lives: Lives) -> list[Json]:
    units = moving.duty.units
    return [
        {
            "x": units.length.write(x),
            "y": units.length.write(y),
            "mean_load": units.force.write(life.loading.mean if life else 0.0),
            "max_load": units.force.write(life.loading.peak if life else 0.0),
            **life_json(life, moving.duty, life and life.static_safety),
        }
        for (x, y), life in zip(moving.carriage.places, lives.each, strict=True)
    ]


def cycle_json(moving: MovingCarriage, lives: Lives) -> Json:
    units = moving.duty.units
    places = [{"x": units.length.write(x), "y": units.length.write(y)} for x, y in moving.carriage.places]
    return {
        "drive_force": units.force.write(max(abs(each.drive_force) for each in moving.cycle)),
        "phases": [_phase_json(each, places, units) for each in moving.cycle],
        **duty_json(lives.worst, moving.duty),
    }


def _phase_json(each: PhaseLoads, places: Sequence[Json], units: UnitSystem) -> Json:
    force = units.force.write
    return present(
        name=each.phase.name,
        distance=units.length.write(each.phase.distance),
        acceleration=units.acceleration.write(each.phase.acceleration),
        drive_force=force(each.drive_force),
        bushings=[
            {**place, "fy": force(fy), "fz": force(fz), "load": force(math.hypot(fy, fz))}
            for place, (fy, fz) in zip(places, each.loads, strict=True)
        ],
    )


def calculate_carriage(registry: Registry, fields: Json) -> Json:
    bearing, moving = read_bearing(registry, fields), read_carriage(fields, read_conditions(registry, fields))
    duty = moving.duty
    refuse_misfit(bearing, duty)
    lives = rate_carriage(moving.carriage, moving.cycle, loadings(moving.cycle), bearing, duty)
    results = {
        **rating_json(bearing, duty),
        **life_json(lives.worst, duty, lives.static_safety),
        "bushings": bushings_json(moving, lives),
        **cycle_json(moving, lives),
    }
    return calculation_json(duty.units, results, lives.checks, carriage_assumptions(moving, bearing, lives))


EXAMPLE = {
    "units": "metric",
    "orientation": "horizontal",
    "shaft_spacing": 200,
    "bushing_spacing": 150,
    "masses": [{"mass": 40, "x": 30, "y": 20, "z": 60}],
    "stroke": 500,
    "peak_speed": 30,
    "acceleration": 3,
    "cycles_per_minute": 12,
}

OPERATIONS = [
    Operation(
        "calculateCarriage",
        "POST",
        "/v1/calculations/carriage",
        "Calculations",
        "Load and life of each bushing of a carriage",
        "A rigid carriage on two shafts: x along the travel, y across the shafts, z toward the table.",
        calculate_carriage,
        CarriageResult,
        body=CarriageRequest,
        example={**EXAMPLE, "part_number": "TKA20UU"},
    )
]
