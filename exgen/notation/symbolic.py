"""Trees as SymPy expressions, and the symbols that worked solutions add to them."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from typing import Any, TypeAlias

import sympy

from exgen.errors import InputError, LimitError
from exgen.notation import tree
from exgen.notation.exact import MAX_BITS, exact_value
from exgen.notation.expressions import COMPARISONS
from exgen.notation.symbols import STEPS, TIME
from exgen.notation.tree import Apply, Name, Node, Number, Quantity

Expr: TypeAlias = Any  # SymPy ships no types

T, K = sympy.Symbol(TIME), sympy.Symbol(STEPS)
MAX_POWER = 1000
MAX_SERIES_TERMS = 1000
SEPARATOR = "\x1f"
FUNCTIONS = {
    **{name: getattr(sympy, name) for name in tree.ARITY if hasattr(sympy, name) and name not in tree.SERIES},
    "abs": sympy.Abs,
    "min": sympy.Min,
    "max": sympy.Max,
    "ceil": sympy.ceiling,
}


def quantity(letter: str, subscript: str = "", argument: str = "") -> Expr:
    """A symbol for an unknown of a solution. No name that an author can write equals it."""
    return sympy.Symbol(SEPARATOR.join((letter, subscript, argument)))


LAPLACE, Z = quantity("s"), quantity("z")


def is_quantity(expr: Expr) -> bool:
    return bool(expr.is_Symbol) and SEPARATOR in expr.name


def rational(value: Fraction | int) -> Expr:
    return sympy.Rational(value.numerator, value.denominator)


def to_sympy(node: Node, values: Mapping[str, int] | None = None) -> Expr:
    """The expression of a tree, with whole `values` put in for some of its names."""
    values = values or {}
    match node:
        case Number(value):
            return rational(value)
        case Name(name):
            return sympy.Integer(values[name]) if name in values else sympy.Symbol(name)
        case Quantity():
            return quantity(*node)
        case Apply(op) if op in (*COMPARISONS, "and", "or", "not", "word"):
            return sympy.Integer(bool(exact_value(node, values)))
        case Apply(op, (term, Name(index), low, high)) if op in tree.SERIES:
            return _series(op, term, index, to_sympy(low, values), to_sympy(high, values), values)
    assert isinstance(node, Apply)
    expr = _combine(node.op, [to_sympy(arg, values) for arg in node.args])
    if expr.has(sympy.zoo, sympy.nan, sympy.I):
        raise InputError("this divides by zero, or is not a real number.")
    return expr


def _series(op: str, term: Node, index: str, low: Expr, high: Expr, values: Mapping[str, int]) -> Expr:
    nested = any(tree.is_op(each, *tree.SERIES) for each in tree.walk(term))
    if nested or not (low.is_Integer and high.is_Integer and high - low < MAX_SERIES_TERMS):
        raise LimitError(f"a {op} in a model needs fixed bounds, no {op} inside, and few terms.")
    terms = [to_sympy(term, {**values, index: i}) for i in range(low, high + 1)]
    return sympy.Add(*terms) if op == "sum" else sympy.Mul(*terms)


def _combine(op: str, args: list[Expr]) -> Expr:
    match op:
        case "+":
            return sympy.Add(*args)
        case "*":
            return sympy.Mul(*args)
        case "neg":
            return -args[0]
        case "/":
            return args[0] / args[1]
        case "pi":
            return sympy.pi
        case "^" | "root":
            base, exponent = args[0], args[1] if op == "^" else 1 / args[1]
            bits = max((n.p.bit_length() + n.q.bit_length() for n in base.atoms(sympy.Rational)), default=1)
            if _largest(exponent) > MAX_POWER or bits * _largest(exponent) > MAX_BITS:
                raise LimitError(f"a power is too large: exponents go up to {MAX_POWER}.")
            return base**exponent
    # SymPy works out factorials at once, and turns exp(n*log(x)) into a power.
    eager = op in ("factorial", "gamma", "binomial") or (op == "exp" and args[0].has(sympy.log))
    if eager and max(map(_largest, args)) > MAX_POWER:
        raise LimitError(f"the argument of {op} is too large: the limit is {MAX_POWER}.")
    return FUNCTIONS[op](*args)


def _largest(expr: Expr) -> Fraction:
    return max((abs(Fraction(n.p, n.q)) for n in expr.atoms(sympy.Rational)), default=Fraction(1))


def as_written(terms: list[Expr]) -> Expr:
    """A sum whose terms are neither gathered nor sorted."""
    return sympy.UnevaluatedExpr(sympy.Add(*terms, evaluate=False)) if len(terms) > 1 else terms[0]


def written_size(expr: Expr) -> int:
    """How many nodes the expression has when written out. Shared parts are visited once."""
    sizes: dict[int, int] = {}

    def measure(part: Expr) -> int:
        if id(part) not in sizes:
            sizes[id(part)] = 1 + sum(map(measure, part.args))
        return sizes[id(part)]

    return measure(expr)
