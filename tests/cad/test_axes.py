"""Seeded axes of every layout, as assemblies and as drilling drawings."""

import random
import re
from collections import Counter
from itertools import combinations

import numpy
import pytest

from tests.cad import opencascade
from tests.cad.samples import download_axis, read_dxf, read_glb

ON_ENDS = {"deflection_limit": 2}
ON_RAILS = {"support": "continuous"}
LAYOUTS = {
    "metric units": ON_ENDS,
    "inch units, four a shaft": ON_ENDS | {"series": "inch", "bushings_per_shaft": 4, "bushing_spacing": 400},
    "double-wide, one a shaft": ON_ENDS | {"bushings_per_shaft": 1, "bushing_spacing": None},
    "three and one": ON_ENDS | {"bushings_per_shaft": 3, "second_shaft_bushings": 1, "bushing_spacing": 300},
    "bare metric bushings": ON_ENDS | {"families": ["TK"], "overtravel": 15},
    "bare inch bushings": ON_ENDS | {"families": ["TW"], "series": "inch", "orientation": "wall"},
    "adjustable units in a frame": ON_ENDS | {"families": ["TWJ"], "series": "inch", "span": 900},
    "a longer hollow shaft": ON_ENDS | {"shaft": "SNT25x1200", "span": 900},
    "metric rails": ON_RAILS | {"stroke": 700},
    "inch assemblies": ON_RAILS | {"series": "inch", "second_shaft_bushings": 3, "bushing_spacing": 300},
    "inch shafts on rails": ON_RAILS | {"series": "inch", "shaft": "SNW16x48-PD"},
}


def seeded(layout):
    pick = random.Random(layout)
    body = {
        "units": "metric",
        "stroke": pick.uniform(150, 400),
        "cycles_per_minute": 5,
        "shaft_spacing": pick.uniform(180, 400),
        "bushing_spacing": pick.uniform(150, 250),
        "masses": [{"mass": pick.uniform(3, 40), "x": pick.uniform(-20, 20), "z": pick.uniform(20, 80)}],
        "life_hours": 5000,
    }
    return {name: value for name, value in (body | LAYOUTS[layout]).items() if value is not None}


def placed_design(api, body):
    """Each piece of the answer's design, as (its part's JSON, rotation, position)."""
    answer = api.post("/v1/calculations/axis", body)
    assert answer["ok"]
    return [
        (
            api.get(f"/v1/parts/{each['part_number']}", units="metric"),
            numpy.array(each["rotation"]),
            numpy.array([each["position"][name] for name in "xyz"]),
        )
        for each in answer["design"]["placements"]
    ], answer["design"]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_an_axis_has_one_solid_a_piece_and_none_overlap_anywhere_on_the_stroke(api, layout):
    body = seeded(layout)
    pieces, design = placed_design(api, body)
    assert Counter(part["part_number"] for part, *_ in pieces) == {
        line["part_number"]: line["quantity"] for line in design["bom"]
    }
    step = download_axis(api, body, "step").data
    names = re.findall(r"=PRODUCT\('[^']*','([^']*)'", step.decode())
    assert names == [
        *dict.fromkeys(f"{part['part_number']} {part['kind']}" for part, *_ in pieces),
        f"{design['unit']} axis",
    ]

    owners = [piece for piece in pieces for _ in range(2 if piece[0]["kind"] == "assembly" else 1)]
    solids = opencascade.read_solids(step)
    assert len(solids) == len(owners)
    boxes = [numpy.array(opencascade.bounds(solid)) for solid in solids]
    for (part, _, position), (low, high) in zip(owners, boxes, strict=True):
        assert (low[0] if "length" in part else (low[0] + high[0]) / 2) == pytest.approx(position[0], abs=1e-2)
        assert (low[1] + high[1]) / 2 == pytest.approx(position[1], abs=1e-2)

    moves = [part["kind"] in ("unit", "bushing") for part, *_ in owners]
    tried = set()
    for travel in (0, -body["stroke"] / 2, body["stroke"] / 2):
        shifts = [numpy.array([travel * each, 0, 0]) for each in moves]
        for first, second in combinations(range(len(solids)), 2):
            one, other = boxes[first] + shifts[first], boxes[second] + shifts[second]
            # Pairs that stand alike, as on the two shafts, are tried once.
            pair = (owners[first][0]["part_number"], *(numpy.concatenate([one, other]) - one[0]).round(4).ravel())
            if (
                numpy.all(numpy.minimum(one[1], other[1]) - numpy.maximum(one[0], other[0]) > 1e-5)
                and pair not in tried
            ):
                tried.add(pair)
                moved = (opencascade.shifted(solids[each], shifts[each][0]) for each in (first, second))
                assert opencascade.shared_volume(*moved) < 1e-3, (pair, travel)
    assert len(tried) >= 3


