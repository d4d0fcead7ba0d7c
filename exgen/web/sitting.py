"""One exam as it is being sat: who may still write, and what the marks are so far."""

from __future__ import annotations

import hashlib
import threading
import time
from datetime import datetime
from pathlib import Path

from exgen.course.folder import HAND_INS_FILE, KEY_FILE, RESULTS_FILE
from exgen.course.hand_ins import CLASS, HandIns, HandInStore
from exgen.course.key import ExamKey, read_key
from exgen.course.marks import read_marks
from exgen.course.results import Result, answers_in, read_results
from exgen.course.scripts import Script, mark_script
from exgen.errors import InputError
from exgen.messages import quoted

_LONGEST_GRADING = 600  # seconds


def moment_of(text: str) -> float:
    """A time without a zone is the server's own."""
    try:
        if ":" in text:
            return datetime.fromisoformat(text.strip()).timestamp()
    except (ValueError, OverflowError, OSError):
        pass
    raise InputError(f'{quoted(text)} is not a time. Write it as "2027-01-15 12:00".')


def clock(moment: float | None) -> str:
    return (
        "" if moment is None else datetime.fromtimestamp(moment).astimezone().strftime("%Y-%m-%d %H:%M:%S %Z")
    )


def _digest(secret: str) -> bytes:
    return hashlib.sha256(secret.encode(errors="replace")).digest()


class Sitting:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._key, self._key_time = read_key(folder), self._changed(KEY_FILE)
        self.store = HandInStore(folder / HAND_INS_FILE)
        self.secrets = self.store.secrets(list(self._key.sheets))
        # Looking up a digest takes a time that tells nothing about the secret.
        self._owners = {_digest(secret): owner for owner, secret in self.secrets.items()}
        self._marked: dict[str, tuple[Script, Result]] = {}
        self._graded: tuple[float, HandIns] = (0, {})
        self._marking = threading.Lock()

    def _changed(self, name: str) -> float:
        path = self.folder / name
        return path.stat().st_mtime if path.exists() else 0

    @property
    def key(self) -> ExamKey:
        """A key that is corrected while the server runs takes effect at once."""
        if (changed := self._changed(KEY_FILE)) != self._key_time:
            self._key, self._key_time = read_key(self.folder), changed
        return self._key

    def owner_of(self, secret: str) -> str | None:
        return self._owners.get(_digest(secret))

    def closes(self, student: str) -> float | None:
        times = self.store.times("closes")
        return max((times[each] for each in (student, CLASS) if each in times), default=None)

    @property
    def released(self) -> bool:
        return bool(self.store.times("released"))

    def is_open(self, student: str) -> bool:
        """Releasing closes the exam, except for a student whose own later time is still running."""
        if self.released:
            return self.store.times("closes").get(student, 0) > time.time()
        closes = self.closes(student)
        return closes is None or time.time() < closes

    def results(self, students: list[str]) -> list[Result]:
        """The marks as they stand now, with marks.csv applied."""
        with self._marking:
            key, marks, hand_ins = self.key, read_marks(self.folder, self.key), self._answers()
            for student in students:
                script = Script.of(key.sheets[student], hand_ins, marks)
                if student not in self._marked or self._marked[student][0] != script:
                    self._marked[student] = (script, mark_script(key.settings, script))
            return [self._marked[student][1] for student in students]

    def _answers(self) -> HandIns:
        """What was typed here, unless exgen grade has since been given other answers, such as from paper."""
        if (changed := self._changed(RESULTS_FILE)) != self._graded[0]:
            self._graded = (changed, answers_in(read_results(self.folder)))
        saved = self.store.last_saved()
        # An answer that was saved while that run was under way must not be hidden by it.
        before = changed - _LONGEST_GRADING
        return self.store.latest() | {
            name: own for name, own in self._graded[1].items() if saved.get(name, 0) < before
        }
