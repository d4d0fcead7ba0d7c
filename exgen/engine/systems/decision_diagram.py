"""Binary decision diagrams, which solve any structure without listing the states of its components."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import TypeVar

from exgen.errors import LimitError
from exgen.models.structure import SINK, SOURCE, Gate, Link, Network, Structure, junctions_reached

MAX_OPERATIONS = 1_000_000
FALSE, TRUE = 0, 1

Value = TypeVar("Value")
Groups = frozenset[frozenset[str]]


def _nearest_first(network: Network) -> list[Link]:
    rank = {junction: place for place, junction in enumerate(junctions_reached(network.links, SOURCE))}
    links = [link for link in network.links if link.one in rank]
    return sorted(links, key=lambda link: sorted((rank[link.one], rank[link.other])))


def _variable_order(structure: Structure) -> Iterator[str]:
    """Components that stand close together are decided one after the other, which keeps it small."""
    if isinstance(structure, str):
        yield structure
    else:
        inputs = (
            structure.inputs
            if isinstance(structure, Gate)
            else [k.element for k in _nearest_first(structure)]
        )
        for each in inputs:
            yield from _variable_order(each)


class DecisionDiagram:
    def __init__(self, structure: Structure) -> None:
        self.names = list(dict.fromkeys(_variable_order(structure)))
        self._levels = {name: level for level, name in enumerate(self.names)}
        # Each node is its level, and where it leads if that component is false and if it is true.
        self._nodes = [(len(self.names), FALSE, FALSE), (len(self.names), TRUE, TRUE)]
        self._numbers: dict[tuple[int, int, int], int] = {}
        self._combined: dict[tuple[int, int, int], int] = {}
        self._built: dict[Structure, int] = {}
        self.root = self._build(structure)
        live = {self.root}
        for number in range(self.root, TRUE, -1):
            live |= set(self._nodes[number][1:]) if number in live else set()
        self.decisions = {number: self._nodes[number] for number in sorted(live) if number > TRUE}

    def _node(self, level: int, low: int, high: int) -> int:
        if low == high:
            return low
        if (level, low, high) not in self._numbers:
            self._numbers[level, low, high] = len(self._nodes)
            self._nodes.append((level, low, high))
        return self._numbers[level, low, high]

    def _combine(self, dominant: int, a: int, b: int) -> int:
        """`a or b` where TRUE dominates, `a and b` where FALSE does."""
        a, b = min(a, b), max(a, b)
        if a == b or a <= TRUE:
            return dominant if dominant in (a, b) else b
        if (dominant, a, b) not in self._combined:
            if len(self._combined) > MAX_OPERATIONS:
                raise LimitError("the structure is too entangled: its decision diagram passes the limit.")
            level = min(self._nodes[a][0], self._nodes[b][0])
            (a0, a1), (b0, b1) = (
                self._nodes[n][1:] if self._nodes[n][0] == level else (n, n) for n in (a, b)
            )
            low, high = self._combine(dominant, a0, b0), self._combine(dominant, a1, b1)
            self._combined[dominant, a, b] = self._node(level, low, high)
        return self._combined[dominant, a, b]

    def _build(self, structure: Structure) -> int:
        if isinstance(structure, str):
            return self._node(self._levels[structure], FALSE, TRUE)
        if structure not in self._built:
            self._built[structure] = (
                self._gate(structure) if isinstance(structure, Gate) else self._network(structure)
            )
        return self._built[structure]

    def _gate(self, gate: Gate) -> int:
        at_least = [TRUE] + [FALSE] * gate.needed
        for left, each in reversed(list(enumerate(map(self._build, gate.inputs)))):
            for count in range(gate.needed, max(0, gate.needed - left - 1), -1):
                at_least[count] = self._combine(
                    TRUE, at_least[count], self._combine(FALSE, each, at_least[count - 1])
                )
        return at_least[gate.needed]

    def _network(self, network: Network) -> int:
        """Links are decided in turn. Of the earlier ones, only the junctions that they join matter."""
        links = _nearest_first(network)
        elements = [self._build(link.element) for link in links]
        last_use = {end: place for place, link in enumerate(links) for end in link[:2]}
        known: dict[tuple[int, Groups], int] = {}

        def onward(place: int, groups: Groups) -> int:
            open_ = [
                frozenset(j for j in group if j in (SOURCE, SINK) or last_use[j] >= place) for group in groups
            ]
            ends = [
                next((group for group in open_ if end in group), frozenset([end])) for end in (SOURCE, SINK)
            ]
            if ends[0] == ends[1] or any(all(last_use[j] < place for j in group) for group in ends):
                return TRUE if ends[0] == ends[1] else FALSE
            groups = frozenset(group for group in open_ if len(group) > 1)
            if (place, groups) not in known:
                if len(known) > MAX_OPERATIONS // 10:
                    raise LimitError("the network is too entangled: its decision diagram passes the limit.")
                touched = {group for group in groups if not group.isdisjoint(links[place][:2])}
                joined = (groups - touched) | {frozenset(links[place][:2]).union(*touched)}
                through = self._combine(FALSE, elements[place], onward(place + 1, joined))
                known[place, groups] = self._combine(TRUE, onward(place + 1, groups), through)
            return known[place, groups]

        return onward(0, frozenset())

    def fold(self, false: Value, true: Value, decide: Callable[[str, Value, Value], Value]) -> Value:
        """Work from the leaves up; `decide` gets a component and the results without and with it."""
        values = {FALSE: false, TRUE: true}
        for number, (level, low, high) in self.decisions.items():
            values[number] = decide(self.names[level], values[low], values[high])
        return values[self.root]


@lru_cache(maxsize=256)
def decision_diagram(structure: Structure) -> DecisionDiagram:
    return DecisionDiagram(structure)
