"""The file's JSON Schema, made from the codecs that read it. What lies between values is left to `validate`."""

import dataclasses
from typing import Any

from rcstudio.project import codecs, schema

_DIALECT = "https://json-schema.org/draft/2020-12/schema"


def _record(record: codecs.Record, **fixed: object) -> dict[str, Any]:
    keys: dict[str, Any] = {key: {"const": value} for key, value in fixed.items()}
    required = list(keys)
    for key, codec, default in record.entries():
        keys[key] = _of(codec)
        if default is dataclasses.MISSING:
            required.append(key)
        elif default is None:
            keys[key] = {"anyOf": [keys[key], {"type": "null"}]}
    return {"type": "object", "properties": keys, "required": required, "additionalProperties": False}


def _of(codec: codecs.Codec) -> dict[str, Any]:
    match codec:
        case codecs.Quantity(kind, least, most):
            number = "integer" if isinstance(codec, codecs.Whole) else "number"
            unit = {"description": f"{kind.standard.label}, or text with a unit"} if kind.standard.label else {}
            return {"type": [number, "string"], "minimum": least, "maximum": most, **unit}
        case codecs.Name(most):
            return {"type": ["string", "integer"], "minLength": 1, "maxLength": most}
        case codecs.Text(most):
            return {"type": "string", "maxLength": most}
        case codecs.Notation():
            return {"type": "string"}
        case codecs.Flag():
            return {"type": "boolean"}
        case codecs.Choice():
            return {"enum": codec.options}
        case codecs.Listing(entry, least, most):
            return {"type": "array", "items": _of(entry), "minItems": least, "maxItems": most}
        case codecs.OneOrPair(entry):
            return {"anyOf": [_of(entry), _of(codecs.Listing(entry, 2, 2))]}
        case codecs.Pair(first, second):
            return {"type": "array", "prefixItems": [_of(first), _of(second)], "minItems": 2, "maxItems": 2}
        case codecs.Named(entry, most):
            names = {"minLength": 1, "maxLength": codecs.Name.most}
            return {"type": "object", "propertyNames": names, "additionalProperties": _of(entry), "maxProperties": most}
        case codecs.Record():
            return _record(codec)
        case codecs.Tagged():
            return {"oneOf": [_record(record, type=tag) for tag, record in codec.records.items()]}
    # What is typed on the formula sheet, by rule and input.
    return {
        "type": "object",
        "additionalProperties": {"type": "object", "additionalProperties": {"type": ["number", "string"]}},
    }


def json_schema() -> dict[str, Any]:
    return {"$schema": _DIALECT, "title": "RC Studio project", **_record(schema.PROJECT, format=schema.FORMAT)}
