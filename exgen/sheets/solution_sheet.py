"""Worked solutions: of a student's exam, with or without their marks, and of a bare model."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

from exgen.algebra.balls import Point
from exgen.bank import solving
from exgen.bank.exam import Settings
from exgen.bank.model_files import Solved
from exgen.bank.variant import NUMBER_KINDS, Variant, part_label
from exgen.engine.chains import methods as chain_methods
from exgen.engine.derivation import Derivation, Picture, step
from exgen.engine.pictures import picture_of
from exgen.engine.solving import Value, formula_value, inputs_of
from exgen.engine.systems import methods as system_methods
from exgen.errors import InputError
from exgen.models.chain import Chain
from exgen.models.measures import Measure
from exgen.models.system import Model
from exgen.notation.symbolic import to_tree
from exgen.notation.symbols import STEPS, Unit, Units
from exgen.notation.tree import Number
from exgen.sheets import numbers, prose, working
from exgen.sheets.diagrams import plots
from exgen.sheets.document import Block, Document
from exgen.sheets.problem_sheet import (
    given_pictures,
    points_text,
    question_blocks,
    statement_blocks,
    total_points,
)
from exgen.sheets.templates import Templates, templates
from exgen.sheets.working import Passage


class ProblemSolution:
    """Solves the parts of one problem in turn, and repeats nothing that an earlier part has shown."""

    def __init__(self, variant: Variant, words: Templates) -> None:
        self._variant, self._words = variant, words
        self._seen = frozenset(
            picture for picture in given_pictures(variant.problem) if picture.kind != "states"
        )
        self._solved: dict[tuple[Model, Measure], str] = {}
        self._earlier: list[tuple[str, Derivation]] = []

    def passages(self, label: str, index: int) -> list[Passage]:
        variant, words = self._variant, self._words
        part, units = variant.problem.parts[index], variant.problem.units
        model = variant.problem.model_of(part)
        found = [prose.blocks(part.explain)] if part.explain else []
        if model and part.draw and part.draw != "plot":
            return found + self._drawing(picture_of(model, part.draw))
        derivation = _without_solved_subsystems(
            solving.working(part, model, units), tuple(self._solved.items())
        )
        if model and part.asked:
            self._solved.setdefault((model, part.asked), label)
        found += self._derivation(label, derivation, boxed=part.kind not in (*NUMBER_KINDS, "drawing"))
        point = {name: variant.point[name] for name in part.given}
        if (number := variant.numbers[index]) is not None:
            found.append(
                working.value_passage(
                    derivation, _value(derivation, number, point), point, units, part.unit, words
                )
            )
        if model and part.plot and part.asked:
            found.append(plot_passage(model, part.asked, point, units, words))
        return found

    def _drawing(self, picture: Picture) -> list[Passage]:
        if isinstance(picture.model, Chain):
            steps = chain_methods.introduction(picture.model)
            steps = steps[: 1 + max(i for i, each in enumerate(steps) if picture in each.pictures or not i)]
            steps += [] if picture in steps[-1].pictures else [step("extended_graph", (), picture)]
        else:
            steps = system_methods.introduction(picture.model)
        found = [working.step_blocks(each, self._words, self._seen - {picture}) for each in steps]
        self._seen |= {shown for each in steps for shown in each.pictures}
        return [passage for passage in found if passage]

    def _derivation(self, label: str, derivation: Derivation, boxed: bool) -> list[Passage]:
        start, source = 0, ""
        for earlier_label, earlier in self._earlier:
            pairs = zip(earlier.steps, derivation.steps, strict=False)
            shared = next(
                (i for i, (a, b) in enumerate(pairs) if a != b),
                min(len(earlier.steps), len(derivation.steps)),
            )
            start, source = (shared, earlier_label) if shared > start else (start, source)
        found = list(working.passages(derivation, self._words, start, self._seen, boxed))
        if any(each.equations or each.rule == "merge" for each in derivation.steps[:start]):
            lead = prose.blocks(
                self._words.say("as_before", source, start == len(derivation.steps)), leads=True
            )
            found[:1] = [(*lead, *(found[0] if found else ()))]
        self._earlier.append((label, derivation))
        self._seen |= {picture for each in derivation.steps for picture in each.pictures}
        return found


@lru_cache(maxsize=1024)
def _without_solved_subsystems(
    derivation: Derivation, solved: tuple[tuple[tuple[Model, Measure], str], ...]
) -> Derivation:
    """A subsystem that an earlier part has solved is cited, and not solved again."""
    labels, steps, skipping = dict(solved), [], None
    for each in derivation.steps:
        question = each.facts.get("question")
        if skipping:
            skipping = None if question == skipping else skipping
        elif each.rule == "subsystem" and question in labels:
            steps.append(step("subsystem_known", name=each.facts["name"], label=labels[question]))
            skipping = question
        else:
            steps.append(each)
    return derivation if tuple(steps) == derivation.steps else replace(derivation, steps=tuple(steps))


def _value(derivation: Derivation, stored: str, point: Point) -> Value:
    """The key's number, and how the formula leads to it."""
    number = Fraction(stored)
    own = None if derivation.formula is None else formula_value(derivation.formula, point)
    return Value(number, own.route if own and abs(own.number - number) <= abs(number) / 10**9 else "numeric")


def plot_passage(model: Model, measure: Measure, point: Point, units: Units, words: Templates) -> Passage:
    values = numbers.given_values([name for name in point if name != model.time], point, units)
    return *prose.blocks(words.say("plot", values), leads=True), plots.figure(model, measure, point)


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
        found.append(working.value_passage(derivation, value, point, units, unit, words))
    if measure.is_timed and model.time and model.symbols <= point.keys() and plots.can_draw(model):
        with suppress(InputError):  # an author's reliability may hold for a while only
            found.append(plot_passage(model, measure, point, units, words))
    title = prose.inlines(words.say("measure_title", measure.name, measure.states))
    return Document(
        "solutions", title, [block for passage in found for block in passage], words.say("solutions")
    )
