"""Steers schemathesis past the validator: a wholly random body seldom names a real part."""

import random

import schemathesis

from service.api.calculations.routes import BATCHES
from service.api.routes import OPERATIONS

EXAMPLES = {
    operation.path: operation.example
    for operation in OPERATIONS
    if operation.path.startswith("/v1/calculations/") and operation not in BATCHES
}
NAMES = ("part_number", "shaft", "family", "families", "units")


@schemathesis.hook
def map_case(context, case):
    """Turn most valid bodies into the operation's example with a few of the generated fields laid over it."""
    chance = random.Random(repr(case.body))
    if case.path in EXAMPLES and case.meta.generation.mode.is_positive and chance.random() < 0.8:
        generated = [(name, value) for name, value in case.body.items() if name not in NAMES and value is not None]
        case.body = {**EXAMPLES[case.path], **dict(chance.sample(generated, min(len(generated), chance.randint(1, 2))))}
    return case
