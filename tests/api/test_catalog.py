import csv
import io
import itertools
from urllib.parse import quote

import openpyxl
import pytest


@pytest.fixture(scope="module")
def rows(api):
    return api.get("/v1/parts", limit=1000)["items"]


def dimensions(part):
    return {each["symbol"]: each for each in part["dimensions"]}


def numbers(answer):
    return [item["part_number"] for item in answer["items"]]


def test_a_part_is_served_as_printed_in_its_own_units(api):
    part = api.get("/v1/parts/tw 16 uu")
    assert (part["dynamic_load_rating"], part["static_load_rating"], part["mass"]) == (850, 1060, 0.265)
    assert dimensions(part)["L"] == {
        "name_basis": "printed",
        "symbol": "L",
        "name": "length",
        "value": 2.25,
        "unit": "in",
        "upper": 0,
        "lower": -0.02,
    }
    assert api.get("/v1/parts/TW16UU", units="metric")["shaft_diameter"] == 25.4


@pytest.mark.parametrize(
    ("number", "mass", "origin"),
    [
        ("TW32", 1.389, "catalog"),
        ("TW32UU", 1.411, "catalog"),
        ("SN25x576", 3.85 * 0.576, "catalog"),
        ("SNW16x12-1/2", 0.222 * 12.5, "catalog"),
        ("SNW48x100", 200.3, "corrected"),
        ("SNB20x1000", 2.47, "derived"),
        ("SFW16x100", 22.27, "derived"),
        ("LWA16-48PD", 1.4, "corrected"),
        ("WSS16x36", 12.18, "catalog"),
        ("SA16-500", 0.5, "catalog"),
    ],
)
def test_a_mass_says_where_it_comes_from(api, number, mass, origin):
    part = api.get(f"/v1/parts/{number}")
    assert (part["mass"], part["mass_origin"]) == (pytest.approx(mass, rel=3e-4), origin)


def test_an_unlisted_rail_has_no_invented_mass_or_holes(api):
    part = api.get("/v1/parts/SA25-450")
    assert (part["status"], "mass" in part, part["holes"], "N" in dimensions(part)) == ("quotation", False, [], False)


def test_every_erratum_shows_in_the_notes_of_the_parts_that_it_touches(api, rows):
    errata = [erratum for erratum in api.get("/v1/reference/errata")["items"] if "families" in erratum]
    for erratum in errata:
        noted = {
            (row["family"], str(row["size"])) for row in rows if f"Erratum {erratum['id']} " in " ".join(row["notes"])
        }
        assert {family for family, _ in noted} == set(erratum["families"].split()), erratum
        assert "sizes" not in erratum or {size for _, size in noted} == set(erratum["sizes"].split())
    assert len(errata) > 40


def test_every_row_looks_up_as_listed_and_is_the_same_in_both_systems(api, rows):
    factors = {"shaft_diameter": 25.4, "max_length": 25.4, "mass": 0.45359237, "static_load_rating": 4.4482216152605}
    factors |= {"mass_per_length": 0.45359237 / 0.0254, "tightening_torque": 0.112984829}
    assert len(rows) == 461
    for row in rows:
        metric, inch = (api.get(f"/v1/parts/{row['part_number']}", units=units) for units in ("metric", "inch"))
        assert row == {"metric": metric, "inch": inch}[row["series"]]
        assert row["description"].isascii()
        assert metric.keys() == inch.keys()
        for name in factors.keys() & metric.keys():
            assert metric[name] == pytest.approx(inch[name] * factors[name], rel=2e-5)
        for ours, theirs in zip(metric["dimensions"], inch["dimensions"], strict=True):
            scale = 25.4 if ours.get("unit") == "mm" else 1
            assert ours.get("value", 0) == pytest.approx(theirs.get("value", 0) * scale, rel=2e-5)


