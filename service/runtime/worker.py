"""gunicorn's gevent worker, in which a stalled client costs a connection and not a thread."""

import gc
import logging
import socket
from contextlib import suppress
from typing import Any, Final

import gevent
from gunicorn.http.errors import LimitRequestHeaders, LimitRequestLine, ParseException
from gunicorn.workers.ggevent import GeventWorker

from service.runtime.lingering import close_if_left_unread, discard_the_rest, has_unread_body
from service.runtime.replies import NO_SNIFFING, RETRY_AFTER, new_request_id, problem_json, problem_reply
from service.runtime.spools import whole

STALL_TIMEOUT: Final = 80  # s of silence within a request or its reply
LINGER: Final = 1.0  # s for which a stopping worker still waits on an idle connection
LAST_CALL: Final = 3  # s before a stopping worker is killed

_log = logging.getLogger(__name__)

_SHUTTING_DOWN = "The server is stopping and could not finish this request. Send it again."


class _OutOfTime(BaseException):
    """Not an Exception, so that it passes every handler on its way out of the app."""


class _OneSend:
    """A socket that holds a reply's head back to go with its body, which gunicorn would send apart."""

    def __init__(self, client: socket.socket) -> None:
        self._client = client
        self._head = b""
        self.has_begun = False

    def __getattr__(self, name: str) -> Any:
        return getattr(self._client, name)

    def sendall(self, data: bytes) -> None:
        # An interim reply, such as 100 Continue, has no body to wait for.
        if not self._head and data.startswith(b"HTTP/1.") and data[9:10] != b"1":
            self._head, self.has_begun = data, True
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
        self._answering: set[Any] = set()
        super().init_process()

    def load_wsgi(self) -> None:
        super().load_wsgi()
        # The catalog and the code live for good, and a large answer makes many objects but no cycles.
        gc.freeze()
        gc.set_threshold(20_000)
        # Once it has freed a block this large, glibc keeps that much heap, and an axis's arrays cost no page faults.
        bytes(2 * 2**20)

    def handle(self, listener: Any, client: socket.socket, addr: Any) -> None:
        client.settimeout(STALL_TIMEOUT)
        # Past GeventWorker.handle, which only takes the timeout off again.
        super(GeventWorker, self).handle(listener, client, addr)

    def handle_request(self, listener_name: Any, req: Any, client: socket.socket, addr: Any) -> None:
        joined = _OneSend(client)
        close_if_left_unread(req)
        self._answering.add(gevent.getcurrent())
        try:
            super().handle_request(listener_name, req, joined, addr)
        except StopIteration:  # gunicorn's word that the connection is to close.
            joined.flush()
            if has_unread_body(req):
                discard_the_rest(client)
            raise
        except _OutOfTime:
            if not joined.has_begun:
                _refuse(client, problem_json(503, "shutting_down", _SHUTTING_DOWN), RETRY_AFTER)
            raise StopIteration from None
        finally:
            self._answering.discard(gevent.getcurrent())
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
            gevent.spawn_later(self.cfg.graceful_timeout - LAST_CALL, self._give_up_requests)

    def _give_up_requests(self) -> None:
        """Tell those who still wait for a job to try elsewhere, rather than cutting them off."""
        for greenlet in self._answering:
            gevent.kill(greenlet, _OutOfTime)

    def _close_idle_connections(self) -> None:
        """Left alone, each kept-alive connection would hold the stop for the whole graceful timeout."""
        for wait, greenlet in list(self._waiting.items()):
            if wait in self._waiting:
                gevent.kill(greenlet, wait)

    def handle_error(self, req: Any, client: socket.socket, addr: Any, exc: BaseException) -> None:
        """Refuse malformed HTTP as problem+json, and without logging its text, which may hold a key."""
        if not isinstance(exc, ParseException):
            if not isinstance(exc, _OutOfTime):
                super().handle_error(req, client, addr, exc)
            return
        if isinstance(exc, LimitRequestLine):
            problem = problem_json(414, "url_too_long", f"A request line may be {self.cfg.limit_request_line} bytes.")
        elif isinstance(exc, LimitRequestHeaders):
            problem = problem_json(431, "headers_too_large", "There are too many headers, or one is too long.")
        else:
            problem = problem_json(400, "malformed_request", f"This is not valid HTTP ({type(exc).__name__}).")
        _refuse(client, problem)


def _refuse(client: socket.socket, problem: dict[str, Any], *headers: tuple[str, str]) -> None:
    """Answer and log a request that the app never will, and end the connection."""
    request_id = new_request_id()
    _log.info("Refused a request", extra={"request_id": request_id, "cause": problem["detail"]})
    reply = problem_reply(problem, *headers, ("X-Request-ID", request_id), NO_SNIFFING, ("Connection", "close"))
    head = "".join(f"{name}: {value}\r\n" for name, value in reply.headers)
    with suppress(OSError):
        client.sendall(f"HTTP/1.1 {reply.status}\r\n{head}\r\n".encode() + whole(reply.body))
    discard_the_rest(client)
