"""The schemas in schema/, with their references written out."""

import json
from functools import cache
from typing import Any

from site_builder._internal.base.resources import SCHEMAS

Schema = dict[str, Any]

# Holds the name of the shared definition that a part came from, which tells the reader what a scalar is.
KIND = "x-kind"


@cache
def schema_file(name: str) -> Schema:
    schema: Schema = json.loads((SCHEMAS / f"{name}.json").read_bytes())
    return schema


@cache
def expanded_schema(name: str) -> Schema:
    schema: Schema = _expanded(schema_file(name))
    return schema


def standalone_schema(name: str) -> bytes:
    """To publish: it needs no other file, and has no key of our own."""
    schema = json.loads(json.dumps(expanded_schema(name)), object_hook=_without_kind)
    return json.dumps(schema, indent=2, ensure_ascii=False).encode() + b"\n"


def _without_kind(part: Schema) -> Schema:
    return {key: value for key, value in part.items() if key != KIND}


def _expanded(part: Any) -> Any:
    if not isinstance(part, dict):
        return part
    own = {key: _expanded(value) for key, value in part.items() if key != "$ref"}
    if "$ref" not in part:
        return own
    kind = part["$ref"].rpartition("/")[2]
    return {**_expanded(schema_file("common")["$defs"][kind]), KIND: kind, **own}
