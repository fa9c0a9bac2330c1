"""A JSON body, read as strictly as its meaning needs and as leniently as its encoding allows."""

import json
from typing import Any, Final

import orjson

from service.errors import MediaTypeError, TooLargeError, UnreadableError
from service.runtime.bodies import GZIP_START

MAX_DEPTH: Final = 32
MAX_VALUES: Final = 1_000_000


def parse_json(body: bytes, content_type: str) -> Any:
    media_type = content_type.partition(";")[0].strip().lower()
    if media_type != "application/json" and not media_type.endswith("+json"):
        raise MediaTypeError("unsupported_media_type", "Send the body with Content-Type: application/json.")
    if not body:
        raise UnreadableError("empty_body", "The body is empty; send a JSON object.")
    if body.startswith(GZIP_START):
        raise MediaTypeError("unsupported_encoding", "The body is gzip data; send it with Content-Encoding: gzip.")
    encoding = json.detect_encoding(body)
    if encoding != "utf-8":
        try:
            body = body.decode(encoding).encode()
        except UnicodeError as error:
            raise UnreadableError("malformed_json", f"The body is not valid {encoding}.") from error
    containers = body.count(b"[") + body.count(b"{")
    if len(body) > MAX_VALUES and containers + body.count(b",") > MAX_VALUES:
        raise TooLargeError("too_many_values", f"A JSON body may hold at most {MAX_VALUES:,} values.")
    try:
        data = orjson.loads(body)
    except orjson.JSONDecodeError as error:
        if "depth" in error.msg or "recursion" in error.msg:
            raise _too_deep() from error
        detail = f"The body is not valid JSON: {error.msg}, at line {error.lineno}, column {error.colno}."
        raise UnreadableError("malformed_json", detail) from error
    if containers > MAX_DEPTH:
        _check_depth(data)
    # orjson keeps the last of two equal keys. Counting colons tells cheaply whether it may have dropped one.
    if body.count(b":") != orjson.dumps(data).count(b":") or b"\\u003" in body:
        json.loads(body, object_pairs_hook=_refuse_repeats)
    return data


def _too_deep() -> UnreadableError:
    return UnreadableError("too_deep", f"JSON may be nested at most {MAX_DEPTH} deep.")


def _check_depth(data: Any) -> None:
    level = [data] if type(data) in (dict, list) else []
    for _ in range(MAX_DEPTH):
        level = [
            child
            for parent in level
            for child in (parent.values() if type(parent) is dict else parent)
            if type(child) in (dict, list)
        ]
    if level:
        raise _too_deep()


def _refuse_repeats(pairs: list[tuple[str, Any]]) -> None:
    seen = set()
    for key, _ in pairs:
        if key in seen:
            raise UnreadableError("repeated_field", f"The field {key[:100]!r} is given twice in one object.")
        seen.add(key)
