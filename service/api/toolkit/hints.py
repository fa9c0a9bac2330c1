"""What to tell a caller who sends a field that the route does not know."""

from collections.abc import Collection, Mapping, Sequence
from typing import Final, NamedTuple

from flask import current_app, has_request_context, request
from rapidfuzz.distance import OSA

# Under this key, the app's extensions hold the homes of each request field, by its name.
HOMES_KEY: Final = "linear_motion.field_homes"

_MOST_ROUTES = 3


class Home(NamedTuple):
    """A route that takes a field, and whether in its `body` or its `query string`."""

    operation_id: str
    path: str
    place: str


def likely_meant(key: str, known: Collection[str]) -> str | None:
    """The field of which a key is another spelling or a typo. The longer a name, the more slips it may have.

    >>> [likely_meant(key, ["load", "part_number", "fx"]) for key in ("laod", "partNumber", "life", "fy")]
    ['load', 'part_number', None, None]
    """
    typed = _letters(key[:100])
    distance, name = min(((OSA.distance(typed, _letters(name)), name) for name in known), default=(0, None))
    return name if name and distance <= min(max(len(typed), len(name)) // 4, 2) else None


def unknown_field_hint(key: str, known: Collection[str], *, is_outermost: bool, lists_fields: bool) -> str:
    if meant := likely_meant(key, known):
        return f"Unknown field. The nearest known one is {meant}."
    sentences = ["Unknown field."]
    if is_outermost and (elsewhere := _where_it_belongs(key)):
        sentences.append(elsewhere)
    if not known:
        sentences.append("None is taken here.")
    elif lists_fields:
        sentences.append(f"The fields here are {', '.join(sorted(known))}.")
    return " ".join(sentences)


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name.lower()))


def _where_it_belongs(key: str) -> str | None:
    if not has_request_context():
        return None
    homes_by_name: Mapping[str, Sequence[Home]] = current_app.extensions[HOMES_KEY]
    homes = homes_by_name.get(key, ())
    for home in homes:
        if home.operation_id == request.endpoint:
            return f"It belongs in the {home.place}."
    # The routes beside this one are the likeliest to have been meant.
    family = request.path.split("/")[:3]
    paths = [home.path for home in homes if home.path.split("/")[:3] == family] or [home.path for home in homes]
    return f"It is a field of {', '.join(paths[:_MOST_ROUTES])}." if paths else None
