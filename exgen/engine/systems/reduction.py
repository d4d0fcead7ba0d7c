"""The probability of a structure, as by hand: reduce what is independent, condition on the rest."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from math import comb
from typing import NamedTuple

import sympy

from exgen.algebra.sympy_field import SymbolicField
from exgen.engine.derivation import Picture, Step, equation, step, within_size
from exgen.engine.systems.decision_diagram import decision_diagram
from exgen.engine.systems.exponentials import complement, tidied
from exgen.errors import LimitError
from exgen.models import structure as logic
from exgen.models.structure import SINK, SOURCE, Gate, Network, Structure
from exgen.models.system import System
from exgen.notation.symbolic import Expr, T, as_written, quantity, written_size
from exgen.notation.textbook import to_tree

MAX_CONDITIONINGS = 40
_MOST_STAGES_DRAWN = 4


class Known(NamedTuple):
    label: str
    symbol: Expr  # what stands for it in later equations
    value: Expr


class Reduction:
    """`letter` is R or A in a block diagram; in a fault tree it is F or U, the chance of failure."""

    def __init__(self, system: System, leaves: Mapping[str, Known], letter: str, unknown: Expr) -> None:
        self._system, self._leaves, self._letter, self._unknown = system, leaves, letter, unknown
        self._known: dict[Structure, Known] = dict(leaves.items())
        self._steps: list[Step] = []
        self._labels = {*system.by_name, *(each.family for each in system.components)}
        self._stages = self._conditionings = 0
        gates = [each for each in logic.walk(system.structure) if not isinstance(each, str)]
        plain = all(isinstance(each, Gate) and not _shared(each) for each in gates)
        self._draws_stages = plain and not system.is_tree and len(gates) <= _MOST_STAGES_DRAWN

    def solve(self, steps: list[Step]) -> Expr:
        structure = self._system.structure
        try:
            result = self._reduce(structure, is_top=True)
        except LimitError:
            return self._by_decision_diagram(steps)
        steps += self._steps
        if result.symbol != self._unknown:
            steps.append(step("single", [equation(self._unknown, result.symbol, result.value)]))
        return result.value

    def _reduce(self, structure: Structure | bool, is_top: bool = False) -> Known:
        if isinstance(structure, bool):
            return Known("", sympy.Integer(structure), sympy.Integer(structure))
        if isinstance(structure, Network) and structure not in self._known:
            structure = logic.simplified(structure)
        if isinstance(structure, Gate):
            structure = _separated(structure)
        if structure not in self._known:
            assert not isinstance(structure, str)
            if isinstance(structure, Gate) and not _shared(structure):
                self._known[structure] = self._combine(structure, is_top)
            else:
                self._known[structure] = self._condition(structure, is_top)
        return self._known[structure]

    def _named(self, structure: Structure, value: Expr, is_top: bool) -> Known:
        label = structure.name if isinstance(structure, Gate) else ""
        while not is_top and (not label or label in self._labels):
            self._stages += 1
            label = f"{'G' if self._system.is_tree else 'B'}{self._stages}"
        self._labels.add(label)
        return Known(
            label, self._unknown if is_top else quantity(self._letter, label), tidied(within_size(value))
        )

    def _combine(self, gate: Gate, is_top: bool) -> Known:
        inputs = [self._reduce(each) for each in gate.inputs]
        alike = all(each.value == inputs[0].value for each in inputs)
        value = at_least(gate.needed, [each.value for each in inputs])
        known = self._named(gate, value, is_top)
        if alike and 1 < gate.needed < len(inputs):
            written = as_written(_binomial_terms(gate.needed, len(inputs), inputs[0].symbol))
        else:
            written = at_least(gate.needed, [each.symbol for each in inputs])
        # The values as they are put in, which is how a student would leave the answer.
        put_in = (
            value
            if value.has(T) and written_size(value) < 60 and to_tree(value) != to_tree(known.value)
            else None
        )
        pictures = []
        if self._draws_stages and not is_top:
            stages: dict[Structure, Structure] = {
                s: k.label for s, k in (self._known | {gate: known}).items()
            }
            pictures.append(self._picture(logic.replaced(self._system.structure, stages)))
        self._steps.append(
            step(
                "all" if gate.needs_all else "any" if gate.needed == 1 else "voting",
                [equation(known.symbol, written, put_in, known.value)],
                *pictures,
                inputs=[each.label for each in inputs],
                name="" if is_top else known.label,
                needed=gate.needed,
                alike=alike,
                tree=self._system.is_tree,
            )
        )
        return known

    def _picture(self, structure: Structure) -> Picture:
        if isinstance(structure, Gate) and not structure.name:
            structure = replace(structure, name="rest")  # it is not the top event
        return Picture(
            "fault-tree" if self._system.is_tree else "blocks", replace(self._system, structure=structure)
        )

    def _condition(self, structure: Gate | Network, is_top: bool) -> Known:
        self._conditionings += 1
        if self._conditionings > MAX_CONDITIONINGS:
            raise LimitError("there are too many cases to go through by hand.")
        part = _pivot(structure)
        pivot = self._reduce(part)
        facts = {"pivot": pivot.label, "tree": self._system.is_tree}
        self._steps.append(
            step(
                "condition",
                part=[] if is_top else list(structure.units),
                repeated=bool(_shared(structure)),
                **facts,
            )
        )
        cases = []
        for truth in (True, False):
            rest = logic.assuming(structure, part, truth)
            rest = _flattened(rest) if isinstance(rest, Gate) else rest
            pictures = [] if isinstance(rest, bool) else [self._picture(rest)]
            outcome = rest if isinstance(rest, bool) else None
            self._steps.append(step("case", (), *pictures, truth=truth, outcome=outcome, **facts))
            cases.append(self._reduce(rest))
        value = pivot.value * cases[0].value + complement(pivot.value) * cases[1].value
        known = self._named(structure, value, is_top)
        written = pivot.symbol * cases[0].symbol + (1 - pivot.symbol) * cases[1].symbol
        result = equation(known.symbol, written, known.value)
        self._steps.append(step("total_probability", [result], name="" if is_top else known.label, **facts))
        return known

    def _by_decision_diagram(self, steps: list[Step]) -> Expr:
        diagram = decision_diagram(self._system.structure)
        stand_ins = {
            leaf.value: leaf.value if leaf.value.is_Atom else sympy.Dummy(f"x{i}")
            for i, leaf in enumerate(self._leaves.values())
        }
        field = SymbolicField(stand_ins.values(), budget=5_000_000)
        chances = {name: field.of(stand_ins[leaf.value]) for name, leaf in self._leaves.items()}
        ratio = diagram.fold(
            field.zero, field.one, lambda name, low, high: low + chances[name] * (high - low)
        )
        if len(ratio.above) > 2000:
            raise LimitError("the formula is too long.")
        value = field.expanded(ratio.above).xreplace({symbol: value for value, symbol in stand_ins.items()})
        steps.append(
            step("decision_diagram", [equation(self._unknown, value)], decisions=len(diagram.decisions))
        )
        return within_size(value)


def at_least(needed: int, chances: list[Expr]) -> Expr:
    """The chance that so many of some independent events happen."""
    count = len(chances)
    if needed == count:
        return sympy.Mul(*chances)
    if needed == 1:
        return 1 - sympy.Mul(*map(complement, chances))
    if len(set(chances)) == 1:
        return sympy.Add(*_binomial_terms(needed, count, chances[0]))
    if comb(count, needed) > 500:
        raise LimitError("there are too many cases to go through by hand.")
    first, *rest = chances
    return first * at_least(needed - 1, rest) + complement(first) * at_least(needed, rest)


def _binomial_terms(needed: int, count: int, p: Expr) -> list[Expr]:
    return [sympy.Mul(comb(count, i), p**i, complement(p) ** (count - i)) for i in range(needed, count + 1)]


def _shared(structure: Gate | Network) -> list[str]:
    """The components that stand in more than one input, the most widely used first."""
    uses = Counter(name for each in structure.inputs for name in logic.units(each))
    return [name for name, count in uses.most_common() if count > 1]


def _flattened(gate: Gate) -> Structure:
    if gate.needs_all or gate.needed == 1:
        return (logic.all_of if gate.needs_all else logic.any_of)(*gate.inputs)
    return gate


def _separated(gate: Gate) -> Gate:
    """The gate with those inputs gathered that share components, so that the rest stay independent."""
    groups = logic.entangled(gate.inputs)
    if len(groups) in (1, len(gate.inputs)) or not (gate.needs_all or gate.needed == 1):
        return gate
    inputs = tuple(Gate(len(g) if gate.needs_all else 1, tuple(g)) if len(g) > 1 else g[0] for g in groups)
    return replace(gate, needed=len(inputs) if gate.needs_all else 1, inputs=inputs)


def _pivot(structure: Gate | Network) -> Structure:
    if shared := _shared(structure):
        return shared[0]
    assert isinstance(structure, Network)
    # The cross link of a bridge is the one that touches neither end.
    inner = [link for link in structure.links if not {SOURCE, SINK} & set(link[:2])]
    return (inner or structure.links)[0].element
