"""The unit that closes an answer, or that its label names."""

from __future__ import annotations

import re
from collections.abc import Collection
from fractions import Fraction
from typing import NamedTuple

from exgen.notation.answers.spelling import Typed
from exgen.notation.symbols import HOURS_PER_YEAR

_HOURS = {
    "h|hrs?|hours?|std|stunden?": Fraction(1),
    "y|yrs?|years?|a|jahren?": Fraction(HOURS_PER_YEAR),
    "months?": Fraction(HOURS_PER_YEAR, 12),
    "weeks?|wks?": Fraction(168),
    "d|days?|tagen?": Fraction(24),
    "mins?|minutes?": Fraction(1, 60),
    "s|secs?|seconds?": Fraction(1, 3600),
    "(?:time )?steps?|cycles?": Fraction(1),
}
UNIT_WORD = "|".join(_HOURS)
_CLOSING = re.compile(
    r"(?i)(?:(?<![^\W\d])|(?<=[λμ])|(?=/))(?P<open>[\[(] ?(?:in )?(?:1(?=/))?)?"
    r"(?P<per>(?:(?<= )1 ?)?/ ?|per )?"
    rf"(?P<unit>{UNIT_WORD})(?P<inverse> ?\^ ?[({{]? ?-1 ?[)}}]?)?(?(open) ?[\])])$"
)
_IN_LABEL = re.compile(rf"(?i)[^=:≈]*?(?:[(\[]|\bin )(?:in )?(?P<unit>{UNIT_WORD})[)\]]? ?[:=≈]")


_ASKED = re.compile(r"(?i)(?:\bhow many |\bin |\()(seconds|minutes|hours|days|weeks|months|years)\b(?! \d)")


class ClosingUnit(NamedTuple):
    hours: Fraction
    is_rate: bool = False


def _hours(word: str) -> Fraction:
    return next(hours for words, hours in _HOURS.items() if re.fullmatch(words, word, re.IGNORECASE))


def units_asked_for(question: str) -> dict[str, Fraction]:
    """The units of time that a question wants its answer in, each with its length in hours."""
    return {word.lower(): _hours(word) for word in _ASKED.findall(question)}


def unit_in_label(typed: Typed) -> ClosingUnit | None:
    """As in `MTTF (years) = 1`. One letter in brackets is an argument, as in R(s)."""
    match = _IN_LABEL.match(typed.text, 0, 80)
    return ClosingUnit(_hours(match["unit"])) if match and len(match["unit"]) > 1 else None


def without_unit(typed: Typed, symbols: Collection[str], brief: bool) -> tuple[Typed, ClosingUnit | None]:
    """The text before a closing unit, and that unit.

    One-letter units other than `h` count only if `brief`: after a formula they are more likely a slip.
    """
    match = _CLOSING.search(typed.text, max(0, len(typed.text) - 30))
    if not match or not match.start() or match["unit"].lower() in map(str.lower, symbols):
        return typed, None
    if len(match["unit"]) == 1 and match["unit"] not in "hH" and not brief:
        return typed, None
    hours, before = _hours(match["unit"]), typed.cut(0, match.start()).strip(" *")
    if not (match["per"] or match["inverse"]):
        return before, ClosingUnit(hours)
    # "5 minutes per year" is an amount of down time, and so in minutes.
    amount, inner = without_unit(before, symbols, brief) if hours > 1 else (before, None)
    if inner and (brief or inner.hours == 1):
        return amount, inner
    return before, ClosingUnit(1 / hours, is_rate=True)
