"""The program that opens a workbook, run in a process of its own.

calamine allocates a sheet's whole rectangle and aborts the process when it cannot, so a few bytes with one cell in a
far corner would take a server's worker down. Here they end only this process, under limits of memory and time.

Standard input is one marshalled request, standard output one marshalled `(outcome, sheets)`. Nothing of the service
is imported, which keeps the start short.
"""

import io
import marshal
import resource
import sys
from typing import Any

_MEMORY_BYTES = 384 * 2**20
_CPU_SECONDS = 10


def _limit_resources() -> None:
    limits = {resource.RLIMIT_CORE: 0, resource.RLIMIT_CPU: _CPU_SECONDS, resource.RLIMIT_AS: _MEMORY_BYTES}
    for kind, limit in limits.items():
        try:
            resource.setrlimit(kind, (limit, limit))
        except (ValueError, OSError):
            continue  # The limit in force is already lower, or the system has none of this kind.


def _plain(cell: object) -> object:
    if isinstance(cell, float):
        return int(cell) if cell.is_integer() and abs(cell) < 1e15 else cell
    return cell if isinstance(cell, str | int) else str(cell)


def _choose(names: list[str], wanted: str) -> list[str]:
    """By exact name, then by name in any case, then by position."""
    key = wanted.strip().casefold()
    return (
        [name for name in names if name == wanted]
        or [name for name in names if name.strip().casefold() == key]
        or [name for position, name in enumerate(names, 1) if str(position) == key]
    )[:1]


def _read(data: bytes, wanted: str | None, limits: dict[str, int]) -> tuple[str, Any]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    worksheets = [sheet for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    names = [sheet.name for sheet in worksheets]
    if wanted is None:
        chosen = [sheet.name for sheet in worksheets if sheet.visible == SheetVisibleEnum.Visible]
    else:
        chosen = _choose(names, wanted)
    if len(chosen) > limits["sheets"]:
        return "too_many_sheets", None
    tables = {}
    cells = 0
    for name in chosen:
        sheet = workbook.get_sheet_by_name(name)
        last_row, last_column = sheet.end or (-1, -1)
        cells += (last_row + 1) * (last_column + 1)
        if last_row >= limits["rows"] or last_column >= limits["columns"] or cells > limits["cells"]:
            return "too_large", None
        rows = sheet.to_python(skip_empty_area=False) if sheet.end else []
        tables[name] = [[cell if type(cell) is str else _plain(cell) for cell in row] for row in rows]
    return "read", (names, tables)


def main() -> None:
    _limit_resources()
    search_path, data, wanted, limits = marshal.loads(sys.stdin.buffer.read())
    sys.path[:] = search_path
    from python_calamine import PasswordError

    try:
        answer = marshal.dumps(_read(data, wanted, limits))
        if len(answer) > limits["bytes"]:
            raise MemoryError
    except PasswordError:
        answer = marshal.dumps(("password", None))
    except MemoryError:
        answer = marshal.dumps(("too_large", None))
    except BaseException:  # A panic in calamine is not an Exception.
        answer = marshal.dumps(("damaged", None))
    sys.stdout.buffer.write(answer)


if __name__ == "__main__":
    main()
