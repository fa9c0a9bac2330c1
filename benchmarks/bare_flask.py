"""The baseline: one Flask route that returns 1.5 KB, under the service's own gunicorn settings."""

import os

from flask import Flask, Response

from service.runtime.server import serve
from service.runtime.settings import read_settings

BODY = b'"' + b"x" * 1498 + b'"'


def build_app() -> Flask:
    app = Flask(__name__)
    app.add_url_rule("/readyz", "bare", lambda: Response(BODY, content_type="application/json"))
    return app


if __name__ == "__main__":
    serve(read_settings(os.environ), build_app)
