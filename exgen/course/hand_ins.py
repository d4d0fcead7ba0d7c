"""handins.sqlite: what students type on the web page. Rows are only ever added, so every version is kept."""

from __future__ import annotations

import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from secrets import token_urlsafe
from typing import Any

from exgen.course.versions import refuse_newer
from exgen.errors import InputError
from exgen.grading.marking import Response

FORMAT = 1
# No student has an empty id, so it can stand for the teacher, and for the class as a whole.
TEACHER = CLASS = ""

_TABLES = """
CREATE TABLE IF NOT EXISTS links (student TEXT PRIMARY KEY, secret TEXT UNIQUE NOT NULL);
CREATE TABLE IF NOT EXISTS answers (
    id INTEGER PRIMARY KEY, student TEXT NOT NULL, part TEXT NOT NULL, answer TEXT NOT NULL,
    saved REAL NOT NULL, page TEXT NOT NULL, edit INTEGER NOT NULL);
CREATE INDEX IF NOT EXISTS by_student ON answers (student, part, id);
CREATE TABLE IF NOT EXISTS times (student TEXT, event TEXT, at REAL NOT NULL, PRIMARY KEY (student, event));
"""


class HandInStore:
    def __init__(self, path: Path) -> None:
        self._path, self._lock = path, threading.Lock()
        try:
            self._connection = sqlite3.connect(path, check_same_thread=False, timeout=10)
            refuse_newer(path, self._connection.execute("PRAGMA user_version").fetchone()[0], FORMAT)
            # An answer is on the disk before the page may call it saved.
            self._connection.executescript(
                f"PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; {_TABLES} PRAGMA user_version={FORMAT};"
            )
        except sqlite3.Error as error:
            raise InputError(f"the hand-ins cannot be opened: {error}.", path) from None

    def close(self) -> None:
        with self._lock:
            self._connection.close()

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        with self._lock, self._connection:
            yield self._connection

    def _rows(self, query: str, *values: object) -> list[Any]:
        with self._transaction() as connection:
            return connection.execute(query, values).fetchall()

    def secrets(self, students: list[str]) -> dict[str, str]:
        """Each student's secret, and the teacher's. Once made, a secret stays."""
        with self._transaction() as connection:
            connection.executemany(
                "INSERT OR IGNORE INTO links VALUES (?, ?)",
                [(s, token_urlsafe(18)) for s in (TEACHER, *students)],
            )
        return dict(self._rows("SELECT student, secret FROM links"))

    def save(self, student: str, answers: dict[str, str], page: str, edit: int) -> None:
        """`edit` counts the changes on one open `page`, so that a late request cannot undo a newer one."""
        with self._transaction() as connection:
            for part, answer in answers.items():
                last = connection.execute(
                    "SELECT answer, page, edit FROM answers WHERE student = ? "
                    "AND part = ? ORDER BY id DESC LIMIT 1",
                    (student, part),
                ).fetchone()
                if last is None or (
                    not (page and last[1] == page and last[2] >= edit) and (page or last[0] != answer)
                ):
                    connection.execute(
                        "INSERT INTO answers VALUES (NULL, ?, ?, ?, ?, ?, ?)",
                        (student, part, answer, time.time(), page, edit),
                    )

    def answers_of(self, student: str) -> dict[str, str]:
        return dict(self._rows("SELECT part, answer FROM answers WHERE student = ? ORDER BY id", student))

    def versions(self, student: str) -> list[tuple[str, str, float]]:
        return self._rows(
            "SELECT part, answer, saved FROM answers WHERE student = ? ORDER BY part, id", student
        )

    def last_saved(self) -> dict[str, float]:
        return dict(self._rows("SELECT student, max(saved) FROM answers GROUP BY student"))

    def latest(self) -> HandIns:
        """Whatever was saved counts, whether or not the student pressed the button."""
        hand_ins: HandIns = {student: {} for student in self.times("handed in")}
        for student, part, answer, _ in self._rows(
            "SELECT student, part, answer, max(id) FROM answers GROUP BY student, part"
        ):
            hand_ins.setdefault(student, {})[part] = Response(answer)
        return hand_ins

    def times(self, event: str) -> dict[str, float]:
        """When something happens for each student: "closes", "handed in" or "released"."""
        return dict(self._rows("SELECT student, at FROM times WHERE event = ?", event))

    def set_time(self, event: str, student: str, at: float | None) -> None:
        if at is None:
            self._rows("DELETE FROM times WHERE student = ? AND event = ?", student, event)
        else:
            self._rows("INSERT OR REPLACE INTO times VALUES (?, ?, ?)", student, event, at)


HandIns = dict[str, dict[str, Response]]  # by student and part; who is absent has no entry
