"""A part's revision: a digest of its figures, and of nothing else."""

from functools import lru_cache
from hashlib import blake2s

from service.catalog.geometry import row_dimensions
from service.catalog.parts import Part
from service.catalog.records import Catalog, Row

# Callers store revisions, so these lists and their order must stay as they are.
_ROW_FIGURES = (
    *("shaft_diameter", "min_length", "max_length", "max_hardened_length", "mass_per_length"),
    *("dynamic_load_rating", "static_load_rating", "ball_circuits", "ball_diameter"),
    *("tightening_screw", "tightening_torque"),
)
_HOLE_FIGURES = ("along", "across", "pitch", "diameter", "thread", "bolt", "depth")


def revision(catalog: Catalog, part: Part) -> str:
    """Names, notes, sources and the tables' units do not enter. The `r` keeps a spreadsheet from reading a number."""
    steel = part.steel
    own = _written(part.length, part.mass, steel.hardness, steel.material, steel.material_grade)
    shared = _row_digest(catalog, part.row, part.options.tolerance)
    return "r" + blake2s(shared + own.encode(), digest_size=6).hexdigest()


@lru_cache(maxsize=2048)
def _row_digest(catalog: Catalog, row: Row, tolerance: str | None) -> bytes:
    # A rail's other lengths are other parts.
    lengths = () if row.family.kind == "rail" else (*row.lengths, *row.travels)
    lines = [_written(*(getattr(row, name) for name in _ROW_FIGURES), *lengths)]
    lines += sorted(
        _written(each.symbol, each.value, each.upper, each.lower, each.text)
        for each in row_dimensions(catalog, row, tolerance).values()
    )
    sizes = row.hole_sizes
    for pattern in row.family.holes:
        named = [sizes.get(getattr(pattern, figure)) for figure in _HOLE_FIGURES]
        lines.append(
            _written(pattern.axis, pattern.ends, *(each and _written(each.value, each.text) for each in named))
        )
    return blake2s("\n".join(lines).encode()).digest()


def _written(*figures: object) -> str:
    """Nine digits hide the noise of a conversion between units."""
    return " ".join([f"{figure + 0.0:.9g}" if isinstance(figure, float) else str(figure) for figure in figures])
