"""Stochastic Petri nets and their reachability graphs, as data."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from exgen.notation.symbolic import Expr

Marking = tuple[int, ...]
Arcs = tuple[tuple[int, int], ...]  # places with their arc weights


class NetTransition(NamedTuple):
    name: str
    takes: Arcs
    gives: Arcs
    inhibitors: Arcs
    intensity: str  # the rate, or the weight of an immediate transition, as the author wrote it
    immediate: bool

    def is_enabled(self, marking: Marking) -> bool:
        return all(marking[place] >= weight for place, weight in self.takes) and all(
            marking[place] < weight for place, weight in self.inhibitors
        )

    def fired(self, marking: Marking) -> Marking:
        tokens = list(marking)
        for place, weight in self.takes:
            tokens[place] -= weight
        for place, weight in self.gives:
            tokens[place] += weight
        return tuple(tokens)


class Firing(NamedTuple):
    source: int
    target: int
    transition: str
    intensity: Expr  # a rate out of a tangible marking, a probability out of a vanishing one


@dataclass(frozen=True)
class Reachability:
    """The extended reachability graph. The first marking is the initial one."""

    places: tuple[str, ...]
    transitions: tuple[NetTransition, ...]
    markings: tuple[Marking, ...]
    vanishing: frozenset[int]
    firings: tuple[Firing, ...]


def marking_name(number: int) -> str:
    return f"M{number}"
