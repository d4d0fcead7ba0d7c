"""The key and the working of one part of a problem."""

from __future__ import annotations

import re
from fractions import Fraction
from functools import lru_cache

import sympy

from exgen.algebra.balls import Point
from exgen.algebra.equality import Comparer
from exgen.algebra.sympy_field import lowest_terms
from exgen.bank.variant import Part, built
from exgen.engine import solving
from exgen.engine.derivation import Derivation, step
from exgen.engine.solving import Value
from exgen.errors import InputError, within
from exgen.messages import did_you_mean, quoted
from exgen.models import joint
from exgen.models.measures import LETTERS, Measure
from exgen.models.system import Model, System
from exgen.notation import printers, tree
from exgen.notation.cut_sets import cut_sets_text
from exgen.notation.expressions import parse_formula
from exgen.notation.symbolic import quantity, to_sympy, written_size
from exgen.notation.symbols import STEPS, TIME, Unit
from exgen.notation.textbook import to_tree
from exgen.notation.tree import Node

# The names by which a formula of the author's own can use the model's results.
NAMED_MEASURES = {
    name.replace("-", "_"): Measure(name)
    for name in LETTERS
    if Measure(name).is_scalar and "probability" not in name
}


def own_formula(source: str, model: Model | None, units: dict[str, Unit]) -> Node:
    """An author's formula, with the result of each measure that it names put in."""
    if hyphen := re.search(r"\bsteady-(availability|safety)", source):
        raise InputError(f"in a formula, write steady_{hyphen[1]}: a hyphen is a minus there.")
    node = parse_formula(source)
    results = {}
    for name in sorted(tree.names(node) - {TIME, STEPS, *units}):
        if name not in NAMED_MEASURES or model is None:
            hint = did_you_mean(name, [*units, *NAMED_MEASURES])
            raise InputError(f'the formula {quoted(source)} uses "{name}", which is not under symbols.{hint}')
        formula = solving.verified(model, NAMED_MEASURES[name]).formula
        if formula is None:
            raise InputError(f"{name} has no closed form, so a formula cannot use it.")
        results[name] = to_tree(formula)
    return tree.substitute(node, results)


def written(formula: object) -> str:
    """A result as the key stores it, which is also a way to type it."""
    if isinstance(formula, frozenset):
        return cut_sets_text(formula)
    if isinstance(formula, sympy.MatrixBase):
        return "[" + ", ".join("[" + ", ".join(map(written, row)) + "]" for row in formula.tolist()) + "]"
    return printers.plain(to_tree(formula))


def working(part: Part, model: Model | None, units: dict[str, Unit]) -> Derivation:
    """The derivation of a part that has a measure or a formula."""
    if part.formula is not None:
        return _own_working(part.formula, model, tuple(units.items()))
    assert model is not None and part.asked
    if part.compare_with is None:
        return solving.verified(model, part.asked)
    with within("compare_with"):
        if part.compare_with != "chain":
            return _compared(model, built(part.compare_with, units), part.asked)
        if not isinstance(model, System):
            raise InputError("the model is a chain already. Give the second model itself.")
        return _compared(model, joint.as_chain(model, part.asked.ends_at_failure), part.asked)


@lru_cache(maxsize=1024)
def _own_working(source: str, model: Model | None, units: tuple[tuple[str, Unit], ...]) -> Derivation:
    node = own_formula(source, model, dict(units))
    used = sorted(tree.names(parse_formula(source)) & NAMED_MEASURES.keys() - dict(units).keys())
    derivations = {name: solving.verified(model, NAMED_MEASURES[name]) for name in used} if model else {}
    formula = to_sympy(node)
    unknowns = {name: to_tree(each.unknown) for name, each in derivations.items()}
    relation = tree.substitute(parse_formula(source), unknowns)
    if used and written_size(formula) < 300:
        formula = min(formula, lowest_terms(formula), key=written_size)
    steps = [each for derivation in derivations.values() for each in derivation.steps]
    if used:
        named = {NAMED_MEASURES[name]: each for name, each in derivations.items()}
        steps.append(step("own_formula", relation=relation, named=named))
    return Derivation(quantity(""), formula, tuple(steps))


@lru_cache(maxsize=1024)
def _compared(model: Model, other: Model, measure: Measure) -> Derivation:
    first, second = solving.verified(model, measure), solving.verified(other, measure)
    if not measure.is_scalar or first.formula is None or second.formula is None:
        raise InputError("two models can be compared only where both give a formula.")
    if not Comparer({}).compare(to_tree(first.formula), to_tree(second.formula)).equal:
        results = f"{written(first.formula)} and {written(second.formula)}"
        raise InputError(f"the two models do not agree: for {measure} they give {results}.")
    steps = (
        *first.steps,
        step(
            "second_route",
            chain=not isinstance(other, System),
            tree=isinstance(other, System) and other.is_tree,
        ),
        *second.steps,
        step("agreement"),
    )
    return Derivation(first.unknown, first.formula, steps)


def value_of(part: Part, model: Model | None, units: dict[str, Unit], point: Point) -> Value | None:
    """A part's result at a student's values, confirmed by the numeric route."""
    if part.formula is None:
        assert model is not None and part.asked
        return solving.evaluate(model, part.asked, point)
    for name in tree.names(parse_formula(part.formula)) & NAMED_MEASURES.keys() - units.keys():
        assert model is not None
        solving.evaluate(model, NAMED_MEASURES[name], point)
    formula = working(part, model, units).formula
    if not {symbol.name for symbol in formula.free_symbols} <= point.keys():
        return None
    if (value := solving.formula_value(formula, point)) is None:
        raise InputError(f"the formula {quoted(part.formula)} has no real value at the drawn values.")
    if part.kind == "probability" and not Fraction(0) <= value.number <= 1:
        raise InputError(f"the formula {quoted(part.formula)} gives no probability at the drawn values.")
    return value
