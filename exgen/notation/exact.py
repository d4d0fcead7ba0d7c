"""Exact arithmetic on trees: conditions, counts and updates of state variables."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

from exgen.errors import InputError, LimitError
from exgen.messages import did_you_mean
from exgen.notation.tree import Apply, Name, Node, Number

MAX_BITS = 20_000

Exact = int | Fraction | str


def _power(base: Fraction, exponent: Fraction) -> Fraction:
    if exponent.denominator != 1:
        raise InputError("only whole powers can be used here.")
    if abs(exponent) * max(base.numerator.bit_length(), base.denominator.bit_length()) > MAX_BITS:
        raise LimitError("a power is too large to work out.")
    return Fraction(base) ** int(exponent)


def _small_count(value: Fraction) -> int:
    if value.denominator != 1 or not 0 <= value <= 1000:
        raise InputError("factorials and binomial coefficients need whole numbers from 0 to 1000 here.")
    return int(value)


_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": lambda *terms: sum(terms),
    "*": lambda *factors: math.prod(factors),
    "/": Fraction,
    "^": _power,
    "neg": operator.neg,
    "abs": abs,
    "min": min,
    "max": max,
    "floor": math.floor,
    "ceil": math.ceil,
    "factorial": lambda n: math.factorial(_small_count(n)),
    "binomial": lambda n, k: math.comb(_small_count(n), _small_count(k)),
    "not": operator.not_,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def exact_value(node: Node, values: Mapping[str, Exact]) -> Exact:
    """The value of a tree; a condition is 1 where it holds and 0 elsewhere."""
    match node:
        case Number(value):
            return value.numerator if value.denominator == 1 else value
        case Name(name):
            if name not in values:
                raise InputError(f'"{name}" is not known here.{did_you_mean(name, values)}')
            return values[name]
        case Apply("word", (Name(word),)):
            return word
        case Apply("and", conditions):
            return all(exact_value(each, values) for each in conditions)
        case Apply("or", conditions):
            return any(exact_value(each, values) for each in conditions)
        case Apply(("==" | "!=") as op, (left, right)):
            return (exact_value(left, values) == exact_value(right, values)) == (op == "==")
        case Apply(op, args) if op in _OPERATIONS:
            return _operate(op, [exact_value(arg, values) for arg in args])
    raise InputError(f'"{node[0]}" has no exact value, so it cannot be used here.')


def _operate(op: str, operands: list[Exact]) -> Exact:
    for operand in operands:
        if isinstance(operand, str):
            raise InputError(f'the word "{operand}" can only be compared, with == or !=.')
    try:
        result: int | Fraction = _OPERATIONS[op](*operands)
    except ZeroDivisionError:
        raise InputError("this divides by zero.") from None
    if result.numerator.bit_length() + result.denominator.bit_length() > MAX_BITS:
        raise LimitError("a number has grown too large to work with.")
    return result


def whole_value(node: Node, values: Mapping[str, Exact], what: str) -> int:
    value = exact_value(node, values)
    if isinstance(value, str) or value.denominator != 1:
        raise InputError(f"{what} must be a whole number, but is {value}.")
    return int(value)
