"""Every printed equation is true, and not only the last."""

from itertools import pairwise

import mpmath
import pytest
import sympy
import yaml

import exgen
from exgen.notation.symbolic import LAPLACE, K, T, Z, is_quantity, quantity
from exgen.notation.textbook import to_tree
from tests.support import cases

MODELS = {
    name: case["model"]
    for file in ("course-models", "published-models")
    for name, case in cases(file).items()
}
MODELS |= yaml.safe_load("""
ring: {kind: markov, initial: a, working: [a, b], transitions:
  [{from: a, to: b, rate: x}, {from: b, to: c, rate: x}, {from: c, to: a, rate: x}]}
two-ends: {kind: discrete-markov, initial: a, working: [a, b], transitions:
  [{from: a, to: b, probability: p}, {from: a, to: d, probability: 1 - p}, {from: b, to: c, probability: q},
   {from: c, to: b, probability: 0.5}]}
mixed-vote: {kind: blocks, components: {a: {rate: x}, b: {rate: y}, c: {rate: 2*x}},
  structure: {at_least: 2, of: [a, b, c]}}
""")
# Subsystems reuse the names of states, so each is checked as a model of its own.
FLAT = [name for name, model in MODELS.items() if "'model'" not in str(model)]
MEASURES = (
    "reliability",
    "unreliability",
    "mttf",
    "availability",
    "steady-availability",
    "steady-safety",
    "safety",
    "mttr",
    "mtbf",
    "maintainability",
)
NUMBERS = {LAPLACE: sympy.Rational(7, 3), Z: sympy.Rational(7, 3), T: sympy.Rational(4, 5), K: 3}


def _point(equations):
    symbols = {
        s for sides in equations for side in sides for s in side.free_symbols if not is_quantity(s)
    } - {T, K}
    return {s: sympy.Rational(i + 2, 23) for i, s in enumerate(sorted(symbols, key=str))}


def _over_time(steps, point):
    """Each P(t), its derivative and its transform, from the printed matrix by SymPy's own linear algebra."""
    known = {}
    for step, following in pairwise(steps):
        if step.rule == "matrix":
            matrix, names = step.equations[0].sides[1].subs(point), step.facts["states"]
            starts = {
                to_tree(each.sides[0]).subscript: each.sides[1].subs(point)
                for each in following.facts["start"]
            }
            start = sympy.Matrix([[starts.get(name, 0) for name in names]])
            if step.facts["discrete"]:
                rows = {("P", "k"): start * matrix**3, ("P", "k+1"): start * matrix**4}
            else:
                now = start * sympy.Matrix(
                    mpmath.expm(mpmath.matrix((matrix * NUMBERS[T]).evalf(20).tolist())).tolist()
                )
                rows = {("P", "t"): now, ("P'", "t"): now * matrix}
            transform = start * (NUMBERS[Z] * sympy.eye(len(names)) - matrix).inv()
            rows["P*", "z" if step.facts["discrete"] else "s"] = transform
            known |= {
                quantity(letter, name, of): row[i]
                for (letter, of), row in rows.items()
                for i, name in enumerate(names)
            }
    return known


@pytest.mark.parametrize("name", FLAT)
def test_the_equations_of_a_solution_hold_together(name):
    checked = 0
    for measure in MEASURES:
        try:
            solution = exgen.solve(MODELS[name], measure)
        except exgen.ExgenError:
            continue
        if solution.formula is None:
            continue
        equations = [
            [side.doit() for side in each.sides]
            for step in solution.steps
            if step.rule != "matrix"
            for each in step.equations
        ]
        point = _point([*equations, *(s.equations[0].sides for s in solution.steps if s.rule == "matrix")])
        known = point | NUMBERS | _over_time(solution.steps, point)
        differences = [(side - sides[0]).subs(known) for sides in equations for side in sides[1:]]
        # What is left is a system in the named unknowns. It has a solution only if every line is true.
        while pending := [d for d in differences if d.free_symbols]:
            linear = [d for d in pending if d.is_polynomial() and sympy.Poly(d, *d.free_symbols).is_linear]
            single = [d for d in linear if len(d.free_symbols) == 1][:1]
            unknowns = list(set().union(*(d.free_symbols for d in single or linear)))
            (values,) = sympy.solve(single or linear, unknowns, dict=True)
            differences = [sympy.expand(d.subs(values)) for d in differences]
        assert all(abs(sympy.N(d, 20)) < 1e-9 for d in differences), measure
        checked += len(differences)
    assert checked
