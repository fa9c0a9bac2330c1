"""A catalog folder written for 1.0.0 loads whole. answers.json is what 1.0.0 served from it, less prose and holes."""

import json
import shutil
from pathlib import Path

import pytest

from service.catalog.files import CatalogError
from service.catalog.loader import load_catalog
from tests.support.api import Api

RELEASED = Path(__file__).parent / "released"
ANSWERS = json.loads((RELEASED / "answers.json").read_text(encoding="utf-8"))


def losses(old, new, place=""):
    """What an old answer had that a new one lacks or gives differently."""
    if isinstance(old, dict) and isinstance(new, dict):
        return [loss for key, value in old.items() for loss in losses(value, new.get(key), f"{place}.{key}")]
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return [loss for pair in zip(old, new, strict=True) for loss in losses(*pair, f"{place}[]")]
    return [] if old == new else [f"{place}: {old!r} became {new!r}"]


def all_losses(api):
    return [loss for path, answer in ANSWERS.items() for loss in losses(answer, api.send("GET", path).json, path)]


@pytest.fixture(scope="module")
def old_folder_api():
    return Api(catalog_dir=RELEASED / "catalog")


def test_the_released_folder_gives_the_released_answers(old_folder_api):
    assert all_losses(old_folder_api) == []


def test_the_released_folder_serves_calculations_holes_and_what_is_new(old_folder_api):
    api = old_folder_api
    axis = {
        "stroke": 300,
        "speed": 10,
        "shaft_spacing": 200,
        "bushing_spacing": 150,
        "life_distance": 1000,
        "deflection_limit": 1,
    }
    design = api.calculate("axis", masses=[{"mass": 5, "x": 0, "y": 0, "z": 0}], **axis)["candidates"][0]
    assert {"TKA20UU", "SH20A"} < {line["part_number"] for line in design["bom"]}
    holes = api.get("/v1/parts/TKA20UU")["holes"]
    assert {(abs(hole["x"]), abs(hole["y"])) for hole in holes} == {(32 / 2, 45 / 2)}
    assert api.parse("LME20UU")["equivalent"] == {"part_number": "TK20UU", "match": "same"}
    assert api.parse("KGN20-C-PP-AS")["equivalent"] == {"part_number": "TKA20UU", "match": "near"}


def edited(tmp_path, name, old, new):
    folder = shutil.copytree(RELEASED / "catalog", tmp_path / "catalog")
    text = (folder / name).read_text(encoding="utf-8")
    assert old in text
    (folder / name).write_text(text.replace(old, new), encoding="utf-8")
    return folder


def test_the_check_notices_figures_that_are_read_differently_or_dropped(tmp_path):
    folder = edited(tmp_path, "tables/tk.csv", "mass [g]", "mass [kg]")
    (folder / "equivalents.csv").write_text("other,part_number,reason\nSK20,SN20,Changed.\n")
    (folder / "errata.csv").write_text("".join((folder / "errata.csv").read_text().splitlines(keepends=True)[:2]))
    found = " ".join(all_losses(Api(catalog_dir=folder)))
    assert all(place in found for place in ("/v1/parts/TK20.mass", "SK20.suggestions", "/v1/reference/errata.items"))


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("families/units.toml", "bushing =", "insert ="),
        ("errata.csv", "reason", "why"),
        ("axis.toml", "shaft =", "rod ="),
    ],
)
def test_the_check_notices_a_key_or_column_that_the_loader_no_longer_knows(tmp_path, name, old, new):
    with pytest.raises(CatalogError, match=Path(name).name):
        load_catalog(edited(tmp_path, name, old, new))
