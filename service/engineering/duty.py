"""Operating conditions, and what follows from them before any bushing is chosen."""

from dataclasses import dataclass
from typing import Final

from service.catalog.parts import Part
from service.checks import Check, must, should
from service.engineering import coefficients as tables
from service.engineering.coefficients import NEUTRAL, Coefficient, from_table
from service.errors import InputError
from service.units import METRIC, ROUNDING, UnitSystem

MAX_SPEED: Final = METRIC.speed.read(180)
TEMPERATURE_RANGE: Final = (-20.0, 80.0)
HARDNESS_RANGE: Final = (60.0, 64.0)
DEFAULT_STATIC_SAFETY: Final = 2.0


@dataclass(slots=True)
class Conditions:
    """What the caller said; None is "not said". Of each set of alternatives at most one is given."""

    stroke: float | None = None
    cycles_per_minute: float | None = None
    speed: float | None = None
    peak_speed: float | None = None
    shock: str | None = None
    load_coefficient: float | None = None
    shaft: Part | None = None
    shaft_hardness: float | None = None
    hardness_coefficient: float | None = None
    temperature: float | None = None
    temperature_coefficient: float | None = None
    bushings_in_contact: int | None = None
    contact_coefficient: float | None = None
    load_direction: str | None = None
    direction_coefficient: float | None = None
    reliability: float | None = None
    reliability_coefficient: float | None = None
    rating_basis: str | None = None
    min_static_safety: float | None = None

    @property
    def says_hardness(self) -> bool:
        return (self.shaft, self.shaft_hardness, self.hardness_coefficient) != (None, None, None)


class Duty:
    """The speeds, coefficients, checks and assumptions that hold for any bushing under some conditions."""

    def __init__(self, conditions: Conditions, units: UnitSystem) -> None:
        self.conditions = conditions
        self.units = units
        self.checks: list[Check] = []
        self.assumptions: list[str] = []
        self.mean_speed = mean_speed(conditions)
        self.top_speed = conditions.peak_speed or self.mean_speed
        self._check_speed()
        self.load, self.highest_load = self._load()
        self.hardness = self._hardness()
        self.temperature = self._temperature()
        self.contact = self._tabled(
            conditions.contact_coefficient, tables.CONTACT, conditions.bushings_in_contact, "No bushings touch: fC = 1."
        )
        self.reliability = self._tabled(
            conditions.reliability_coefficient, tables.RELIABILITY, conditions.reliability, "90 % reliability: a1 = 1."
        )
        self.min_static_safety = conditions.min_static_safety or DEFAULT_STATIC_SAFETY
        self.derating = self.hardness.value * self.temperature.value * self.contact.value

    def say_life(self, travel: float) -> str:
        """A travel in mm, in hours if the speed is known."""
        return self.units.time.say(travel / self.mean_speed) if self.mean_speed else self.units.travel.say(travel)

    def _check_speed(self) -> None:
        if self.top_speed is None:
            return
        say = self.units.speed.say
        if self.mean_speed and self.mean_speed > self.top_speed * (1 + ROUNDING):
            raise InputError("contradiction", f"Below the mean speed, {say(self.mean_speed)}.", "peak_speed")
        which = "peak" if self.conditions.peak_speed else "mean"
        detail = f"The {which} speed is {say(self.top_speed)}; NB's limit is {say(MAX_SPEED)}."
        self.checks.append(must("speed", self.top_speed <= MAX_SPEED * (1 + ROUNDING), detail))

    def _load(self) -> tuple[Coefficient, float | None]:
        conditions = self.conditions
        if conditions.load_coefficient is not None:
            return Coefficient(conditions.load_coefficient, "given"), None
        band = tables.load_band(self.top_speed, conditions.shock or "none")
        speed = "the peak speed" if conditions.peak_speed else "the mean speed" if self.top_speed else "a low speed"
        shock = f"{conditions.shock} shock" if conditions.shock in ("light", "heavy") else "no shock"
        self.assumptions.append(f"fW = {band.low}, the low end of NB's band for {speed} and {shock}.")
        return Coefficient(band.low, "catalog"), band.high

    def _hardness(self) -> Coefficient:
        shaft, hardness = self.conditions.shaft, self.conditions.shaft_hardness
        if shaft is not None:
            hardness = shaft.steel.hardness
            self.checks += hardening_checks(shaft)
        if hardness is not None:
            softest, hardest = HARDNESS_RANGE
            if hardness < tables.HARDNESS[0][0]:
                detail = f"There is no figure below {tables.HARDNESS[0][0]} HRC: give hardness_coefficient instead."
                raise InputError("coefficient_required", detail, "shaft_hardness")
            detail = f"The shaft has {hardness:g} HRC. Below {softest:g} life falls; above {hardest:g} the balls wear."
            self.checks.append(should("shaft_hardness", softest <= hardness <= hardest, detail))
        default = "The shaft has 60 HRC or more: fH = 1."
        return self._tabled(self.conditions.hardness_coefficient, tables.HARDNESS, hardness, default)

    def _temperature(self) -> Coefficient:
        temperature, say = self.conditions.temperature, self.units.temperature.say
        if temperature is not None:
            temperature = round(temperature, 9)
            if temperature > tables.TEMPERATURE[-1][0]:
                hottest = say(tables.TEMPERATURE[-1][0])
                detail = f"There is no figure above {hottest}: give temperature_coefficient instead."
                raise InputError("coefficient_required", detail, "temperature")
            low, high = TEMPERATURE_RANGE
            detail = f"At {say(temperature)}; the distributor FLI gives {say(low)} to {say(high)} for TOPBALL."
            self.checks.append(must("temperature", low <= temperature <= high, detail))
        default = "Room temperature: fT = 1."
        return self._tabled(self.conditions.temperature_coefficient, tables.TEMPERATURE, temperature, default)

    def _tabled(
        self, given: float | None, table: tuple[tuple[float, float], ...], at: float | None, default: str
    ) -> Coefficient:
        if given is not None:
            return Coefficient(given, "given")
        if at is not None:
            return from_table(table, at)
        self.assumptions.append(default)
        return NEUTRAL


def hardening_checks(shaft: Part) -> list[Check]:
    return [should(code, False, detail) for code, detail in shaft.problems if code == "partly_hardened"]


def travel_in(time: float, conditions: Conditions) -> float:
    """The travel in mm that a life in seconds comes to."""
    speed = mean_speed(conditions)
    if speed is None:
        detail = "A life in hours needs a mean speed: give speed, or stroke with cycles_per_minute."
        raise InputError("speed_required", detail, "life_hours")
    return time * speed


def mean_speed(conditions: Conditions) -> float | None:
    """In mm/s. One cycle is a stroke out and a stroke back."""
    if conditions.cycles_per_minute is None:
        return conditions.speed
    if conditions.stroke is None:
        raise InputError("field_required", "cycles_per_minute needs a stroke.", "stroke")
    return 2 * conditions.stroke * conditions.cycles_per_minute / 60
