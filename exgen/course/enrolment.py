"""Matching a roster to the students that an exam folder has already."""

from __future__ import annotations

import logging

from exgen.course.key import ExamKey, Sheet
from exgen.course.students import Student, normal
from exgen.messages import some

log = logging.getLogger("exgen")


def enrolled(old: ExamKey, students: list[Student], force: bool) -> tuple[dict[str, Sheet], list[Student]]:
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
