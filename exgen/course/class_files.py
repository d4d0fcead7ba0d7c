"""The files of an exam folder that cover the whole class: its tables, and print.pdf."""

from __future__ import annotations

import io
import logging
from fractions import Fraction
from pathlib import Path

import pypdf

from exgen.bank.variant import NUMBER_KINDS
from exgen.course.key import ExamKey, Sheet
from exgen.course.marks import MARKS_FILE, MARKS_HEADER
from exgen.course.storage import Changes
from exgen.course.tables.reading import Hints, read_rows
from exgen.course.tables.writing import csv_bytes
from exgen.errors import InputError
from exgen.notation.numerals import decimal_text, probability_text

log = logging.getLogger("exgen")

ANSWERS_FILE, PRINT_FILE = "answers.csv", "print.pdf"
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
    changes.write(f"solutions/{ANSWERS_FILE}", csv_bytes([header, *rights]))
    if not is_filled_in(folder / ANSWERS_FILE):
        blanks = ([sheet.student.id, sheet.student.name, *[""] * len(key.labels)] for sheet in sheets)
        changes.write(ANSWERS_FILE, csv_bytes([header, *blanks]))
    elif grown:
        log.warning(
            "%s is filled in and was left as it is. Add a row for each late student.", folder / ANSWERS_FILE
        )
    if not (folder / MARKS_FILE).exists():
        changes.write(MARKS_FILE, csv_bytes([MARKS_HEADER]))


class PrintRun:
    """All sheets in one PDF. It grows while the workers are still busy with later students."""

    def __init__(self) -> None:
        self._writer: pypdf.PdfWriter | None = pypdf.PdfWriter()

    def add(self, sheet: Path | None) -> None:
        """With a sheet missing there is no print run, since nobody would notice the gap."""
        if sheet is None or self._writer is None:
            self._writer = None
            return
        try:
            pages = pypdf.PdfReader(sheet).pages
            for page in pages:
                self._writer.add_page(page)
        except pypdf.errors.PyPdfError:
            raise InputError("this PDF is damaged. Delete it, and generate again.", sheet) from None
        # Printed on both sides, the next sheet then starts on a fresh leaf.
        if len(pages) % 2:
            self._writer.add_blank_page()

    def data(self) -> bytes | None:
        if self._writer is None:
            return None
        buffer = io.BytesIO()
        self._writer.write(buffer)
        return buffer.getvalue()
