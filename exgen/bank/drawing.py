"""Drawing parameters and values. A draw depends on a stable hash of its names, and on nothing else."""

from __future__ import annotations

import hashlib
import json
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal, localcontext
from fractions import Fraction
from itertools import islice
from typing import Any

from exgen.bank.problem import Problem
from exgen.bank.schema import RangeSpec
from exgen.bank.substitution import evaluate
from exgen.errors import InputError, within
from exgen.messages import quoted
from exgen.notation.expressions import rename
from exgen.notation.numerals import decimal_text
from exgen.notation.symbols import Unit, unit_of

MAX_ATTEMPTS = 2000
_VALUE_ATTEMPTS = 50
_MOST_LISTED = 20_000


@dataclass(frozen=True)
class Draw:
    parameters: dict[str, Any]
    values: dict[str, str] = field(default_factory=dict)
    # Which option of a one_of was taken, so that a piece of model can be corrected later.
    options: dict[str, int] = field(default_factory=dict)

    @property
    def summary(self) -> str:
        return _listed(self.parameters)

    def __str__(self) -> str:
        return _listed(self.parameters | self.values)


def _listed(drawn: Mapping[str, Any]) -> str:
    """A record goes by its `name`, if it has one."""
    names = {
        name: value.get("name", value) if isinstance(value, dict) else value for name, value in drawn.items()
    }
    return (
        ", ".join(f"{name} = {quoted(value, 60)[1:-1]}" for name, value in names.items())
        or "the only variant"
    )


def chance(*names: object) -> Fraction:
    """A number in [0, 1) that is the same on every machine."""
    digest = hashlib.sha256(json.dumps(names).encode()).digest()
    return Fraction(int.from_bytes(digest[:12]), 2**96)


def _bounds(spec: RangeSpec, known: Mapping[str, Any]) -> tuple[Fraction, Fraction]:
    assert spec.between
    with within("between"):
        low, high = (_number(bound, known) for bound in spec.between)
        if low > high:
            raise InputError(
                f"the lower bound {decimal_text(low)} lies above the upper bound {decimal_text(high)}."
            )
    return low, high


def _number(source: Any, known: Mapping[str, Any]) -> Fraction:
    value = evaluate(str(source), known)
    if isinstance(value, str):
        raise InputError(f"{quoted(source)} is not a number.")
    return Fraction(value)


def _round_value(low: Fraction, high: Fraction, unit: Unit, where: Fraction) -> Fraction:
    """Two significant digits, or as many more as a narrow range needs."""
    if unit == Unit.PROBABILITY and low >= Fraction(1, 2) and high <= 1:
        return 1 - _round_value(1 - high, 1 - low, Unit.RATE, where)
    with localcontext(Context(prec=40)):
        least, most, share = (Decimal(each.numerator) / each.denominator for each in (low, high, where))
        logarithmic = unit == Unit.RATE and low > 0
        exact = least * (most / least) ** share if logarithmic else least + (most - least) * share
    for digits in range(2, 30):
        first, last = Context(digits, ROUND_CEILING).plus(least), Context(digits, ROUND_FLOOR).plus(most)
        if first <= last:
            return Fraction(min(max(Context(digits).plus(exact), first), last))
    return low


def _stored(value: Fraction) -> int | str:
    if value.denominator == 1:
        return int(value)
    return decimal_text(value) if 10**30 % value.denominator == 0 else str(value)


def _fixed(value: Any, known: Mapping[str, Any]) -> Any:
    """A `value` is worked out where it is arithmetic, and is else a word or a piece of model."""
    try:
        return _stored(_number(value, known)) if isinstance(value, str) else value
    except InputError:
        return value


def _options(spec: RangeSpec, known: Mapping[str, Any]) -> list[Any] | range | None:
    """Every value of a parameter, unless it is drawn from a continuous range."""
    if spec.between is None:
        return spec.one_of or [_fixed(spec.value, known)]
    low, high = _bounds(spec, known)
    return (
        range(int(low), int(high) + 1)
        if low.denominator == high.denominator == 1 and high - low < 2**62
        else None
    )


def _parameters(problem: Problem, names: tuple[str, ...], attempt: int, kept: Draw | None) -> Draw:
    drawn = Draw({})
    for name, spec in problem.spec.parameters.items():
        with within("parameters", name):
            where, options = chance(*names, name, attempt), _options(spec, drawn.parameters)
            if options is None:
                value: Any = _stored(_round_value(*_bounds(spec, drawn.parameters), unit_of(name), where))
            else:
                drawn.options[name] = int(where * len(options))
                value = options[drawn.options[name]]
            if kept and name in kept.parameters and spec.value is None:
                value, drawn.options[name] = kept.parameters[name], kept.options.get(name, 0)
                if isinstance(value, dict | list) and spec.one_of and value not in spec.one_of:
                    value = spec.one_of[min(drawn.options[name], len(spec.one_of) - 1)]
            drawn.parameters[name] = value
    return drawn


