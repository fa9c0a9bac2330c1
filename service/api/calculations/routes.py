"""The calculations' operations, in the order of the spec."""

from service.api.calculations import axis, beams, carriage, fit, life, selection

OPERATIONS = [operation for each in (life, selection, beams, fit, carriage, axis) for operation in each.OPERATIONS]
