"""XLSX and XLS files to rows of cells."""

import io
import marshal
import os
import subprocess
import sys
import threading
import zipfile
from pathlib import Path
from typing import Any

from service.boms.lines import MAX_UNPACKED_BYTES
from service.boms.tables import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, Table, listed, quoted
from service.errors import InputError, TooLargeError, UnreadableError

MAX_SHEETS = 50

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ZIP_ENTRY, _MAX_ZIP_ENTRIES = b"PK\x01\x02", 10_000
# Each reader may take its whole memory allowance, so uploads that arrive together take turns.
_ONE_AT_A_TIME = threading.Lock()
_PROGRAM = str(Path(__file__).with_name("workbook_process.py"))
_WAIT_SECONDS = 20
_LIMITS = {
    "sheets": MAX_SHEETS,
    "rows": MAX_ROWS,
    "columns": MAX_COLUMNS,
    "cells": MAX_CELLS,
    "bytes": MAX_UNPACKED_BYTES,
}
_REFUSALS: dict[str, tuple[type[InputError], str, str, str]] = {
    "damaged": (
        UnreadableError,
        "unreadable_file",
        "The file is damaged, or is not a workbook. Save the bill again as XLSX or CSV.",
        "file",
    ),
    "password": (
        UnreadableError,
        "protected_file",
        "The workbook is protected by a password. Save a copy without one.",
        "file",
    ),
    "unpacked": (
        TooLargeError,
        "unpacked_too_large",
        f"The workbook unpacks to over {MAX_UNPACKED_BYTES >> 20} MiB or {_MAX_ZIP_ENTRIES:,} parts. "
        "Send the bill's sheet alone, or as CSV.",
        "file",
    ),
    "too_large": (
        TooLargeError,
        "too_many_cells",
        f"The workbook is too large to read: the limits are {MAX_ROWS:,} rows, {MAX_COLUMNS} columns and "
        f"{MAX_CELLS:,} cells, blank ones included. Delete stray cells far from the table, choose one sheet with "
        "`sheet`, or send the bill as CSV.",
        "file",
    ),
    "too_many_sheets": (
        InputError,
        "ambiguous_sheet",
        f"The workbook has over {MAX_SHEETS} sheets. Name the bill's with `sheet`.",
        "sheet",
    ),
}


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND_FILE))


def read_workbook(data: bytes, sheet: str | None) -> list[Table]:
    """The sheet that was asked for, or else every visible one."""
    kind = "XLS" if data.startswith(_COMPOUND_FILE) else _inspect_archive(data)
    names, sheets = _read_in_own_process(data, sheet)
    if sheet is not None and not sheets:
        detail = f"The workbook has no sheet {quoted(sheet)}. It has {listed(map(quoted, names))}."
        raise InputError("unknown_sheet", detail, "sheet")
    tables = []
    for name, rows in sheets.items():
        notes = [f"Read as {kind}, sheet {quoted(name)}."]
        if sheet is None and len(names) > 1:
            notes.append(f"Sheets left unread: {listed(quoted(other) for other in names if other != name)}.")
        tables.append(Table(rows, notes, sheet=name))
    return tables


def _refusal(outcome: str) -> InputError:
    kind, code, detail, field = _REFUSALS[outcome]
    return kind(code, detail, field)


def _inspect_archive(data: bytes) -> str:
    """The name of the archive's format, once its size is known to be within the limit."""
    if data.count(_ZIP_ENTRY) > _MAX_ZIP_ENTRIES:
        raise _refusal("unpacked")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check_unpacked_size(archive)
            return "ODS" if "content.xml" in archive.namelist() else "XLSX"
    except InputError:
        raise
    except Exception:  # zipfile raises a dozen unrelated types for damage.
        raise _refusal("damaged") from None


def _check_unpacked_size(archive: zipfile.ZipFile) -> None:
    if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise _refusal("unpacked")
    unpacked = 0
    for entry in archive.infolist():
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise _refusal("damaged")
        # zipfile stops at the declared size, which may be a lie; calamine does not.
        entry.file_size = 2 * MAX_UNPACKED_BYTES
        with archive.open(entry) as content:
            while chunk := content.read(2**20):
                unpacked += len(chunk)
                if unpacked > MAX_UNPACKED_BYTES:
                    raise _refusal("unpacked")


def _read_in_own_process(data: bytes, sheet: str | None) -> Any:
    try:
        with _ONE_AT_A_TIME:
            process = subprocess.run(
                [sys.executable, "-I", "-S", _PROGRAM],
                input=marshal.dumps(([str(folder) for folder in sys.path], bytes(data), sheet, _LIMITS)),
                capture_output=True,
                env=os.environ | {"RUST_BACKTRACE": "0"},
                timeout=_WAIT_SECONDS,
            )
    except subprocess.TimeoutExpired:
        raise _refusal("too_large") from None
    if process.returncode < 0:
        raise _refusal("too_large")
    if process.returncode:
        # Whatever a file causes is an outcome or a signal, so this is a fault of the installation.
        raise RuntimeError(f"The workbook reader did not start: {process.stderr.decode(errors='replace')}")
    outcome, content = marshal.loads(process.stdout)
    if outcome != "read":
        raise _refusal(outcome)
    return content
