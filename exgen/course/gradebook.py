"""Grading a class, and writing the grading folder."""

from __future__ import annotations

import logging
from collections import Counter
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from exgen.bank.exam import Settings
from exgen.bank.variant import part_label
from exgen.course import report
from exgen.course.answers import HandIns, read_answers
from exgen.course.class_files import ANSWERS_FILE, is_filled_in
from exgen.course.coincidences import coincidences
from exgen.course.generating import warn_of_unused_templates
from exgen.course.hand_ins import HAND_INS_FILE, HandInStore
from exgen.course.key import ExamKey, Sheet, read_key
from exgen.course.marks import MARKS_HEADER, Marks, TeacherMark, mark_for, read_marks
from exgen.course.results import RESULTS_FILE, Result, answers_in, read_results, results_bytes
from exgen.course.review import needing_review
from exgen.course.storage import Changes, changing, locked
from exgen.course.students import Student, counted, some
from exgen.course.tables.reading import Hints
from exgen.course.tables.writing import csv_bytes
from exgen.course.workers import for_each
from exgen.errors import InputError
from exgen.grading.marking import Mark, Response, mark_problem
from exgen.grading.verdict import Status
from exgen.sheets.feedback_sheet import MarkedAnswer, feedback_sheet
from exgen.sheets.pdf import Pdf, Route, make_pdf, missing_advice
from exgen.sheets.templates import templates

log = logging.getLogger("exgen")

_DETAILS = ("student", "part", "answer", "read_as", "status", "points", "max", "feedback")
_MOST_CHANGES_SHOWN = 30


@dataclass(frozen=True)
class Script:
    """What one student handed in, with the teacher's marks for it."""

    sheet: Sheet
    responses: dict[str, Response] | None
    teacher: dict[str, TeacherMark]
    has_own_marks: bool = False

    @classmethod
    def of(cls, sheet: Sheet, hand_ins: HandIns, marks: Marks) -> Script:
        student = sheet.student.id
        teacher = {label: mark for label in sheet.parts if (mark := mark_for(marks, student, label))}
        return cls(
            sheet, hand_ins.get(student), teacher, any((student, label) in marks for label in sheet.parts)
        )


def feedback_file(student: Student) -> str:
    return f"grading/feedback/{student.folder}.pdf"


def mark_script(settings: Settings, script: Script) -> Result:
    sheet, responses, marked = script.sheet, script.responses or {}, []
    absent = script.responses is None and not script.has_own_marks
    for number, variant in enumerate(sheet.variants, 1):
        labels = [part_label(number, index) for index in range(len(variant.problem.parts))]
        given = [
            replace(responses.get(label, Response()), teacher_points=_points(script, label))
            for label in labels
        ]
        for label, response, mark in zip(
            labels, given, mark_problem(number, variant, given, settings.grading), strict=True
        ):
            marked.append(
                _final(
                    script,
                    label,
                    response,
                    Mark(Status.BLANK, 0, feedback="Nothing was handed in.") if absent else mark,
                )
            )
    return Result(
        sheet.student.id,
        absent,
        marked,
        {label: each.damage for label, each in responses.items() if each.damage},
    )


def _points(script: Script, label: str) -> float | None:
    teacher = script.teacher.get(label)
    if teacher is None or teacher.void:
        return None
    return script.sheet.parts[label].points if teacher.points is None else teacher.points


def _final(script: Script, label: str, response: Response, mark: Mark) -> MarkedAnswer:
    most, teacher = script.sheet.parts[label].points, script.teacher.get(label)
    own = MarkedAnswer(
        script.sheet.student.id,
        label,
        response.text,
        mark.read_as,
        mark.status,
        mark.points,
        most,
        mark.feedback,
        matched=mark.matched,
        is_fault=mark.is_fault,
    )
    if teacher is None:
        return own
    points = response.teacher_points or 0
    status = (
        mark.status
        if mark.status != Status.REVIEW
        else Status.CORRECT
        if points == most
        else Status.INCORRECT
    )
    kept = mark.feedback if points < most and mark.status == status and not teacher.void else ""
    said = teacher.comment or ("This part does not count." if teacher.void else kept)
    return replace(
        own, status=status, points=points, max=0 if teacher.void else most, feedback=said, by_teacher=True
    )


