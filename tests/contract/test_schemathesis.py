import os
import subprocess
import sys
from collections import Counter
from pathlib import Path

from service.api.calculations.routes import SINGLES
from service.api.routes import OPERATIONS
from tests.support.servers import ROOT, Service


def test_schemathesis_finds_no_failure_and_reaches_every_calculation(tmp_path):
    with Service(LOG_LEVEL="debug") as service:
        config = Path(__file__).with_name("schemathesis.toml")
        command = [
            sys.executable,
            "-m",
            "schemathesis.cli",
            "--config-file",
            config,
            "run",
            f"{service.url}/openapi.json",
        ]
        env = os.environ | {"PYTHONPATH": str(ROOT), "NO_PROXY": "127.0.0.1"}
        run = subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, text=True)
        assert run.returncode == 0, run.stdout[-12000:] + run.stderr[-2000:]
        answered = Counter(line["route"] for line in service.logs if line.get("status") == 200)
    for operation in OPERATIONS:
        assert answered[operation.path] >= (10 if operation in SINGLES else 1), answered
