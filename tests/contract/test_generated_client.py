import importlib
import io
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from service.api.openapi import spec_yaml
from service.api.routes import OPERATIONS
from tests.support.servers import ROOT

PACKAGE = "linear_motion_api_client"


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    folder = tmp_path_factory.mktemp("client")
    spec = folder / "openapi.yaml"
    spec.write_bytes(spec_yaml())
    command = [sys.executable, "-m", "openapi_python_client", "generate", "--path", spec, "--meta", "none"]
    env = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    run = subprocess.run(
        [*command, "--output-path", folder / PACKAGE, "--fail-on-warning"], env=env, capture_output=True, text=True
    )
    assert run.returncode == 0, run.stdout + run.stderr
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder)
        yield lambda name: importlib.import_module(f"{PACKAGE}.{name}")


def snake(name):
    return re.sub(r"(?<=[a-z])(?=[A-Z])| ", "_", name).lower()


def call(generated, service, operation, **arguments):
    endpoint = generated(f"api.{snake(operation.tag)}.{snake(operation.id)}")
    with generated("client").Client(
        service.url, raise_on_unexpected_status=True, httpx_args={"trust_env": False}
    ) as client:
        return endpoint.sync_detailed(client=client, **arguments)


@pytest.mark.parametrize("operation", OPERATIONS, ids=lambda operation: operation.id)
def test_every_operation_works_through_a_generated_client(generated, service, operation):
    models, arguments = generated("models"), dict(operation.example)
    if operation.body:
        arguments = {"body": getattr(models, operation.body.__name__).from_dict(arguments)}
    for name in arguments.keys() & {"units", "kind", "format"}:
        arguments[name] = getattr(models, operation.id[0].upper() + operation.id[1:] + name.title())(arguments[name])
    if "format" in arguments:
        arguments["format_"] = arguments.pop("format")
    if operation.upload:
        arguments["body"] = generated("types").File(io.BytesIO(arguments.pop("file").encode()))
    response = call(generated, service, operation, **arguments)
    assert response.status_code == 200, response.content
    if operation.file_types:
        assert response.parsed.payload.read() == response.content
    else:
        assert type(response.parsed).__name__ == operation.response.__name__
        assert response.parsed.to_dict() == json.loads(response.content)


def test_a_refusal_reaches_a_generated_client_as_a_typed_problem(generated, service):
    operation = next(each for each in OPERATIONS if each.id == "getPart")
    problem = call(generated, service, operation, part_number="TW14").parsed
    assert (problem.code, problem.suggestions) == ("part_not_found", ["TW12", "TW16"])
    assert call(generated, service, operation, part_number="SNW16 x 12-1/2").parsed.length == 12.5


def test_the_python_example_of_the_docs_prints_what_it_says(generated, service, capsys, monkeypatch):
    monkeypatch.setenv("NO_PROXY", "127.0.0.1")
    [code] = re.findall(r"```python\n(.*?)```", (ROOT / "docs/integration.md").read_text(encoding="utf-8"), re.DOTALL)
    exec(code.replace("http://127.0.0.1:8000", service.url), {})
    assert capsys.readouterr().out == code.rpartition("# ")[2]
