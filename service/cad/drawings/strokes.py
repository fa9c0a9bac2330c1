"""What a drawing is made of. A point is a complex number: to the right, and upward."""

import cmath
import math
from typing import Literal, NamedTuple

from service.cad.primitives import box_around

Layer = Literal["VISIBLE", "HIDDEN", "CENTER", "REFERENCE"]
Side = Literal["top", "bottom", "left", "right"]


class Line(NamedTuple):
    start: complex
    end: complex
    layer: Layer = "VISIBLE"

    def moved(self, by: complex) -> "Line":
        return Line(self.start + by, self.end + by, self.layer)


class Arc(NamedTuple):
    """Anticlockwise from `start`, in radians."""

    centre: complex
    radius: float
    start: float = 0.0
    sweep: float = math.tau
    layer: Layer = "VISIBLE"

    def at(self, angle: float) -> complex:
        return self.centre + cmath.rect(self.radius, angle)

    def moved(self, by: complex) -> "Arc":
        return self._replace(centre=self.centre + by)


Stroke = Line | Arc


class Distance(NamedTuple):
    """A dimension to put on one side of a view: above or below it if horizontal, left or right if vertical.

    Its text is `label`, then the figure. `true_size` is set once a break has shortened the view between its points.
    """

    label: str
    first: complex
    second: complex
    side: Side
    true_size: float | None = None

    @property
    def direction(self) -> complex:
        return 1 + 0j if self.side in ("top", "bottom") else 1j

    @property
    def size(self) -> float:
        return self.true_size or abs(((self.second - self.first) / self.direction).real)


class Angle(NamedTuple):
    """A dimension of a wedge that opens straight up or down, from its apex and a point on its right-hand flank."""

    label: str
    apex: complex
    flank: complex

    @property
    def half(self) -> float:
        run = self.flank - self.apex
        return math.atan2(run.real, abs(run.imag))


class View(NamedTuple):
    """`landmarks` are places along it that no break may hide."""

    title: str
    strokes: list[Stroke]
    distances: list[Distance]
    angle: Angle | None = None
    landmarks: tuple[float, ...] = ()

    @property
    def box(self) -> tuple[complex, complex]:
        points = []
        for stroke in self.strokes:
            if isinstance(stroke, Line):
                points += [stroke.start, stroke.end]
            else:
                quarters = (turn * math.pi / 2 for turn in range(4))
                passed = [angle for angle in quarters if (angle - stroke.start) % math.tau <= stroke.sweep]
                points += map(stroke.at, [stroke.start, stroke.start + stroke.sweep, *passed])
        return box_around(points)


class Drawing(NamedTuple):
    """Views in rows. Those of a row stand at one height, and the first of each row line up along x."""

    title: str
    rows: list[list[View]]
    warnings: list[str]
    notes: list[str]
