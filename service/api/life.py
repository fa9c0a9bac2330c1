"""/v1/calculations/life."""

from service.api import conditions as c
from service.api import fields as f
from service.api.common import Calculation, calculation_json
from service.api.operations import Json, Operation
from service.api.validation import RequestSchema
from service.engineering.duty import Duty
from service.engineering.life import Loading, Step, bearing_assumptions, bearing_checks, rated_life, refuse_misfit
from service.errors import InputError
from service.part_numbers.registry import Registry

MAX_STEPS = 1000


class LoadStep(RequestSchema):
    """A load held over part of the travel."""

    load = f.quantity(f.FORCE.from_zero(), "Load on one bushing.", required=True)
    distance = f.quantity(f.Range("length", 1e-6, 1e15), "Travel under it; only the shares matter.", required=True)


class LifeRequest(c.BearingFields, c.ConditionFields):
    """Give `part_number` or `dynamic_load_rating`, and `load` or `load_steps`."""

    load = f.quantity(f.FORCE, "Load on one bushing or unit.")
    load_steps = f.many(LoadStep, "Loads that vary, in place of `load`.", fewest=1, most=MAX_STEPS)

    exactly_one = (c.ONE_BEARING, ("load", "load_steps"))


class LifeResult(Calculation, c.RatingFigures, c.LifeFigures, c.DutyFigures):
    """The rated life of one bushing or unit."""

    equivalent_load = f.measure("force", "Cube mean of the load by distance.", required=True)
    peak_load = f.measure("force", "Largest load.", required=True)


def calculate_life(registry: Registry, fields: Json) -> Json:
    units = fields["units"]
    bearing, duty = c.read_bearing(registry, fields), Duty(c.read_conditions(registry, fields), units)
    refuse_misfit(bearing, duty)
    steps = [Step(fields["load"], 1.0)] if "load" in fields else [Step(**step) for step in fields["load_steps"]]
    loading = Loading.of(steps)
    if "load_steps" in fields and loading.peak < f.FORCE.low:
        raise InputError("no_load", f"A life needs a load of at least {units.force.say(f.FORCE.low)}.", "load_steps")
    life = rated_life(bearing, loading, duty)
    results = {
        **c.rating_json(bearing, duty),
        **c.life_json(life, duty, life.static_safety),
        "equivalent_load": units.force.write(loading.mean),
        "peak_load": units.force.write(loading.peak),
        **c.duty_json(life, duty),
    }
    checks = bearing_checks(bearing, duty, life.static_safety, loading.peak) + duty.checks
    return calculation_json(units, results, checks, bearing_assumptions(bearing, duty))


OPERATIONS = [
    Operation(
        "calculateLife",
        "POST",
        "/v1/calculations/life",
        "Calculations",
        "Rated life and static safety of one bushing",
        "L = a1 · (fH·fT·fC·fD·C / (fW·P))³ · B. An overload is a 200 with a failed check.",
        calculate_life,
        LifeResult,
        body=LifeRequest,
        example={"units": "inch", "part_number": "TW16", "load": 150, "stroke": 8, "cycles_per_minute": 35},
    )
]
