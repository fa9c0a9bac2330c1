import pytest

from tests.support.helm import EVERYTHING_ON, find_helm


@pytest.fixture(scope="session")
def helm(tmp_path_factory):
    return find_helm(tmp_path_factory.mktemp("helm"))


@pytest.fixture(scope="session")
def default(helm):
    return helm.render({})


@pytest.fixture(scope="session")
def everything(helm):
    return helm.render(EVERYTHING_ON)


@pytest.fixture(params=["default", "everything"])
def manifests(request):
    return request.getfixturevalue(request.param)
