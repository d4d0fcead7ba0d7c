"""report.html: how the class did."""

from __future__ import annotations

import statistics

from exgen.course import analysis
from exgen.course.coincidences import Coincidences
from exgen.course.key import ExamKey
from exgen.course.results import Result
from exgen.course.review import ToReview
from exgen.messages import some
from exgen.sheets import prose
from exgen.sheets.templates import templates
from exgen.sheets.writers import html


def page(key: ExamKey, results: list[Result], review: list[ToReview], found: Coincidences) -> str:
    present = [result for result in results if not result.absent]
    totals = [result.total for result in present] or [0]
    marks = {(mark.student, mark.part): mark for result in present for mark in result.marks}
    return templates(key.settings.templates).render(
        "report.html.j2",
        title=key.settings.title,
        heading=html.inlines(prose.inlines(key.settings.title)),
        present=len(present),
        absent=[result.student for result in results if result.absent],
        mean=statistics.fmean(totals),
        median=statistics.median(totals),
        maximum=max(result.maximum for result in results),
        provisional=sum(bool(result.open_parts) for result in present),
        histogram=analysis.histogram(present),
        parts=analysis.parts(key, present),
        variants=analysis.variants(key, present),
        review=review,
        coincidences=[(marks[place], some(others, 5)) for place, others in found.items()],
    )
