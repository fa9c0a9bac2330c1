"""Every operation of the API, in the order of the spec."""

from service.api import (
    axis,
    beams,
    boms,
    carriage,
    families,
    fit,
    life,
    part_numbers,
    parts,
    probes,
    reference,
    selection,
)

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
        boms,
        reference,
        probes,
    )
    for operation in resource.OPERATIONS
]
