"""A student's marks, with each answer as typed and as read, set into their worked solution."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from exgen.bank.exam import Settings
from exgen.bank.variant import Variant
from exgen.errors import InputError
from exgen.grading.verdict import Status
from exgen.notation import printers
from exgen.notation.expressions import parse
from exgen.sheets import metrics, prose
from exgen.sheets.document import Block, Document, Inlines, Math, Paragraph, Styled, Table
from exgen.sheets.problem_sheet import points_text, total_points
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


def _as_read(read_as: str) -> Inlines:
    try:
        formula = Math(printers.latex(parse(read_as))) if len(read_as) < _LONGEST_QUOTED else None
    except InputError:  # a matrix, or cut sets
        formula = None
    return (formula,) if formula and metrics.size(formula)[0] < 30 else _typed(read_as)


def remarks(marked: MarkedAnswer, words: Templates) -> tuple[Block, ...]:
    status = words.say("status", marked.status.value, marked.by_teacher)
    lines: list[tuple[str, Inlines]] = [
        ("answer", _typed(marked.answer) if marked.answer.strip() else ()),
        ("read_as", _as_read(marked.read_as) if marked.read_as else ()),
        (
            "mark",
            prose.inlines(
                f"{words.say('score', points_text(marked.points), points_text(marked.max))} ({status})"
            ),
        ),
        ("feedback", (marked.feedback,) if marked.feedback else ()),
    ]
    blocks = [
        Paragraph((Styled("strong", (words.say("remark", name),)), " ", *content), small=True)
        for name, content in lines
        if content
    ]
    return (*blocks, *prose.blocks(words.say("solution_follows"), leads=True))


def feedback_sheet(
    settings: Settings, variants: Sequence[Variant], student: str, name: str, marks: Sequence[MarkedAnswer]
) -> Document:
    words = templates(settings.templates)
    header = tuple(prose.inlines(words.say("column", each)) for each in ("part", "verdict", "points"))
    rows = (
        (
            (m.part,),
            prose.inlines(words.say("status", m.status.value, m.by_teacher)),
            (f"{points_text(m.points)} / {points_text(m.max)}",),
        )
        for m in marks
    )
    blocks: list[Block] = [Table(header, tuple(rows))]
    if waiting := tuple(marked.part for marked in marks if marked.is_open):
        blocks += prose.blocks(words.say("provisional", waiting))
    by_part = {marked.part: remarks(marked, words) for marked in marks}
    for number, variant in enumerate(variants, 1):
        blocks += solution_blocks(number, variant, words, by_part)
    score = words.say(
        "score", points_text(sum(marked.points for marked in marks)), points_text(total_points(variants))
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