@pytest.mark.parametrize(
    ("number", "places", "first"),
    [
        (
            "TKA20UU",
            [(-16, -22.5), (-16, 22.5), (16, -22.5), (16, 22.5)],
            {"thread": "M8", "depth": 18, "diameter": 6.6},
        ),
        ("SH20A", [(0, -22.5), (0, 22.5)], {"axis": "z", "bolt": "M6"}),
        ("SHF20", [(-10, -24), (-10, 24)], {"axis": "x", "diameter": 7}),
        ("SNB20x500", [(25, 0), (175, 0), (325, 0), (475, 0)], {"thread": "M6", "depth": 9}),
        ("SNW20x12-PD", [(3, 0), (9, 0)], {"thread": "5/16-18"}),
        ("SFW8x12-FS103", [(0, 0), (12, 0)], {"axis": "x", "thread": "1/4-20", "depth": 0.5}),
        ("WSS24x20", [(x, y) for x in (2, 10, 18) for y in (-1.125, 1.125)], {"bolt": "5/16"}),
        ("SA25-300", [(50, -17.5), (50, 17.5), (250, -17.5), (250, 17.5), (50, 0), (250, 0)], {"diameter": 6.5}),
    ],
)
def test_holes_are_where_the_tables_put_them(api, number, places, first):
    part = api.get(f"/v1/parts/{number}")
    assert [(hole["x"], hole["y"]) for hole in part["holes"]] == places
    assert part["holes"][0].items() >= first.items()
    assert dimensions(part).get("N", {"value": places[0][0]})["value"] == places[0][0]


@pytest.mark.parametrize("number", ["WA8-24", "SNB20", "SN20x500", "TK20"])
def test_a_part_that_is_not_drilled_or_has_no_length_has_no_holes(api, number):
    assert api.get(f"/v1/parts/{number}")["holes"] == []


def test_an_ordered_tolerance_class_replaces_the_standard_one(api):
    diameter = dimensions(api.get("/v1/parts/SN25h5x576"))["D"]
    assert (diameter["upper"], diameter["lower"]) == (0, -0.009)
    assert "upper" not in dimensions(api.get("/v1/parts/SN25k6x576"))["D"]


def test_a_missing_part_is_a_404_with_its_reason_and_suggestions(api):
    problem = api.get("/v1/parts/TW14", 404)
    assert (problem["code"], problem["suggestions"]) == ("part_not_found", ["TW12", "TW16"])
    assert "no size 14" in problem["detail"]


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ({"family": "tk-op", "units": "metric", "min_shaft_diameter": 40}, ["TK40-OP", "TK50-OP"]),
        (
            {"kind": "bushing", "units": "metric", "min_shaft_diameter": 25.4, "max_shaft_diameter": 25.4},
            ["TW16", "TW16-OP"],
        ),
        (
            {"series": "inch", "open": "false", "units": "inch", "min_dynamic_load_rating": 2430},
            ["TW32", "TWA32UU", "TWJ32UU"],
        ),
        ({"adjustable": "true", "units": "inch", "max_static_load_rating": 80}, ["TWJ4UU"]),
        ({"material": "cast_iron", "sort": "-mass", "limit": 3}, ["SH60", "SH50", "SHF60FC"]),
        ({"family": "SHF-FC,SNWS-PD", "sort": "part_number", "offset": 3, "limit": 2}, ["SHF60FC", "SNWS12-PD"]),
        ({"q": "hollow 100"}, ["SNT100"]),
        ({"q": "NB tk 25 uu op sk"}, ["TK25-OP"]),
        ({"q": "wa 8-24"}, ["WA8-24PD"]),
        ({"q": "%%"}, []),
    ],
)
def test_filters_combine(api, query, expected):
    assert numbers(api.get("/v1/parts", **query)) == expected


