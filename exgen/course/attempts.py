"""Which of a student's attempts counts: the latest that was handed in."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from exgen.course.tables.headers import Role, is_dated, plain, role_of
from exgen.course.tables.reading import Hints, Row, Table
from exgen.course.tables.times import DAY_AND_MONTH, has_24_hours, moment
from exgen.messages import quoted

_UNFINISHED = re.compile(
    "inprogress|overdue|neversubmitted|notstarted|inbearbeitung|uberfallig|nieabgegeben|encours|enretard"
    "|jamaisremis|encurso|atrasado|nuncapresentado|incorso|bezig"
)


class Attempts:
    def __init__(self, table: Table, answers: Sequence[int], hints: Hints) -> None:
        self._table, self._hints = table, hints
        rest = [column for column in table.columns if column not in answers]
        roles = {role_of(table.header[column]): column for column in reversed(rest)}
        dated = [column for column in rest if is_dated(table, column)]
        self._status, self._number = roles.get(Role.STATUS), roles.get(Role.ATTEMPT)
        self._started = dated[0] if dated else None
        # In any language, Moodle has the start and then the end, which is a dash for unfinished work.
        after = dated[0] + 1 if dated else -1
        follows = after in rest and (after in dated or all(row[after] == "-" for row in table.rows))
        self._completed = after if follows else roles.get(Role.COMPLETED, self._started)
        self._has_both = follows or (Role.STATUS in roles and Role.COMPLETED in roles)

    def is_finished(self, row: Row) -> bool:
        if self._has_both and row[self._completed] in ("-", ""):
            return False
        return not _UNFINISHED.fullmatch(plain(row[self._status])) and row[self._status] != "-"

    def latest(self, student: str, rows: list[Row], content: Callable[[Row], object]) -> Row:
        if all(content(row) == content(rows[0]) for row in rows):
            return rows[0]
        if self._hints.attempt:
            return rows[0 if self._hints.attempt == "first" else -1]
        lines = " and ".join(str(row.line) for row in rows)
        winners = {self._winner(rows, day_first, content) for day_first in self._date_orders()}
        if None in winners:
            cause = (
                f"{student} has different answers on lines {lines}, and no time "
                "that can be read tells which came last."
            )
            raise self._table.fault(
                f"{cause} Remove a row, or choose by the order of rows with --attempt first or last.",
                rows[-1],
            )
        if len(winners) > 1:
            cause = (
                f"which attempt of {student} came last (lines {lines}) depends on how "
                f"{quoted(rows[0][self._completed])} is read."
            )
            raise self._table.fault(f"{cause} Say so with --dates dmy or mdy.", rows[-1])
        return next(row for row in rows if row.line in winners)

    def _date_orders(self) -> list[bool]:
        """Whether the day comes first: both, unless some date in the table settles it."""
        if self._hints.dates:
            return [self._hints.dates == "dmy"]
        texts = self._table.values(self._completed) if self._completed is not None else []
        dates = [match for text in texts if (match := DAY_AND_MONTH.search(text))]
        if not dates or any(int(date[1]) > 12 or date[2] == "." for date in dates):
            return [True]
        return [False] if any(int(date[3]) > 12 for date in dates) else [True, False]

    def _winner(self, rows: list[Row], day_first: bool, content: Callable[[Row], object]) -> int | None:
        for column in (each for each in (self._number, self._completed, self._started) if each is not None):
            long_clock = has_24_hours(self._table.values(column))
            ranks = [
                int(row[column]) if row[column].isdecimal() else moment(row[column], day_first, long_clock)
                for row in rows
            ]
            if known := [rank for rank in ranks if rank is not None]:
                if len(known) < len(rows):
                    return None
                rows = [row for row, rank in zip(rows, known, strict=True) if rank == max(known)]
        return rows[0].line if all(content(row) == content(rows[0]) for row in rows) else None
