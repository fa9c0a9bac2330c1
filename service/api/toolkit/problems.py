"""Every error as application/problem+json."""

import logging

from flask import Flask, Response, request
from werkzeug.exceptions import HTTPException, MethodNotAllowed, NotFound

from service.errors import InputError
from service.runtime.replies import PROBLEM_TYPE, REQUEST_ID_KEY, problem_body

_log = logging.getLogger(__name__)


def add_error_handlers(app: Flask) -> None:
    app.register_error_handler(InputError, _input_error)
    app.register_error_handler(HTTPException, _http_error)
    app.register_error_handler(Exception, _fault)


def _problem(status: int, code: str, detail: str, **members: object) -> Response:
    return Response(problem_body(status, code, detail, **members), status, content_type=PROBLEM_TYPE)


def _input_error(error: InputError) -> Response:
    members: dict[str, object] = {}
    detail = error.detail
    if error.faults:
        members["errors"] = [{"pointer": field and f"/{field}", "detail": cause} for field, cause in error.faults]
        more = f" ({len(error.faults) - 1} more in errors)" if len(error.faults) > 1 else ""
        detail = f"{error.faults[0][0] or 'body'}: {detail}{more}"
    if error.suggestions or error.code == "part_not_found":
        members["suggestions"] = error.suggestions
    if error.equivalent:
        members["equivalent"] = error.equivalent._asdict()
    return _problem(error.status, error.code, detail, **members)


def _http_error(error: HTTPException) -> Response:
    if isinstance(error, NotFound):
        return _problem(404, "route_not_found", "No such route; /docs lists them.")
    if isinstance(error, MethodNotAllowed):
        allowed = ", ".join(sorted(error.valid_methods or ()))
        response = _problem(405, "method_not_allowed", f"This route takes {allowed}.")
        response.headers["Allow"] = allowed
        return response
    return _problem(error.code or 400, "bad_request", error.description or "The request cannot be read.")


def _fault(error: Exception) -> Response:
    _log.error("Unhandled error", exc_info=error, extra={"request_id": request.environ.get(REQUEST_ID_KEY)})
    return _problem(500, "internal_error", "The service failed. Its log has the cause, under this X-Request-ID.")
