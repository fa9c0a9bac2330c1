import threading
from contextlib import ExitStack

import pytest

from service.errors import BusyError
from service.runtime.jobs.turns import MAX_LARGE_WAITING, Lane, Turns
from tests.support.servers import eventually

BILL, JSON_BILL, DRAWING = Lane("file", is_large=True), Lane("json", is_large=True), Lane("cad", is_large=False)


def queue_up(turns, lanes, served):
    """Threads that wait in this order, and note their names when served."""

    def wait(name, lane):
        with turns.turn(lane):
            served.append(name)

    threads = []
    for name, lane in enumerate(lanes):
        threads.append(threading.Thread(target=wait, args=(name, lane), daemon=True))
        threads[-1].start()
        eventually(lambda: sum(map(len, turns._waiting.values())) + len(served) == len(threads))
    return threads


def test_a_small_job_starts_at_once_however_many_large_ones_wait():
    turns, served = Turns(3), []
    with turns.turn(BILL), turns.turn(BILL):
        threads = queue_up(turns, [BILL, JSON_BILL, DRAWING], served)
        assert served == [2]
    for thread in threads:
        thread.join()
    assert sorted(served) == [0, 1, 2]


def test_lanes_take_turns_and_each_keeps_its_order():
    turns, served = Turns(1), []
    with turns.turn(BILL):
        threads = queue_up(turns, [BILL, BILL, BILL, DRAWING, DRAWING], served)
    for thread in threads:
        thread.join()
    assert served == [0, 3, 1, 4, 2]


def test_a_full_lane_refuses_and_leaves_the_others_open():
    turns, served = Turns(2), []
    with turns.turn(BILL):
        threads = queue_up(turns, [BILL] * MAX_LARGE_WAITING, served)
        with pytest.raises(BusyError), ExitStack() as stack:
            stack.enter_context(turns.turn(BILL))
        with turns.turn(DRAWING):
            assert served == []
    for thread in threads:
        thread.join()
    assert served == list(range(MAX_LARGE_WAITING))
