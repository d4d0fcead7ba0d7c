"""The engine's front: a derivation for a measure, and a value that two routes agree on."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from itertools import islice
from typing import Any, NamedTuple

from exgen.algebra.balls import Point, value_at
from exgen.engine.chains import methods as chains
from exgen.engine.derivation import Derivation, NoClosedForm, Step, step, unknown_of, within_size
from exgen.engine.numeric import measures as numeric
from exgen.engine.systems.methods import SystemSolver
from exgen.errors import CrossCheckError, InputError, LimitError
from exgen.models.chain import Chain
from exgen.models.measures import Measure
from exgen.models.quantities import number_at, symbols_of, trial_points
from exgen.models.system import Model
from exgen.notation.numerals import decimal_text
from exgen.notation.symbolic import Expr, quantity
from exgen.notation.symbols import STEPS
from exgen.notation.textbook import to_tree

MAX_STEPS = 10**15
TOLERANCE = Fraction(1, 10**9)
_BELOW_FLOATS = Fraction(1, 10**100)


class Value(NamedTuple):
    number: Fraction
    route: str  # formula; limit, where the formula is 0/0; or numeric


def _solve(model: Model, measure: Measure, unknown: Expr, steps: list[Step]) -> Any:
    if isinstance(model, Chain):
        return chains.solve(model, measure, unknown, steps)
    return SystemSolver(_solve, steps).solve(model, measure, unknown)


@lru_cache(maxsize=2048)
def derive(model: Model, measure: Measure) -> Derivation:
    """The formula and its working, not yet cross-checked."""
    unknown = unknown_of(measure, model.time)
    if measure.name == "generator" and model.time == STEPS:
        unknown = quantity("P")
    steps: list[Step] = []
    try:
        formula = _solve(model, measure, unknown, steps)
        return Derivation(unknown, within_size(formula) if measure.is_scalar else formula, tuple(steps))
    except (NoClosedForm, LimitError) as failure:
        if not measure.is_scalar:
            raise
        reason = failure.reason if isinstance(failure, NoClosedForm) else "size"
        return Derivation(unknown, None, (*steps, step("no_closed_form", reason=reason)))


@lru_cache(maxsize=2048)
def verified(model: Model, measure: Measure) -> Derivation:
    """The derivation, once the numeric route has confirmed it at values of the order of one."""
    derivation = derive(model, measure)
    if derivation.formula is not None and measure.is_scalar:
        for point in islice(_valid_points(model, measure), 2):
            _value(model, measure, derivation, point)
    return derivation


def inputs_of(model: Model, measure: Measure) -> frozenset[str]:
    """The symbols that a measure may depend on."""
    return model.symbols | ({model.time} if measure.is_timed and model.time else set())


def _broken_bound(model: Model, point: Point) -> str | None:
    known = [bound for bound in model.bounds if symbols_of([bound.expr]) <= point.keys()]
    return next((fault for bound in known if (fault := bound.fault(point))), None)


def _valid_points(model: Model, measure: Measure, fixed: Point | None = None) -> Iterator[Point]:
    names = inputs_of(model, measure)
    for trial in trial_points(names)[: None if names else 1]:
        if not _broken_bound(model, point := {**trial, **(fixed or {})}):
            yield point


def evaluate(model: Model, measure: Measure, values: Point) -> Value | None:
    """The value of a measure, or None if a symbol that it depends on has no value."""
    derivation = verified(model, measure)
    if fault := _broken_bound(model, values):
        raise InputError(f"{fault} at the given values.")
    time = values.get(model.time, Fraction(0))
    if time < 0 or (model.time == STEPS and time.denominator != 1):
        raise InputError(
            f"{model.time} must be {'a whole number from 0' if model.time == STEPS else '0 or more'}."
        )
    if model.time == STEPS and time > MAX_STEPS:
        raise LimitError(f"k may be {MAX_STEPS:.0e} at most.")
    if not measure.is_scalar:
        return None
    names = inputs_of(model, measure)
    if names <= values.keys():
        return _value(model, measure, derivation, {name: values[name] for name in names})
    if derivation.formula is None or not symbols_of([derivation.formula]) <= values.keys():
        return None
    point = next(_valid_points(model, measure, values), None)
    return None if point is None else _value(model, measure, derivation, point)


def formula_value(formula: Expr, point: Point) -> Value | None:
    node = to_tree(formula)
    if (number := value_at(node, point, complex_roots=True)) is not None:
        return Value(number, "formula")
    # Where rates coincide the formula is 0/0 but the measure is continuous, so a tiny step aside gives it.
    aside = {
        name: value if name == STEPS else value * (1 - Fraction(i + 1, 10**45)) or Fraction(i + 1, 10**45)
        for i, (name, value) in enumerate(sorted(point.items()))
    }
    number = value_at(node, aside, complex_roots=True)
    return None if number is None else Value(number, "limit")


def _value(model: Model, measure: Measure, derivation: Derivation, point: Point) -> Value:
    check = numeric.number(model, measure, point)
    value = None if derivation.formula is None else formula_value(derivation.formula, point)
    if value and agree(value.number, check, measure.is_probability):
        return Value(check, value.route) if value.route == "limit" and check in (0, 1) else value
    # A rate of 0 takes a transition away, and the general formula need not hold for what is left.
    bounds = [
        (b, number_at(b.expr, point))
        for b in model.bounds
        if b.expr.free_symbols and symbols_of([b.expr]) <= point.keys()
    ]
    if derivation.formula is None or any(v == 0 or (b.is_probability and v == 1) for b, v in bounds):
        return Value(check, "numeric")
    where = ", ".join(f"{name} = {decimal_text(number, 6)}" for name, number in sorted(point.items()))
    found = decimal_text(value.number, 12) if value else "no value"
    raise CrossCheckError(
        f"the cross-check of {measure} failed at {where}: the formula gives {found}, and the numeric "
        f"solution {decimal_text(check, 12)}. This is a fault in exgen; please report it with the model."
    )


def agree(a: Fraction, b: Fraction, is_probability: bool) -> bool:
    """To nine digits; for a probability, of the smaller of p and 1 - p."""
    scale = min(abs(a), abs(1 - a)) if is_probability else abs(a)
    return abs(a - b) <= TOLERANCE * scale + _BELOW_FLOATS