@pytest.mark.parametrize(
    ("query", "pointer"),
    [
        ({"min_shaft_diameter": 20}, "/units"),
        ({"units": "inch", "min_shaft_diameter": 2, "max_shaft_diameter": 1}, "/min_shaft_diameter"),
        ({"family": "TX"}, "/family"),
        ({"limit": 1001}, "/limit"),
        ({"open": "yes"}, "/open"),
    ],
)
def test_a_bad_filter_is_refused_by_name(api, query, pointer):
    assert api.get("/v1/parts", 422, **query)["errors"][0]["pointer"] == pointer


def test_following_next_walks_every_match_once(api, rows):
    found, page = [], {"next": "/v1/parts?kind=rail&limit=25"}
    while "next" in page:
        page = api.get(page["next"])
        found += numbers(page)
    assert found == [row["part_number"] for row in rows if row["kind"] == "rail"]


def test_the_item_master_has_every_row_in_csv_and_xlsx(api, rows):
    text = api.send("GET", "/v1/parts?format=csv")
    assert text.data.startswith(b"\xef\xbb\xbf")
    assert text.headers["Content-Disposition"] == 'attachment; filename="parts.csv"'
    records = list(csv.DictReader(io.StringIO(text.data.decode("utf-8-sig"))))
    heading, *cells = openpyxl.load_workbook(io.BytesIO(api.send("GET", "/v1/parts?format=xlsx").data)).active.values
    sheet = [dict(zip(heading, line, strict=True)) for line in cells]
    for row, record, line in zip(rows, records, sheet, strict=True):
        assert row["part_number"] == record["part_number"] == line["part_number"]
        assert row.get("mass") == line["mass"] == (float(record["mass"]) if record["mass"] else None)
        assert row["units"]["mass"] == record["mass_unit"] == line["mass_unit"]
    drilled = next(record for record in records if record["part_number"] == "SFW16-PD")
    assert drilled["dimensions"] == "D=1 (-0.0005/-0.001); P=6; M=1/4-20; Dp=0.5"


@pytest.mark.parametrize("units", [None, "metric", "inch"])
def test_every_choice_that_families_offers_generates_an_orderable_part_that_looks_up(api, units):
    families = api.get("/v1/families", **{"units": units} if units else {})["items"]
    assert len(families) == 48
    for family, size in [(each, size) for each in families for size in each["sizes"]]:
        menus = dict(size["options"])
        if lengths := size.get("lengths") or [size[end] for end in ("min_length", "max_length") if end in size]:
            menus |= {"length": lengths, "units": [family["units"]["system"]]}
        if units and "tolerance" in menus:
            menus["tolerance"] = menus["tolerance"][:1]
        for chosen in itertools.product(*menus.values()):
            choices = dict(zip(menus, chosen, strict=True))
            verdict = api.post(
                "/v1/part-numbers/generate", {"family": family["family"], "size": size["size"], **choices}
            )
            assert verdict["status"] == "orderable", (verdict, choices)
            part = api.get(f"/v1/parts/{verdict['part_number']}", units=family["units"]["system"])
            assert (part["family"], part["size"], part["status"]) == (family["family"], size["size"], "orderable")
            choices.pop("units", None)
            if "length" in choices:
                choices["length"] = pytest.approx(choices["length"], rel=2e-5)
            assert part["options"] == choices


@pytest.mark.parametrize(
    ("body", "pointer"),
    [
        ({"family": "TW", "size": 3, "sealed": True}, "/sealed"),
        ({"family": "TWA", "size": 16, "sealed": False}, "/sealed"),
        ({"family": "TW", "size": 14}, "/size"),
        ({"family": "TX", "size": 16}, "/family"),
        ({"family": "SN", "size": 20, "length": 500}, "/units"),
        ({"family": "SN", "size": 20, "sealed": True}, "/sealed"),
        ({"family": "SN", "size": 20, "tolerance": "tight"}, "/tolerance"),
        ({"family": "WSS", "size": 16, "tolerance": "h6"}, "/tolerance"),
    ],
)
def test_generate_refuses_an_impossible_combination_by_field(api, body, pointer):
    assert api.post("/v1/part-numbers/generate", body, 422)["errors"][0]["pointer"] == pointer


