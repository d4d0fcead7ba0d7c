"""What the teacher is told at the end of a grading run."""

from __future__ import annotations

import logging
from collections import Counter
from pathlib import Path

from exgen.course.collecting import answered
from exgen.course.folder import CHANGES_FILE, MARKS_FILE, REVIEW_FILE
from exgen.course.hand_ins import HandIns
from exgen.course.key import ExamKey
from exgen.course.results import Result, answers_in
from exgen.grading.verdict import Status
from exgen.messages import counted, some

log = logging.getLogger("exgen")

Change = tuple[str, str, float, float]  # student, part, and the points before and after
_MOST_CHANGES_SHOWN = 30


def of_hand_ins(key: ExamKey, hand_ins: HandIns, results: list[Result], earlier: dict[str, Result]) -> None:
    if absent := [result.student for result in results if result.absent]:
        log.info("Absent, with nothing handed in: %s.", some(absent, 200))
    lost = [
        student
        for student, own in answers_in(earlier).items()
        if answered(own) and not answered(hand_ins.get(student, {}))
    ]
    if lost:
        log.warning(
            "These had answers in the last run, and have none now: %s. Each run grades the whole class.",
            some(lost, 200),
        )
    stray = [
        f"{student} {label}"
        for student, own in hand_ins.items()
        for label in answered(own)
        if label not in key.sheets[student].parts
    ]
    if stray:
        log.warning("Answers to parts that are not on the student's sheet were not graded: %s.", some(stray))


def of_marks(results: list[Result], folder: Path) -> None:
    present = [result for result in results if not result.absent]
    marks = [mark for result in present for mark in result.marks]
    if faults := [f"{mark.student} {mark.part}" for mark in marks if mark.is_fault]:
        log.warning("The grader failed on %s. These go to review; please report them.", some(faults))
    counts = Counter(mark.status for mark in marks)
    log.info(
        "Graded %s: %s. The mean is %.1f of %g points.",
        counted(len(present), "student"),
        ", ".join(f"{counts[status]} {status}" for status in Status if counts[status]) or "no answers",
        sum(result.total for result in present) / max(len(present), 1),
        results[0].maximum,
    )
    if counts[Status.UNREADABLE] * 5 > len(marks):
        log.warning(
            "Many answers are unreadable. If λ has become ?, save the table as .xlsx or as CSV UTF-8."
        )
    held_down = [f"{m.student} {m.part}" for m in marks if m.status == Status.CORRECT and m.points < m.max]
    if held_down:
        log.warning(
            "Right, but given less than full points in %s: %s. Delete those rows if they are out of date.",
            MARKS_FILE,
            some(held_down, 200),
        )
    if unread := sum(mark.status == Status.UNREADABLE and not mark.by_teacher for mark in marks):
        log.info(
            "Unreadable, and 0 unless you give a mark: %s. See %s.",
            counted(unread, "answer"),
            folder / REVIEW_FILE,
        )
    if waiting := sum(mark.is_open for mark in marks):
        log.warning(
            "Open until you give a mark: %s. See %s.", counted(waiting, "answer"), folder / REVIEW_FILE
        )


def of_changes(changed: list[Change], folder: Path) -> None:
    log.info("%s changed since the last run%s", counted(len(changed), "mark"), ":" if changed else ".")
    for change in changed[:_MOST_CHANGES_SHOWN]:
        log.info("  %s %s: %g -> %g", *change)
    if len(changed) > _MOST_CHANGES_SHOWN:
        log.info("  All are in %s.", folder / CHANGES_FILE)
