"""/healthz and /readyz. Neither touches Redis, as the service is complete without it."""

from marshmallow import Schema

from service import __version__
from service.api.toolkit import declare
from service.api.toolkit.operations import Json, Operation
from service.part_numbers.registry import Registry


class Health(Schema):
    """A worker's state."""

    status = declare.text("`ok`.", required=True)
    version = declare.text("The service's version.", required=True)
    catalog_rows = declare.whole("Catalog rows loaded.", required=True)


def health(registry: Registry, fields: Json) -> Json:
    return {"status": "ok", "version": __version__, "catalog_rows": len(registry.catalog.rows)}


OPERATIONS = [
    Operation("getHealth", "GET", "/healthz", "Probes", "Liveness", "A worker answers.", health, Health),
    Operation(
        "getReadiness",
        "GET",
        "/readyz",
        "Probes",
        "Readiness",
        "A worker answers, which it does only once the catalog has loaded.",
        health,
        Health,
    ),
]
