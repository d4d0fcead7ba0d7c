"""What a solution says, and the numbers that it puts in."""

from fractions import Fraction

import pytest
import sympy

import exgen
from exgen.bank.exam import load_exam
from exgen.notation import printers, tree
from exgen.notation.expressions import parse
from exgen.sheets import numbers
from exgen.sheets.solution_sheet import solution_sheet
from exgen.sheets.writers import text
from tests.support import ROOT, cases, expr

MODELS = {name: case["model"] for name, case in cases("course-models").items()}
VALUES = {"lambda": Fraction("3.7e-4"), "mu": Fraction("0.029"), "c": Fraction("0.98"), "t": Fraction(4380)}


@pytest.mark.parametrize("form", [numbers.put_in, numbers.operands_worked_out])
@pytest.mark.parametrize(
    "formula",
    [
        "exp(-3*lambda*t) + 3*lambda*t*exp(-3*lambda*t) + 9*lambda^2*t^2/2*exp(-3*lambda*t)",
        "2*mu*(mu^2 + 3*lambda*mu)/(2*mu^3 + 6*lambda*mu^2 - c*lambda^3)",
        "1 - (1 - c)*(1 - c^2)",
        "-(lambda - mu)^2*t",
        "3/(2*lambda)",
    ],
)
def test_numbers_that_are_put_in_keep_the_value(form, formula):
    written = form(parse(formula), VALUES)
    wanted = expr(formula).subs({sympy.Symbol(name): value for name, value in VALUES.items()})
    assert not tree.names(written)
    assert float(expr(printers.plain(written))) == pytest.approx(float(wanted), rel=1e-8)


def test_an_authors_arithmetic_is_done_on_the_measures_number():
    exam = load_exam(ROOT / "tests" / "samples" / "format-1" / "source" / "exam.yaml")
    solution = text.write(solution_sheet(exam.settings, exam.variants("1")).blocks)
    assert solution.count("birth-death") == 1
    assert "A(∞) = 0.9\n" in solution
    assert "8760(1 - 0.9) = 876 h" in solution


def test_one_equation_is_solved_without_a_transform():
    solution = exgen.solve(MODELS["single-repairable-unit"], "reliability")
    assert solution.formula == expr("exp(-lambda*t)")
    assert "Laplace" not in str(solution)


def test_gates_keep_their_own_names_whatever_was_solved_before():
    for name in ("cooling", "braking"):
        model = {
            "kind": "fault-tree",
            "events": {event: {"probability": "q"} for event in "abc"},
            "gates": {name: {"and": ["a", "b"]}},
            "top": {"or": [name, "c"]},
        }
        assert name in str(exgen.solve(model, "unreliability"))
