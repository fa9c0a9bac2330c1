"""Which release and which catalog data gave an answer."""

from functools import cache
from typing import NamedTuple

from marshmallow import Schema

from service import __version__
from service.api.toolkit import declare
from service.part_numbers.registry import Registry
from service.runtime.digests import catalog_digest


class ProducedBy(Schema):
    """What gave this answer. The same request to the same two gives the same answer."""

    version = declare.text("The service's version.", required=True)
    catalog = declare.text("A digest of the catalog's data, which changes when any of it does.", required=True)


class Producer(NamedTuple):
    version: str
    catalog: str

    def __str__(self) -> str:
        """As a file states it."""
        return f"linear-motion-api {self.version}, catalog {self.catalog}"


def produced_by_field() -> declare.Field:
    """Declare this as `produced_by` in an operation's response, and the toolkit fills it in."""
    return declare.nested(ProducedBy, "The version and the catalog data that gave this answer.", required=True)


@cache
def producer(registry: Registry) -> Producer:
    """`add_routes` asks first, so the digest is of the files as they were loaded."""
    return Producer(__version__, catalog_digest(registry.catalog.folder))
