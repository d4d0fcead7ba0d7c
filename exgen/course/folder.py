"""Where each file stands in an exam folder."""

from __future__ import annotations

from pathlib import Path

from exgen.course.students import Student

DEFAULT_OUTPUT = Path("output")

KEY_FILE = "key.json"
PRINT_FILE = "print.pdf"
ANSWERS_FILE = "answers.csv"
RIGHT_ANSWERS_FILE = "solutions/answers.csv"
MARKS_FILE = "marks.csv"
HAND_INS_FILE = "handins.sqlite"
LINKS_FILE = "links.csv"
TEACHER_LINK_FILE = "teacher-link.txt"
RESULTS_FILE = "grading/results.json"
GRADES_FILE = "grading/grades.csv"
DETAILS_FILE = "grading/details.csv"
REVIEW_FILE = "grading/review.csv"
CHANGES_FILE = "grading/changes.csv"
REPORT_FILE = "grading/report.html"


def sheet_file(student: Student, suffix: str = "pdf") -> str:
    return f"sheets/{student.folder}/problems.{suffix}"


def solution_file(student: Student, suffix: str = "pdf") -> str:
    return f"solutions/{student.folder}/solutions.{suffix}"


def feedback_file(student: Student) -> str:
    return f"grading/feedback/{student.folder}.pdf"
