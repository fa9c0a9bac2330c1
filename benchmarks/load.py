"""Bounded load from wrk, at a server that this process started."""

import json
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import NamedTuple

import psutil
from prometheus_client.parser import text_string_to_metric_families

from tests.support.servers import Service

CONNECTIONS = 16
NUMBERS = 10_000_000


class Request(NamedTuple):
    """`@@` in the path or body stands for a number that changes with each request."""

    path: str
    body: bytes = b""


class Load(NamedTuple):
    requests: int
    seconds: float
    p50: float
    p99: float

    @property
    def rate(self) -> float:
        return self.requests / self.seconds


def run_wrk(
    server: Service,
    request: Request,
    seconds: int,
    first: int = 0,
    cycle: int = NUMBERS,
    connections: int = CONNECTIONS,
) -> Load:
    script = Path(__file__).with_name("requests.lua")
    with tempfile.NamedTemporaryFile() as body:
        body.write(request.body)
        body.flush()
        options = ["-t1", f"-c{connections}", f"-d{seconds}s", "--timeout", "30s", "-s", str(script)]
        arguments = ["POST" if request.body else "GET", request.path, body.name, str(first), str(cycle)]
        output = subprocess.check_output(["wrk", *options, server.url, "--", *arguments], text=True)
    result = json.loads(output.splitlines()[-1])
    if result.pop("errors"):
        raise RuntimeError(f"Requests to {request.path} failed:\n{output}")
    return Load(**result)


def cache_counts(server: Service) -> Counter[str]:
    """API requests so far, by where their answers came from."""
    counts: Counter[str] = Counter()
    for family in text_string_to_metric_families(server.get("/metrics").text):
        for sample in family.samples:
            if sample.name == "http_requests_total" and sample.labels["route"].startswith("/v1/"):
                counts[sample.labels["cache"]] += int(sample.value)
    return counts


def worker_megabytes(server: Service) -> float:
    return float(max(worker.memory_info().rss for worker in server.workers) / 1e6)


def peak_megabytes(process: psutil.Process) -> float:
    return int(re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())[0]) / 1e3


def start_fastapi() -> Service:
    command = (sys.executable, "-m", "uvicorn", "benchmarks.fastapi_life:app", "--port", "{port}", "--no-access-log")
    return Service(command, WEB_CONCURRENCY="2")
