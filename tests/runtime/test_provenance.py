import re

from service import __version__
from service.api.calculations.routes import SINGLES
from service.catalog.loader import BUILT_IN
from service.runtime.digests import catalog_digest
from tests.support.api import Api

LIFE = {"units": "metric", "part_number": "TK20", "load": 209}


def change_a_rating(folder):
    table = folder / "tables/tk.csv"
    table.write_text(table.read_text().replace(",2090,", ",2091,"))


def test_every_calculation_and_checked_bill_names_its_producer(api):
    answers = [api.post(operation.path, dict(operation.example)) for operation in SINGLES]
    answers.append(api.post("/v1/boms/check", {"units": "inch", "lines": []}))
    answers.append(api.send("POST", "/v1/boms/check-file?units=inch", data="Part number,Qty\nTW16,1\n").json)
    assert all(each["produced_by"] == {"version": __version__, "catalog": catalog_digest(BUILT_IN)} for each in answers)
    assert re.fullmatch("[0-9a-f]{16}", catalog_digest(BUILT_IN))


def test_the_digest_follows_the_data_and_not_the_place_or_the_line_ends(folder):
    table = folder / "tables/tw.csv"
    table.write_bytes(table.read_bytes().replace(b"\n", b"\r\n"))
    (folder / "tables").rename(folder / "..2027_01_01")
    (folder / "tables").symlink_to("..2027_01_01")
    assert catalog_digest(folder) == catalog_digest(BUILT_IN)
    change_a_rating(folder)
    assert catalog_digest(folder) != catalog_digest(BUILT_IN)


def test_a_child_answers_from_its_workers_catalog_even_if_the_folder_has_changed(folder):
    api = Api(catalog_dir=folder)
    change_a_rating(folder)
    [item] = api.post("/v1/calculations/life/batch", {"items": [LIFE]})["items"]
    assert item["result"] == api.post("/v1/calculations/life", LIFE)
    assert (item["result"]["life_distance"], item["result"]["produced_by"]["catalog"]) == (
        50_000,
        catalog_digest(BUILT_IN),
    )
