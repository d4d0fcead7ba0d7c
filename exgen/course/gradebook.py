"""Grading a class."""

from __future__ import annotations

import logging
from dataclasses import replace
from functools import partial
from pathlib import Path

from exgen.bank.exam import Settings
from exgen.course import summary
from exgen.course.collecting import collect
from exgen.course.folder import CHANGES_FILE, RIGHT_ANSWERS_FILE, feedback_file
from exgen.course.grade_tables import write_tables
from exgen.course.key import read_key
from exgen.course.marks import read_marks
from exgen.course.results import Result, read_results, was_trial
from exgen.course.scripts import Script, mark_script
from exgen.course.storage import changing, locked
from exgen.course.tables.reading import Hints
from exgen.course.tables.writing import csv_bytes
from exgen.course.workers import for_each
from exgen.sheets.feedback_sheet import feedback_sheet
from exgen.sheets.pdf import Pdf, Route, make_pdf, missing_advice, warn_of_unused_templates
from exgen.sheets.templates import templates

log = logging.getLogger("exgen")


def _grade_one(settings: Settings, route: Route, script: Script) -> tuple[Result, Pdf | None]:
    result, student = mark_script(settings, script), script.sheet.student
    if route == Route.NONE:
        return result, None
    document = feedback_sheet(settings, script.sheet.variants, student.id, student.name, result.marks)
    return result, make_pdf(document, templates(settings.templates), route)


def grade(folder: Path, answers: Path | None, route: Route, hints: Hints, workers: int) -> list[Result]:
    with locked(folder):
        key, earlier = read_key(folder), read_results(folder)
        warn_of_unused_templates(key.settings, route)
        hand_ins, marks = collect(folder, answers, key, hints, earlier), read_marks(folder, key)
        scripts = [Script.of(sheet, hand_ins, marks) for sheet in key.sheets.values()]
        results = []
        trial = answers is not None and answers.resolve() == (folder / RIGHT_ANSWERS_FILE).resolve()
        with changing(folder) as changes:
            for result, pdf in for_each(
                partial(_grade_one, key.settings, route), scripts, "Grading", workers
            ):
                results.append(replace(result, trial=trial))
                changes.write(feedback_file(key.sheets[result.student].student), pdf and pdf.data)
                if pdf and pdf.missing:
                    log.warning("%s: %s", result.student, missing_advice(pdf.missing, route))
            changed = None if not earlier or trial or was_trial(earlier) else _changes(earlier, results)
            write_tables(changes, key, results)
            table = None if changed is None else csv_bytes([("student", "part", "before", "after"), *changed])
            changes.write(CHANGES_FILE, table)
    summary.of_hand_ins(key, hand_ins, results, earlier)
    summary.of_marks(results, folder)
    if changed is not None:
        summary.of_changes(changed, folder)
    return results


def _changes(earlier: dict[str, Result], results: list[Result]) -> list[summary.Change]:
    before = {(mark.student, mark.part): mark.points for result in earlier.values() for mark in result.marks}
    marks = (mark for result in results for mark in result.marks)
    return [
        (m.student, m.part, old, m.points)
        for m in marks
        if (old := before.get((m.student, m.part), 0.0)) != m.points
    ]