def test_generate_and_parse_give_the_same_verdict(api):
    body = {"family": "SNW-PD", "size": 24, "tolerance": "H5", "length": 1828.8, "units": "metric"}
    verdict = api.post("/v1/part-numbers/generate", body)
    assert verdict == api.parse("SNW 24 h5 x 72 - PD")
    assert [segment["text"] for segment in verdict["segments"]] == ["SNW", "24", "h5", "x72", "-PD"]
    assert "on request" in verdict["notes"][0]
    assert "stops at 158 in" in " ".join(api.parse("WSS32x200-SS")["notes"])


def compatible(api, number):
    return {
        item["part_number"]: item.get("caveat") for item in api.get(f"/v1/parts/{quote(number)}/compatible")["items"]
    }


def test_compatibility_is_symmetric(api, rows):
    pairs = {(row["part_number"], *item) for row in rows for item in compatible(api, row["part_number"]).items()}
    assert pairs == {(second, first, caveat) for first, second, caveat in pairs}
    assert len(pairs) > 1000


@pytest.mark.parametrize(
    ("number", "fits", "does_not"),
    [
        ("TW16", {"SNW16", "PC16", "WH16A"}, {"SN16", "SN25", "SH16A", "WSS16", "WA16-24PD", "SNW16-PD", "TWA16UU"}),
        ("TWD16UU", {"WSS16", "WA16-48PD", "LWA16-48PD", "SFW16-PD"}, {"WSS20"}),
        ("TK20-OP", {"SA20-300", "SNB20"}, set()),
        ("TKE20UU", {"SNB20"}, {"SA20-300"}),
        ("SNB25", {"SA25-300"}, {"SA25-200"}),
        ("SNB40x500", {"SA40-400"}, {"SA40-200", "SA40-300"}),
        ("SNW20x12-1/2-PD", {"WA20-24PD"}, set()),
        ("SNW20", {"WH20A"}, {"WA20-24PD"}),
    ],
)
def test_compatibility_goes_by_true_diameter_rails_and_pitch(api, number, fits, does_not):
    found = compatible(api, number).keys()
    assert fits <= found
    assert found.isdisjoint(does_not)


def test_a_soft_or_loose_shaft_has_a_caveat(api):
    assert "56 HRC" in compatible(api, "TK20")["SNS20"]
    assert "h6" in compatible(api, "SN20")["TK20"]
    assert compatible(api, "SN20h6x500")["TK20"] is None


def test_every_reference_table_has_a_source_and_rows_that_fit_its_columns(api):
    listed = [item["table"] for item in api.get("/v1/reference")["items"]]
    assert {"errata", "materials", "tolerances", "hardened-depth", "ceramic-coating", "load-coefficient"} <= set(listed)
    for name in listed:
        table = api.get(f"/v1/reference/{name}")
        types = {column["name"]: column["type"] for column in table["columns"]}
        assert table["source"]
        assert table["items"]
        assert all(
            isinstance(cell, str) == (types[key] == "string") for row in table["items"] for key, cell in row.items()
        )
    assert "errata" in api.get("/v1/reference/nothing", 404)["detail"]


def test_the_notes_in_our_own_words_name_only_real_families_and_tables(api, registry):
    tables = {item["table"] for item in api.get("/v1/reference")["items"]}
    assert {"self-alignment", "clearance-adjustment"} <= tables
    mounted = {name for row in api.get("/v1/reference/mounting")["items"] for name in row["families"].split()}
    assert {"WH-A", "TK", "TW-OP"} <= mounted <= registry.catalog.families.keys()
    ordering = api.get("/v1/reference/ordering-by-drawing")["items"]
    assert (
        {"fit-series", "made-to-order"}
        <= {name for row in ordering for name in row.get("tables", "").split()}
        <= tables
    )
