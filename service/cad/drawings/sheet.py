"""A drawing laid out on a sheet, at full size in mm: all that DXF and SVG have in common."""

import textwrap
from typing import NamedTuple

from service.cad.drawings.dimensioning import Placed, extent, place_dimensions, text_width
from service.cad.drawings.strokes import Drawing, Stroke, View
from service.cad.primitives import box_around
from service.units import Unit

# In font sizes.
_SPACE = 2.0
_LINE = 1.4
_NOTE_SIZE = 0.85
_TITLE_SIZE = 1.4
_LEAST_NOTE_LETTERS = 80


class Text(NamedTuple):
    """`start` is the left end of its baseline."""

    text: str
    start: complex
    size: float
    is_warning: bool = False


class Sheet(NamedTuple):
    title: str
    description: str
    unit: Unit
    font_size: float
    strokes: list[Stroke]
    dimensions: list[Placed]
    texts: list[Text]
    box: tuple[complex, complex]


class _Block(NamedTuple):
    """A view with its dimensions, and the box around both."""

    view: View
    dimensions: list[Placed]
    low: complex
    high: complex


def lay_out(drawing: Drawing, unit: Unit) -> Sheet:
    """The first view keeps its own coordinates, so that a drawing's origin is the part's or the axis's."""
    font_size = _font_size(drawing)
    space = _SPACE * font_size
    rows = [[_block(view, font_size, unit) for view in row] for row in drawing.rows]
    left = min(row[0].low.real for row in rows)
    right = max(row[0].high.real for row in rows)
    top = level = max(block.high.imag for block in rows[0])
    strokes: list[Stroke] = []
    dimensions: list[Placed] = []
    texts = []
    for row in rows:
        rise = level - max(block.high.imag for block in row)
        level = rise + min(block.low.imag for block in row) - 1.5 * font_size
        for block in row:
            shift = complex(0.0 if block is row[0] else right + space - block.low.real, rise)
            strokes += [stroke.moved(shift) for stroke in block.view.strokes]
            dimensions += [dimension.moved(shift) for dimension in block.dimensions]
            texts.append(Text(block.view.title, complex(block.view.box[0].real + shift.real, level), font_size))
            right = max(right, block.high.real + shift.real)
        level -= space

    size = _NOTE_SIZE * font_size
    letters = max(_LEAST_NOTE_LETTERS, int((right - left) / text_width("n", size) * 1.1))
    for note in (*drawing.warnings, *drawing.notes):
        for line in textwrap.wrap(note, letters):
            texts.append(Text(line, complex(left, level), size, is_warning=note in drawing.warnings))
            level -= _LINE * size
        level -= 0.3 * size
    title = Text(drawing.title, complex(left, top + font_size), _TITLE_SIZE * font_size)
    right = max(right, left + text_width("n" * letters, size) / 1.1, left + text_width(title.text, title.size))
    box = complex(left - space, level - space / 2), complex(right + space, title.start.imag + title.size + space / 2)
    description = " ".join((*drawing.warnings, *drawing.notes))
    return Sheet(drawing.title, description, unit, font_size, strokes, dimensions, [title, *texts], box)


def _font_size(drawing: Drawing) -> float:
    """Large enough to read on a page, unless that would dwarf the cross-section of something very long."""
    sizes = [[high - low for low, high in (view.box for view in row)] for row in drawing.rows]
    width = max(sum(size.real for size in row) for row in sizes)
    height = sum(max(size.imag for size in row) for row in sizes)
    breadth = max(size.imag for row in sizes for size in row)
    busiest = max(len(view.distances) for row in drawing.rows for view in row)
    return float(f"{min(max(width / 55, height / 34), breadth / (1 + 0.7 * busiest)):.2g}")


def _block(view: View, font_size: float, unit: Unit) -> _Block:
    dimensions = place_dimensions(view, font_size, unit)
    low, high = view.box
    points = [low, high, low + text_width(view.title, font_size)]
    points += [corner for each in dimensions for corner in extent(each, font_size)]
    return _Block(view, dimensions, *box_around(points))
