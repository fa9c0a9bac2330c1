"""CORS for listed origins. It stands in front of the cache, which an extension of Flask could not."""

from collections.abc import Sequence
from wsgiref.types import WSGIEnvironment

from service.runtime.replies import Handler, Reply

_PREFLIGHT = [
    ("Access-Control-Allow-Methods", "GET, POST"),
    (
        "Access-Control-Allow-Headers",
        "Authorization, Content-Encoding, Content-Type, If-None-Match, X-API-Key, X-Request-ID",
    ),
    ("Access-Control-Max-Age", "7200"),
]
_EXPOSED = ("Access-Control-Expose-Headers", "Content-Disposition, ETag, Retry-After, X-Cache, X-Request-ID")


def allowing_origins(origins: Sequence[str], handler: Handler) -> Handler:
    def allow(environ: WSGIEnvironment) -> Reply:
        origin = environ.get("HTTP_ORIGIN")
        added = []
        if origin is not None and ("*" in origins or origin in origins):
            added += [("Access-Control-Allow-Origin", "*" if "*" in origins else origin), _EXPOSED]
            # A preflight never carries a key, so it is answered before one is asked for.
            if environ["REQUEST_METHOD"] == "OPTIONS" and "HTTP_ACCESS_CONTROL_REQUEST_METHOD" in environ:
                return Reply("204 No Content", [("Vary", "Origin"), *added, *_PREFLIGHT], b"", "preflight")
        reply = handler(environ)
        # One Vary header, as some clients read only the first.
        vary = ", ".join([*(value for name, value in reply.headers if name == "Vary"), "Origin"])
        others = [header for header in reply.headers if header[0] != "Vary"]
        return reply._replace(headers=[*others, ("Vary", vary), *added])

    return allow if origins else handler
