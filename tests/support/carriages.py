"""Random carriages, in metric units."""

G = 9.80665
DOWN = {"horizontal": (0, 0, -1), "inverted": (0, 0, 1), "wall": (0, -1, 0), "vertical": (-1, 0, 0)}


def random_carriage(chance):
    def point(*names):
        return {name: round(chance.uniform(-120, 120), 1) for name in names}

    count = chance.choice([2, 2, 3, 4])
    return {
        "orientation": chance.choice(list(DOWN)),
        "shaft_spacing": chance.randrange(120, 400),
        "bushing_spacing": chance.randrange(100, 220) * (count - 1),
        "bushings_per_shaft": count,
        "masses": [{"mass": chance.uniform(1, 15), **point("x", "y", "z")} for _ in range(chance.randint(1, 3))],
        "forces": [point("fx", "fy", "fz", "x", "y", "z") for _ in range(chance.randint(0, 2))],
        "drive": point("y", "z"),
        "stroke": chance.randrange(50, 900),
        "peak_speed": chance.uniform(5, 70),
        "acceleration": chance.uniform(0.5, 8),
        "deceleration": chance.uniform(0.5, 8),
    }
