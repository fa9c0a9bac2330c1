import time

import pytest

from service.runtime.cache import LOCAL_BYTES, ResponseCache
from service.runtime.replies import Reply
from tests.support.api import Api

PART = "/v1/parts/TK20"


@pytest.fixture
def cached():
    return Api(cache_ttl=3600, cors_origins=("https://a.example", "https://b.example"))


def test_a_hit_has_the_same_body_but_this_requests_own_id_and_origin(cached):
    first, second, third = (
        cached.send("GET", PART, headers={"X-Request-ID": name, "Origin": f"https://{name}.example"}) for name in "abc"
    )
    assert [each.headers["X-Cache"] for each in (first, second, third)] == ["miss", "hit-local", "hit-local"]
    assert first.data == second.data
    assert second.headers.getlist("X-Request-ID") == ["b"]
    assert second.headers.getlist("Access-Control-Allow-Origin") == ["https://b.example"]
    assert ("Access-Control-Allow-Origin" in third.headers, third.headers["Vary"]) == (False, "Origin")


@pytest.mark.parametrize("ttl", [0, 60])
def test_a_get_honours_if_none_match_with_or_without_the_cache(ttl):
    api = Api(cache_ttl=ttl)
    first = api.send("GET", PART)
    assert first.headers["Cache-Control"] == f"public, max-age={ttl}"
    again = api.send("GET", PART, headers={"If-None-Match": f'"other", W/{first.headers["ETag"]}'})
    assert (again.status_code, again.data, again.headers["ETag"]) == (304, b"", first.headers["ETag"])
    assert again.headers["X-Cache"] == ("hit-local" if ttl else "miss")
    assert api.send("GET", f"{PART}?units=inch", headers={"If-None-Match": first.headers["ETag"]}).status_code == 200


def test_a_head_does_not_leave_an_empty_body_in_the_cache(cached):
    head, get = cached.send("HEAD", PART), cached.send("GET", PART)
    assert (head.data, int(head.headers["Content-Length"])) == (b"", len(get.data))
    assert get.json["part_number"] == "TK20"


def test_errors_bills_and_batches_are_never_kept(cached):
    assert [cached.send("GET", "/v1/parts/TK21").headers["X-Cache"] for _ in range(2)] == ["miss", "miss"]
    assert "X-Cache" not in cached.send("POST", "/v1/calculations/life/batch", json={"items": []}).headers
    assert "X-Cache" not in cached.send("POST", "/v1/boms/check", json={"units": "inch", "lines": []}).headers


def counting_cache(ttl):
    calls = []

    def handler(environ):
        calls.append(environ["PATH_INFO"])
        return Reply("200 OK", [], b"x" * 100_000)

    cache = ResponseCache(handler, b"version", ttl, None, private=False)
    return lambda name: cache({"REQUEST_METHOD": "GET", "PATH_INFO": f"/v1/{name}"}).cache


def test_the_local_tier_is_bounded_by_size():
    get, count = counting_cache(3600), LOCAL_BYTES // 100_000 + 1
    for index in range(count):
        get(index)
    assert (get(count - 1), get(0)) == ("hit-local", "miss")


def test_an_entry_expires():
    get = counting_cache(1)
    get("a")
    time.sleep(1.05)
    assert get("a") == "miss"
