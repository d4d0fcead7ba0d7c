"""The examples in the manual run as they stand."""

import doctest
import re
import shlex

import pytest
import yaml

import exgen
from exgen.bank.latex_math import MACROS
from exgen.bank.schema import ExamSpec, GradingSpec, PartSpec, ProblemSpec
from exgen.notation.symbols import GREEK
from tests.support import ROOT, write

DOCS = ROOT / "docs"


def _blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


@pytest.mark.parametrize(
    "page",
    [ROOT / "README.md", *(DOCS / f"{name}.md" for name in ("teachers", "authors", "models", "grading"))],
    ids=lambda page: page.stem,
)
def test_the_commands_of_a_page(cli, tmp_path, monkeypatch, page):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "class.csv", "id,name\n00417,A\n")
    for name, text in re.findall(
        r"Save this as `(\S+)`.*?```yaml\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL
    ):
        write(tmp_path / name, text)
    commands = [
        shlex.split(line, comments=True) for block in _blocks(page, "sh") for line in block.splitlines()
    ]
    assert commands
    for command in commands:
        run = cli(*command[1:])
        warnings = [line for line in run.err.splitlines() if "warning" in line and "trial" not in line]
        assert (run.status, warnings) == (0, []), (command, run.err)


def test_the_exam_of_the_authors_guide(cli, tmp_path):
    problem, exam = _blocks(DOCS / "authors.md", "yaml")
    write(tmp_path / "pumps.yaml", problem)
    assert (
        cli(
            "generate",
            write(tmp_path / "exam.yaml", exam),
            "--count",
            2,
            "--out",
            tmp_path / "out",
            "--pdf",
            "none",
        ).status
        == 0
    )


def test_the_authors_guide_names_every_field_and_macro():
    text = (DOCS / "authors.md").read_text(encoding="utf-8")
    assert [
        name
        for spec in (ProblemSpec, PartSpec, ExamSpec)
        for name in spec.model_fields
        if f"`{name}`" not in text
    ] == []
    assert set(_blocks(DOCS / "authors.md", "macros")[0].split()) == {
        name for name in MACROS if name.isalpha()
    } - set(GREEK)


def test_the_models_of_the_reference(tmp_path):
    for text in _blocks(DOCS / "models.md", "yaml"):
        assert exgen.solve(write(tmp_path / "m.yaml", text), "unreliability").formula is not None


def test_the_students_page():
    for answer in _blocks(DOCS / "students.md", "answers")[0].splitlines():
        assert exgen.check("2*exp(-lambda*t) - exp(-2*lambda*t)", answer).status == "correct"


def test_the_grading_page_shows_the_defaults():
    assert yaml.safe_load(_blocks(DOCS / "grading.md", "yaml")[0])["grading"] == GradingSpec().model_dump()


def test_the_python_page():
    results = doctest.testfile(str(DOCS / "python.md"), module_relative=False, encoding="utf-8")
    assert (results.failed, results.attempted > 0) == (0, True)


def test_links_lead_somewhere():
    for page in (ROOT / "README.md", *DOCS.glob("*.md")):
        for target in re.findall(r'(?:\]\(|src=")([\w./-]+)[#)"]', page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), (page.name, target)
