"""CORS for listed origins. It stands in front of the cache, which an extension of Flask could not."""

from collections.abc import Sequence
from wsgiref.types import WSGIEnvironment

from service.runtime.replies import Handler, Reply

_PREFLIGHT = [
    ("Access-Control-Allow-Methods", "GET, POST"),
    ("Access-Control-Allow-Headers", "Authorization, Content-Type, If-None-Match, X-API-Key, X-Request-ID"),
    ("Access-Control-Max-Age", "7200"),
]
_EXPOSED = ("Access-Control-Expose-Headers", "Content-Disposition, ETag, X-Cache, X-Request-ID")


def allowing_origins(origins: Sequence[str], handler: Handler) -> Handler:
    def allow(environ: WSGIEnvironment) -> Reply:
        origin = environ.get("HTTP_ORIGIN")
        added = [("Vary", "Origin")]
        if origin is not None and ("*" in origins or origin in origins):
            added += [("Access-Control-Allow-Origin", "*" if "*" in origins else origin), _EXPOSED]
            # A preflight never carries a key, so it is answered before one is asked for.
            if environ["REQUEST_METHOD"] == "OPTIONS" and "HTTP_ACCESS_CONTROL_REQUEST_METHOD" in environ:
                return Reply("204 No Content", added + _PREFLIGHT, b"", "preflight")
        reply = handler(environ)
        return reply._replace(headers=reply.headers + added)

    return allow if origins else handler
