"""The steady state of a closed class: by the birth-death formula, else by the balance equations."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import sympy

from exgen.algebra.rational import Ratio
from exgen.algebra.sympy_field import SymbolicField
from exgen.engine.chains import linear
from exgen.engine.derivation import Equation, Step, equation, step
from exgen.models.chain import Chain
from exgen.notation.symbolic import Expr, as_written, quantity


def share(chain: Chain, state: int) -> Expr:
    return quantity("pi", chain.states[state].name)


def in_a_row(chain: Chain, states: Sequence[int]) -> list[int] | None:
    """The states in order, if each has transitions to and from its neighbours only."""
    neighbours = {state: set(chain.outgoing[state]) for state in states}
    for state in states:
        for other in chain.outgoing[state]:
            neighbours[other].add(state)
    row = [state for state in states if len(neighbours[state]) == 1][:1]
    while row and len(onward := neighbours[row[-1]] - set(row[-2:])) == 1 and len(row) < len(states):
        row += onward
    return row if len(set(row)) == len(states) and all(len(n) <= 2 for n in neighbours.values()) else None


class Stationary:
    """Weights that are proportional to the steady-state probabilities, and their sum."""

    def __init__(self, chain: Chain, field: SymbolicField, states: Sequence[int], steps: list[Step]) -> None:
        self._chain, self._field = chain, field
        self.weights = dict.fromkeys(states, field.one)
        if row := in_a_row(chain, states):
            self._birth_death(row, steps)
        elif len(states) > 1:
            self._balance(states, steps)

    def probability(self, states: Sequence[int] | frozenset[int]) -> Ratio:
        chosen = [weight for state, weight in self.weights.items() if state in states]
        return self._field.total(chosen) / self._field.total(list(self.weights.values()))

    def _birth_death(self, row: list[int], steps: list[Step]) -> None:
        chain, field = self._chain, self._field
        first, equations, ratios = share(chain, row[0]), [], [sympy.S.One]
        for before, state in pairwise(row):
            ratio = field.of(chain.outgoing[before][state]) / field.of(chain.outgoing[state][before])
            self.weights[state] = self.weights[before] * ratio
            ratios.append(field.expression(self.weights[state]))
            sides = field.expression(ratio) * share(chain, before), ratios[-1] * first
            equations.append(equation(share(chain, state), *sides))
        steps.append(step("birth_death", equations, discrete=chain.discrete))
        result = equation(first, 1 / sympy.Add(*ratios), linear.shown(field, self.probability(row[:1])))
        steps.append(step("normalise", [result]))

    def _balance(self, states: Sequence[int], steps: list[Step]) -> None:
        chain, field = self._chain, self._field
        equations = []
        for state in states:
            inflow = [
                chain.outgoing[i][state] * share(chain, i) for i in states if state in chain.outgoing[i]
            ]
            equations.append(
                equation(sympy.expand(chain.exit_rate(state)) * share(chain, state), sympy.Add(*inflow))
            )
        equations.append(Equation((as_written([share(chain, state) for state in states]), sympy.S.One)))
        steps.append(step("balance", equations, discrete=chain.discrete))
        # One equation follows from the others, so the first state's is dropped and its weight is chosen.
        rows = linear.outflow_rows(chain, field, states, transposed=True)
        augmented = [
            [*(row.get(j, field.zero) for j in range(1, len(states))), -row.get(0, field.zero)]
            for row in rows[1:]
        ]
        numerators, determinant = linear.solve_fraction_free(field, augmented)
        self.weights = dict(zip(states, map(field.polynomial, [determinant, *numerators]), strict=True))
        self._show_weights(states, steps)

    def _show_weights(self, states: Sequence[int], steps: list[Step]) -> None:
        chain, field = self._chain, self._field
        first = share(chain, states[0])
        if sum(len(weight.above) for weight in self.weights.values()) <= 120:
            ratios = {i: linear.shown(field, self.weights[i] / self.weights[states[0]]) for i in states[1:]}
            if None not in ratios.values():
                equations = [equation(share(chain, i), ratio * first) for i, ratio in ratios.items()]
                steps.append(step("in_terms_of_first", equations, first=first))
                steps.append(
                    step("normalise", [equation(first, linear.shown(field, self.probability(states[:1])))])
                )
                return
        steps.append(step("eliminate"))
