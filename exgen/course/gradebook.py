"""Grading a class, and writing the grading folder."""

from __future__ import annotations

import logging
from collections import Counter
from dataclasses import replace
from functools import partial
from pathlib import Path

from exgen.bank.exam import Settings
from exgen.course.collecting import collect
from exgen.course.folder import (
    CHANGES_FILE,
    REVIEW_FILE,
    RIGHT_ANSWERS_FILE,
    feedback_file,
)
from exgen.course.grade_tables import write_tables
from exgen.course.hand_ins import HandIns
from exgen.course.key import ExamKey, read_key
from exgen.course.marks import read_marks
from exgen.course.results import Result, read_results
from exgen.course.scripts import Script, mark_script
from exgen.course.storage import changing, locked
from exgen.course.tables.reading import Hints
from exgen.course.tables.writing import csv_bytes
from exgen.course.workers import for_each
from exgen.grading.verdict import Status
from exgen.messages import counted, some
from exgen.sheets.feedback_sheet import feedback_sheet
from exgen.sheets.pdf import Pdf, Route, make_pdf, missing_advice, warn_of_unused_templates
from exgen.sheets.templates import templates

log = logging.getLogger("exgen")

_MOST_CHANGES_SHOWN = 30


def _grade_one(settings: Settings, route: Route, script: Script) -> tuple[Result, Pdf | None]:
    result, student = mark_script(settings, script), script.sheet.student
    if route == Route.NONE:
        return result, None
    document = feedback_sheet(settings, script.sheet.variants, student.id, student.name, result.marks)
    return result, make_pdf(document, templates(settings.templates), route)


def grade(folder: Path, answers: Path | None, route: Route, hints: Hints, workers: int) -> list[Result]:
    with locked(folder):
        key, earlier = read_key(folder), read_results(folder)
        warn_of_unused_templates(key.settings, route)
        hand_ins, marks = collect(folder, answers, key, hints, earlier), read_marks(folder, key)
        scripts = [Script.of(sheet, hand_ins, marks) for sheet in key.sheets.values()]
        results = []
        trial = answers is not None and answers.resolve() == (folder / RIGHT_ANSWERS_FILE).resolve()
        with changing(folder) as changes:
            for result, pdf in for_each(
                partial(_grade_one, key.settings, route), scripts, "Grading", workers
            ):
                results.append(replace(result, trial=trial))
                changes.write(feedback_file(key.sheets[result.student].student), pdf and pdf.data)
                if pdf and pdf.missing:
                    log.warning("%s: %s", result.student, missing_advice(pdf.missing, route))
            changed = _changes(earlier, results)
            write_tables(changes, key, results)
            changes.write(
                CHANGES_FILE,
                csv_bytes([("student", "part", "before", "after"), *changed]) if earlier else None,
            )
    _tell(folder, key, hand_ins, results, changed if earlier else None)
    return results


def _changes(earlier: dict[str, Result], results: list[Result]) -> list[tuple[str, str, float, float]]:
    before = {(mark.student, mark.part): mark.points for result in earlier.values() for mark in result.marks}
    marks = (mark for result in results for mark in result.marks)
    return [
        (m.student, m.part, old, m.points)
        for m in marks
        if (old := before.get((m.student, m.part), 0.0)) != m.points
    ]


def _tell(
    folder: Path,
    key: ExamKey,
    hand_ins: HandIns,
    results: list[Result],
    changed: list[tuple[str, str, float, float]] | None,
) -> None:
    present = [result for result in results if not result.absent]
    marks = [mark for result in present for mark in result.marks]
    if absent := [result.student for result in results if result.absent]:
        log.info("Absent, with nothing handed in: %s.", some(absent, 200))
    stray = [
        f"{s} {label}"
        for s, own in hand_ins.items()
        for label, r in own.items()
        if r.text.strip("- ") and label not in key.sheets[s].parts
    ]
    if stray:
        log.warning("Answers to parts that are not on the student's sheet were not graded: %s.", some(stray))
    if faults := [f"{mark.student} {mark.part}" for mark in marks if mark.is_fault]:
        log.warning("The grader failed on %s. These go to review; please report them.", some(faults))
    counts = Counter(mark.status for mark in marks)
    mean = sum(result.total for result in present) / max(len(present), 1)
    tally = ", ".join(f"{counts[status]} {status}" for status in Status if counts[status])
    log.info(
        "Graded %s: %s. The mean is %.1f of %g points.",
        counted(len(present), "student"),
        tally or "no answers",
        mean,
        results[0].maximum,
    )
    if counts[Status.UNREADABLE] * 5 > len(marks):
        log.warning(
            "Many answers are unreadable. If λ has become ?, save the table as .xlsx or as CSV UTF-8."
        )
    if waiting := sum(mark.is_open for mark in marks):
        log.warning(
            "Open until you give a mark: %s. See %s.",
            counted(waiting, "answer"),
            folder / REVIEW_FILE,
        )
    if changed is not None:
        log.info("%s changed since the last run%s", counted(len(changed), "mark"), ":" if changed else ".")
        for student, label, before, after in changed[:_MOST_CHANGES_SHOWN]:
            log.info("  %s %s: %g -> %g", student, label, before, after)
        if len(changed) > _MOST_CHANGES_SHOWN:
            log.info("  All are in %s.", folder / CHANGES_FILE)
