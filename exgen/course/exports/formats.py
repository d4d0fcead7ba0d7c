"""The exports by name."""

from __future__ import annotations

from pathlib import Path

from exgen.course.exports.grades import canvas_grades, moodle_grades
from exgen.course.exports.quiz import moodle_quiz
from exgen.course.exports.request import Request
from exgen.course.exports.worksheet import moodle_worksheet
from exgen.course.folder import ANSWERS_FILE, KEY_FILE, MARKS_FILE
from exgen.course.key import read_key
from exgen.course.storage import locked, write_file
from exgen.errors import InputError

EXPORTS = {
    "moodle-grades": (moodle_grades, ".csv"),
    "canvas-grades": (canvas_grades, ".csv"),
    "moodle-worksheet": (moodle_worksheet, ".csv"),
    "moodle-quiz": (moodle_quiz, ".xml"),
}


def export(
    folder: Path, name: str, out: Path | None, worksheet: Path | None, files: str | None
) -> list[Path]:
    make, suffix = EXPORTS[name]
    out = out or folder / "exports"
    if out.is_dir() or not out.suffix:
        out /= f"{name}{suffix}"
    elif out.suffix == ".zip":
        out = out.with_suffix(suffix)
    precious = [
        *(folder / each for each in (KEY_FILE, MARKS_FILE, ANSWERS_FILE)),
        *([worksheet] if worksheet else []),
    ]
    if out.resolve() in [path.resolve() for path in precious]:
        raise InputError("the export would overwrite this file. Choose another --out.", out)
    with locked(folder):
        outputs = make(Request(folder, read_key(folder), out, worksheet, files))
    for path, data in outputs.items():
        write_file(path, data)
    return list(outputs)
