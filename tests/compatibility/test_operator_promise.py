"""The settings, commands, Python entry points and chart values of 1.0.0 keep working."""

import copy
import json
import tomllib
from pathlib import Path

import pytest
import yaml

from service.cli import main
from service.runtime.settings import Settings, read_settings
from tests.support.breaks import input_breaks
from tests.support.helm import CHART, find_helm
from tests.support.servers import ROOT

RELEASED = Path(__file__).parent / "released"
OLD_SCHEMA = json.loads((RELEASED / "values.schema.json").read_text())
OLD_VALUES = yaml.safe_load((RELEASED / "values.yaml").read_text())
FOLDER = RELEASED / "catalog"


@pytest.mark.parametrize(
    ("variable", "text", "field", "value", "default"),
    [
        ("PORT", "9000", "port", 9000, 8000),
        ("BIND_ADDRESS", "[::1]", "bind_address", "::1", "127.0.0.1"),
        ("WEB_CONCURRENCY", "256", "workers", 256, 2),
        ("REDIS_URL", "redis://127.0.0.1:6379/1", "redis_url", "redis://127.0.0.1:6379/1", None),
        ("REDIS_PASSWORD", "word", "redis_password", "word", None),
        ("CACHE_TTL", "0", "cache_ttl", 0, 3600),
        ("API_KEYS", "one, two", "api_keys", ("one", "two"), ()),
        ("CORS_ORIGINS", "https://cad.example.com/", "cors_origins", ("https://cad.example.com",), ()),
        ("LOG_LEVEL", "WARNING", "log_level", "warning", "info"),
        ("CATALOG_DIR", str(FOLDER), "catalog_dir", FOLDER, ROOT / "catalog_data"),
    ],
)
def test_a_released_setting_keeps_its_name_meaning_and_default(variable, text, field, value, default):
    assert read_settings({variable: text}) == Settings(**{field: value})
    assert getattr(read_settings({}), field) == default


@pytest.mark.parametrize("arguments", [["--version"], ["serve", "--help"], ["openapi", "--help"]])
def test_a_released_command_is_still_there(arguments):
    with pytest.raises(SystemExit) as stop:
        main(arguments)
    assert stop.value.code == 0
    scripts = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["scripts"]
    assert scripts["linear-motion-api"] == "service.cli:main"


def test_the_chart_accepts_every_value_that_the_released_one_did():
    assert input_breaks(OLD_SCHEMA, json.loads((CHART / "values.schema.json").read_text())) == []


def test_the_released_values_file_still_renders_with_its_meaning(tmp_path):
    config = {"workers": 3, "cacheTtl": 60, "corsOrigins": ["https://cad.example.com"], "logLevel": "error"}
    manifests = find_helm(tmp_path).render(OLD_VALUES | {"config": config})
    settings = read_settings({name: text for name, text in manifests.environment().items() if name != "REDIS_URL"})
    assert [settings.workers, settings.cache_ttl, list(settings.cors_origins), settings.log_level] == [*config.values()]
    assert manifests.container()["resources"] == OLD_VALUES["resources"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda config: config["properties"].pop("workers"), "values.config.workers: removed"),
        (lambda config: config["required"].append("new"), "values.config.new: now required"),
        (lambda config: config["properties"]["workers"].update(maximum=8), "maximum changed"),
        (lambda config: config["properties"]["logLevel"]["enum"].pop(), "values removed"),
        (lambda config: config["properties"]["corsOrigins"]["items"].update(pattern="^https"), "pattern changed"),
        (lambda config: config["properties"]["corsOrigins"].update(additionalProperties=False), "now refused"),
    ],
)
def test_the_checker_catches_a_break_of_the_charts_values(change, words):
    schema = copy.deepcopy(OLD_SCHEMA)
    change(schema["properties"]["config"])
    assert any(words in found for found in input_breaks(OLD_SCHEMA, schema))
