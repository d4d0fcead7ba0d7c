"""The solution of one problem, part by part."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

from exgen.algebra.balls import Point
from exgen.bank import solving
from exgen.bank.variant import NUMBER_KINDS, Variant
from exgen.engine.chains import methods as chain_methods
from exgen.engine.derivation import Derivation, Picture, Step, equation, step
from exgen.engine.pictures import picture_of
from exgen.engine.solving import Value, formula_value
from exgen.engine.systems import methods as system_methods
from exgen.models.chain import Chain
from exgen.models.measures import Measure
from exgen.models.system import Model
from exgen.sheets import prose, working
from exgen.sheets.problem_sheet import given_pictures
from exgen.sheets.templates import Templates
from exgen.sheets.values import plot_passage, value_passage
from exgen.sheets.working import Passage

Solved = tuple[tuple[tuple[Model, Measure], str], ...]  # each question so far, with the label of its part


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
        solved = tuple(self._solved.items())
        derivation = _without_solved_measures(solving.working(part, model, units), model, solved)
        derivation = _without_solved_subsystems(derivation, solved)
        for measure in [part.asked] if part.asked else _named_measures(derivation):
            assert model
            self._solved.setdefault((model, measure), label)
        found += self._derivation(label, derivation, boxed=part.kind not in (*NUMBER_KINDS, "drawing"))
        point = {name: Fraction(variant.draw.values[name]) for name in part.given}
        if (number := variant.numbers[index]) is not None:
            found.append(
                value_passage(derivation, _value(derivation, number, point), point, units, part.unit, words)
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
        cites = bool(derivation.steps) and derivation.steps[0].rule == "known"
        for earlier_label, earlier in () if cites else self._earlier:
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


def _named_measures(derivation: Derivation) -> dict[Measure, Derivation]:
    """Those that an author's formula uses."""
    return dict(derivation.steps[-1].facts.get("named", {})) if derivation.steps else {}


@lru_cache(maxsize=1024)
def _without_solved_measures(derivation: Derivation, model: Model | None, solved: Solved) -> Derivation:
    """An author's formula cites each measure that an earlier part has solved."""
    if model is None or not (named := _named_measures(derivation)):
        return derivation
    steps: list[Step] = []
    for measure, own in named.items():
        label = dict(solved).get((model, measure))
        steps += [step("known", [equation(own.unknown, own.formula)], label=label)] if label else own.steps
    return replace(derivation, steps=(*steps, derivation.steps[-1]))


@lru_cache(maxsize=1024)
def _without_solved_subsystems(derivation: Derivation, solved: Solved) -> Derivation:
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
