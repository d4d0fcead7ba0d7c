"""Whole solutions: of a student's exam, and of a bare model."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress

from exgen.bank.exam import Settings
from exgen.bank.model_files import Solved
from exgen.bank.variant import Variant, part_label
from exgen.engine.solving import inputs_of
from exgen.errors import InputError
from exgen.notation.symbols import STEPS, Unit
from exgen.notation.textbook import to_tree
from exgen.notation.tree import Number
from exgen.sheets import prose, working
from exgen.sheets.diagrams import plots
from exgen.sheets.document import Block, Document
from exgen.sheets.problem_sheet import points_text, question_blocks, statement_blocks, total_points
from exgen.sheets.problem_solution import ProblemSolution
from exgen.sheets.templates import Templates, templates
from exgen.sheets.values import plot_passage, value_passage
from exgen.sheets.working import Passage


def solution_blocks(
    number: int, variant: Variant, words: Templates, remarks: Mapping[str, Passage] | None = None
) -> list[Block]:
    blocks, solution = statement_blocks(number, variant, words), ProblemSolution(variant, words)
    for index, part in enumerate(variant.problem.parts):
        label = part_label(number, index)
        blocks += [*question_blocks(label, part, words), *(remarks or {}).get(label, ())]
        blocks += [block for passage in solution.passages(label, index) for block in passage]
    return blocks


def solution_sheet(
    settings: Settings, variants: Sequence[Variant], student: str = "", name: str = ""
) -> Document:
    words = templates(settings.templates)
    blocks = [
        block
        for number, variant in enumerate(variants, 1)
        for block in solution_blocks(number, variant, words)
    ]
    points = words.say("points", points_text(total_points(variants)))
    return Document(
        "solutions",
        prose.inlines(settings.title),
        blocks,
        words.say("solutions"),
        name,
        student,
        points,
        settings.paper,
    )


def model_solution(solved: Solved) -> Document:
    words, model, measure, units = templates(), solved.model, solved.measure, solved.units
    derivation, value = solved.derivation, solved.value
    found = list(working.passages(derivation, words, 0, frozenset(), boxed=True))
    point = {name: number for name, number in solved.point.items() if name in inputs_of(model, measure)}
    if value and not (derivation.formula is not None and isinstance(to_tree(derivation.formula), Number)):
        unit = Unit.PROBABILITY if measure.is_probability else None if model.time == STEPS else Unit.TIME
        found.append(value_passage(derivation, value, point, units, unit, words))
    if measure.is_timed and model.time and model.symbols <= point.keys() and plots.can_draw(model):
        with suppress(InputError):  # an author's reliability may hold for a while only
            found.append(plot_passage(model, measure, point, units, words))
    title = prose.inlines(words.say("measure_title", measure.name, measure.states))
    return Document(
        "solutions", title, [block for passage in found for block in passage], words.say("solutions")
    )
