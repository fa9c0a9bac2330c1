"""What a newer OpenAPI document or JSON schema breaks for a program that was written against an older one."""

_PROSE = {"description", "title", "example", "examples", "$schema", "definitions", "$defs"}
_LOWER_BOUNDS = {"minimum", "minLength", "minItems"}
_UPPER_BOUNDS = {"maximum", "maxLength", "maxItems"}
_STRUCTURE = {"properties", "required", "items", "enum", "nullable", "additionalProperties"}


class _Comparison:
    """What a program sends may only get looser, and what it reads may only gain. Any other change is a break."""

    def __init__(self, old_root, new_root):
        self._roots = old_root, new_root

    def schema(self, old, new, place, sent):
        # A generated client names its classes after the schemas.
        if "$ref" in old and old["$ref"] != new.get("$ref") and old["$ref"].startswith("#/components/"):
            yield f"{place}: no longer {old['$ref']}"
        if not sent and "$ref" in old:
            place = old["$ref"].rpartition("/")[2]
        old, new = (_resolved(root, each) for root, each in zip(self._roots, (old, new), strict=True))
        yield from _keywords(old, new, place, sent)
        was, now = set(old.get("required", ())), set(new.get("required", ()))
        for name in sorted(now - was if sent else was - now):
            yield f"{place}.{name}: {'now required' if sent else 'no longer always present'}"
        for name, field in old.get("properties", {}).items():
            if name in new.get("properties", {}):
                yield from self.schema(field, new["properties"][name], f"{place}.{name}", sent)
            else:
                yield f"{place}.{name}: removed"
        if "items" in old or "items" in new:
            yield from self.schema(old.get("items", {}), new.get("items", {}), f"{place}[]", sent)

    def content(self, old, new, place, sent):
        for media_type, body in old.get("content", {}).items():
            if media_type in new.get("content", {}):
                yield from self.schema(body["schema"], new["content"][media_type]["schema"], place, sent)
            else:
                yield f"{place}: {media_type} removed"

    def operation(self, old, new, place):
        for key in ("operationId", "tags"):
            if old[key] != new[key]:
                yield f"{place}: {key} changed"
        yield from _security(
            *(each.get("security", root["security"]) for each, root in zip((old, new), self._roots, strict=True)), place
        )
        yield from self.schema(_parameters(old), _parameters(new), place, sent=True)
        old_body, new_body = old.get("requestBody", {}), new.get("requestBody", {})
        if new_body.get("required") and not old_body.get("required"):
            yield f"{place}: a body is now required"
        yield from self.content(old_body, new_body, f"{place} body", sent=True)
        for status, response in old["responses"].items():
            if status in new["responses"]:
                yield from self.content(response, new["responses"][status], f"{place} {status}", sent=False)
            else:
                yield f"{place}: status {status} removed"


def _resolved(root, schema):
    if "$ref" not in schema:
        return schema
    for step in schema["$ref"].split("/")[1:]:
        root = root[step]
    return root


def _parameters(operation):
    """As one object, whose properties are named by their place and name."""
    named = {f"{each['in']}.{each['name']}": each for each in operation.get("parameters", ())}
    required = [name for name, each in named.items() if each.get("required")]
    return {"properties": {name: each["schema"] for name, each in named.items()}, "required": required}


def _security(old, new, place):
    """No entry, or an empty one, lets a caller in without a key."""
    if new and not all(way in new for way in old or [{}]):
        yield f"{place}: a way to authenticate was removed"


def _keywords(old, new, place, sent):
    if "enum" in new and (sent or "enum" in old):
        lost = [value for value in old.get("enum", ["any other"]) if value not in new["enum"]]
        if lost:
            yield f"{place}: values removed: {lost}"
    if bool(old.get("nullable")) == sent and bool(new.get("nullable")) != sent:
        yield f"{place}: {'null is now refused' if sent else 'may now be null'}"
    if sent and new.get("additionalProperties", True) not in (True, old.get("additionalProperties", True)):
        yield f"{place}: other keys are now refused"
    for key in sorted((old.keys() | new.keys()) - _PROSE - _STRUCTURE):
        before, after = old.get(key), new.get(key)
        if before == after or (sent and after is None and key not in ("type", "format", "default")):
            continue
        if key in _LOWER_BOUNDS | _UPPER_BOUNDS and None not in (before, after):
            looser = after < before if key in _LOWER_BOUNDS else after > before
            if looser == sent:
                continue
        yield f"{place}: {key} changed from {before} to {after}"


def api_breaks(old, new):
    comparison, found = _Comparison(old, new), []
    for name, scheme in old["components"]["securitySchemes"].items():
        if new["components"]["securitySchemes"].get(name) != scheme:
            found.append(f"security scheme {name} changed")
    for path, methods in old["paths"].items():
        for method, operation in methods.items():
            place = f"{method.upper()} {path}"
            if method in new["paths"].get(path, {}):
                found += comparison.operation(operation, new["paths"][path][method], place)
            else:
                found.append(f"{place}: removed")
    return sorted(set(found))


def input_breaks(old, new):
    """Between two JSON schemas of something that users write."""
    return sorted(set(_Comparison(old, new).schema(old, new, "values", sent=True)))
