"""/v1/parts/{part_number}/cad and /v1/calculations/axis/cad."""

from service.api.calculations import axis
from service.api.calculations.axis_schemas import AxisRequest
from service.api.catalog.parts import PartPath
from service.api.toolkit import declare
from service.api.toolkit.operations import File, Json, Operation
from service.api.toolkit.validation import RequestSchema
from service.cad.files import MEDIA_TYPES, write_file
from service.cad.models import Model, axis_model, part_model
from service.errors import NotFoundError
from service.part_numbers.registry import Registry
from service.units import UnitSystem


class CadQuery(RequestSchema):
    format = declare.choice(
        tuple(MEDIA_TYPES),
        "`step` (the default) is exact solids in mm, and `glb` a mesh in metres. `dxf` and `svg` are a drawing.",
    )


class PartCadQuery(CadQuery):
    units = declare.unit_system("The units of a drawing. By default, those of the part's own series.", required=False)


def _file(registry: Registry, model: Model, fields: Json, units: UnitSystem) -> File:
    file_format = fields.get("format", "step")
    body = write_file(registry.catalog, model, file_format, units.length)
    return File(f"{model.file_stem}.{file_format}", MEDIA_TYPES[file_format], body)


def get_part_cad(registry: Registry, fields: Json) -> File:
    part = registry.require(fields["part_number"], "part_number", error=NotFoundError)
    return _file(registry, part_model(part), fields, fields.get("units") or part.family.units)


def get_axis_cad(registry: Registry, fields: Json) -> File:
    return _file(registry, axis_model(axis.rank_request(registry, fields).best), fields, fields["units"])


OPERATIONS = [
    Operation(
        "getPartCad",
        "GET",
        "/v1/parts/{part_number}/cad",
        "Catalog",
        "Download a part as a solid or a drawing",
        "An envelope inferred from the catalog's tables, in the frame of the part's `holes`. "
        "A shaft, rail or assembly needs its length.",
        get_part_cad,
        None,
        path_fields=PartPath,
        query=PartCadQuery,
        example={"part_number": "TKA20UU", "format": "step"},
        file_types=tuple(MEDIA_TYPES.values()),
        heavy=True,
    ),
    Operation(
        "getAxisCad",
        "POST",
        "/v1/calculations/axis/cad",
        "Calculations",
        "Download a sized axis as an assembly or a drilling drawing",
        "Takes the body of `axis`, and gives its `design` at mid-stroke. "
        "If that design fails a check, the file says so, and its name ends in `-FAILS-CHECKS`.",
        get_axis_cad,
        None,
        query=CadQuery,
        body=AxisRequest,
        example=axis.OPERATIONS[0].example,
        file_types=tuple(MEDIA_TYPES.values()),
        heavy=True,
    ),
]
