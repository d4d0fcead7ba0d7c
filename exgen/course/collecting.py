"""Gathering a class's answers from where they are: a table, the web page or the last run."""

from __future__ import annotations

import logging
from collections.abc import Collection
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
from exgen.grading.marking import Response
from exgen.messages import counted, some
from exgen.notation.answers.spelling import is_blank

log = logging.getLogger("exgen")


def collect(
    folder: Path, answers: Path | None, key: ExamKey, hints: Hints, earlier: dict[str, Result]
) -> HandIns:
    """The named file, or else what the folder holds, or else the answers of the `earlier` run."""
    if answers:
        is_database = answers.suffix == ".sqlite" and answers.exists()
        return _from_page(answers, key) if is_database else _from_table(answers, key, hints)
    typed = _from_page(folder / HAND_INS_FILE, key) if (folder / HAND_INS_FILE).exists() else {}
    if is_filled_in(folder / ANSWERS_FILE):
        return _joined(typed, _from_table(folder / ANSWERS_FILE, key, hints, typed), folder)
    if typed:
        return typed
    if not answers_in(earlier):
        raise InputError(
            f"there are no answers here yet. Name a table of answers, or fill in {ANSWERS_FILE}.", folder
        )
    log.info("Grading the answers of the last run again.")
    return answers_in(earlier)


def answered(responses: dict[str, Response]) -> dict[str, Response]:
    return {label: each for label, each in responses.items() if not is_blank(each.text)}


def _from_page(database: Path, key: ExamKey) -> HandIns:
    with closing(HandInStore(database)) as store:
        typed = {student: own for student, own in store.latest().items() if student in key.sheets}
    if typed:
        log.info("%s: %s.", database, counted(len(typed), "student"))
    return typed


def _from_table(path: Path, key: ExamKey, hints: Hints, elsewhere: Collection[str] = ()) -> HandIns:
    hand_ins = read_answers(path, key, hints)
    empty = [
        student
        for student, own in hand_ins.items()
        if student not in elsewhere and not any(each.text for each in own.values())
    ]
    if empty:
        log.info(
            "An empty row counts as handed in, with 0 points: %s. Delete the row of anyone who was absent.",
            some(empty),
        )
    return hand_ins


def _joined(typed: HandIns, written: HandIns, folder: Path) -> HandIns:
    """Part of a class may have used the page, and the rest paper."""
    joined, clashes = written | typed, []
    for student in (each for each in written if each in typed):
        on_page, on_paper = answered(typed[student]), answered(written[student])
        clashes += [f"{student} {label}" for label, own in on_page.items() if on_paper.get(label, own) != own]
        joined[student] = on_page | on_paper
    if clashes:
        raise InputError(
            f"{HAND_INS_FILE} and {ANSWERS_FILE} hold different answers for {some(clashes)}. "
            f"Clear those cells of {ANSWERS_FILE}, or name the one file to grade.",
            folder,
        )
    return joined
