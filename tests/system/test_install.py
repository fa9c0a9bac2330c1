"""The service, installed outside the checkout."""

import shutil
import subprocess
import sys
import sysconfig
import venv

import pytest

from tests.support.servers import ROOT, Service


def run(*command, cwd):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_an_installed_copy_serves_the_catalog_and_the_pages(tmp_path, way):
    source, home = tmp_path / "source", tmp_path / "venv"
    for name in ("service", "catalog_data"):
        shutil.copytree(ROOT / name, source / name)
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, source)
    if way == "wheel":
        run(sys.executable, "-m", "build", "--no-isolation", cwd=source)
        target = next((source / "dist").glob("*.whl"))
    else:
        run("git", "init", cwd=source)
        run("git", "add", ".", cwd=source)
        run(
            "git",
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@example.com",
            "commit",
            "--no-gpg-sign",
            "-m",
            "Copy",
            cwd=source,
        )
        target = f"git+{source.as_uri()}"

    # The dependencies are borrowed from this environment, so that nothing is downloaded. Its own .pth files, and
    # with them the checkout, are not.
    venv.create(home, symlinks=True)
    (next(home.glob("lib/*/site-packages")) / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    install = ("-m", "pip", "install", "--no-index", "--no-deps", "--no-build-isolation", "--ignore-installed")
    run(home / "bin/python", *install, target, cwd=tmp_path)
    shutil.rmtree(source)
    run(
        home / "bin/python",
        "-c",
        "import catalog_data as c, sys; assert c.__file__.startswith(sys.prefix)",
        cwd=tmp_path,
    )

    with Service([str(home / "bin/linear-motion-api"), "serve"], cwd=tmp_path) as service:
        assert service.get("/v1/parts?limit=1").json()["total"] == 461
        assert all(service.get(path).ok for path in ("/", "/docs", "/static/docs.js", "/v1/reference/iso-286"))
