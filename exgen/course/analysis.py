"""Item analysis: how hard each part was, how well it told students apart, and whether variants were fair."""

from __future__ import annotations

import math
import statistics
from collections import Counter
from dataclasses import dataclass

from exgen.bank.variant import problem_number
from exgen.course.key import ExamKey
from exgen.course.results import Result
from exgen.grading.verdict import Status
from exgen.sheets.feedback_sheet import MarkedAnswer

_SMALLEST_GROUP = 5
_SIGNIFICANCE = 0.05


@dataclass(frozen=True)
class PartAnalysis:
    label: str
    difficulty: float | None  # the mean share of the points: high is easy
    discrimination: float | None  # correlation with the rest of the exam
    statuses: Counter[str]
    mistakes: list[tuple[str, int]]


@dataclass(frozen=True)
class VariantAnalysis:
    number: int
    problem: str
    parameters: str
    students: int
    share: float
    rest: float | None  # the same students' share on the other problems
    harder: bool


def histogram(results: list[Result]) -> list[tuple[float, float, int]]:
    """Each bin's start, end and count. The last bin includes its end."""
    top = max((result.maximum for result in results), default=0) or 1
    width = next(w * 10**p for p in range(-2, 9) for w in (1, 2, 5) if top / (w * 10**p) <= 12)
    bins = math.ceil(top / width - 1e-9)
    counts = Counter(min(int(result.total / width + 1e-9), bins - 1) for result in results)
    return [(i * width, min((i + 1) * width, top), counts[i]) for i in range(bins)]


def parts(key: ExamKey, results: list[Result]) -> list[PartAnalysis]:
    """Under a one_of, the same label stands for several questions, and each gets a row."""
    analyses = []
    for label in key.labels:
        by_problem: dict[str, list[tuple[Result, MarkedAnswer]]] = {}
        for result in results:
            for mark in (each for each in result.marks if each.part == label and each.max):
                problem = key.sheets[result.student].variants[problem_number(label) - 1].problem
                by_problem.setdefault(problem.name, []).append((result, mark))
        for name, pairs in sorted(by_problem.items()) or [("", [])]:
            analyses.append(_part(f"{label} ({name})" if len(by_problem) > 1 else label, pairs))
    return analyses


def _part(label: str, pairs: list[tuple[Result, MarkedAnswer]]) -> PartAnalysis:
    marked = [(result, mark) for result, mark in pairs if not mark.is_open]
    shares = [mark.points / mark.max for _, mark in marked]
    rests = [round(result.total - mark.points, 6) for result, mark in marked]
    varied = len(shares) > 2 and len(set(shares)) > 1 and len(set(rests)) > 1
    wrong = (
        mark.feedback if mark.matched else "No known mistake."
        for _, mark in pairs
        if mark.status == Status.INCORRECT and not mark.by_teacher
    )
    return PartAnalysis(
        label,
        statistics.fmean(shares) if shares else None,
        statistics.correlation(shares, rests) if varied else None,
        Counter("marked by you" if mark.by_teacher else mark.status.value for _, mark in pairs),
        Counter(wrong).most_common(3),
    )


def _share(result: Result, number: int, inside: bool) -> float | None:
    marks = [
        mark for mark in result.marks if (problem_number(mark.part) == number) == inside and not mark.is_open
    ]
    most = sum(mark.max for mark in marks)
    return sum(mark.points for mark in marks) / most if most else None


def variants(key: ExamKey, results: list[Result]) -> list[VariantAnalysis]:
    analyses = []
    for number in sorted({problem_number(label) for label in key.labels}):
        groups: dict[tuple[str, ...], list[tuple[float, float | None]]] = {}
        names = {}
        for result in results:
            if (share := _share(result, number, inside=True)) is not None:
                variant = key.sheets[result.student].variants[number - 1]
                # Students who had to find the same formulas had the same variant.
                formulas = (variant.problem.name, *(part.reference or "" for part in variant.problem.parts))
                groups.setdefault(formulas, []).append((share, _share(result, number, inside=False)))
                names[formulas] = variant.draw.summary
        if len(groups) < 2:
            continue
        harder = _harder(groups)
        means = {
            formulas: statistics.fmean(share for share, _ in scores) for formulas, scores in groups.items()
        }
        for formulas, mean in sorted(means.items(), key=lambda item: item[1]):
            rests = [rest for _, rest in groups[formulas] if rest is not None]
            size, rest = len(groups[formulas]), statistics.fmean(rests) if rests else None
            analyses.append(
                VariantAnalysis(number, formulas[0], names[formulas], size, mean, rest, formulas in harder)
            )
    return analyses


def _harder(groups: dict[tuple[str, ...], list[tuple[float, float | None]]]) -> set[tuple[str, ...]]:
    """The variants whose students did worse than their other problems predict, by more than chance would."""
    scores = [(share, rest or 0.0) for group in groups.values() for share, rest in group]
    if len(scores) < 2 * _SMALLEST_GROUP:
        return set()
    shares, rests = zip(*scores, strict=True)
    slope = statistics.linear_regression(rests, shares).slope if len(set(rests)) > 1 else 0.0
    left = {name: [share - slope * (rest or 0) for share, rest in group] for name, group in groups.items()}
    everyone = [each for group in left.values() for each in group]
    mean, spread = statistics.fmean(everyone), statistics.pstdev(everyone)
    # With many variants one is always last, so the threshold allows for their number (Bonferroni).
    threshold = statistics.NormalDist().inv_cdf(1 - _SIGNIFICANCE / len(groups))

    def error(size: int) -> float:
        return spread * math.sqrt((len(everyone) - size) / (size * (len(everyone) - 1)))

    return {
        name
        for name, group in left.items()
        if len(group) >= _SMALLEST_GROUP
        and mean - statistics.fmean(group) > threshold * error(len(group)) + 1e-9
    }
