"""The outermost layer: it names each request, and logs and counts its reply."""

import re
from collections.abc import Iterable
from datetime import UTC, datetime
from time import perf_counter
from urllib.parse import quote
from wsgiref.types import StartResponse, WSGIEnvironment

from werkzeug.wsgi import ClosingIterator

from service.runtime.logs import write_line
from service.runtime.metrics import Metrics
from service.runtime.replies import NO_SNIFFING, REQUEST_ID_KEY, Handler, new_request_id

_REQUEST_ID = re.compile(r"[A-Za-z0-9._:+/=-]{1,128}")
_PROBES = ("/healthz", "/readyz", "/metrics")
_LONGEST_LOGGED_PATH = 300


class Gateway:
    def __init__(self, handler: Handler, metrics: Metrics, log_level: str) -> None:
        self._handler = handler
        self._metrics = metrics
        self._logs_requests = log_level in ("debug", "info")
        self._unlogged = () if log_level == "debug" else _PROBES

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        started = perf_counter()
        request_id = environ.get("HTTP_X_REQUEST_ID")
        if request_id is None or not _REQUEST_ID.fullmatch(request_id):
            request_id = new_request_id()
        environ[REQUEST_ID_KEY] = request_id
        method = environ["REQUEST_METHOD"]
        if method == "HEAD":
            environ["REQUEST_METHOD"] = "GET"

        status, headers, body, route, cache = self._handler(environ)

        headers = [*headers, ("X-Request-ID", request_id), NO_SNIFFING]
        if cache != "none":
            headers.append(("X-Cache", cache))
        seconds = perf_counter() - started
        self._metrics.observe(method, route, status[:3], cache, seconds)
        if self._logs_requests and route not in self._unlogged:
            # The query is left out: a key put there by mistake must not reach the log. The path is kept to ASCII,
            # as some readers of logs break lines at U+0085, which JSON does not escape.
            path = environ.get("PATH_INFO", "")[:_LONGEST_LOGGED_PATH]
            write_line(
                {
                    "time": datetime.now(UTC),
                    "level": "info",
                    "message": "request",
                    "request_id": request_id,
                    "method": method,
                    "path": path if path.isascii() else quote(path, encoding="latin-1"),
                    "route": route,
                    "status": int(status[:3]),
                    "cache": cache,
                    "bytes": len(body),
                    "microseconds": int(seconds * 1e6),
                }
            )
        start_response(status, headers)
        if isinstance(body, bytes):
            return () if method == "HEAD" else (body,)
        # The server closes what it is given.
        return ClosingIterator((), body.close) if method == "HEAD" else body
