"""How far the shafts bend and the carriage moves: the worst over the stroke and the cycle."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from service.engineering.carriage import stroke
from service.engineering.carriage.cycle import Cycle, Reals, Vectors, point_motion
from service.engineering.carriage.layout import Point
from service.engineering.carriage.model import Model, State
from service.engineering.carriage.shafts import Shafts, by_design


@dataclass(frozen=True, kw_only=True)
class ShaftBending:
    """Deflection and slope at a bushing, and the moment anywhere, each with both planes combined."""

    deflection: float
    slope: float
    moment: float
    # The furthest that a bushing moves toward −z.
    drop: float
    # At `deflection`: the carriage's centre from the start of the span, and the worse shaft's loads by their places.
    position: float
    places: Reals
    loads: Vectors


def displacements(model: Model, cycle: Cycle, state: State, points: Sequence[Point]) -> list[list[float]]:
    """By design and point: |J·q|, the bushings' give included."""
    moved = state.freedoms[:, :, cycle.extremes] @ point_motion(model.carriage, points).reshape(-1, 5).T
    moved = moved.reshape(*moved.shape[:3], -1, 3)
    distances = np.sqrt(np.einsum("...i,...i->...", moved, moved))
    return stroke.peak(distances).max(axis=1).tolist()


def shaft_bending(model: Model, cycle: Cycle, state: State) -> Sequence[ShaftBending | None]:
    """By design; None on rigid shafts."""
    shafts, designs = model.shafts, len(model.compliance)
    if shafts is None:
        return [None] * designs
    loads = [each[:, :, cycle.extremes] for each in state.loads]
    seated = list(zip(model.seats, loads, strict=True))
    # G·f + d, with both shafts' bushings side by side.
    deflections = np.concatenate([load @ seat.flexibility + seat.sag[:, :, None] for seat, load in seated], axis=-1)
    drops = -(deflections + np.concatenate(loads, axis=-1) / by_design(model.bushings.stiffness, 4)).imag
    bent = [shafts.bend(seat.places[:, :, None], load) for seat, load in seated]

    def worst(*magnitudes: Reals) -> list[float]:
        return stroke.peak(np.concatenate(magnitudes, axis=-1)).max(axis=(1, 2)).tolist()

    slope, moment, drop = worst(*(each.slopes for each in bent)), worst(*(each.moments for each in bent)), worst(drops)
    deepest = stroke.summit(abs(deflections).reshape(*deflections.shape[:2], -1))
    found = []
    for design, (curve, angle) in enumerate(zip(deepest.curve, deepest.angle.tolist(), strict=True)):
        case, bushing = divmod(curve, deflections.shape[-1])
        seat, load = seated[bushing >= loads[0].shape[-1]]
        span = float(shafts.span[design])
        position = span / 2 + model.travel * stroke.position_at(angle)
        found.append(
            ShaftBending(
                deflection=float(deepest.value[design]),
                slope=slope[design],
                moment=moment[design],
                drop=drop[design],
                position=position,
                places=(position + seat.offsets[design, 0]) / span,
                loads=stroke.weights_at(angle) @ load[design, :, case],
            )
        )
    return found


def deflection_curve(shafts: Shafts, bending: ShaftBending, points: int) -> list[tuple[float, float]]:
    """Position and deflection along the worse shaft of one design, with the carriage where it deflects most."""
    places = np.linspace(0, 1, points)[None]
    curve = shafts.flexibility(places, bending.places[None]) @ bending.loads + shafts.sag(places)
    return list(zip((places[0] * shafts.span).tolist(), abs(curve[0]).tolist(), strict=True))
