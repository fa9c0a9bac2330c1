"""/v1/calculations/carriage, and the reading and reporting of a carriage as `axis` shares them."""

from collections.abc import Iterator

from service.api.calculations.carriage_schemas import CarriageRequest, CarriageResult
from service.api.calculations.conditions import (
    duty_json,
    life_json,
    rating_json,
    read_bearing,
    read_conditions,
    read_travel,
)
from service.api.toolkit.common import calculation_json, present
from service.api.toolkit.operations import Json, Operation, refuse_fields
from service.engineering.carriage.cycle import LoadCase
from service.engineering.carriage.layout import Carriage, Force, Mass
from service.engineering.carriage.loads import DEFAULT_FRICTION, DEFAULT_SEAL_DRAG, Friction
from service.engineering.carriage.motion import plan_motion
from service.engineering.carriage.rating import Rating, Work
from service.engineering.carriage.rigid import rate_on_rigid_shafts
from service.engineering.duty import Conditions, Duty
from service.engineering.life import bearing_assumptions, rated_life, refuse_misfit
from service.errors import InputError
from service.part_numbers.registry import Registry

_DEFAULTS = {
    "orientation": "The carriage is horizontal.",
    "drive": "The drive pulls at the origin.",
    "friction_coefficient": f"The friction coefficient is {DEFAULT_FRICTION}, an estimate from THK's and IKO's ranges.",
}


def read_work(fields: Json, conditions: Conditions, bushings_in_a_unit: int) -> Work:
    """`bushings_in_a_unit` is the most that any unit in question has."""
    first: int = fields.get("bushings_per_shaft", 2)
    drive = fields.get("drive", {})
    carriage = Carriage(
        orientation=fields.get("orientation", "horizontal"),
        shaft_spacing=fields["shaft_spacing"],
        bushing_spacing=fields.get("bushing_spacing", 0.0),
        counts=(first, fields.get("second_shaft_bushings", first)),
        masses=[Mass(**mass) for mass in fields.get("masses", ())],
        forces=[Force(**force) for force in fields.get("forces", ())],
        drive=(drive.get("y", 0.0), drive.get("z", 0.0)),
    )
    if carriage.is_free_to_turn(bushings_in_a_unit):
        detail = (
            "With one bushing on each shaft the carriage is free to turn, as a TOPBALL aligns itself and takes no "
            "moment. Put two on one shaft at least, or use double-wide units."
        )
        raise InputError("free_to_turn", detail, "bushings_per_shaft")
    if max(carriage.counts) == 1:
        refuse_fields(fields, ["bushing_spacing"], "One unit on each shaft has no spacing.")
    elif "bushing_spacing" not in fields:
        raise InputError("invalid_request", "Required.", "bushing_spacing")
    if not carriage.forces:
        if not carriage.masses:
            raise InputError("no_load", "Give a mass or a force.", "masses")
        refuse_fields(fields, ["force_share"], "There are no forces for it to apply to.")
    motion = plan_motion(conditions, fields.get("acceleration"), fields.get("deceleration"), fields["units"])
    return Work(
        carriage=carriage,
        motion=motion,
        force_share=fields.get("force_share"),
        friction=Friction(fields.get("friction_coefficient"), fields.get("seal_drag")),
        required_travel=read_travel(fields, motion.conditions),
    )


def carriage_assumptions(fields: Json, work: Work, rating: Rating) -> Iterator[str]:
    bearing, duty, part = rating.bearing, rating.duty, rating.bearing.part
    yield "The carriage is rigid and its bushings are equally stiff."
    if "bushings_per_shaft" not in fields:
        yield f"There are two bushings on {'the shaft at −y' if 'second_shaft_bushings' in fields else 'each shaft'}."
    yield from (sentence for name, sentence in _DEFAULTS.items() if name not in fields)
    if "seal_drag" not in fields:
        drag = duty.units.force.say(DEFAULT_SEAL_DRAG)
        sealed = f"Each bushing's or unit's seals drag by {drag}, an estimate at the top of NB's range."
        yield sealed if work.friction.drag(bearing) else "No drag of seals is counted."
    if work.carriage.forces and work.force_share is None:
        yield "The forces act throughout the travel."
    yield from work.motion.assumptions
    yield from bearing_assumptions(bearing, duty)
    if part and part.family.bushing_count > 1:
        yield (
            "A double-wide unit is two bushings, each with half its ratings. Their distance apart is inferred, as the "
            "unit's length less the single unit's."
        )
    if part and part.family.open and duty.conditions.direction_coefficient is None:
        yield (
            "Openings face −z. fD is 1 for a load within 45° of pressing onto the rail, and falls in a line to the "
            "lift-off factor at 90°; that is an estimate."
        )
    if rating.life is None:
        yield "No bushing is loaded, so there is no life figure."


def friction_json(rating: Rating) -> Json:
    force = rating.duty.units.force.write
    return {
        "friction_force": force(rating.loads.friction_force),
        "total_drive_force": force(rating.loads.total_drive_force),
    }


def loads_json(work: Work, rating: Rating) -> Json:
    """Each unit's loads and life, and the cycle phase by phase."""
    duty, units, cycle = rating.duty, rating.duty.units, work.cycle
    force = units.force.write
    places = [{"x": units.length.write(x), "y": units.length.write(y)} for x, y in work.carriage.places]
    bushings = [
        {
            **place,
            "mean_load": force(loading.mean if loading else 0.0),
            "max_load": force(loading.peak if loading else 0.0),
            **life_json(loading and rated_life(rating.bearing, loading, duty), duty),
        }
        for place, loading in zip(places, rating.loads.units, strict=True)
    ]
    drive_forces = cycle.drive_forces.tolist()
    by_case = {
        case: {
            "acceleration": units.acceleration.write(case.acceleration),
            "drive_force": force(drive_force),
            "bushings": [
                {**place, "fy": force(load.real), "fz": force(load.imag), "load": force(abs(load))}
                for place, load in zip(places, loads, strict=True)
            ],
        }
        for case, drive_force, loads in zip(cycle.cases, drive_forces, rating.loads.at_midstroke.tolist(), strict=True)
    }
    phases = [
        present(name=phase.name, distance=units.length.write(phase.distance))
        | by_case[LoadCase(phase.acceleration, forces_on=True)]
        for phase in work.motion.phases
    ]
    return {
        "bushings": bushings,
        "drive_force": force(max(map(abs, drive_forces))),
        "phases": phases,
        **duty_json(rating.life, duty),
    }


def calculate_carriage(registry: Registry, fields: Json) -> Json:
    bearing = read_bearing(registry, fields)
    work = read_work(
        fields, read_conditions(registry, fields), bearing.part.family.bushing_count if bearing.part else 1
    )
    duty = Duty(work.motion.conditions, fields["units"])
    refuse_misfit(bearing, duty)
    rating, checks = rate_on_rigid_shafts(registry.catalog, work, bearing, duty)
    results = (
        rating_json(bearing, duty) | life_json(rating.life, duty) | loads_json(work, rating) | friction_json(rating)
    )
    assumptions = [
        "The shafts are rigid, and their bending is not checked; /v1/calculations/axis checks it.",
        *carriage_assumptions(fields, work, rating),
    ]
    return calculation_json(duty.units, results, checks, assumptions)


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
        "A rigid carriage on two rigid shafts: x along the travel, y across the shafts, z toward the table.",
        calculate_carriage,
        CarriageResult,
        body=CarriageRequest,
        example={**EXAMPLE, "part_number": "TKA20UU"},
    )
]
