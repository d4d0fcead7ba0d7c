"""Reading a class list, whichever platform or spreadsheet it comes from."""

from __future__ import annotations

import logging
import re
from dataclasses import dataclass
from pathlib import Path

from exgen.course.students import MAX_NAME_LENGTH, Student, folder_name, normal
from exgen.course.tables.headers import Role, is_email, is_timestamp, mostly, plain, role_of
from exgen.course.tables.reading import Hints, Row, Table, read_rows
from exgen.errors import InputError, LimitError
from exgen.messages import counted, quoted, some

log = logging.getLogger("exgen")

MAX_STUDENTS = 20_000
_PERSONAL = (
    Role.INSTITUTION_ID,
    Role.ID,
    Role.LOGIN,
    Role.EMAIL,
    Role.FIRST_NAME,
    Role.LAST_NAME,
    Role.NAME,
    Role.STUDENT,
)
_PARTICIPANT = re.compile(r"(?i)(participant|teilnehmer|deelnemer|deltagare)\D*\d+")
_NOT_STUDENTS = re.compile(
    r"pointspossible|studenttest|teststudent|testteilnehmer\w*|moglichepunkte|\w+previewuser"
)


def numbered(count: int) -> list[Student]:
    if not 1 <= count <= MAX_STUDENTS:
        raise LimitError(f"the count must lie between 1 and {MAX_STUDENTS:,}.")
    # The width is fixed, so that a larger count later on keeps these ids.
    return [Student(id=f"{number:03}") for number in range(1, count + 1)]


@dataclass(frozen=True)
class _Columns:
    identities: dict[str, int]  # the first that a student has names the sheet
    names: list[int]
    is_canvas: bool


def _table(path: Path, hints: Hints) -> Table:
    rows = read_rows(path, hints)
    top = rows[:30]
    header = max(top, key=lambda row: sum(role_of(cell) in _PERSONAL for cell in row.cells))
    if not any(role_of(cell) in _PERSONAL for cell in header.cells):
        widest = max(row.filled for row in top)
        header = next(row for row in top if row.filled >= min(widest, 2))
        if any(is_email(cell) or re.fullmatch(r"[A-Za-z]{0,4}[\d/-]{3,}", cell) for cell in header.cells):
            log.warning("%s has no header, so its first row is taken for a student.", path)
            return Table(path, Row(header.line, [""] * len(header.cells)), rows[rows.index(header) :])
    return Table(path, header, [row for row in rows[rows.index(header) + 1 :] if row.cells != header.cells])


def _looks_like_ids(values: list[str]) -> bool:
    shaped = mostly(
        values, lambda value: re.fullmatch(r"[\w/-]*\d[\w/-]*", value) and not is_timestamp(value)
    )
    return shaped and len(set(values)) > 0.9 * len(values)


def _columns(table: Table, hints: Hints) -> _Columns:
    roles = {role_of(table.header[column]): column for column in reversed(table.columns)}
    unknown = [column for column in table.columns if role_of(table.header[column]) is None]
    headers = list(map(plain, table.header.cells))
    is_canvas = (
        "sisloginid" in headers or "sisuserid" in headers or headers[:3] == ["student", "id", "section"]
    )
    if (student := roles.get(Role.STUDENT)) is not None:
        holds_ids = (
            not is_canvas
            and Role.ID not in roles
            and (Role.NAME in roles or _looks_like_ids(table.values(student)))
        )
        roles.setdefault(Role.ID if holds_ids else Role.NAME, student)
    emails = [column for column in table.columns if mostly(table.values(column), is_email)]
    found = {
        "id": roles.get(Role.INSTITUTION_ID, None if is_canvas else roles.get(Role.ID)),
        "login": roles.get(Role.LOGIN),
        "email": roles.get(Role.EMAIL, emails[0] if emails else None),
        "canvas": roles.get(Role.ID) if is_canvas else None,
    }
    if (
        found["id"] is not None
        and mostly(table.values(found["id"]), _PARTICIPANT.fullmatch)
        and found["email"] is not None
    ):
        found["id"] = None  # a grading worksheet's numbers hold for one assignment only
    elif hints.id_column is None and found["id"] is None and not is_canvas:
        found["id"] = _id_by_content(table, unknown, must=found["login"] is None)
    if hints.id_column:
        found["id"] = table.column_named(hints.id_column, "--id-column")
    if all(column is None for column in found.values()):
        raise table.fault(
            'no column holds ids. Add a column "id", or name the one that does with --id-column.'
        )
    return _Columns(
        {kind: c for kind, c in found.items() if c is not None},
        _name_columns(table, roles, unknown),
        is_canvas,
    )


def _id_by_content(table: Table, unknown: list[int], must: bool) -> int | None:
    def counts_rows(values: list[str]) -> bool:
        return values == [str(number + 1) for number in range(len(values))]

    full = [column for column in unknown if len(table.values(column)) > 0.7 * len(table.rows)]
    candidates = [column for column in full if _looks_like_ids(table.values(column))]
    # Marks and row numbers are short, and an institution's ids are not.
    likely = [
        c for c in candidates if not counts_rows(table.values(c)) and min(map(len, table.values(c))) >= 3
    ]
    if len(likely) > 1 and must and len({tuple(table.values(column)) for column in likely}) > 1:
        raise table.fault(
            f"{' and '.join(map(table.title, likely))} could each hold the ids. Choose with --id-column."
        )
    return likely[0] if likely and must else None


