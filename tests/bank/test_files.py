"""Faulty and oddly saved problem and exam files."""

import pytest

from exgen.bank.substitution import Substitution
from exgen.bank.wording import fill
from exgen.bank.yaml_files import read_yaml
from tests.support import EXAMPLES, rows, write

CLUSTER = (EXAMPLES / "server-cluster.yaml").read_text(encoding="utf-8")
BOMB = "x0: &a0 [a, a]\n" + "".join(f"x{i}: &a{i} [*a{i - 1}, *a{i - 1}, *a{i - 1}]\n" for i in range(1, 30))


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("statement:", "statment:", 13, 'Did you mean "statement"'),
        ("rate: lambda,", "rate: 2*lamda,", 22, 'Did you mean "lambda"'),
        ("[switch, {", "[swich, {", 24, 'Did you mean "switch"'),
        ("measure: mttf", "measure: mtff", 31, 'Did you mean "mttf"'),
        ("tags:", "title:", 2, "given twice, first on line 1"),
        ("  m: {", "\tm: {", 6, "tab"),
        ("{{ m }}", "{{ mm }}", 15, '"mm"'),
        ("[m < n]", "[m > n + 9]", 11, "no draw meets"),
        ("[m < n]", "[m < nn]", 11, 'Did you mean "n"'),
        ("{between: [1, 4]}", "{between: [4, 1]}", 6, "lies above"),
        ("require: [m < n]", "require: []", 24, "The draw that shows it: n = 3, m = 4"),
        ("rate: lambda_s", "rate: -lambda_s", 21, "negative"),
        ("[2e-5, 2e-4]", "[-2e-5, 2e-4]", 8, "cannot be negative"),
        ("copies: n", "copies: 1000000000", 22, "300 components"),
        ("rate: lambda_s", "rate: \"__import__('os').getpid()\"", 21, "cannot read"),
        ("rate: lambda_s", "rate: !!python/name:os.getpid ''", 21, "not allowed"),
        ("{{ n }}", "{{ n.__class__ }}", 13, "no field"),
        ("{{ n }}", "{{ lipsum.__globals__.os.getpid() }}", 14, "no calls"),
        ("{{ n }}", "{{ 9**9**9 }}", 14, "no calls, loops or powers"),
        ("{{ n }}", "{{ 'a' * 999999999 }}", 13, "numbers only"),
        ("$\\lambda_s$", "$\\input{secret}$", 16, "\\input"),
        ("$\\lambda_s$", "$^^5cinput{secret}$", 16, "^^"),
        ("$\\lambda_s$", "$\\frac{1}{2$", 16, "brackets"),
        ("$\\lambda_s$", "$\\lambda_s", 16, "closing $"),
        ("rate: lambda_s", "rate: min(lambda_s, 1)", 21, "in quotes"),
        ("points: 2", "points: two", 32, "a number"),
        (", one_of: [2000, 4380, 8760]", "", 34, 'needs a value for "t"'),
        ("    measure: mttf\n", "    formula: 1/lambda\n    answer: number\n", 30, '"unit"'),
        ("title:", BOMB + "title:", None, "aliases"),
    ],
)
def test_a_fault_gets_its_line_and_cause(cli, tmp_path, old, new, line, words):
    assert old in CLUSTER
    path = write(tmp_path / "p.yaml", CLUSTER.replace(old, new, 1))
    run = cli("lint", path)
    assert run.status == 1
    assert words in run.err
    assert line is None or run.err.startswith((f"{path}:{line}: ", f"{path}:{line + (line == 13)}: "))


def test_a_formula_without_a_closed_form_suggests_a_number(cli, tmp_path):
    problem = """
title: T
statement: S
symbols: {lambda: {value: 0.1}, mu: {value: 1}, t: {value: 3}}
model:
  kind: markov
  variables: {up: 3}
  rules: [{when: up > 0, set: {up: up - 1}, rate: up*lambda}, {when: up < 3, set: {up: up + 1}, rate: mu}]
  working: up > 0
parts: [{ask: Q, measure: reliability}]
"""
    assert "answer: number" in cli("lint", write(tmp_path / "p.yaml", problem)).err
    assert (
        cli(
            "lint", write(tmp_path / "p.yaml", problem.replace("reliability", "reliability, answer: number"))
        ).status
        == 0
    )


