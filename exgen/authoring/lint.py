"""Trying many variants of a problem, before students do."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path

from exgen.authoring.samples import sample_draws
from exgen.bank import wording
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
from exgen.notation import tree
from exgen.notation.expressions import parse
from exgen.notation.numerals import decimal_text
from exgen.sheets.pdf import Route, make_pdf
from exgen.sheets.problem_sheet import problem_sheet, symbols_in_use
from exgen.sheets.solution_sheet import solution_sheet
from exgen.sheets.templates import templates
from exgen.sheets.writers import html, latex

# A calculator holds about ten digits, and four of them must be left beside the nines or zeros.
NEAREST_TO_ONE = Fraction(1, 10**7)
NEAREST_TO_ZERO = Fraction(1, 10**12)
LONGEST_FORMULA = 300  # characters, as typed
FEWEST_VARIANTS = 6
# Below this many signs, twice the size is a term or two and no harder.
_TRIVIAL_SIZE = 15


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
    for fields, message in (*_part_warnings(variants), *_problem_warnings(problem, variants, count)):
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


Warnings = Iterator[tuple[tuple[str | int, ...], str]]


def _part_warnings(variants: list[Variant]) -> Warnings:
    for index in range(len(variants[0].problem.parts)):
        chances = [
            (Fraction(v.numbers[index] or 0), v)
            for v in variants
            if v.problem.parts[index].kind == "probability"
        ]
        extreme = [(p, v) for p, v in chances if p < NEAREST_TO_ZERO or 1 - p < NEAREST_TO_ONE]
        for chance, variant in extreme[:1]:
            edge = round(chance)
            yield (
                ("parts", index),
                (
                    f"the answer is too close to {edge} to tell right from wrong (within "
                    f"{decimal_text(abs(edge - chance), 2)}) "
                    f"in {len(extreme)} of {len(variants)} draws, such as: {variant.draw}. Change the ranges."
                ),
            )
        typed = [
            (len(v.reference(index) or ""), v) for v in variants if v.problem.parts[index].kind == "formula"
        ]
        length, variant = max(typed, key=lambda item: item[0], default=(0, variants[0]))
        if length > LONGEST_FORMULA:
            yield (
                ("parts", index),
                f"the formula is too long to type ({length} characters) for: {variant.draw.summary}.",
            )


def _signs(formula: tree.Node) -> int:
    """Numbers and symbols. An exponential counts once, since a longer sum of rates is no harder."""
    return sum(map(_signs, formula.args)) if isinstance(formula, tree.Apply) and formula.op != "exp" else 1


def _size(variant: Variant) -> int:
    formulas = {
        part.reference
        for part in variant.problem.parts
        if part.reference and part.kind not in ("matrix", "cut-sets")
    }
    # An author's arithmetic on a measure holds that measure's formula once more.
    formulas -= {
        part.reference for part in variant.problem.parts if part.formula and part.reference != part.formula
    }
    return max(_TRIVIAL_SIZE, sum(_signs(parse(formula)) for formula in formulas))


def _problem_warnings(problem: Problem, variants: list[Variant], count: int) -> Warnings:
    keys = {tuple(each.reference(i) for i in range(len(each.problem.parts))) for each in variants}
    # Values count as well: a system with one natural form may vary in its numbers alone.
    if len(keys) < min(FEWEST_VARIANTS, count):
        yield (
            ("title",),
            f"too few distinct variants: only {len(keys)}, so neighbours will share answers. "
            "Add parameters, or a part with a number.",
        )
    small, large = min(variants, key=_size), max(variants, key=_size)
    if _size(large) > 2 * _size(small):
        yield (
            ("parameters",),
            (
                "variants differ more than twofold in size, for the same points: "
                f"the formulas have {_size(small)} signs for "
                f"({small.draw.summary}) and {_size(large)} for ({large.draw.summary})."
            ),
        )
    used = {name for each in variants for name in symbols_in_use(each.problem)} - {"t", "k"}
    timed = any(
        (part.asked and part.asked.is_timed) or {"t", "k"} & set(part.given)
        for each in variants
        for part in each.problem.parts
    )
    used |= {
        name
        for text in (problem.spec.statement, *(part.ask for part in problem.spec.parts))
        for name in wording.names_in(text)
    }
    used |= {
        name for part in variants[0].problem.parts if part.formula for name in tree.names(parse(part.formula))
    }
    for name in problem.symbols:
        if name not in used and not (timed and name in ("t", "k")):
            yield ("symbols", name), f'the symbol "{name}" is unused in every variant tried.'
