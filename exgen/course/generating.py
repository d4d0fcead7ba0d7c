"""Making an exam folder, and adding to one."""

from __future__ import annotations

import logging
from collections import Counter
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from exgen.bank.exam import Exam, load_exam
from exgen.course import revisions
from exgen.course.class_files import write_tables
from exgen.course.enrolment import enrolled
from exgen.course.folder import DEFAULT_OUTPUT, KEY_FILE, MARKS_FILE, PRINT_FILE, sheet_file, solution_file
from exgen.course.key import ExamKey, Sheet, key_bytes, read_key
from exgen.course.marks import mark_for, read_marks
from exgen.course.print_run import PrintRun
from exgen.course.roster import numbered, read_roster
from exgen.course.storage import Changes, changing, locked
from exgen.course.students import Student
from exgen.course.tables.reading import Hints
from exgen.course.workers import for_each
from exgen.errors import InputError
from exgen.messages import counted, some
from exgen.sheets.pdf import Route, make_pdf, missing_advice, route_of, warn_of_unused_templates
from exgen.sheets.problem_sheet import problem_sheet
from exgen.sheets.solution_sheet import solution_sheet
from exgen.sheets.templates import templates
from exgen.sheets.writers import latex

log = logging.getLogger("exgen")


@dataclass(frozen=True)
class _Order:
    student: Student
    kept: Sheet | None  # what was handed out
    solve: bool  # else the kept sheet is only rendered again


@dataclass(frozen=True)
class _Made:
    sheet: Sheet
    files: dict[str, bytes | None]
    missing: str


def _make(exam: Exam, route: Route, order: _Order) -> _Made:
    student, settings = order.student, exam.settings
    kept = order.kept.variants if order.kept else None
    variants = kept if kept and not order.solve else exam.variants(student.id, kept)
    files: dict[str, bytes | None] = {}
    missing, words = "", templates(settings.templates)
    for compose, name in ((problem_sheet, sheet_file), (solution_sheet, solution_file)):
        document = compose(settings, variants, student.id, student.name)
        source = latex.write(document, words)
        pdf = None if route == Route.NONE else make_pdf(document, words, route)
        files |= {name(student, "tex"): source.encode(), name(student): pdf and pdf.data}
        missing += pdf.missing if pdf else latex.missing_letters(source)
    return _Made(Sheet(student, variants), files, "".join(dict.fromkeys(missing)))


def _solved_again(exam: Exam, keep_draws: bool, sheet: Sheet) -> Sheet:
    return Sheet(sheet.student, exam.variants(sheet.student.id, sheet.variants if keep_draws else None))


def generate_from_files(
    exam: Path,
    roster: Path | None,
    count: int | None,
    out: Path | None,
    pdf: str,
    force: bool,
    hints: Hints,
    workers: int,
) -> Path:
    if (roster is None) == (count is None):
        raise InputError("give either a roster or a count.")
    route, loaded, folder = route_of(pdf), load_exam(exam), out or DEFAULT_OUTPUT / exam.stem
    key = generate(
        loaded, read_roster(roster, hints) if roster else numbered(count or 0), folder, route, force, workers
    )
    log.info("%s holds the sheets and solutions of %s.", folder, counted(len(key.sheets), "student"))
    return folder


