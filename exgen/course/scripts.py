"""Marking one student's script, with the teacher's marks on top of the grader's."""

from __future__ import annotations

from dataclasses import dataclass, replace

from exgen.bank.exam import Settings
from exgen.bank.variant import part_label
from exgen.course.hand_ins import HandIns
from exgen.course.key import Sheet
from exgen.course.marks import Marks, TeacherMark, mark_for
from exgen.course.results import Result
from exgen.grading.marking import Mark, Response, mark_problem
from exgen.grading.verdict import Status
from exgen.sheets.feedback_sheet import MarkedAnswer


@dataclass(frozen=True)
class Script:
    """What one student handed in, with the teacher's marks for it."""

    sheet: Sheet
    responses: dict[str, Response] | None
    teacher: dict[str, TeacherMark]
    has_own_marks: bool = False

    @classmethod
    def of(cls, sheet: Sheet, hand_ins: HandIns, marks: Marks) -> Script:
        student = sheet.student.id
        teacher = {label: mark for label in sheet.parts if (mark := mark_for(marks, student, label))}
        return cls(
            sheet, hand_ins.get(student), teacher, any((student, label) in marks for label in sheet.parts)
        )


def mark_script(settings: Settings, script: Script) -> Result:
    sheet, responses, marked = script.sheet, script.responses or {}, []
    absent = script.responses is None and not script.has_own_marks
    for number, variant in enumerate(sheet.variants, 1):
        labels = [part_label(number, index) for index in range(len(variant.problem.parts))]
        given = [
            replace(responses.get(label, Response()), teacher_points=_points(script, label))
            for label in labels
        ]
        for label, response, mark in zip(
            labels, given, mark_problem(number, variant, given, settings.grading), strict=True
        ):
            marked.append(
                _final(
                    script,
                    label,
                    response,
                    Mark(Status.BLANK, 0, feedback="Nothing was handed in.") if absent else mark,
                )
            )
    return Result(
        sheet.student.id,
        absent,
        marked,
        {label: each.damage for label, each in responses.items() if each.damage},
    )


def _points(script: Script, label: str) -> float | None:
    teacher = script.teacher.get(label)
    if teacher is None or teacher.void:
        return None
    return script.sheet.parts[label].points if teacher.points is None else teacher.points


def _final(script: Script, label: str, response: Response, mark: Mark) -> MarkedAnswer:
    most, teacher = script.sheet.parts[label].points, script.teacher.get(label)
    own = MarkedAnswer(
        script.sheet.student.id,
        label,
        response.text,
        mark.read_as,
        mark.status,
        mark.points,
        most,
        mark.feedback,
        matched=mark.matched,
        is_fault=mark.is_fault,
    )
    if teacher is None:
        return own
    points = response.teacher_points or 0
    status = mark.status
    if status == Status.REVIEW:
        status = Status.CORRECT if points == most else Status.INCORRECT
    kept = mark.feedback if points < most and mark.status == status and not teacher.void else ""
    said = teacher.comment or ("This part does not count." if teacher.void else kept)
    return replace(
        own, status=status, points=points, max=0 if teacher.void else most, feedback=said, by_teacher=True
    )
