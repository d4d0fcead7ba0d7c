"""Diagnosis, credit and follow-through. The wrong answers are worked out by hand from each mistake."""

import math

import pytest
import yaml

from exgen.bank.drawing import draw
from exgen.bank.problem import load_problem
from exgen.bank.resolving import resolve
from exgen.bank.schema import GradingSpec
from exgen.grading.marking import Response, mark_problem
from tests.support import cases, write

COURSE = {
    name: case["model"]
    for file in ("course-models", "published-models")
    for name, case in cases(file).items()
}
VALUES = {
    "lambda": 1e-4,
    "mu": 0.01,
    "c": 0.9,
    "t": 8760,
    "R": 0.9,
    "lambda_c": 1e-5,
    "lambda_i": 2e-5,
    "lambda_d": 1e-4,
}
PAIR, R = "hot-standby-as-blocks", "reliability"


@pytest.fixture
def mark(tmp_path):
    def run(model, parts, answers, **rules):
        problem = {
            "title": "T",
            "statement": "S",
            "symbols": {name: {"value": value} for name, value in VALUES.items()},
            "model": COURSE[model] if isinstance(model, str) else model,
            "parts": [
                {"ask": "?", "points": 4} | ({"measure": part} if isinstance(part, str) else part)
                for part in parts
            ],
        }
        loaded = load_problem(write(tmp_path / "p.yaml", yaml.safe_dump(problem, sort_keys=False)))
        responses = [each if isinstance(each, Response) else Response(each) for each in answers]
        return mark_problem(1, resolve(loaded, draw(loaded, ())), responses, GradingSpec(**rules))

    return run


def number(measure):
    return {"measure": measure, "answer": "number"}


@pytest.mark.parametrize(
    ("model", "part", "answer", "points", "words"),
    [
        (PAIR, R, "e^(-2λt)", 1, "in series"),
        (PAIR, R, "(1+λt)e^(-λt)", 1, "cold spares"),
        (PAIR, R, "(1-e^(-λt))^2", 1, "1 minus"),
        (PAIR, "mttf", "2/λ", 1, "cold spares"),
        ("two-of-four", R, "4e^(-3λt) - 3e^(-4λt)", 1, "if 3 of"),
        ("mirrored-disks", R, "e^(-λc t)(2e^(-λd t) - e^(-2λd t))", 1, "interface could not fail"),
        ("bridge", R, "2R^2 - R^4", 1, "X left out"),
        ("hot-standby-as-chain", R, "(1+λt)e^(-λt)", 1, "factor n"),
        ("standby-pool", "mttf", "13/(12λ)", 1, "hot spares"),
        ("cold-standby-with-coverage", "steady-availability", "(μ²+λμ)/(μ²+λμ+λ²)", 1, "perfect coverage"),
        ("tmr-with-repair", "mttf", "5/(6λ)", 1, "without repair"),
        ("tmr-with-repair", "steady-availability", "(μ³+3λμ²)/(λ+μ)³", 1, "repair person for every"),
        (
            "tmr-with-repair",
            "steady-availability",
            "1 - 6λ³/(μ³+3λμ²+6λ²μ+6λ³)",
            1,
            "state 1 counted as working",
        ),
        (
            "pair-with-a-repair-person-each",
            "steady-availability",
            "(μ²+2λμ)/(μ²+2λμ+2λ²)",
            1,
            "one repair person",
        ),
        ("single-repairable-unit", R, "μ/(λ+μ) + λ/(λ+μ)*e^(-(λ+μ)t)", 1, "availability"),
        ("single-repairable-unit", "availability", "μ/(λ+μ)", 1, "steady-state"),
        ("bridge", "cut-sets", "{A,C},{B,D}", 0, "Missing"),
        ("mirrored-disks", "cut-sets", "computer + interface + disk1 + disk2", 1, "in series"),
        ("hot-standby-as-chain", "generator", "[[-λ,λ,0],[0,-λ,λ],[0,0,0]]", 1, "factor n"),
        ("hot-standby-as-chain", "generator", "[[-2λ,0,0],[2λ,-λ,0],[0,λ,0]]", 2, "transposed"),
        ("hot-standby-as-chain", "generator", "[[2λ,2λ,0],[0,-λ,λ],[0,0,0]]", 2, "(1, 1)"),
        (PAIR, R, "2e^(-λt) + e^(-2λt)", 2, "One sign"),
        (PAIR, R, "1-(1+e^(-λt))^2", 2, "One sign"),
        (PAIR, R, "2e^(λt) - e^(2λt)", 2, "exponents"),
        ("tmr-with-repair", "mttf", "(5μ+λ)/(6μ²)", 2, "changed places"),
        ("tmr-with-repair", "mttf", "5λ+μ/(6λ²)", 2, "brackets"),
        ("cold-standby-ideal-coverage", "steady-availability", "μ²+λμ/μ²+λμ+λ²", 2, "brackets"),
        (PAIR, R, "2e^(-0.0001t) - e^(-0.0002t)", 2, "values are put in"),
        (PAIR, "mttf", "15000", 2, "values are put in"),
        ("two-of-four", "mttf", "1.08/λ", 2, "rounded"),
        (PAIR, number("mttf"), "1.71", 2, "Years"),
        (PAIR, number(R), "65.95", 2, "%"),
        (PAIR, number(R), f"{math.exp(-1.752):.4f}", 1, "in series"),
        (PAIR, number("mttf"), "15000 h ≈ 2 years", 2, "rounded too far"),
        (PAIR, number(R), "0.6595 ≈ 70%", 2, "rounded too far"),
        (PAIR, number(R), "0.6595 = 0.5", 0, "away from the key"),
        (PAIR, number(R), "0.7", 0, "away from the key"),
        (PAIR, "mttf", "7λ", 0, "units"),
        (PAIR, R, "3e^(-λt) - e^(-5λt)", 0, "start at 1"),
        (PAIR, R, "1 + λt", 0, "between 0 and 1"),
        (PAIR, "mttf", "7/(5λ)", 0, "where the key gives"),
        (PAIR, R, "0", 0, "start at 1"),
    ],
)
def test_a_mistake_is_named_and_earns_its_share(mark, model, part, answer, points, words):
    (result,) = mark(model, [part], [answer])
    assert (result.status, result.points) == ("incorrect", points), result
    assert words in result.feedback


