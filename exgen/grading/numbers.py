"""Judging a number, a probability or a duration."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from fractions import Fraction

from exgen.algebra.balls import value_at
from exgen.errors import InputError
from exgen.grading.verdict import Finding, Status, Verdict, settle
from exgen.notation import tree
from exgen.notation.answers.closing_units import ClosingUnit
from exgen.notation.answers.framing import is_restated
from exgen.notation.answers.reader import Reader, Reading
from exgen.notation.answers.spelling import respell
from exgen.notation.exact import exact_value
from exgen.notation.numerals import decimal_text
from exgen.notation.symbols import HOURS_PER_YEAR, Units
from exgen.notation.tree import Apply, Node, Number

_BUDGET = 100_000
_LIKELY_UNITS = [ClosingUnit(Fraction(hours)) for hours in (Fraction(1, 60), 1, 24, HOURS_PER_YEAR)]


def constant(node: Node) -> Fraction | None:
    if tree.names(node):
        return None
    try:
        return Fraction(exact_value(node, {}))
    except InputError:
        return value_at(node, {}, budget=_BUDGET)


def _literal(node: Node) -> tuple[str, Fraction] | None:
    """The digits of a number that was written out, and the factor on them: a sign, % or a power of ten."""
    match node:
        case Number(value, written) if written:
            digits = written.partition("e")[0]
            return (digits, value / Fraction(digits)) if value else None
        case Apply("neg", (operand,)) if inner := _literal(operand):
            return inner[0], -inner[1]
        case Apply("*" | "/", (first, second)) if (inner := _literal(first)) and (scale := constant(second)):
            if scale > 0 and re.fullmatch("10*", str(max(scale, 1 / scale))):
                return inner[0], inner[1] * (scale if node.op == "*" else 1 / scale)
    return None


def _is_rounding(node: Node, target: Fraction, fewest: int) -> bool:
    """Whether a number is the target rounded to the digits written, and has the `fewest` allowed or more."""
    if (literal := _literal(node)) is None:
        return False
    digits, scale = literal
    significant = digits.replace(".", "").lstrip("0")
    if len(significant) < fewest:
        return False
    # The zeros that end 12000 only hold places.
    padding = (
        0
        if "." in digits
        else min(len(significant) - len(significant.rstrip("0")), len(significant) - fewest)
    )
    step = Fraction(10) ** (padding - len(digits.partition(".")[2]))
    return abs(Fraction(digits) - target / scale) <= step / 2


@dataclass(frozen=True)
class NumberKey:
    value: Fraction
    kind: str
    tolerance: Fraction
    unit: ClosingUnit | None = None  # of a plain number that is a rate, or counts minutes or years

    def amount(self, reading: Reading) -> Fraction | None:
        """The value in the key's unit. Where that is not known, the answer's own is dropped."""
        value = constant(reading.formula)
        if value and self.kind == "duration":
            return value * reading.hours
        if value and self.unit and reading.unit and reading.unit.is_rate == self.unit.is_rate:
            return value * reading.hours / self.unit.hours
        return value

    def test(self, reading: Reading) -> Finding:
        if tree.names(reading.formula):
            return Finding(
                False, "A number is asked for, but this still holds symbols. Put in the given values."
            )
        if (value := self.amount(reading)) is None:
            return Finding(False, "It has no value, or none of any use.")
        if self.kind == "duration" and reading.unit and reading.unit.is_rate:
            return Finding(False, "A time is asked for, but this has the unit of a rate.")
        is_probability = self.kind == "probability"
        scale = min(abs(self.value), abs(1 - self.value)) if is_probability else abs(self.value)
        percent = f"{decimal_text(self.tolerance * 100)} %"
        # A key that is exactly 1/3 is stored to 30 digits, which matters where the tolerance is 0.
        if abs(value - self.value) <= max(self.tolerance, Fraction(1, 10**25)) * scale:
            return Finding(True, f"It lies within {percent} of the key.")
        only_nines = is_probability and bool(re.fullmatch(r"1|0\.9+", decimal_text(value, 1000)))
        hides_the_answer = only_nines and (value == 1 or (_literal(reading.formula) or ("9",))[0][-1] != "0")
        if not hides_the_answer and self.is_rounded(reading):
            return Finding(True, "It is the key, correctly rounded.")
        if is_probability and not 0 <= value <= 1:
            return Finding(False, "A probability lies between 0 and 1, and this does not.")
        if only_nines and self.value > Fraction(9, 10):
            return Finding(
                False, "Close to 1, the digits after the nines are the answer. Give two of them at least."
            )
        of_what = " in the smaller of p and 1 - p" if is_probability and self.value > Fraction(1, 2) else ""
        return Finding(False, f"It is more than {percent} away from the key{of_what}.")

    def is_rounded(self, reading: Reading, fewest: int = 2) -> bool:
        if not (value := self.amount(reading)):
            return False
        in_own_unit = self.value * (constant(reading.formula) or 0) / value
        match reading.formula:
            case Apply("+", (Number(one), Apply("neg", (complement,)))) if (
                one == 1 and self.kind == "probability"
            ):
                return _is_rounding(complement, 1 - self.value, fewest)
        return _is_rounding(reading.formula, in_own_unit, fewest)


def judge_number(key: NumberKey, answer: str, units: Units) -> Verdict:
    reader = Reader(units, numeric=True)
    verdict = settle(reader.read(answer), key.test, lambda: reader.mended(answer))
    if verdict.status == Status.INCORRECT and key.kind == "number":
        # The key's unit is a guess from the wording, or unknown.
        others = [replace(key, unit=unit) for unit in (None, *_LIKELY_UNITS)]
        if any(other.test(each).right for each in verdict.readings if each.unit for other in others):
            reason = "The number is right in another unit of time than the key seems to have."
            return Verdict(Status.REVIEW, verdict.read_as, reason)
    if verdict.status != Status.REVIEW and is_restated(respell(answer)):
        # Unlike a chain, `x (y)` does not say which of the two counts.
        first = [each for each in reader.before_last(answer) if not tree.names(each.formula)]
        if first and any(key.test(each).right for each in first) != (verdict.status == Status.CORRECT):
            return Verdict(
                Status.REVIEW, verdict.read_as, "It gives two values, and only one of them is right."
            )
    return verdict


def is_rounded_too_far(key: NumberKey, answer: str, units: Units) -> bool:
    """Whether a right value is followed by a coarse one, as in `0.99995 ≈ 1`."""
    reader = Reader(units, numeric=True)
    return any(key.test(each).right for each in reader.before_last(answer)) and any(
        key.is_rounded(each, fewest=1) for each in reader.read(answer)
    )
