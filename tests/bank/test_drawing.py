import hashlib
from decimal import Decimal
from fractions import Fraction

from exgen.bank.drawing import draw
from exgen.bank.problem import load_problem
from exgen.bank.resolving import resolve
from tests.support import EXAMPLES, write

CLUSTER = load_problem(EXAMPLES / "server-cluster.yaml")


def _problem(tmp_path, fields):
    return load_problem(
        write(tmp_path / "p.yaml", f"title: T\nstatement: S\nparts: [{{ask: Q, formula: 1}}]\n{fields}")
    )


def _draws(problem, count=200):
    return [draw(problem, ("seed", str(student), "p")) for student in range(count)]


def test_a_draw_is_a_hash_of_its_names(tmp_path):
    problem = _problem(tmp_path, "parameters: {n: {between: [0, 255]}}")
    assert draw(problem, ("s", "00417", "p")).parameters == {
        "n": hashlib.sha256(b'["s", "00417", "p", "n", 0]').digest()[0]
    }


def test_every_allowed_structure_is_drawn_and_no_other():
    drawn = {(each.parameters["n"], each.parameters["m"]) for each in _draws(CLUSTER)}
    assert drawn == {(n, m) for n in (3, 4, 5) for m in range(1, n)}


def test_values_are_round_and_rates_are_drawn_on_a_log_scale(tmp_path):
    problem = _problem(
        tmp_path,
        "symbols: {lambda: {between: [1e-6, 1e-2]}, c: {between: [0.99, 0.9999]}, x: {between: "
        "[1.001, 1.002]}}",
    )
    values = [{name: Decimal(text) for name, text in each.values.items()} for each in _draws(problem)]
    assert all(
        len(each.normalize().as_tuple().digits) <= 2 for v in values for each in (v["lambda"], 1 - v["c"])
    )
    assert all(
        Decimal("0.99") <= v["c"] <= Decimal("0.9999") and Decimal("1.001") <= v["x"] <= Decimal("1.002")
        for v in values
    )
    assert 75 < sum(v["lambda"] < Fraction(1, 10**4) for v in values) < 125


def test_a_new_symbol_or_a_mended_typo_changes_no_draw(tmp_path):
    text = (EXAMPLES / "server-cluster.yaml").read_text(encoding="utf-8").replace("web shop", "webshop")
    edited = load_problem(
        write(tmp_path / "p.yaml", text.replace("symbols:", "symbols:\n  mu: {between: [1, 2]}"))
    )
    for before, after in zip(_draws(CLUSTER, 20), _draws(edited, 20), strict=True):
        assert before.parameters == after.parameters
        assert before.values.items() <= after.values.items()


def test_a_rare_combination_is_found(tmp_path):
    problem = _problem(
        tmp_path, "parameters: {a: {between: [1, 100]}, b: {between: [1, 100]}}\nrequire: [a + b == 200]"
    )
    assert draw(problem, ("s",)).parameters == {"a": 100, "b": 100}


def test_a_value_in_the_text_is_each_students_own(tmp_path):
    problem = _problem(tmp_path, "symbols: {t: {one_of: [10, 20, 30], means: 'after {{ t }} h'}}")
    shown = {
        each.values["t"]: resolve(problem, each).problem.symbols["t"].means for each in _draws(problem, 20)
    }
    assert shown == {"10": "after 10 h", "20": "after 20 h", "30": "after 30 h"}
