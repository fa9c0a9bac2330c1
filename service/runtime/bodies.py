"""A request's body, read once and within a limit."""

from typing import Final
from wsgiref.types import WSGIEnvironment

from werkzeug.exceptions import RequestEntityTooLarge
from werkzeug.http import parse_options_header
from werkzeug.sansio.multipart import Data, Epilogue, Field, File, MultipartDecoder, NeedData

from service.errors import InputError, TooLargeError, UnreadableError

MAX_CALCULATION_BYTES: Final = 256 * 1024

_BODY_KEY = "linear_motion.body"
_MULTIPART_ALLOWANCE = 16 * 1024


def read_body(environ: WSGIEnvironment, limit: int) -> bytes:
    """The cache and the view both ask, so the outcome is kept."""
    if _BODY_KEY not in environ:
        try:
            environ[_BODY_KEY] = _read(environ, limit)
        except InputError as error:
            environ[_BODY_KEY] = error
    outcome: bytes | InputError = environ[_BODY_KEY]
    if isinstance(outcome, InputError):
        raise outcome
    return outcome


def _read(environ: WSGIEnvironment, limit: int) -> bytes:
    declared = int(environ.get("CONTENT_LENGTH") or 0)
    if not declared and not environ.get("wsgi.input_terminated"):
        return b""
    body = b""
    if declared <= limit:
        try:
            body = environ["wsgi.input"].read(declared or limit + 1)
        except Exception as error:  # Each server has its own errors for a stalled client or a broken chunk.
            raise _incomplete() from error
    if max(declared, len(body)) > limit:
        size = f"{limit >> 20} MiB" if limit >> 20 else f"{limit >> 10} KiB"
        raise TooLargeError("body_too_large", f"The body may be at most {size} on this route.")
    if len(body) < declared:
        raise _incomplete()
    return body


def _incomplete() -> UnreadableError:
    return UnreadableError("incomplete_body", "The body stalled, or ended before its stated length.")


def read_upload(environ: WSGIEnvironment, limit: int) -> bytes:
    """The multipart field `file`, or else the raw body."""
    media_type, options = parse_options_header(environ.get("CONTENT_TYPE", ""))
    boundary = options.get("boundary", "").encode("latin-1", "replace")
    if media_type.lower() != "multipart/form-data" or not boundary:
        return read_body(environ, limit)
    body = read_body(environ, limit + _MULTIPART_ALLOWANCE)
    try:
        return _file_field(body, boundary)
    except (ValueError, RequestEntityTooLarge) as error:
        raise UnreadableError("malformed_multipart", "The body is not valid multipart/form-data.") from error


def _file_field(body: bytes, boundary: bytes) -> bytes:
    decoder = MultipartDecoder(boundary)
    decoder.receive_data(body)
    decoder.receive_data(None)
    chunks: list[bytes] | None = None
    while not isinstance(event := decoder.next_event(), Epilogue | NeedData):
        if isinstance(event, Field | File):
            if event.name != "file" or chunks is not None:
                detail = "Send one multipart field, named file; options go in the query string."
                raise InputError("invalid_request", detail, "file")
            chunks = []
        elif isinstance(event, Data) and chunks is not None:
            chunks.append(event.data)
    if chunks is None:
        raise InputError("invalid_request", "Required.", "file")
    return b"".join(chunks)
