from fractions import Fraction

import pytest

from exgen.algebra.balls import value_at
from exgen.algebra.equality import Comparer, Ground
from exgen.notation.expressions import parse


@pytest.mark.parametrize(
    ("a", "b", "ground"),
    [
        ("1/(1 + exp(-lambda*t))", "exp(lambda*t)/(exp(lambda*t) + 1)", Ground.IDENTITY),
        ("(1 - q)^(k + 1)*4^k", "(1 - q)*(2 - 2*q)^k*2^k", Ground.IDENTITY),
        ("(q - 1)^(2*k)", "((1 - q)^2)^k", Ground.IDENTITY),
        ("cosh(x)^2 - sinh(x)^2", "1", Ground.IDENTITY),
        ("x", "x + 10^-300", Ground.TERMS),
        ("x", "x + exp(-10^6*lambda*t)", Ground.TERMS),
        ("q^k", "q^k + (q/10^9)^(k + 9)", Ground.TERMS),
        ("sin(2*x)", "2*sin(x)*cos(x)", Ground.SAMPLES),
        ("sin(2*x)", "2*sin(x)*cos(x) + 10^-300", Ground.POINT),
        ("abs(x - 1000)", "1000 - x", Ground.POINT),
        ("sqrt(x^2)", "x", Ground.POINT),
        ("sqrt(lambda^2)", "lambda", Ground.SAMPLES),
        ("1", "(x - x)/(x - x)", Ground.NOWHERE),
    ],
)
def test_the_ground_of_a_comparison(a, b, ground):
    assert Comparer({}).compare(parse(a), parse(b)).ground == ground


def test_cancellation_costs_no_digits():
    # 1 - e^-x = x - x²/2 + …
    x = Fraction(1, 10**60)
    assert abs(value_at(parse("1 - exp(-x)"), {"x": x}) / x - 1) < Fraction(1, 10**30)
    assert value_at(parse("1/(x - 1)"), {"x": Fraction(1)}) is None
