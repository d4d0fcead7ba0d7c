"""Solving a model that stands alone, in a mapping or a file."""

from __future__ import annotations

import os
from collections.abc import Mapping
from contextlib import nullcontext
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any

from exgen.algebra.balls import value_at
from exgen.bank.drawing import draw
from exgen.bank.exam import pinned
from exgen.bank.problem import Problem, problem_from
from exgen.bank.substitution import Substitution
from exgen.bank.yaml_files import read_yaml
from exgen.engine.derivation import Derivation
from exgen.engine.solving import Value, derive, evaluate, inputs_of, verified
from exgen.errors import InputError, within
from exgen.messages import did_you_mean, quoted
from exgen.models.build import build_model
from exgen.models.measures import Measure
from exgen.models.special_cases import with_value
from exgen.models.system import Model
from exgen.notation import tree
from exgen.notation.exact import exact_value
from exgen.notation.expressions import parse_formula
from exgen.notation.symbols import STEPS, TIME, Units, spelled_out


@dataclass(frozen=True)
class Solved:
    model: Model
    measure: Measure
    point: dict[str, Fraction]
    units: Units
    derivation: Derivation
    value: Value | None


def _number(name: str, given: Any) -> Fraction:
    try:
        node = parse_formula(given if isinstance(given, bool) else str(given))
        if tree.names(node):
            raise InputError("it holds a symbol.")
        try:
            return Fraction(exact_value(node, {}))
        except InputError:
            if (value := value_at(node, {})) is None:
                raise
            return value
    except InputError as error:
        raise InputError(f'the value {quoted(given)} for "{name}" is not a number: {error.message}') from None


def _parameters(problem: Problem, given: Mapping[str, Any]) -> dict[str, Any]:
    for name, spec in problem.spec.parameters.items():
        if name not in given and spec.value is None and len(spec.one_of or ()) != 1:
            raise InputError(
                f'the model depends on the parameter "{name}". Give it a value, as in --at {name}=….'
            ).at("parameters", name)
    pins = {
        name: int(value) if str(value).isdecimal() else value
        for name, value in given.items()
        if name in problem.spec.parameters
    }
    return draw(pinned(problem, pins), ()).parameters


def _solvable(model: Model, measure: Measure, point: Mapping[str, Fraction]) -> Model:
    """A measure that a model cannot give in general may exist where c is 1, or where a rate is 0."""
    try:
        derive(model, measure)
    except InputError:
        for name in sorted(model.symbols):
            model = with_value(model, name, int(point[name])) if point.get(name) in (0, 1) else model
    return model


def solve_model(
    model: Mapping[str, Any] | str | os.PathLike[str], measure: str, at: Mapping[Any, Any]
) -> Solved:
    """A file holds a model, or has one under `model`. For a problem file, `at` gives its parameters too."""
    if not isinstance(model, Mapping | str | os.PathLike):
        raise InputError("a model is a mapping, or the path of a file.")
    asked, given = Measure.read(measure), {spelled_out(str(name)): value for name, value in at.items()}
    for constant in sorted(given.keys() & {"e", "pi"}):
        raise InputError(
            f'"{constant}" is a constant in every model, so it takes no value. Give the symbol another name.'
        )
    source = None if isinstance(model, Mapping) else read_yaml(Path(model))
    data: Any = source.data if source else model
    units: Units | None = None
    inside = ("model",) if isinstance(data, Mapping) and "kind" not in data and "model" in data else ()
    with source.locating() if source else nullcontext():
        if source and inside and "parts" in data:
            problem = problem_from(source)
            units, parameters = problem.units, _parameters(problem, given)
            with within("model"):
                data = {"model": Substitution(parameters).into(data["model"])}
            given = {name: value for name, value in given.items() if name not in parameters}
        with within(*inside):
            built = build_model(data["model"] if inside else data, units)
            point = {name: _number(name, value) for name, value in given.items()}
            built = _solvable(built, asked, point)
            derivation, value = verified(built, asked), evaluate(built, asked, point)
    for name in sorted(point.keys() - {TIME, STEPS, *built.symbols}) if value is None else ():
        if missing := inputs_of(built, asked) - point.keys():
            raise InputError(f'the model has no symbol "{name}".{did_you_mean(name, sorted(missing))}')
    return Solved(built, asked, point, units or {}, derivation, value)
