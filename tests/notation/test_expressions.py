from fractions import Fraction

import pytest

from exgen.errors import InputError, LimitError
from exgen.notation import printers
from exgen.notation.dimensions import dimension
from exgen.notation.exact import exact_value
from exgen.notation.expressions import parse
from exgen.notation.numerals import decimal_text, probability_text
from exgen.notation.symbolic import to_sympy
from exgen.notation.symbols import unit_of, units_of
from exgen.notation.textbook import to_tree
from tests.support import expr


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0.1 + 0.2", Fraction(3, 10)),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2**-1", Fraction(1, 2)),
        ("12/2/3", 2),
        ("-3*-2 - -1", 7),
        ("1e-4*n", Fraction(3, 10_000)),
        ("min(n, 2, 5) + 3!", 8),
        ("1 < n <= 3 and not n == 2", 1),
        ("n != 3 or false", 0),
    ],
)
def test_arithmetic_is_exact(text, value):
    assert exact_value(parse(text), {"n": 3}) == value


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("2 lambda", r"Write a \*"),
        ("2*(lambda", "brackets do not match"),
        ("lambda +", "ends too early"),
        ("0,5*mu", "decimal point"),
        ("epx(x)", 'Did you mean "exp"'),
        ("__import__('os').system('ls')", "cannot read"),
        ("open('x')", "not a known function"),
    ],
)
def test_a_fault_comes_with_its_mend(text, advice):
    with pytest.raises(InputError, match=advice):
        parse(text)


@pytest.mark.parametrize(
    "text", ["9^9^9", "1e999999999", "factorial(10^9)", "exp(10^9*log(9))", "-" * 500 + "x"]
)
def test_huge_work_is_refused_before_it_starts(text):
    with pytest.raises(LimitError):
        to_sympy(parse(text))


@pytest.mark.parametrize(
    ("formula", "latex"),
    [
        ("-exp(-2*lambda*t) + 2*exp(-lambda*t)", r"2e^{-\lambda t} - e^{-2\lambda t}"),
        ("3/(2*lambda)", r"\frac{3}{2\lambda}"),
        ("exp(-lambda_sw*t - mu*t)", r"e^{-(\lambda_{\mathrm{sw}} + \mu) t}"),
        ("1/(lambda**2 + mu*lambda + mu**2)", r"\frac{1}{\mu^{2} + \lambda \mu + \lambda^{2}}"),
        ("exp(-0.002*t)", "e^{-0.002t}"),
    ],
)
def test_formulas_read_as_in_a_textbook(formula, latex):
    assert printers.latex(to_tree(expr(formula))) == latex


def test_units_follow_from_names():
    names = ("lambda_s", "mu2", "t", "c", "p_a", "R1", "k", "beta")
    assert " ".join(map(unit_of, names)) == "rate rate time probability probability probability count real"


@pytest.mark.parametrize(
    ("text", "hours"),
    [
        ("3/(2*lambda)", 1),
        ("exp(-lambda*t)", 0),
        ("exp(-t)", None),
        ("t + lambda", None),
        ("lambda^beta*t^beta", 0),
    ],
)
def test_dimensions(text, hours):
    assert dimension(parse(text), units_of(["lambda", "t", "beta"])) == hours


def test_the_digits_after_the_nines_are_kept():
    assert probability_text(1 - Fraction(263645, 10**11), 3) == "0.99999736"
    assert probability_text(1 - Fraction(25, 10**21), 4) == "1 - 2.5e-20"
    assert decimal_text(Fraction(8760)) == "8760"
