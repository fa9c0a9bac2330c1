"""gunicorn's gevent worker, in which a stalled client costs a connection and not a thread."""

import gc
import socket
from contextlib import suppress
from typing import Any, Final

import gevent
from gunicorn.http.errors import LimitRequestHeaders, LimitRequestLine, ParseException
from gunicorn.workers.ggevent import GeventWorker

from service.runtime.replies import problem_json, problem_reply
from service.runtime.spools import whole

STALL_TIMEOUT: Final = 80  # s of silence within a request or its reply
LINGER: Final = 1.0  # s for which a stopping worker still waits on an idle connection


class _OneSend:
    """A socket that holds a reply's head back to go with its body, which gunicorn would send apart."""

    def __init__(self, client: socket.socket) -> None:
        self._client = client
        self._head = b""

    def __getattr__(self, name: str) -> Any:
        return getattr(self._client, name)

    def sendall(self, data: bytes) -> None:
        # An interim reply, such as 100 Continue, has no body to wait for.
        if not self._head and data.startswith(b"HTTP/1.") and data[9:10] != b"1":
            self._head = data
        else:
            head, self._head = self._head, b""
            self._client.sendall(head + data)

    def flush(self) -> None:
        if self._head:
            self.sendall(b"")


class _Waiting(gevent.Timeout):  # type: ignore[misc]
    """The wait for a connection's next request, listed in `waiters` so that a stopping worker can end it."""

    def __init__(self, seconds: float, waiters: dict[Any, Any]) -> None:
        super().__init__(seconds, False)
        self._waiters = waiters

    def __enter__(self) -> None:
        self._waiters[self] = gevent.getcurrent()
        self.start()

    def __exit__(self, *error: Any) -> Any:
        del self._waiters[self]
        return super().__exit__(*error)


class Worker(GeventWorker):  # type: ignore[misc]
    def init_process(self) -> None:
        self._waiting: dict[Any, Any] = {}
        super().init_process()

    def load_wsgi(self) -> None:
        super().load_wsgi()
        # The catalog and the code live for good, and a large bill makes many objects but no cycles.
        gc.freeze()
        gc.set_threshold(20_000)

    def handle(self, listener: Any, client: socket.socket, addr: Any) -> None:
        client.settimeout(STALL_TIMEOUT)
        # Past GeventWorker.handle, which only takes the timeout off again.
        super(GeventWorker, self).handle(listener, client, addr)

    def handle_request(self, listener_name: Any, req: Any, client: socket.socket, addr: Any) -> None:
        joined = _OneSend(client)
        try:
            super().handle_request(listener_name, req, joined, addr)
        finally:
            joined.flush()
        # Otherwise a client whose next request is always already here keeps the worker to itself. Not sleep(0),
        # after which gevent may serve fifty more requests before it looks at any other socket.
        gevent.sleep(1e-9)

    def timeout_ctx(self) -> Any:
        return _Waiting(self.cfg.keepalive, self._waiting)

    def notify(self) -> None:
        super().notify()
        if not self.alive:
            gevent.spawn_later(LINGER, self._close_idle_connections)

    def _close_idle_connections(self) -> None:
        """Left alone, each kept-alive connection would hold the stop for the whole graceful timeout."""
        for wait, greenlet in list(self._waiting.items()):
            if wait in self._waiting:
                gevent.kill(greenlet, wait)

    def handle_error(self, req: Any, client: socket.socket, addr: Any, exc: BaseException) -> None:
        """Refuse malformed HTTP as problem+json, and without logging its text, which may hold a key."""
        if not isinstance(exc, ParseException):
            super().handle_error(req, client, addr, exc)
            return
        if isinstance(exc, LimitRequestLine):
            problem = problem_json(414, "url_too_long", f"A request line may be {self.cfg.limit_request_line} bytes.")
        elif isinstance(exc, LimitRequestHeaders):
            problem = problem_json(431, "headers_too_large", "There are too many headers, or one is too long.")
        else:
            problem = problem_json(400, "malformed_request", f"This is not valid HTTP ({type(exc).__name__}).")
        self.log.info("Refused a malformed request", extra={"cause": type(exc).__name__})
        reply = problem_reply(problem)
        headers = "".join(f"{name}: {value}\r\n" for name, value in reply.headers)
        with suppress(OSError):
            client.sendall(
                f"HTTP/1.1 {reply.status}\r\n{headers}Connection: close\r\n\r\n".encode() + whole(reply.body)
            )
