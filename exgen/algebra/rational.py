"""Rational functions in lowest terms, on FLINT's polynomials."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from typing import Any, TypeAlias

import flint

from exgen.errors import LimitError

Polynomial: TypeAlias = Any

MAX_DEGREE = 2000
MAX_TERMS = 20_000
MAX_COEFFICIENT_BITS = 40_000


class Field:
    """The rational functions in some symbols, with a budget that bounds the work done in them."""

    def __init__(self, size: int, budget: int) -> None:
        self.ring: Any = flint.fmpq_mpoly_ctx.get(tuple(f"x{i}" for i in range(max(size, 1))), "lex")
        self._budget = budget
        self._one = self.ring.constant(1)
        self.zero, self.one = self.constant(0), self.constant(1)

    def constant(self, value: int | Fraction) -> Ratio:
        return self.polynomial(self.ring.constant(flint.fmpq(value.numerator, value.denominator)))

    def symbol(self, index: int) -> Ratio:
        return self.polynomial(self.ring.gen(index))

    def polynomial(self, polynomial: Polynomial) -> Ratio:
        return Ratio(self, polynomial, self._one)

    def spend(self, work: int) -> None:
        self._budget -= work
        if self._budget < 0:
            raise LimitError("the algebra is too long.")

    def times(self, a: Polynomial, b: Polynomial) -> Polynomial:
        self.spend(len(a) * len(b) + 20)
        result = a * b
        if len(result) > MAX_TERMS or result.total_degree() > MAX_DEGREE:
            raise LimitError("the algebra is too long.")
        if len(result) and (bits := result.leading_coefficient().height_bits()) > 500:
            self.spend(len(result) * bits // 10 if bits < MAX_COEFFICIENT_BITS else self._budget + 1)
        return result

    def ratio(self, above: Polynomial, below: Polynomial) -> Ratio:
        if below.is_zero():
            raise ZeroDivisionError
        if not below.is_constant():
            self.spend((len(above) + len(below)) * (10 + max(0, int(above.total_degree()))))
            common = above.gcd(below)
            above, below = above / common, below / common
        lead = below.leading_coefficient()
        return Ratio(self, above / lead, below / lead)

    def total(self, terms: Sequence[Ratio]) -> Ratio:
        return sum(terms, self.zero)


class Ratio:
    __slots__ = ("_text", "above", "below", "field")

    def __init__(self, field: Field, above: Polynomial, below: Polynomial) -> None:
        self.field, self.above, self.below = field, above, below
        self._text = ""

    def __add__(self, other: Ratio) -> Ratio:
        field = self.field
        if self.below == other.below:
            field.spend(len(self.above) + len(other.above) + 20)
            if self.below.is_one():
                return Ratio(field, self.above + other.above, self.below)
            return field.ratio(self.above + other.above, self.below)
        above = field.times(self.above, other.below) + field.times(other.above, self.below)
        return field.ratio(above, field.times(self.below, other.below))

    def __neg__(self) -> Ratio:
        return Ratio(self.field, -self.above, self.below)

    def __sub__(self, other: Ratio) -> Ratio:
        return self + -other

    def __mul__(self, other: Ratio) -> Ratio:
        field = self.field
        if self.below.is_one() and other.below.is_one():
            return Ratio(field, field.times(self.above, other.above), self.below)
        return field.ratio(field.times(self.above, other.above), field.times(self.below, other.below))

    def __truediv__(self, other: Ratio) -> Ratio:
        field = self.field
        return field.ratio(field.times(self.above, other.below), field.times(self.below, other.above))

    def __pow__(self, exponent: int) -> Ratio:
        if exponent < 0:
            return self.field.one / self**-exponent
        if exponent.bit_length() > 20:
            raise LimitError("a power is too large.")
        if exponent <= 1:
            return self if exponent else self.field.one
        half = self ** (exponent // 2)
        return half * half * self if exponent % 2 else half * half

    def __bool__(self) -> bool:
        return not self.above.is_zero()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Ratio) and self.above == other.above and self.below == other.below

    def __hash__(self) -> int:
        return hash(str(self))

    def __str__(self) -> str:
        self._text = self._text or f"({self.above})/({self.below})"
        return self._text

    @property
    def constant(self) -> Fraction | None:
        if not (self.above.is_constant() and self.below.is_one()):
            return None
        return fraction(self.above.leading_coefficient()) if self else Fraction(0)


def fraction(value: Any) -> Fraction:
    return Fraction(int(value.p), int(value.q))
