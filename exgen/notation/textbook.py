"""SymPy expressions as trees, with terms and factors in the order in which a textbook writes them."""

from __future__ import annotations

from fractions import Fraction
from functools import lru_cache
from typing import Any

import sympy

from exgen.errors import InputError
from exgen.notation import tree
from exgen.notation.numerals import decimal_text
from exgen.notation.symbolic import FUNCTIONS, LAPLACE, SEPARATOR, Expr, K, T, Z, is_quantity, rational
from exgen.notation.symbols import TIME, Unit, unit_of
from exgen.notation.tree import Name, Node, Number, Quantity, apply

_FUNCTION_NAMES = {function: name for name, function in FUNCTIONS.items()}


@lru_cache(maxsize=65_536)
def to_tree(expr: Expr) -> Node:
    if expr.is_Symbol:
        return Quantity(*expr.name.split(SEPARATOR)) if is_quantity(expr) else Name(expr.name)
    if expr.is_Add:
        return tree.total(map(to_tree, ordered_terms(expr)))
    if isinstance(expr, sympy.UnevaluatedExpr):
        return tree.total(map(to_tree, expr.args[0].args))
    if expr.is_Rational or expr.is_Mul or (expr.is_Pow and expr.exp.is_Rational and expr.exp < 0):
        return _fraction(expr)
    if expr.is_Pow:
        base = to_tree(expr.base)
        return apply("sqrt", base) if expr.exp == sympy.S.Half else apply("^", base, to_tree(expr.exp))
    if expr.is_Float:
        return to_tree(rational(Fraction(str(expr))))
    if expr in (sympy.pi, sympy.E):
        return tree.PI if expr == sympy.pi else tree.EULER
    if expr.func == sympy.exp:
        return apply("exp", to_tree(tidy_exponent(expr.args[0])))
    node = tree.call(_FUNCTION_NAMES.get(expr.func, ""), tuple(map(to_tree, expr.args)))
    if node is None:
        raise InputError(f"{expr} cannot be written as a formula.")
    return node


def tidy_exponent(exponent: Expr) -> Expr:
    """`-2(λ + μ)t` in place of `-2λt - 2μt`."""
    rate = sympy.expand_mul(exponent / T)
    if rate.has(T) or not rate.is_Add or any(not p.exp.is_Integer for p in rate.atoms(sympy.Pow)):
        return exponent
    typical = rate.xreplace(dict.fromkeys(rate.free_symbols, sympy.Rational(1, 11)))
    sign = -1 if typical.is_negative else 1
    return sympy.Mul(sign, T, *sympy.Mul.make_args(sympy.factor_terms(sign * rate)))


def _fraction(expr: Expr) -> Node:
    coefficient, rest = expr.as_coeff_Mul(rational=True)
    above, below, outside = [], [], []
    for factor in sorted(sympy.Mul.make_args(rest), key=_factor_order):
        base, exponent = factor.as_base_exp()
        if factor.is_Pow and exponent.is_Rational and exponent < 0:
            below.append(to_tree(base**-exponent))
        elif (
            _stands_apart(factor)
            or (factor.is_Add and _holds_fraction(factor) and _holds_fraction(rest))
            or (_is_unknown(factor) and not any(map(_is_unknown, sympy.fraction(rest)[1].free_symbols)))
        ):
            outside.append(to_tree(factor))
        elif factor != 1:
            above.append(to_tree(factor))
    size, divisor = Fraction(abs(coefficient.p), coefficient.q), coefficient.q
    if (
        10**150 % divisor == 0
        and not below
        and (divisor > 2 if rest == 1 else divisor > 5 and divisor % 5 == 0)
    ):
        # An author's 0.002 should not come back as 1/500.
        above, divisor = [Number(size, decimal_text(size, 200)), *above], 1
    elif size.numerator != 1:
        above.insert(0, tree.number(size.numerator))
    if divisor != 1:
        below.insert(0, tree.number(divisor))
    head = [apply("/", tree.product(above), tree.product(below))] if below else above
    node = tree.product([*head, *outside])
    return apply("neg", node) if coefficient < 0 else node


