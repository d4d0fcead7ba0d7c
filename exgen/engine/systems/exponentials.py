"""Sums of exponentials: multiplying them out, and integrating them term by term."""

from __future__ import annotations

from typing import NamedTuple

import sympy

from exgen.algebra.rational import Polynomial
from exgen.algebra.sympy_field import SymbolicField, lowest_terms
from exgen.engine.derivation import NoClosedForm
from exgen.errors import InputError, LimitError
from exgen.notation.symbolic import Expr, T, written_size

MAX_TERMS = 1200
_MOST_TERMS_PREFERRED = 8


class Term(NamedTuple):
    """coefficient · t^power · e^exponent"""

    coefficient: Expr
    power: int
    exponent: Expr

    @property
    def expr(self) -> Expr:
        return sympy.Mul(self.coefficient, T**self.power, sympy.exp(self.exponent))


def multiplied_out(expr: Expr, limit: int = MAX_TERMS) -> list[Term]:
    field = SymbolicField([expr], budget=2000 * limit)
    ratio = field.of(expr)
    timed = [i for i, atom in enumerate(field.atoms) if atom.has(T)]
    if any(field.atoms[i] != T and field.atoms[i].func != sympy.exp for i in timed):
        raise NoClosedForm("integral")
    if len(ratio.above) > 4 * limit:
        raise LimitError("the formula is too long.")
    # SymPy writes e^(-λt) as it likes, also as 1/e^(λt), so the denominator may hold one such factor.
    lowest = [min(int(powers[i]) for powers in ratio.below.monoms()) for i in timed]
    if any(
        int(ratio.below.degrees()[i]) > low or (low and field.atoms[i] == T)
        for i, low in zip(timed, lowest, strict=True)
    ):
        raise NoClosedForm("integral")
    below = ratio.below.subs(dict.fromkeys(timed, 1))
    arguments = {i: sympy.expand_mul(field.atoms[i].args[0]) for i in timed if field.atoms[i] != T}
    groups: dict[tuple[int, Expr], Polynomial] = {}
    for powers, coefficient in ratio.above.terms():
        counts = {i: int(powers[i]) - low for i, low in zip(timed, lowest, strict=True)}
        key = (
            sum(count for i, count in counts.items() if i not in arguments),
            sympy.Add(*(counts[i] * argument for i, argument in arguments.items())),
        )
        fixed = field.ring.term(coefficient, tuple(0 if i in counts else p for i, p in enumerate(powers)))
        groups[key] = groups[key] + fixed if key in groups else fixed
    if len(groups) > limit:
        raise LimitError("the formula is too long.")
    return [
        Term(field.expression(field.ratio(above, below), bool(timed)), *key)
        for key, above in groups.items()
        if above
    ]


def tidied(expr: Expr) -> Expr:
    """Multiplied out where a textbook would do so, and else as it is."""
    try:
        terms = multiplied_out(expr, limit=30)
    except (LimitError, NoClosedForm):
        return expr
    flat = sympy.Add(*(term.expr for term in terms))
    simple = len(expr.free_symbols) == 1 or (
        expr.has(T) and all(term.coefficient.is_polynomial() for term in terms)
    )
    if simple and len(sympy.Add.make_args(flat)) <= _MOST_TERMS_PREFERRED:
        return flat
    return min(expr, flat, key=written_size)


def complement(chance: Expr) -> Expr:
    """1 - p, as one fraction where that is shorter: λ/(λ + μ) for 1 - μ/(λ + μ)."""
    if chance.is_Mul and written_size(chance) < 100 and not chance.has(T):
        return min(1 - chance, lowest_terms(1 - chance), key=written_size)
    return 1 - chance


def infinite_mttf() -> InputError:
    return InputError(
        "the MTTF is infinite: the reliability does not fall to 0, or falls too slowly. "
        "Is there a path through the system on which nothing fails with time?"
    )


def integral(term: Term) -> Expr:
    """From 0 to infinity, of a term whose exponent is -a·t^b."""
    if term.exponent == 0:
        raise infinite_mttf()
    time = sympy.Dummy(positive=True)
    positive = {symbol: sympy.Dummy(positive=True) for symbol in term.exponent.free_symbols} | {T: time}
    back = {dummy: symbol for symbol, dummy in positive.items()}
    decay = -sympy.expand_power_base(term.exponent.xreplace(positive))
    rate, growth = sympy.factor_terms(decay).as_independent(time, as_Add=False)
    base, shape = sympy.powsimp(growth).as_base_exp()
    if base != time or shape.has(time):
        raise NoClosedForm("integral")
    if rate.is_negative:
        raise infinite_mttf()
    order = (term.power + 1) / shape
    area = sympy.gamma(1 + order) / (term.power + 1) * sympy.powdenest(sympy.expand_power_base(rate**-order))
    return term.coefficient * area.xreplace(back)
