"""Finding out whose answers each row of a table holds."""

from __future__ import annotations

import logging
import re

from exgen.course.key import ExamKey
from exgen.course.tables.headers import Role, is_dated, is_email, label_in, mostly, plain, role_of
from exgen.course.tables.reading import Hints, Row, Table
from exgen.messages import quoted, some

log = logging.getLogger("exgen")

_IDENTIFYING = (Role.INSTITUTION_ID, Role.ID, Role.LOGIN, Role.EMAIL, Role.STUDENT)
_NAMING = (Role.FIRST_NAME, Role.LAST_NAME, Role.NAME, Role.STUDENT)
_NOT_HAND_INS = re.compile("pointspossible|studenttest|teststudent|(overall|group)average|gesamtdurchschnitt")


def identity_columns(table: Table, key: ExamKey, hints: Hints) -> dict[int, str]:
    """Each column that names students, with the kind of identity that fits it best."""

    def best(column: int) -> tuple[int, str]:
        values = set(table.values(column))
        fits = [
            (sum(bool(key.directory.find(value, kind)) for value in values), kind)
            for kind in key.directory.kinds
        ]
        return max(fits, key=lambda fit: fit[0])

    if hints.id_column:
        column = table.column_named(hints.id_column, "--id-column")
        return {column: best(column)[1]}
    found, numeric = {}, {}
    for column in table.columns:
        role, values = role_of(table.header[column]), table.values(column)
        if label_in(table.header[column]) or role not in (None, *_IDENTIFYING) or _counts_rows(table, column):
            continue
        if table.header[column] in ("#", "№"):
            continue
        count, kind = best(column)
        if count and (role or not mostly(values, lambda value: re.fullmatch(r"[\d.,]+", value))):
            # A student may type another's id as an answer, but not a whole column of them.
            if role or count * 2 >= len(set(values)):
                found[column] = kind
        elif count * 2 > len(set(values)):
            numeric[column] = (count, kind)
    if not found and numeric:
        column = max(numeric, key=lambda each: numeric[each][0])
        found[column] = numeric[column][1]
    return found


def _counts_rows(table: Table, column: int) -> bool:
    """Microsoft Forms opens with an "ID" that only numbers its rows, and two times."""
    return (
        column == 0
        and all(value.isdigit() for value in table.values(0))
        and all(is_dated(table, c) for c in (1, 2))
        and any(
            role_of(header) in (Role.EMAIL, Role.NAME) or mostly(table.values(c), is_email)
            for c, header in enumerate(table.header.cells)
        )
    )


def _student_of(table: Table, row: Row, key: ExamKey, identities: dict[int, str], hints: Hints) -> str | None:
    names = [
        column
        for column in table.columns
        if role_of(table.header[column]) in _NAMING and column not in identities
    ]
    named = key.directory.find(" ".join(row[column] for column in names), "name")
    if not any(row[column] for column in identities):
        return named
    # A column typed by hand may mix ids with e-mail addresses.
    found = {
        key.directory.find(row[column], kind)
        or (None if row[column].isdigit() else key.directory.find(row[column])): column
        for column, kind in identities.items()
    }
    found.pop(None, None)
    if found and named and not hints.id_column:
        found.setdefault(named, names[0])
    if len(found) > 1:
        which = " and ".join(f"{table.title(column)} names {student}" for student, column in found.items())
        raise table.fault(f"{which}. Mend the row, or say which column counts with --id-column.", row)
    return next(iter(found), None)


def rows_by_student(
    table: Table, key: ExamKey, identities: dict[int, str], hints: Hints
) -> dict[str, list[Row]]:
    rows: dict[str, list[Row]] = {}
    unknown = []
    for row in table.rows:
        if student := _student_of(table, row, key, identities, hints):
            rows.setdefault(student, []).append(row)
        elif not any(_NOT_HAND_INS.fullmatch(plain(cell)) for cell in row.cells[:3]):
            who = next(filter(None, [*(row[column] for column in identities), *row.cells]))
            unknown.append(f"{quoted(who, 60)} (line {row.line})")
    if not rows:
        example = next(iter(key.sheets))
        raise table.fault(
            f"no row names a student of this exam, whose ids look like {quoted(example)}. "
            "Is it the right folder? "
            "--id-column names the column of ids."
        )
    if unknown:
        log.warning("Unknown, and so not graded: %s. To add a student, generate again.", some(unknown, 200))
    return rows
