"""Files past the limits, sent to a worker whose memory is capped."""

import io
import random
import zipfile

import openpyxl
import psutil
import pytest

from tests.support.servers import Service

pytestmark = pytest.mark.skipif(not hasattr(psutil, "RLIMIT_AS"), reason="needs Linux, to cap a running process")

ALLOWANCE = 400 * 2**20


def workbook(far_cell=None, padding=0):
    book, saved, packed = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    book.active.append(["TK8", 1])
    if far_cell:
        book.active[far_cell] = 1
    book.save(saved)
    with (
        zipfile.ZipFile(saved) as source,
        zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target,
    ):
        for name in source.namelist():
            target.writestr(name, source.read(name) + b" " * (padding if "sheet1" in name else 0))
    return packed.getvalue()


FILES = {
    "unpacks too large": (lambda: workbook(padding=101 * 2**20), 413),
    "a cell at the far corner": (lambda: workbook(far_cell="XFD1048576"), 413),
    "too many lines": (lambda: b"Part,Qty\n" + b"TK8,1\n" * 1_500_000, 413),
    "only commas": (lambda: b"," * 10_000_000, 413),
    "only line ends": (lambda: b"\n" * 10_000_000, 422),
    "only quotes": (lambda: b'"' * 10_000_000, 422),
    "noise": (lambda: random.Random(1).randbytes(9_000_000), 400),
    "the most lines allowed": (lambda: b"Part,Qty\n" + b"".join(b"SN20x500.%d,1\n" % n for n in range(50_000)), 200),
}


@pytest.fixture(scope="module")
def capped():
    with Service() as service:
        [worker] = service.workers
        worker.rlimit(psutil.RLIMIT_AS, (worker.memory_info().vms + ALLOWANCE,) * 2)
        yield service


@pytest.mark.parametrize("name", FILES)
def test_an_extreme_file_is_answered_within_the_cap(capped, name):
    make, status = FILES[name]
    assert capped.post("/v1/boms/check-file?units=metric", data=make()).status_code == status
