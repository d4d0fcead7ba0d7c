"""Finding the answer among what surrounds it: labels, chains of equals, definitions."""

from __future__ import annotations

import re
from dataclasses import dataclass

from exgen.errors import LimitError
from exgen.notation.answers.closing_units import UNIT_WORD, ClosingUnit, unit_in_label
from exgen.notation.answers.spelling import Typed
from exgen.notation.symbols import spelled_out

MAX_CLAUSES = 40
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
# Only the last member of a chain is read, so what would make the chain a hedge is looked for first.
_HEDGE = re.compile(r"(?i)\b(?:or|either|oder|not|neq?)\b|(?<![0-9])!=|/=|≠|<>")
_STATEMENT_END = re.compile(r"[;\n]|, ")
_DOMAIN = re.compile(r"(?i)[,;]? ?(?:\bfor (?:all )?|[,;] ?|\()[tk] ?(?:[>≥]=?|geq?) ?0\)?\.?$")
_REMARK = re.compile(r"(?i) \((?:rounded|approx(?:imately|\.)?|exact(?:ly)?|steady[ -]state)\)\.?$")
_THEN_AT = re.compile(r"(?i)[,;\n] ?(?:and |so )?([^\W\d_]\w* ?\( ?[0-9][\w .]*\)) ?[=≈]")
_FIGURE = r"[0-9][0-9., ]*(?:e-?[0-9]+)? ?"
# A value that is given again in brackets. Without a unit or a %, the brackets would be a factor.
_RESTATED = re.compile(
    rf"(?i)(?:(?<=[0-9] )|(?<=[a-z] ))\(≈? ?({_FIGURE}(?:per |/)?(?:{UNIT_WORD}))\)\.?$"
    rf"|(?:^|(?<=[=≈:]))( ?{_FIGURE})(?<= )\(≈? ?({_FIGURE}%)\)\.?$"
    rf"|(?<=% )\(≈? ?({_FIGURE})\)\.?$"
)
_HOURS_AND_MINUTES = re.compile(r"(?i)(?<![\w.,])([0-9]+) ?h(?:ours?|rs?)? ([0-9]+) ?min(?:utes?|s)?$")


@dataclass(frozen=True)
class Frame:
    members: list[Typed]  # of the chain a = b ≈ c, without its label
    definitions: dict[str, Typed]
    of_time: set[str]  # the defined names that were written as R(t)
    unit: ClosingUnit | None = None  # named by the label


def members_of(typed: Typed) -> list[Typed]:
    typed = typed.cut(0, len(typed.text.rstrip(" \n.;,")))
    while label := _LABEL.match(typed.text) or _SENTENCE.match(typed.text) or _ABOUT.match(typed.text):
        typed = typed.cut(label.end()).strip()
    while _is_wrapped(typed):
        typed = typed.cut(1, len(typed.text) - 1).strip()
    members = [member.strip(" \n&") for member in typed.split(_EQUALS)]
    if len(members) > MAX_CLAUSES:
        raise LimitError(f"it has more than {MAX_CLAUSES} equals signs.")
    for member in members[:-1]:
        if end := next(member.outer_matches(_STATEMENT_END), None):
            raise member.fault("There is more than one statement here. Give one answer.", end.start())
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


def _without_asides(typed: Typed) -> Typed:
    """`R(t) = …; R(1000) = 0.9` and `43800 h (5 years)` are chains, and `for t > 0` says nothing."""

    def as_chain(match: re.Match[str]) -> str:
        return match[0] if match[1] in match.string[: match.start()] else " ="

    if hedge := _HEDGE.search(typed.text):
        cause = (
            "It says what the answer is not."
            if hedge[0].lower() not in ("or", "either", "oder")
            else 'Two answers are joined by "or".'
        )
        raise typed.fault(f"{cause} Give one answer.", hedge.start())
    rules = (_DOMAIN, ""), (_REMARK, ""), (_RESTATED, r"\2 = \1\3\4"), (_HOURS_AND_MINUTES, r"(\1 + \2/60) h")
    for pattern, by in rules:
        typed = typed.replace(pattern, by)
    return typed.replace(_THEN_AT, as_chain)


def is_restated(typed: Typed) -> bool:
    """Whether an answer ends with its value once more, as in `0.9284 (92.84 %)`."""
    return bool(_RESTATED.search(typed.text))


def split_off_definitions(typed: Typed) -> tuple[Typed, Typed]:
    """The answer, and the text from its `where` on."""
    start = next((match.start() for match in typed.outer_matches(_CLAUSE)), len(typed.text))
    return typed.cut(0, start).strip(), typed.cut(start)


def frame(typed: Typed) -> Frame:
    typed = _without_asides(typed)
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
    return Frame(members_of(clauses[0]), definitions, of_time, unit_in_label(clauses[0]))


def _repeats_label(name: str, answer: str) -> bool:
    """Whether a clause repeats the answer's own label, and so is a second answer."""
    label = _DEFINED.match(answer)
    return label is not None and label[1].strip() == name.strip() and not _leads(name, answer)


def _leads(name: str, clause: str) -> bool:
    """Whether `name = …` defines something that the given clause goes on to use."""
    return name.partition("(")[0].strip() in clause.partition("=")[2]
