"""The points for one student's answers to one problem."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from exgen.bank.schema import GradingSpec
from exgen.bank.variant import Variant, part_label
from exgen.grading.diagnosis import Diagnosis, diagnose
from exgen.grading.follow_through import consequences
from exgen.grading.judge import judge
from exgen.grading.question import Question
from exgen.grading.verdict import Status, Verdict

DRAWING = "A drawing is marked by the teacher."


@dataclass(frozen=True)
class Response:
    """What a student handed in for a part, and what the teacher has said of it."""

    text: str = ""
    damage: str = ""  # why the text may not be what the student typed
    teacher_points: float | None = None


@dataclass(frozen=True)
class Mark:
    status: Status
    points: float
    read_as: str = ""
    feedback: str = ""
    matched: bool = False  # the feedback names a mistake that gives exactly this answer
    is_fault: bool = False  # the grader broke down, which the teacher must be told


def mark_problem(
    number: int, variant: Variant, responses: Sequence[Response], rules: GradingSpec
) -> list[Mark]:
    """The grader's own marks. A teacher's points only decide here whether a mistake is followed through."""
    marks = []
    wrong: list[tuple[Question, Verdict, Diagnosis]] = []
    for index, response in enumerate(responses):
        question = Question(variant, index)
        verdict = _verdict(question, response)
        points = question.part.points if verdict.status == Status.CORRECT else 0
        mark = Mark(
            verdict.status,
            points,
            verdict.read_as,
            "" if points else verdict.reason,
            is_fault=verdict.is_fault,
        )
        if verdict.status == Status.INCORRECT:
            try:
                diagnosis = diagnose(question, response.text, verdict, rules.credit)
                credit = round(question.part.points * diagnosis.credit, 3) if rules.partial_credit else 0
                mark = replace(mark, points=credit, feedback=diagnosis.feedback, matched=diagnosis.matched)
                if rules.follow_through:
                    mark = _followed_through(number, question, responses, wrong, mark)
                wrong.append((question, verdict, diagnosis))
            except Exception as error:
                # A wrong answer may deserve credit, so our failure goes to the teacher.
                feedback = f"{verdict.reason} The search for its mistake failed ({type(error).__name__})."
                mark = Mark(Status.REVIEW, 0, verdict.read_as, feedback, is_fault=True)
        marks.append(mark)
    return marks


def _verdict(question: Question, response: Response) -> Verdict:
    if question.part.kind == "drawing":
        return Verdict(Status.REVIEW, reason=DRAWING)
    if response.damage:
        return Verdict(Status.REVIEW, reason=response.damage)
    return judge(question.key, response.text)


def _followed_through(
    number: int,
    question: Question,
    responses: Sequence[Response],
    wrong: list[tuple[Question, Verdict, Diagnosis]],
    mark: Mark,
) -> Mark:
    answer = responses[question.index].text
    for earlier, verdict, diagnosis in wrong:
        results = consequences(earlier, verdict, diagnosis.mistake, question)
        if any(question.would_be_right(result, answer) for result in results):
            label, given = part_label(number, earlier.index), responses[earlier.index].teacher_points
            if diagnosis.matched or given:
                feedback = (
                    f"This follows correctly from your answer to {label}, so it "
                    "earns its points (follow-through)."
                )
                return replace(mark, points=question.part.points, feedback=feedback, matched=True)
            if given is None:
                feedback = f"This follows from your answer to {label}. The teacher decides on follow-through."
                mark = replace(mark, status=Status.REVIEW, points=0, feedback=feedback)
    return mark
