"""The marks of a class, as they are stored in grading/results.json for regrades, exports and the web page."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path

from exgen.course.folder import RESULTS_FILE
from exgen.course.hand_ins import HandIns
from exgen.course.versions import read_stored
from exgen.errors import InputError
from exgen.grading.marking import Response
from exgen.grading.verdict import Status
from exgen.sheets.feedback_sheet import MarkedAnswer

FORMAT = 1


@dataclass(frozen=True)
class Result:
    """One student's marks."""

    student: str
    absent: bool
    marks: list[MarkedAnswer]
    damage: dict[str, str]  # by part: why the answer may not be what was typed
    trial: bool = False  # the answers were the key's own

    @property
    def total(self) -> float:
        return round(sum(mark.points for mark in self.marks), 3)

    @property
    def maximum(self) -> float:
        return round(sum(mark.max for mark in self.marks), 3)

    @property
    def open_parts(self) -> list[str]:
        return [mark.part for mark in self.marks if mark.is_open]


def results_bytes(results: list[Result]) -> bytes:
    students = [vars(result) | {"marks": [vars(mark) for mark in result.marks]} for result in results]
    return json.dumps({"format": FORMAT, "students": students}).encode()


def read_results(folder: Path) -> dict[str, Result]:
    """Empty where the exam has not been graded."""
    path = folder / RESULTS_FILE
    if not path.exists():
        return {}
    try:
        return {
            entry["student"]: Result(
                **entry
                | {"marks": [MarkedAnswer(**m | {"status": Status(m["status"])}) for m in entry["marks"]]}
            )
            for entry in read_stored(path, FORMAT)["students"]
        }
    except (KeyError, TypeError, ValueError):
        raise InputError("the file is damaged. Delete it, and grade again.", path) from None


def answers_in(results: dict[str, Result]) -> HandIns:
    return {
        student: {mark.part: Response(mark.answer, result.damage.get(mark.part, "")) for mark in result.marks}
        for student, result in results.items()
        if not result.absent and not result.trial
    }


def was_trial(results: dict[str, Result]) -> bool:
    return any(result.trial for result in results.values())
