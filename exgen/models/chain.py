"""Markov chains, in continuous and in discrete time."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import sympy

from exgen.errors import InputError
from exgen.messages import did_you_mean, quoted
from exgen.models import graphs
from exgen.models.quantities import Bound, symbols_of
from exgen.notation.exact import exact_value
from exgen.notation.expressions import parse
from exgen.notation.symbolic import Expr
from exgen.notation.symbols import STEPS, TIME

if TYPE_CHECKING:
    from exgen.models.net import Reachability

MAX_STATES = 3000


class State(NamedTuple):
    name: str
    meaning: str = ""
    counts: tuple[int, ...] = ()  # the values of the chain's counters


class Counter(NamedTuple):
    """A state variable, or a place of a net."""

    name: str
    meaning: str = ""


class Transition(NamedTuple):
    source: int
    target: int
    rate: Expr  # a probability in discrete time


@dataclass(frozen=True)
class Chain:
    """No transition leads from a state to itself, and at most one from a state to another."""

    states: tuple[State, ...]
    transitions: tuple[Transition, ...]
    initial: tuple[tuple[int, Expr], ...]
    working: frozenset[int] | None = None
    unsafe: frozenset[int] | None = None
    discrete: bool = False
    counters: tuple[Counter, ...] = ()
    bounds: tuple[Bound, ...] = field(default=(), compare=False)
    is_joint: bool = False  # made from a system's components; a meaning lists those that have changed
    reachability: Reachability | None = None  # of the net that the chain comes from

    @property
    def time(self) -> str:
        return STEPS if self.discrete else TIME

    @cached_property
    def symbols(self) -> frozenset[str]:
        rates = [each.rate for each in self.transitions] + [share for _, share in self.initial]
        return symbols_of([*rates, *(bound.expr for bound in self.bounds)])

    @cached_property
    def outgoing(self) -> list[dict[int, Expr]]:
        rates: list[dict[int, Expr]] = [{} for _ in self.states]
        for source, target, rate in self.transitions:
            rates[source][target] = rate
        return rates

    @cached_property
    def distances(self) -> dict[int, int]:
        """The reachable states, each with the fewest transitions that lead to it."""
        return graphs.reachable(self.outgoing, (state for state, _ in self.initial))

    @property
    def failed(self) -> frozenset[int]:
        if self.working is None:
            raise InputError('this measure needs to know when the system works. Add "working" to the model.')
        return frozenset(range(len(self.states))) - self.working

    @property
    def is_repairable(self) -> bool:
        """Whether it can work again after it has failed."""
        failed = self.failed
        return any(s in failed and s in self.distances and t not in failed for s, t, _ in self.transitions)

    def exit_rate(self, state: int) -> Expr:
        return sympy.Add(*self.outgoing[state].values())

    def names(self, states: Iterable[int]) -> list[str]:
        return [self.states[state].name for state in sorted(states)]

    def matrix(self) -> Expr:
        """The generator Q, or the transition matrix P in discrete time."""
        size = len(self.states)
        rows = [[self.outgoing[i].get(j, 0) for j in range(size)] for i in range(size)]
        for state, row in enumerate(rows):
            row[state] = int(self.discrete) - sympy.expand(self.exit_rate(state))
        return sympy.ImmutableMatrix(rows)

    def absorbing(self, states: Collection[int]) -> Chain:
        return replace(self, transitions=tuple(t for t in self.transitions if t.source not in states))

    def regrouped(self, groups: Sequence[Sequence[int]], states: Sequence[State]) -> Chain:
        """The chain with one state for each group, which leaves as the group's first member does."""
        place = {member: index for index, group in enumerate(groups) for member in group}
        moves = [
            (index, place[target], rate)
            for index, group in enumerate(groups)
            for target, rate in self.outgoing[group[0]].items()
        ]
        initial: dict[int, Expr] = {}
        for state, share in self.initial:
            initial[place[state]] = initial.get(place[state], 0) + share

        def kept(marked: frozenset[int] | None) -> frozenset[int] | None:
            return marked and frozenset(i for i, group in enumerate(groups) if marked.issuperset(group))

        return replace(
            self,
            states=tuple(states),
            transitions=added_up(moves),
            initial=tuple(initial.items()),
            working=kept(self.working),
            unsafe=kept(self.unsafe),
            reachability=None,
        )

    def select(self, which: str | Sequence[str]) -> frozenset[int]:
        """The states that a list of names, one name, or a condition stands for."""
        places = {state.name: index for index, state in enumerate(self.states)}
        places = {name.strip("()"): index for name, index in places.items()} | places
        if isinstance(which, str) and which.replace(" ", "") not in places and which not in places:
            if self.counters or any(sign in which for sign in "<>="):
                return self._meeting(which)
            which = [name.strip() for name in which.strip("[]{}").replace(" or ", ",").split(",")]
        selected = set()
        for name in [which] if isinstance(which, str) else which:
            if (index := places.get(name, places.get(name.replace(" ", "")))) is None:
                raise InputError(f"there is no state {quoted(name)}.{did_you_mean(name, places)}")
            selected.add(index)
        return frozenset(selected)

    def _meeting(self, condition: str) -> frozenset[int]:
        if condition.lstrip("-").replace(",", "").isdigit():
            raise InputError(f"there is no state {quoted(condition)}.")
        node = parse(condition, [counter.name for counter in self.counters])
        return frozenset(i for i, state in enumerate(self.states) if exact_value(node, self._facts(state)))

    def _facts(self, state: State) -> Mapping[str, int | str]:
        if self.counters:
            return {counter.name: count for counter, count in zip(self.counters, state.counts, strict=True)}
        words: dict[str, int | str] = {each.name: each.name for each in self.states}
        return words | {"state": int(state.name) if state.name.isdecimal() else state.name}


def added_up(moves: Iterable[tuple[int, int, Expr]]) -> tuple[Transition, ...]:
    """Transitions between the same two states add up; those that change nothing are left out."""
    rates: dict[tuple[int, int], list[Expr]] = {}
    for source, target, rate in moves:
        if source != target:
            rates.setdefault((source, target), []).append(rate)
    transitions = (Transition(*ends, _sum(terms)) for ends, terms in rates.items())
    return tuple(each for each in transitions if each.rate != 0)


def _sum(terms: list[Expr]) -> Expr:
    if len(terms) == 1:
        return terms[0]
    written = sympy.Add(*terms)
    # c·λ + (1 - c)·λ is λ.
    return min(written, sympy.expand(written), key=sympy.count_ops)
