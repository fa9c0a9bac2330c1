"""/v1/calculations/axis."""

from service.api.calculations.axis_request import read_brief, require_limits
from service.api.calculations.axis_schemas import AxisRequest, AxisResult
from service.api.calculations.axis_trials import NOTHING_HELPS, Trial, try_remedies
from service.api.calculations.carriage import EXAMPLE, carriage_assumptions, friction_json, loads_json
from service.api.calculations.conditions import life_json
from service.api.toolkit.common import calculation_json, present, rejection
from service.api.toolkit.operations import Json, Operation
from service.catalog.parts import describe, notes
from service.engineering.axis.assumptions import axis_assumptions
from service.engineering.axis.design import Design, shafts_of
from service.engineering.axis.placements import place_pieces
from service.engineering.axis.ranking import Ranking, rank_designs
from service.engineering.carriage.movement import deflection_curve
from service.part_numbers.registry import Registry
from service.units import significant

CURVE_POINTS = 41


def rank_request(registry: Registry, fields: Json) -> Ranking:
    """The designs for the validated fields of an AxisRequest."""
    brief = read_brief(registry, fields)
    require_limits(fields, brief)
    return rank_designs(registry, brief)


def calculate_axis(registry: Registry, fields: Json) -> Json:
    ranking = rank_request(registry, fields)
    best, units = ranking.best, fields["units"]
    work, rating = best.brief.work, best.response.rating
    candidates, rejected = ([_design_json(design) for design in designs] for designs in ranking)
    trials = try_remedies(registry, fields, best) if best.failed else []
    results = present(
        design=(candidates or rejected)[0] | {"placements": _placements_json(best)},
        recommended=candidates[0] if candidates else None,
        candidates=candidates,
        rejected=rejected,
        advice=[trial.detail for trial in trials] or ([NOTHING_HELPS] if best.failed else []),
        trials=[_trial_json(trial) for trial in trials],
        required_life_distance=units.travel.write(work.required_travel),
        curve=_curve_json(best),
        **loads_json(work, rating),
    )
    assumptions = [*_defaults(fields, best), *axis_assumptions(best), *carriage_assumptions(fields, work, rating)]
    return calculation_json(units, results, best.checks, assumptions)


def _defaults(fields: Json, design: Design) -> list[str]:
    defaults = {"support": f"The shafts rest on {'rails' if design.brief.on_rail else 'end supports'}."}
    if fields.keys().isdisjoint(("part_number", "families", "shaft")):
        defaults["series"] = f"Parts are of the {design.hardware.unit.family.series} series."
    if not design.brief.on_rail:
        defaults["end_condition"] = "The ends are simply supported."
    return [sentence for name, sentence in defaults.items() if name not in fields]


def _design_json(design: Design) -> Json:
    hardware, response, governing = design.hardware, design.response, design.governing_check
    units, bending = design.brief.units, response.bending
    length = units.length.write
    return present(
        unit=hardware.unit.number,
        shaft=hardware.shaft.number,
        shaft_diameter=length(hardware.shaft.row.shaft_diameter),
        span=length(hardware.span),
        shaft_length=length(hardware.shaft.length),
        **life_json(response.rating.life, response.rating.duty),
        max_deflection=bending and length(bending.deflection),
        max_slope=bending and significant(bending.slope),
        max_bending_stress=bending and units.stress.write(design.stress(bending)),
        worst_position=bending and length(bending.position),
        points=[
            {"name": point.name, "displacement": length(moved)}
            for point, moved in zip(design.brief.points, response.displacements, strict=True)
        ],
        natural_frequency=units.frequency.write(design.natural_frequency),
        **friction_json(response.rating),
        mass=units.mass.write(hardware.mass),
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
                "status": part.status,
                "notes": [*(problem.detail for problem in part.problems), *notes(part)],
            }
            for part, quantity in hardware.bill
        ],
    )


def _placements_json(design: Design) -> list[Json]:
    length = design.brief.units.length.write
    return [
        {
            "part_number": piece.part.number,
            "position": dict(zip("xyz", map(length, piece.position), strict=True)),
            "rotation": piece.rotation,
        }
        for piece in place_pieces(design)
    ]


def _trial_json(trial: Trial) -> Json:
    return trial._asdict() | {"ok": not trial.design.failed, "design": _design_json(trial.design)}


def _curve_json(design: Design) -> list[Json]:
    bending, length = design.response.bending, design.brief.units.length.write
    if bending is None:
        return []
    curve = deflection_curve(shafts_of(design.brief, [design.hardware]), bending, CURVE_POINTS)
    return [{"position": length(position), "deflection": length(deflection)} for position, deflection in curve]


OPERATIONS = [
    Operation(
        "designAxis",
        "POST",
        "/v1/calculations/axis",
        "Calculations",
        "Size an axis from its masses and motion, or check a given one",
        "One elastic model gives each design's loads, life, deflection, stress, movement and natural frequency. "
        "If nothing fits, `ok` is false and `advice` has changes that were tried, with what each gives.",
        calculate_axis,
        AxisResult,
        body=AxisRequest,
        example={**EXAMPLE, "life_hours": 20000, "deflection_limit": 0.3, "support": "end"},
    )
]
