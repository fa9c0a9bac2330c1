"""Every operation of the API, in the order of the spec."""

from service.api import probes
from service.api.bills import check
from service.api.calculations import axis, beams, carriage, fit, life, selection
from service.api.catalog import families, part_numbers, parts, reference

OPERATIONS = [
    operation
    for resource in (
        parts,
        families,
        part_numbers,
        life,
        selection,
        beams,
        fit,
        carriage,
        axis,
        check,
        reference,
        probes,
    )
    for operation in resource.OPERATIONS
]
