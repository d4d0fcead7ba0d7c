"""Seeded: every rewriting is right in every spelling, and no slip is."""

import random

import pytest
import sympy

import exgen
from exgen.notation import printers
from exgen.notation.textbook import to_tree
from tests.grading.hostile import HOSTILE
from tests.support import expr, same

FACTORS = [
    expr(text)
    for text in (
        *("lambda", "mu", "lambda_1", "c", "t", "R_A", "lambda + mu", "1 - c", "2*lambda_1 + lambda"),
        *("exp(-lambda*t)", "exp(-(lambda_1 + mu)*t)", "1 - exp(-2*mu*t)", "(1 - c)**k"),
    )
]
SYMBOLS = ["lambda", "mu", "lambda_1", "c", "R_A", "k"]


def _formula(source):
    def term():
        above = sympy.Mul(
            *(source.choice(FACTORS) ** source.choice((1, 1, 2)) for _ in range(source.randint(1, 3)))
        )
        return (
            sympy.Rational(source.choice((1, -1, 2, -3, 5)), source.choice((1, 1, 2, 3)))
            * above
            / source.choice((1, *FACTORS[:9]))
        )

    return term() + term() + source.choice((0, 1, term()))


def _spellings(formula):
    node = to_tree(formula)
    return (
        printers.plain(node),
        printers.unicode(node),
        printers.latex(node),
        str(formula),
        sympy.latex(formula),
    )


def _slips(formula, source):
    terms = sympy.Add.make_args(formula)
    term, symbol = source.choice(terms), source.choice(sorted(formula.free_symbols, key=str))
    yield from (formula - 2 * term, formula - term, formula + term, formula + sympy.Rational(1, 10**40))
    yield from (formula - term + term * symbol, formula.subs(symbol, 2 * symbol))


@pytest.mark.parametrize("seed", range(30))
def test_rewritings_are_right_and_slips_are_not(seed):
    source = random.Random(seed)
    formula = _formula(source)
    reference = str(formula)
    for rewritten in (formula, sympy.expand(formula), sympy.factor(formula), sympy.together(formula)):
        for answer in _spellings(rewritten):
            verdict = exgen.check(reference, answer, symbols=SYMBOLS)
            assert verdict.status == "correct", (answer, verdict)
            assert same(expr(verdict.read_as), formula)
            assert exgen.check(reference, verdict.read_as, symbols=SYMBOLS).status == "correct"
    for slip in _slips(formula, source):
        for answer in _spellings(slip) if not same(slip * 10**30, formula * 10**30) else ():
            assert exgen.check(reference, answer, symbols=SYMBOLS).status == "incorrect", answer


@pytest.mark.parametrize("kind", ["formula", "duration", "matrix", "cut-sets"])
@pytest.mark.parametrize("place", range(len(HOSTILE)))
def test_hostile_answers_get_a_verdict(place, kind):
    reference = {
        "formula": "3/(2*lambda)",
        "duration": "15000",
        "matrix": "[[1, 0], [0, 1]]",
        "cut-sets": "{a}, {b}",
    }[kind]
    verdict = exgen.check(reference, HOSTILE[place], kind=kind, symbols=["lambda"])
    assert verdict.status in ("incorrect", "unreadable", "review")
    assert not verdict.is_fault


def test_token_soup_never_breaks_the_grader():
    source = random.Random(0)
    tokens = [
        *"λμtec210.,()[]{}|^*/+-!=_ ²√%;&",
        "exp",
        "ln",
        "\\frac",
        "\\sum_{i=1}^{3}",
        " where ",
        "\\left(",
        " h",
        "e^-",
    ]
    for _ in range(1500):
        answer = "".join(source.choices(tokens, k=source.randint(1, 12)))
        for reference, kind in (
            ("c*exp(-lambda*t)/mu", "formula"),
            ("0.25", "probability"),
            ("[[1]]", "matrix"),
            ("{c, e}", "cut-sets"),
        ):
            assert not exgen.check(reference, answer, kind=kind).is_fault, answer


def test_a_fault_of_ours_goes_to_review(monkeypatch):
    monkeypatch.setattr("exgen.grading.judge.judge_formula", lambda *_, **__: 1 / 0)
    verdict = exgen.check("x", "x")
    assert (verdict.status, verdict.is_fault) == ("review", True)
