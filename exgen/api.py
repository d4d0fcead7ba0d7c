"""The public functions. docs/python.md says which attributes of their results are public."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from exgen.bank.model_files import Solved, solve_model
from exgen.bank.solving import written
from exgen.errors import InputError
from exgen.grading.judge import Key, judge
from exgen.grading.verdict import Verdict
from exgen.notation.symbols import spelled_out, units_of

if TYPE_CHECKING:
    from exgen.engine.derivation import Step

PathLike = str | os.PathLike[str]


@dataclass(frozen=True)
class Solution:
    formula: Any
    """A SymPy expression or matrix, sets of names for cut sets, or None without a closed form."""
    value: float | None
    """The nearest float, when every symbol has a value."""
    _solved: Solved = field(repr=False)

    @property
    def steps(self) -> tuple[Step, ...]:
        return self._solved.derivation.steps

    def __str__(self) -> str:
        from exgen.sheets.solution_sheet import model_solution
        from exgen.sheets.writers import text

        return text.write(model_solution(self._solved).blocks)


def solve(model: Mapping[str, Any] | PathLike, measure: str, at: Mapping[Any, Any] | None = None) -> Solution:
    """Solve a model, given as a mapping or as a file's path, for one measure."""
    solved = solve_model(model, measure, at or {})
    try:
        return Solution(solved.derivation.formula, solved.value and float(solved.value.number), solved)
    except OverflowError:
        raise InputError("the result is too large for a float.") from None


def key_of(reference: Any, kind: str, symbols: Iterable[str]) -> Key:
    """A reference is text, a number, or the `formula` of a solution."""
    if isinstance(reference, set | frozenset | list) and kind == "cut-sets":
        reference = frozenset(map(frozenset, reference))
    text = (
        written(reference)
        if isinstance(reference, frozenset) or hasattr(reference, "free_symbols")
        else str(reference)
    )
    names = symbols.replace(",", " ").split() if isinstance(symbols, str) else list(map(str, symbols))
    if kind == "cut-sets":
        return Key(kind, text, {}, components=tuple(names))
    return Key(kind, text, units_of(map(spelled_out, names)))


def check(
    reference: Any, answer: str, kind: str = "formula", symbols: Iterable[str] | None = None
) -> Verdict:
    """Judge one typed answer. `symbols` are those of the problem that the reference does not hold."""
    return judge(key_of(reference, kind, symbols or ()), "" if answer is None else str(answer))


def generate(
    exam: PathLike,
    roster: PathLike | None = None,
    count: int | None = None,
    out: PathLike | None = None,
    pdf: str = "builtin",
    force: bool = False,
    *,
    workers: int = 1,
) -> Path:
    """Make or extend an exam folder, for a roster or for a count of numbered sheets. Returns the folder."""
    from exgen.course import generating
    from exgen.course.tables.reading import Hints

    paths = [None if path is None else Path(path) for path in (roster, out)]
    return generating.generate_from_files(Path(exam), paths[0], count, paths[1], pdf, force, Hints(), workers)


def grade(
    folder: PathLike, answers: PathLike | None = None, pdf: str = "builtin", *, workers: int = 1
) -> dict[str, float]:
    """Grade a table of answers, or the folder's own hand-ins. Returns each student's total by id."""
    from exgen.course import gradebook
    from exgen.course.tables.reading import Hints
    from exgen.sheets.pdf import route_of

    results = gradebook.grade(
        Path(folder), None if answers is None else Path(answers), route_of(pdf), Hints(), workers
    )
    return {result.student: result.total for result in results}
