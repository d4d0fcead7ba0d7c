"""JSON Schemas for completion in editors, from the definitions that validate the files."""

from __future__ import annotations

from typing import Any

import pydantic

from exgen.bank.schema import ExamSpec, ProblemSpec
from exgen.models import schema as models
from exgen.models.measures import LETTERS

_MODELS = models.BlocksSpec | models.FaultTreeSpec | models.ChainSpec | models.NetSpec
_DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}


def exam_schema() -> dict[str, Any]:
    return _DIALECT | ExamSpec.model_json_schema()


def problem_schema() -> dict[str, Any]:
    schema = ProblemSpec.model_json_schema()
    model = pydantic.TypeAdapter(_MODELS).json_schema()
    definitions = model.pop("$defs")
    for definition in definitions.values():
        # A model is validated once its parameters are in. Before that, any piece may be a parameter's name.
        for name, field in definition["properties"].items():
            if name != "kind":
                definition["properties"][name] = {
                    "anyOf": [field, {"type": "string"}],
                    "description": field.get("description", ""),
                }
        definition["properties"]["only_if"] = {
            "description": "A condition on the parameters. Where it fails, this is left out."
        }
    schema["$defs"] |= definitions | {"Model": model}
    for owner in (schema, schema["$defs"]["PartSpec"], schema["$defs"]["ComponentSpec"]):
        owner["properties"]["model"] = {"anyOf": [{"$ref": "#/$defs/Model"}, {"type": "string"}]}
    schema["$defs"]["PartSpec"]["properties"]["measure"]["examples"] = list(LETTERS)
    return _DIALECT | schema
