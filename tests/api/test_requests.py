"""What any route does with a bad request, the known traps of the libraries among it."""

import json

import pytest

LIFE = "/v1/calculations/life"
GOOD = {"units": "metric", "part_number": "TK20", "load": 100}


def raw(api, data, content_type="application/json"):
    return api.send("POST", LIFE, data=data, content_type=content_type)


def test_an_error_is_problem_json_that_names_every_field_at_fault(api):
    response = api.send("POST", LIFE, json={"part_number": 5, "laod": 1})
    problem = response.json
    assert response.mimetype == "application/problem+json"
    assert (problem["status"], problem["code"], problem["type"][:4]) == (422, "invalid_request", "urn:")
    errors = {error["pointer"]: error["detail"] for error in problem["errors"]}
    assert errors.keys() == {"/part_number", "/laod", "/units", "/load"}
    assert "nearest known one is load." in errors["/laod"]


def test_a_405_has_allow_and_a_404_is_problem_json(api):
    response = api.send("GET", LIFE)
    assert (response.status_code, response.headers["Allow"], response.json["code"]) == (
        405,
        "OPTIONS, POST",
        "method_not_allowed",
    )
    assert api.get("/v1/nothing", 404)["code"] == "route_not_found"


@pytest.mark.parametrize("content_type", ["text/plain", "application/x-www-form-urlencoded", ""])
def test_another_media_type_is_a_415(api, content_type):
    assert raw(api, json.dumps(GOOD), content_type).status_code == 415


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_json_is_read_with_a_byte_order_mark_or_in_utf_16(api, encoding):
    assert raw(api, json.dumps(GOOD).encode(encoding), "Application/JSON; charset=x").json == api.post(LIFE, GOOD)


@pytest.mark.parametrize(
    ("body", "status", "code"),
    [
        (b"", 400, "empty_body"),
        (b'{"load": ', 400, "malformed_json"),
        (b'{"load": NaN}', 400, "malformed_json"),
        (b'{"load": Infinity}', 400, "malformed_json"),
        (b'{"load": 1e999}', 400, "malformed_json"),
        (b'{"load": ' + b"9" * 5000 + b"}", 400, "malformed_json"),
        (b'{"part_number": "\\ud800"}', 400, "malformed_json"),
        (b'{"part_number": "\xff"}', 400, "malformed_json"),
        (b"\xff\xfe{\x00\x00\xd8}", 400, "malformed_json"),
        (b'{"load": 1, "load": 2}', 400, "repeated_field"),
        (b"[" * 5000 + b"]" * 5000, 400, "too_deep"),
        (b"[" * 33 + b"]" * 33, 400, "too_deep"),
        (b"[" * 32 + b"]" * 32, 422, "invalid_request"),
        (b"null", 422, "invalid_request"),
        (b" " * (256 * 1024 + 1), 413, "body_too_large"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_body_is_refused_with_its_cause(api, body, status, code):
    response = raw(api, body)
    assert (response.status_code, response.json["code"]) == (status, code)


def test_a_body_of_exactly_the_limit_is_read(api):
    assert raw(api, json.dumps(GOOD).ljust(256 * 1024)).status_code == 200


@pytest.mark.parametrize(
    "fields",
    [
        {"bushings_in_contact": 1.9},
        {"bushings_in_contact": True},
        {"bushings_in_contact": "2"},
        {"load": "1_000"},
        {"load": "100"},
        {"load": True},
        {"load": 1e8},
        {"load": 1e-4},
        {"load": 10**25},
        {"reliability": 100},
        {"shock": "severe"},
        {"part_number": "T" * 201},
    ],
    ids=lambda fields: str(fields)[:40],
)
def test_a_value_of_the_wrong_type_or_out_of_range_is_refused(api, fields):
    assert api.post(LIFE, GOOD | fields, 422)["errors"][0]["pointer"] == f"/{next(iter(fields))}"


def test_a_whole_float_is_an_integer_and_null_is_absent(api):
    assert api.post(LIFE, GOOD | {"bushings_in_contact": 2.0, "shaft": None}) == api.post(
        LIFE, GOOD | {"bushings_in_contact": 2}
    )


def test_a_range_is_stated_in_the_callers_units(api):
    assert api.post(LIFE, GOOD | {"units": "inch", "load": 3e6}, 422)["detail"].endswith("2.24809e+06 lbf.")


@pytest.mark.parametrize(
    ("path", "detail"),
    [
        ("/v1/parts/TK20?unit=inch", "nearest known one is units"),
        ("/v1/parts/TK20?units=inch&units=metric", "more than once"),
        ("/v1/parts?limit=1_0", "whole number"),
        ("/v1/parts?units=inch&min_shaft_diameter=nan", "a number"),
        ("/v1/reference?x=1", "Unknown field"),
        ("/v1/part-numbers/parse", "Required"),
    ],
)
def test_a_bad_query_is_refused(api, path, detail):
    assert detail in api.get(path, 422)["detail"]


def test_a_flood_of_faults_gets_a_short_answer(api):
    problem = api.post(LIFE, {f"field{index}" * 30: 1 for index in range(500)}, 422)
    assert len(problem["errors"]) == 20
    assert len(json.dumps(problem)) < 5000


@pytest.mark.parametrize("path", ["/healthz", "/readyz", "/readyz?from=balancer"])
def test_the_probes_answer(api, path):
    assert api.get(path)["catalog_rows"] == 461


@pytest.mark.parametrize(
    ("query", "fields", "said", "unsaid"),
    [
        ("", {"lod": 1}, "The nearest known one is load.", "The fields here"),
        ("", {"partNumber": 1}, "The nearest known one is part_number.", "The fields here"),
        ("", {"cycles_per_minut": 1}, "The nearest known one is cycles_per_minute.", "The fields here"),
        ("", {"colour": 1}, "load, load_", "nearest"),
        ("", {"total_load": 1}, "It is a field of /v1/calculations/selection.", "nearest"),
        ("", {"load": None, "load_steps": [{"speed": 1}]}, "The fields here are distance, load.", "It is a field"),
        ("?units=inch", {}, "It belongs in the body.", "nearest"),
    ],
)
def test_an_unknown_field_gets_a_nearest_name_only_for_a_likely_typo(api, query, fields, said, unsaid):
    detail = api.post(LIFE + query, GOOD | fields, 422)["errors"][0]["detail"]
    assert said in detail
    assert unsaid not in detail
