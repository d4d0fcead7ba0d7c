"""Partial fractions of a transform, with repeated roots and quadratic factors."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

from exgen.algebra.rational import Field, Polynomial, Ratio
from exgen.engine.derivation import NoClosedForm


@dataclass(frozen=True)
class Surd:
    """a + b·√d. A root of a linear factor has b = 0, so that one method serves both kinds."""

    a: Ratio
    b: Ratio
    d: Ratio

    def __add__(self, other: Surd) -> Surd:
        return Surd(self.a + other.a, self.b + other.b, self.d)

    def __sub__(self, other: Surd) -> Surd:
        return Surd(self.a - other.a, self.b - other.b, self.d)

    def __mul__(self, other: Surd) -> Surd:
        return Surd(self.a * other.a + self.b * other.b * self.d, self.a * other.b + self.b * other.a, self.d)

    def __truediv__(self, other: Surd) -> Surd:
        norm = other.a * other.a - other.b * other.b * self.d
        return self * (
            Surd(other.a / norm, -other.b / norm, self.d)
            if other.b
            else self.like(self.a.field.one / other.a)
        )

    def like(self, value: Ratio) -> Surd:
        return Surd(value, value.field.zero, self.d)


@dataclass(frozen=True)
class Pole:
    """The fraction coefficient/(s - root)^order, and with it its conjugate if the root is a surd."""

    root: Surd
    order: int
    coefficient: Surd


def roots(field: Field, denominator: Polynomial, variable: int) -> list[tuple[Surd, int]]:
    found = []
    field.spend(len(denominator) ** 2)
    for factor, count in denominator.factor()[1]:
        terms = _coefficients(field, factor, variable)
        if len(terms) > 3:
            raise NoClosedForm("roots")
        if len(terms) == 2:
            found.append((Surd(-terms[0] / terms[1], field.zero, field.zero), int(count)))
        elif len(terms) == 3:
            c, b, half = terms[0] / terms[2], terms[1] / terms[2], field.constant(Fraction(1, 2))
            found.append((Surd(-b * half, half, b * b - field.constant(4) * c), int(count)))
    return found


def poles(field: Field, transform: Ratio, variable: int) -> list[Pole]:
    """A root of multiplicity m gets its fractions from the first m Taylor terms of (s - root)^m · F."""
    found = []
    for root, count in roots(field, transform.below, variable):
        above = _taylor(field, transform.above, variable, root, count)
        below = _taylor(field, transform.below, variable, root, 2 * count)[count:]
        series: list[Surd] = []
        for i in range(count):
            rest = above[i]
            for j in range(i):
                rest -= series[j] * below[i - j]
            series.append(rest / below[0])
        found += [Pole(root, count - i, term) for i, term in enumerate(series) if term.a or term.b]
    return found


def _coefficients(field: Field, polynomial: Polynomial, variable: int) -> list[Ratio]:
    """By rising power of one variable."""
    groups: list[dict[tuple[int, ...], object]] = [{} for _ in range(int(polynomial.degrees()[variable]) + 1)]
    for powers, coefficient in polynomial.terms():
        groups[int(powers[variable])][(*powers[:variable], 0, *powers[variable + 1 :])] = coefficient
    return [field.polynomial(field.ring.from_dict(group)) for group in groups]


def _taylor(field: Field, polynomial: Polynomial, variable: int, root: Surd, count: int) -> list[Surd]:
    """Each pass of Horner's scheme divides by (s - root) and leaves the next coefficient."""
    falling = [root.like(each) for each in reversed(_coefficients(field, polynomial, variable))]
    series = []
    for _ in range(count):
        for i in range(1, len(falling)):
            falling[i] += falling[i - 1] * root
        series.append(falling.pop() if falling else root.like(field.zero))
    return series
