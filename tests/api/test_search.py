import csv
import io

import pytest

from tests.support.api import Api


def found(api, **query):
    return api.get("/v1/parts", limit=1000, **query)["items"]


@pytest.mark.parametrize(
    ("words", "kinds"),
    [
        *[("linear bearing", {"bushing", "unit"}), ("Linear ball bearings", {"bushing", "unit"})],
        *[("ball bushing", {"bushing"}), ("slide bushes", {"bushing"}), ("pillow block", {"unit"})],
        *[("linear bearing block", {"unit"}), ("rod", {"shaft"}), ("smooth rods", {"shaft"})],
        *[("linear shaft", {"shaft", "bushing"}), ("rod holder", {"support"}), ("shaft support block", {"support"})],
        *[("linear rail", {"rail", "assembly"}), ("supported shaft", {"assembly"})],
    ],
)
def test_an_everyday_name_finds_every_part_of_its_kinds(api, registry, words, kinds):
    wanted = [part.number for part in registry.printed_parts if part.family.kind in kinds]
    assert [item["part_number"] for item in found(api, q=words)] == wanted


@pytest.mark.parametrize(
    ("words", "numbers"),
    [
        ("8mm linear bearing", ["TK8", "TKA8UU", "TKA8WUU"]),
        ('1-1/4" open twin pillow block', ["TWD20WUU"]),
        ("stainless steel rod 3 mm", ["SNS3"]),
        ("aluminium flange rod holder 20mm", ["SHF20"]),
        ("ball screw", []),
    ],
)
def test_other_words_narrow_an_everyday_name(api, words, numbers):
    assert [item["part_number"] for item in found(api, q=words)] == numbers


@pytest.mark.parametrize(
    ("query", "numbers"),
    [
        ({"q": "TK20UU-SK", "family": "TK"}, ["TK20UU-SK", "TK20", "TK20-SK", "TK20UU"]),
        ({"family": "TW", "units": "inch", "max_shaft_diameter": 0.2}, ["TW3", "TW3-SK"]),
        ({"q": "TKA8UU"}, ["TKA8UU", "TKA8UU-SK"]),
        ({"q": "WA8-24"}, ["WA8-24", "WA8-24PD"]),
        ({"q": "PC4"}, ["PC4-6", "PC4-12", "PC4-18", "PC4-24"]),
        ({"q": "SNT100"}, ["SNT100"]),
    ],
)
def test_variants_are_each_number_of_a_row(api, query, numbers):
    assert [item["part_number"] for item in found(api, variants="true", **query)] == numbers


def test_variants_name_each_part_once_and_cover_every_row(registry):
    parts = registry.orderable_variants
    assert len({part.number for part in parts}) == len(parts)
    assert {part.row for part in parts} == set(registry.catalog.rows)
    assert all(part.status == "orderable" or (part.status == "incomplete" and part.row.max_length) for part in parts)


def test_the_item_master_of_variants_ends_with_each_parts_revision(api):
    text = api.send("GET", "/v1/parts?format=csv&variants=true&family=TK&limit=4").data.decode("utf-8-sig")
    _, *rows = csv.reader(io.StringIO(text))
    assert [row[0] for row in rows] == ["TK8", "TK8-SK", "TK8UU", "TK8UU-SK"]
    assert [row[-1] for row in rows] == [api.get(f"/v1/parts/{row[0]}")["revision"] for row in rows]


def test_next_keeps_the_prefix_of_a_proxy():
    assert Api(root_path="/parts-api").get("/v1/parts", limit=1)["next"] == "/parts-api/v1/parts?limit=1&offset=1"
