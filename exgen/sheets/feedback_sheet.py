"""A student's marks, with each answer as typed and as read, set into their worked solution."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from exgen.bank.exam import Settings
from exgen.bank.variant import Variant, problem_number
from exgen.errors import InputError
from exgen.grading.matrices import parse_matrix
from exgen.grading.verdict import Status
from exgen.notation import printers
from exgen.notation.expressions import parse
from exgen.sheets import metrics, prose
from exgen.sheets.document import Block, Document, Inlines, Math, Paragraph, Styled, Table
from exgen.sheets.problem_sheet import points_text
from exgen.sheets.solution_sheet import solution_blocks
from exgen.sheets.templates import Templates, templates

_LONGEST_QUOTED = 600


@dataclass(frozen=True)
class MarkedAnswer:
    """One row of details.csv."""

    student: str
    part: str
    answer: str
    read_as: str
    status: Status
    points: float
    max: float
    feedback: str
    by_teacher: bool = False
    matched: bool = False  # the feedback names the mistake
    is_fault: bool = False

    @property
    def is_open(self) -> bool:
        return self.status == Status.REVIEW and not self.by_teacher


def _typed(text: str) -> Inlines:
    return (
        Styled("code", (" ".join(text.split())[:_LONGEST_QUOTED] + "…" * (len(text) > _LONGEST_QUOTED),)),
    )


def _score(mark: MarkedAnswer) -> Inlines:
    return (f"{'?' if mark.is_open else points_text(mark.points)} / {points_text(mark.max)}",)


def _as_read(read_as: str) -> Inlines:
    if len(read_as) >= _LONGEST_QUOTED or read_as.startswith("{"):
        return _typed(read_as)
    try:
        formula = Math(
            printers.latex_matrix(parse_matrix(read_as))
            if read_as[0] == "["
            else printers.latex(parse(read_as))
        )
    except InputError:
        return _typed(read_as)
    return (formula,) if metrics.size(formula)[0] < 36 else _typed(read_as)


def remarks(marked: MarkedAnswer, words: Templates) -> tuple[Block, ...]:
    status = words.say("status", marked.status.value, marked.by_teacher)
    score = words.say("score", "?" if marked.is_open else points_text(marked.points), points_text(marked.max))
    lines: list[tuple[str, Inlines]] = [
        ("answer", _typed(marked.answer) if marked.answer.strip() else ()),
        ("read_as", _as_read(marked.read_as) if marked.read_as else ()),
        ("mark", prose.inlines(f"{score} ({status})")),
        ("feedback", (marked.feedback,) if marked.feedback else ()),
    ]
    blocks = [
        Paragraph((Styled("strong", (words.say("remark", name),)), " ", *content), small=True, leads=True)
        for name, content in lines
        if content
    ]
    return (*blocks, *prose.blocks(words.say("solution_follows"), leads=True))


def feedback_sheet(
    settings: Settings, variants: Sequence[Variant], student: str, name: str, marks: Sequence[MarkedAnswer]
) -> Document:
    words = templates(settings.templates)
    problems = [
        [mark for mark in marks if problem_number(mark.part) == number]
        for number in range(1, len(variants) + 1)
    ]
    letters = sorted({mark.part[-1] for mark in marks})
    header = (prose.inlines(words.say("column", "problem")), *((letter,) for letter in letters))
    rows = (
        ((str(number),), *(*map(_score, own), *[()] * len(letters))[: len(letters)])
        for number, own in enumerate(problems, 1)
    )
    blocks: list[Block] = [Table(header, tuple(rows))]
    if waiting := tuple(marked.part for marked in marks if marked.is_open):
        blocks += prose.blocks(words.say("provisional", waiting))
    by_part = {marked.part: remarks(marked, words) for marked in marks}
    for number, variant in enumerate(variants, 1):
        blocks += solution_blocks(number, variant, words, by_part)
    score = words.say(
        "score",
        points_text(sum(marked.points for marked in marks)),
        points_text(sum(marked.max for marked in marks)),
    )
    return Document(
        "solutions",
        prose.inlines(settings.title),
        blocks,
        words.say("feedback"),
        name,
        student,
        score,
        settings.paper,
    )
