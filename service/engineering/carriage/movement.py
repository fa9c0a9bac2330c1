"""How far the shafts bend and the carriage moves: the worst over the stroke and the cycle."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from service.engineering.carriage import stroke
from service.engineering.carriage.cycle import Cycle, Reals, Vectors
from service.engineering.carriage.model import Model, State
from service.engineering.carriage.shafts import Shafts

# More would be no faster, and take megabytes.
_POINTS_AT_ONCE = 16


@dataclass(frozen=True, kw_only=True)
class ShaftBending:
    """Deflection and slope at a bushing, and the moment anywhere, each with both planes combined."""

    deflection: float
    slope: float
    moment: float
    # The furthest that a bushing moves toward −z.
    drop: float
    # At `deflection`: the carriage's centre from the start of the span, and θ along the stroke.
    position: float
    angle: float
    # That shaft's bushings, and their loads along the stroke in that load case.
    offsets: Reals
    loads: Vectors


def displacements(motion: Reals, cycle: Cycle, state: State) -> list[list[float]]:
    """By design and point: |J·q|, the bushings' give included. `motion` is J, by point."""
    freedoms = state.freedoms[:, cycle.extremes]

    def furthest(points: Reals) -> Reals:
        moved = (points.reshape(-1, 5) @ freedoms.reshape(5, -1)).reshape(len(points), 3, *freedoms.shape[1:])
        return stroke.peak(np.sqrt((moved * moved).sum(axis=1)).swapaxes(0, 1))

    starts = range(0, len(motion), _POINTS_AT_ONCE)
    return np.concatenate([furthest(motion[start : start + _POINTS_AT_ONCE]) for start in starts]).T.tolist()


def shaft_bending(model: Model, cycle: Cycle, state: State) -> Sequence[ShaftBending | None]:
    """By design; None on rigid shafts."""
    shafts, designs = model.shafts, len(model.compliance)
    if shafts is None:
        return [None] * designs
    loads = state.loads[:, cycle.extremes]
    first, second = model.seats
    on_first, on_second = np.split(loads, [first.offsets.shape[-1]])
    # Two shafts with the same bushings are one beam under twice as many load cases.
    beams = [(first, on_first), (second, on_second)]
    if first is second:
        beams = [(first, np.concatenate([on_first, on_second], axis=1))]
    bent = [shafts.bend(np.moveaxis(seat.places, -1, 0)[:, None].copy(), load) for seat, load in beams]

    def curves(values: Iterable[Reals]) -> Reals:
        return np.concatenate([each.reshape(-1, *each.shape[-2:]) for each in values])

    def worst(values: Iterable[Reals]) -> list[float]:
        return stroke.peak(curves(values)).tolist()

    slope, moment = worst(each.slopes for each in bent), worst(each.moments for each in bent)
    give = 1 / model.bushings.stiffness[:, None]
    sunk = (-each.deflections.imag - load.imag * give for each, (_, load) in zip(bent, beams, strict=True))
    drop = curves(sunk).max(axis=(0, 2)).tolist()
    between = np.max([each.moments_between for each in bent], axis=0).tolist()
    deepest = stroke.summit(curves(abs(each.deflections) for each in bent))
    # The shaft and the loads of each of those curves, by bushing and then case.
    sources = [(seat, load[:, case]) for seat, load in beams for _ in load for case in range(load.shape[1])]
    return [
        ShaftBending(
            deflection=deflection,
            slope=slope[design],
            moment=max(moment[design], between[design]),
            drop=drop[design],
            position=span / 2 + model.travel * stroke.position_at(angle),
            angle=angle,
            offsets=sources[curve][0].offsets[design, 0],
            loads=sources[curve][1][:, design],
        )
        for design, (span, deflection, curve, angle) in enumerate(
            zip(shafts.span.tolist(), deepest.value.tolist(), deepest.curve, deepest.angle.tolist(), strict=True)
        )
    ]


def deflection_curve(shafts: Shafts, bending: ShaftBending, points: int) -> list[tuple[float, float]]:
    """Position and deflection along the worse shaft of one design, with the carriage where it deflects most."""
    places = np.linspace(0, 1, points)[None]
    flexibility = shafts.flexibility(places, (bending.position + bending.offsets[None]) / shafts.span)
    curve = flexibility @ (bending.loads @ stroke.weights_at(bending.angle)) + shafts.sag(places)
    return list(zip((places[0] * shafts.span).tolist(), abs(curve[0]).tolist(), strict=True))
