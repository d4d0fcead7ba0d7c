"""Making an exam folder, and adding to one."""

from __future__ import annotations

import logging
from collections import Counter
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from exgen.bank.exam import Exam, Settings, load_exam
from exgen.course import revisions
from exgen.course.class_files import PRINT_FILE, PrintRun, write_tables
from exgen.course.key import KEY_FILE, ExamKey, Sheet, key_bytes, read_key
from exgen.course.marks import MARKS_FILE
from exgen.course.roster import numbered, read_roster
from exgen.course.storage import Changes, changing, locked
from exgen.course.students import Student, counted, normal, some
from exgen.course.tables.reading import Hints
from exgen.course.workers import for_each
from exgen.errors import InputError
from exgen.sheets.pdf import Route, make_pdf, missing_advice, route_of
from exgen.sheets.problem_sheet import problem_sheet
from exgen.sheets.solution_sheet import solution_sheet
from exgen.sheets.templates import templates
from exgen.sheets.writers import latex

log = logging.getLogger("exgen")

DEFAULT_OUTPUT = Path("output")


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


def sheet_file(student: Student, suffix: str = "pdf") -> str:
    return f"sheets/{student.folder}/problems.{suffix}"


def _solution_file(student: Student, suffix: str = "pdf") -> str:
    return f"solutions/{student.folder}/solutions.{suffix}"


def _make(exam: Exam, route: Route, order: _Order) -> _Made:
    student, settings = order.student, exam.settings
    kept = order.kept.variants if order.kept else None
    variants = kept if kept and not order.solve else exam.variants(student.id, kept)
    files: dict[str, bytes | None] = {}
    missing, words = "", templates(settings.templates)
    for compose, name in ((problem_sheet, sheet_file), (solution_sheet, _solution_file)):
        document = compose(settings, variants, student.id, student.name)
        source = latex.write(document, words)
        pdf = None if route == Route.NONE else make_pdf(document, words, route)
        files |= {name(student, "tex"): source.encode(), name(student): pdf and pdf.data}
        missing += pdf.missing if pdf else latex.missing_letters(source)
    return _Made(Sheet(student, variants), files, "".join(dict.fromkeys(missing)))


def _solved_again(exam: Exam, keep_draws: bool, sheet: Sheet) -> Sheet:
    return Sheet(sheet.student, exam.variants(sheet.student.id, sheet.variants if keep_draws else None))


def warn_of_unused_templates(settings: Settings, route: Route) -> None:
    unused = {Route.BUILTIN: ".tex.j2", Route.LATEX: ".typ.j2"}.get(route)
    if names := [name for name in settings.templates if unused and name.endswith(unused)]:
        advice = (
            "shape the .tex files only. For PDFs from them, use --pdf latex"
            if route == Route.BUILTIN
            else "are for --pdf builtin"
        )
        log.warning("These PDFs do not use your templates %s, which %s.", ", ".join(names), advice)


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
        sheets, late = _enrolled(old, students, force)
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


def _enrolled(old: ExamKey, students: list[Student], force: bool) -> tuple[dict[str, Sheet], list[Student]]:
    """The sheets so far, with what the roster adds to their identities, and the students without one."""
    sheets, late, listed = dict(old.sheets), [], set()
    exact = {normal(sheet.student.folder): name for name, sheet in sheets.items()}
    ids = {normal(student.folder) for student in students}
    for student in students:
        # Another export may name a student by e-mail where the first did by id.
        by_identity = (old.directory.find(value, kind) for kind, value in student.identities.items())
        others = [
            name
            for name in by_identity
            if name and name not in listed and normal(sheets[name].student.folder) not in ids
        ]
        known = exact.get(normal(student.folder)) or next(iter(others), None)
        if known is None:
            late.append(student)
            continue
        listed.add(known)
        before = sheets[known].student
        if student.name and student.name != before.name and not force:
            log.warning(
                '%s is "%s" in the roster and "%s" on the sheet. --force prints the new name.',
                known,
                student.name,
                before.name,
            )
        name = student.name if force and student.name else before.name
        sheets[known] = Sheet(
            Student(id=known, name=name, identities=student.identities | before.identities),
            sheets[known].variants,
        )
    if gone := [name for name in sheets if name not in listed]:
        log.warning("No longer in the roster, but kept in the folder: %s.", some(gone))
    return sheets, late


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
        for name in (sheet_file, _solution_file)
        for suffix in suffixes
    )
