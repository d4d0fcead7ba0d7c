"""The answers that need the teacher."""

from __future__ import annotations

from typing import NamedTuple

from exgen.bank.variant import problem_number
from exgen.course.coincidences import Coincidences
from exgen.course.results import Result
from exgen.grading.marking import DRAWING
from exgen.grading.verdict import Status
from exgen.messages import some
from exgen.sheets.feedback_sheet import MarkedAnswer


class ToReview(NamedTuple):
    mark: MarkedAnswer
    reason: str


def needing_review(results: list[Result], found: Coincidences) -> list[ToReview]:
    """Doubts, drawings, unreadable answers, then credit for another's key, with like answers together."""
    listed = []
    for mark in (mark for result in results for mark in result.marks if not mark.by_teacher):
        if mark.status in (Status.REVIEW, Status.UNREADABLE):
            listed.append(ToReview(mark, mark.feedback))
        elif mark.points and (others := found.get((mark.student, mark.part))):
            listed.append(
                ToReview(
                    mark,
                    f"It got credit, and is also the right answer for {some(others, 3)}. {mark.feedback}",
                )
            )

    def order(item: ToReview) -> tuple[int, bool, int, str, str]:
        mark = item.mark
        rank = (Status.REVIEW, Status.UNREADABLE, Status.INCORRECT).index(mark.status)
        return (
            rank,
            mark.feedback == DRAWING,
            problem_number(mark.part),
            mark.part,
            "".join((mark.read_as or mark.answer).split()).casefold(),
        )

    return sorted(listed, key=order)
