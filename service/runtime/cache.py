"""The response cache: finished bytes, in the process and then in Redis."""

import hashlib
import threading
from pathlib import Path
from typing import Final
from wsgiref.types import WSGIEnvironment

from cachetools import TTLCache

import service
from service.errors import InputError
from service.runtime.bodies import MAX_CALCULATION_BYTES, read_body
from service.runtime.redis_tier import RedisTier
from service.runtime.replies import Handler, Reply

MAX_ENTRY_BYTES: Final = 256 * 1024
LOCAL_BYTES: Final = 12 * 2**20
MAX_CLIENT_AGE: Final = 300  # s; a client cannot see a new catalog, so it asks again soon

_ENTRY_OVERHEAD = 1200  # bytes of Python objects around a body


def fingerprint(catalog_dir: Path) -> bytes:
    """A digest of the code and the catalog, on which every answer depends."""
    digest = hashlib.sha256()
    for root, patterns in ((Path(service.__file__).parent, ("*.py",)), (catalog_dir, ("*.csv", "*.toml"))):
        for path in sorted(path for pattern in patterns for path in root.rglob(pattern)):
            digest.update(path.relative_to(root).as_posix().encode() + hashlib.sha256(path.read_bytes()).digest())
    return digest.digest()


class ResponseCache:
    """A handler that keeps the 200s of another, and gives each GET an ETag. A `ttl` of 0 keeps nothing."""

    def __init__(self, handler: Handler, version: bytes, ttl: int, redis: RedisTier | None, private: bool) -> None:
        self._handler = handler
        self._version = version
        self._ttl = ttl
        self._redis = redis if ttl else None
        self._local: TTLCache[bytes, Reply] = TTLCache(
            LOCAL_BYTES, ttl, getsizeof=lambda reply: len(reply.body) + _ENTRY_OVERHEAD
        )
        self._lock = threading.Lock()
        age = f"max-age={min(ttl, MAX_CLIENT_AGE)}"
        self._cache_control = ("Cache-Control", f"{'private' if private else 'public'}, {age}")

    def __call__(self, environ: WSGIEnvironment) -> Reply:
        key = self._key(environ)
        if key is None:
            return self._handler(environ)
        with self._lock:
            reply = self._local.get(key)
        if reply is None:
            reply = self._fetch(key, environ)
        if environ["REQUEST_METHOD"] != "GET" or not reply.status.startswith("200"):
            return reply
        headers = [*reply.headers, self._cache_control]
        if (held := environ.get("HTTP_IF_NONE_MATCH")) and _is_held(dict(headers)["ETag"], held):
            kept = [header for header in headers if not header[0].startswith("Content-")]
            return Reply("304 Not Modified", kept, b"", reply.route, reply.cache)
        return Reply(reply.status, headers, reply.body, reply.route, reply.cache)

    def _key(self, environ: WSGIEnvironment) -> bytes | None:
        """A digest of all that an answer depends on, or None for a request that is never cached."""
        method, path = environ["REQUEST_METHOD"], environ.get("PATH_INFO", "")
        if method == "GET" and path.startswith("/v1/"):
            media_type, body = "", b""
        elif method == "POST" and path.startswith(("/v1/calculations/", "/v1/part-numbers/")):
            try:
                media_type, body = environ.get("CONTENT_TYPE", ""), read_body(environ, MAX_CALCULATION_BYTES)
            except InputError:
                return None
        else:
            return None
        query = environ.get("QUERY_STRING", "")
        head = f"{method} {len(path)} {len(query)} {len(media_type)} {path}{query}{media_type}"
        return hashlib.sha256(self._version + head.encode() + body).digest()

    def _fetch(self, key: bytes, environ: WSGIEnvironment) -> Reply:
        reply = self._redis.get(key, MAX_ENTRY_BYTES) if self._redis else None
        if reply is None:
            status, headers, body, route, _ = self._handler(environ)
            reply = Reply(status, headers, body, route, "miss")
            if not status.startswith("200"):
                return reply
            if environ["REQUEST_METHOD"] == "GET":
                headers.append(("ETag", f'"{hashlib.sha256(body).hexdigest()[:32]}"'))
            if not self._ttl or len(body) > MAX_ENTRY_BYTES:
                return reply
            if self._redis:
                self._redis.put(key, reply, self._ttl)
        with self._lock:
            # A copy of the body, as orjson's own buffer can be several times the size of what it holds.
            self._local[key] = Reply(
                reply.status, reply.headers, bytes(memoryview(reply.body)), reply.route, "hit-local"
            )
        return reply


def _is_held(etag: str, if_none_match: str) -> bool:
    return any(tag.strip().removeprefix("W/") in (etag, "*") for tag in if_none_match.split(","))