def test_the_word_no_is_false_as_a_condition():
    assert fill("{% if relay %}with{% else %}{{ relay }}{% endif %} relay", {"relay": "no"}) == "no relay"
    assert Substitution({"relay": "no"}).into(["a", {"only_if": "relay", "series": "b"}]) == ["a"]


def test_values_stay_as_they_were_typed(tmp_path):
    data = read_yaml(
        write(tmp_path / "f.yaml", "{a: no, b: 00417, c: 1e-4, d: 1.10, e: 12, f: 2027-01-15, g: true}")
    ).data
    assert data == {"a": "no", "b": "00417", "c": "1e-4", "d": "1.10", "e": 12, "f": "2027-01-15", "g": True}


@pytest.mark.parametrize(
    ("encoding", "newline"),
    [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-16-be", "\n"), ("cp1252", "\r")],
)
def test_a_file_as_people_save_it(tmp_path, encoding, newline):
    text = CLUSTER.replace("web shop", "café")
    (tmp_path / "saved.yaml").write_bytes(text.replace("\n", newline).encode(encoding))
    assert read_yaml(tmp_path / "saved.yaml").data == read_yaml(write(tmp_path / "clean.yaml", text)).data


@pytest.mark.parametrize(
    ("problems", "words"),
    [
        ("[hot-standbye]", 'Did you mean "hot-standby"'),
        ("[missing.yaml]", "no problem file"),
        ("[]", "at least 1"),
        ("[{one_of: [hot-standby, two-pumps.yaml]}]", "worth the same"),
        ("[{problem: hot-standby, pin: {nn: 2}}]", 'Did you mean "n"'),
        ("[{problem: hot-standby, pin: {switching: sharde}}]", 'Did you mean "shared"'),
        ("[{problem: two-pumps.yaml, points: [1]}]", "has 2 parts"),
    ],
)
def test_a_faulty_exam_leaves_no_folder(cli, tmp_path, problems, words):
    write(tmp_path / "two-pumps.yaml", (EXAMPLES / "two-pumps.yaml").read_text(encoding="utf-8"))
    exam = write(tmp_path / "exam.yaml", f"title: T\nproblems: {problems}\n")
    run = cli("generate", exam, "--count", 1, "--out", tmp_path / "out")
    assert (run.status, run.err.count("\n")) == (1, 1)
    assert run.err.startswith(f"{exam}:2: ")
    assert words in run.err
    assert sorted(path.name for path in tmp_path.iterdir()) == ["exam.yaml", "two-pumps.yaml"]


def test_an_exam_pins_picks_and_scales(cli, tmp_path):
    (tmp_path / "mine").mkdir()
    write(tmp_path / "mine" / "cluster.yaml", CLUSTER)
    write(tmp_path / "mine" / "pumps.yaml", (EXAMPLES / "two-pumps.yaml").read_text(encoding="utf-8"))
    text = (
        "title: T\nfolders: [mine]\nproblems:\n- {one_of: [{problem: cluster, pin: {n: 3, m: "
        "2}}, pumps], points: 10}\n"
    )
    assert (
        cli(
            "generate",
            write(tmp_path / "exam.yaml", text),
            "--count",
            12,
            "--out",
            tmp_path / "out",
            "--pdf",
            "none",
        ).status
        == 0
    )
    key = tmp_path / "out" / "solutions" / "answers.csv"
    assert {row["1b"] for row in rows(key)} == {
        "3/(2*lambda)",
        "3/(2*lambda + lambda_s) - 2/(3*lambda + lambda_s)",
    }
    cli("grade", tmp_path / "out", key, "--pdf", "none")
    assert {(row["total"], row["max"]) for row in rows(tmp_path / "out" / "grading" / "grades.csv")} == {
        ("10", "10")
    }
