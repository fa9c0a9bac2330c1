"""The response cache: finished bytes, in the process and then in Redis."""

import hashlib
import math
import threading
from pathlib import Path
from time import monotonic
from typing import Final, Protocol
from wsgiref.types import WSGIEnvironment

from cachetools import FIFOCache

import service
from service.errors import InputError
from service.runtime.bodies import MAX_CALCULATION_BYTES, read_body
from service.runtime.replies import Handler, Reply

MAX_ENTRY_BYTES: Final = 256 * 1024
LOCAL_BYTES: Final = 8 * 2**20
MAX_CLIENT_AGE: Final = 300  # s; a client cannot see a new catalog, so it asks again soon

_ENTRY_OVERHEAD = 1200  # bytes of Python objects around a body


class SharedTier(Protocol):
    def get(self, key: bytes, max_bytes: int) -> Reply | None: ...

    def put(self, key: bytes, reply: Reply, ttl: int) -> None: ...


def fingerprint(catalog_dir: Path) -> bytes:
    """A digest of the code and the catalog, on which every answer depends."""
    digest = hashlib.sha256()
    for root, patterns in ((Path(service.__file__).parent, ("*.py",)), (catalog_dir, ("*.csv", "*.toml"))):
        for path in sorted(path for pattern in patterns for path in root.rglob(pattern)):
            digest.update(path.relative_to(root).as_posix().encode() + hashlib.sha256(path.read_bytes()).digest())
    return digest.digest()


class ResponseCache:
    """A handler that keeps the 200s of another, and gives each GET an ETag. A `ttl` of 0 keeps nothing."""

    def __init__(self, handler: Handler, version: bytes, ttl: int, shared: SharedTier | None, private: bool) -> None:
        self._handler = handler
        self._version = version
        self._ttl = ttl
        self._shared = shared if ttl else None
        # Each reply with the time at which it expires. First in, first out, so a hit changes nothing and needs no lock.
        self._local: FIFOCache[bytes, tuple[float, Reply]] = FIFOCache(
            LOCAL_BYTES, getsizeof=lambda entry: len(entry[1].body) + _ENTRY_OVERHEAD
        )
        self._lock = threading.Lock()
        age = f"max-age={min(ttl, MAX_CLIENT_AGE)}"
        self._cache_control = ("Cache-Control", f"{'private' if private else 'public'}, {age}")

    def __call__(self, environ: WSGIEnvironment) -> Reply:
        key = self._key(environ)
        if key is None:
            return self._handler(environ)
        try:
            expiry, reply = self._local[key]
        except KeyError:
            expiry = -math.inf
        if expiry <= monotonic():
            reply = self._fetch(key, environ)
        held = environ.get("HTTP_IF_NONE_MATCH")
        if held and _is_held(dict(reply.headers).get("ETag"), held):
            kept = [header for header in reply.headers if not header[0].startswith("Content-")]
            return Reply("304 Not Modified", kept, b"", reply.route, reply.cache)
        return reply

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
        is_get = environ["REQUEST_METHOD"] == "GET"
        stored = self._shared.get(key, MAX_ENTRY_BYTES) if self._shared else None
        status, headers, body, route, _ = stored or self._handler(environ)
        if not status.startswith("200"):
            return Reply(status, headers, body, route, "miss")
        is_kept = self._ttl and len(body) <= MAX_ENTRY_BYTES
        if stored is None:
            if is_get:
                headers.append(("ETag", f'"{hashlib.sha256(body).hexdigest()[:32]}"'))
            if is_kept and self._shared:
                self._shared.put(key, Reply(status, headers, body, route), self._ttl)
        if is_get:
            # After Redis, as replicas that share it may differ in their keys and lifetimes.
            headers.append(self._cache_control)
        if is_kept:
            # A copy of the body, as orjson's own buffer can be several times the size of what it holds.
            hit = Reply(status, headers, bytes(memoryview(body)), route, "hit-local")
            with self._lock:
                self._local[key] = (monotonic() + self._ttl, hit)
        return Reply(status, headers, body, route, "hit-redis" if stored else "miss")


def _is_held(etag: str | None, if_none_match: str) -> bool:
    return etag is not None and any(tag.strip().removeprefix("W/") in (etag, "*") for tag in if_none_match.split(","))
