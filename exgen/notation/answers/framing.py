"""Finding the answer among what surrounds it: labels, chains of equals, definitions, units."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass
from fractions import Fraction

from exgen.errors import LimitError
from exgen.notation.answers.spelling import Typed
from exgen.notation.symbols import spelled_out

MAX_CLAUSES = 40
HOURS_PER_YEAR = 8760

_HOURS = {
    "h|hrs?|hours?|std|stunden?": Fraction(1),
    "y|yrs?|years?|a|jahren?": Fraction(HOURS_PER_YEAR),
    "months?": Fraction(HOURS_PER_YEAR, 12),
    "weeks?|wks?": Fraction(168),
    "d|days?|tagen?": Fraction(24),
    "mins?|minutes?": Fraction(1, 60),
    "s|secs?|seconds?": Fraction(1, 3600),
    "(?:time )?steps?|cycles?": None,
}
_UNIT = re.compile(
    rf"(?i)(?:(?<![^\W\d])|(?<=[λμ]))(?P<open>[\[(] ?(?:in )?(?:1(?=/))?)?(?P<per>(?:1 ?)?/ ?|per )?"
    rf"(?P<unit>{'|'.join(_HOURS)})(?P<inverse> ?\^ ?[({{]? ?-1 ?[)}}]?)?(?(open) ?[\])])$"
)
_NAME = r"[^\W\d_]\w* ?(?:\( ?[tk] ?\) ?)?"
_CLAUSE = re.compile(rf"(?i)(?:[,;\n] ?)?(?:\b(?:where|with|and|wobei|mit|und)\b:?|[,;\n]) ?(?={_NAME}=)")
_WHERE = re.compile(r"(?i)\b(?:where|with|wobei|mit)\b")
_DEFINED = re.compile(rf"(?i:let )?({_NAME})=")
_EQUALS = re.compile(r"(?<![<>])=(?!>)|≈|=>|⇒")
_LABEL = re.compile(r"(?i)(?:[0-9]*[a-z]\) |[0-9]+[a-z][:.] |[^\W\d][\w ]*(?:\([\w∞]\))? ?:(?: |\n)|answer:)")
_SENTENCE = re.compile(r"(?i)(?:the |my )?(?:answer|result|reliability|availability|MT[TB][FR]) is ")
_ABOUT = re.compile(r"(?i)(?:about|approx(?:imately|\.)?|ca\.|roughly) ?")
_MEASURE = re.compile(r"MT[TB][FR]|[RAFSM]\w* ?\( ?[tk∞] ?\)")
_ONE_NAME = re.compile(_NAME)


@dataclass(frozen=True)
class Frame:
    members: list[Typed]  # of the chain a = b ≈ c, without its label
    definitions: dict[str, Typed]
    of_time: set[str]  # the defined names that were written as R(t)


def members_of(typed: Typed) -> list[Typed]:
    typed = typed.cut(0, len(typed.text.rstrip(" \n.;,")))
    while label := _LABEL.match(typed.text) or _SENTENCE.match(typed.text) or _ABOUT.match(typed.text):
        typed = typed.cut(label.end()).strip()
    while _is_wrapped(typed):
        typed = typed.cut(1, len(typed.text) - 1).strip()
    members = [member.strip(" \n&") for member in typed.split(_EQUALS)]
    if len(members) > MAX_CLAUSES:
        raise LimitError(f"it has more than {MAX_CLAUSES} equals signs.")
    if len(members) > 1 and (not members[0].text or _ONE_NAME.fullmatch(members[0].text)):
        if not _MEASURE.fullmatch(members[-1].text):
            return members[1:]
    if len(members) > 1 and _MEASURE.fullmatch(members[-1].text) and not _MEASURE.match(members[0].text):
        return members[:-1]
    return members


def _is_wrapped(typed: Typed) -> bool:
    """Whether a whole equation stands in braces, as `\\boxed{R = …}` leaves it."""
    if typed.text[:1] + typed.text[-1:] != "{}" or "=" not in typed.text:
        return False
    depth = 0
    for sign in typed.text[:-1]:
        depth += (sign == "{") - (sign == "}")
        if depth == 0:
            return False
    return True


def frame(typed: Typed) -> Frame:
    clauses = typed.split(_CLAUSE)
    if len(clauses) > MAX_CLAUSES:
        raise LimitError(f"it has more than {MAX_CLAUSES} definitions.")
    first = _DEFINED.match(clauses[0].text)
    if len(clauses) > 1 and first and _leads(first[1], clauses[-1].text) and not _WHERE.search(typed.text):
        clauses.insert(0, clauses.pop())
    definitions, of_time = {}, set()
    for clause in clauses[1:]:
        defined = _DEFINED.match(clause.text)
        assert defined
        name = spelled_out(defined[1].partition("(")[0].strip())
        if name in definitions or _repeats_label(defined[1], clauses[0].text):
            raise clause.fault(f'"{name}" is given twice. Give one answer.')
        definitions[name] = members_of(clause.cut(defined.end()).strip())[0]
        of_time |= {name} if "(" in defined[1] else set()
    return Frame(members_of(clauses[0]), definitions, of_time)


def _repeats_label(name: str, answer: str) -> bool:
    """Whether a clause repeats the answer's own label, and so is a second answer."""
    label = _DEFINED.match(answer)
    return label is not None and label[1].strip() == name.strip() and not _leads(name, answer)


def _leads(name: str, clause: str) -> bool:
    """Whether `name = …` defines something that the given clause goes on to use."""
    return name.partition("(")[0].strip() in clause.partition("=")[2]


def without_unit(typed: Typed, symbols: Collection[str], brief: bool) -> tuple[Typed, Fraction | None]:
    """The text before a closing unit, and the hours in that unit.

    One-letter units other than `h` count only if `brief`: after a formula they are more likely a slip.
    """
    match = _UNIT.search(typed.text, max(0, len(typed.text) - 30))
    if not match or not match.start() or match["unit"].lower() in map(str.lower, symbols):
        return typed, None
    if len(match["unit"]) == 1 and match["unit"] not in "hH" and not brief:
        return typed, None
    start = match.start()
    if match["per"] and match["per"].startswith("1") and typed.text[start - 1] != " " and not match["open"]:
        start = match.start("per") + 1
    hours = next(h for words, h in _HOURS.items() if re.fullmatch(words, match["unit"].lower()))
    before = typed.cut(0, start).strip(" *")
    if hours and (match["per"] or match["inverse"]):
        # "5 minutes per year" is an amount of down time, and so in minutes.
        amount, inner = without_unit(before, symbols, brief) if brief and hours > 1 else (before, None)
        return (amount, inner) if inner else (before, 1 / hours)
    return before, hours
