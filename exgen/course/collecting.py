"""Gathering a class's answers from where they are: a table, the web page or the last run."""

from __future__ import annotations

import logging
from contextlib import closing
from pathlib import Path

from exgen.course.answers import read_answers
from exgen.course.class_files import is_filled_in
from exgen.course.folder import ANSWERS_FILE, HAND_INS_FILE
from exgen.course.hand_ins import HandIns, HandInStore
from exgen.course.key import ExamKey
from exgen.course.results import Result, answers_in
from exgen.course.tables.reading import Hints
from exgen.errors import InputError
from exgen.messages import counted

log = logging.getLogger("exgen")


def collect(
    folder: Path, answers: Path | None, key: ExamKey, hints: Hints, earlier: dict[str, Result]
) -> HandIns:
    database = (
        answers if answers and answers.suffix == ".sqlite" else None if answers else folder / HAND_INS_FILE
    )
    if database and database.exists():
        with closing(HandInStore(database)) as store:
            typed = {student: own for student, own in store.latest().items() if student in key.sheets}
        if typed or answers:
            log.info("%s: %s.", database, counted(len(typed), "student"))
            if not answers and is_filled_in(folder / ANSWERS_FILE):
                raise InputError(
                    f"both {HAND_INS_FILE} and {ANSWERS_FILE} hold answers. Name the one to grade.", folder
                )
            return typed
    if answers or is_filled_in(folder / ANSWERS_FILE):
        return read_answers(answers or folder / ANSWERS_FILE, key, hints)
    if not answers_in(earlier):
        raise InputError(
            f"there are no answers here yet. Name a table of answers, or fill in {ANSWERS_FILE}.", folder
        )
    log.info("Grading the answers of the last run again.")
    return answers_in(earlier)
