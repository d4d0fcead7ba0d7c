"""The rates and probabilities of a model, and the bounds that they must keep."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import NamedTuple

from exgen.algebra.balls import Point, value_at
from exgen.algebra.sampling import modest_points
from exgen.errors import InputError
from exgen.messages import did_you_mean, quoted
from exgen.notation import printers, tree
from exgen.notation.exact import exact_value
from exgen.notation.expressions import parse
from exgen.notation.numerals import decimal_text
from exgen.notation.symbolic import Expr, to_sympy
from exgen.notation.symbols import STEPS, TIME, Unit, Units, units_of
from exgen.notation.textbook import to_tree


class Bound(NamedTuple):
    """An expression that may not be negative, nor above 1 if it is a probability."""

    expr: Expr
    what: str
    is_probability: bool = False

    def fault(self, point: Point) -> str | None:
        value = number_at(self.expr, point)
        if value is None:
            return f"{self.what} has no value"
        if value < 0:
            return f"{self.what} is negative ({decimal_text(value, 6)})"
        if self.is_probability and value > 1:
            return f"{self.what} is above 1 ({decimal_text(value, 12)})"
        return None


def number_at(expr: Expr, point: Point) -> Fraction | None:
    if expr.is_Rational:
        return Fraction(expr.p, expr.q)
    node = to_tree(expr)
    try:
        return Fraction(exact_value(node, point))
    except InputError:
        return value_at(node, point)


def symbols_of(exprs: Iterable[Expr]) -> frozenset[str]:
    return frozenset(symbol.name for expr in set(exprs) for symbol in expr.free_symbols)


def trial_points(names: Iterable[str], declared: Units | None = None) -> list[Point]:
    """Points to try a model at: of the order of one, then ever smaller, then far apart."""
    units = units_of(names, declared)
    points = modest_points(units, 24)

    def scale(name: str, place: int, index: int) -> Fraction:
        if units[name] == Unit.COUNT or name == TIME:
            return Fraction(1)
        if index < 12:
            return Fraction(1, 1 if units[name] == Unit.RATE else 3 ** (index // 3))
        factor = Fraction(30) ** ((index + place * (index // 3)) % 3 - 1)
        return min(factor, Fraction(1)) if units[name] == Unit.PROBABILITY else factor

    return [
        {name: value * scale(name, place, index) for place, (name, value) in enumerate(point.items())}
        for index, point in enumerate(points)
    ]


class QuantityReader:
    """Reads the expressions of one model, and gathers the bounds that they must keep."""

    def __init__(self, declared: Units | None) -> None:
        self.declared = declared
        self.bounds: dict[Expr, Bound] = {}
        self._read: dict[tuple[str, tuple[int | None, ...]], Expr] = {}
        self._names: dict[str, list[str]] = {}

    def read(
        self, source: str, what: str, counters: Mapping[str, int] | None = None, *, timed: bool = False
    ) -> Expr:
        """`what` is rate, weight, probability or reliability. Only a `timed` one may hold t."""
        counters = counters or {}
        if source not in self._names:
            self._names[source] = sorted(tree.names(parse(source, counters)))
            self._check_names(source, what, set(self._names[source]) - set(counters), timed)
        key = (source, tuple(counters.get(name) for name in self._names[source]))
        if key not in self._read:
            self._read[key] = to_sympy(parse(source, counters), counters)
        expr = self._read[key]
        self.bound(expr, f"the {what} {quoted(source)}", what in ("probability", "reliability"))
        return expr

    def _check_names(self, source: str, what: str, names: set[str], timed: bool) -> None:
        if TIME in names and not timed:
            raise InputError(
                f"the {what} {quoted(source)} depends on the time, but must be constant. "
                "A block can give its reliability as any expression in t."
            )
        if self.declared is not None:
            for name in sorted(names - {TIME, STEPS, *self.declared}):
                hint = did_you_mean(name, self.declared)
                raise InputError(
                    f'the {what} {quoted(source)} uses "{name}", which is not under symbols.{hint}'
                )

    def bound(self, expr: Expr, what: str, is_probability: bool) -> None:
        """Note a bound, and refuse at once an expression that breaks it whatever its symbols are."""
        known = self.bounds.get(expr)
        if known and known.is_probability >= is_probability:
            return
        bound = self.bounds[expr] = Bound(expr, what, is_probability)
        coefficient, rest = expr.as_coeff_Mul()
        if rest.is_Symbol and coefficient > 0:
            return
        points = trial_points(symbols_of([expr]), self.declared) if expr.free_symbols else [{}]
        if TIME in points[0]:  # a reliability such as 1 - t/0.1 holds for a while only
            points += [{**point, TIME: Fraction(1, 10**9)} for point in points]
        if all(bound.fault(point) for point in points):
            fault = bound.fault(points[0]) or ""
            if expr.free_symbols:
                fault = f"{fault.rpartition(' (')[0] or fault}: it is {printers.plain(to_tree(expr))}"
            raise InputError(f"{fault}.")