def generate(
    exam: Exam, students: list[Student], folder: Path, route: Route, force: bool, workers: int
) -> ExamKey:
    if folder.exists() and not folder.is_dir():
        raise InputError("this is a file, but the exam needs a folder.", folder)
    warn_of_unused_templates(exam.settings, route)
    with locked(folder):
        old = read_key(folder) if (folder / KEY_FILE).exists() else ExamKey(exam.settings, {})
        sheets, late = enrolled(old, students, force)
        if not force:
            sheets = _unchanged(exam, old, sheets, folder, workers)
        orders = {
            name: _Order(sheet.student, sheet, force)
            for name, sheet in sheets.items()
            if force or _lacks_files(folder, sheet.student, route)
        } | {student.id: _Order(student, None, True) for student in late}
        results = for_each(partial(_make, exam, route), list(orders.values()), "Making sheets", workers)
        warnings, altered = [], Counter[str]()
        printing = PrintRun() if orders or not (folder / PRINT_FILE).exists() else None
        with changing(folder) as changes, closing(results):
            for name in [*sheets, *(student.id for student in late)]:
                if order := orders.get(name):
                    made = next(results)
                    altered.update(_stage(order, made, changes))
                    sheets[name] = made.sheet
                    warnings += [f"{name}: {missing_advice(made.missing, route)}"] if made.missing else []
                if printing:
                    printing.add(changes.current(sheet_file(sheets[name].student)))
            key = ExamKey(exam.settings, sheets, revisions.fingerprint(exam))
            write_tables(changes, folder, key, grown=bool(late))
            if printing:
                changes.write(PRINT_FILE, printing.data())
            changes.write(KEY_FILE, key_bytes(key))
    for warning in warnings:
        log.warning("%s", warning)
    if altered:
        log.info("Changed: %s. Grade again to apply a corrected key.", _summary(altered))
        _warn_of_old_marks(folder, old, key)
    if old.sheets:
        log.info("%s kept, %s added.", counted(len(old.sheets), "student"), len(late))
    return key


def _stage(order: _Order, made: _Made, changes: Changes) -> list[str]:
    """Write one student's files. Returns what has changed on a sheet that they had before."""
    if order.kept:
        _refuse_shift(order.kept, made.sheet, changes.folder)
    for name, data in made.files.items():
        if order.solve or not changes.current(name):
            changes.write(name, data)
    return list(revisions.changes(order.kept.variants, made.sheet.variants)) if order.kept else []


def _warn_of_old_marks(folder: Path, old: ExamKey, new: ExamKey) -> None:
    try:
        marks = read_marks(folder, new)
    except InputError:
        return  # grading will say what is wrong with the file
    outdated = [
        f"{student} {label}"
        for student, sheet in old.sheets.items()
        if any(mark_for(marks, student, label) for label in sheet.parts)
        for label in revisions.corrected_parts(sheet.variants, new.sheets[student].variants)
        if mark_for(marks, student, label)
    ]
    if outdated:
        log.warning(
            "Your marks in %s for %s were given under the old key, and still win. Look at them again.",
            MARKS_FILE,
            some(outdated, 200),
        )


def _summary(altered: Counter[str]) -> str:
    return some(f"{what} ({counted(count, 'sheet')})" for what, count in altered.items())


def _unchanged(
    exam: Exam, old: ExamKey, sheets: dict[str, Sheet], folder: Path, workers: int
) -> dict[str, Sheet]:
    """The sheets with the author's newest known mistakes; an error if anything else would change."""
    altered = Counter(dict.fromkeys(revisions.changed_settings(old.settings, exam.settings), len(sheets)))
    job = partial(_solved_again, exam, old.fingerprint == revisions.fingerprint(exam))
    again = {
        sheet.student.id: sheet for sheet in for_each(job, list(sheets.values()), "Checking sheets", workers)
    }
    for name, sheet in sheets.items():
        altered.update(revisions.changes(sheet.variants, again[name].variants))
    if altered:
        raise InputError(
            "the exam has changed, and would alter sheets that may have been handed out: "
            f"{_summary(altered)}. Nothing was "
            "written. --force keeps each student's values and solves again; another --out starts afresh.",
            folder,
        )
    return again


def _refuse_shift(old: Sheet, new: Sheet, folder: Path) -> None:
    if cause := revisions.shifted_label(old.variants, new.variants):
        raise InputError(
            f"on the sheet of {old.student.id}, {cause}, but labels that were handed "
            "out never shift. Nothing was written. "
            f"Add new parts and problems at the end, void a part in {MARKS_FILE}, "
            "or start afresh with another --out.",
            folder,
        )


def _lacks_files(folder: Path, student: Student, route: Route) -> bool:
    suffixes = ("tex",) if route == Route.NONE else ("tex", "pdf")
    return not all(
        (folder / name(student, suffix)).exists()
        for name in (sheet_file, solution_file)
        for suffix in suffixes
    )
