"""Merging states that the question cannot tell apart."""

from __future__ import annotations

from dataclasses import replace

from exgen.algebra.rational import Ratio
from exgen.engine.chains.linear import field_of
from exgen.engine.derivation import Picture, Step, step
from exgen.models import graphs
from exgen.models.chain import Chain, State

_LONGEST_NAME = 9


def equivalent_states(chain: Chain, target: frozenset[int]) -> list[list[int]]:
    """The coarsest groups whose members agree on the target and enter every other group at equal rates."""
    field = field_of(chain)
    sources = graphs.reversed_graph(chain.outgoing)
    groups = [group for group in (set(target), set(range(len(chain.states))) - target) if group]
    group_of = {state: number for number, group in enumerate(groups) for state in group}
    pending = set(range(len(groups)))
    while pending:
        # Taking small groups first keeps a long chain from being scanned once for each state.
        splitter = min(pending, key=lambda number: len(groups[number]))
        pending.remove(splitter)
        inflow: dict[int, Ratio] = {}
        for state in groups[splitter]:
            for source in sources[state]:
                if group_of[source] != splitter:
                    inflow[source] = inflow.get(source, field.zero) + field.of(chain.outgoing[source][state])
        alike: dict[tuple[int, Ratio], set[int]] = {}
        for source, rate in inflow.items():
            alike.setdefault((group_of[source], rate), set()).add(source)
        for (number, _), members in alike.items():
            if len(members) < len(groups[number]):
                groups[number] -= members
                group_of |= dict.fromkeys(members, len(groups))
                pending |= {number, len(groups)}
                groups.append(members)
    return sorted(map(sorted, groups))


def merge(chain: Chain, target: frozenset[int], steps: list[Step]) -> tuple[Chain, frozenset[int]]:
    groups = equivalent_states(chain, target)
    if len(groups) == len(chain.states):
        return chain, target
    states = [chain.states[group[0]] if len(group) == 1 else State(_name(chain, group)) for group in groups]
    merged = replace(chain.regrouped(groups, states), counters=())
    listed = [
        {
            "members": chain.names(group),
            "name": state.name,
            "final": not any(chain.outgoing[i] for i in group),
        }
        for group, state in zip(groups, states, strict=True)
        if len(group) > 1
    ]
    steps.append(step("merge", (), Picture("chain", merged), groups=listed, discrete=chain.discrete))
    return merged, frozenset(number for number, group in enumerate(groups) if group[0] in target)


def _name(chain: Chain, group: list[int]) -> str:
    names = chain.names(group)
    name = "+".join(names) if len("+".join(names)) <= _LONGEST_NAME else f"{names[0]}+"
    while any(state.name == name for state in chain.states):
        name += "+"
    return name
