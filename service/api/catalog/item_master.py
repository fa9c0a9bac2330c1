"""Parts as one flat table, for an ERP import."""

from collections.abc import Iterable

from service.api.catalog.part_schemas import part_json
from service.api.toolkit.operations import Json
from service.catalog.parts import Part
from service.catalog.records import Catalog
from service.spreadsheets import Cell
from service.units import UnitSystem, plain_number

# Imports may go by position, so a new column goes at the end.
COLUMNS = (
    *("part_number", "description", "family", "kind", "series", "size", "status"),
    *("length_unit", "shaft_diameter", "length", "min_length", "max_length", "lengths"),
    *("mass_unit", "mass", "mass_per_length_unit", "mass_per_length", "mass_origin"),
    *("force_unit", "dynamic_load_rating", "static_load_rating", "ball_circuits"),
    *("hardness", "material", "material_grade", "dimensions", "source", "notes"),
    "revision",
)


def item_master(catalog: Catalog, parts: Iterable[Part], units: UnitSystem | None) -> list[list[Cell]]:
    """Every row names its own units, as a table may mix the two series."""
    rows: list[list[Cell]] = [list(COLUMNS)]
    for part in parts:
        system = units or part.family.units
        record = part_json(catalog, part, system)
        record |= {f"{name}_unit": system.unit(name).name for name in ("length", "mass", "mass_per_length", "force")}
        record["lengths"] = "; ".join(map(plain_number, record.get("lengths", ()))) or None
        # In cells of their own, Excel would turn threads such as 1/4-20 into dates.
        record["dimensions"] = "; ".join(map(_dimension_text, record["dimensions"]))
        record["notes"] = " ".join(record["notes"]) or None
        rows.append([record.get(column) for column in COLUMNS])
    return rows


def _dimension_text(dimension: Json) -> str:
    words = [plain_number(dimension["value"])] if "value" in dimension else []
    if dimension.get("unit") == "deg":
        words.append("deg")
    if "upper" in dimension:
        words.append(f"({dimension['upper']:+.6g}/{dimension['lower']:+.6g})")
    return f"{dimension['symbol']}={' '.join(filter(None, [*words, dimension.get('text')]))}"
