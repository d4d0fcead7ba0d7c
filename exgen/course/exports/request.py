"""What every export starts from."""

from __future__ import annotations

import logging
from dataclasses import dataclass
from pathlib import Path

from exgen.course.folder import KEY_FILE, RESULTS_FILE
from exgen.course.key import ExamKey
from exgen.course.marks import mark_for, read_marks
from exgen.course.results import Result, read_results, was_trial
from exgen.errors import InputError
from exgen.messages import some
from exgen.sheets import prose
from exgen.sheets.writers.text import inline_text

log = logging.getLogger("exgen")


@dataclass(frozen=True)
class Request:
    folder: Path
    key: ExamKey
    out: Path
    worksheet: Path | None = None
    files: str | None = None  # sheets or feedback

    @property
    def title(self) -> str:
        return "".join(map(inline_text, prose.inlines(self.key.settings.title)))

    def results(self) -> dict[str, Result]:
        """The marks of those who were there, after a warning of whatever is not final."""
        results = read_results(self.folder)
        if not results:
            raise InputError("this exam has not been graded yet. Run exgen grade first.", self.folder)
        if was_trial(results):
            log.warning("These grades come from a trial with the key's own answers. Do not upload them.")
        if waiting := [student for student, result in results.items() if result.open_parts]:
            log.warning("Reviews are still open, so these totals may rise: %s.", some(waiting))
        if self._is_stale(results):
            log.warning(
                "The key or marks.csv has changed since the last grading. Run exgen grade again first."
            )
        if absent := [
            student for student in self.key.sheets if student not in results or results[student].absent
        ]:
            log.info("Absent, and left without a grade: %s.", some(absent, 200))
        return {student: result for student, result in results.items() if not result.absent}

    def _is_stale(self, results: dict[str, Result]) -> bool:
        marks = read_marks(self.folder, self.key)
        for mark in (mark for result in results.values() for mark in result.marks):
            teacher = mark_for(marks, mark.student, mark.part)
            if bool(teacher) != mark.by_teacher or (teacher and teacher.points not in (None, mark.points)):
                return True
        return (self.folder / KEY_FILE).stat().st_mtime > (self.folder / RESULTS_FILE).stat().st_mtime + 2
