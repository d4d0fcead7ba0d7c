"""From a problem file and a draw to a variant with its key."""

from __future__ import annotations

import json
from collections.abc import Mapping
from fractions import Fraction
from functools import lru_cache
from typing import Any

from exgen.bank import solving, wording
from exgen.bank.drawing import Draw
from exgen.bank.markdown import check_markdown
from exgen.bank.problem import Problem
from exgen.bank.schema import PartSpec
from exgen.bank.substitution import Substitution, as_number
from exgen.bank.variant import (
    DEFAULT_TOLERANCE,
    NUMBER_KINDS,
    Kind,
    Part,
    ResolvedProblem,
    Symbol,
    Variant,
    built,
)
from exgen.engine.pictures import picture_of
from exgen.engine.solving import inputs_of
from exgen.errors import InputError, within
from exgen.messages import did_you_mean, quoted
from exgen.models.chain import Chain
from exgen.models.measures import Measure
from exgen.models.system import Model
from exgen.notation import printers, tree
from exgen.notation.expressions import parse
from exgen.notation.numerals import decimal_text, rounded
from exgen.notation.symbols import STEPS, TIME, UNIT_WORDS, Unit

MAX_REFERENCE_LENGTH = 4000
MAX_MATRIX_SIZE = 12
# Where no time is drawn, formulas are cross-checked after a year or ten steps.
_USUAL_TIMES = {TIME: Fraction(8760), STEPS: Fraction(10)}
_KIND_OF_MEASURE: dict[str, Kind] = {"generator": "matrix", "cut-sets": "cut-sets"}
_KIND_OF_UNIT: dict[Unit, Kind] = {Unit.PROBABILITY: "probability", Unit.TIME: "duration"}

_checked = lru_cache(maxsize=4096)(check_markdown)


def resolve(problem: Problem, draw: Draw) -> Variant:
    try:
        with problem.source.locating():
            resolved = _shared(problem, draw)
            return Variant(problem=resolved, draw=draw, numbers=_numbers(resolved, draw))
    except InputError as error:
        if error.fields[:1] in (("model",), ("parts",)) and (draw.parameters or "values" in error.message):
            error.message += f" The draw that shows it: {draw}."
        raise


def _shared(problem: Problem, draw: Draw) -> ResolvedProblem:
    """Students share a resolved problem unless a parameter differs, or a value that its text shows."""
    try:
        named = problem.named_in_text
    except InputError:
        return _resolved(problem, draw)  # which reports the fault, with its line
    shown = {name: value if name in named else "" for name, value in draw.values.items()}
    return _resolved_once(problem, json.dumps([draw.parameters, shown]))


@lru_cache(maxsize=1024)
def _resolved_once(problem: Problem, drawn: str) -> ResolvedProblem:
    return _resolved(problem, Draw(*json.loads(drawn)))


def _text(text: str, draw: Draw, *fields: str | int) -> str:
    with within(*fields):
        values = {name: int(value) if value.isdigit() else value for name, value in draw.values.items()}
        filled = wording.fill(text, draw.parameters | values)
        _checked(filled)
    return filled


def _model_data(
    data: dict[str, Any] | None, problem: Problem, draw: Draw, field: str
) -> dict[str, Any] | None:
    if data is None:
        return None
    with within(field):
        for heading in ("components", "events", "gates", "variables", "places", "states"):
            names = data.get(heading)
            for name in sorted(draw.parameters.keys() & (names if isinstance(names, dict) else ())):
                raise InputError(f'"{name}" is also the name of a parameter. Rename one of them.').at(
                    heading, name
                )
        filled: dict[str, Any] = Substitution(draw.parameters).into(data)
        model = built(filled, {TIME: Unit.TIME} | problem.units)
        if isinstance(model, Chain):
            for meaning in [s.meaning for s in model.states] + [c.meaning for c in model.counters]:
                _checked(meaning)
    return filled


