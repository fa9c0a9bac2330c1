import json
from dataclasses import replace

import orjson
import pytest

from service.api.calculations.routes import SINGLES
from service.api.toolkit.batches import batch_of
from tests.support.api import SPEC

LIFE = "/v1/calculations/life/batch"


@pytest.mark.parametrize("single", SINGLES, ids=lambda operation: operation.id)
def test_each_item_is_answered_just_as_the_single_route_answers_it(api, single):
    good = dict(single.example)
    items = [good, good | {"units": "furlong"}, None, 7, [good], {}, good | {"untis": "inch"}, good]
    answers = api.post(f"{single.path}/batch", {"items": items})["items"]
    alone = [api.send("POST", single.path, data=json.dumps(item), content_type="application/json") for item in items]
    assert answers == [{"result" if each.status_code == 200 else "problem": each.json} for each in alone]
    assert ["result" in answer for answer in answers] == [True, *[False] * 6, True]


def test_a_thousand_items_keep_their_order_and_their_own_units(api):
    items = [{"units": "metric", "part_number": "TK20", "load": load} for load in range(1, 999)]
    items += [{"units": "inch", "part_number": number, "load": 85} for number in ("TW14", "TW16")]
    *metric, missing, inch = api.post(LIFE, {"items": items})["items"]
    lives = [50 * (2090 / load) ** 3 for load in range(1, 999)]
    assert [item["result"]["life_distance"] for item in metric] == pytest.approx(lives, rel=1e-5)
    assert (missing["problem"]["code"], missing["problem"]["suggestions"]) == ("part_not_found", ["TW12", "TW16"])
    assert inch["result"]["life_distance"] == pytest.approx(2e6 * (850 / 85) ** 3)


@pytest.mark.parametrize("single", SINGLES, ids=lambda operation: operation.id)
def test_the_limit_of_items_is_published_and_held(api, single):
    most = 100 if single.path.rpartition("/")[2] in ("axis", "beam", "shaft-size") else 1000
    body = SPEC["paths"][f"{single.path}/batch"]["post"]["requestBody"]["content"]["application/json"]["schema"]
    items = SPEC["components"]["schemas"][body["$ref"].rpartition("/")[2]]["properties"]["items"]
    assert (items["maxItems"], items["items"]["$ref"].rpartition("/")[2]) == (most, single.body.__name__)
    assert len(api.post(f"{single.path}/batch", {"items": [7] * most})["items"]) == most
    assert api.post(f"{single.path}/batch", {"items": [7] * (most + 1)}, 413)["code"] == "too_many_items"


@pytest.mark.parametrize("body", [{}, [], {"items": {}}, {"items": None}, {"items": [], "units": "inch"}], ids=str)
def test_a_wrong_envelope_is_refused(api, body):
    assert api.post(LIFE, body, 422)["code"] == "invalid_request"


@pytest.mark.parametrize(("size", "status"), [(4 * 2**20, 200), (4 * 2**20 + 1, 413)])
def test_a_batch_may_have_four_mebibytes(api, size, status):
    assert (
        api.send("POST", LIFE, data='{"items": []}'.ljust(size), content_type="application/json").status_code == status
    )


def test_a_fault_of_the_service_in_one_item_fails_no_other(registry, caplog):
    batch = batch_of(replace(SINGLES[0], view=lambda registry, fields: {"ratio": 1 / (fields["load"] - 1)}), 2)
    items = [{"units": "metric", "part_number": "TK20", "load": load} for load in (1, 3)]
    failed, answered = orjson.loads(orjson.dumps(batch.view(registry, {"items": items})))["items"]
    assert (failed["problem"]["code"], answered["result"]["ratio"]) == ("internal_error", 0.5)
    assert "ZeroDivisionError" in caplog.text
