"""What several endpoints say of themselves in the OpenAPI description."""

from typing import Any

from checks.calculation import SETTINGS
from checks.inputs.reference import Schema, object_schema
from checks.kinds import Kind, all_kinds, get_kind

CALCULATION = {"$ref": "#/components/schemas/Calculation"}
GIVES_PDF = {"responses": {200: {"content": {"application/pdf": {"schema": {"type": "string", "format": "binary"}}}}}}


def example_of(kind: Kind) -> dict[str, Any]:
    return {"check": kind.name, "inputs": dict(kind.example)}


def takes(schema: Schema) -> dict[str, Any]:
    """For a body that Alucheck's own parser reads, so that its messages are those of the forms and the files."""
    content = {"application/json": {"schema": schema, "example": example_of(get_kind("member"))}}
    return {"requestBody": {"required": True, "content": content}}


def kind_schema(kind: Kind) -> Schema:
    schema = object_schema(SETTINGS)
    schema["properties"]["code"]["enum"] = [edition.id for edition in kind.editions]
    own = {"check": {"const": kind.name}, "inputs": object_schema(kind.inputs.fields())}
    own |= {
        "project": {"type": "object", "description": "Named values that expressions may use."},
        "linked": {"type": "object", "description": "What its links resolved to. Alucheck writes this."},
    }
    words = {"title": kind.title, "description": kind.summary, "examples": [example_of(kind)]}
    return schema | words | {"properties": schema["properties"] | own, "required": ["check", "inputs"]}


def calculation_schemas() -> dict[str, Schema]:
    kinds = {f"check_{kind.name}": kind_schema(kind) for kind in all_kinds()}
    return {"Calculation": {"oneOf": [{"$ref": f"#/components/schemas/{name}"} for name in kinds]}, **kinds}
