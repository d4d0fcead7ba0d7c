"""Totals for the gradebooks of Moodle and Canvas."""

from __future__ import annotations

import logging
import re
from pathlib import Path

from exgen.course.exports.request import Request
from exgen.course.tables.writing import csv_bytes
from exgen.messages import some

log = logging.getLogger("exgen")

_MOODLE_IDENTITIES = {"id": "ID number", "login": "Username", "email": "Email address"}


def moodle_grades(request: Request) -> dict[Path, bytes]:
    """Moodle gives up on a whole file for one unknown user, so every row is a student with every identity."""
    results = request.results()
    students = [sheet.student for sheet in request.key.sheets.values()]
    kinds = [kind for kind in _MOODLE_IDENTITIES if all(kind in student.identities for student in students)]
    if not kinds:
        log.warning(
            "The roster had no identity for everyone, so the ID number column holds the ids of the sheets."
        )
    rows: list[list[object]] = [
        [*([_MOODLE_IDENTITIES[kind] for kind in kinds] or ["ID number"]), "Full name", request.title]
    ]
    for student in students:
        total = float(results[student.id].total) if student.id in results else ""
        rows.append([*([student.identities[kind] for kind in kinds] or [student.id]), student.name, total])
    maximum = max((result.maximum for result in results.values()), default=0)
    log.info(
        "In Moodle, map %s to the user, and give the grade item a maximum of at least %g.",
        rows[0][0],
        maximum,
    )
    return {request.out: csv_bytes(rows)}


def canvas_grades(request: Request) -> dict[Path, bytes]:
    results = request.results()
    # Canvas takes a title such as "Final Grade" for one of its own totals, and drops the column.
    title = request.title
    if re.search(r"(?i)\b(current|final)\b.*\b(score|points|grade)", title):
        title = re.sub(r"(?i)\b(score|points|grade)\w*", "result", title)
        log.warning('Canvas would drop a column called "%s", so it is called "%s".', request.title, title)
    maxima = {result.maximum for result in results.values()}
    if len(maxima) > 1:
        log.warning(
            "Students have different maxima (%s). Canvas gets the highest.",
            some(f"{each:g}" for each in sorted(maxima)),
        )
    rows: list[list[object]] = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", title],
        ["    Points Possible", "", "", "", "", float(max(maxima, default=0))],
    ]
    for name, sheet in request.key.sheets.items():
        known = sheet.student.identities or {"id": name}
        total = float(results[name].total) if name in results else ""
        login = known.get("login", known.get("email", ""))
        rows.append(
            [sheet.student.name or name, known.get("canvas", ""), known.get("id", ""), login, "", total]
        )
    return {request.out: csv_bytes(rows)}
