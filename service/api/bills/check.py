"""/v1/boms: check a bill of materials, given as JSON or as a file."""

from collections import Counter
from typing import Any

from marshmallow import Schema, validate
from marshmallow.fields import List, Nested

from service.api.catalog.part_schemas import STATUS_MEANINGS
from service.api.toolkit import declare
from service.api.toolkit.common import CheckResult, Finding, Units, findings_json, units_json
from service.api.toolkit.operations import FORMATS, Download, Json, Operation
from service.api.toolkit.provenance import produced_by_field
from service.api.toolkit.validation import RequestSchema
from service.boms.annotating import annotate
from service.boms.check import CheckedLine, check_lines, check_together
from service.boms.headings import RESULT_PREFIX
from service.boms.lines import MAX_FILE_BYTES, MAX_LINES, Line, quantity_problems
from service.boms.reading import read_bill
from service.boms.workbooks import TOO_MANY_CELLS
from service.checks import concerns
from service.errors import TooLargeError
from service.part_numbers.registry import Registry
from service.part_numbers.rules import STATUSES
from service.spreadsheets import Cell
from service.units import UnitSystem


class BillLine(RequestSchema):
    """A line to check. Whatever its values, it gets a verdict and fails no other line."""

    reference = declare.text("Your own name for the line; it is sent back.")
    part_number = declare.text("The part number, as it was typed.")
    quantity = declare.number("Pieces.")


class _LineLimit(validate.Length):
    """Too many lines are a 413, as they are in a file."""

    def __call__(self, value: Any) -> Any:
        if len(value) > MAX_LINES:
            raise TooLargeError("too_many_lines", f"A bill may have at most {MAX_LINES:,} lines.", "lines")
        return value


class BillRequest(RequestSchema):
    """A bill of materials."""

    units = declare.unit_system("The unit of the masses returned.")
    lines = List(
        Nested(BillLine), required=True, validate=_LineLimit(max=MAX_LINES), metadata={"description": "The lines."}
    )


class FormatQuery(RequestSchema):
    format = declare.choice(FORMATS, "`csv` and `xlsx` give your own table with result columns added.")


class FileQuery(FormatQuery):
    units = declare.unit_system("The unit of the masses returned.")
    part_number_column = declare.name("A heading, a letter or a number from 1, where guessing would be unsafe.")
    quantity_column = declare.name("The same for the quantities.")
    sheet = declare.name("A workbook's sheet, by name or by number from 1.")


class CheckedBillLine(Schema):
    """The verdict on one line."""

    row = declare.whole("The row as a spreadsheet numbers it; for JSON, the line's place from 1.", required=True)
    reference = declare.text("Your own name for the line.")
    text = declare.text("The part number as it was sent.", required=True)
    status = declare.choice(STATUSES, STATUS_MEANINGS, required=True)
    part_number = declare.text("The canonical number, unless invalid or unknown.")
    quantity = declare.number("Pieces; left out if empty or unclear.")
    mass = declare.measure("mass", "Mass of the whole line, if both the part's mass and the quantity are known.")
    mass_origin = declare.choice(("corrected", "derived"), "Given if the mass is not simply the printed one.")
    problems = declare.many(Finding, "Faults of the part number and of the quantity.", required=True)
    suggestions = declare.texts("Real part numbers near it, the likeliest first.")


BillSummary = Schema.from_dict(
    {
        "lines": declare.whole("All lines.", required=True),
        **{status: declare.whole(f"Lines with the status `{status}`.", required=True) for status in STATUSES},
        "lines_without_mass": declare.whole("Lines that `total_mass` leaves out.", required=True),
        "total_mass": declare.measure("mass", "Mass of the lines that have one.", required=True),
    },
    name="BillSummary",
)
BillSummary.__doc__ = "Counts by status, and the mass."


class CheckedBill(Schema):
    """A checked bill."""

    lines = declare.many(CheckedBillLine, "In order, none merged.", required=True)
    summary = declare.nested(BillSummary, "Counts by status, and the mass.", required=True)
    checks = declare.many(CheckResult, "Checks across lines.", required=True)
    assumptions = declare.texts("How a file was read: format, encoding, separator, header and columns.")
    units = declare.nested(Units, "The unit of mass.", required=True)
    produced_by = produced_by_field()


def _line_json(checked: CheckedLine, units: UnitSystem) -> Json:
    # Written out rather than built with present(), as it runs for each of 50,000 lines.
    (row, reference, text, quantity, faults), (status, part, problems, suggestions, *_), mass = checked
    line: Json = {"row": row, "text": text, "status": status}
    if reference is not None:
        line["reference"] = reference
    if part is not None:
        line["part_number"] = part.number
    if quantity is not None:
        line["quantity"] = quantity
    if mass is not None and part is not None:
        line["mass"] = units.mass.write(mass)
        if part.row.mass_origin != "catalog":
            line["mass_origin"] = part.row.mass_origin
    line["problems"] = findings_json(problems + faults) if problems or faults else ()
    line["suggestions"] = suggestions
    return line


