"""A finished answer, as the layers in front of Flask pass it along."""

from collections.abc import Callable
from http import HTTPStatus
from typing import Final, NamedTuple
from wsgiref.types import WSGIApplication, WSGIEnvironment

import orjson

PROBLEM_TYPE: Final = "application/problem+json"
ROUTE_KEY: Final = "linear_motion.route"
REQUEST_ID_KEY: Final = "linear_motion.request_id"
UNMATCHED: Final = "unmatched"

Headers = list[tuple[str, str]]


class Reply(NamedTuple):
    """`route` is the route's template, and `cache` is where the reply came from, if it could be cached."""

    status: str
    headers: Headers
    body: bytes
    route: str = UNMATCHED
    cache: str = "none"


Handler = Callable[[WSGIEnvironment], Reply]


def problem_body(status: int, code: str, detail: str, **members: object) -> bytes:
    return orjson.dumps(
        {
            "type": f"urn:linear-motion-api:problem:{code}",
            "title": HTTPStatus(status).phrase,
            "status": status,
            "detail": detail,
            "code": code,
            **members,
        }
    )


def problem_reply(status: int, code: str, detail: str, *headers: tuple[str, str]) -> Reply:
    body = problem_body(status, code, detail)
    framing = [("Content-Type", PROBLEM_TYPE), ("Content-Length", str(len(body)))]
    return Reply(f"{status} {HTTPStatus(status).phrase}", [*framing, *headers], body)


def run_wsgi(app: WSGIApplication, environ: WSGIEnvironment) -> Reply:
    started: list[tuple[str, Headers]] = []
    chunks = app(environ, lambda status, headers, exc_info=None: started.append((status, headers)))  # type: ignore[arg-type]
    try:
        body = b"".join(chunks)
    finally:
        if hasattr(chunks, "close"):
            chunks.close()
    return Reply(*started[-1], body, environ.get(ROUTE_KEY, UNMATCHED))
