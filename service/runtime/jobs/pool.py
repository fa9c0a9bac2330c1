"""A worker's children, and the bounded queue in front of them."""

import errno
import os
import select
import socket
import time
import weakref
from contextlib import closing
from typing import Final
from wsgiref.types import WSGIEnvironment

from service.errors import BusyError
from service.runtime.bodies import MAX_CALCULATION_BYTES, body_chunks, declared_length
from service.runtime.compression import WILL_KEEP_KEY
from service.runtime.jobs.child import Child
from service.runtime.jobs.messages import Setup
from service.runtime.jobs.turns import Lane, Turns
from service.runtime.replies import REQUEST_ID_KEY, Reply
from service.runtime.spools import Spool, SpoolSpace

MAX_SPOOLED_BYTES: Final = 256 * 2**20
LONG_WAIT: Final = 1.0  # s in the queue, after which the caller may have given up

# All that an answer may depend on.
_FORWARDED = (
    "REQUEST_METHOD",
    "SCRIPT_NAME",
    "PATH_INFO",
    "QUERY_STRING",
    "SERVER_NAME",
    "SERVER_PORT",
    "CONTENT_TYPE",
    "HTTP_CONTENT_ENCODING",
    "HTTP_ACCEPT_ENCODING",
    "wsgi.url_scheme",
    REQUEST_ID_KEY,
    WILL_KEEP_KEY,
)


class JobPool:
    """Children start when first needed and are then kept, so a job pays for no import and no catalog."""

    def __init__(self, setup: Setup, children: int) -> None:
        self._setup = setup
        self._turns = Turns(children)
        self._space = SpoolSpace()
        # By process id, as an app may be forked after it has been used.
        self._idle: dict[int, list[Child]] = {}
        weakref.finalize(self, _stop_children, self._idle).atexit = False

    def run(self, environ: WSGIEnvironment, route: str, limit: int) -> Reply:
        """A child's reply to a request whose body may be `limit` bytes."""
        try:
            with closing(Spool(self._space)) as body:
                self._spool(environ, route, limit, body)
                queued = time.monotonic()
                with self._turns.turn(_lane(route, len(body))):
                    if time.monotonic() - queued > LONG_WAIT and _has_hung_up(environ):
                        raise BusyError
                    return self._run_in_child(environ, body)
        except OSError as error:
            if error.errno in (errno.ENOSPC, errno.ENOMEM, errno.EAGAIN):
                raise BusyError from error
            raise

    def _spool(self, environ: WSGIEnvironment, route: str, limit: int, body: Spool) -> None:
        """Only bytes that have arrived count as used, so that stalled uploads cannot hold the queue."""
        if not limit:
            return
        declared = declared_length(environ, limit)
        self._turns.check_room(_lane(route, declared))
        self._check_space(declared, coming=declared)
        for chunk in body_chunks(environ, limit):
            self._check_space(len(body), coming=len(chunk))
            body.write(chunk)

    def _check_space(self, size: int, coming: int) -> None:
        if size > MAX_CALCULATION_BYTES and self._space.used + coming > MAX_SPOOLED_BYTES:
            raise BusyError

    def _run_in_child(self, environ: WSGIEnvironment, body: Spool) -> Reply:
        idle = self._idle.setdefault(os.getpid(), [])
        child = self._take(idle)
        reply = child.run({key: environ[key] for key in _FORWARDED if key in environ}, body, self._space)
        if child.is_alive:
            idle.append(child)
        return reply

    def _take(self, idle: list[Child]) -> Child:
        """The child that was used last, which is the likeliest to have the libraries loaded."""
        while True:
            try:
                child = idle.pop()
            except IndexError:
                return Child(self._setup)
            if child.is_alive:
                return child
            child.stop()


def _lane(route: str, size: int) -> Lane:
    return Lane(route, is_large=size > MAX_CALCULATION_BYTES)


def _has_hung_up(environ: WSGIEnvironment) -> bool:
    """A caller that timed out will have tried again, and doing its work twice would only lengthen the queue."""
    client = environ.get("gunicorn.socket")
    if client is None:
        return False
    poll = select.poll()
    poll.register(client.fileno(), select.POLLIN)
    try:
        return bool(poll.poll(0)) and not client.recv(1, socket.MSG_PEEK)
    except (OSError, ValueError):
        return True


def _stop_children(idle: dict[int, list[Child]]) -> None:
    for child in idle.get(os.getpid(), ()):
        child.stop()
