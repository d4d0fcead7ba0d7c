"""Turning partial fractions back into functions of time: inverse Laplace and z-transforms."""

from __future__ import annotations

import sympy

from exgen.algebra.rational import Ratio
from exgen.algebra.sympy_field import SymbolicField
from exgen.engine.chains.partial_fractions import Pole, Surd
from exgen.models.quantities import number_at, symbols_of, trial_points
from exgen.notation.symbolic import Expr, K, T


def fraction_of(field: SymbolicField, pole: Pole, variable: Expr) -> Expr:
    """The partial fraction as it is written down: a conjugate pair stands over its quadratic."""
    root = pole.root
    if not root.b:
        return field.expression(pole.coefficient.a) / (variable - _root(field, root.a)) ** pole.order
    conjugate = Surd(field.of(variable) - root.a, root.b, root.d)
    above = pole.coefficient
    for _ in range(pole.order):
        above *= conjugate
    quadratic = conjugate.a * conjugate.a - root.b * root.b * root.d
    centre = field.expression(-root.a * field.constant(2))
    constant = field.expression(
        quadratic - field.of(variable) * (field.of(variable) - root.a * field.constant(2))
    )
    return (
        field.expression(above.a * field.constant(2))
        / (variable**2 + centre * variable + constant) ** pole.order
    )


def _root(field: SymbolicField, value: Ratio) -> Expr:
    return field.expanded(value.above) if value.below.is_one() else field.expression(value)


def oscillates(field: SymbolicField, root: Surd) -> bool:
    """Whether the roots are complex for typical values. This picks the form; both are true everywhere."""
    discriminant = field.expression(root.d, factored=False)
    values = [number_at(discriminant, point) for point in trial_points(symbols_of([discriminant]))[:12]]
    return all(value is not None and value < 0 for value in values)


def conjugate_roots(field: SymbolicField, root: Surd) -> tuple[Expr, Expr]:
    """The centre and the half-distance of two roots; the second is imaginary where they oscillate."""
    sign = field.constant(-1 if oscillates(field, root) else 1)
    # Square factors come out with either sign, since the two roots only change places.
    square = field.one
    for polynomial, power in ((root.d.above, 1), (root.d.below, -1)):
        for factor, count in polynomial.factor()[1] if len(polynomial) < 100 else ():
            square *= field.polynomial(factor) ** (power * (int(count) // 2))
    radicand = field.expression(sign * root.d / (square * square), factored=False)
    return field.expression(root.a), field.expression(square) * sympy.sqrt(radicand) / 2


def term_of(field: SymbolicField, pole: Pole, discrete: bool) -> Expr:
    root, coefficient, lag = pole.root, pole.coefficient, pole.order - 1
    if discrete and not (root.a or root.b):
        # A root at 0 counts in one step only, and 0^0 is 1.
        return field.expression(coefficient.a) * sympy.Pow(0, abs(K - lag) if lag else K, evaluate=False)
    if discrete:
        growth = sympy.Mul(*(K - i for i in range(lag))) / sympy.factorial(lag)
        for _ in range(lag):
            coefficient /= root
    else:
        growth = T**lag / sympy.factorial(lag)

    def mode(value: Expr) -> Expr:
        return value**K if discrete else sympy.exp(value * T)

    if not root.b:
        return sympy.Mul(field.expression(coefficient.a), growth, mode(_root(field, root.a)))
    centre, spread = conjugate_roots(field, root)
    even = field.expression(coefficient.a)
    # b·√d is written b·d/√d, since d cancels against the denominator of b.
    odd = field.expression(coefficient.b * root.d) / (2 * spread)
    if not oscillates(field, root):
        return growth * (even + odd) * mode(centre + spread) + growth * (even - odd) * mode(centre - spread)
    if discrete:
        radius = sympy.sqrt(field.expression(root.a * root.a - root.b * root.b * root.d))
        envelope, angle = mode(radius), sympy.acos(centre / radius) * K
    else:
        envelope, angle = mode(centre), spread * T
    return sympy.Mul(growth, envelope, 2 * even * sympy.cos(angle) + 2 * odd * sympy.sin(angle))
