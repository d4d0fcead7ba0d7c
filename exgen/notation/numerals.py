"""Exact values written as decimals."""

from __future__ import annotations

from decimal import Context, Decimal
from fractions import Fraction

# Nearer to 1 than this, a probability is written as a difference, since nobody can count the nines.
_MOST_NINES = 12


def rounded(value: Fraction, digits: int) -> Decimal:
    return Context(prec=digits, Emin=-(10**9), Emax=10**9).divide(value.numerator, value.denominator)


def decimal_text(value: Fraction, digits: int = 30) -> str:
    """`8760`, `0.25`, `2.5e-5`: the shortest everyday spelling, to at most so many digits."""
    near = rounded(value, digits)
    near = near.normalize(Context(prec=digits))
    return f"{near:f}" if -4 < near.adjusted() < 7 else f"{near:e}".replace("e+", "e")


def probability_text(value: Fraction, digits: int) -> str:
    """A probability with so many significant digits of the smaller of p and 1 - p."""
    if not Fraction(1, 2) < value < 1:
        return decimal_text(value, digits)
    complement = rounded(1 - value, digits)
    if -complement.adjusted() > _MOST_NINES:
        return f"1 - {decimal_text(1 - value, digits)}"
    return decimal_text(1 - Fraction(complement), digits + _MOST_NINES + 1)
