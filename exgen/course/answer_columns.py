"""Finding out which columns of an answer table name the student, and which hold the answers."""

from __future__ import annotations

import logging
import re
from dataclasses import replace

from exgen.course.key import ExamKey
from exgen.course.students import counted, some
from exgen.course.tables.headers import Role, is_email, is_timestamp, mostly, role_of
from exgen.course.tables.reading import Hints, Row, Table

log = logging.getLogger("exgen")

_IDENTIFYING = (Role.INSTITUTION_ID, Role.ID, Role.LOGIN, Role.EMAIL, Role.STUDENT)
_NAMING = (Role.FIRST_NAME, Role.LAST_NAME, Role.NAME, Role.STUDENT)
_LABEL = re.compile(
    r"(?i)(?:(?:part|problem|question|answer|response|teil|aufgabe|q|p)[ ._]*)?0*(\d{1,2}) "
    r"?[.(_-]?([a-z])(?:\)|\b)(?:[\s:.)–-].*)?",
    re.DOTALL,
)
_NUMBERED = re.compile(r"(\D{1,40}?) ?(\d{1,3})(\D{0,6})")
_CANVAS_QUESTION = re.compile(r"\d{3,}: .*", re.DOTALL)
# One Moodle question may hold several boxes: Cloze writes "part 1: …; part 2: …", STACK "ans1: … [score]".
_CLOZE = re.compile(r"(?:^|; )[^\W\d]+ \d+: ?")
_STACK = re.compile(r"\bans\d+: (.*?) ?\[\w+\]")


def label_in(header: str) -> str | None:
    match = _LABEL.fullmatch(header)
    return match and match[1] + match[2].lower()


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


def is_dated(table: Table, column: int) -> bool:
    return not label_in(table.header[column]) and mostly(table.values(column), is_timestamp)


def name_columns(table: Table) -> list[int]:
    return [column for column in table.columns if role_of(table.header[column]) in _NAMING]


def one_row_per_answer(
    table: Table, key: ExamKey, identities: dict[int, str], hints: Hints
) -> tuple[int, int] | None:
    """The columns of the part and of the answer, if the table has that form."""
    if any(label_in(header) in key.labels for header in table.header.cells):
        return None
    rest = [column for column in table.columns if column not in identities]
    parts = [
        column for column in rest if mostly(table.values(column), lambda value: label_in(value) in key.labels)
    ]
    numbered = [
        c for c in rest if role_of(table.header[c]) == Role.PART and mostly(table.values(c), str.isdigit)
    ]
    if not (parts := [*parts, *numbered][:1]):
        return None
    if hints.columns:
        return parts[0], table.column_named(hints.columns, "--columns")
    named = [column for column in rest if role_of(table.header[column]) == Role.ANSWER]
    others = [
        c
        for c in rest
        if c != parts[0] and role_of(table.header[c]) is None and not is_dated(table, c) and table.values(c)
    ]
    if len(answers := named or others) != 1:
        raise table.fault(
            "there is one row for each answer, but its column is not clear. Name it with --columns."
        )
    return parts[0], answers[0]


def answer_columns(
    table: Table, key: ExamKey, identities: dict[int, str], hints: Hints
) -> tuple[Table, dict[str, int]]:
    """The column of each part, in a table that may have had columns split or joined for it."""
    if hints.columns:
        columns = [table.column_named(name, "--columns") for name in hints.columns.split(",")]
    elif named := _named_as_parts(table, key):
        return table, named
    elif columns := [c for c in table.columns if _CANVAS_QUESTION.fullmatch(table.header[c])]:
        table, columns = _joined_groups(table, columns, len(key.typed_labels))
    else:
        columns = _numbered_responses(table) or _left_over(table, key, identities)
    table, columns = _split_boxes(table, columns)
    for labels in (key.typed_labels, key.labels):
        if len(labels) == len(columns):
            return table, dict(zip(labels, columns, strict=True))
    raise table.fault(
        f"the exam has {counted(len(key.typed_labels), 'typed part')} "
        f"({some(key.typed_labels)}), but the table has "
        f"{counted(len(columns), 'column')} of answers ({some(map(table.title, columns))}). "
        "Name the columns as the parts, "
        "or list them in order with --columns."
    )


def _named_as_parts(table: Table, key: ExamKey) -> dict[str, int]:
    named: dict[str, int] = {}
    for column in table.columns:
        if label := label_in(table.header[column]):
            if label in named and label in key.labels:
                raise table.fault(
                    f"two columns are called {label}. Remove one, or list the right ones with --columns."
                )
            named[label] = column
    if not named.keys() & key.labels:
        return {}
    if strangers := [label for label in named if label not in key.labels]:
        log.warning("%s: the exam has no part %s, so that column is not read.", table.path, some(strangers))
    if missing := [label for label in key.typed_labels if label not in named]:
        log.warning("%s has no column for %s, which counts as blank.", table.path, some(missing))
    return {label: named[label] for label in key.labels if label in named}


