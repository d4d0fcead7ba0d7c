"""Putting drawn parameters into a model."""

from __future__ import annotations

import re
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from exgen.bank import wording
from exgen.errors import InputError, LimitError, within
from exgen.messages import did_you_mean
from exgen.notation import tree
from exgen.notation.exact import Exact, exact_value
from exgen.notation.expressions import parse, rename

MAX_VALUES = 100_000
# Under these fields stands prose, where `n` or `a` is a word and only {{ }} is filled in.
_PROSE = ("means", "kind")


def as_number(value: Any) -> Fraction | None:
    if isinstance(value, int) or (
        isinstance(value, str) and re.fullmatch(r"-?[\d.]+(?:[eE][-+]?\d{1,3}|/[1-9]\d*)?", value)
    ):
        try:
            return Fraction(value)
        except ValueError:
            return None
    return None


def lookup(name: str, parameters: Mapping[str, Any]) -> Any:
    """The value of `n` or of `design.spares`; None if that is no parameter."""
    first, *fields = name.split(".")
    value = parameters.get(first)
    for field in fields if value is not None else ():
        if not isinstance(value, dict) or field not in value:
            hint = did_you_mean(field, value if isinstance(value, dict) else ())
            raise InputError(f'the parameter "{first}" has no field "{field}" in this draw.{hint}')
        value = value[field]
    return value


def evaluate(text: str, values: Mapping[str, Any]) -> Exact:
    """A condition or arithmetic on drawn values. Beside == and != a bare word stands for itself."""
    known: dict[str, Exact] = {}

    def stand_in(name: str) -> str | None:
        if (value := lookup(name, values)) is None:
            return None
        number = as_number(value)
        known[name.replace(".", "__")] = wording.as_word(value) if number is None else number
        return name.replace(".", "__")

    node = parse(rename(text, stand_in))
    for each in tree.walk(node):
        if isinstance(each, tree.Apply) and each.op in ("==", "!="):
            names = [side.name for side in each.args if isinstance(side, tree.Name)]
            if any(isinstance(known.get(name), str) for name in names):
                known |= {name: name for name in names if name not in known}
    for name in sorted(tree.names(node) - known.keys()):
        raise InputError(
            f'"{name}" is not a parameter, nor a symbol with a value.{did_you_mean(name, values)}'
        )
    return exact_value(node, known)


class Substitution:
    def __init__(self, parameters: Mapping[str, Any]) -> None:
        self._parameters = parameters
        self._budget = MAX_VALUES

    def into(self, data: Any, prose: bool = False, depth: int = 0) -> Any:
        self._budget -= 1
        if self._budget < 0 or depth > 150:
            raise LimitError("with its parameters put in, the model is too large. Does one refer to itself?")
        if isinstance(data, str):
            return self._text(data, prose, depth)
        if not isinstance(data, dict | list):
            return data
        kept = {}
        for key, item in data.items() if isinstance(data, dict) else enumerate(data):
            with within(key):
                if key != "only_if" and self._is_wanted(item):
                    is_prose = (
                        key in _PROSE
                        or (prose and isinstance(data, dict))
                        or (key == "states" and isinstance(item, dict))
                    )
                    kept[key] = self.into(item, is_prose, depth + 1)
        return kept if isinstance(data, dict) else list(kept.values())

    def _is_wanted(self, item: Any) -> bool:
        return not (isinstance(item, dict) and "only_if" in item) or bool(
            evaluate(self._source(item["only_if"]), self._parameters)
        )

    def _source(self, value: Any) -> str:
        return str(int(value)) if isinstance(value, bool) else str(value)

    def _text(self, text: str, prose: bool, depth: int) -> Any:
        text = wording.fill(text, self._parameters)
        if prose:
            return text
        if re.fullmatch(r"[A-Za-z][\w.]*", text) and (value := lookup(text, self._parameters)) is not None:
            # A word is taken as it is, so that the parameter `mode` can have the value `mode`.
            return (
                value
                if isinstance(value, str) and value.isidentifier()
                else self.into(value, False, depth + 1)
            )
        return self.formula(text, depth)

    def formula(self, text: str, depth: int = 0) -> str:
        def replacement(name: str) -> str | None:
            if (value := lookup(name, self._parameters)) is None:
                return None
            if isinstance(value, dict | list):
                raise InputError(
                    f'the parameter "{name}" is a record or a list, so it cannot stand in a formula.'
                )
            written = self._source(self.into(name, False, depth + 1))
            self._budget -= len(written)
            return written if re.fullmatch(r"[\w.]+", written) else f"({written})"

        return rename(text, replacement)
