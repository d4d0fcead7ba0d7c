"""The sheet that a student gets. It is built from the variant's text and pictures, never from its key."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache

from exgen.bank.exam import Settings
from exgen.bank.variant import NUMBER_KINDS, Part, ResolvedProblem, Variant, part_label
from exgen.engine.chains.methods import introduction
from exgen.engine.derivation import Picture
from exgen.engine.pictures import picture_of
from exgen.models.chain import Chain
from exgen.models.measures import AVAILABILITY, RELIABILITY
from exgen.models.system import System
from exgen.notation import printers, tree
from exgen.notation.expressions import parse
from exgen.notation.numerals import decimal_text
from exgen.notation.symbols import STEPS, TIME, unit_of
from exgen.notation.tree import Name
from exgen.sheets import numbers, prose
from exgen.sheets.diagrams import plots
from exgen.sheets.document import AnswerBox, Block, Document, Heading, Math, Paragraph, Styled, Table
from exgen.sheets.pictures import picture_blocks
from exgen.sheets.templates import Templates, templates

_BOX_HEIGHTS = {"formula": 42, "matrix": 110, "cut-sets": 42, "drawing": 150}


def points_text(points: float) -> str:
    return f"{round(points, 3):g}"


def total_points(variants: Sequence[Variant]) -> float:
    return round(sum(part.points for variant in variants for part in variant.problem.parts), 6)


def problem_sheet(
    settings: Settings, variants: Sequence[Variant], student: str = "", name: str = ""
) -> Document:
    words = templates(settings.templates)
    blocks = [*prose.blocks(settings.instructions), *prose.blocks(words.say("how_to_type"), small=True)]
    for number, variant in enumerate(variants, 1):
        blocks += problem_blocks(number, variant, words)
    points = words.say("points", points_text(total_points(variants)))
    return Document(
        "problems", prose.inlines(settings.title), blocks, "", name, student, points, settings.paper
    )


def problem_blocks(number: int, variant: Variant, words: Templates) -> list[Block]:
    blocks = statement_blocks(number, variant, words)
    for index, part in enumerate(variant.problem.parts):
        label = part_label(number, index)
        blocks += [*question_blocks(label, part, words), *_directions(variant, part, words)]
        blocks.append(AnswerBox(label, _BOX_HEIGHTS.get(part.kind, 26), part.kind == "drawing"))
    return blocks


def statement_blocks(number: int, variant: Variant, words: Templates) -> list[Block]:
    problem = variant.problem
    points = prose.inlines(words.say("points", points_text(total_points([variant]))))
    title = (*prose.inlines(words.say("problem", number)), " ", *prose.inlines(problem.title))
    blocks: list[Block] = [
        Heading(1, title, points),
        *prose.blocks(problem.statement, leads=bool(problem.show or problem.symbols)),
    ]
    for picture in given_pictures(problem):
        if picture.kind == "plot":
            measure = AVAILABILITY if picture.model.is_repairable else RELIABILITY
            blocks.append(plots.figure(picture.model, measure, variant.point))
        else:
            blocks += picture_blocks(picture, words, given=True)
        if picture.kind == "net" and isinstance(picture.model, Chain):
            legend = introduction(picture.model)[0]
            blocks += prose.blocks(words.step(legend.rule, legend.facts), small=True)
    rows = tuple(
        (name, problem.symbols[name].means, problem.symbols[name].unit.value)
        for name in symbols_in_use(problem)
    )
    models = [problem.model_of(part) for part in problem.parts if part.asked and part.asked.is_timed]
    clocks = sorted({model.time for model in models if model and model.time} - problem.symbols.keys())
    rows += tuple((name, words.say("clock", name), unit_of(name).value) for name in clocks)
    return blocks + _symbol_table(rows, words)


def given_pictures(problem: ResolvedProblem) -> list[Picture]:
    model = problem.model_of()
    return [picture_of(model, kind) for kind in problem.show] if model else []


def symbols_in_use(problem: ResolvedProblem) -> list[str]:
    """A variant without a switch has no use for the switch's rate."""
    used = {TIME, STEPS}
    for part in problem.parts:
        model = problem.model_of(part)
        used |= (model.symbols if model else set()) | (
            tree.names(parse(part.formula)) if part.formula else set()
        )
    return [name for name in problem.symbols if name in used]


@lru_cache(maxsize=1024)
def _symbol_table(rows: tuple[tuple[str, str, str], ...], words: Templates) -> list[Block]:
    header = tuple(
        prose.inlines(words.say("column", name)) for name in ("symbol", "typed", "meaning", "unit")
    )
    cells = (
        (
            (Math(printers.latex(Name(name))),),
            (Styled("code", (name,)),),
            prose.inlines(means),
            prose.inlines(words.say("unit", unit)),
        )
        for name, means, unit in rows
    )
    return [Table(header, tuple(cells))] if rows else []


def question_blocks(label: str, part: Part, words: Templates) -> tuple[Block, ...]:
    return _question_blocks(label, part.ask, part.points, words)


@lru_cache(maxsize=4096)
def _question_blocks(label: str, ask: str, points: float, words: Templates) -> tuple[Block, ...]:
    first, *rest = prose.blocks(ask, leads=True) or [None]
    aside = prose.inlines(words.say("points", points_text(points)))
    if isinstance(first, Paragraph):
        return Heading(2, (Styled("strong", (label,)), "\u2003", *first.content), aside), *filter(None, rest)
    return Heading(2, (Styled("strong", (label,)),), aside), *prose.blocks(ask, leads=True)


def _directions(variant: Variant, part: Part, words: Templates) -> list[Block]:
    """What a student needs in order to answer in the form that the grader expects."""
    blocks: list[Block] = []
    model = variant.problem.model_of(part)
    if part.given and (part.kind in NUMBER_KINDS or part.draw):
        values = numbers.given_values(part.given, variant.point, variant.problem.units)
        blocks += prose.blocks(words.say("given", values), leads=True)
    if (
        part.kind == "matrix"
        and model
        and (states := picture_of(model, "states")) not in given_pictures(variant.problem)
    ):
        blocks += picture_blocks(states, words, given=True)
    names = tuple(model.by_name) if part.kind == "cut-sets" and isinstance(model, System) else ()
    percent = decimal_text(Fraction(part.tolerance) * 100)
    definition = words.say("definition", part.asked.name if part.asked else "", model.time if model else TIME)
    form = words.say(
        "answer_form",
        part.kind,
        part.unit and part.unit.value,
        percent,
        names,
        bool(model and model.time == STEPS),
    )
    return [*blocks, *prose.blocks(f"{definition} {form}", small=True, leads=True)]
