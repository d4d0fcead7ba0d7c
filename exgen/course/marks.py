"""marks.csv: the teacher's own marks, which win over the grader's."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path

from exgen.bank.text_files import decoded
from exgen.course.folder import MARKS_FILE
from exgen.course.key import ExamKey
from exgen.course.storage import write_file
from exgen.course.tables.headers import plain
from exgen.course.tables.reading import Hints, Row, Table, read_rows
from exgen.course.tables.writing import csv_bytes
from exgen.errors import InputError
from exgen.messages import did_you_mean, quoted

MARKS_HEADER = ("student", "part", "points", "comment")
EVERYONE = "*"


@dataclass(frozen=True)
class TeacherMark:
    points: float | None  # None gives all that the part is worth
    comment: str = ""
    void: bool = False  # the part counts neither in the total nor in the maximum


Marks = dict[tuple[str, str], TeacherMark]


def mark_for(marks: Marks, student: str, label: str) -> TeacherMark | None:
    general = marks.get((EVERYONE, label))
    return general if general and general.void else marks.get((student, label), general)


def _table(path: Path) -> tuple[Table, list[int | None]] | None:
    if not path.exists() or not decoded(path.read_bytes(), path, "latin-1").strip():
        return None
    rows = read_rows(path, Hints())
    header = next((row for row in rows if {"student", "part", "points"} <= set(map(plain, row.cells))), None)
    if header is None:
        raise InputError(f"the header {','.join(MARKS_HEADER)} is missing.", path, rows[0].line)
    names = list(map(plain, header.cells))
    columns = [names.index(name) if name in names else None for name in MARKS_HEADER]
    return Table(path, header, rows[rows.index(header) + 1 :]), columns


def read_marks(folder: Path, key: ExamKey) -> Marks:
    table, columns = _table(folder / MARKS_FILE) or (None, [])
    marks: Marks = {}
    lines: dict[tuple[str, str], int] = {}
    for row in table.rows if table else ():
        assert table
        who, label, points, comment = (row[column] for column in columns)
        # Rows are pasted in from review.csv, with its header, and some before they have points.
        if (plain(who), plain(label)) == ("student", "part") or (not points and label):
            continue
        if len(row.cells) == len(table.header.cells) + 1 and points.isdigit() and comment.isdigit():
            raise table.fault(
                f"is this {points},{comment} points? Write a decimal point, or put the number in quotes.", row
            )
        place = _place(table, row, key, who, plain(label))
        try:
            mark = parse_mark(points, comment, key, *place)
        except InputError as error:
            raise table.fault(error.message, row) from None
        if place in marks and (marks[place].points, marks[place].void) != (mark.points, mark.void):
            raise table.fault(f"{who} has another mark for {label} on line {lines[place]}. Keep one.", row)
        marks[place], lines[place] = mark, row.line
    return marks


def _place(table: Table, row: Row, key: ExamKey, who: str, label: str) -> tuple[str, str]:
    student = key.directory.find(who) or (EVERYONE if who.lower() in (EVERYONE, "all", "everyone") else None)
    if student is None:
        raise table.fault(f"there is no student {quoted(who)}. Write {EVERYONE} for everyone.", row)
    labels = key.labels if student == EVERYONE else list(key.sheets[student].parts)
    if label not in labels:
        raise table.fault(f"there is no part {quoted(label)}.{did_you_mean(label, labels)}", row)
    return student, label


def parse_mark(text: str, comment: str, key: ExamKey, student: str, label: str) -> TeacherMark:
    if text.lower() in ("void", "full", "max"):
        return TeacherMark(None, comment, void=text.lower() == "void")
    sheets = key.sheets.values() if student == EVERYONE else [key.sheets[student]]
    most = min(sheet.parts[label].points for sheet in sheets if label in sheet.parts)
    try:
        points = float(text.replace(",", "."))
    except ValueError:
        points = math.nan
    if not 0 <= points <= most:
        raise InputError(
            f"the points for {label} are a number from 0 to {most:g}, full or void, but not {quoted(text)}."
        )
    return TeacherMark(points, comment)


def record_mark(folder: Path, key: ExamKey, student: str, label: str, points: str, comment: str) -> None:
    """Put one mark into the file, in place of that student's earlier one. Every other row stays."""
    parse_mark(points, comment, key, student, label)
    path = folder / MARKS_FILE
    table, columns = _table(path) or (Table(path, Row(1, list(MARKS_HEADER)), []), [0, 1, 2, 3])
    header = [*table.header.cells, *(["comment"] if columns[3] is None else [])]
    new = dict(zip(columns, (student, label, points, comment), strict=True))
    new[header.index("comment") if columns[3] is None else columns[3]] = comment
    kept = [
        row.cells
        for row in table.rows
        if (key.directory.find(row[columns[0]]), plain(row[columns[1]])) != (student, label)
    ]
    above = (
        [row.cells for row in read_rows(path, Hints()) if row.line < table.header.line]
        if table.header.line > 1
        else []
    )
    write_file(
        path, csv_bytes([*above, header, *kept, [new.get(column, "") for column in range(len(header))]])
    )
