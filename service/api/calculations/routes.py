"""The calculations' operations and then their batches, in the order of the spec."""

from service.api.calculations import axis, beams, carriage, fit, life, selection
from service.api.toolkit.batches import batch_of

MAX_ITEMS = 1000
MAX_SLOW_ITEMS = 100

_SLOW = ("/axis", "/beam", "/shaft-size")

SINGLES = [operation for each in (life, selection, beams, fit, carriage, axis) for operation in each.OPERATIONS]
BATCHES = [batch_of(single, MAX_SLOW_ITEMS if single.path.endswith(_SLOW) else MAX_ITEMS) for single in SINGLES]
OPERATIONS = [*SINGLES, *BATCHES]
