"""The life endpoint on FastAPI and uvicorn: pydantic validates, the same view calculates, and nothing is logged."""

from typing import Literal

import orjson
from fastapi import FastAPI, Response
from pydantic import BaseModel, Field

from service.api.calculations.life import OPERATIONS
from service.catalog.loader import load_catalog
from service.part_numbers.registry import Registry
from service.units import SYSTEMS

app = FastAPI()
registry = Registry(load_catalog())


class LifeRequest(BaseModel, extra="forbid"):
    units: Literal["metric", "inch"]
    part_number: str = Field(max_length=200)
    load: float = Field(gt=0, le=1e7)
    stroke: float = Field(gt=0, le=1e5)
    cycles_per_minute: float = Field(gt=0, le=1e5)


@app.get("/readyz")
async def ready() -> str:
    return "ok"


@app.post("/v1/calculations/life")
async def life(request: LifeRequest) -> Response:
    units = SYSTEMS[request.units]
    converted = {"units": units, "load": units.force.read(request.load), "stroke": units.length.read(request.stroke)}
    answer = OPERATIONS[0].answer(registry, request.model_dump() | converted)
    return Response(orjson.dumps(answer), media_type="application/json")
