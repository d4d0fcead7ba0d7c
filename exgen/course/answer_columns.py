"""Finding out which columns of a table hold the answers."""

from __future__ import annotations

import logging
import re
from dataclasses import replace

from exgen.bank.variant import problem_number
from exgen.course.key import ExamKey
from exgen.course.tables.headers import Role, is_dated, is_email, label_in, mostly, plain, role_of
from exgen.course.tables.reading import Hints, Row, Table
from exgen.messages import counted, some

log = logging.getLogger("exgen")

_NUMBERED = re.compile(r"(\D{1,40}?) ?(\d{1,3})(\D{0,6})")
QUESTION_NUMBER = re.compile(r"(?:[^\W\d]+ )*(\d+)")
_CANVAS_QUESTION = re.compile(r"\d{3,}: .*", re.DOTALL)
# One Moodle question may hold several boxes: Cloze writes "part 1: …; part 2: …", STACK "ans1: … [score]".
_CLOZE = re.compile(r"(?:^|; )[^\W\d]+ \d+: ?")
_STACK = re.compile(r"\bans\d+: (.*?) ?\[\w+\]")


def refuse_marks(table: Table) -> None:
    """Gradebooks, Moodle's Grades report and our own grades.csv look much like tables of answers."""
    headers = table.header.cells
    gradebook = "currentscore" in map(plain, headers) and not any(map(label_in, headers))
    if (
        gradebook
        or {"total", "max"} <= set(map(plain, headers))
        or any(re.fullmatch(r"\w\. ?\d+ ?/ ?[\d.,]+", each) for each in headers)
    ):
        raise table.fault("this table holds marks, and no answers. In Moodle, download the Responses report.")


def with_part_labels(table: Table, key: ExamKey) -> Table:
    """A column of problem numbers beside one of letters, as one more column of labels."""
    for column in table.columns[:-1]:
        labels = [(row[column] + row[column + 1]).lower() for row in table.rows]
        if mostly(table.values(column), str.isdigit) and mostly(labels, key.labels.__contains__):
            return _with_columns(table, ["part"], [[label] for label in labels])[0]
    return table


def one_row_per_answer(
    table: Table, key: ExamKey, identities: dict[int, str], hints: Hints
) -> tuple[int, int] | None:
    """The columns of the part and of the answer, if the table has that form."""
    if any(label_in(header) in key.labels for header in table.header.cells):
        return None
    rest = [c for c in table.columns if c not in identities and not _NUMBERED.fullmatch(table.header[c])]
    parts = [c for c in rest if mostly(table.values(c), lambda value: label_in(value) in key.labels)]
    numbered = [
        c
        for c in rest
        if role_of(table.header[c]) == Role.PART and mostly(table.values(c), QUESTION_NUMBER.fullmatch)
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
    one_problem = problem_number(key.labels[-1]) == 1
    for column in table.columns:
        letter = table.header[column].lower().rstrip(")")
        if label := label_in(table.header[column]) or (
            f"1{letter}" if one_problem and f"1{letter}" in key.labels else None
        ):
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
        unread = [
            c
            for c in table.columns[1:]
            if c not in named.values() and not role_of(table.header[c]) and table.values(c)
        ]
        hint = f" Not read: {some(map(table.title, unread))}." if unread else ""
        log.warning("%s has no column for %s, which counts as blank.%s", table.path, some(missing), hint)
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


def places_in(row: Row, places: dict[str, int]) -> dict[str, int]:
    """In a shuffled quiz, the question before each response says which part it belongs to."""
    own = {}
    for column in places.values():
        if column - 1 not in places.values():
            named = re.match(r"\D{0,40}\bpart (\d+[a-z])\b", row[column - 1])
            own[named[1] if named else label_in(row[column - 1]) or ""] = column
    return own if own.keys() == places.keys() else places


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
