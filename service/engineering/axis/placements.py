"""Where each piece of an axis stands at mid-stroke, in the frame of the calculation."""

from typing import Final, NamedTuple

from service.catalog.parts import Part
from service.engineering.axis.design import Design
from service.engineering.axis.rails import total_length

Vector = tuple[float, float, float]
Rotation = tuple[Vector, Vector, Vector]

UPRIGHT: Final[Rotation] = ((1, 0, 0), (0, 1, 0), (0, 0, 1))
TURNED_OVER: Final[Rotation] = ((1, 0, 0), (0, -1, 0), (0, 0, -1))


class Placement(NamedTuple):
    """A point p of the part's own frame lies at rotation·p + position. `moves` says that it rides on the carriage."""

    part: Part
    position: Vector
    rotation: Rotation
    moves: bool


def place_pieces(design: Design) -> list[Placement]:
    """The units, then each shaft with its supports or rails, all centred on the span.

    A unit is turned over, with its mounting face toward the table. A bare bushing's opening already faces the rail.
    """
    hardware, carriage = design.hardware, design.brief.work.carriage
    rotation = TURNED_OVER if hardware.unit.family.kind == "unit" else UPRIGHT
    pieces = [Placement(hardware.unit, (x, y, 0.0), rotation, moves=True) for x, y in carriage.places]

    standing = [(hardware.shaft, -(hardware.shaft.length or 0.0) / 2)]
    if hardware.support is not None:
        centre = (hardware.span + hardware.support.row.measure("L")) / 2
        standing += [(hardware.support, -centre), (hardware.support, centre)]
    start = -total_length(hardware.rails) / 2
    for rail in hardware.rails:
        standing.append((rail, start))
        start += rail.length or 0.0
    return pieces + [Placement(part, (x, y, 0.0), UPRIGHT, moves=False) for y in carriage.sides for part, x in standing]