MINUTES = {"ask": "How many minutes a year is it down?", "formula": "261.7", "unit": "number"}
RATE = {"formula": "3.873e-5", "unit": "rate"}
UNNAMED = {"formula": "2.966", "unit": "number"}


@pytest.mark.parametrize(
    ("part", "answer", "status"),
    [
        *(
            (MINUTES, each, "correct")
            for each in ("261.7", "262 min/year", "4.36 h", "4 h 22 min", "261.7 min (4.36 h)")
        ),
        (MINUTES, "261.7 h", "review"),
        (MINUTES, "4.36", "incorrect"),
        (MINUTES, "9 h", "incorrect"),
        *(
            (RATE, each, "correct")
            for each in ("3.873e-5", "3.873e-5 /h", "0.339 per year", "3.873e-5 1/h (0.34 per year)")
        ),
        (RATE, "3.873e-5 per year", "review"),
        (RATE, "0.5 per year", "incorrect"),
        (UNNAMED, "2.966 years", "correct"),
        (UNNAMED, "25978 h", "review"),
    ],
)
def test_the_unit_of_a_plain_number(mark, part, answer, status):
    assert mark(PAIR, [part | {"answer": "number"}], [answer])[0].status == status


def test_the_exam_sets_the_shares(mark):
    assert mark(PAIR, [R], ["e^(-2λt)"], credit={"model": 0.75})[0].points == 3
    (result,) = mark(PAIR, [R], ["e^(-2λt)"], partial_credit=False)
    assert result.points == 0
    assert "in series" in result.feedback


def test_an_authors_known_mistake(mark):
    part = {
        "measure": "mttf",
        "mistakes": [{"formula": "7/(5*lambda)", "feedback": "Last year's answer.", "credit": 0.1}],
    }
    (result,) = mark(PAIR, [part], ["1.4/λ"])
    assert (result.points, result.feedback) == (0.4, "Last year's answer.")


PARTS = [R, "mttf", number(R)]
SIGN_SLIP = ["2e^(-λt) + e^(-2λt)", "5/(2λ)", f"{2 * math.exp(-0.876) + math.exp(-1.752):.4f}"]
UNKNOWN = ["5e^(-λt) - 4e^(-3λt)", "11/(3λ)", ""]


def test_follow_through_after_a_named_mistake(mark):
    assert [(m.status, m.points) for m in mark(PAIR, PARTS, SIGN_SLIP)] == [
        ("incorrect", 2),
        ("incorrect", 4),
        ("incorrect", 4),
    ]
    assert [m.points for m in mark(PAIR, PARTS, SIGN_SLIP, follow_through=False)] == [2, 0, 0]


def test_follow_through_after_an_unknown_mistake_is_the_teachers_to_give(mark):
    assert mark(PAIR, PARTS, UNKNOWN)[1].status == "review"
    assert mark(PAIR, PARTS, [Response(UNKNOWN[0], teacher_points=1), *UNKNOWN[1:]])[1].points == 4
    assert mark(PAIR, PARTS, [Response(UNKNOWN[0], teacher_points=0), *UNKNOWN[1:]])[1].points == 0


def test_an_answer_that_makes_the_rest_easy_carries_nothing(mark):
    assert [m.points for m in mark(PAIR, PARTS, ["e^(-2λt)", "1/(2λ)", ""])] == [1, 1, 0]
    assert [m.points for m in mark(PAIR, PARTS, ["1", "", "1"])] == [0, 0, 0]


def test_a_misread_model_that_makes_the_rest_easy_carries_nothing(mark):
    series = ["pump1 + pump2", "e^(-2λt)", "1/(2λ)", f"{math.exp(-1.752):.4f}"]
    pair = {
        "kind": "blocks",
        "components": {"pump": {"rate": "lambda", "copies": 2}},
        "structure": {"parallel": ["pump"]},
    }
    assert [m.points for m in mark(pair, ["cut-sets", *PARTS], series)] == [1, 1, 1, 1]


def test_a_misread_matrix_carries_into_the_reliability(mark):
    answers = ["[[-λ,λ,0],[0,-λ,λ],[0,0,0]]", "(1+λt)e^(-λt)", "2/λ"]
    assert [m.points for m in mark("hot-standby-as-chain", ["generator", R, "mttf"], answers)] == [1, 4, 4]


def test_a_misreading_that_never_works_is_passed_over(mark):
    tree = {
        "kind": "fault-tree",
        "events": {"a": {"rate": "lambda"}, "b": {"probability": "c"}},
        "top": {"or": ["a", "b"]},
    }
    assert [(m.status, m.points) for m in mark(tree, ["mttf"], ["7/(5λ)"])] == [("incorrect", 0)]


def test_follow_through_into_the_authors_arithmetic(mark):
    parts = [
        "steady-availability",
        {"formula": "8760*(1 - steady_availability)", "answer": "number", "unit": "duration"},
    ]
    down = 8760 * 1e-8 / (1e-4 + 1e-6 + 1e-8)
    assert mark("cold-standby-with-coverage", parts, ["(μ²+λμ)/(μ²+λμ+λ²)", f"{down:.4f}"])[1].points == 4
