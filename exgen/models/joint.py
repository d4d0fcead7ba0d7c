"""One chain for a whole system of components, where block formulas would not be true."""

from __future__ import annotations

from collections import Counter as Tally
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import product
from math import prod

import sympy

from exgen.errors import InputError, LimitError
from exgen.models import structure as logic
from exgen.models.chain import MAX_STATES, Chain, State, Transition, added_up
from exgen.models.exploration import explore
from exgen.models.structure import Gate, Structure
from exgen.models.system import Component, Model, System
from exgen.notation.symbolic import Expr

Joint = tuple[int, ...]


def as_chain(model: Model, to_first_failure: bool = False) -> Chain:
    return model if isinstance(model, Chain) else _joint_chain(model, to_first_failure)


def _own_chain(component: Component) -> Chain:
    if component.model:
        chain = as_chain(component.model)
    elif component.rate is not None:
        moves = [Transition(0, 1, component.rate), Transition(1, 0, component.repair or 0)]
        chain = Chain((State("up"), State("down")), added_up(moves), ((0, sympy.S.One),), frozenset([0]))
    else:
        raise InputError(
            f'this needs the joint chain of the components, but "{component.family}" has no '
            "constant failure rate. Give it a rate, or write the system as a chain."
        )
    if chain.discrete:
        raise InputError("this measure needs a joint chain, which components in discrete time do not have.")
    return chain


def _interchangeable(system: System) -> list[list[int]]:
    """Components that behave alike and stand side by side, so that only their number matters."""
    uses = Tally(each for each in logic.walk(system.success) if isinstance(each, str))
    place = {component.name: index for index, component in enumerate(system.components)}
    groups: dict[tuple[int, Component], list[int]] = {}
    for number, gate in enumerate(logic.walk(system.success)):
        for name in gate.inputs if isinstance(gate, Gate) else ():
            if isinstance(name, str) and uses[name] == 1:
                groups.setdefault((number, system.by_name[name].behaviour), []).append(place[name])
    return [group for group in groups.values() if len(group) > 1]


@lru_cache(maxsize=64)
def _joint_chain(system: System, to_first_failure: bool) -> Chain:
    chains = [_own_chain(component) for component in system.components]
    groups = _interchangeable(system)
    if prod(len(chain.initial) for chain in chains) > MAX_STATES:
        raise LimitError(f"the joint chain has more than {MAX_STATES:,} initial states.")

    def canonical(states: list[int]) -> Joint:
        for group in groups:
            for place, state in zip(group, sorted((states[i] for i in group), reverse=True), strict=True):
                states[place] = state
        return tuple(states)

    @cache
    def works(joint: Joint) -> bool:
        up = {
            c.name
            for c, chain, s in zip(system.components, chains, joint, strict=True)
            if s in (chain.working or ())
        }
        return logic.holds(system.success, up)

    def moves_from(joint: Joint) -> Iterator[tuple[Joint, Expr]]:
        if works(joint) or not to_first_failure:
            moves = Tally(
                (canonical([*joint[:place], target, *joint[place + 1 :]]), rate)
                for place, chain in enumerate(chains)
                for target, rate in chain.outgoing[joint[place]].items()
            )
            yield from ((target, count * rate) for (target, rate), count in moves.items())

    initial: dict[Joint, Expr] = {}
    for choice in product(*(chain.initial for chain in chains)):
        start = canonical([state for state, _ in choice])
        initial[start] = initial.get(start, 0) + prod(share for _, share in choice)
    refusal = f"this needs the joint chain of the components, which has more than {MAX_STATES:,} states."
    joints, moves = explore(list(initial), moves_from, MAX_STATES, lambda _: refusal)
    return Chain(
        tuple(State(str(i), _meaning(system, chains, joint)) for i, joint in enumerate(joints)),
        added_up(moves),
        tuple(enumerate(initial.values())),
        frozenset(i for i, joint in enumerate(joints) if works(joint)),
        bounds=system.bounds,
        is_joint=True,
    )


def _meaning(system: System, chains: list[Chain], joint: Joint) -> str:
    """The components that have left their first state. The sheet's words introduce the list."""
    changed = Tally(
        f"{component.family}: {chain.states[state].name}" if component.model else component.family
        for component, chain, state in zip(system.components, chains, joint, strict=True)
        if state != chain.initial[0][0]
    )
    return ", ".join(name if count == 1 else f"{count} × {name}" for name, count in changed.items()) or "–"


@lru_cache(maxsize=256)
def to_first_failure(system: System) -> System:
    """The system with each redundant part that is repaired replaced by its joint chain.

    A spare that has been repaired can take over again, so such a part outlives its block formula.
    Parts in series still multiply, since the first failure of either ends the mission.
    """
    if not system.is_repairable:
        return system
    factors, added = [], []
    for group in logic.entangled(_series_factors(system.success)):
        part = logic.all_of(*group)
        if not isinstance(part, str) and any(
            system.by_name[name].is_repairable for name in logic.units(part)
        ):
            subsystem = system.with_success(part)
            name = "+".join({each.family: None for each in subsystem.components})
            while name in system.by_name or name in factors:
                name += "+"
            added.append(Component(name, name, model=as_chain(subsystem, to_first_failure=True)))
            part = name
        factors.append(part)
    return system.with_success(logic.all_of(*factors), *added) if added else system


def _series_factors(structure: Structure) -> list[Structure]:
    if isinstance(structure, Gate) and structure.needs_all:
        return [factor for each in structure.inputs for factor in _series_factors(each)]
    return [structure]
