"""Many requests to one operation in one call. The batch's route, schemas and spec derive from that operation."""

from functools import partial
from typing import Any, Final

import orjson
from marshmallow import Schema, ValidationError, fields, validate

from service.api.toolkit import declare
from service.api.toolkit.common import ProblemDetails
from service.api.toolkit.operations import Json, Operation
from service.api.toolkit.problems import error_json, fault_json
from service.api.toolkit.validation import RequestSchema, validated
from service.errors import InputError, TooLargeError
from service.part_numbers.registry import Registry

MAX_BATCH_BYTES: Final = 4 * 2**20


class _Items(fields.List[Any]):
    """Typed for the spec, but left unread: each item is validated alone, so that a bad one fails no other."""

    def __init__(self, item: type[RequestSchema], most: int) -> None:
        description = f"Up to {most:,} requests, each with its own `units`."
        limit = validate.Length(max=most)
        super().__init__(fields.Nested(item), required=True, validate=limit, metadata={"description": description})
        self.most = most

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> list[Any]:
        if not isinstance(value, list):
            raise ValidationError("Must be a list.")
        if len(value) > self.most:
            raise TooLargeError("too_many_items", f"This batch may have at most {self.most:,} items.", "items")
        return value


def batch_of(single: Operation, most: int) -> Operation:
    assert single.body is not None
    assert single.response is not None
    name = single.path.rpartition("/")[2]
    prefix = name.title().replace("-", "") + "Batch"
    item = _schema(
        Schema,
        f"{prefix}Item",
        "Either `result` or `problem`, just as the single route would have answered.",
        result=declare.nested(single.response, "The answer, if the request was right."),
        problem=declare.nested(ProblemDetails, "Why the request was refused."),
    )
    return Operation(
        id=f"{single.id}Batch",
        method="POST",
        path=f"{single.path}/batch",
        tag="Batches",
        summary=f"Up to {most:,} {name} calculations in one call",
        description=f"Each item is a request to {single.path}. A bad item gets a `problem`, and fails no other.",
        view=partial(_answer_each, single, single.body()),
        response=_schema(
            Schema,
            f"{prefix}Result",
            f"The answers to a batch of {name} calculations.",
            items=declare.many(item, "One for each request, in the same order.", required=True),
        ),
        body=_schema(
            RequestSchema, f"{prefix}Request", f"A batch of {name} calculations.", items=_Items(single.body, most)
        ),
        example={"items": [dict(single.example)]},
        max_bytes=MAX_BATCH_BYTES,
        heavy=True,
    )


def _schema(base: type[Schema], name: str, description: str, **members: declare.Field) -> Any:
    return type(name, (base,), {"__doc__": description, **members})


def _answer_each(single: Operation, schema: RequestSchema, registry: Registry, batch: Json) -> Json:
    # One buffer, as each of orjson's own is several times the size of what it holds.
    answers = bytearray()
    for item in batch["items"]:
        try:
            answer = orjson.dumps({"result": single.answer(registry, validated(schema, item))})
        except InputError as error:
            answer = orjson.dumps({"problem": error_json(error)})
        except MemoryError:
            raise
        except Exception as error:
            answer = orjson.dumps({"problem": fault_json(error)})
        answers += answer + b","
    return {"items": orjson.Fragment(b"".join((b"[", memoryview(answers)[:-1], b"]")))}
