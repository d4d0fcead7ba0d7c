"""Variants of a problem to look at or to test."""

from __future__ import annotations

from collections.abc import Iterator

from exgen.bank.drawing import Draw, all_parameters, chance, draw, with_values
from exgen.bank.problem import Problem

_MOST_LISTED = 2000


def sample_draws(problem: Problem, count: int) -> Iterator[Draw]:
    """Every combination of parameters where there are at most `count`, and else that many different ones."""
    first = draw(problem, ("sample", "0", problem.name))
    with problem.source.locating():
        listed = all_parameters(problem, _MOST_LISTED)
        if listed is None:
            yield from (draw(problem, ("sample", str(number), problem.name)) for number in range(count))
            return
        listed.sort(key=lambda each: chance(problem.name, each.options))
        for number in range(count if first.values else min(count, len(listed))):
            if complete := with_values(
                problem, listed[number % len(listed)], ("sample", str(number), problem.name)
            ):
                yield complete
