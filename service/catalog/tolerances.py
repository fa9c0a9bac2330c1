"""ISO 286 tolerance bands and the limits of NB's FIT series."""

from typing import NamedTuple

from service.catalog.parts import Part
from service.catalog.records import Catalog


class Band(NamedTuple):
    """Signed deviations from a nominal diameter, in mm."""

    upper: float
    lower: float


def iso_band(catalog: Catalog, diameter: float, tolerance_class: str) -> Band | None:
    """The band of a shaft class (f, g, h, js) or a hole class (H), or None if the table lacks it."""
    letters = tolerance_class.rstrip("0123456789")
    row = next((row for row in catalog.reference["iso-286"].rows if diameter <= float(row["up_to"]) + 1e-9), None)
    grade = f"IT{tolerance_class[len(letters) :]}"
    if row is None or grade not in row:
        return None
    width = float(row[grade])
    upper = {"f": row["f"], "g": row["g"], "h": 0.0, "js": width / 2, "H": width}.get(letters)
    return None if upper is None else Band(float(upper) / 1000, (float(upper) - width) / 1000)


def diameter_band(catalog: Catalog, part: Part) -> Band | None:
    """The band of a shaft's diameter, or of a bushing's bore; for a unit or assembly, of the one inside."""
    if part.options.tolerance:
        return iso_band(catalog, part.row.shaft_diameter, part.options.tolerance)
    row = part.row.bushing or part.row.shaft or part.row
    dimension = row.dimensions.get(row.family.diameter_symbol)
    if dimension is None or dimension.upper is None or dimension.lower is None:
        return None
    return Band(dimension.upper, dimension.lower)


def fit_series_limit(catalog: Catalog, diameter: float) -> float | None:
    """The most negative clearance that NB allows, in mm. Between two bands the stricter, lower one holds."""
    bands = catalog.reference["fit-series"].rows
    reached = [band for band in bands if diameter >= float(band["from"])]
    if not reached or diameter > float(bands[-1]["to"]):
        return None
    return float(reached[-1]["limit"]) / 1000
