"""Heavy work: how a worker answers meanwhile, twenty uploads at once, batches, and bills of typos."""

import json
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from statistics import median, quantiles

import requests

from benchmarks import workloads
from benchmarks.load import Request, peak_megabytes, run_wrk, start_fastapi
from service.boms.lines import MAX_LINES
from tests.support.servers import Service

CHECK = "/v1/boms/check-file?units=metric"
UPLOADS = 20
BATCH_ITEMS = 1000
SINGLY = "Singly on FastAPI, loads differ"
PATIENCE = 1800  # s
# The shortest timeout among the chart's probes.
PROBE_TIMEOUT = 2  # s

Ask = Callable[[int], requests.Response]


def _questions(server: Service) -> dict[str, Ask]:
    """Light requests, each on a new connection as a probe's is. Each number gives one that is not cached."""
    life = workloads.EXAMPLES["life"]
    return {
        "`/healthz`": lambda number: server.get("/healthz"),
        "Life": lambda number: server.post("/v1/calculations/life", json=life | {"load": 100 + number / 1000}),
        "A shaft as STEP": lambda number: server.get(f"/v1/parts/SN20x{300 + number / 10:g}/cad"),
    }


def _ask_during_uploads(server: Service, bill: bytes, uploads: int) -> tuple[dict[str, list[float]], Counter[int]]:
    """The seconds that each light request took, or infinity if it failed, and the uploads' statuses."""
    questions = _questions(server)
    seconds: dict[str, list[float]] = {name: [] for name in questions}
    send = partial(server.post, f"{CHECK}&format=xlsx", data=bill, timeout=PATIENCE)
    with ThreadPoolExecutor(uploads) as threads:
        sent = [threads.submit(lambda: send().status_code) for _ in range(uploads)]
        while not all(upload.done() for upload in sent):
            for name, ask in questions.items():
                started = time.perf_counter()
                is_answered = ask(len(seconds[name])).ok
                seconds[name].append(time.perf_counter() - started if is_answered else float("inf"))
            time.sleep(0.05)
    return seconds, Counter(upload.result() for upload in sent)


def responsiveness(columns: int) -> Iterator[str]:
    bill = workloads.heaviest_bill(columns)
    yield (
        f"One worker, checking workbooks of {MAX_LINES:,} distinct typos in {columns} columns "
        f"({len(bill) / 2**20:.1f} MiB) and answering with XLSX."
    )
    yield "\n| Uploads at once | Meanwhile | Requests | p50 ms | p99 ms | Longest ms | Target at p99 |"
    yield "|--:|---|--:|--:|--:|--:|--:|"
    outcomes = []
    for uploads in (2, UPLOADS):
        with Service() as server:
            started = time.perf_counter()
            seconds, statuses = _ask_during_uploads(server, bill, uploads)
            failed = sum(each > PROBE_TIMEOUT for each in seconds["`/healthz`"])
            outcomes.append(
                f"{statuses[200]} of {uploads} uploads succeeded, in {time.perf_counter() - started:.0f} s, with "
                f"{failed} failed probes. The worker's peak was {peak_megabytes(server.workers[0]):.0f} MB."
            )
        for name, times in seconds.items():
            p99 = quantiles(times, n=100, method="inclusive")[98]
            target = "" if "STEP" in name else f"250{'' if p99 < 0.25 else ', missed'}"
            figures = " | ".join(f"{each * 1e3:.0f}" for each in (median(times), p99, max(times)))
            yield f"| {uploads} | {name} | {len(times):,} | {figures} | {target} |"
    yield "\n" + "\n".join(outcomes)


def batches(seconds: int, rounds: int) -> Iterator[str]:
    life, parts = workloads.EXAMPLES["life"], ("TW12", "TW16", "TW20", "TWA16UU")
    loads = [life | {"load": 100 + index / 10} for index in range(BATCH_ITEMS)]
    mixed = [item | {"stroke": 5 + index / 100, "part_number": parts[index % 4]} for index, item in enumerate(loads)]
    # As FastAPI's single requests do, the first batch varies only the load.
    sent = {"Loads differ": loads, "Parts, strokes and loads differ": mixed}
    rates: dict[str, list[float]] = {name: [] for name in (*sent, SINGLY)}
    with Service(WEB_CONCURRENCY="2") as ours, start_fastapi() as theirs:

        def run(items: list[dict[str, object]], seconds: int) -> float:
            batch = Request("/v1/calculations/life/batch", json.dumps({"items": items}).encode())
            rate = run_wrk(ours, batch, seconds, connections=8).rate * BATCH_ITEMS
            # This also waits for the batches that wrk left unanswered, which would slow the next run.
            if not all("result" in item for item in ours.post(batch.path, json={"items": items}).json()["items"]):
                raise RuntimeError("An item of the batch was refused")
            return rate

        run(loads, seconds=8)  # Starts the children.
        for _ in range(rounds):
            for name, items in sent.items():
                rates[name].append(run(items, seconds))
            rates[SINGLY].append(run_wrk(theirs, workloads.LIFE, seconds).rate)
    yield f"| Life on two workers, {BATCH_ITEMS:,} to a batch | Results/s | Ratio to FastAPI (target 3) | Range |"
    yield "|---|--:|--:|--:|"
    for name, each in rates.items():
        ratios = [rate / singly for rate, singly in zip(each, rates[SINGLY], strict=True)]
        yield f"| {name} | {median(each):,.0f} | {median(ratios):.2f} | {min(ratios):.2f}–{max(ratios):.2f} |"


def typos(rounds: int) -> Iterator[str]:
    bills = {
        "Right, all distinct": workloads.listing(workloads.right_numbers(MAX_LINES)),
        "Mixed, 2 % mistyped": workloads.bill(MAX_LINES),
        "Mistyped, all distinct": workloads.listing(workloads.typos(MAX_LINES)),
    }
    times: dict[str, list[float]] = {name: [] for name in bills}
    for _ in range(rounds):
        for name, bill in bills.items():
            # A new service each time, so that nothing is remembered from the last bill.
            with Service() as server:
                server.post(CHECK, data=workloads.bill(10)).raise_for_status()
                started = time.perf_counter()
                server.post(CHECK, data=bill).raise_for_status()
                times[name].append(time.perf_counter() - started)
    yield f"| CSV of {MAX_LINES:,} lines | Seconds | Ratio to right (target 4) |"
    yield "|---|--:|--:|"
    for name, each in times.items():
        yield f"| {name} | {min(each):.2f} | {min(each) / min(times['Right, all distinct']):.1f} |"
