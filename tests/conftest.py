import shutil

import pytest
from hypothesis import HealthCheck, settings

from service.catalog.loader import BUILT_IN, load_catalog
from service.part_numbers.registry import Registry
from tests.support.api import Api
from tests.support.servers import Service

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

SLOW_FOLDERS = ("contract", "system", "browser", "cad")


def pytest_collection_modifyitems(items):
    """Slow tests first, so that no process is left with one at the end."""
    items.sort(key=lambda item: item.path.parent.name not in SLOW_FOLDERS)


@pytest.fixture(scope="session")
def registry():
    return Registry(load_catalog())


@pytest.fixture(scope="session")
def api():
    return Api()


@pytest.fixture(scope="session")
def service():
    with Service() as running:
        yield running


@pytest.fixture
def folder(tmp_path):
    """A copy of the built-in catalog, to edit."""
    return shutil.copytree(BUILT_IN, tmp_path / "catalog")
