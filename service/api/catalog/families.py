"""/v1/families: every valid choice, for a configurator's menus."""

from marshmallow import Schema

from service.api.catalog.parts import UnitsQuery
from service.api.toolkit import declare
from service.api.toolkit.common import Units, present, units_json
from service.api.toolkit.operations import Json, Operation
from service.api.toolkit.validation import RequestSchema
from service.catalog.records import KINDS, MATERIALS, Family, Row
from service.errors import NotFoundError
from service.part_numbers.registry import Registry
from service.part_numbers.rules import orderable_choices
from service.units import SYSTEMS, UnitSystem


class FamilyPath(RequestSchema):
    family = declare.name("A family's name, in any case.", required=True)


class SizeOptions(Schema):
    """The orderable values of each option; any combination is valid. An option that the family lacks is left out."""

    sealed = declare.many(declare.Flag(), "Values of `sealed`.")
    corrosion_resistant = declare.many(declare.Flag(), "Values of `corrosion_resistant`.")
    pre_drilled = declare.many(declare.Flag(), "Values of `pre_drilled`.")
    tolerance = declare.texts("Values of `tolerance`, the standard one first.", required=False)


class FamilySize(Schema):
    """One size. If it needs a length, it has either `lengths` or `min_length` and `max_length`."""

    size = declare.whole("The size, for `generate`.", required=True)
    part_number = declare.text("Its number with no option or length.", required=True)
    shaft_diameter = declare.measure("length", "Nominal shaft diameter.", required=True)
    options = declare.nested(SizeOptions, "The orderable options.", required=True)
    min_length = declare.measure("length", "Shortest orderable length.")
    max_length = declare.measure("length", "Longest orderable length.")
    lengths = declare.many(declare.Number(metadata={"format": "double"}), "The only orderable lengths. Unit: mm or in.")


class FamilyRecord(Schema):
    """A family and its sizes."""

    family = declare.text("Its name.", required=True)
    title = declare.text("What it is, in words.", required=True)
    kind = declare.choice(KINDS, "What it is.", required=True)
    series = declare.choice(tuple(SYSTEMS), "The system that it is made in.", required=True)
    form = declare.text("The form of its part numbers.", required=True)
    form_basis = declare.choice(
        ("printed", "inferred"), "Whether NB prints the form, or it is inferred.", required=True
    )
    open = declare.flag("Whether a bushing or unit is open, to pass a rail.")
    adjustable = declare.flag("Whether a unit's clearance can be adjusted.")
    material = declare.choice(MATERIALS, "Its material, where NB states it.")
    sizes = declare.many(FamilySize, "In rising order.", required=True)
    source = declare.text("The printed source.", required=True)
    units = declare.nested(Units, "The unit of its lengths.", required=True)


class FamilyList(Schema):
    """Every family."""

    items = declare.many(FamilyRecord, "In the catalog's order.", required=True)


def _size_json(registry: Registry, row: Row, units: UnitSystem) -> Json:
    def exact(length: float | None) -> float | None:
        # Six digits would move a limit such as 157.48 in off the orderable range when given in mm.
        return None if length is None else float(f"{length / units.length.size:.10g}")

    return present(
        size=row.size,
        part_number=registry.grammar.as_printed(row).number,
        shaft_diameter=units.length.write(row.shaft_diameter),
        options=orderable_choices(row),
        min_length=exact(row.min_length),
        max_length=exact(row.max_length),
        lengths=[exact(length) for length in row.lengths] or None,
    )


def _family_json(registry: Registry, family: Family, units: UnitSystem | None) -> Json:
    units = units or family.units
    return present(
        family=family.name,
        title=family.title,
        kind=family.kind,
        series=family.series,
        form=family.form,
        form_basis=family.form_basis,
        open=family.open if family.kind in ("bushing", "unit") else None,
        adjustable=family.adjustable if family.kind == "unit" else None,
        material=family.material or None,
        sizes=[_size_json(registry, row, units) for row in registry.catalog.sizes[family.name].values()],
        source=family.source,
        units=units_json(units, "length"),
    )


def list_families(registry: Registry, fields: Json) -> Json:
    families = registry.catalog.families.values()
    return {"items": [_family_json(registry, family, fields.get("units")) for family in families]}


def get_family(registry: Registry, fields: Json) -> Json:
    return _family_json(registry, registry.family(fields["family"], "family", NotFoundError), fields.get("units"))


OPERATIONS = [
    Operation(
        "listFamilies",
        "GET",
        "/v1/families",
        "Catalog",
        "List the families with their valid choices",
        "Every size, option and length offered here generates an orderable part number.",
        list_families,
        FamilyList,
        query=UnitsQuery,
    ),
    Operation(
        "getFamily",
        "GET",
        "/v1/families/{family}",
        "Catalog",
        "Get one family with its valid choices",
        "Every size, option and length offered here generates an orderable part number.",
        get_family,
        FamilyRecord,
        path_fields=FamilyPath,
        query=UnitsQuery,
        example={"family": "TK-OP"},
    ),
]
