"""Moodle's offline grading worksheet, and the ZIP that hands each student a file."""

from __future__ import annotations

import io
import logging
import re
import zipfile
from pathlib import Path

from exgen.course.exports.request import Request
from exgen.course.folder import RESULTS_FILE, feedback_file, sheet_file
from exgen.course.results import Result
from exgen.course.tables.headers import mostly, plain
from exgen.course.tables.reading import Hints, Row, Table, read_rows
from exgen.course.tables.writing import csv_bytes
from exgen.errors import InputError
from exgen.messages import some

log = logging.getLogger("exgen")

_PARTICIPANT = re.compile(r"\D+(\d+)")


def moodle_worksheet(request: Request) -> dict[Path, bytes]:
    if request.worksheet is None:
        raise InputError(
            "Moodle numbers participants anew for each assignment. "
            "Download its grading worksheet, and give it with --worksheet."
        )
    header, *rows = read_rows(request.worksheet, Hints())
    table = Table(request.worksheet, header, rows)
    if not mostly(table.values(0), _PARTICIPANT.fullmatch):
        raise table.fault(
            "this is no grading worksheet: "
            'its first column should hold identifiers such as "Participant 73018".'
        )
    students = _students(table, request)
    graded = request.files != "sheets" and (
        request.files == "feedback" or (request.folder / RESULTS_FILE).exists()
    )
    outputs = {request.out: _filled(table, students, request.results())} if graded else {}
    log.info("The ZIP holds each student's %s.", "marks and worked solution" if graded else "problem sheet")
    return outputs | {request.out.with_suffix(".zip"): _archive(table, students, request, graded)}


def _students(table: Table, request: Request) -> dict[int, str]:
    """The student on each line. A name counts only where the worksheet shows no other identity."""
    directory, found = request.key.directory, {}
    columns = [
        c
        for c in table.columns[2:6]
        if any(directory.find(value) for value in table.values(c) if not re.fullmatch(r"\d+[.,]\d+", value))
    ]
    for row in table.rows:
        matches = (
            [directory.find(row[column]) for column in columns]
            if columns
            else [directory.find(row[1], "name")]
        )
        if student := next(filter(None, matches), None):
            found[row.line] = student
    if not found:
        raise table.fault(
            "no row names a student of this exam. With anonymous marking, reveal the identities first."
        )
    if unknown := [row[1] or row[0] for row in table.rows if row.line not in found]:
        log.warning("In the worksheet, but not in this exam: %s.", some(unknown, 200))
    if missing := sorted(request.key.sheets.keys() - set(found.values())):
        log.warning("In this exam, but not in the worksheet: %s.", some(missing, 200))
    return found


def _maximum_column(table: Table) -> int:
    """In any language, the grade stands just before the maximum, which is one number for everyone."""
    for column in table.columns[3:]:
        values = {row[column] for row in table.rows}
        later = {row[column + 1] for row in table.rows}
        if (
            len(values) == 1
            and re.fullmatch(r"\d+[.,]\d+|\d+", min(values))
            and not re.fullmatch(r"[\d.,]+", min(later))
        ):
            return column
    raise table.fault(
        "the worksheet has no maximum grade. "
        "Set the assignment's grade type to points, and download it again."
    )


def _filled(table: Table, students: dict[int, str], results: dict[str, Result]) -> bytes:
    maximum = _maximum_column(table)
    comments = [
        c for c in table.columns if re.search("feedback|comment", plain(table.header[c])) and c > maximum
    ]
    rows, zeros, locked = [table.header.cells], [], []
    for row in table.rows:
        cells = [row[column] for column in table.columns]
        if (result := results.get(students.get(row.line, ""))) and result.maximum:
            # A decimal point is read in every language, and a comma only in some.
            cells[maximum - 1] = (
                f"{result.total / result.maximum * float(row[maximum].replace(',', '.')):.2f}"
            )
            for column in comments[-1:]:
                cells[column] = cells[column] or "; ".join(
                    f"{m.part}: {m.points:g} of {m.max:g}" for m in result.marks
                )
            zeros += [result.student] if not result.total else []
            locked += [result.student] if _is_locked(row, maximum) else []
        rows.append(cells)
    if zeros:
        log.warning(
            "Some versions of Moodle skip a grade of 0 in silence. After the upload, check %s.",
            some(zeros, 200),
        )
    if locked:
        log.warning("Moodle will skip these grades, since they are locked: %s.", some(locked, 200))
    return csv_bytes(rows)


def _is_locked(row: Row, maximum: int) -> bool:
    return any(plain(row[maximum + step]) in ("no", "nein", "non", "nee", "nej") for step in (1, 2))


def _archive(table: Table, students: dict[int, str], request: Request, graded: bool) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for row in table.rows:
            if row.line in students and (participant := _PARTICIPANT.fullmatch(row[0])):
                path = request.folder / (feedback_file if graded else sheet_file)(
                    request.key.sheets[students[row.line]].student
                )
                if not path.exists():
                    raise InputError(
                        "there is no such PDF. "
                        f"Run exgen {'grade' if graded else 'generate'} without --pdf none.",
                        path,
                    )
                # Moodle splits the entry's name at each underscore.
                name = re.sub(r'[_/\\:*?"<>|\s]+', " ", row[1]).strip(" .") or "Participant"
                archive.writestr(
                    f"{name}_{participant[1]}_assignsubmission_file_{'feedback' if graded else 'sheet'}.pdf",
                    path.read_bytes(),
                )
    return buffer.getvalue()
