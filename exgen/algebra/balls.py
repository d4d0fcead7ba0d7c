"""Evaluating a tree in ball arithmetic, where every result carries a certain bound on its error."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from fractions import Fraction
from typing import Any, TypeAlias

import flint

from exgen.errors import LimitError
from exgen.notation import tree
from exgen.notation.tree import Apply, Name, Node, Number

Ball: TypeAlias = Any
Point = Mapping[str, Fraction]

MAX_SERIES_TERMS = 2000
MAX_ARGUMENT_BITS = 40
VALUE_BITS = 110
# Values this near to 0 are stored as 0, so that no fraction grows to millions of digits.
SMALLEST_BITS = 3300

# FLINT keeps one working precision for the whole process.
_precision_lock = threading.RLock()


class Undefined(ArithmeticError):
    """A formula has no real value at a point, or none that this precision can show."""


class OutOfRange(Undefined):
    """A value at this point is too large to work with."""


@contextmanager
def precision(bits: int) -> Iterator[None]:
    with _precision_lock:
        before, flint.ctx.prec = flint.ctx.prec, bits
        try:
            yield
        finally:
            flint.ctx.prec = before


def ball(value: Fraction) -> Ball:
    return flint.arb(flint.fmpq(value.numerator, value.denominator))


def magnitude(value: Ball) -> int:
    """About the binary logarithm of a ball's size."""
    mantissa, exponent = abs(value).upper().man_exp()
    return int(exponent) + int(mantissa).bit_length()


def midpoint(value: Ball) -> Fraction:
    if abs(size := magnitude(value)) > SMALLEST_BITS:
        if size > 0:
            raise OutOfRange
        return Fraction(0)
    mantissa, exponent = map(int, value.mid().man_exp())
    return Fraction(mantissa) * Fraction(2) ** max(exponent, -20 * SMALLEST_BITS)


class Evaluator:
    """Evaluates trees within one budget of work, which is counted and not timed."""

    def __init__(self, budget: int = 400_000, complex_roots: bool = False) -> None:
        self._budget = budget
        self._lift: Any = flint.acb if complex_roots else flint.arb
        self._cost = 1
        self._track = False
        self.span = 0  # how many bits lie between 1 and the most extreme value that was met

    def at(self, node: Node, point: Point, bits: int, track: bool = False) -> Ball:
        self._cost, self._track = 1 + bits // 500, track
        with precision(bits):
            return self._value(node, {name: self._lift(ball(value)) for name, value in point.items()}).real

    def _value(self, node: Node, values: dict[str, Ball]) -> Ball:
        self._budget -= self._cost
        if self._budget < 0:
            raise LimitError("it takes too much work to evaluate.")
        if isinstance(node, Name):
            return values[node.name]
        if isinstance(node, Number):
            result = self._lift(ball(node.value))
        else:
            assert isinstance(node, Apply)
            if node.op in tree.SERIES:
                result = self._series(node, values)
            else:
                result = self._apply(node.op, [self._value(arg, values) for arg in node.args])
            if not result.is_finite():
                raise Undefined
        if self._track and not result.contains(0):
            self.span = max(self.span, abs(magnitude(result)))
        elif self._track and tree.is_op(node, "exp"):
            self.span = 10**9  # it is too small to tell from 0, and yet is not 0
        return result

    def _series(self, node: Apply, values: dict[str, Ball]) -> Ball:
        term, index, *bounds = node.args
        assert isinstance(index, Name)
        ends = [self._value(bound, values).real for bound in bounds]
        _bound(*ends)
        low, high = (end.unique_fmpz() for end in ends)
        if low is None or high is None:
            raise Undefined
        if high - low >= MAX_SERIES_TERMS:
            raise OutOfRange
        terms = [self._value(term, values | {index.name: self._lift(i)}) for i in range(low, high + 1)]
        return self._apply("+" if node.op == "sum" else "*", terms or [self._lift(node.op != "sum")])

    def _apply(self, op: str, args: list[Ball]) -> Ball:
        if op == "pi":
            return self._lift(flint.arb.pi())
        x = args[0]
        match op:
            case "+":
                return sum(args[1:], x)
            case "*":
                for factor in args[1:]:
                    x = x * factor
                return x
            case "neg":
                return -x
            case "/":
                return x / args[1]
            case "abs":
                return self._lift(abs(x))
            case "min" | "max":
                return self._lift(getattr(x.real, op)(args[1].real))
        self._budget -= self._cost * self._cost * (10 if op in ("factorial", "gamma", "binomial") else 1)
        match op:
            case "sqrt" | "log":
                return getattr(x, op)()
            case "^":
                return self._power(x, args[1])
            case "root":
                degree = args[1].real.unique_fmpz() if args[1].is_exact() else None
                odd = degree is not None and degree % 2 and x.real < 0
                return -self._power(-x, 1 / args[1]) if odd else self._power(x, 1 / args[1])
        if not (op == "exp" and x.real < 0):
            _bound(*args)
        match op:
            case "factorial":
                return (x + 1).gamma()
            case "binomial":
                return (x + 1).gamma() * (args[1] + 1).rgamma() * (x - args[1] + 1).rgamma()
            case "floor" | "ceil":
                return self._lift(getattr(x.real, op)())
        return getattr(x, op)()

    def _power(self, base: Ball, exponent: Ball) -> Ball:
        _bound(exponent)
        whole = exponent.real.unique_fmpz() if exponent.is_exact() else None
        if whole is not None:
            if base.contains(0) and 0 < whole <= 64:  # FLINT gives up on a ball around 0
                return self._apply("*", [base] * int(whole))
            return base ** int(whole) if whole else self._lift(1)
        return base**exponent


def _bound(*arguments: Ball) -> None:
    if any(magnitude(argument) > MAX_ARGUMENT_BITS for argument in arguments):
        raise OutOfRange


def value_at(
    node: Node, point: Point, complex_roots: bool = False, budget: int = 20_000_000
) -> Fraction | None:
    """A value that is right to 30 digits of both x and 1 - x, or None where there is none."""
    evaluator = Evaluator(budget, complex_roots)
    value = None
    for bits in (256, 1024, 4096):
        try:
            value = evaluator.at(node, point, bits)
        except Undefined:
            value = None
            continue
        with precision(bits):
            if min(value.rel_accuracy_bits(), (1 - value).rel_accuracy_bits()) >= VALUE_BITS:
                break
    if value is None or magnitude(value) > SMALLEST_BITS:
        return None
    for edge in (0, 1):
        if value.contains(edge):
            return Fraction(edge) if magnitude(value.rad()) < -1000 or value.is_exact() else None
    return midpoint(value)
