"""Trying many variants of a problem, before students do."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from exgen.authoring.fairness import part_warnings, problem_warnings
from exgen.authoring.samples import sample_draws
from exgen.authoring.slips import slips
from exgen.bank.exam import Settings, exam_from
from exgen.bank.problem import Problem, is_exam, problem_from
from exgen.bank.resolving import resolve
from exgen.bank.variant import Variant, part_label
from exgen.bank.yaml_files import read_yaml
from exgen.course.class_files import right_answers
from exgen.course.key import Sheet
from exgen.course.students import Student
from exgen.errors import InputError
from exgen.grading.judge import judge
from exgen.grading.question import Question
from exgen.grading.verdict import Status
from exgen.sheets.pdf import Route, make_pdf
from exgen.sheets.problem_sheet import problem_sheet
from exgen.sheets.solution_sheet import solution_sheet
from exgen.sheets.templates import templates
from exgen.sheets.writers import html, latex


@dataclass
class Findings:
    path: Path
    tried: int = 0
    formula_sets: int = 0
    errors: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def lint(count: int, path: Path) -> list[Findings]:
    """A problem file, or each problem of an exam file as that exam sets it."""
    try:
        source = read_yaml(path)
        if is_exam(source):
            exam = exam_from(source)
            return [_lint(problem, exam.settings, count) for slot in exam.slots for problem in slot]
        return [_lint(problem_from(source), Settings(title="Lint"), count)]
    except InputError as error:
        return [Findings(path, errors=[str(error)])]


def _lint(problem: Problem, settings: Settings, count: int) -> Findings:
    findings, variants = Findings(problem.source.path), []
    rendered: set[str] = set()
    try:
        for draw in sample_draws(problem, count):
            variant = resolve(problem, draw)
            with problem.source.locating():
                try:
                    _check_key(variant)
                    if (structure := variant.problem.model_dump_json()) not in rendered:
                        rendered.add(structure)
                        _render(settings, variant)
                except InputError as error:
                    error.message += f" The draw that shows it: {draw}."
                    raise
            variants.append(variant)
    except InputError as error:
        findings.errors.append(str(error))
        return findings
    findings.tried = len(variants)
    findings.formula_sets = len({tuple(part.reference for part in each.problem.parts) for each in variants})
    for fields, message in (
        *slips(problem, variants),
        *part_warnings(variants),
        *problem_warnings(problem, variants, count),
    ):
        findings.warnings.append(f"{problem.source.path}:{problem.source.line_of(fields)}: {message}")
    return findings


def _check_key(variant: Variant) -> None:
    answers = right_answers(Sheet(Student(id="lint"), [variant]))
    for index, part in enumerate(variant.problem.parts):
        if part.kind != "drawing":
            verdict = judge(Question(variant, index).key, answers[part_label(1, index)])
            if verdict.status != Status.CORRECT:
                raise InputError(
                    f"the grader calls this part's own key {verdict.status}. {verdict.reason}"
                ).at("parts", index)


def _render(settings: Settings, variant: Variant) -> None:
    words = templates(settings.templates)
    for compose in (problem_sheet, solution_sheet):
        document = compose(settings, [variant], "lint")
        latex.write(document, words)
        html.write(document, words)
        make_pdf(document, words, Route.BUILTIN)