def test_the_overlap_test_sees_a_unit_pushed_into_a_support(api):
    body = seeded("metric units")
    solids = opencascade.read_solids(download_axis(api, body, "step").data)
    pushed = opencascade.shifted(solids[0], -body["stroke"] / 2 - 0.1)
    assert max(opencascade.shared_volume(pushed, other) for other in solids[4:7]) > 10


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_glb_places_named_nodes_as_the_json_does(api, layout):
    pieces, design = placed_design(api, seeded(layout))
    document, _ = read_glb(download_axis(api, seeded(layout), "glb").data)
    root, *nodes = document["nodes"]
    assert (root["name"], len(root["children"])) == (f"{design['unit']} axis", len(pieces))
    assert len(document["meshes"]) == len(design["bom"])
    for node, (part, rotation, position) in zip(nodes, pieces, strict=True):
        matrix = numpy.array(node["matrix"]).reshape(4, 4).T
        assert node["name"] == document["meshes"][node["mesh"]]["name"] == f"{part['part_number']} {part['kind']}"
        assert matrix[:3] == pytest.approx(numpy.column_stack([rotation, position / 1000]), abs=1e-5)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_drawing_has_every_mounting_hole_where_the_json_places_it(api, layout):
    pieces, _ = placed_design(api, seeded(layout))
    space = read_dxf(download_axis(api, seeded(layout), "dxf").data).modelspace()
    circles = [(*each.dxf.center.vec2, 2 * each.dxf.radius) for each in space.query("CIRCLE")]
    expected = {True: [], False: []}
    for part, rotation, position in pieces:
        for hole in (hole for hole in part["holes"] if hole["purpose"] == "mounting"):
            x, y, _ = rotation @ [hole[name] for name in "xyz"] + position
            expected[part["kind"] == "unit"].append((x, y, hole["diameter"]))
    base, carriage = numpy.array(circles[: len(expected[False])]), numpy.array(circles[len(expected[False]) :])
    assert base == pytest.approx(numpy.array(expected[False]), abs=1e-2)
    assert len(carriage) == len(expected[True])
    if expected[True]:
        # The carriage is drawn lower on the sheet.
        lowered = carriage - expected[True]
        assert lowered == pytest.approx(numpy.tile([0, lowered[0, 1], 0], (len(carriage), 1)), abs=1e-2)


def test_a_drawing_dimensions_both_patterns(api):
    body = seeded("metric units") | {
        "part_number": "TKA20UU",
        "stroke": 300,
        "shaft_spacing": 200,
        "bushing_spacing": 150,
    }
    space = read_dxf(download_axis(api, body, "dxf").data).modelspace()
    # The span is 300 + 150 + 54. An SH20A is 20 long with holes 45 apart; a TKA20's are 32 by 45.
    base, carriage = [524, 262, 45, 155, 45, 200], [32, 150, 91, 45, 155, 45, 200]
    assert sorted(each.get_measurement() for each in space.query("DIMENSION")) == pytest.approx(sorted(base + carriage))
    notes = " ".join(each.dxf.text for each in space.query("TEXT"))
    assert "Base, with its face at z = -31." in notes
    assert "Carriage, with its face at z = 25." in notes


@pytest.mark.parametrize("file_format", ["step", "glb", "dxf", "svg"])
def test_a_design_that_fails_says_so_in_the_file_and_its_name(api, file_format):
    body = seeded("metric units") | {"part_number": "TKA20UU"}
    good, bad = (download_axis(api, body | {"deflection_limit": limit}, file_format) for limit in (2, 0.001))
    assert good.headers["Content-Disposition"] == f'attachment; filename="axis-TKA20UU.{file_format}"'
    assert bad.headers["Content-Disposition"] == f'attachment; filename="axis-TKA20UU-FAILS-CHECKS.{file_format}"'
    for words in (b"TKA20UU axis FAILS ITS CHECKS", b"It fails these checks: deflection"):
        assert (words in good.data, words in bad.data) == (False, True)
    assert b"inferred from the catalog" in good.data
