"""The lowest natural frequency of a carriage on its shafts.

With A the flexibility at the masses and M their matrix, free vibration is A·M·u = u/ω². So the lowest frequency comes
from the largest eigenvalue of the symmetric √M·A·√M, and f = ω/2π.

The carriage's masses are points, M = Σ m·Jᵀ·J. Each shaft's own mass is lumped at evenly spaced stations. In the terms
of model.py, and with g the shaft's flexibility from its stations to its bushings and H that among its stations:

    A = (I, T)ᵀ · K⁻¹ · (I, T) + (H − gᵀ·S·g at the stations)     where T = Bᵀ·S·g

The first term is the carriage's movement, and the second the shafts' while the carriage is held still.
"""

import math

import numpy as np

from service.engineering.carriage import stroke
from service.engineering.carriage.cycle import Reals, point_motion
from service.engineering.carriage.layout import Carriage
from service.engineering.carriage.model import Model
from service.engineering.carriage.shafts import by_design
from service.units import GRAVITY, NEWTONS_PER_KG_MM_S2

# Five give a bare shaft's frequency within 0.1 %.
_STATIONS = np.arange(1, 6) / 6


def lowest_frequency(dynamic: Reals) -> float | None:
    """In Hz, from one design's dynamic matrices. None where nothing has mass."""
    largest, norms = 0.0, np.sqrt(np.einsum("pij,pij->p", dynamic, dynamic)).tolist()
    for position in sorted(range(len(norms)), key=norms.__getitem__, reverse=True):
        # No eigenvalue is above its matrix's norm, which mostly rules out the ends of the stroke.
        if norms[position] > largest:
            largest = max(largest, np.linalg.eigvalsh(dynamic[position])[-1])
    return 1 / (2 * math.pi * math.sqrt(largest)) if largest else None


def inertia_root(carriage: Carriage) -> Reals:
    """√M of the carriage, with a column for each direction in which it has inertia."""
    motion = point_motion(carriage, carriage.masses)
    masses = [each.mass * NEWTONS_PER_KG_MM_S2 for each in carriage.masses]
    values, vectors = np.linalg.eigh(np.einsum("m,mij,mik->jk", masses, motion, motion))
    return (vectors * np.sqrt(values.clip(0)))[:, values > 1e-14 * values.max()]


def dynamic_matrices(model: Model, root: Reals) -> Reals:
    """√M·A·√M by design, at both ends of the stroke and in its middle. `root` is the carriage's `inertia_root`."""
    shafts = model.shafts
    compliance = model.compliance[:, stroke.ENDS_AND_MIDDLE]
    columns: list[Reals] = [np.broadcast_to(root, (*compliance.shape[:2], *root.shape))]
    held: list[Reals] = []
    if shafts is not None:
        lump = by_design(shafts.own_weight / GRAVITY * shafts.span / (len(_STATIONS) + 1), 4)
        stations = _STATIONS[None, None, :]
        among = shafts.flexibility(stations, stations) * lump
        for seat, springs in zip(model.seats, model.springs, strict=True):
            reach = shafts.flexibility(seat.places[:, stroke.ENDS_AND_MIDDLE], stations) * np.sqrt(lump)
            coupling = springs[:, stroke.ENDS_AND_MIDDLE].mT @ reach
            columns += [coupling[..., :5, :], coupling[..., 5:, :]]
            held += [among - reach.mT @ seat.stiffness[:, stroke.ENDS_AND_MIDDLE] @ reach] * 2

    shapes = np.concatenate(columns, axis=-1)
    dynamic = shapes.mT @ compliance @ shapes
    for index, block in enumerate(held):
        start = root.shape[1] + index * len(_STATIONS)
        own = slice(start, start + len(_STATIONS))
        dynamic[..., own, own] += block
    return dynamic