def _holds_fraction(expr: Expr) -> bool:
    factors = (each for term in sympy.Add.make_args(expr) for each in sympy.Mul.make_args(term))
    return any(each.is_Pow and each.exp.is_negative for each in factors)


def _is_unknown(factor: Expr) -> bool:
    return is_quantity(factor) and factor not in (LAPLACE, Z)


def _stands_apart(factor: Expr) -> bool:
    """Whether a factor is written beside a fraction, as in λ/(λ+μ) · e^(…), and not on top of it."""
    if factor.is_Pow and factor.exp.has(K):
        return True
    return bool(factor.has(sympy.exp, sympy.sin, sympy.cos, sympy.gamma))


def _factor_order(factor: Expr) -> tuple[int, str]:
    base = factor.base if factor.is_Pow else factor
    if factor.func == sympy.exp or (factor.is_Pow and factor.exp.has(K)):
        rank = 8
    elif base.is_Symbol:
        ranks = {Unit.PROBABILITY: 1, Unit.RATE: 3, Unit.TIME: 6}
        rank = 4 if base in (LAPLACE, Z) else 7 if is_quantity(base) else ranks.get(unit_of(base.name), 2)
    elif base.is_Add:
        rank = 7 if base.has(T, K) or any(map(is_quantity, base.free_symbols)) else 5
    else:
        rank = 0 if base.is_number else 9
    return rank, base.name if base.is_Symbol else str(_signature(base))


def _signature(expr: Expr) -> tuple[int, list[str]]:
    return len(expr.args), sorted(symbol.name for symbol in expr.free_symbols)


def ordered_terms(expr: Expr) -> list[Expr]:
    if not expr.is_Add:
        return [expr]
    has_repair = sum(any(s.name.startswith("mu") for s in term.free_symbols) for term in expr.args)
    linear = all(term.as_coeff_Mul()[1].is_Atom for term in expr.args)
    terms = sorted(expr.args, key=lambda term: _term_order(term, bool(has_repair) and not linear))
    # A sum opens with a positive term where it has one.
    first = next((term for term in terms if term.as_coeff_Mul()[0] > 0), terms[0])
    return [first, *(term for term in terms if term is not first)]


def _term_order(term: Expr, by_repair: bool) -> tuple[Any, ...]:
    """Slow exponentials before fast ones, rising powers of time, falling powers of a repair rate."""
    decay, powers = 0.0, {}
    for factor in sympy.Mul.make_args(term):
        base, exponent = factor.as_base_exp()
        if factor.func == sympy.exp:
            decay += 1e-9 + _magnitude(exponent)
        elif base.is_Symbol and exponent.is_Rational:
            powers[base.name] = float(exponent)
        elif not factor.is_number:
            decay += 1e-12 * _magnitude(base)
    transform = sum(p for name, p in powers.items() if name in (LAPLACE.name, Z.name))
    unknowns = sorted((len(name), name) for name in powers if SEPARATOR in name)
    repair = sum(p for name, p in powers.items() if name.startswith("mu")) if by_repair else 0
    degree = sum(powers.values())
    alphabetical = sorted((name, -p) for name, p in powers.items())
    return -transform, decay, powers.get(TIME, 0), unknowns, -repair, degree, alphabetical


def _magnitude(expr: Expr) -> float:
    """A rough size with every symbol at 1, to sort by."""
    if expr.is_Rational:
        return float(min(abs(Fraction(expr.p, expr.q)), Fraction(10**9)))
    sizes = [_magnitude(arg) for arg in expr.args]
    if expr.is_Mul:
        result = 1.0
        for size in sizes:
            result = min(result * size, 1e100)
        return result
    return sum(sizes) or 1.0
