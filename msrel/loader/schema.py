"""The JSON Schema of a model file, from the same declarations that read one."""

import json
from typing import Any

from msrel.loader.diagram import INLINE_BLOCK
from msrel.loader.events import EVENT_SCHEMA
from msrel.loader.naming import NAME_SCHEMA
from msrel.loader.top_level import MODEL, PROBLEM_KEYS


def _with_decisions(schema: dict[str, Any]) -> dict[str, Any]:
    """In a design problem any value may be open, so only its top level can be checked."""
    keys = schema.pop("properties")
    return schema | {
        "properties": {name: {"description": key["description"]} for name, key in keys.items()},
        "if": {"required": ["optimize"]},
        "then": {"properties": {name: keys[name] for name in PROBLEM_KEYS}},
        "else": {"properties": keys},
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
