"""A problem as one student gets it. This is what key.json stores, so it needs no problem file."""

from __future__ import annotations

import json
from fractions import Fraction
from functools import lru_cache
from typing import Any, Literal

from exgen.bank.drawing import Draw
from exgen.bank.schema import Drawing, KnownMistakeSpec, Shown
from exgen.models.build import build_model
from exgen.models.measures import Measure
from exgen.models.system import Model
from exgen.models.validation import Fields
from exgen.notation.symbols import TIME, Unit

Kind = Literal["formula", "probability", "duration", "number", "matrix", "cut-sets", "drawing"]
NUMBER_KINDS = ("probability", "duration", "number")
DEFAULT_TOLERANCE = "0.005"


class Symbol(Fields):
    means: str
    unit: Unit


class Part(Fields):
    ask: str
    points: float
    kind: Kind
    measure: str | None = None
    formula: str | None = None
    draw: Drawing | None = None
    unit: Unit | None = None
    tolerance: str = DEFAULT_TOLERANCE
    explain: str = ""
    model: dict[str, Any] | None = None
    compare_with: Literal["chain"] | dict[str, Any] | None = None
    plot: bool = False
    mistakes: list[KnownMistakeSpec] = []
    reference: str | None = None
    """The formula, matrix or cut sets. A number has the formula that it comes from, if there is one."""
    given: list[str] = []
    """The symbols whose values the sheet prints with this part."""

    @property
    def asked(self) -> Measure | None:
        return Measure.read(self.measure) if self.measure else None


class ResolvedProblem(Fields):
    name: str
    title: str
    statement: str
    show: list[Shown]
    symbols: dict[str, Symbol]
    model: dict[str, Any] | None
    parts: list[Part]

    @property
    def units(self) -> dict[str, Unit]:
        return {TIME: Unit.TIME} | {name: symbol.unit for name, symbol in self.symbols.items()}

    def model_of(self, part: Part | None = None) -> Model | None:
        data = (part and part.model) or self.model
        return built(data, self.units) if data else None


class Variant(Fields):
    problem: ResolvedProblem
    draw: Draw
    numbers: list[str | None]
    """For each part that asks for a number, that number to 30 digits."""

    @property
    def point(self) -> dict[str, Fraction]:
        return {name: Fraction(value) for name, value in self.draw.values.items()}

    def reference(self, index: int) -> str | None:
        return self.numbers[index] or self.problem.parts[index].reference


def built(data: dict[str, Any], units: dict[str, Unit]) -> Model:
    """Students who share a structure share one model, and so one solution."""
    return _built(json.dumps(data), tuple(units.items()))


@lru_cache(maxsize=1024)
def _built(text: str, units: tuple[tuple[str, Unit], ...]) -> Model:
    return build_model(json.loads(text), dict(units))


def part_label(number: int, index: int) -> str:
    return f"{number}{chr(ord('a') + index)}"


def problem_number(label: str) -> int:
    return int(label[:-1])


def part_index(label: str) -> int:
    return ord(label[-1]) - ord("a")
