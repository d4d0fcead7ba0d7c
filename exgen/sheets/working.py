"""A derivation as blocks: the words of each step, its pictures and equations, then the boxed result."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

import sympy

from exgen.algebra.balls import Point
from exgen.engine.derivation import Derivation, Picture, Step
from exgen.engine.solving import Value
from exgen.models.measures import Measure
from exgen.models.system import Model
from exgen.notation import printers, tree
from exgen.notation.cut_sets import cut_sets_text
from exgen.notation.numerals import rounded
from exgen.notation.symbolic import Expr
from exgen.notation.symbols import HOURS_PER_YEAR, STEPS, TIME, Unit, Units
from exgen.notation.textbook import to_tree
from exgen.notation.tree import Quantity
from exgen.sheets import numbers, prose
from exgen.sheets.diagrams import plots
from exgen.sheets.document import Block, Equations, Paragraph, Styled, Table
from exgen.sheets.equations import Side, equations, fits, matrix_side, side_of
from exgen.sheets.pictures import picture_blocks
from exgen.sheets.templates import Templates

Passage = tuple[Block, ...]  # what a reader takes in at one go
_LARGEST_FORMULA_PUT_IN = 90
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
            replace(each, leads=len(each.lines) <= 4) if isinstance(each, Equations) else each
            for each in shown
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
    for step in steps:
        found.append(
            step_blocks(
                step,
                words,
                seen,
                formula if step is steps[-1] and not isinstance(formula, frozenset) else None,
            )
        )
        seen |= {*step.pictures} if step.rule in _PICTURE_STEPS else set()
    if isinstance(formula, frozenset):
        result: list[Block] = [
            *prose.blocks(words.say("cut_sets"), leads=True),
            Paragraph((Styled("strong", (cut_sets_text(formula),)),)),
        ]
    else:
        result = [] if formula is None else _displayed([[derivation.unknown, formula]], words, boxed)
    found[-1:] = [(*(found[-1] if found else ()), *result)]
    return tuple(passage for passage in found if passage)


def value_passage(
    derivation: Derivation, value: Value, point: Point, units: Units, unit: Unit | None, words: Templates
) -> Passage:
    """`point` holds the values to name."""
    name = to_tree(derivation.unknown)
    assert isinstance(name, Quantity)
    if name.argument in (TIME, STEPS) and name.argument in point:
        name = name._replace(argument=f"{rounded(point[name.argument], 12).normalize():f}")
    blocks = [
        *prose.blocks(words.say("put_in", numbers.given_values(point, point, units), value.route), leads=True)
    ]
    sides: list[Side] = [name]
    if (
        value.route == "formula"
        and point
        and tree.size(formula := to_tree(derivation.formula)) <= _LARGEST_FORMULA_PUT_IN
    ):
        # Numbers that run over several lines help nobody.
        sides += [put_in] if fits(put_in := numbers.put_in(formula, point)) else []
    precise, short = (numbers.with_unit(value.number, unit, digits) for digits in (9, 4))
    if len(sides) > 1 or precise != short:
        blocks.append(
            replace(
                equations([[*sides, precise]], last_relation=_relation(value.number, unit, 9)), leads=True
            )
        )
    blocks.append(equations([[name, short]], boxed=True, last_relation=_relation(value.number, unit, 4)))
    if unit == Unit.TIME and value.number > HOURS_PER_YEAR / 2:
        blocks += prose.blocks(
            words.say("in_years", numbers.with_unit(value.number / HOURS_PER_YEAR, None, 3)[0])
        )
    return tuple(blocks)


def _relation(value: Fraction, unit: Unit | None, digits: int) -> str:
    return "=" if numbers.number_text(value, unit, digits) == numbers.number_text(value, unit, 24) else "≈"


def plot_passage(model: Model, measure: Measure, point: Point, units: Units, words: Templates) -> Passage:
    values = numbers.given_values([name for name in point if name != model.time], point, units)
    return *prose.blocks(words.say("plot", values), leads=True), plots.figure(model, measure, point)