def _name_columns(table: Table, roles: dict[Role | None, int], unknown: list[int]) -> list[int]:
    first, last, whole = (roles.get(role) for role in (Role.FIRST_NAME, Role.LAST_NAME, Role.NAME))
    # Beside a first name, "Name" or "Nom" is the last name; beside a last name, "Nombre" is the first.
    named = [first, last if last is not None else whole] if first is not None else [whole, last]
    if (
        first is None
        and whole is not None
        and last is not None
        and all(row[last] in row[whole] for row in table.rows)
    ):
        named = [whole]
    if columns := [column for column in named if column is not None]:
        return columns
    wordy = [c for c in unknown if mostly(table.values(c), lambda value: not re.search(r"[\d@]", value))]
    return [c for c in wordy if len(set(table.values(c))) > len(table.rows) / 2][:2]


def _name(row: Row, columns: _Columns) -> str:
    parts = [" ".join(row[column].split()) for column in columns.names if row[column]]
    if columns.is_canvas and len(parts) == 1 and parts[0].count(", ") == 1:
        parts = parts[0].split(", ")[::-1]
    if len(parts) == 2 and re.fullmatch(r"[\u3040-\u9fff\uac00-\ud7af]+", "".join(parts)):
        return parts[1] + parts[0]
    return " ".join(parts)


def _is_no_student(row: Row, name: str, identities: dict[str, str], columns: _Columns) -> bool:
    if columns.is_canvas and not identities:
        return True  # "Manual Posting" and "Points Possible", in any language
    # Canvas gives its test student a login of 40 hexadecimal digits.
    if (
        columns.is_canvas
        and "id" not in identities
        and re.fullmatch("[0-9a-f]{40}", identities.get("login", ""))
    ):
        return True
    marked = _NOT_STUDENTS.fullmatch(plain(name)) or _NOT_STUDENTS.fullmatch(
        plain(identities.get("login", ""))
    )
    return bool(marked and "id" not in identities) or plain(row[0]) in ("pointspossible", "total", "summe")


def read_roster(path: Path, hints: Hints) -> list[Student]:
    table = _table(path, hints)
    columns = _columns(table, hints)
    students, skipped = [], []
    lines: dict[tuple[str, str], int] = {}
    for row in table.rows:
        identities = {
            kind: row[column] for kind, column in columns.identities.items() if row[column] not in ("", "-")
        }
        name = _name(row, columns)
        is_note = (
            row.filled == 1 < len(table.header.cells)
            and row.cells[0]
            and re.search(r"^#|: |\d \w+|^total\b", row.cells[0].lower())
        )
        if is_note or _is_no_student(row, name, identities, columns):
            skipped.append(f"line {row.line} ({name or next(filter(None, row.cells))})")
            continue
        student = _student(table, row, name, identities)
        for key in {
            ("id", normal(student.folder)),
            *((kind, normal(value)) for kind, value in identities.items() if kind == "canvas"),
        }:
            if (first := lines.setdefault(key, row.line)) != row.line:
                raise table.fault(
                    f"the id {quoted(student.id)} is also on line {first}. "
                    "Ids must be unique, also apart from case.",
                    row,
                )
        students.append(student)
    if not 0 < len(students) <= MAX_STUDENTS:
        raise table.fault(
            f"a roster lists between 1 and {MAX_STUDENTS:,} students, but this has {len(students):,}."
        )
    _report(table, columns, students, skipped)
    return students


def _student(table: Table, row: Row, name: str, identities: dict[str, str]) -> Student:
    if table.overflows(row):
        raise table.fault(
            "this row has more cells than the header. Put a name that holds a comma in quotes.", row
        )
    if not identities:
        raise table.fault(f"{quoted(name) if name else 'this row'} has no id.", row)
    if len(name) > MAX_NAME_LENGTH:
        raise table.fault(f"a name may have {MAX_NAME_LENGTH} characters at most.", row)
    student = next(iter(identities.values()))
    if re.fullmatch(r"\d[.,]\d+E\+\d+", student):
        raise table.fault(
            f"a spreadsheet has rounded the id {student}. Export the list again, with ids as text.", row
        )
    if not any(sign.isalnum() for sign in student):
        raise table.fault(f"{quoted(student)} is no id, since it has neither a letter nor a digit.", row)
    try:
        folder_name(student)
    except InputError as error:
        raise table.fault(error.message, row) from None
    return Student(id=student, name=name, identities=identities)


def _report(table: Table, columns: _Columns, students: list[Student], skipped: list[str]) -> None:
    kind, column = next(((k, c) for k, c in columns.identities.items() if table.values(c)), ("id", 0))
    names = " and ".join(map(table.title, columns.names)) or "nowhere"
    log.info(
        "%s: %s, with ids from %s and names from %s.",
        table.path,
        counted(len(students), "student"),
        table.title(column),
        names,
    )
    if skipped:
        log.info("Not students, and left out: %s.", some(skipped))
    if others := [student.id for student in students if kind not in student.identities]:
        log.warning(
            "No %s, so another identity names the sheet (is it a teacher?): %s.",
            table.title(column),
            some(others),
        )
