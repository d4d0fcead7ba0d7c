"""SymPy expressions as rational functions, and back."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from math import gcd, lcm

import sympy

from exgen.algebra.rational import Field, Polynomial, Ratio, fraction
from exgen.notation.symbolic import Expr, Z, rational

BUDGET = 60_000_000
_MOST_TERMS_TO_FACTOR = 300


def _is_arithmetic(expr: Expr) -> bool:
    return bool(expr.is_Add or expr.is_Mul or expr.is_Rational or (expr.is_Pow and expr.exp.is_Integer))


class SymbolicField(Field):
    """The field that some expressions lie in. Whatever is not arithmetic counts as one more symbol."""

    def __init__(self, exprs: Iterable[Expr], budget: int = BUDGET) -> None:
        atoms, seen, pending = set(), set(), list(exprs)
        while pending:
            expr = pending.pop()
            if expr not in seen:
                seen.add(expr)
                pending += expr.args if _is_arithmetic(expr) else ()
                atoms |= set() if _is_arithmetic(expr) else {expr}
        self.atoms: list[Expr] = sorted(atoms, key=str)
        super().__init__(len(self.atoms), budget)
        self._known = {atom: self.symbol(i) for i, atom in enumerate(self.atoms)}

    def of(self, expr: Expr) -> Ratio:
        if expr not in self._known:
            self._known[expr] = self._converted(expr)
        return self._known[expr]

    def _converted(self, expr: Expr) -> Ratio:
        if expr.is_Rational:
            return self.constant(Fraction(expr.p, expr.q))
        if expr.is_Pow:
            return self.of(expr.base) ** int(expr.exp)
        if expr.is_Add:
            return self.total([self.of(term) for term in expr.args])
        result = self.one
        for factor in expr.args:
            result *= self.of(factor)
        return result

    def expanded(self, polynomial: Polynomial) -> Expr:
        return sympy.Add(
            *(
                sympy.Mul(
                    rational(fraction(c)),
                    *(a ** int(p) for a, p in zip(self.atoms, powers, strict=False) if p),
                )
                for powers, c in polynomial.terms()
            )
        )

    def expression(self, ratio: Ratio, factored: bool = True) -> Expr:
        """One fraction, with whole coefficients inside its sums."""
        if not ratio:
            return sympy.S.Zero
        parts = []
        for polynomial, sign in ((ratio.above, 1), (ratio.below, -1)):
            factors = [(polynomial, 1)]
            if factored and len(polynomial) <= _MOST_TERMS_TO_FACTOR:
                content, factors = polynomial.factor()
                parts.append(rational(fraction(content)) ** sign)
            for factor, count in factors:
                scale = _content(factor)
                if Z in self.atoms and factor.degrees()[self.atoms.index(Z)] > 0:
                    scale = abs(scale) * _leading_sign(factor, self.atoms.index(Z))
                parts += [rational(scale) ** (sign * int(count))]
                whole = factor * scale.denominator / scale.numerator
                parts += [self.expanded(whole) ** (sign * int(count))]
        return sympy.Mul(*parts)


def _content(polynomial: Polynomial) -> Fraction:
    """What to take out so that coefficients are whole, and the sum is positive for small probabilities."""
    terms = [(sum(powers), fraction(c)) for powers, c in polynomial.terms()]
    size = Fraction(gcd(*(c.numerator for _, c in terms)), lcm(*(c.denominator for _, c in terms)))
    lowest = min(degree for degree, _ in terms)
    leading = [c for degree, c in terms if degree == lowest]
    return size if (sum(leading) or leading[-1]) > 0 else -size


def _leading_sign(polynomial: Polynomial, variable: int) -> int:
    """A factor of a transform is written z - 1, and not 1 - z."""
    _, coefficient = max(polynomial.terms(), key=lambda term: term[0][variable])
    return 1 if coefficient > 0 else -1


def lowest_terms(expr: Expr) -> Expr:
    field = SymbolicField([expr])
    return field.expression(field.of(expr))
