"""An axis's drawing: where to drill its base, and its carriage at mid-stroke."""

from collections import Counter
from itertools import groupby, pairwise
from typing import NamedTuple

from service.cad.drawings.strokes import Arc, Distance, Drawing, Line, Side, Stroke, View
from service.cad.drawings.wording import describe_hole, figure, unit_note
from service.cad.models import Model, Piece
from service.cad.primitives import box_around
from service.catalog import geometry
from service.catalog.records import BEARING_KINDS
from service.units import Unit


class _Bolt(NamedTuple):
    """A hole of a piece, at its place (x, y) and height in the axis."""

    place: complex
    z: float
    hole: geometry.Hole
    piece: Piece


class _Run(NamedTuple):
    """Places at one pitch."""

    first: float
    last: float
    pitches: int


def axis_drawing(model: Model, unit: Unit) -> Drawing:
    moving = [piece for piece in model.pieces if piece.product.part.family.kind in BEARING_KINDS]
    standing = [piece for piece in model.pieces if piece.product.part.family.kind not in BEARING_KINDS]
    base_bolts, carriage_bolts = _bolts(standing), _bolts(moving)
    notes = [
        f"{model.notes[0]} {unit_note(unit)} The centre lines cross at x = 0, y = 0; the shafts' axes are at z = 0.",
        *(
            _hole_notes("Base", base_bolts, unit)
            or ["Base: these parts fix no holes; the mounting is yours to design."]
        ),
        *(_hole_notes("Carriage", carriage_bolts, unit) or ["Carriage: the housings are yours; centres are shown."]),
        "Circles are the parts' own holes: drill or tap the base and the carriage to suit the screws. "
        "Outlines are envelopes inferred from the catalog's tables. They leave out screws, slits and lubrication "
        "fittings, and prove no clearance for those.",
    ]
    views = [
        _view("Base, from +z", standing, base_bolts, unit),
        _view("Carriage, from +z", moving, carriage_bolts, unit),
    ]
    # Both are broken alike, and never within the carriage.
    start, end = (corner.real for corner in views[1].box)
    within = (start + (end - start) * step / 100 for step in range(101))
    views[1] = views[1]._replace(landmarks=tuple(within))
    return Drawing(model.title, [[view] for view in views], model.warnings, notes)


def _bolts(pieces: list[Piece]) -> list[_Bolt]:
    bolts = []
    for piece in pieces:
        holes = [hole for hole in geometry.holes(piece.product.part) if hole.axis == "z" and hole.through]
        # A low rail has no holes of its own for the base: its shaft's bolts pass through both.
        for hole in [hole for hole in holes if hole.purpose == "mounting"] or holes:
            x, y, z = piece.place((hole.x, hole.y, hole.z or 0.0))
            bolts.append(_Bolt(complex(round(x, 6), round(y, 6)), z, hole, piece))
    return bolts


def _footprint(piece: Piece) -> tuple[complex, complex]:
    corners = [
        piece.place((x, corner.real, corner.imag))
        for solid in piece.product.solids
        for x, corner in zip((solid.start, solid.end), solid.section_box, strict=True)
    ]
    return box_around([complex(x, y) for x, y, _ in corners])


def _view(title: str, pieces: list[Piece], bolts: list[_Bolt], unit: Unit) -> View:
    strokes: list[Stroke] = []
    footprints = [_footprint(piece) for piece in pieces]
    for low, high in footprints:
        corners = [low, complex(high.real, low.imag), high, complex(low.real, high.imag), low]
        strokes += [Line(*side, "REFERENCE") for side in pairwise(corners)]
    low, high = box_around([corner for footprint in footprints for corner in footprint])
    over = (high - low).imag / 40
    sides = sorted({piece.position[1] for piece in pieces})
    strokes += [Line(complex(low.real - over, y), complex(high.real + over, y), "CENTER") for y in (0.0, *sides)]
    strokes.append(Line(1j * (low.imag - over), 1j * (high.imag + over), "CENTER"))
    strokes += [Arc(bolt.place, (bolt.hole.diameter or 0.0) / 2) for bolt in bolts]

    distances = _distances(bolts, footprints, sides, unit)
    measured = [point.real for each in distances for point in (each.first, each.second)]
    return View(title, strokes, distances, landmarks=(low.real, 0.0, *measured, high.real))


def _distances(
    bolts: list[_Bolt], footprints: list[tuple[complex, complex]], sides: list[float], unit: Unit
) -> list[Distance]:
    """To the holes, or to the pieces' centres if they have none."""
    centres = [(low + high) / 2 for low, high in footprints]
    places = [bolt.place for bolt in bolts] or [complex(round(each.real, 6), each.imag) for each in centres]
    levels = sorted({place.imag for place in places})
    lower, upper = (sorted({place.real for place in places if place.imag == y}) for y in (levels[0], levels[-1]))
    is_in_pairs = bool(bolts and bolts[0].hole.pattern.along)
    distances = _along(lower, levels[0], "bottom", is_in_pairs, unit)
    if upper != lower:
        distances += _along(upper, levels[-1], "top", is_in_pairs, unit)
    last = max(place.real for place in places)
    distances.append(Distance("shafts ", complex(last, sides[0]), complex(last, sides[-1]), "right"))
    if bolts:
        ends = [min((place for place in places if place.imag == y), key=lambda place: place.real) for y in levels]
        distances += [Distance("", *pair, "left") for pair in pairwise(ends)]
    return distances


def _along(stations: list[float], y: float, side: Side, is_in_pairs: bool, unit: Unit) -> list[Distance]:
    """One shaft's row of holes: from the centre line to the first, and on from there by pitches.

    Units have their holes in pairs. One pair is dimensioned, and the pitch is that from unit to unit.
    """
    spans = [("", stations[0], 0.0)] if stations[0] else []
    if is_in_pairs:
        spans.append(("", stations[0], stations[1]))
    for first, last, pitches in _runs(stations[::2] if is_in_pairs else stations):
        spans.append((f"{pitches} × {figure((last - first) / pitches, unit)} = " if pitches > 1 else "", first, last))
    return [Distance(label, complex(first, y), complex(last, y), side) for label, first, last in spans]


def _runs(stations: list[float]) -> list[_Run]:
    runs = []
    for _, group in groupby(pairwise(stations), key=lambda pair: round(pair[1] - pair[0], 4)):
        steps = list(group)
        runs.append(_Run(steps[0][0], steps[-1][1], len(steps)))
    return runs


def _hole_notes(plate: str, bolts: list[_Bolt], unit: Unit) -> list[str]:
    if not bolts:
        return []
    kinds = Counter((bolt.piece.product.part.number, describe_hole(bolt.hole, unit)) for bolt in bolts)
    holes = "; ".join(f"{count} in {number}: {words}" for (number, words), count in kinds.items())
    return [f"{plate}, with its face at z = {figure(bolts[0].z, unit)}. Holes to match: {holes}."]