def _resolved(problem: Problem, draw: Draw) -> ResolvedProblem:
    spec, units = problem.spec, {TIME: Unit.TIME} | problem.units
    data = _model_data(spec.model, problem, draw, "model")
    model = built(data, units) if data else None
    show = [spec.show] if isinstance(spec.show, str) else spec.show
    with within("show"):
        for kind in show:
            picture_of(_needed(model), kind)
    parts = []
    for index, part in enumerate(spec.parts):
        with within("parts", index):
            parts.append(_part(part, problem, draw, model))
    return ResolvedProblem(
        name=problem.name,
        title=_text(spec.title, draw, "title"),
        statement=_text(spec.statement, draw, "statement"),
        show=show,
        symbols={
            name: Symbol(means=_text(symbol.means, draw, "symbols", name, "means"), unit=units[name])
            for name, symbol in problem.symbols.items()
        },
        model=data,
        parts=parts,
    )


def _needed(model: Model | None) -> Model:
    if model is None:
        raise InputError('this needs a "model", and the problem has none.')
    return model


def _part(spec: PartSpec, problem: Problem, draw: Draw, model: Model | None) -> Part:
    units, substitution = {TIME: Unit.TIME} | problem.units, Substitution(draw.parameters)
    if (spec.formula is not None) + (spec.measure is not None or spec.draw is not None) != 1 or (
        spec.measure and spec.draw not in (None, "plot")
    ):
        raise InputError('a part needs exactly one of "measure", "formula" and "draw".')
    own = _model_data(spec.model, problem, draw, "model")
    model = built(own, units) if own else model
    with within("measure"):
        measure = _measure(spec, substitution)
    other = spec.compare_with
    part = Part(
        ask=_text(spec.ask, draw, "ask"),
        points=spec.points,
        kind=_kind(spec, measure, model),
        measure=measure and str(measure),
        formula=spec.formula and substitution.formula(spec.formula),
        draw=spec.draw,
        unit=_unit(spec, measure, model),
        tolerance=_tolerance(spec.tolerance),
        explain=_text(spec.explain, draw, "explain"),
        model=own,
        compare_with=_model_data(other, problem, draw, "compare_with") if isinstance(other, dict) else other,
        plot=spec.plot or spec.draw == "plot",
        mistakes=[
            each.model_copy(update={"formula": substitution.formula(each.formula)}) for each in spec.mistakes
        ],
    )
    for place, mistake in enumerate(part.mistakes):
        with within("mistakes", place, "formula"):
            solving.own_formula(mistake.formula, model, units)
    if part.draw and part.draw != "plot":
        with within("draw"):
            picture_of(_needed(model), part.draw)
        return part
    with within("formula" if part.formula else "measure"):
        return _with_reference(part, model if part.formula else _needed(model), units, draw)


def _measure(spec: PartSpec, substitution: Substitution) -> Measure | None:
    if spec.measure is None:
        if spec.draw == "plot" or spec.plot:
            raise InputError('a plot needs the "measure" that it shows.')
        return None
    word, bracket, states = spec.measure.partition("(")
    measure = Measure.read(
        word + bracket + substitution.formula(states) if bracket else str(substitution.into(word))
    )
    if (spec.plot or spec.draw) and not measure.is_timed:
        raise InputError(f"{measure} does not depend on the time, so it has no plot.")
    return measure


def _unit(spec: PartSpec, measure: Measure | None, model: Model | None) -> Unit | None:
    if measure:
        mean = Unit.COUNT if model and model.time == STEPS else Unit.TIME
        return Unit.PROBABILITY if measure.is_probability else mean if measure.is_mean_time else None
    if spec.unit is None:
        if spec.answer == "number":
            raise InputError(
                'a number from a "formula" needs its "unit": '
                "probability, duration (in hours), rate (per hour) or number."
            )
        return None
    if spec.unit not in UNIT_WORDS:
        hint = did_you_mean(spec.unit, ("probability", "duration", "rate", "number", "steps"))
        raise InputError(f"there is no unit {quoted(spec.unit)}.{hint}").at("unit")
    return UNIT_WORDS[spec.unit]


