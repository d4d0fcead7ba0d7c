"""The whole job on an invented class."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from pathlib import Path

from exgen.bank.exam import load_exam
from exgen.course import gradebook
from exgen.course.class_files import right_answers
from exgen.course.folder import GRADES_FILE, KEY_FILE, REPORT_FILE, feedback_file, sheet_file, solution_file
from exgen.course.generating import generate
from exgen.course.key import ExamKey, Sheet, read_key
from exgen.course.roster import read_roster
from exgen.course.storage import write_file
from exgen.course.tables.reading import Hints
from exgen.course.tables.writing import csv_bytes
from exgen.errors import InputError
from exgen.notation import printers, tree
from exgen.notation.expressions import parse
from exgen.notation.numerals import decimal_text, probability_text
from exgen.resources import TEMPLATES
from exgen.sheets.pdf import Route

_SAMPLES = TEMPLATES / "demo"

# What each sample student does with the right formula. The answers follow the key, since that is drawn.
_HABITS: list[Callable[[int, tree.Node], str]] = [
    lambda _, right: printers.plain(right).replace("^", "**"),
    lambda _, right: printers.unicode(right).replace("-", "−"),
    lambda _, right: f"${printers.latex(right)}$",
    lambda place, right: (
        printers.unicode(right).replace("^(-", "^(")
        if place % 3 == 0
        else f"Answer: {printers.unicode(right)}"
    ),
    lambda place, right: (
        printers.plain(tree.total([tree.ONE, tree.negated(right)])),
        printers.plain(right),
        "",
    )[place % 3],
    lambda place, right: (f"({printers.plain(right)}", "see my paper", printers.plain(right), "-")[place % 4],
]


def _answers(sheet: Sheet, number: int) -> list[str]:
    answers = []
    for place, (label, right) in enumerate(right_answers(sheet).items()):
        kind = sheet.parts[label].kind
        if kind == "formula":
            answers.append(_HABITS[number % len(_HABITS)](place, parse(right)))
        else:
            value = Fraction(sheet.references[label] or 0)
            text = (probability_text if kind == "probability" else decimal_text)(value, 4)
            answers.append(
                (text, text.replace(".", ","), f"≈ {text}", text, decimal_text(1 - value, 4), "")[number % 6]
            )
    return answers


def _summary(folder: Path, key: ExamKey, totals: list[tuple[str, float, float]]) -> str:
    lines = [
        f"  {student}  {key.sheets[student].student.name:<20} {total:>5g} of {most:g}"
        for student, total, most in totals
    ]
    student = key.sheets[totals[3][0]].student
    files = {
        sheet_file(student): "what one student gets",
        solution_file(student): "its worked solution",
        "sample-answers.csv": "what the class typed",
        feedback_file(student): "that student's marks, with each mistake named",
        GRADES_FILE: "the marks of the class",
        REPORT_FILE: "how the class did",
    }
    width = max(len(str(folder / name)) for name in files)
    return "\n".join(
        [
            "",
            "Marks:",
            *lines,
            "",
            "Open these:",
            *(f"  {folder / name!s:<{width}}  {what}" for name, what in files.items()),
        ]
    )


def run_demo(folder: Path) -> str:
    """Returns a summary for the terminal."""
    exam = load_exam(_SAMPLES / "exam.yaml")
    if (folder / KEY_FILE).exists() and read_key(folder).settings.seed != exam.settings.seed:
        raise InputError(
            "this folder holds another exam. Give the demo a folder of its own with --out.", folder
        )
    key = generate(
        exam, read_roster(_SAMPLES / "class.csv", Hints()), folder, Route.BUILTIN, force=True, workers=1
    )
    rows = [[sheet.student.id, *_answers(sheet, number)] for number, sheet in enumerate(key.sheets.values())]
    write_file(folder / "sample-answers.csv", csv_bytes([["student", *key.labels], *rows]))
    results = gradebook.grade(folder, folder / "sample-answers.csv", Route.BUILTIN, Hints(), workers=1)
    return _summary(folder, key, [(result.student, result.total, result.maximum) for result in results])
