"""The catalog's operations, in the order of the spec."""

from service.api.catalog import equivalents, families, part_numbers, parts, reference

OPERATIONS = [
    *parts.OPERATIONS,
    *families.OPERATIONS,
    *part_numbers.OPERATIONS,
    *equivalents.OPERATIONS,
    *reference.OPERATIONS,
]