def _kind(spec: PartSpec, measure: Measure | None, model: Model | None) -> Kind:
    if spec.draw:
        return "drawing"
    natural: Kind = _KIND_OF_MEASURE.get(measure.name, "formula") if measure else "formula"
    if spec.answer == "number" and natural == "formula":
        return _KIND_OF_UNIT.get(_unit(spec, measure, model) or Unit.REAL, "number")
    if spec.answer not in (None, "formula", natural):
        raise InputError(f'the answer to this part is of the kind {natural}, not "{spec.answer}".').at(
            "answer"
        )
    return natural


def _tolerance(text: str | None) -> str:
    if text is None:
        return DEFAULT_TOLERANCE
    share = as_number(text.removesuffix("%").strip())
    share = share / 100 if share and text.endswith("%") else share
    if share is None or not 0 <= share < 1:
        raise InputError(f"a tolerance is a share such as 0.01 or 1%, but this is {quoted(text)}.").at(
            "tolerance"
        )
    return decimal_text(share)


def _with_reference(part: Part, model: Model | None, units: dict[str, Unit], draw: Draw) -> Part:
    formula = solving.working(part, model, units).formula
    reference = None if formula is None else solving.written(formula)
    if part.formula:
        reference = printers.plain(solving.own_formula(part.formula, model, units))
    too_long = len(reference or "") > MAX_REFERENCE_LENGTH
    if part.kind == "formula" and (reference is None or too_long):
        cause = (
            f"its formula has more than {MAX_REFERENCE_LENGTH:,} characters"
            if too_long
            else "it has no closed form"
        )
        raise InputError(
            f'students cannot type {part.measure or "this"}, since {cause}. Ask for "answer: number".'
        )
    if part.kind in ("matrix", "cut-sets") and (too_long or getattr(formula, "rows", 0) > MAX_MATRIX_SIZE):
        raise InputError(f"{part.measure} is too long for students to type. Make the model smaller.")
    given: set[str] = set()
    if part.kind in NUMBER_KINDS or part.plot:
        # Every symbol of the model is given, so that the list does not tell which ones drop out.
        given = set(inputs_of(model, part.asked)) if model and part.asked else tree.names(parse(reference))
        given -= {TIME, STEPS} if part.kind not in NUMBER_KINDS else set()
        for name in sorted(given - draw.values.keys()):
            raise InputError(
                f'this part needs a value for "{name}". Give it "between" or "one_of" under symbols.'
            )
    ordered = [name for name in draw.values if name in given]
    return part.model_copy(update={"reference": None if too_long else reference, "given": ordered})


def _numbers(problem: ResolvedProblem, draw: Draw) -> list[str | None]:
    point: Mapping[str, Fraction] = _USUAL_TIMES | {
        name: Fraction(value) for name, value in draw.values.items()
    }
    numbers: list[str | None] = []
    known = {}
    for index, part in enumerate(problem.parts):
        key = (part.measure, part.formula, str(part.model), part.formula and part.kind)
        if key not in known and (part.measure or part.kind in NUMBER_KINDS):
            with within("parts", index):
                known[key] = solving.value_of(part, problem.model_of(part), problem.units, point)
        value = known.get(key)
        numbers.append(_digits(value.number) if value and part.kind in NUMBER_KINDS else None)
    return numbers


def _digits(value: Fraction) -> str:
    """Thirty digits, also of the distance to 1."""
    if Fraction(1, 2) < value < 1:
        complement = Fraction(rounded(1 - value, 30))
        return decimal_text(1 - complement, 2000) if complement > Fraction(1, 10**900) else "1"
    return decimal_text(value)
