"""One part of one student's problem, as the grader needs it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Any

from exgen.algebra.balls import value_at
from exgen.bank.solving import written
from exgen.bank.variant import NUMBER_KINDS, Part, Variant
from exgen.grading.judge import Key, judge
from exgen.grading.verdict import Status
from exgen.models.system import Model, System
from exgen.notation import printers, tree
from exgen.notation.answers.closing_units import ClosingUnit, units_asked_for
from exgen.notation.numerals import decimal_text
from exgen.notation.symbols import STEPS, Unit
from exgen.notation.textbook import to_tree
from exgen.notation.tree import Node


@dataclass(frozen=True)
class Question:
    variant: Variant
    index: int

    @property
    def part(self) -> Part:
        return self.variant.problem.parts[self.index]

    @cached_property
    def model(self) -> Model | None:
        return self.variant.problem.model_of(self.part)

    @cached_property
    def values(self) -> dict[str, Fraction]:
        return self.variant.point

    @cached_property
    def key(self) -> Key:
        units = self.variant.problem.units
        if self.model and self.model.time == STEPS:
            units.setdefault(STEPS, Unit.COUNT)
        is_sets = self.part.kind == "cut-sets"
        components = tuple(self.model.by_name) if is_sets and isinstance(self.model, System) else ()
        reference = self.variant.reference(self.index) or ""
        return Key(self.part.kind, reference, units, self.part.tolerance, components, self._unit())

    def _unit(self) -> ClosingUnit | None:
        if self.part.unit == Unit.RATE:
            return ClosingUnit(Fraction(1), is_rate=True)
        asked = list(units_asked_for(self.part.ask).values())
        return ClosingUnit(asked[0]) if self.part.kind == "number" and len(asked) == 1 else None

    def key_for(self, result: Any) -> Key | None:
        """The key that this part would have if its result were another: a tree, or what the engine gives."""
        if result is None:
            return None
        if self.part.kind in ("matrix", "cut-sets"):
            return replace(self.key, reference=written(result))
        node: Node = result if isinstance(result, Node) else to_tree(result)
        if self.part.kind not in NUMBER_KINDS:
            return replace(self.key, reference=printers.plain(node))
        value = (
            value_at(node, self.values, complex_roots=True)
            if tree.names(node) <= self.values.keys()
            else None
        )
        return (
            None
            if value is None or abs(value) > 10**200
            else replace(self.key, reference=decimal_text(value, 60))
        )

    def would_be_right(self, result: Any, answer: str) -> bool:
        """Whether the answer would be right for another result, unless that one is the key's own."""
        key = self.key_for(result)
        if key is None or judge(key, answer).status != Status.CORRECT:
            return False
        return judge(self.key, key.reference).status != Status.CORRECT
