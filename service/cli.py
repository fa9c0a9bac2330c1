"""The `linear-motion-api` command."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib.util import find_spec
from wsgiref.types import WSGIApplication

from service import __version__
from service.catalog.files import CatalogError
from service.catalog.loader import load_catalog
from service.runtime.settings import SettingsError, read_settings

_SETTINGS = (
    "Settings come from the environment: PORT, BIND_ADDRESS, WEB_CONCURRENCY, REDIS_URL, REDIS_PASSWORD, CACHE_TTL, "
    "API_KEYS, CORS_ORIGINS, LOG_LEVEL, CATALOG_DIR, ROOT_PATH and JOB_PROCESSES."
)


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="linear-motion-api", epilog=_SETTINGS)
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(required=True, metavar="command")
    commands.add_parser("serve", help="serve the API under gunicorn", epilog=_SETTINGS).set_defaults(run=_serve)
    commands.add_parser("openapi", help="print the OpenAPI document as YAML").set_defaults(run=_print_spec)
    try:
        parser.parse_args(arguments).run()
    except (SettingsError, CatalogError) as error:
        sys.exit(f"linear-motion-api: {error}")


def _serve() -> None:
    if sys.platform == "win32" or find_spec("fcntl") is None:
        sys.exit("linear-motion-api: serve needs Linux or macOS, as gunicorn does. On Windows, use Docker or WSL.")
    settings = read_settings(os.environ)
    # gunicorn reads this variable for itself when it is imported, and fails on an empty one.
    os.environ["WEB_CONCURRENCY"] = str(settings.workers)
    from service.runtime.server import serve

    # Once here, so that a bad cell is one line and not a traceback from each worker.
    load_catalog(settings.catalog_dir)

    def build_app() -> WSGIApplication:
        from service.app import create_app

        return create_app(settings)

    serve(settings, build_app)


def _print_spec() -> None:
    from service.api.openapi import spec_yaml

    sys.stdout.buffer.write(spec_yaml())