def _grade_one(settings: Settings, route: Route, script: Script) -> tuple[Result, Pdf | None]:
    result, student = mark_script(settings, script), script.sheet.student
    if route == Route.NONE:
        return result, None
    document = feedback_sheet(settings, script.sheet.variants, student.id, student.name, result.marks)
    return result, make_pdf(document, templates(settings.templates), route)


def _hand_ins(
    folder: Path, answers: Path | None, key: ExamKey, hints: Hints, earlier: dict[str, Result]
) -> HandIns:
    database = (
        answers if answers and answers.suffix == ".sqlite" else None if answers else folder / HAND_INS_FILE
    )
    if database and database.exists():
        with closing(HandInStore(database)) as store:
            typed = {student: own for student, own in store.latest().items() if student in key.sheets}
        if typed or answers:
            log.info("%s: %s.", database, counted(len(typed), "student"))
            if not answers and is_filled_in(folder / ANSWERS_FILE):
                raise InputError(
                    f"both {HAND_INS_FILE} and {ANSWERS_FILE} hold answers. Name the one to grade.", folder
                )
            return typed
    if answers or is_filled_in(folder / ANSWERS_FILE):
        return read_answers(answers or folder / ANSWERS_FILE, key, hints)
    if not answers_in(earlier):
        raise InputError(
            f"there are no answers here yet. Name a table of answers, or fill in {ANSWERS_FILE}.", folder
        )
    log.info("Grading the answers of the last run again.")
    return answers_in(earlier)


def grade(folder: Path, answers: Path | None, route: Route, hints: Hints, workers: int) -> list[Result]:
    with locked(folder):
        key, earlier = read_key(folder), read_results(folder)
        warn_of_unused_templates(key.settings, route)
        hand_ins, marks = _hand_ins(folder, answers, key, hints, earlier), read_marks(folder, key)
        scripts = [Script.of(sheet, hand_ins, marks) for sheet in key.sheets.values()]
        results = []
        trial = answers is not None and answers.resolve() == (folder / "solutions" / ANSWERS_FILE).resolve()
        with changing(folder) as changes:
            for result, pdf in for_each(
                partial(_grade_one, key.settings, route), scripts, "Grading", workers
            ):
                results.append(replace(result, trial=trial))
                changes.write(feedback_file(key.sheets[result.student].student), pdf and pdf.data)
                if pdf and pdf.missing:
                    log.warning("%s: %s", result.student, missing_advice(pdf.missing, route))
            changed = _changes(earlier, results)
            _write_tables(changes, key, results)
            changes.write(
                "grading/changes.csv",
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


def _write_tables(changes: Changes, key: ExamKey, results: list[Result]) -> None:
    flagged = any(result.open_parts for result in results)
    rows: list[list[object]] = [["student", "name", *key.labels, "total", "max", *["open"] * flagged]]
    for result in results:
        points = {mark.part: float(mark.points) for mark in result.marks}
        row = [result.student, key.sheets[result.student].student.name, *map(points.get, key.labels)]
        rows.append(
            [
                *row,
                float(result.total),
                float(result.maximum),
                *[f"review {' '.join(result.open_parts)}" if result.open_parts else ""] * flagged,
            ]
        )
    changes.write("grading/grades.csv", csv_bytes(rows))
    details = ([getattr(mark, column) for column in _DETAILS] for result in results for mark in result.marks)
    changes.write("grading/details.csv", csv_bytes([_DETAILS, *details]))
    found = coincidences(key, results)
    review = needing_review(results, found)
    pasteable = (
        (m.student, m.part, "", "", m.status, m.answer, m.read_as, float(m.points), float(m.max), why)
        for m, why in review
    )
    changes.write(
        "grading/review.csv",
        csv_bytes([(*MARKS_HEADER, "status", "answer", "read_as", "given", "max", "reason"), *pasteable]),
    )
    changes.write("grading/report.html", report.page(key, results, review, found).encode(errors="replace"))
    changes.write(RESULTS_FILE, results_bytes(results))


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
            folder / "grading" / "review.csv",
        )
    if changed is not None:
        log.info("%s changed since the last run%s", counted(len(changed), "mark"), ":" if changed else ".")
        for student, label, before, after in changed[:_MOST_CHANGES_SHOWN]:
            log.info("  %s %s: %g -> %g", student, label, before, after)
        if len(changed) > _MOST_CHANGES_SHOWN:
            log.info("  All are in %s.", folder / "grading" / "changes.csv")
