"""Filling `{{ name }}` into an author's text.

A problem may come from a stranger. Beside Jinja's sandbox, only values, arithmetic, conditions and
a few filters are let through: with no loops and no calls, a text cannot take long either.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from fractions import Fraction
from functools import lru_cache
from typing import Any

import jinja2
from jinja2 import nodes
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment

from exgen.errors import InputError, LimitError
from exgen.messages import did_you_mean, quoted
from exgen.notation.numerals import decimal_text

MAX_LENGTH = 20_000

_NUMBER_WORDS = "no one two three four five six seven eight nine ten eleven twelve".split()
_ALLOWED = (
    *(nodes.Template, nodes.Output, nodes.TemplateData, nodes.If, nodes.CondExpr, nodes.Name, nodes.Const),
    *(nodes.Getattr, nodes.Getitem, nodes.Compare, nodes.Operand, nodes.And, nodes.Or, nodes.Not, nodes.Neg),
    *(nodes.Add, nodes.Sub, nodes.Mul, nodes.Div, nodes.FloorDiv, nodes.Mod, nodes.Filter, nodes.List),
)
_DECIMAL = re.compile(r"-?(\d+\.\d*|\.\d+|\d+(?=[eE]))([eE][-+]?\d{1,3})?")


def _words(count: Any) -> str:
    return (
        _NUMBER_WORDS[count] if isinstance(count, int) and 0 <= count < len(_NUMBER_WORDS) else _shown(count)
    )


def _counted(count: Any, singular: str, plural: str = "") -> str:
    return f"{_words(count)} {singular if count == 1 else plural or singular + 's'}"


def _shown(value: Any) -> str:
    if isinstance(value, jinja2.Undefined):
        return str(value)
    if isinstance(value, bool):
        return str(value).lower()
    return decimal_text(Fraction(repr(value)), 12) if isinstance(value, float) else str(value)


class _Sandbox(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset("*%")

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if not all(isinstance(each, int | float) and abs(each) < 1e100 for each in (left, right)):
            str(left), str(right)  # an unknown name says so itself
            raise TypeError(f"{operator} works on numbers only")
        return super().call_binop(context, operator, left, right)

    def getattr(self, obj: Any, attribute: str) -> Any:
        return self.getitem(obj, attribute)

    def getitem(self, obj: Any, argument: Any) -> Any:
        if isinstance(obj, jinja2.Undefined):
            return obj[argument]
        if (isinstance(obj, dict) and argument in obj) or (
            isinstance(obj, list) and argument in range(len(obj))
        ):
            return obj[argument]
        return self.undefined(hint=f"there is no field {quoted(argument)} in {quoted(obj, 40)}")


# `{#` is common in LaTeX, so comments get marks that nobody types.
_SANDBOX = _Sandbox(
    undefined=jinja2.StrictUndefined, finalize=_shown, comment_start_string="\0#", comment_end_string="#\0"
)
_SANDBOX.globals.clear()
_SANDBOX.filters = {
    **{name: _SANDBOX.filters[name] for name in ("upper", "lower", "length", "abs")},
    "capitalize": lambda text: str(text)[:1].upper() + str(text)[1:],
    "words": _words,
    "counted": _counted,
}


@lru_cache(maxsize=2048)
def _compiled(text: str) -> tuple[jinja2.Template, dict[str, int]]:
    """The template, and the names that it uses with their lines."""
    try:
        tree = _SANDBOX.parse(text)
        for node in tree.find_all(nodes.Node):
            if not isinstance(node, _ALLOWED):
                fault = (
                    "text may hold only values, arithmetic, filters and {% if %}: no calls, loops or powers."
                )
                raise InputError(fault, line=node.lineno - 1)
        return _SANDBOX.from_string(tree), {node.name: node.lineno for node in tree.find_all(nodes.Name)}
    except jinja2.TemplateSyntaxError as error:
        advice = "" if "tag" in str(error.message) else " In mathematics, part two braces with a space: { {."
        raise InputError(f"cannot read the text: {error.message}{advice}", line=error.lineno - 1) from None
    except (RecursionError, SyntaxError, ValueError):
        raise LimitError("a {{ }} in the text is too long or too deep.") from None


def _has_values(text: str) -> bool:
    if len(text) > MAX_LENGTH:
        raise LimitError(f"a text may have {MAX_LENGTH:,} characters at most.")
    return "{{" in text or "{%" in text


def names_in(text: str) -> set[str]:
    return set(_compiled(text)[1]) if _has_values(text) else set()


class _No(str):
    """The word `no` stays text, since it may be a name, but as a condition it is false."""

    def __bool__(self) -> bool:
        return False


def as_word(value: Any) -> str:
    return _No(value) if str(value).lower() in ("no", "off") else str(value)


def _computable(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: _computable(each) for name, each in value.items()}
    if not isinstance(value, str):
        return value
    return float(value) if _DECIMAL.fullmatch(value) else as_word(value)


def fill(text: str, values: Mapping[str, Any]) -> str:
    """The `line` of a fault counts from 0 within the text."""
    if not _has_values(text):
        return text.strip()
    template, names = _compiled(text)
    for name, line in names.items():
        if name not in values:
            fault = f'the text uses "{name}", which is neither a parameter nor a symbol with a value.'
            raise InputError(fault + did_you_mean(name, values), line=line - 1)
    try:
        filled = template.render({name: _computable(values[name]) for name in names})
    except (jinja2.TemplateError, ArithmeticError, TypeError, ValueError) as error:
        raise InputError(f"cannot work out a {{{{ }}}} in the text: {error}.") from None
    if len(filled) > MAX_LENGTH:
        raise LimitError(f"a text may have {MAX_LENGTH:,} characters at most.")
    return filled.strip()
