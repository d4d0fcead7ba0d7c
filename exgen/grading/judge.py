"""One answer against its key. Nothing that a student types can raise an error here."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass
from fractions import Fraction
from functools import partial

from exgen.bank.variant import DEFAULT_TOLERANCE, NUMBER_KINDS
from exgen.errors import InputError, LimitError
from exgen.grading.cut_sets import judge_cut_sets
from exgen.grading.formulas import judge_formula
from exgen.grading.matrices import judge_matrix, parse_matrix
from exgen.grading.numbers import NumberKey, constant, judge_number
from exgen.grading.verdict import Status, Verdict
from exgen.messages import did_you_mean, quoted
from exgen.notation import tree
from exgen.notation.answers.closing_units import ClosingUnit
from exgen.notation.answers.spelling import Unreadable, is_blank
from exgen.notation.cut_sets import parse_cut_sets
from exgen.notation.expressions import parse_formula
from exgen.notation.symbols import TIME, Units, units_of

KINDS = ("formula", *NUMBER_KINDS, "matrix", "cut-sets")


@dataclass(frozen=True)
class Key:
    kind: str
    reference: str
    symbols: Units  # those of the problem; the reference's own and the time are always known
    tolerance: str = DEFAULT_TOLERANCE
    components: Collection[str] = ()
    unit: ClosingUnit | None = None  # of a plain number

    def units(self, *formulas: tree.Node) -> Units:
        return units_of({TIME, *self.symbols}.union(*map(tree.names, formulas)), self.symbols)

    @property
    def formula(self) -> tree.Node:
        return parse_formula(self.reference, self.symbols)

    @property
    def number(self) -> NumberKey:
        if (value := constant(self.formula)) is None:
            raise InputError(f"the reference {quoted(self.reference)} is not a number.")
        return NumberKey(value, self.kind, Fraction(self.tolerance), self.unit)


def _judge_for(key: Key) -> Callable[[str], Verdict]:
    if key.kind == "formula":
        return partial(judge_formula, key.formula, units=key.units(key.formula))
    if key.kind in NUMBER_KINDS:
        return partial(judge_number, key.number, units=key.units())
    if key.kind == "matrix":
        matrix = parse_matrix(key.reference)
        return partial(judge_matrix, matrix, units=key.units(*(entry for row in matrix for entry in row)))
    if key.kind == "cut-sets":
        return partial(judge_cut_sets, parse_cut_sets(key.reference), components=key.components)
    raise InputError(f"there is no kind of answer {quoted(key.kind)}.{did_you_mean(key.kind, KINDS)}")


def judge(key: Key, answer: str) -> Verdict:
    """A fault in the key is the author's, and raises an InputError."""
    judge_answer = _judge_for(key)
    if is_blank(answer):
        return Verdict(Status.BLANK, reason="No answer was given.")
    try:
        return judge_answer(answer)
    except Unreadable as fault:
        position = min(fault.position, len(answer.rstrip()))
        return Verdict(
            Status.UNREADABLE, reason=f"At character {position + 1}: {fault.message}", position=position
        )
    except LimitError as error:
        return Verdict(Status.REVIEW, reason=f"This answer needs a teacher, since {error.message}")
    except Exception as error:  # one answer must never stop the class
        return Verdict(
            Status.REVIEW, reason=f"The grader failed on this answer ({type(error).__name__}).", is_fault=True
        )
