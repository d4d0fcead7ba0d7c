"""Wrong answers that are exactly right for another student's variant.

Variants differ just as mistakes do, so this is a fact for the teacher to weigh. It changes no mark.
"""

from __future__ import annotations

import zlib
from collections.abc import Hashable
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from exgen.algebra.balls import value_at
from exgen.bank.variant import NUMBER_KINDS
from exgen.course.key import ExamKey
from exgen.course.results import Result
from exgen.errors import InputError
from exgen.grading.matrices import parse_matrix
from exgen.grading.verdict import Status
from exgen.notation import tree
from exgen.notation.expressions import parse
from exgen.notation.numerals import rounded
from exgen.notation.symbols import STEPS
from exgen.notation.tree import Node

Coincidences = dict[tuple[str, str], list[str]]  # by student and part: whose key the answer is

# With fewer digits, a wrong number would match someone's key by chance.
_FEWEST_DIGITS = 4


def _value(formula: Node) -> Decimal | None:
    point = {name: Fraction(zlib.crc32(name.encode()) % 997 + 100, 9001) for name in tree.names(formula)}
    value = value_at(formula, point | {STEPS: Fraction(5)}, complex_roots=True, budget=50_000)
    return None if value is None else rounded(value, 25)


@lru_cache(maxsize=65_536)
def _fingerprint(kind: str, text: str) -> Hashable:
    """The same for equal answers: their value at a point that is fixed for each symbol."""
    try:
        if kind == "matrix":
            return tuple(_value(entry) for row in parse_matrix(text) for entry in row)
        return text if kind == "cut-sets" else _value(parse(text))
    except InputError:
        return None


def _leading(number: Fraction, kind: str) -> Decimal:
    return rounded(
        number - 1 if kind == "probability" and number > Fraction(9, 10) else number, _FEWEST_DIGITS
    )


def _likeness(kind: str, text: str) -> Hashable:
    if kind not in NUMBER_KINDS:
        return _fingerprint(kind, text)
    try:
        return _leading(Fraction(text), kind)
    except (ValueError, ZeroDivisionError):
        return None


def coincidences(key: ExamKey, results: list[Result]) -> Coincidences:
    owners: dict[tuple[str, Hashable], list[str]] = {}
    for student, sheet in key.sheets.items():
        for label, reference in sheet.references.items():
            if reference and (likeness := _likeness(sheet.parts[label].kind, reference)) is not None:
                owners.setdefault((label, likeness), []).append(student)
    found = {}
    for result in results:
        for mark in result.marks:
            if mark.status == Status.INCORRECT and 0 < len(mark.read_as) < 4000:
                others = owners.get(
                    (mark.part, _likeness(key.sheets[result.student].parts[mark.part].kind, mark.read_as)), []
                )
                if others and result.student not in others:
                    found[result.student, mark.part] = others
    return found
