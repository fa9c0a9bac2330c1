"""A part's drawing: three views in third-angle projection, and notes on what they cannot show."""

from collections.abc import Iterator
from itertools import groupby

from service.cad.drawings.callouts import callouts
from service.cad.drawings.projection import project
from service.cad.drawings.strokes import Arc, Drawing, Line, Stroke, View
from service.cad.drawings.wording import describe_hole, figure, in_full, unit_note
from service.cad.models import Model
from service.cad.primitives import Solid, box_around
from service.catalog import geometry
from service.catalog.parts import Part
from service.catalog.records import Catalog, Dimension
from service.units import Unit


def part_drawing(catalog: Catalog, model: Model, unit: Unit) -> Drawing:
    part, solids = model.products[0]
    holes = geometry.holes(part)
    called = callouts(part.row, solids[0].end - solids[0].start, holes)
    stations = sorted({hole.x for hole in holes})
    top_lines, side_lines, end_lines = _centre_lines(part, solids, holes)
    # Each lengthwise view must be broken at the same places.
    measured = [point.real for each in (*called.top, *called.side) for point in (each.first, each.second)]
    steps = [x for prism in (*solids[0].body, *solids[0].cuts) for x in (prism.start, prism.end)]
    landmarks = (*measured, *steps, *stations[-1:])
    top = View("Top, from +z", [*project(solids, "z"), *top_lines], called.top, landmarks=landmarks)
    side = View("Side, from -y", [*project(solids, "y"), *side_lines], called.side, landmarks=landmarks)
    end = View("End, from +x", [*project(solids, "x"), *end_lines], called.end, called.angle)
    noted = {symbol for hole in holes for symbol in (hole.pattern.thread, hole.pattern.bolt, hole.pattern.depth)}
    notes = [
        f"{model.notes[0]} {unit_note(unit)} {part.family.source}.",
        *_hole_notes(part, holes, unit),
        *_table_notes(geometry.dimensions(catalog, part), called.symbols | noted, unit),
        *model.notes[1:],
    ]
    return Drawing(model.title, [[top], [side, end]], model.warnings, notes)


def _centre_lines(part: Part, solids: list[Solid], holes: list[geometry.Hole]) -> tuple[list[Stroke], ...]:
    low, high = box_around([0j, *(corner for solid in solids for corner in solid.section_box)])
    over = (high - low).real / 20
    shaft_axis = Line(solids[0].start - over, solids[0].end + over, "CENTER")
    top: list[Stroke] = [shaft_axis]
    side: list[Stroke] = [shaft_axis]
    end: list[Stroke] = [
        Line(low.real - over, high.real + over, "CENTER"),
        Line(1j * (low.imag - over), 1j * (high.imag + over), "CENTER"),
    ]
    if part.family.kind == "rail":
        end.append(Arc(0j, part.row.shaft_diameter / 2, layer="REFERENCE"))
    for hole in holes:
        reach = 0.75 * (hole.counterbore.diameter if hole.counterbore else hole.diameter or 0.0)
        if hole.axis == "z":
            centre = complex(hole.x, hole.y)
            top += [Line(centre - arm, centre + arm, "CENTER") for arm in (reach, 1j * reach) if hole.y or arm.imag]
        elif hole.y:
            end.append(Line(complex(hole.y, -reach), complex(hole.y, reach), "CENTER"))
    return top, side, end


def _hole_notes(part: Part, holes: list[geometry.Hole], unit: Unit) -> Iterator[str]:
    for _, group in groupby(holes, key=lambda hole: hole.pattern):
        alike = list(group)
        yield f"{len(alike)} × {describe_hole(alike[0], unit)}."
    if holes and part.family.pitch_symbol and part.family.kind != "rail":
        yield "The holes are centred on the length, so N is the same at both ends. Confirm N on the order."
    if rail := part.row.rail:
        yield f"Starred symbols are those of the {rail.family.name} rail, which is bolted to the shaft at each pitch."


def _table_notes(dimensions: list[Dimension], drawn: set[str], unit: Unit) -> Iterator[str]:
    others = [each for each in dimensions if each.symbol not in drawn and (each.value or each.text)]
    lists = {
        "Tolerances": [
            f"{each.symbol} {_band(each.upper, each.lower, unit)}"
            for each in dimensions
            if each.upper is not None and each.lower is not None
        ],
        "Also tabled": [f"{each.symbol} {in_full(each, unit)} ({each.name})" for each in others if each.name],
        "Tabled, but of unknown meaning and not drawn": [
            f"{each.symbol} {in_full(each, unit)}" for each in others if not each.name
        ],
    }
    yield from (f"{heading}: {'; '.join(items)}." for heading, items in lists.items() if items)


def _band(upper: float, lower: float, unit: Unit) -> str:
    if upper == -lower:
        return f"±{figure(upper, unit, extra_decimals=1)}"
    return "/".join(("+" if value > 0 else "") + figure(value, unit, extra_decimals=1) for value in (upper, lower))
