"""API keys."""

import hashlib
import hmac
from collections.abc import Sequence
from wsgiref.types import WSGIEnvironment

from service.runtime.replies import Handler, Reply, problem_json, problem_reply

# What is open is listed, rather than what is closed, so that no other spelling of a path gets round the key.
_OPEN_PATHS = frozenset({"/", "/healthz", "/readyz", "/metrics", "/docs", "/openapi.json", "/openapi.yaml"})
_OPEN_FOLDERS = ("/static/", "/docs/")

_REFUSAL = problem_reply(
    problem_json(401, "unauthorized", "Send a valid key, as the header X-API-Key or as a bearer token."),
    ("WWW-Authenticate", "Bearer"),
)


def requiring_key(keys: Sequence[str], handler: Handler) -> Handler:
    # Digests have one length, so a comparison does not show how long a key is.
    digests = [_digest(key) for key in keys]

    def is_known(key: str) -> bool:
        offered = _digest(key)
        return sum(hmac.compare_digest(offered, digest) for digest in digests) > 0

    def guard(environ: WSGIEnvironment) -> Reply:
        path = environ.get("PATH_INFO", "")
        if path in _OPEN_PATHS or path.startswith(_OPEN_FOLDERS) or is_known(environ.get("HTTP_X_API_KEY", "")):
            return handler(environ)
        scheme, _, token = environ.get("HTTP_AUTHORIZATION", "").partition(" ")
        return handler(environ) if scheme.lower() == "bearer" and is_known(token) else _REFUSAL

    return guard if keys else handler


def _digest(key: str) -> bytes:
    return hashlib.sha256(key.strip().encode()).digest()