def _values(
    problem: Problem, parameters: Mapping[str, Any], names: tuple[str, ...], attempt: int
) -> dict[str, str]:
    values: dict[str, str] = {}
    for name, spec in problem.symbols.items():
        where, unit, known = chance(*names, name, attempt), problem.units[name], {**parameters, **values}
        with within("symbols", name):
            if spec.between:
                low, high = _bounds(spec, known)
                whole = math.ceil(low) + int(where * (math.floor(high) - math.ceil(low) + 1))
                candidates = [
                    Fraction(whole) if unit == Unit.COUNT else _round_value(low, high, unit, where),
                    low,
                    high,
                ]
            elif spec.ways:
                listed = [_number(each, known) for each in spec.one_of or [spec.value]]
                candidates = [listed[int(where * len(listed))], *listed]
            else:
                continue
            for candidate in candidates:
                _check_range(name, candidate, unit)
            values[name] = str(_stored(candidates[0]))
    return values


def _check_range(name: str, value: Fraction, unit: Unit) -> None:
    if value < 0 and unit != Unit.REAL:
        raise InputError(f'"{name}" is a {unit}, so it cannot be negative ({decimal_text(value)}).')
    if value > 1 and unit == Unit.PROBABILITY:
        raise InputError(
            f'"{name}" is taken for a probability, so it cannot be {decimal_text(value)}. '
            "If it is none, give its unit."
        )
    if value.denominator != 1 and unit == Unit.COUNT:
        raise InputError(f'"{name}" is a count, so it cannot be {decimal_text(value)}.')


def _unmet(problem: Problem, known: Mapping[str, Any], values_too: bool) -> int | None:
    """The first condition that fails. Those on symbols wait, so that they do not redraw the structure."""
    for place, condition in enumerate(problem.conditions):
        used: set[str] = set()
        rename(condition, used.add)
        with within("require", place):
            if (values_too or used.isdisjoint(problem.symbols)) and not evaluate(condition, known):
                return place
    return None


def draw(problem: Problem, names: tuple[str, ...], kept: Draw | None = None) -> Draw:
    """`names` are the seed, the student and the problem. What is `kept` stays as it was printed."""
    failures: set[int] = set()
    attempts = iter(range(MAX_ATTEMPTS))
    with problem.source.locating():
        for attempt in attempts:
            drawn = _parameters(problem, names, attempt, kept)
            if kept or (unmet := _unmet(problem, drawn.parameters, values_too=False)) is None:
                if complete := with_values(problem, drawn, names, kept, failures):
                    return complete
                list(islice(attempts, _VALUE_ATTEMPTS))
            else:
                failures.add(unmet)
        # A rare combination may have been missed, so before giving up all of them are tried.
        rare = all_parameters(problem, _MOST_LISTED) or []
        for drawn in [rare[int(chance(*names) * len(rare))]] if rare else []:
            if complete := with_values(problem, drawn, names, None, failures):
                return complete
        place = max(failures)
        fault = (
            f"no draw meets the condition {quoted(problem.conditions[place])}. "
            "Widen the ranges, or loosen it."
        )
        raise InputError(fault).at("require", place)


def with_values(
    problem: Problem,
    drawn: Draw,
    names: tuple[str, ...],
    kept: Draw | None = None,
    failures: set[int] | None = None,
) -> Draw | None:
    for attempt in range(4 * _VALUE_ATTEMPTS):
        values = _values(problem, drawn.parameters, names, attempt)
        values |= {name: value for name, value in (kept.values if kept else {}).items() if name in values}
        if kept or (unmet := _unmet(problem, drawn.parameters | values, values_too=True)) is None:
            return Draw(drawn.parameters, values, drawn.options)
        if failures is not None:
            failures.add(unmet)
    return None


def all_parameters(problem: Problem, limit: int) -> list[Draw] | None:
    """Every combination of parameters that meets the conditions, or None if there are too many to list."""

    def extended(drawn: Draw, rest: list[str]) -> Iterator[Draw | None]:
        if not rest:
            yield drawn
        elif (options := _options(problem.spec.parameters[rest[0]], drawn.parameters)) is None:
            yield None
        else:
            for place, value in enumerate(options):
                yield from extended(
                    Draw(drawn.parameters | {rest[0]: value}, {}, drawn.options | {rest[0]: place}), rest[1:]
                )

    found = list(islice(extended(Draw({}), list(problem.spec.parameters)), limit + 1))
    if len(found) > limit or None in found:
        return None
    return [each for each in found if each and _unmet(problem, each.parameters, values_too=False) is None]
