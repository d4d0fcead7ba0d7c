"""A derivation as blocks: the words of each step, its pictures and equations, then the boxed result."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

import sympy

from exgen.engine.derivation import Derivation, Picture, Step
from exgen.notation import printers
from exgen.notation.cut_sets import cut_sets_text
from exgen.notation.symbolic import Expr
from exgen.notation.textbook import to_tree
from exgen.sheets import prose
from exgen.sheets.document import Block, Equations, Paragraph, Styled, Table
from exgen.sheets.equations import equations, fits, matrix_side, side_of
from exgen.sheets.pictures import picture_blocks
from exgen.sheets.templates import Templates

Passage = tuple[Block, ...]  # what a reader takes in at one go
# These steps only bring pictures, and are left out when the reader has seen those.
_PICTURE_STEPS = ("chain", "blocks", "fault_tree", "net", "markings", "extended_graph", "reachability_graph")


def step_blocks(
    step: Step, words: Templates, seen: frozenset[Picture] = frozenset(), result: Expr | None = None
) -> Passage:
    """The `result` is cut from the last equation, since its box follows."""
    pictures = [picture for picture in step.pictures if picture not in seen]
    if step.rule in _PICTURE_STEPS and not pictures:
        return ()
    chains = [list(each.sides) for each in step.equations]
    while chains and chains[-1][1:] and result is not None and side_of(chains[-1][-1]) == side_of(result):
        chains[-1].pop()
    shown = _displayed([chain for chain in chains if len(chain) > 1], words)
    if result is not None:
        shown = [
            replace(each, leads=each.is_short) if isinstance(each, Equations) else each for each in shown
        ]
    shown += [block for picture in pictures for block in picture_blocks(picture, words)]
    return (*prose.blocks(words.step(step.rule, step.facts), leads=bool(shown) or result is not None), *shown)


def _displayed(chains: Sequence[Sequence[Expr]], words: Templates, boxed: bool = False) -> list[Block]:
    if chains and isinstance(matrix := chains[0][-1], sympy.MatrixBase) and not fits(matrix_side(matrix)):
        return _entries(matrix, words)
    return [equations([[side_of(side) for side in chain] for chain in chains], boxed)] if chains else []


def _entries(matrix: Expr, words: Templates) -> list[Block]:
    """A matrix that is wider than the page, as the list of its entries other than 0."""
    header = tuple(prose.inlines(words.say("column", name)) for name in ("row", "column", "entry"))
    rows = (
        ((str(i + 1),), (str(j + 1),), prose.inlines(f"${printers.latex(to_tree(entry))}$"))
        for (i, j), entry in sorted(matrix.todok().items())
    )
    return [*prose.blocks(words.say("matrix_entries"), leads=True), Table(header, tuple(rows))]


@lru_cache(maxsize=2048)
def passages(
    derivation: Derivation, words: Templates, start: int, seen: frozenset[Picture], boxed: bool
) -> tuple[Passage, ...]:
    """The steps from `start` on, and the result."""
    steps, formula = derivation.steps[start:], derivation.formula
    found = []
    # Where no box follows, the last equation may end with the formula itself.
    is_shown = not boxed and bool(steps) and _ends_with(steps[-1], formula)
    for step in steps:
        leads_to_result = step is steps[-1] and not is_shown and not isinstance(formula, frozenset)
        found.append(step_blocks(step, words, seen, formula if leads_to_result else None))
        seen |= {*step.pictures} if step.rule in _PICTURE_STEPS else set()
    result: list[Block] = []
    if isinstance(formula, frozenset):
        result = [
            *prose.blocks(words.say("cut_sets"), leads=True),
            Paragraph((Styled("strong", (cut_sets_text(formula),)),)),
        ]
    elif formula is not None and not is_shown:
        result = _displayed([[derivation.unknown, formula]], words, boxed)
    found[-1:] = [(*(found[-1] if found else ()), *result)]
    return tuple(passage for passage in found if passage)


def _ends_with(step: Step, formula: Any) -> bool:
    return step.rule == "own_formula" or (bool(step.equations) and step.equations[-1].sides[-1] == formula)
