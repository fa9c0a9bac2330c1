"""Real nginx in front, under a prefix, with the settings that the manual gives."""

import json
import os
import re
import shutil
import urllib.error
import urllib.request
from urllib.parse import urljoin

import pytest
import requests

from tests.support.api import Api
from tests.support.servers import ROOT, Process, Service, free_port

NGINX = shutil.which("nginx", path=f"{os.environ['PATH']}{os.pathsep}/usr/sbin")
needs_nginx = pytest.mark.skipif(not NGINX and not os.environ.get("CI"), reason="nginx is not on PATH")
KEY = {"X-API-Key": "hush"}
CHECK = "/v1/boms/check-file?units=metric"


@pytest.fixture(scope="module")
def behind():
    with Service(ROOT_PATH="/parts-api", API_KEYS="hush") as running:
        yield running


@pytest.fixture(scope="module")
def public(behind, tmp_path_factory):
    """The service's address through nginx."""
    folder, port = tmp_path_factory.mktemp("nginx"), free_port()
    [locations] = re.findall(r"```nginx\n(.*?)```", (ROOT / "docs/deployment.md").read_text("utf-8"), re.DOTALL)
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    (folder / "nginx.conf").write_text(f"""
        daemon off; master_process off; pid nginx.pid; error_log stderr; events {{}}
        http {{
            access_log off; {"".join(f"{kind}_temp_path {kind};" for kind in kinds)}
            server {{ listen 127.0.0.1:{port}; {locations.replace("http://127.0.0.1:8000", behind.url)} }}
        }}""")
    with Process([NGINX, "-e", "stderr", "-p", folder, "-c", "nginx.conf"], port):
        yield f"http://127.0.0.1:{port}/parts-api"


@pytest.fixture
def session():
    with requests.Session() as opened:
        opened.trust_env = False
        opened.headers.update(KEY)
        yield opened


@needs_nginx
def test_next_leads_through_the_whole_catalog(public, session):
    url, numbers = f"{public}/v1/parts?limit=200", set()
    while url:
        page = session.get(url).json()
        numbers |= {part["part_number"] for part in page["items"]}
        url = "next" in page and urljoin(url, page["next"])
    assert len(numbers) == 461


@needs_nginx
def test_the_spec_names_a_server_that_answers(public, session):
    [server] = session.get(f"{public}/openapi.json").json()["servers"]
    assert session.get(urljoin(public, server["url"]) + "/v1/parts/TK20").json()["part_number"] == "TK20"
    assert "url: /parts-api\n" in session.get(f"{public}/openapi.yaml").text


@needs_nginx
@pytest.mark.parametrize("page", ["", "/", "/docs"])
def test_a_page_finds_its_scripts_and_styles(public, session, page):
    response = session.get(public + page)
    links = re.findall(r'(?:src|href)="(?!https?:|#|data:)([^"]+)"', response.text)
    assert len(links) > 2
    assert [link for link in links if not session.get(urljoin(response.url, link)).ok] == []


@needs_nginx
def test_probes_are_unchanged_and_metrics_stay_private(public, behind, session):
    assert behind.get("/healthz").json() == session.get(f"{public}/healthz").json()
    assert (behind.get("/metrics").status_code, session.get(f"{public}/metrics").status_code) == (200, 404)


@needs_nginx
def test_the_largest_body_passes_and_a_large_answer_comes_back_packed(public, session):
    body = json.dumps({"units": "inch", "lines": [{}] * 300}).ljust(10 * 2**20)
    response = session.post(f"{public}/v1/boms/check", data=body, headers={"Content-Type": "application/json"})
    assert (response.json()["summary"]["lines"], response.headers["Content-Encoding"]) == (300, "gzip")


def refusal(url, body, headers):
    """By urllib, which sends the whole body before it reads anything."""
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with pytest.raises(urllib.error.HTTPError) as refused:
        opener.open(urllib.request.Request(url, body, headers), timeout=60)
    with refused.value as response:
        return response.status, response.headers["Content-Type"]


REFUSALS = pytest.mark.parametrize(
    ("path", "headers", "status"),
    [
        (CHECK, {}, 401),
        ("/v1/calculations/life", KEY, 413),
        ("/v1/nothing", KEY, 404),
        ("/v1/parts?" + "a" * 5000, KEY, 414),
    ],
    ids=["401", "413", "404", "414"],
)


@needs_nginx
@REFUSALS
def test_the_refusal_of_a_large_body_arrives_through_nginx(public, path, headers, status):
    assert refusal(public + path, bytes(5 * 2**20), headers) == (status, "application/problem+json")


@REFUSALS
@pytest.mark.parametrize("is_chunked", [False, True])
def test_the_refusal_of_a_large_body_arrives_directly(behind, path, headers, status, is_chunked):
    body = [bytes(2**20)] * 20 if is_chunked else bytes(20 * 2**20)
    assert refusal(behind.url + path, body, headers) == (status, "application/problem+json")


def test_a_proxy_may_leave_the_prefix_on(behind):
    assert behind.get("/parts-api/v1/parts/TK20", headers=KEY).json()["part_number"] == "TK20"
    assert behind.get("/parts-api", allow_redirects=False).headers["Location"] == "/parts-api/"
    for path in (
        "/parts-api/v1/parts/TK20",
        "/parts-api/metrics",
        "/parts-api-2/healthz",
        "/parts-api/parts-api/healthz",
    ):
        assert behind.get(path).status_code == 401


def test_a_prefix_that_looks_like_a_route_is_never_taken_off():
    assert Api(root_path="/v1/parts").client.get("/v1/parts/TK20").json["part_number"] == "TK20"
