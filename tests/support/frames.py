"""A machine as a PyNiteFEA frame: shafts as members, bushings as springs, and a carriage of very stiff spokes."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from Pynite import FEModel3D

from tests.support.carriages import DOWN, G

# A double-wide unit's length less the single unit's, from NB's tables.
SPREADS = {"TKA16WUU": 84 - 43, "TKA20WUU": 104 - 54, "TKA30WUU": 152 - 79, "TWA12WUU": (4.5 - 2.063) * 25.4}
SOURCES = ("gravity", "inertia", "forces")


class Outcome(NamedTuple):
    """Loads, deflections and slopes are y + i·z, by bushing."""

    loads: np.ndarray
    deflections: np.ndarray
    slopes: np.ndarray
    points: np.ndarray
    stress: float


class Machine:
    """A metric request with a `part_number` and `points`, and the design that was returned for it."""

    def __init__(self, api, request, design):
        unit, shaft = (api.get(f"/v1/parts/{design[name]}", units="metric") for name in ("unit", "shaft"))
        spread = SPREADS.get(design["unit"])
        self.request, self.span, self.diameter = request, design["span"], shaft["shaft_diameter"]
        self.within = [-spread / 2, spread / 2] if spread else [0]
        estimate = unit["static_load_rating"] / len(self.within) / (0.001 * self.diameter)
        self.stiffness = request.get("bushing_stiffness") or estimate
        self.weight = shaft["mass_per_length"] * G / 1000
        self.inertia = math.pi * self.diameter**4 / 64
        self.shafts = []
        for side, name in ((-1, "bushings_per_shaft"), (1, "second_shaft_bushings")):
            centres = np.linspace(-0.5, 0.5, request[name]) * request["bushing_spacing"] if request[name] > 1 else [0]
            self.shafts.append((side * request["shaft_spacing"] / 2, [x + dx for x in centres for dx in self.within]))

    def solve(self, centre):
        """With the carriage's centre so far along the span: a function of the acceleration and the forces' state."""
        frame, request = FEModel3D(), self.request
        frame.add_material("steel", 2.06e5, 8e4, 0.3, 0)
        frame.add_material("rigid", 1e9, 1e9, 0.3, 0)
        frame.add_section("shaft", math.pi * self.diameter**2 / 4, self.inertia, self.inertia, 2 * self.inertia)
        frame.add_section("spoke", 1e4, 1e7, 1e7, 1e7)
        # The hub lies off every line of nodes, since PyNite joins a member to any node that it passes.
        frame.add_node("hub", centre + 1.234, 2.345, -345.678)

        def on_carriage(name, x=0, y=0, z=0, **_):
            frame.add_node(name, centre + x, y, z)
            frame.add_member(name, "hub", name, "rigid", "spoke")
            return name

        frame.def_support(on_carriage("drive", **request["drive"]), support_DX=True)
        for index, point in enumerate(request["points"]):
            on_carriage(f"point{index}", point["x"], point["y"], point["z"])
        for index, each in enumerate(request["masses"]):
            node = on_carriage(f"mass{index}", **each)
            frame.add_node_load(node, "FX", -each["mass"], "inertia")
            for axis, down in zip("XYZ", DOWN[request["orientation"]], strict=True):
                frame.add_node_load(node, f"F{axis}", each["mass"] * G * down, "gravity")
        for index, each in enumerate(request["forces"]):
            node = on_carriage(f"force{index}", **each)
            for axis in "xyz":
                frame.add_node_load(node, f"F{axis.upper()}", each[f"f{axis}"], "forces")
        bushings = [self._add_shaft(frame, on_carriage, centre, *shaft) for shaft in self.shafts]
        for source in SOURCES:
            frame.add_load_combo(source, {source: 1})
        frame.analyze_linear(check_stability=False, sparse=False)
        return lambda acceleration, forces_on=True: self._read(frame, centre, bushings, (1, acceleration, forces_on))

    def _add_shaft(self, frame, on_carriage, centre, y, offsets):
        clamped = self.request["end_condition"] == "fixed"
        nodes = [frame.add_node(f"{y} {x}", x, y, 0) for x in (0, *(centre + each for each in offsets), self.span)]
        for end in (nodes[0], nodes[-1]):
            frame.def_support(end, True, True, True, True, clamped, clamped)
        for left, right in pairwise(nodes):
            frame.add_member(left, left, right, "steel", "shaft")
            for axis, down in zip("YZ", DOWN[self.request["orientation"]][1:], strict=True):
                if down:
                    frame.add_member_dist_load(left, f"F{axis}", down * self.weight, down * self.weight, case="gravity")
        for node, x in zip(nodes[1:-1], offsets, strict=True):
            frame.add_spring(f"{node} y", node, on_carriage(f"{node} y", x, y + 7, 0), self.stiffness)
            frame.add_spring(f"{node} z", node, on_carriage(f"{node} z", x, y, 7), self.stiffness)
        return nodes

    def _read(self, frame, centre, shafts, factors):
        def get(node, name):
            values = getattr(frame.nodes[node], name)
            return sum(factor * values[source] for source, factor in zip(SOURCES, factors, strict=True))

        loads, deflections, slopes, moment = [], [], [], 0
        own_weight = complex(*DOWN[self.request["orientation"]][1:]) * self.weight
        for (start, *nodes, _), (_, offsets) in zip(shafts, self.shafts, strict=True):
            x = np.union1d(np.linspace(0, self.span, 400), centre + np.array(offsets))
            moments = complex(-get(start, "RxnMZ"), get(start, "RxnMY")) + own_weight * x**2 / 2
            moments += complex(get(start, "RxnFY"), get(start, "RxnFZ")) * x
            for node, offset in zip(nodes, offsets, strict=True):
                deflections.append(complex(get(node, "DY"), get(node, "DZ")))
                slopes.append(complex(get(node, "RZ"), -get(node, "RY")))
                loads.append(
                    self.stiffness * (complex(get(f"{node} y", "DY"), get(f"{node} z", "DZ")) - deflections[-1])
                )
                moments += loads[-1] * np.maximum(x - centre - offset, 0)
            moment = max(moment, abs(moments).max())
        points = [
            math.hypot(*(get(f"point{index}", name) for name in ("DX", "DY", "DZ")))
            for index in range(len(self.request["points"]))
        ]
        return Outcome(*map(np.array, (loads, deflections, slopes, points)), moment * self.diameter / 2 / self.inertia)
