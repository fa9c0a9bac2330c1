"""What is asked of an axis."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Final

from service.catalog.parts import Part
from service.catalog.records import Family
from service.engineering.bending import Limits
from service.engineering.carriage.cycle import Reals, point_motion
from service.engineering.carriage.layout import Point
from service.engineering.carriage.rating import Work
from service.engineering.carriage.vibration import inertia_root
from service.units import UnitSystem

DEFAULT_SLOPE_LIMIT: Final = math.radians(0.5)


@dataclass(frozen=True, kw_only=True)
class Brief:
    """None is "not said". The design chooses among `families`, unless `unit` is given."""

    units: UnitSystem
    work: Work
    stroke: float
    overtravel: float | None
    families: Sequence[Family]
    unit: Part | None
    shaft: Part | None
    span: float | None
    on_rail: bool
    fixed_ends: bool
    corrosion_resistant: bool
    bushing_stiffness: float | None
    points: Sequence[Point]
    limits: Limits
    displacement_limit: float | None
    min_frequency: float | None

    @property
    def slope_limit(self) -> float:
        return self.limits.slope or DEFAULT_SLOPE_LIMIT

    @cached_property
    def point_motion(self) -> Reals:
        return point_motion(self.work.carriage, self.points)

    @cached_property
    def inertia_root(self) -> Reals:
        return inertia_root(self.work.carriage)
