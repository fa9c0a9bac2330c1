"""The one place where the service is wired together."""

from functools import partial
from wsgiref.types import WSGIApplication

from flask import Flask

from service.api.pages import add_pages
from service.api.routes import OPERATIONS
from service.api.toolkit.operations import add_routes
from service.api.toolkit.problems import add_error_handlers
from service.catalog.loader import load_catalog
from service.part_numbers.registry import Registry
from service.runtime.access import requiring_key
from service.runtime.cache import ResponseCache, fingerprint
from service.runtime.cors import allowing_origins
from service.runtime.gateway import Gateway
from service.runtime.metrics import Metrics
from service.runtime.replies import run_wsgi
from service.runtime.settings import Settings


def create_app(settings: Settings) -> WSGIApplication:
    """A request goes: observe, CORS, access, cache, and only then Flask."""
    metrics = Metrics()
    flask = Flask(__name__, static_folder=None)
    flask.url_map.merge_slashes = False
    add_routes(flask, Registry(load_catalog(settings.catalog_dir)), OPERATIONS)
    add_pages(flask, metrics)
    add_error_handlers(flask)

    redis = None
    if settings.redis_url:
        # Imported here, as the client costs each worker several megabytes.
        from service.runtime.redis_tier import RedisTier

        redis = RedisTier(settings.redis_url, settings.redis_password, metrics.report_redis)
    cache = ResponseCache(
        partial(run_wsgi, flask),
        fingerprint(settings.catalog_dir),
        settings.cache_ttl,
        redis,
        private=bool(settings.api_keys),
    )
    handler = allowing_origins(settings.cors_origins, requiring_key(settings.api_keys, cache))
    return Gateway(handler, metrics, settings.log_level)
