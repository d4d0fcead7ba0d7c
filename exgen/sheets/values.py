"""The end of a part that is worked out at a student's values: its number, or its curve."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from fractions import Fraction
from itertools import islice

from exgen.algebra.balls import Point
from exgen.engine.derivation import Derivation
from exgen.engine.solving import Value, formula_value
from exgen.models.measures import Measure
from exgen.models.quantities import symbols_of
from exgen.models.system import Model
from exgen.notation import tree
from exgen.notation.numerals import rounded
from exgen.notation.symbols import HOURS_PER_YEAR, STEPS, TIME, Unit, Units
from exgen.notation.textbook import to_tree
from exgen.notation.tree import Apply, Node, Quantity
from exgen.sheets import numbers, prose
from exgen.sheets.diagrams import plots
from exgen.sheets.equations import Side, equations, fits
from exgen.sheets.templates import Templates
from exgen.sheets.working import Passage

_LARGEST_FORMULA_PUT_IN = 200


def value_passage(
    derivation: Derivation, value: Value, point: Point, units: Units, unit: Unit | None, words: Templates
) -> Passage:
    """`point` holds the values to name."""
    unknown, given = to_tree(derivation.unknown), numbers.given_values(point, point, units)
    name, blocks = (
        _name(unknown, point),
        list(prose.blocks(words.say("put_in", given, value.route), leads=True)),
    )
    formula = to_tree(derivation.formula) if value.route == "formula" and point else None
    if derivation.steps and (last := derivation.steps[-1]).rule == "own_formula":
        # An author's arithmetic is done on the numbers of the measures that it names.
        name, known = last.facts["relation"], _measures_at(last.facts["named"].values(), point)
        for each, number in known.items():
            chain = [_name(each, point), numbers.numeral(number)]
            blocks.append(replace(equations([chain], last_relation=_relation(number, None, 8)), leads=True))
        formula = _with_numbers(name, known) if known else None
    sides: list[Side] = [name, *_put_in(formula, point)]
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


def _name(unknown: Node, point: Point) -> Node:
    """R(8760) for R(t)."""
    if isinstance(unknown, Quantity) and unknown.argument in (TIME, STEPS) and unknown.argument in point:
        return unknown._replace(argument=f"{rounded(point[unknown.argument], 12).normalize():f}")
    return unknown


def _measures_at(named: Iterable[Derivation], point: Point) -> dict[Node, Fraction]:
    results = {to_tree(each.unknown): each.formula for each in named}
    if not symbols_of(results.values()) <= point.keys():
        return {}
    values = {name: formula_value(formula, point) for name, formula in results.items()}
    return {name: value.number for name, value in values.items() if value} if all(values.values()) else {}


def _with_numbers(node: Node, known: Mapping[Node, Fraction]) -> Node:
    if isinstance(node, Apply):
        return Apply(node.op, tuple(_with_numbers(arg, known) for arg in node.args))
    return numbers.numeral(known[node]) if isinstance(node, Quantity) else node


def _put_in(formula: Node | None, point: Point) -> list[Side]:
    """The formula in numbers, worked out as far as it takes to fit on a line."""
    if formula is None or tree.size(formula) > _LARGEST_FORMULA_PUT_IN:
        return []
    forms = (form(formula, point) for form in (numbers.put_in, numbers.operands_worked_out))
    return list(islice(filter(fits, forms), 1))


def _relation(value: Fraction, unit: Unit | None, digits: int) -> str:
    return "=" if numbers.number_text(value, unit, digits) == numbers.number_text(value, unit, 24) else "≈"


def plot_passage(model: Model, measure: Measure, point: Point, units: Units, words: Templates) -> Passage:
    values = numbers.given_values([name for name in point if name != model.time], point, units)
    return *prose.blocks(words.say("plot", values), leads=True), plots.figure(model, measure, point)
