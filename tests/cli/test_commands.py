import os
import shutil
import subprocess
import sys

import pytest

import exgen
from tests.support import EXAMPLES, details, write


def _run(*arguments, **environment):
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(
        command, capture_output=True, env=os.environ | environment, check=True
    ).stdout.decode()


def test_the_demo_shows_every_kind_of_verdict_and_can_run_twice(cli, tmp_path):
    for _ in range(2):
        run = cli("demo", "--out", tmp_path / "demo")
        assert run.status == 0
    assert {row["status"] for row in details(tmp_path / "demo").values()} >= {
        "correct",
        "incorrect",
        "unreadable",
        "blank",
    }
    named = [word for word in run.out.split() if word.startswith(str(tmp_path))]
    assert len(named) == 6
    assert all(map(os.path.isfile, named))


def test_the_demo_leaves_a_real_exam_alone(cli, quiz):
    assert "another exam" in cli("demo", "--out", quiz).err


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (["generate", "exam.yaml"], 2),
        (["generate", "missing.yaml", "--count", "1"], 1),
        (["generate", "exam.yaml", "--count", "1", "--pdf", "word"], 2),
        (["grade", "missing", "answers.csv"], 1),
        (["export", ".", "excel"], 2),
        (["solve", "missing.yaml", "mttf"], 1),
        (["solve", "missing.yaml", "mttf", "--at", "lambda"], 2),
        (["check", "2 lambda", "x"], 1),
        (["serve"], 2),
        (["frobnicate"], 2),
        (["--version"], 0),
    ],
)
def test_exit_status(cli, arguments, status):
    run = cli(*arguments)
    assert run.status == status
    assert run.err if status else exgen.__version__ in run.out


@pytest.mark.parametrize(
    ("answer", "lines"),
    [
        ("-e^(-2λt)+2e^(-λt)", ["correct", "Read as: -exp(-2*lambda*t) + 2*exp(-lambda*t)", "reduces to 0"]),
        ("2e^(-λt)+e^(-2λt)", ["incorrect", "where the key gives", "One sign"]),
        ("2e^(-λt", ["unreadable", "\n  2e^(-λt\n     ^\n", 'Add its ")"']),
    ],
)
def test_check_explains(cli, answer, lines):
    run = cli("check", "2*exp(-lambda*t) - exp(-2*lambda*t)", answer)
    assert run.out.startswith(lines[0])
    assert all(line in run.out for line in lines)


def test_solve_takes_a_problem_file_with_its_parameters(cli, tmp_path):
    path = EXAMPLES / "server-cluster.yaml"
    assert "--at n=" in cli("solve", path, "mttf").err
    at = [word for each in ("n=3", "m=2", "lambda=1e-3", "lambda_s=0") for word in ("--at", each)]
    assert "833.333333 h" in cli("solve", path, "mttf", *at).out
    assert cli("solve", path, "mttf", *at, "--out", tmp_path / "s.tex").status == 0
    assert "tikzpicture" in (tmp_path / "s.tex").read_text(encoding="utf-8")


def test_help_does_not_import_sympy():
    code = "import sys, exgen.cli.app; print({'sympy', 'numpy', 'pydantic'} & set(sys.modules))"
    assert _run("-c", code).strip() == "set()"


def test_neither_the_locale_nor_the_hash_seed_matters(tmp_path):
    roster = write(tmp_path / "r.csv", "id,name\n1,Zoë\n2,Åsa\n")
    made = []
    for seed, locale in (("1", "C"), ("2", "C.UTF-8")):
        environment = {
            "PYTHONHASHSEED": seed,
            "LC_ALL": locale,
            "PYTHONUTF8": "0",
            "PYTHONCOERCECLOCALE": "0",
        }
        strict = ["-X", "warn_default_encoding", "-W", "error::EncodingWarning:exgen", "-m", "exgen"]
        _run(
            *strict,
            "generate",
            EXAMPLES / "exam.yaml",
            "--roster",
            roster,
            "--out",
            tmp_path / seed,
            "--pdf",
            "none",
            **environment,
        )
        assert "λ" in _run(*strict, "check", "lambda", "2*lambda", **environment)
        made.append(
            [(tmp_path / seed / name).read_bytes() for name in ("key.json", "solutions/1/solutions.tex")]
        )
    assert made[0] == made[1]


def test_an_ascii_locale_takes_any_argument_and_file_name(tmp_path):
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert _run("-m", "exgen", "check", "3/(2*lambda)", "1,5/λ", **ascii_only).startswith("correct")
    shutil.copy(EXAMPLES / "two-pumps.yaml", tmp_path / "Kühlung.yaml")
    exam = write(tmp_path / "exam.yaml", "title: T\nproblems: [Kühlung.yaml]")
    roster = write(tmp_path / "r.csv", "id,name\njörg1,Jörg\n")
    _run("-m", "exgen", "generate", exam, "--roster", roster, "--out", tmp_path / "Jänner", **ascii_only)
    assert (tmp_path / "Jänner" / "sheets" / "jörg1" / "problems.pdf").exists()


def test_only_five_names_are_public():
    assert exgen.__all__ == ["ExgenError", "check", "generate", "grade", "solve"]
