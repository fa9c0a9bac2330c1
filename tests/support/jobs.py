"""A handler for a job's process that misbehaves on request. Children import this, so it imports little."""

import os
import signal
import tempfile
import time

from service.runtime.replies import Reply


def _spin():
    while True:
        pass


ACTS = {
    "/echo": lambda: None,
    "/spin": _spin,
    "/hang": lambda: time.sleep(60),
    "/allocate": lambda: bytearray(2**31),
    "/killed": lambda: os.kill(os.getpid(), signal.SIGKILL),
    "/crash": lambda: os.kill(os.getpid(), signal.SIGSEGV),
    "/print": lambda: print("stray words", flush=True),
    "/grow": lambda: KEPT.append(bytes(400 * 2**20)),
}
KEPT = []


def handle(environ):
    tempfile.mkstemp()
    ACTS[environ["PATH_INFO"]]()
    return Reply("200 OK", [("pid", os.getpid()), ("key", os.getenv("API_KEYS"))], environ["wsgi.input"].read())


def build_handler():
    return handle
