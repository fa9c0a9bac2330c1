import gzip
import json

import pytest

from tests.support.api import Api

CATALOG = "/v1/parts?limit=1000"
LIFE = "/v1/calculations/life"
GZIP = {"Accept-Encoding": "gzip, deflate"}
REQUEST = json.dumps({"units": "metric", "part_number": "TK20", "load": 209}).encode()


@pytest.fixture(scope="module")
def cached():
    return Api(cache_ttl=3600, cors_origins=("*",))


@pytest.mark.parametrize("is_cached", [False, True])
@pytest.mark.parametrize(
    "path", ["/v1/parts?limit=50", "/v1/parts?format=csv", "/openapi.json", "/docs/swagger-ui.css"]
)
def test_each_form_of_a_large_answer_has_its_own_tag_and_length(api, cached, is_cached, path):
    get = (cached if is_cached else api).client.get
    plain, packed = get(path), get(path, headers=GZIP)
    assert gzip.decompress(packed.data) == plain.data == get(path, headers={"Accept-Encoding": "gzip;q=0"}).data
    assert (plain.content_encoding, packed.content_encoding) == (None, "gzip")
    assert plain.headers["ETag"] != packed.headers["ETag"]
    for answer, other, asking in ((plain, packed, {}), (packed, plain, GZIP)):
        assert answer.content_length == len(answer.data)
        again = get(path, headers=asking | {"If-None-Match": answer.headers["ETag"]})
        assert (again.status_code, again.data, again.headers["ETag"]) == (304, b"", answer.headers["ETag"])
        assert again.headers.getlist("Vary") == answer.headers.getlist("Vary")
        assert answer.headers.getlist("Vary") == ["Accept-Encoding, Origin" if is_cached else "Accept-Encoding"]
        assert get(path, headers=asking | {"If-None-Match": other.headers["ETag"]}).status_code == 200


def test_the_whole_catalog_is_built_once_for_both_forms_and_for_a_304(api, cached):
    first = cached.client.get(CATALOG)
    later = [cached.client.get(CATALOG, headers=asking) for asking in (GZIP, {"If-None-Match": first.headers["ETag"]})]
    assert [(each.status_code, each.headers["X-Cache"]) for each in later] == [(200, "hit-local"), (304, "hit-local")]
    assert first.headers["ETag"] == api.client.get(CATALOG).headers["ETag"]


@pytest.mark.parametrize("order", [({}, GZIP), (GZIP, {})], ids=["plain first", "gzip first"])
def test_a_cached_calculation_comes_in_the_form_that_each_client_takes(cached, order):
    body = {"units": "metric", "masses": [{"mass": 10 + len(order[0])}], "shaft_spacing": 200, "bushing_spacing": 150}
    body |= {"stroke": 500, "life_distance": 1000, "deflection_limit": 1}
    answers = [cached.client.post("/v1/calculations/axis", json=body, headers=asking) for asking in order]
    assert [each.headers["X-Cache"] for each in answers] == ["miss", "hit-local"]
    plain, packed = reversed(answers) if order[0] else answers
    assert (plain.content_encoding, packed.content_encoding) == (None, "gzip")
    assert gzip.decompress(packed.data) == plain.data
    assert [each.content_length for each in answers] == [len(each.data) for each in answers]


def test_a_cad_file_is_cached_with_its_name(cached):
    first, second = (cached.send("GET", "/v1/parts/TK20/cad?format=step") for _ in range(2))
    assert (second.headers["X-Cache"], second.data) == ("hit-local", first.data)
    assert second.headers["Content-Disposition"] == 'attachment; filename="TK20.step"'


@pytest.mark.parametrize("path", ["/healthz", "/v1/parts/TK21", "/v1/parts?format=xlsx"])
def test_small_answers_and_workbooks_are_sent_as_they_are(api, path):
    assert api.client.get(path, headers=GZIP).content_encoding is None


def post(api, path, body, coding):
    return api.send("POST", path, data=body, content_type="application/json", headers={"Content-Encoding": coding})


def test_a_gzipped_body_is_read(api, cached):
    for client in (api, cached):
        assert post(client, LIFE, gzip.compress(REQUEST), "gzip").json["life_distance"] == 50_000
    bill = post(api, "/v1/boms/check-file?units=metric", gzip.compress(b"Part number,Qty\nTK20,4\n"), "gzip")
    assert bill.json["lines"][0]["quantity"] == 4


@pytest.mark.parametrize(
    ("body", "coding", "status", "code"),
    [
        (gzip.compress(REQUEST), "", 415, "unsupported_encoding"),
        (REQUEST, "br", 415, "unsupported_encoding"),
        (gzip.compress(REQUEST)[:-9], "gzip", 400, "malformed_gzip"),
        (gzip.compress(bytes(2**23)), "gzip", 413, "body_too_large"),
        (REQUEST, "utf-8", 200, None),
    ],
    ids=["undeclared", "brotli", "cut short", "unpacks too far", "no compression"],
)
def test_a_fault_in_a_bodys_compression_is_named(api, body, coding, status, code):
    response = post(api, LIFE, body, coding)
    assert (response.status_code, response.json.get("code")) == (status, code)
