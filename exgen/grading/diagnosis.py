"""Saying what went wrong in a wrong answer, and what share of the points that leaves."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from exgen.algebra.balls import Point, value_at
from exgen.algebra.equality import Comparer
from exgen.algebra.sampling import modest_points
from exgen.bank.schema import CreditSpec
from exgen.bank.solving import own_formula
from exgen.bank.variant import NUMBER_KINDS
from exgen.errors import LimitError
from exgen.grading.formulas import point_text
from exgen.grading.judge import Key
from exgen.grading.matrices import TRANSPOSED, parse_matrix
from exgen.grading.mistakes import writing
from exgen.grading.mistakes.catalogue import Mistake, mistakes
from exgen.grading.numbers import is_rounded_too_far
from exgen.grading.question import Question
from exgen.grading.verdict import Verdict
from exgen.notation import tree
from exgen.notation.dimensions import dimension, unit_words
from exgen.notation.expressions import parse
from exgen.notation.numerals import decimal_text
from exgen.notation.symbols import STEPS, TIME, Unit
from exgen.notation.tree import Node


class Diagnosis(NamedTuple):
    feedback: str
    credit: float = 0
    matched: bool = False  # a mistake was found that gives exactly this answer
    mistake: Mistake | None = None


def diagnose(question: Question, answer: str, verdict: Verdict, credit: CreditSpec) -> Diagnosis:
    for known in question.part.mistakes:
        if question.would_be_right(
            own_formula(known.formula, question.model, question.variant.problem.units), answer
        ):
            return Diagnosis(known.feedback, known.credit, True)
    if len(verdict.read_as) > 8 * writing.MAX_SIZE:
        return Diagnosis(verdict.reason)
    # Where two mistakes give the same answer, the student gets the kinder one.
    found = max(_explanations(question, answer, verdict, credit), key=lambda each: each.credit, default=None)
    return found or Diagnosis(_symptom(question, verdict) or verdict.reason)


def _explanations(
    question: Question, answer: str, verdict: Verdict, credit: CreditSpec
) -> Iterator[Diagnosis]:
    formula = (
        parse(question.part.reference)
        if question.part.kind in NUMBER_KINDS and question.part.reference
        else None
    )
    if slip := writing_slip(question.key, answer, verdict, formula, question.values):
        yield Diagnosis(slip, credit.writing, True)
    measure, model = question.part.asked, question.model
    if measure and model:
        units = question.key.symbols
        coverages = [
            name
            for name in model.symbols
            if name[0] != "R" and (units.get(name) == Unit.PROBABILITY or name[:2] == "c_")
        ]
        for mistake in mistakes(model, measure, tuple(sorted(coverages))):
            share = getattr(credit, mistake.category)
            if (
                not (slip and share <= credit.writing)
                and _is_telling(mistake)
                and question.would_be_right(mistake.formula, answer)
            ):
                yield Diagnosis(mistake.feedback, share, True, mistake)
                return


def _is_telling(mistake: Mistake) -> bool:
    """Anyone can guess 0 or 1, so a mistake that gives one of them explains nothing."""
    return mistake.formula not in (None, 0, 1)


def writing_slip(key: Key, answer: str, verdict: Verdict, formula: Node | None, values: Point) -> str | None:
    """`formula` is what a number comes from."""
    if key.kind == "matrix":
        return _matrix_slip(key, verdict)
    with suppress(LimitError):
        if key.kind in NUMBER_KINDS and is_rounded_too_far(key.number, answer, key.units()):
            return writing.ROUNDED_TOO_FAR
    for reading in verdict.readings[:4]:
        try:
            if tree.size(reading.formula) > writing.MAX_SIZE:
                continue
            if key.kind in NUMBER_KINDS:
                slip = writing.number_slip(key.number, reading, formula, values)
            else:
                slip = writing.formula_slip(key.formula, reading.formula, key.units(key.formula), values)
        except LimitError:
            continue
        if slip:
            return slip
    return None


def _matrix_slip(key: Key, verdict: Verdict) -> str | None:
    if verdict.reason == TRANSPOSED:
        return TRANSPOSED
    if not verdict.reason.startswith("1 entry"):
        return None
    keys, own = (
        [entry for row in parse_matrix(text) for entry in row] for text in (key.reference, verdict.read_as)
    )
    comparer = Comparer(key.units(*keys))
    right, wrong = next((a, b) for a, b in zip(keys, own, strict=True) if not comparer.compare(a, b).equal)
    slip = writing.formula_slip(right, wrong, key.units(*keys), {})
    return slip and f"{verdict.reason} {slip}"


def _symptom(question: Question, verdict: Verdict) -> str | None:
    """The first check that a student could have made unaided, and that the answer fails."""
    if question.part.kind != "formula" or not verdict.readings:
        return None
    reference, answer = question.key.formula, verdict.readings[0].formula
    units = question.key.units(reference)
    wanted, got = dimension(reference, units), dimension(answer, units)
    if wanted is not None and got != wanted and tree.names(answer):
        return (
            f"Check the units: this has {unit_words(got)}, but the result should have {unit_words(wanted)}."
        )
    measure = question.part.asked
    points = modest_points({name: units[name] for name in tree.names(reference) | tree.names(answer)}, 3)

    def values_at(point: Point) -> tuple[Fraction | None, Fraction | None]:
        return value_at(reference, point, budget=50_000), value_at(answer, point, budget=50_000)

    try:
        if (
            measure
            and measure.is_timed
            and (time := next((each for each in (TIME, STEPS) if each in points[0]), None))
        ):
            key, own = values_at({**points[0], time: Fraction(0)})
            if key in (0, 1) and own is not None and abs(own - key) > Fraction(1, 10**6):
                return f"At {time} = 0 this gives {decimal_text(own, 4)}, but it must start at {key}."
        for point in points if question.part.unit == Unit.PROBABILITY else ():
            key, own = values_at(point)
            if key is not None and own is not None and 0 <= key <= 1 and not 0 <= own <= 1:
                where = f"at {point_text(point)} " if point else ""
                return f"A probability lies between 0 and 1, but {where}this gives {decimal_text(own, 4)}."
    except LimitError:
        return None
    return None
