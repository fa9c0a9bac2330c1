"""From the fields of an `axis` request to what is asked of the design."""

from dataclasses import replace

from service.api.calculations.beam_schemas import read_limits
from service.api.calculations.carriage import read_work
from service.api.calculations.conditions import ONE_LIFE_TARGET, read_conditions, read_families
from service.api.toolkit.operations import Json, refuse_fields
from service.catalog.parts import Part
from service.catalog.records import BEARING_KINDS, Family
from service.engineering.axis.brief import Brief
from service.engineering.axis.hardware import usual_build
from service.engineering.carriage.layout import Carriage, Point
from service.engineering.duty import Duty
from service.engineering.life import Bearing, refuse_misfit
from service.errors import InputError
from service.part_numbers.registry import Registry
from service.units import ROUNDING


def require_limits(fields: Json, brief: Brief) -> None:
    """Sizing needs something to size for. A given unit is only checked against what is asked."""
    if brief.unit is not None:
        return
    if fields.keys().isdisjoint(ONE_LIFE_TARGET):
        raise InputError("invalid_request", f"Give {' or '.join(ONE_LIFE_TARGET)}.", ONE_LIFE_TARGET[0])
    if not (brief.on_rail or brief.limits.deflection or brief.displacement_limit):
        detail = "Shafts on end supports need this limit, or a displacement_limit."
        raise InputError("field_required", detail, "deflection_limit")


def read_brief(registry: Registry, fields: Json) -> Brief:
    reason = "The hardness of the shaft on the bill is applied; hardness_coefficient replaces that."
    refuse_fields(fields, ["shaft_hardness"], reason)
    conditions = read_conditions(registry, fields)
    shaft = conditions.shaft
    unit = registry.require(fields["part_number"], "part_number", BEARING_KINDS) if "part_number" in fields else None
    on_rail = _is_on_rail(fields, unit, shaft)
    families = _families(registry, fields, unit, shaft, on_rail)
    # Each design has a shaft of its own, and applies that.
    work = read_work(fields, replace(conditions, shaft=None), max(family.bushing_count for family in families))
    if unit is not None:
        refuse_misfit(Bearing.of(unit), Duty(work.motion.conditions, fields["units"]))
    if shaft and shaft.length and fields.get("span", 0.0) > shaft.length * (1 + ROUNDING):
        detail = f"Longer than {shaft.number}, which is {fields['units'].length.say(shaft.length)}."
        raise InputError("contradiction", detail, "span")
    if "min_natural_frequency" in fields and not work.carriage.masses:
        raise InputError("field_required", "A natural frequency needs the masses that are moved.", "masses")
    return Brief(
        units=fields["units"],
        work=work,
        stroke=fields["stroke"],
        overtravel=fields.get("overtravel"),
        families=[family for family in families if not work.carriage.is_free_to_turn(family.bushing_count)],
        unit=unit,
        shaft=shaft,
        span=fields.get("span"),
        on_rail=on_rail,
        fixed_ends=fields.get("end_condition") == "fixed",
        corrosion_resistant=fields.get(
            "corrosion_resistant", bool(unit and unit.options.corrosion_resistant and not shaft)
        ),
        bushing_stiffness=fields.get("bushing_stiffness"),
        points=_points(fields, work.carriage),
        limits=read_limits(fields),
        displacement_limit=fields.get("displacement_limit"),
        min_frequency=fields.get("min_natural_frequency"),
    )


def _is_on_rail(fields: Json, unit: Part | None, shaft: Part | None) -> bool:
    is_assembly = shaft is not None and shaft.family.kind == "assembly"
    if is_assembly and fields.get("support") == "end":
        raise InputError("contradiction", "An assembly stands on its own rail, and takes no end supports.", "support")
    is_for_rail = is_assembly or bool(shaft and shaft.is_on_rail and (unit is None or unit.family.open))
    on_rail: bool = fields["support"] == "continuous" if "support" in fields else is_for_rail
    if on_rail:
        refuse_fields(fields, ["end_condition"], "A shaft on a rail has no end supports.")
    return on_rail


def _families(registry: Registry, fields: Json, unit: Part | None, shaft: Part | None, on_rail: bool) -> list[Family]:
    named = [unit.family] if unit else read_families(registry, fields) if "families" in fields else []
    for family in [*named, shaft.family] if shaft else named:
        if fields.get("series", family.series) != family.series:
            raise InputError("contradiction", f"{family.name} is of the {family.series} series.", "series")
    if named:
        return named
    series = shaft.family.series if shaft else fields.get("series", fields["units"].name)
    return [registry.catalog.families[name] for name in usual_build(registry.catalog, series, on_rail).units]


def _points(fields: Json, carriage: Carriage) -> list[Point]:
    if given := fields.get("points"):
        return [Point(**{"name": f"point {number}"} | point) for number, point in enumerate(given, start=1)]
    return [
        *(Point(f"mass {number}", each.x, each.y, each.z) for number, each in enumerate(carriage.masses, start=1)),
        *(Point(f"force {number}", each.x, each.y, each.z) for number, each in enumerate(carriage.forces, start=1)),
    ]
