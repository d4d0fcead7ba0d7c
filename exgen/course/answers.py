"""Reading what a class handed in from a table, and saying what was understood."""

from __future__ import annotations

import logging
import re
from dataclasses import replace
from operator import itemgetter
from pathlib import Path

from exgen.course import answer_columns as columns
from exgen.course.attempts import Attempts
from exgen.course.hand_ins import HandIns
from exgen.course.identification import identity_columns, rows_by_student
from exgen.course.key import ExamKey
from exgen.course.tables.headers import label_in, role_of
from exgen.course.tables.reading import Hints, Row, Table, read_rows
from exgen.grading.marking import Response
from exgen.messages import counted, quoted, some

log = logging.getLogger("exgen")


_MONTH = (
    r"(?:jan|feb|m[aä]r|mrz|apr|ma[iyj]|jun|jul|aug|sep|o[ck]t|nov|de[cz]|fév|avr"
    r"|juin|juil|aoû|déc|ene|abr|ago|dic)[a-zé]*\.?"
)
_DATE = re.compile(
    rf"(?i)\d{{1,2}}[-. ] ?{_MONTH}(?:[-. ]\d{{2,4}})?|{_MONTH}[-. ]\d{{1,4}}"
    r"|(?:\d{4}-\d\d-\d\d|\d\d?([/.])\d\d?\1(?:19|20)\d\d|\d\d([/.])\d\d\2\d\d)"
    r"(?:[ T].*\d:\d\d.*)?|\d\d?:\d\d:\d\d"
)
_SPREADSHEET_ERROR = re.compile(r"#(?:[\w¿¡/]{2,12}[?!]|N/?[AV]|#+)|Err:\d{3}")


def _table(path: Path, key: ExamKey, hints: Hints) -> Table:
    rows = read_rows(path, hints)

    def names_a_student(row: Row) -> bool:
        return row.filled > 1 and any(
            key.directory.find(cell) for cell in row.cells[:12] if not cell.isdigit() or len(cell) > 2
        )

    def heads(row: Row) -> tuple[int, int]:
        return sum(bool(role_of(cell) or label_in(cell)) for cell in row.cells), row.filled

    above = rows[: next((place for place, row in enumerate(rows[:40]) if names_a_student(row)), 40)]
    if not above:
        raise Table(path, rows[0], []).fault(
            f"the table needs a header, such as student,{','.join(key.typed_labels[:3])}."
        )
    header = max(above, key=heads)
    return Table(path, header, [row for row in rows[rows.index(header) + 1 :] if row.cells != header.cells])


def _response(table: Table, row: Row, column: int) -> Response:
    text = row[column]
    if table.overflows(row):
        cause = (
            f"Line {row.line} has more cells than the header, so its answers may have shifted. "
            "Is a comma not in quotes?"
        )
        return Response(text, cause)
    if _SPREADSHEET_ERROR.fullmatch(text):
        return Response(
            row.formulas.get(column, text),
            f"Excel took this answer for a formula of its own, and turned it into {text}.",
        )
    return Response(
        text, "Excel seems to have turned this answer into a date." if _DATE.fullmatch(text) else ""
    )


def read_answers(path: Path, key: ExamKey, hints: Hints) -> HandIns:
    table = columns.with_part_labels(_table(path, key, hints), key)
    columns.refuse_marks(table)
    identities = identity_columns(table, key, hints)
    long_form = columns.one_row_per_answer(table, key, identities, hints)
    if not table.rows:
        raise table.fault("the table has a header, but no answers.")
    if long_form:
        places: dict[str, int] = {}
        table = _filled_down(table, long_form[0], key)
        layout = f"one row for each answer, with {table.title(long_form[0])} and {table.title(long_form[1])}"
    else:
        table, places = columns.answer_columns(table, key, identities, hints)
        renamed = [
            f"{label} from {table.title(c)}" for label, c in places.items() if table.header[c] != label
        ]
        layout = some(renamed, 40) if renamed else f"columns {some(places, 40)}"
    rows = rows_by_student(table, key, identities, hints)
    attempts = Attempts(table, long_form or list(places.values()), hints)
    hand_ins: HandIns = {}
    for student, own in rows.items():
        if finished := [row for row in own if attempts.is_finished(row)]:
            if long_form:
                hand_ins[student] = _from_long_rows(table, key, student, finished, attempts, *long_form)
            else:
                row = attempts.latest(student, finished, itemgetter(*places.values()))
                hand_ins[student] = {
                    label: _response(table, row, c) for label, c in columns.places_in(row, places).items()
                }
                if finished[1:] and all(row[column] in ("", "-") for column in places.values()):
                    log.warning(
                        "The latest attempt of %s (line %d) is blank, and counts. "
                        "Remove its row if it should not.",
                        student,
                        row.line,
                    )
    matched = " and ".join(map(table.title, identities)) or "name"
    log.info("%s: %s, matched by %s; %s.", path, counted(len(hand_ins), "student"), matched, layout)
    if unfinished := [student for student in rows if student not in hand_ins]:
        log.warning("Started, but never handed in, and so not graded: %s.", some(unfinished, 200))
    if not long_form and (several := [s for s in hand_ins if len(rows[s]) > 1]):
        log.info("Several attempts, of which the latest finished one counts: %s.", some(several))
    for row in filter(table.overflows, table.rows):
        log.warning(
            "%s:%d: this row has more cells than the header, so its answers go to review.", path, row.line
        )
    return hand_ins


def _filled_down(table: Table, part: int, key: ExamKey) -> Table:
    """In a list of answers, people name a student on the first of their rows only."""
    rows = table.rows[:1]
    for row in table.rows[1:]:
        named = any(row.cells[:part]) or any(key.directory.find(cell) for cell in row.cells[part + 2 :])
        rows.append(row if named else replace(row, cells=[*rows[-1].cells[:part], *row.cells[part:]]))
    return replace(table, rows=rows)


def _from_long_rows(
    table: Table, key: ExamKey, student: str, rows: list[Row], attempts: Attempts, part: int, answer: int
) -> dict[str, Response]:
    numbered = {str(number): label for number, label in enumerate(key.typed_labels, 1)}
    by_part: dict[str, list[Row]] = {}
    for row in rows:
        number = columns.QUESTION_NUMBER.fullmatch(row[part])
        label = numbered.get(number[1]) if number else label_in(row[part])
        if label not in key.labels or label is None:
            raise table.fault(
                f"the exam has no part {quoted(row[part])}. Its parts are {some(key.labels, 40)}.", row
            )
        by_part.setdefault(label, []).append(row)
    return {
        label: _response(table, attempts.latest(student, own, itemgetter(answer)), answer)
        for label, own in by_part.items()
    }
