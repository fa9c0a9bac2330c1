"""gunicorn's gevent worker, in which a stalled client costs a connection and not a thread."""

import gc
import socket
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, Final

import gevent
from gunicorn.http.errors import LimitRequestHeaders, LimitRequestLine, ParseException
from gunicorn.workers.ggevent import GeventWorker

from service.runtime.replies import problem_reply

STALL_TIMEOUT: Final = 80  # s of silence within a request or its reply
LINGER: Final = 1.0  # s for which a stopping worker still waits on an idle connection


class Worker(GeventWorker):  # type: ignore[misc]
    def init_process(self) -> None:
        self._waiting: set[Any] = set()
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

    def handle_request(self, *request: Any) -> None:
        super().handle_request(*request)
        # Otherwise a client whose next request is already here keeps the worker to itself.
        gevent.sleep(0)

    def timeout_ctx(self) -> Any:
        return self._waiting_for_request()

    @contextmanager
    def _waiting_for_request(self) -> Iterator[None]:
        with super().timeout_ctx() as timeout:
            waiter = (gevent.getcurrent(), timeout)
            self._waiting.add(waiter)
            try:
                yield
            finally:
                self._waiting.discard(waiter)

    def notify(self) -> None:
        super().notify()
        if not self.alive:
            gevent.spawn_later(LINGER, self._close_idle_connections)

    def _close_idle_connections(self) -> None:
        """Left alone, each kept-alive connection would hold the stop for the whole graceful timeout."""
        for waiter in list(self._waiting):
            if waiter in self._waiting:
                gevent.kill(*waiter)

    def handle_error(self, req: Any, client: socket.socket, addr: Any, exc: BaseException) -> None:
        """Refuse malformed HTTP as problem+json, and without logging its text, which may hold a key."""
        if not isinstance(exc, ParseException):
            super().handle_error(req, client, addr, exc)
            return
        if isinstance(exc, LimitRequestLine):
            reply = problem_reply(414, "url_too_long", f"A request line may be {self.cfg.limit_request_line} bytes.")
        elif isinstance(exc, LimitRequestHeaders):
            reply = problem_reply(431, "headers_too_large", "There are too many headers, or one is too long.")
        else:
            reply = problem_reply(400, "malformed_request", f"This is not valid HTTP ({type(exc).__name__}).")
        self.log.info("Refused a malformed request", extra={"cause": type(exc).__name__})
        headers = "".join(f"{name}: {value}\r\n" for name, value in reply.headers)
        with suppress(OSError):
            client.sendall(f"HTTP/1.1 {reply.status}\r\n{headers}Connection: close\r\n\r\n".encode() + reply.body)
