"""What the benchmark sends."""

import json
import random
from typing import Any

from benchmarks.load import Request
from service.api.routes import OPERATIONS

EXAMPLES = {operation.path.rpartition("/")[2]: dict(operation.example) for operation in OPERATIONS}


def calculation(name: str, varied: str) -> Request:
    """The documented example, with the last decimals of one number changing."""
    body = json.dumps(EXAMPLES[name] | {varied: "?"}).replace('"?"', f"{EXAMPLES[name][varied]}.@@")
    return Request(f"/v1/calculations/{name}", body.encode())


LOOKUP = Request("/v1/parts/SN25h6x576.@@?units=inch")
UNIT_LOOKUP = Request("/v1/parts/TKA20UU")
PARSE = Request("/v1/part-numbers/parse?text=sn+25+h5+x+576.@@")
LIFE = calculation("life", "load")
SELECTION = calculation("selection", "total_load")
DEFLECTION = calculation("deflection", "load")
AXIS = calculation("axis", "stroke")


def bill(lines: int) -> bytes:
    """A CSV in which 40 % of lines are cut shafts, 45 % stock parts, 13 % other makers' and 2 % mistyped."""
    chance = random.Random(1)
    makers = [
        lambda: f"SN {chance.choice([12, 16, 20, 25, 30])} h6 x {chance.randrange(3000, 30000) / 10}",
        lambda: f"{chance.choice(['TKA', 'tke ', 'TKD', 'TWA ', 'TK', 'TW'])}{chance.choice([12, 16, 20])}UU",
        lambda: f"{chance.randrange(6000, 99999)}-2RS",
        lambda: f"TW{chance.randrange(33, 999)}UU",
    ]
    rows = (
        f"{index},{chance.choices(makers, [40, 45, 13, 2])[0]()},Part of axis {index % 7},{chance.randint(1, 8)}\n"
        for index in range(lines)
    )
    return ("Item,Part number,Description,Qty\n" + "".join(rows)).encode()


def largest_requests() -> dict[str, dict[str, Any]]:
    """For each calculation that grows with its input, a request at the limits."""
    chance = random.Random(2)
    layout = {
        "length": 6000,
        "supports": [{"position": 120 * index + 7, "type": "simple"} for index in range(50)],
        "loads": [
            {
                "type": "distributed",
                "magnitude": 1,
                "position": chance.uniform(0, 3000),
                "end": chance.uniform(3001, 6000),
            }
            for _ in range(100)
        ],
    }
    carriage = {
        "bushings_per_shaft": 4,
        "bushing_spacing": 600,
        "masses": [{"mass": 2, "x": chance.uniform(0, 99), "y": 20, "z": 60} for _ in range(100)],
        "forces": [{"fx": 1, "fy": 2, "fz": -3, "x": chance.uniform(0, 99), "y": 5, "z": 9} for _ in range(100)],
    }
    steps = [{"load": chance.uniform(1, 99), "distance": 1} for _ in range(1000)]
    return {
        "life": EXAMPLES["life"] | {"load": None, "load_steps": steps},
        "beam": EXAMPLES["beam"] | layout | {"curve_points": 1001},
        "shaft-size": EXAMPLES["shaft-size"] | layout,
        "axis": EXAMPLES["axis"] | carriage | {"series": "inch"},
    }
