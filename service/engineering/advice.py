"""What would let an axis design pass."""

from service.checks import failures
from service.engineering.axis import Axis, Design


def advise(axis: Axis, closest: Design) -> list[str]:
    """One sentence for each check that the closest design fails."""
    return [f"{check.detail} {_remedy(check.code, axis, closest)}" for check in failures(closest.checks)]


def _remedy(code: str, axis: Axis, design: Design) -> str:
    over = design.utilisation.get(code, 1.0)
    if code in ("life", "static_safety"):
        ways = ["more bushings_per_shaft", "wider spacings if the load is off centre"]
        if axis.duty.hardness.value < 1:
            ways.append("a shaft of 60 HRC in place of the softer one")
        if code == "life" and axis.duty.load.value > 1:
            ways.append("less speed or shock")
        if design.lives.worst and design.lives.worst.direction.value < 1:
            ways.append("an orientation that presses the open units onto their rails")
        return f"The worst bushing carries {over:.3g} times the load that would pass. Try {', or '.join(ways)}."
    if code in ("deflection", "slope", "bending_stress"):
        ways = ["a shorter stroke", "support: continuous (inch series)"]
        if not axis.fixed_ends:
            ways.append("end_condition: fixed, if the frame really clamps the ends")
        return f"That is {over:.3g} times the limit. Try {', or '.join(ways)}."
    return {
        "overlap": "Widen the spacing, or use fewer bushings_per_shaft.",
        "shaft_length": "Shorten the stroke, or ask NB to quote for the length.",
        "speed": "Lower the speed.",
    }.get(code, "No size of this catalog changes that.")
