"""A few variants of a problem, each with its solution, as one document."""

from __future__ import annotations

from exgen.authoring.samples import sample_draws
from exgen.bank.problem import Problem
from exgen.bank.resolving import resolve
from exgen.sheets.document import Block, Document, PageBreak, Paragraph, Styled
from exgen.sheets.problem_sheet import problem_blocks
from exgen.sheets.solution_sheet import solution_blocks
from exgen.sheets.templates import templates


def preview(problem: Problem, count: int) -> Document:
    blocks: list[Block] = []
    for number, draw in enumerate(sample_draws(problem, count), 1):
        variant = resolve(problem, draw)
        for caption, compose in (
            (f"Variant {number}: {draw}", problem_blocks),
            (f"Solution of variant {number}", solution_blocks),
        ):
            blocks += [
                Paragraph((Styled("em", (caption,)),), small=True, leads=True),
                *compose(1, variant, templates()),
                PageBreak(),
            ]
    return Document("solutions", (problem.name,), blocks[:-1], "Preview")
