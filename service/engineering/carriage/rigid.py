"""One carriage on shafts that are taken not to bend."""

import numpy as np

from service.catalog.records import Catalog
from service.checks import Check, must, should
from service.engineering.carriage.layout import bushing_spread, footprint
from service.engineering.carriage.model import Bushings, Model
from service.engineering.carriage.rating import Rating, Work, overlap_check, rate, rate_gentlest, rating_checks
from service.engineering.duty import Duty
from service.engineering.life import Bearing
from service.units import ROUNDING


def rate_on_rigid_shafts(catalog: Catalog, work: Work, bearing: Bearing, duty: Duty) -> tuple[Rating, list[Check]]:
    carriage, part, shaft = work.carriage, bearing.part, duty.conditions.shaft
    per_unit, spread = (part.family.bushing_count, bushing_spread(catalog, part.row)) if part else (1, 0.0)
    # Equal springs on rigid shafts share a load alike, whatever their stiffness.
    model = Model(carriage, Bushings(per_unit=per_unit, spread=np.array([spread]), stiffness=np.ones(1)))
    (rating,) = rate(work, model, work.cycle, model.solve(work.cycle), [bearing], duty)
    checks = list(rating_checks(work, rating, rate_gentlest(work, model, [bearing], duty)[0]))
    if part is not None:
        checks.append(overlap_check(carriage, duty, part))
    if not (part and part.family.open) and (max(carriage.counts) > 2 or per_unit > 1):
        detail = (
            "On end supports, double-wide units, or three or more on a shaft, also carry the force that holds the "
            "shaft straight. That can be several times these loads; /v1/calculations/axis counts it."
        )
        checks.append(should("rigid_shafts", False, detail))
    if shaft is not None and shaft.length is not None:
        stroke, say = duty.conditions.stroke, duty.units.length.say
        needed = (stroke or 0.0) + carriage.length(footprint(part)[0] if part else 0.0)
        takes = "the carriage and its stroke take" if stroke else "the carriage takes"
        detail = f"{shaft.number} is {say(shaft.length)} long; {takes} {say(needed)}, supports aside."
        checks.append(must("shaft_length", needed <= shaft.length * (1 + ROUNDING), detail))
    return rating, checks