def _numbered_responses(table: Table) -> list[int]:
    """Moodle's "Response N", which "Question N" may precede and "Right answer N" may follow."""
    series: dict[str, dict[int, int]] = {}
    for column in table.columns:
        if (match := _NUMBERED.fullmatch(table.header[column])) and "/" not in match[1]:
            series.setdefault(f"{match[1]} {match[3]}", {})[int(match[2])] = column
    runs = {stem: [columns[n] for n in sorted(columns)] for stem, columns in series.items() if 1 in columns}
    wanted = [stem for stem in runs if role_of(stem) == Role.ANSWER]
    rest = [
        stem
        for stem in runs
        if role_of(stem) not in (Role.RIGHT_ANSWER, Role.POINTS, Role.COMMENT, Role.OTHER)
    ]
    if not wanted and len(rest) == 3:
        wanted = rest[1:2]
    elif not wanted and len(rest) > 1:
        # The question and the right answer are the same for everyone.
        wanted = [
            stem
            for stem in rest
            if any(len({row[c] for row in table.rows} - {"-", ""}) > 1 for c in runs[stem])
        ]
        if len(wanted) != 1:
            raise table.fault(
                f"the columns {' and '.join(table.title(runs[stem][0]) for stem in rest)} could "
                "each hold responses. Choose with --columns."
            )
    if runs and not rest and any(role_of(stem) == Role.RIGHT_ANSWER for stem in runs):
        raise table.fault("the table holds the right answers, but no responses. Download it again with them.")
    return runs[(wanted or rest)[0]] if rest else []


def _left_over(table: Table, key: ExamKey, identities: dict[int, str]) -> list[int]:
    """A form's headers are its questions, so its answers are whatever is nothing else."""
    headers = set(table.header.cells)

    def is_other(column: int) -> bool:
        header, values = table.header[column], table.values(column)
        about_another = re.fullmatch(r"[\w ]{1,20} [-–] (.+)|(.+) \[[\w ]+\]", header, re.DOTALL)
        return bool(
            column in identities
            or role_of(header) not in (None, Role.ANSWER)
            or not (header or values)
            or (about_another and (about_another[1] or about_another[2]) in headers)
            or is_dated(table, column)
            or mostly(
                values,
                lambda value: (
                    is_email(value)
                    or key.directory.find(value, "name")
                    or re.fullmatch(r"[\d.,]+ / \d+", value)
                ),
            )
        )

    columns = [column for column in table.columns if not is_other(column)]
    personal = max((c for c in table.columns if c in identities or is_dated(table, c)), default=-1)
    for fewer in (columns, [c for c in columns if c > personal]):
        if len(fewer) in (len(key.typed_labels), len(key.labels)):
            return fewer
    return columns


def _joined_groups(table: Table, columns: list[int], wanted: int) -> tuple[Table, list[int]]:
    """Each question of a Canvas random group has its own columns, of which a student fills one."""
    groups: list[list[int]] = []
    for column in columns:
        apart = groups and not any(
            (row[column] or row[column + 1]) and (row[c] or row[c + 1])
            for row in table.rows
            for c in groups[-1]
        )
        groups = [*groups[:-1], [*groups[-1], column]] if apart else [*groups, [column]]
    if len(columns) == wanted or len(groups) != wanted:
        return table, columns
    cells = [["".join(row[column] for column in group) for group in groups] for row in table.rows]
    return _with_columns(table, [table.header[group[0]] for group in groups], cells)


def _boxes(cell: str) -> list[str] | None:
    return _STACK.findall(cell) or (_CLOZE.split(cell)[1:] if _CLOZE.match(cell) else None)


def _split_boxes(table: Table, columns: list[int]) -> tuple[Table, list[int]]:
    result = []
    for column in columns:
        values = table.values(column)
        if not values or not all(map(_boxes, values)):
            result.append(column)
            continue
        count = max(len(_boxes(value) or ()) for value in values)
        cells = [[*(_boxes(row[column]) or ()), *[""] * count][:count] for row in table.rows]
        table, added = _with_columns(
            table, [f"{table.header[column]} ({i + 1})" for i in range(count)], cells
        )
        result += added
    return table, result


def _with_columns(table: Table, headers: list[str], cells: list[list[str]]) -> tuple[Table, list[int]]:
    def extended(row: Row, more: list[str]) -> Row:
        return replace(
            row, cells=[*(row[column] for column in table.columns), *more, *row.cells[len(table.columns) :]]
        )

    wider = Table(table.path, extended(table.header, headers), list(map(extended, table.rows, cells)))
    return wider, list(wider.columns[len(table.columns) :])