def _bill_json(lines: list[CheckedLine], units: UnitSystem, assumptions: list[str]) -> Json:
    counts = Counter(line.verdict.status for line in lines)
    masses = [line.mass for line in lines if line.mass is not None]
    return {
        "lines": [_line_json(line, units) for line in lines],
        "summary": {
            "lines": len(lines),
            **{status: counts[status] for status in STATUSES},
            "lines_without_mass": len(lines) - len(masses),
            "total_mass": units.mass.write(sum(masses)),
        },
        "checks": check_together(lines),
        "assumptions": assumptions,
        "units": units_json(units, "mass"),
    }


def _result_table(lines: list[CheckedLine], units: UnitSystem) -> tuple[list[str], list[list[Cell]]]:
    """Headings, and a row of cells for each line. Warnings about the whole bill stand beside its first line."""
    headings = ["status", "part number", f"mass ({units.mass.name})", "mass origin", "problems", "suggestions"]
    rows: list[list[Cell]] = [
        [
            verdict.status,
            verdict.part and verdict.part.number,
            units.mass.write(mass),
            verdict.part.row.mass_origin if verdict.part and mass is not None else None,
            " ".join(problem.detail for problem in verdict.problems + line.problems),
            ", ".join(verdict.suggestions),
            None,
        ]
        for line, verdict, mass in lines
    ]
    if rows:
        rows[0][-1] = " ".join(check.detail for check in concerns(check_together(lines)))
    return [*headings, "whole bill"], rows


def check_bill(registry: Registry, fields: Json) -> Json | Download:
    lines = []
    for row, given in enumerate(fields["lines"], start=1):
        quantity = given.get("quantity")
        if quantity is not None and quantity.is_integer() and abs(quantity) < 2**53:
            quantity = int(quantity)
        lines.append(
            Line(row, given.get("reference"), given.get("part_number", ""), quantity, quantity_problems(quantity))
        )
    checked = check_lines(registry, lines)
    if fields.get("format", "json") == "json":
        return _bill_json(checked, fields["units"], [])
    headings, results = _result_table(checked, fields["units"])
    table: list[list[Cell]] = [["Reference", "Part number", "Quantity", *(RESULT_PREFIX + name for name in headings)]]
    table += [[line.reference, line.text, line.quantity, *cells] for line, cells in zip(lines, results, strict=True)]
    return Download("checked-bill", fields["format"], table)


def check_bill_file(registry: Registry, fields: Json) -> Json | Download:
    options = {name: fields.get(name) for name in ("part_number_column", "quantity_column", "sheet")}
    bill = read_bill(fields["file"], registry.is_part_number, **options)
    checked = check_lines(registry, bill.lines)
    if fields.get("format", "json") == "json":
        return _bill_json(checked, fields["units"], bill.assumptions)
    table = annotate(bill, *_result_table(checked, fields["units"]))
    return Download("checked-bill", fields["format"], table, bill.header_row, bill.separator, bill.decimal_comma)


OPERATIONS = [
    Operation(
        "checkBill",
        "POST",
        "/v1/boms/check",
        "Bills of materials",
        "Check a bill of materials",
        "A verdict, canonical number, mass and suggestions for each line. Other makers' parts are `unknown`.",
        check_bill,
        CheckedBill,
        query=FormatQuery,
        body=BillRequest,
        heavy=True,
        max_bytes=MAX_FILE_BYTES,
        example={
            "units": "inch",
            "lines": [
                {"reference": "10", "part_number": "twa 16 uu", "quantity": 4},
                {"reference": "20", "part_number": "SNW16 x 36", "quantity": 2},
                {"reference": "30", "part_number": "WH14A", "quantity": 4},
            ],
        },
    ),
    Operation(
        "checkBillFile",
        "POST",
        "/v1/boms/check-file",
        "Bills of materials",
        "Check a bill of materials in a file",
        "CSV, TSV, XLSX or XLS, as the raw body (whatever its media type says) or as the multipart field `file`.",
        check_bill_file,
        CheckedBill,
        query=FileQuery,
        upload=True,
        out_of_memory=TOO_MANY_CELLS,
        heavy=True,
        max_bytes=MAX_FILE_BYTES,
        example={"units": "inch", "file": "Part number,Qty\nTWA16UU,4\nSNW16x36,2\n"},
    ),
]
