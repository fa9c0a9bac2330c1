"""Bytes that wait on disk, so that a worker's memory does not grow with its uploads and downloads."""

import tempfile
import threading
import time
from collections.abc import Iterator
from typing import Final

CHUNK_BYTES: Final = 64 * 1024


class SpoolSpace:
    """How many bytes a worker's open spools hold."""

    def __init__(self) -> None:
        self.used = 0
        self._lock = threading.Lock()

    def add(self, count: int) -> None:
        with self._lock:
            self.used += count


class Spool:
    """Written once, and then read in chunks. Its file has no name, so not even a killed worker leaves it behind."""

    def __init__(self, space: SpoolSpace) -> None:
        self._space = space
        self._file = tempfile.SpooledTemporaryFile(CHUNK_BYTES)  # noqa: SIM115
        self._size = 0

    def write(self, chunk: bytes) -> None:
        self._file.write(chunk)
        self._size += len(chunk)
        self._space.add(len(chunk))

    def __len__(self) -> int:
        return self._size

    def __iter__(self) -> Iterator[bytes]:
        self._file.seek(0)
        while chunk := self._file.read(CHUNK_BYTES):
            yield chunk
            give_way(chunk)

    def close(self) -> None:
        self._space.add(-self._size)
        self._size = 0
        self._file.close()


def whole(body: bytes | Spool) -> bytes:
    """The body in memory. A spool is used up."""
    if isinstance(body, bytes):
        return body
    try:
        return b"".join(body)
    finally:
        body.close()


def give_way(chunk: bytes) -> None:
    """Let other requests run if more chunks follow: gevent switches only when a socket blocks, which may be never."""
    if len(chunk) == CHUNK_BYTES:
        time.sleep(1e-9)
