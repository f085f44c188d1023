"""The JSON Schema of a model file, from the same declarations that read one."""

import json
from hashlib import sha256
from typing import Any

from msrel.loader.decisions.kinds import KINDS
from msrel.loader.diagram import INLINE_BLOCK
from msrel.loader.events import EVENT_SCHEMA
from msrel.loader.naming import NAME_SCHEMA
from msrel.loader.top_level import MODEL

_Schema = dict[str, Any]


def _decision() -> _Schema:
    """Its alternatives are whatever could stand in its place, so they are not looked into."""
    keys = {name: key for kind in KINDS.values() for name, key in kind.record.keys.items()}
    body = {
        "description": "A decision, which `msrel optimize` makes.",
        "properties": {name: {"description": key.description} for name, key in keys.items()},
        "additionalProperties": False,
    }
    written = {"type": "object", "properties": {"choose": body}, "required": ["choose"]}
    return {"anyOf": [written, {"type": "string", "pattern": r"^\$"}]}


def _opened(schema: _Schema, shared: _Schema) -> _Schema:
    """The same, but that a decision may stand for any value in it. Adds to `shared`."""

    def or_decision(value: Any) -> Any:
        if not isinstance(value, dict):
            return value
        inner = _opened(value, shared)
        about = {"description": inner.pop("description")} if "description" in inner else {}
        # Named by its content, so that a part which recurs is written once.
        name = "open_" + sha256(json.dumps(inner).encode()).hexdigest()[:10]
        shared[name] = {"anyOf": [inner, {"$ref": "#/$defs/decision"}]}
        return about | {"$ref": f"#/$defs/{name}"}

    opened = dict(schema)
    for word, value in schema.items():
        if word == "$ref":
            opened[word] = f"{value}_of_problem"
        elif word in ("anyOf", "oneOf", "allOf"):
            opened[word] = [_opened(each, shared) for each in value]
        elif word in ("items", "additionalProperties"):
            opened[word] = or_decision(value)
        elif word == "prefixItems":
            opened[word] = list(map(or_decision, value))
        elif word == "properties":
            opened[word] = {name: or_decision(each) for name, each in value.items()}
    return opened


def _with_decisions(schema: _Schema) -> _Schema:
    keys, parts = schema.pop("properties"), schema["$defs"]
    shared: _Schema = {"decision": _decision()}
    problem = _opened({"properties": keys}, shared)
    opened = {f"{name}_of_problem": _opened(part, shared) for name, part in parts.items()}
    return schema | {
        "properties": {name: {"description": key["description"]} for name, key in keys.items()},
        "if": {"required": ["optimize"]},
        "then": problem,
        "else": {"properties": keys},
        "$defs": parts | opened | shared,
    }


def json_schema() -> dict[str, Any]:
    """For editors: it knows keys in lower case only, and cannot check names or sums."""
    schema = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "msrel model",
        "description": "A multi-state system: its elements, its diagram and its demand.",
        **MODEL.schema,
        "$defs": {"block": {"anyOf": [NAME_SCHEMA, INLINE_BLOCK.schema]}, "event": EVENT_SCHEMA},
    }
    schema = _with_decisions(schema)
    # The declarations share their parts, and the caller may change what it gets.
    unshared: dict[str, Any] = json.loads(json.dumps(schema))
    return unshared
