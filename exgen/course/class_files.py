"""The tables that an exam folder starts with: the right answers, and those to fill in."""

from __future__ import annotations

import logging
from fractions import Fraction
from pathlib import Path

from exgen.bank.variant import NUMBER_KINDS
from exgen.course.folder import ANSWERS_FILE, MARKS_FILE, RIGHT_ANSWERS_FILE
from exgen.course.key import ExamKey, Sheet
from exgen.course.marks import MARKS_HEADER
from exgen.course.storage import Changes
from exgen.course.tables.reading import Hints, read_rows
from exgen.course.tables.writing import csv_bytes
from exgen.errors import InputError
from exgen.notation.numerals import decimal_text, probability_text

log = logging.getLogger("exgen")

_KEY_DIGITS = 12


def right_answers(sheet: Sheet) -> dict[str, str]:
    answers = {}
    for label, reference in sheet.references.items():
        part = sheet.parts[label]
        if reference and part.kind in NUMBER_KINDS:
            digits = _KEY_DIGITS if Fraction(part.tolerance) > Fraction(1, 10**10) else 30
            reference = (probability_text if part.kind == "probability" else decimal_text)(
                Fraction(reference), digits
            )
        answers[label] = "" if part.kind == "drawing" else reference or ""
    return answers


def is_filled_in(path: Path) -> bool:
    try:
        header, *rows = read_rows(path, Hints())
    except InputError:
        return path.exists() and path.stat().st_size > 0
    return header.cells[:2] != ["student", "name"] or any(any(row.cells[2:]) for row in rows)


def write_tables(changes: Changes, folder: Path, key: ExamKey, grown: bool) -> None:
    header, sheets = ["student", "name", *key.labels], key.sheets.values()
    rights = (
        [sheet.student.id, sheet.student.name, *map(right_answers(sheet).get, key.labels)] for sheet in sheets
    )
    changes.write(RIGHT_ANSWERS_FILE, csv_bytes([header, *rights]))
    if not is_filled_in(folder / ANSWERS_FILE):
        blanks = ([sheet.student.id, sheet.student.name, *[""] * len(key.labels)] for sheet in sheets)
        changes.write(ANSWERS_FILE, csv_bytes([header, *blanks]))
    elif grown:
        log.warning(
            "%s is filled in and was left as it is. Add a row for each late student.", folder / ANSWERS_FILE
        )
    if not (folder / MARKS_FILE).exists():
        changes.write(MARKS_FILE, csv_bytes([MARKS_HEADER]))
