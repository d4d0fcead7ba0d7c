"""Which method is taken, the hard corners of values, and the cross-check."""

import math
from fractions import Fraction

import pytest
import sympy

import exgen
from exgen.engine import solving
from exgen.engine.pictures import picture_of
from exgen.engine.systems import exponentials
from exgen.models.build import build_model
from exgen.models.measures import Measure
from tests.support import cases, expr, same

COURSE = {name: case["model"] for name, case in cases("course-models").items()}


def chain(*moves, working, kind="markov"):
    field = "rate" if kind == "markov" else "probability"
    return {
        "kind": kind,
        "initial": moves[0][0],
        "working": working,
        "transitions": [{"from": a, "to": b, field: r} for a, b, r in moves],
    }


@pytest.mark.parametrize(
    ("name", "measure", "rule"),
    [
        ("tmr-with-repair", "steady-availability", "birth_death"),
        ("cold-standby-with-coverage", "steady-availability", "balance"),
        ("safety-chain", "steady-safety", "absorption"),
        ("hot-standby-as-chain", "reliability", "laplace"),
        ("single-unit-in-discrete-time", "availability", "z_transform"),
        ("bridge", "reliability", "condition"),
        ("two-of-four", "reliability", "voting"),
        ("active-backup-net", "mttf", "extended_graph"),
        ("processors-and-disks", "steady-availability", "subsystem"),
        ("pair-with-a-repair-person-each", "reliability", "joint_chain"),
    ],
)
def test_the_shortest_method_is_taken(name, measure, rule):
    assert rule in [step.rule for step in exgen.solve(COURSE[name], measure).steps]


def test_equivalent_states_are_merged_first():
    (merge,) = [
        step for step in exgen.solve(COURSE["safety-chain"], "steady-safety").steps if step.rule == "merge"
    ]
    assert [group["members"] for group in merge.facts["groups"]] == [["B", "C"]]


def test_a_repaired_pair_is_not_the_block_formula():
    mttf = exgen.solve(COURSE["pair-with-a-repair-person-each"], "mttf").formula
    assert same(mttf, expr("(3*lambda + mu)/(2*lambda**2)"))


def test_the_generator_follows_the_state_table():
    matrix = exgen.solve(COURSE["cold-standby-with-coverage"], "generator").formula
    wanted = "Matrix([[-lambda, c*lambda, (1 - c)*lambda], [mu, -mu - lambda, lambda], [0, mu, -mu]])"
    assert (matrix - expr(wanted)).expand() == sympy.zeros(3)


def test_coinciding_rates_give_the_limit():
    model = chain(("a", "b", "x"), ("b", "c", "y"), working=["a", "b"])
    assert exgen.solve(model, "reliability", {"x": 0.5, "y": 0.5, "t": 4}).value == pytest.approx(
        3 * math.exp(-2), rel=1e-15
    )


def test_a_periodic_chain():
    model = chain(("a", "b", 1), ("b", "c", 1), ("c", "a", 1), working=["a"], kind="discrete-markov")
    assert [exgen.solve(model, "availability", {"k": k}).value for k in range(5)] == [1, 0, 0, 1, 0]
    assert exgen.solve(model, "steady-availability").formula == sympy.Rational(1, 3)


def test_weibull_wear_out():
    model = {
        "kind": "blocks",
        "components": {"a": {"reliability": "exp(-(t/eta)^beta)", "copies": 2}},
        "structure": {"parallel": ["a"]},
    }
    mttf = exgen.solve(model, "mttf", {"eta": 1000, "beta": 2})
    assert mttf.formula is not None
    assert mttf.value == pytest.approx(1000 * math.sqrt(math.pi) / 2 * (2 - 1 / math.sqrt(2)), rel=1e-12)


def test_two_thousand_states_give_a_number():
    rules = [
        {"when": "i < 2000", "set": {"i": "i + 1"}, "rate": "lambda"},
        {"when": "i > 0", "set": {"i": "i - 1"}, "rate": "mu"},
    ]
    model = {"kind": "markov", "variables": {"i": 0}, "rules": rules, "working": "i < 2000"}
    solution = exgen.solve(model, "steady-probability(i >= 1990)", {"lambda": 0.99, "mu": 1})
    ratio = Fraction(99, 100)
    assert solution.formula is None
    assert solution.value == pytest.approx(float((ratio**1990 - ratio**2001) / (1 - ratio**2001)), rel=1e-10)


def test_forty_components_are_not_enumerated():
    pairs = [{"parallel": [f"a{i}", f"b{i}"]} for i in range(20)]
    components = {f"{side}{i}": {"reliability": f"R_{side}{i}"} for side in "ab" for i in range(20)}
    at = {each["reliability"]: 0.9 for each in components.values()}
    solution = exgen.solve(
        {"kind": "blocks", "components": components, "structure": {"series": pairs}}, "reliability", at
    )
    assert solution.value == pytest.approx(0.99**20, rel=1e-14)


def test_a_diagram_and_its_tree_agree():
    tree = picture_of(build_model(COURSE["bridge"]), "fault-tree").model
    assert tree.is_tree
    for model in (tree, picture_of(tree, "blocks").model):
        assert same(
            solving.verified(model, Measure("reliability")).formula, expr("2*R**2 + 2*R**3 - 5*R**4 + 2*R**5")
        )


def test_a_wrong_formula_never_reaches_a_key(monkeypatch):
    integral = exponentials.integral
    monkeypatch.setattr(
        exponentials, "integral", lambda term: integral(term) * (1 + sympy.Rational(1, 10**7))
    )
    with pytest.raises(exgen.ExgenError, match="cross-check of mttf failed"):
        exgen.solve({"kind": "blocks", "components": {"a": {"rate": "sabotaged"}}, "structure": "a"}, "mttf")
