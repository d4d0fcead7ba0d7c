"""The tables of the grading folder."""

from __future__ import annotations

from exgen.course import report
from exgen.course.coincidences import coincidences
from exgen.course.folder import DETAILS_FILE, GRADES_FILE, REPORT_FILE, RESULTS_FILE, REVIEW_FILE
from exgen.course.key import ExamKey
from exgen.course.marks import MARKS_HEADER
from exgen.course.results import Result, results_bytes
from exgen.course.review import needing_review
from exgen.course.storage import Changes
from exgen.course.tables.writing import csv_bytes

_DETAILS = ("student", "part", "answer", "read_as", "status", "points", "max", "feedback")


def write_tables(changes: Changes, key: ExamKey, results: list[Result]) -> None:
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
    changes.write(GRADES_FILE, csv_bytes(rows))
    details = ([getattr(mark, column) for column in _DETAILS] for result in results for mark in result.marks)
    changes.write(DETAILS_FILE, csv_bytes([_DETAILS, *details]))
    found = coincidences(key, results)
    review = needing_review(results, found)
    pasteable = (
        (m.student, m.part, "", "", m.status, m.answer, m.read_as, float(m.points), float(m.max), why)
        for m, why in review
    )
    changes.write(
        REVIEW_FILE,
        csv_bytes([(*MARKS_HEADER, "status", "answer", "read_as", "given", "max", "reason"), *pasteable]),
    )
    changes.write(REPORT_FILE, report.page(key, results, review, found).encode(errors="replace"))
    changes.write(RESULTS_FILE, results_bytes(results))
