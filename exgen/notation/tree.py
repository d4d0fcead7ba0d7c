"""Formulas as plain trees.

SymPy simplifies as it builds: it makes 0 of `0/(x - x)` in some spellings and sets out to compute
`9^9^9`. A tree keeps what was written, so that its cost can be bounded before any work is done.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple


class Number(NamedTuple):
    value: Fraction
    written: str = ""  # the digits as typed, which decide how a rounded answer is judged


class Name(NamedTuple):
    name: str


class Quantity(NamedTuple):
    """An unknown of a worked solution, such as P'_A(t). It is printed, and never read."""

    letter: str
    subscript: str = ""
    argument: str = ""


class Apply(NamedTuple):
    """An operator (`+`, `neg`, `*`, `/`, `^`, a comparison) or a function, with its operands."""

    op: str
    args: tuple[Node, ...]


Node = Number | Name | Quantity | Apply

TRIGONOMETRIC = ("sin", "cos", "tan", "cot", "sec", "csc")
HYPERBOLIC = ("sinh", "cosh", "tanh", "coth", "sech", "csch")
INVERSES = ("asin", "acos", "atan", "asinh", "acosh", "atanh")
# The operands of a series are its term, its index, and the two bounds.
SERIES = ("sum", "product")
ARITY = {
    **dict.fromkeys((*TRIGONOMETRIC, *HYPERBOLIC, *INVERSES), 1),
    **dict.fromkeys(("exp", "log", "sqrt", "abs", "factorial", "gamma", "floor", "ceil"), 1),
    **dict.fromkeys(("binomial", "root", "min", "max"), 2),
    **dict.fromkeys(SERIES, 4),
}


def number(value: int | Fraction) -> Number:
    return Number(Fraction(value))


def apply(op: str, *args: Node) -> Apply:
    return Apply(op, args)


ZERO, ONE = number(0), number(1)
EULER, PI = apply("exp", ONE), apply("pi")


def total(terms: Iterable[Node]) -> Node:
    return _joined("+", tuple(terms), ZERO)


def product(factors: Iterable[Node]) -> Node:
    return _joined("*", tuple(factors), ONE)


def _joined(op: str, args: tuple[Node, ...], empty: Node) -> Node:
    return Apply(op, args) if len(args) > 1 else args[0] if args else empty


def power(base: Node, exponent: Node) -> Node:
    return apply("exp", exponent) if base == EULER else apply("^", base, exponent)


def negated(node: Node) -> Node:
    return node.args[0] if is_op(node, "neg") and isinstance(node, Apply) else apply("neg", node)


def is_op(node: Node, *ops: str) -> bool:
    return isinstance(node, Apply) and node.op in ops


def operands(node: Node, op: str) -> tuple[Node, ...]:
    """The terms of a sum or the factors of a product; anything else is its own only operand."""
    return node.args if isinstance(node, Apply) and node.op == op else (node,)


def call(function: str, args: tuple[Node, ...]) -> Node | None:
    """A call of a known function in its one stored form, or None if the operands do not fit."""
    match function, args:
        case "ln", (_,):
            return Apply("log", args)
        case "log", (x, base):
            return apply("/", apply("log", x), apply("log", base))
        case (("log10" | "log2"), (x,)):
            return call("log", (x, number(int(function[3:]))))
        case "cbrt", (x,):
            return apply("root", x, number(3))
        case "pow", (base, exponent):
            return power(base, exponent)
        case (("min" | "max"), (first, second, _, *_)) if len(args) <= 20:
            return call(function, (apply(function, first, second), *args[2:]))
    if len(args) != ARITY.get(function) or (function in SERIES and not isinstance(args[1], Name)):
        return None
    return Apply(function, args)


def walk(node: Node) -> Iterator[Node]:
    pending = [node]
    while pending:
        current = pending.pop()
        yield current
        if isinstance(current, Apply):
            pending.extend(reversed(current.args))


def size(node: Node) -> int:
    return sum(1 for _ in walk(node))


def depth(node: Node) -> int:
    level, levels = [node], 0
    while level:
        level = [arg for each in level if isinstance(each, Apply) for arg in each.args]
        levels += 1
    return levels


def names(node: Node) -> set[str]:
    """The free symbols: the index of a series is none."""
    if isinstance(node, Name):
        return {node.name}
    if not isinstance(node, Apply):
        return set()
    if node.op in SERIES:
        term, index, low, high = map(names, node.args)
        return (term - index) | low | high
    return set().union(*map(names, node.args))


def substitute(node: Node, values: Mapping[str, Node]) -> Node:
    if isinstance(node, Name):
        return values.get(node.name, node)
    if not isinstance(node, Apply):
        return node
    if node.op in SERIES:
        term, index, *bounds = node.args
        outer = {name: value for name, value in values.items() if Name(name) != index}
        return apply(node.op, substitute(term, outer), index, *(substitute(b, values) for b in bounds))
    return Apply(node.op, tuple(substitute(arg, values) for arg in node.args))
