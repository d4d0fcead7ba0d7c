"""A worked solution as data. The words of each step live in templates/steps.md.j2."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from exgen.errors import LimitError
from exgen.models.measures import LETTERS, Measure
from exgen.models.system import Model
from exgen.notation.symbolic import Expr, quantity, written_size
from exgen.notation.textbook import to_tree
from exgen.notation.tree import Quantity

# In nodes of the written-out expression. A line of print holds about 60.
MAX_FORMULA_SIZE = 12_000
MAX_SHOWN_SIZE = 400


class NoClosedForm(Exception):
    """A method ends without a formula. The numeric route still gives the number."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason  # roots, size or integral


class Equation(NamedTuple):
    """Expressions that are all equal, in the order in which they are written."""

    sides: tuple[Expr, ...]


class Picture(NamedTuple):
    kind: str  # blocks, fault-tree, chain, states, net, markings, extended-graph or plot
    model: Model


@dataclass(frozen=True)
class Step:
    rule: str
    equations: tuple[Equation, ...] = ()
    pictures: tuple[Picture, ...] = ()
    facts: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Derivation:
    unknown: Expr  # what the result is called: R(t), MTTF
    formula: Any  # an expression, a matrix, cut sets, or None without a closed form
    steps: tuple[Step, ...]


def equation(first: Expr, *later: Expr) -> Equation:
    """A chain of equal expressions, without repeats and without those too long to help a reader."""
    sides = [first]
    for side in later:
        if side is not None and side not in sides and written_size(side) <= MAX_SHOWN_SIZE:
            sides.append(side)
    return Equation(tuple(sides))


def step(rule: str, equations: Iterable[Equation] = (), /, *pictures: Picture, **facts: Any) -> Step:
    return Step(rule, tuple(each for each in equations if len(each.sides) > 1), pictures, facts)


def unknown_of(measure: Measure, time: str, subscript: str = "") -> Expr:
    if measure.states:
        subscript = subscript or (measure.states if measure.states.replace(",", "").isalnum() else "")
    if not time and not subscript:
        subscript = "sys"  # a component's reliability may be called R as well
    argument = "∞" if measure.is_steady else time if measure.is_timed else ""
    return quantity(LETTERS[measure.name], subscript, argument)


def renamed(unknown: Expr, letter: str, argument: str | None = None) -> Expr:
    """A related unknown, such as F(t) or R*(s) for R(t). `{}` stands for its own letter."""
    name = to_tree(unknown)
    assert isinstance(name, Quantity)
    return quantity(
        letter.format(name.letter), name.subscript, name.argument if argument is None else argument
    )


def within_size(formula: Expr) -> Expr:
    if written_size(formula) > MAX_FORMULA_SIZE:
        raise LimitError("the formula is too long.")
    return formula
