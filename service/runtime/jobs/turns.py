"""Who gets the next free child."""

import threading
from collections import Counter, deque
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Final, NamedTuple

from service.errors import BusyError

MAX_LARGE_WAITING: Final = 32
MAX_SMALL_WAITING: Final = 128


class Lane(NamedTuple):
    """Jobs of one route and one class of size. Within a lane, the first to come is the first served."""

    route: str
    is_large: bool


class Turns:
    """Lanes take turns, and neither one lane nor all the large jobs together may hold every child.

    So a drawing or a short bill starts at once, however many long bills wait.
    """

    def __init__(self, children: int) -> None:
        self._children = children
        self._share = max(children - 1, 1)
        self._running: Counter[Lane] = Counter()
        self._waiting: dict[Lane, deque[threading.Event]] = {}
        self._lock = threading.Lock()

    def check_room(self, lane: Lane) -> None:
        if len(self._waiting.get(lane, ())) >= (MAX_LARGE_WAITING if lane.is_large else MAX_SMALL_WAITING):
            raise BusyError

    @contextmanager
    def turn(self, lane: Lane) -> Iterator[None]:
        called = threading.Event()
        with self._lock:
            self.check_room(lane)
            self._waiting.setdefault(lane, deque()).append(called)
            self._call_next()
        try:
            called.wait()
            yield
        finally:
            with self._lock:
                if called.is_set():
                    self._running[lane] -= 1
                else:
                    self._waiting[lane].remove(called)
                self._call_next()

    def _call_next(self) -> None:
        while ready := [lane for lane, queue in self._waiting.items() if queue and self._may_start(lane)]:
            lane = min(ready, key=self._running.__getitem__)
            # To the back of the dictionary, whose order settles ties.
            self._waiting[lane] = self._waiting.pop(lane)
            self._running[lane] += 1
            self._waiting[lane].popleft().set()

    def _may_start(self, lane: Lane) -> bool:
        alike = sum(
            count for other, count in self._running.items() if other == lane or (other.is_large and lane.is_large)
        )
        return alike < self._share and self._running.total() < self._children
