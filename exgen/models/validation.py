"""What all of our file formats share: strict fields, and faults in a teacher's words."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, TypeVar, get_args

import pydantic

from exgen.errors import InputError
from exgen.messages import did_you_mean, quoted


def _as_text(value: Any) -> Any:
    if isinstance(value, bool):
        return str(value).lower()
    return str(value) if isinstance(value, int | float) else value


# YAML makes a number of `from: 2` or `rate: 3`; both are read from their text.
Text = Annotated[str, pydantic.BeforeValidator(_as_text, json_schema_input_type=str | int | float | bool)]


class Fields(pydantic.BaseModel):
    model_config = pydantic.ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True)


Spec = TypeVar("Spec", bound=Fields)

_EXPECTED = {
    "string_type": "text",
    "list_type": "a list",
    "dict_type": "fields such as name: value",
    "model_type": "fields such as name: value",
    "bool_parsing": "true or false",
    "bool_type": "true or false",
    **dict.fromkeys(("float_parsing", "float_type", "decimal_parsing", "decimal_type"), "a number"),
    **dict.fromkeys(("int_parsing", "int_type"), "a whole number"),
}


def validated(spec: type[Spec], data: object) -> Spec:
    try:
        return spec.model_validate(data)
    except pydantic.ValidationError as failure:
        # A misspelt field is also a missing one, and of a union's faults the deepest says the most.
        faults = [(fault, _path(fault["loc"], data)) for fault in failure.errors()]
        fault, path = max(faults, key=lambda item: (item[0]["type"] == "extra_forbidden", len(item[1])))
        raise InputError(_message(spec, fault, path)).at(*path) from None


def _path(location: tuple[int | str, ...], data: Any) -> list[int | str]:
    """The steps of pydantic's location that exist in the data; the others name branches of unions."""
    path = []
    for step in location:
        if isinstance(data, Mapping) and (step in data or str(step) in data):
            data = data.get(step, data.get(str(step)))
        elif isinstance(data, list) and isinstance(step, int):
            data = data[step]
        else:
            continue
        path.append(step)
    return path


def _message(spec: type[Fields], fault: Any, path: list[int | str]) -> str:
    field = next((f'"{step}"' for step in reversed(path) if isinstance(step, str)), "this")
    match fault["type"]:
        case "extra_forbidden" if fault["input"] is None:
            return (
                f"{field} is taken for a field. Inside {{ }}, put text or a formula with a comma in quotes."
            )
        case "too_long":
            return (
                f"{field} takes {fault['ctx']['max_length']} entries at most. "
                "Decimals need a point, not a comma."
            )
        case "extra_forbidden":
            return f"there is no field {field} here.{did_you_mean(path[-1], _fields_beside(spec, path))}"
        case "missing":
            return f'the field "{fault["loc"][-1]}" is missing.'
        case "literal_error":
            options = [word.strip("' ") for word in fault["ctx"]["expected"].replace(" or ", ",").split(",")]
            return f"{field} cannot be {quoted(fault['input'])}.{did_you_mean(fault['input'], options)}"
        case "too_short":
            return f"{field} needs at least {fault['ctx']['min_length']} of its entries."
        case kind if kind in _EXPECTED:
            found = "nothing" if fault["input"] is None else quoted(fault["input"], 40)
            return f"{field} should hold {_EXPECTED[kind]}, but holds {found}."
    return f"{field}: {fault['msg'].removeprefix('Value error, ').replace('Input should', 'it should')}."


def _specs_in(annotation: Any) -> Iterator[type[Fields]]:
    if isinstance(annotation, type) and not get_args(annotation) and issubclass(annotation, Fields):
        yield annotation
    for inner in get_args(annotation):
        yield from _specs_in(inner)


def _fields_beside(spec: type[Fields], path: list[int | str]) -> list[str]:
    for step in path[:-1]:
        if isinstance(step, str) and step in spec.model_fields:
            spec = next(_specs_in(spec.model_fields[step].annotation), spec)
    return [field.alias or name for name, field in spec.model_fields.items()]
