"""Chains in floating point.

Rates span many orders of magnitude, so nothing here subtracts: each probability and its complement
are both sums of positive terms, and keep their digits however small they are.
"""

from __future__ import annotations

import math
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from exgen.algebra.balls import Point
from exgen.engine.chains.first_step import never_fails
from exgen.engine.chains.long_run import repair_cycle
from exgen.engine.chains.methods import question
from exgen.errors import InputError, LimitError
from exgen.models import graphs
from exgen.models.chain import Chain
from exgen.models.measures import Measure
from exgen.models.quantities import number_at
from exgen.notation.symbolic import Expr

Array = NDArray[np.float64]
Chances = tuple[Array, Array]  # a probability and its complement, at each of some times

_TAYLOR_TERMS = 18
_MOST_BATCHED_ENTRIES = 4_000_000


class NumericChain:
    """The states that can be reached at the given values, with the rates between them."""

    def __init__(self, chain: Chain, measure: Measure, point: Point) -> None:
        target, absorbing = question(chain, measure)
        exprs = {*(each.rate for each in chain.transitions), *(share for _, share in chain.initial)}
        values = {expr: exact(expr, point) for expr in exprs}
        rows = [
            {} if i in absorbing else {j: values[rate] for j, rate in row.items() if values[rate]}
            for i, row in enumerate(chain.outgoing)
        ]
        live = list(graphs.reachable(rows, (state for state, share in chain.initial if values[share])))
        place = {state: index for index, state in enumerate(live)}
        self.names = [chain.states[state].name for state in live]
        self.discrete = chain.discrete
        self.graph = [[place[j] for j in rows[state]] for state in live]
        self.target = np.array([state in target for state in live])
        self.rates: Array = np.zeros((len(live), len(live)))
        for i, state in enumerate(live):
            self.rates[i, self.graph[i]] = [float(rate) for rate in rows[state].values()]
        self.staying: Array = np.array([float(1 - sum(rows[state].values())) for state in live])
        shares = dict(chain.initial)
        self.start: Array = np.array(
            [float(values[shares[state]]) if state in shares else 0.0 for state in live]
        )

    def transient(self, times: Array) -> Chances:
        step = max(1, _MOST_BATCHED_ENTRIES // self.rates.size)
        rows = np.concatenate([self._distributions(times[i : i + step]) for i in range(0, len(times), step)])
        return rows[:, self.target].sum(axis=1), rows[:, ~self.target].sum(axis=1)

    def _distributions(self, times: Array) -> Array:
        if self.discrete:
            return np.array([self._after_steps(int(steps)) for steps in times])
        leaving = self.rates.sum(axis=1)
        # Uniformisation. The margin keeps every diagonal entry clear of cancellation.
        speed = 1.25 * leaving.max() or 1.0
        jumps = self.rates / speed + np.diag(1 - leaving / speed)
        size, most = len(leaving), speed * times.max()
        if size > 100 and len(times) * (most + size) * (np.count_nonzero(jumps) + 2000) < size**3 / 5:
            return np.array([_poisson_mixture(self.start, jumps, speed * time) for time in times])
        squarings = math.ceil(math.log2(max(2 * most, size, 2)))
        scaled = jumps * (speed * times / 2.0**squarings)[:, None, None]
        matrices = np.eye(size) + scaled / _TAYLOR_TERMS
        for order in range(_TAYLOR_TERMS - 1, 0, -1):
            matrices = np.eye(size) + scaled @ matrices / order
        for _ in range(squarings):
            before = _stochastic(matrices)
            matrices = before @ before
            # A chain that has mixed has all rows equal, and stays as it is.
            if size > 100 and np.allclose(matrices, matrices[:, :1], rtol=1e-13, atol=1e-130):
                break
        return np.asarray(self.start @ _stochastic(matrices))

    def _after_steps(self, steps: int) -> Array:
        matrix, row = self.rates + np.diag(self.staying), self.start
        while steps > len(row):
            row = row @ matrix if steps % 2 else row
            matrix, steps = _stochastic(matrix @ matrix), steps // 2
        for _ in range(steps):
            row = row @ matrix
        return row

    def steady(self) -> tuple[float, float]:
        ends = np.zeros((len(self.start), 2))
        passing = np.ones(len(self.start), dtype=bool)
        for members in graphs.closed_classes(self.graph):
            inside = self.target[members]
            shares = (
                self._stationary(members)
                if 0 < inside.sum() < len(members)
                else np.full(len(members), 1 / len(members))
            )
            ends[members], passing[members] = (shares[inside].sum(), shares[~inside].sum()), False
        gains = self.rates[np.ix_(passing, ~passing)] @ ends[~passing]
        yes, no = self._until_leaving(passing, gains) + self.start @ ends
        return yes, no

    def mean_time_to_failure(self) -> float:
        for members in graphs.closed_classes(self.graph):
            if self.target[members[0]]:
                raise never_fails([self.names[members[0]]])
        return float(self._until_leaving(self.target, np.ones((self.target.sum(), 1)))[0])

    def _until_leaving(self, inside: NDArray[np.bool_], gains: Array) -> Array:
        """What is gathered, at the rates `gains`, until the chain leaves some states."""
        size = int(inside.sum())
        rates = np.zeros((size + 1, size + 1))
        rates[1:, 1:], rates[0, 1:] = self.rates[np.ix_(inside, inside)], self.start[inside]
        extra = np.zeros((size + 1, 1 + gains.shape[1]))
        extra[1:, 0], extra[1:, 1:] = self.rates[np.ix_(inside, ~inside)].sum(axis=1), gains
        _eliminate(rates, extra)
        return np.asarray(extra[0, 1:])

    def _stationary(self, members: list[int]) -> Array:
        """The algorithm of Grassmann, Taksar and Heyman."""
        rates = self.rates[np.ix_(members, members)]
        _eliminate(rates, np.zeros((len(members), 1)))
        weights = np.ones(len(members))
        for k in range(1, len(members)):
            weights[k] = weights[:k] @ rates[:k, k]
            weights[: k + 1] /= max(weights[k], 1.0)
        return np.asarray(weights / weights.sum())

    def outages(self) -> tuple[Array, float]:
        """In the long run: how often an outage begins in each state, and the share of time spent down."""
        cycle = repair_cycle(
            graphs.closed_classes(self.graph), frozenset(np.flatnonzero(~self.target).tolist())
        )
        shares = np.zeros(len(self.start))
        shares[cycle] = self._stationary(cycle)
        return ((shares * self.target) @ self.rates) * ~self.target, float(shares[~self.target].sum())

    def maintainability(self, times: Array) -> Chances:
        entries = self.outages()[0]
        self.start = entries / entries.sum()
        self.rates[self.target], self.staying[self.target] = 0.0, 1.0
        return self.transient(times)


def exact(expr: Expr, point: Point) -> Fraction:
    value = number_at(expr, point)
    if value is None:
        raise InputError("a rate or a probability has no value at the given values.")
    if value and not 1e-150 < abs(value) < 1e150:
        raise LimitError("rates and probabilities other than 0 must lie between 1e-150 and 1e150.")
    return value


def _eliminate(rates: Array, extra: Array) -> None:
    """Bypass each state but the first, from the last. The first column of `extra` is the rate of exit."""
    for k in range(len(rates) - 1, 0, -1):
        rates[:k, k] /= rates[k, :k].sum() + extra[k, 0]
        sources, targets = np.flatnonzero(rates[:k, k]), np.flatnonzero(rates[k, :k])
        if len(sources):
            rows, columns = slice(sources[0], k), slice(targets[0] if len(targets) else k, k)
            rates[rows, columns] += np.outer(rates[rows, k], rates[k, columns])
            extra[rows] += np.outer(rates[rows, k], extra[k])


def _stochastic(matrices: Array) -> Array:
    """Rows that add up to 1 again. Without this, each squaring would double the rounding error."""
    # Products that underflow are slow, which matters in a large matrix.
    matrices[matrices < (1e-300 if matrices.shape[-1] <= 100 else 1e-150)] = 0.0
    return np.asarray(matrices / matrices.sum(axis=-1, keepdims=True))


def _poisson_mixture(start: Array, jumps: Array, mean: float) -> Array:
    """The distribution after a Poisson number of jumps, which is cheap for a large, sparse chain."""
    sources, targets = np.nonzero(jumps)
    chances, row, total = jumps[sources, targets], start, np.zeros(len(start))
    for count in range(int(mean + 40 * math.sqrt(mean)) + 200):
        total += row * (
            math.exp(count * math.log(mean) - mean - math.lgamma(count + 1)) if mean else not count
        )
        row = np.bincount(targets, row[sources] * chances, len(start)).astype(np.float64)
    return np.asarray(total / total.sum())
