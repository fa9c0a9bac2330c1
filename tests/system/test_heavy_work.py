"""A worker under gunicorn while its child is held up. Stopping the child makes a job last as long as a test needs."""

import signal
import socket
import sys
import time
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil
import pytest

from service.api.calculations.routes import SINGLES
from service.runtime.jobs.pool import LONG_WAIT
from service.runtime.jobs.turns import MAX_LARGE_WAITING
from tests.support.servers import Service, eventually

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")

CHECK = "/v1/boms/check-file?units=metric"
BILL = b"Part number,Qty\nTK20,1\n"
LONG_BILL = BILL + b"TK20,1\n" * 29_999
LIFE = {"units": "metric", "part_number": "TK20", "load": 209}
# The largest body, and quick to answer: the route refuses its media type.
LARGEST = ("/v1/boms/check", bytes(10 * 2**20))


@pytest.fixture(scope="module")
def scratch(tmp_path_factory):
    return tmp_path_factory.mktemp("scratch")


@pytest.fixture(scope="module")
def server(scratch):
    with Service(JOB_PROCESSES="2", TMPDIR=str(scratch)) as running:
        yield running


@contextmanager
def held_up(server):
    """Leave the worker one child, which is stopped, and give threads to send requests from."""
    [worker] = server.workers
    for spare in worker.children()[1:]:
        spare.kill()
    eventually(lambda: len(worker.children()) <= 1)
    assert server.post(CHECK, data=BILL).ok
    [child] = worker.children()
    with ThreadPoolExecutor(64) as threads:
        child.suspend()
        try:
            yield threads, child
        finally:
            with suppress(psutil.NoSuchProcess):
                child.resume()


def spooled_bytes(server, scratch):
    total = 0
    for path in Path(f"/proc/{server.workers[0].pid}/fd").iterdir():
        with suppress(OSError):
            total += path.stat().st_size if path.readlink().is_relative_to(scratch) else 0
    return total


def test_the_largest_uploads_wait_on_disk_and_the_rest_are_told_to_come_back(server, scratch):
    path, body = LARGEST
    with held_up(server) as (threads, _):
        uploads = [threads.submit(server.post, path, data=body)]
        eventually(lambda: spooled_bytes(server, scratch) == len(body))
        uploads += [threads.submit(server.post, path, data=body) for _ in range(29)]
        refusal = next(as_completed(uploads)).result()
        assert (refusal.status_code, refusal.json()["code"], refusal.headers["Retry-After"]) == (503, "busy", "5")
        assert server.get("/healthz").ok
        assert server.post("/v1/calculations/life", json=LIFE).json()["life_distance"] == 50_000
        assert server.post(CHECK, data=BILL).json()["summary"]["orderable"] == 1
        assert server.workers[0].memory_info().rss < 110e6
    statuses = [upload.result().status_code for upload in uploads]
    assert set(statuses) == {415, 503}
    assert statuses.count(415) >= 20
    assert len(server.workers[0].children()) <= 2


def test_the_queue_is_bounded_by_count_too(server):
    with held_up(server) as (threads, _):
        uploads = [threads.submit(server.post, LARGEST[0], data=bytes(2**19)) for _ in range(MAX_LARGE_WAITING + 2)]
        assert next(as_completed(uploads)).result().json()["code"] == "busy"
    assert [upload.result().status_code for upload in uploads].count(415) == MAX_LARGE_WAITING + 1


def test_the_job_of_a_caller_who_gave_up_waiting_is_dropped(server, scratch):
    head = b"POST /v1/boms/check HTTP/1.1\r\nHost: x\r\nX-Request-ID: gone\r\nContent-Length: %d\r\n\r\n" % 2**19
    with held_up(server) as (threads, _):
        threads.submit(server.post, LARGEST[0], data=bytes(2**20))
        eventually(lambda: spooled_bytes(server, scratch) >= 2**20)
        with socket.create_connection(("127.0.0.1", server.port)) as client:
            client.sendall(head + bytes(2**19))
        eventually(lambda: spooled_bytes(server, scratch) > 2**20)
        time.sleep(LONG_WAIT + 0.2)
    [line] = eventually(lambda: [line for line in server.logs if line.get("request_id") == "gone"])
    assert line["status"] == 503


def test_a_killed_child_costs_one_request_and_leaves_no_file(server, scratch):
    with ThreadPoolExecutor() as threads:
        upload = threads.submit(server.post, f"{CHECK}&format=xlsx", data=LONG_BILL)
        eventually(lambda: list(scratch.glob("linear-motion-job-*/*")))
        for child in server.workers[0].children():
            child.kill()
    lost = upload.result()
    assert (lost.status_code, lost.json()["code"], "Retry-After" in lost.headers) == (503, "job_interrupted", True)
    assert list(scratch.glob("linear-motion-job-*")) == []
    assert server.post(CHECK, data=BILL).ok
    logged = [line["message"] for line in server.logs if line.get("request_id") == lost.headers["X-Request-ID"]]
    assert logged == ["A job's process ended with SIGKILL", "request"]


def test_a_child_outlives_its_killed_worker_only_to_remove_its_files(server, scratch):
    with ThreadPoolExecutor() as threads:
        upload = threads.submit(server.post, f"{CHECK}&format=xlsx", data=LONG_BILL)
        eventually(lambda: list(scratch.glob("linear-motion-job-*/*")))
        [worker] = server.workers
        children = worker.children()
        worker.kill()
    assert upload.exception() is not None
    eventually(lambda: all(map(has_ended, children)))
    assert list(scratch.glob("linear-motion-job-*")) == []
    assert server.post(CHECK, data=BILL).ok


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_a_long_answer_is_sent_from_disk_and_then_let_go(server, scratch):
    answer = server.post(CHECK, data=LONG_BILL, headers={"Accept-Encoding": "identity"})
    assert (len(answer.content) > 2 * 2**20, len(answer.json()["lines"])) == (True, 30_000)
    eventually(lambda: spooled_bytes(server, scratch) == 0)


def test_numpy_starts_no_threads(server):
    axis = next(operation for operation in SINGLES if operation.path.endswith("/axis"))
    assert server.post(axis.path, json=dict(axis.example)).ok
    assert "result" in server.post(f"{axis.path}/batch", json={"items": [dict(axis.example)]}).json()["items"][0]
    assert {process.num_threads() for process in (*server.workers, *server.workers[0].children())} == {1}


def test_a_stopping_server_tells_a_job_that_it_cannot_finish_to_try_again(scratch):
    script = "from service import cli; from service.runtime import server; server.GRACEFUL_TIMEOUT = 5; cli.main()"
    with Service([sys.executable, "-c", script, "serve"], TMPDIR=str(scratch)) as server:
        with held_up(server) as (threads, child):
            upload = threads.submit(server.post, LARGEST[0], data=bytes(2**20))
            eventually(lambda: spooled_bytes(server, scratch) >= 2**20)
            server.process.send_signal(signal.SIGTERM)
            assert (upload.result().status_code, upload.result().json()["code"]) == (503, "shutting_down")
        assert (server.process.wait(30), child.is_running()) == (0, False)
