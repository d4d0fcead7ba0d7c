"""Misreadings of a block diagram or a fault tree."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import sympy

from exgen.grading.mistakes.misreading import Misreading
from exgen.models import structure as logic
from exgen.models.chain import Chain, State, added_up
from exgen.models.structure import Gate, Network, Structure
from exgen.models.system import Component, System

_MOST_PLACES = 10


def _members(system: System, structure: Structure) -> str:
    families = list({system.by_name[name].family: None for name in logic.units(structure)})
    return families[0] if len(families) == 1 else f"{', '.join(families[:-1])} and {families[-1]}"


def _swapped(system: System, old: Structure, new: Structure, *added: Component) -> System:
    return system.with_success(logic.replaced(system.success, {old: new}), *added)


def misreadings(system: System) -> Iterator[Misreading]:
    parts = list(dict.fromkeys(logic.walk(system.success)))
    gates = [each for each in parts if isinstance(each, Gate)][:_MOST_PLACES]
    for gate in gates:
        yield from _wrong_gate(system, gate)
        yield from _wrong_spares(system, gate)
    yield from _wrong_repair(system)
    yield from _taken_as_independent(system)
    is_network = any(isinstance(each, Network) for each in parts)
    for component in [each for each in system.components if each.name == each.family][:_MOST_PLACES]:
        for works, how in ((True, "as if {} could not fail"), (False, "with {} left out")):
            rest = logic.assuming(system.success, component.name, works)
            if not isinstance(rest, bool) and (works or is_network):
                yield Misreading(system.with_success(rest), how.format(component.name))


def _wrong_gate(system: System, gate: Gate) -> Iterator[Misreading]:
    count, members = len(gate.inputs), _members(system, gate)
    in_series, in_parallel = (
        ("under an OR gate", "under an AND gate") if system.is_tree else ("in series", "in parallel")
    )
    truth = {count: "all of them are needed", 1: "one is enough"}.get(
        gate.needed, f"{gate.needed} are needed"
    )
    units = f"the {count} {members} units" if " " not in members else members
    readings = {count: f"with {units} {in_series}", 1: f"with {units} {in_parallel}"}
    for needed in dict.fromkeys((count, 1, gate.needed + 1, gate.needed - 1, count - gate.needed + 1)):
        if 1 <= needed <= count and needed != gate.needed:
            how = readings.get(needed, f"if {needed} of {units} were needed")
            yield Misreading(_swapped(system, gate, replace(gate, needed=needed)), f"{how}, but {truth}")
    if " " not in members and not gate.needs_all and isinstance(gate.inputs[0], str):
        fewer = replace(gate, inputs=gate.inputs[:-1]) if count > 2 else gate.inputs[0]
        yield Misreading(
            _swapped(system, gate, fewer), f"with {count - 1} of the {members} units, but there are {count}"
        )
    if " " not in members and gate.needs_all:
        yield Misreading(
            _swapped(system, gate, gate.inputs[0]),
            f"of one {members} unit: the factor {count} in {count}·λ is missing",
        )
    for family, copies in Counter(
        system.by_name[each].family for each in gate.inputs if isinstance(each, str)
    ).items():
        if gate.needs_all and 1 < copies < count:
            kept = [
                each
                for each in gate.inputs
                if not isinstance(each, str) or system.by_name[each].family != family
            ]
            one = next(each for each in gate.inputs if each not in kept)
            yield Misreading(
                _swapped(system, gate, logic.all_of(one, *kept)),
                f"with one {family} unit: the factor {copies} in {copies}·λ is missing",
            )


def _wrong_spares(system: System, gate: Gate) -> Iterator[Misreading]:
    """Identical units side by side, taken for cold spares or for units that share a repair person."""
    units = [system.by_name[each] for each in gate.inputs if isinstance(each, str)]
    if len(units) < len(gate.inputs) or len({each.behaviour for each in units}) > 1 or units[0].rate is None:
        return
    count, unit, rate = len(units), units[0], units[0].rate

    def pool(running: int, crew: int) -> System:
        moves = [(lost, lost + 1, min(count - lost, running) * rate) for lost in range(count)]
        moves += [(lost, lost - 1, min(lost, crew) * (unit.repair or 0)) for lost in range(1, count + 1)]
        states = tuple(State(str(count - lost)) for lost in range(count + 1))
        chain = Chain(states, added_up(moves), ((0, sympy.S.One),), frozenset(range(count - gate.needed + 1)))
        return _swapped(
            system, gate, f"{unit.family}*", Component(f"{unit.family}*", f"{unit.family}*", model=chain)
        )

    if not gate.needs_all:
        yield Misreading(
            pool(gate.needed, count),
            f"with cold spares, but every {unit.family} unit runs and can fail from the start",
        )
    if unit.repair is not None:
        yield Misreading(pool(count, 1), f"with one repair person, but each {unit.family} unit has its own")


def _wrong_repair(system: System) -> Iterator[Misreading]:
    if any(each.repair is not None for each in system.components):
        components = tuple(replace(each, repair=None) for each in system.components)
        yield Misreading(
            replace(system, components=components), "without repair, but failed units are repaired"
        )


def _taken_as_independent(system: System) -> Iterator[Misreading]:
    uses = Counter(each for each in logic.walk(system.success) if isinstance(each, str))
    repeated = [name for name, count in uses.items() if count > 1]
    twins: list[Component] = []

    def apart(structure: Structure) -> Structure:
        if isinstance(structure, Gate):
            return replace(structure, inputs=tuple(map(apart, structure.inputs)))
        if isinstance(structure, Network):
            return Network(tuple(link._replace(element=apart(link.element)) for link in structure.links))
        twins.append(replace(system.by_name[structure], name=f"{structure}*{len(twins)}"))
        return twins[-1].name

    if repeated and uses.total() <= 60:
        success = apart(system.success)
        how = (
            f"as if {repeated[0]} were a separate unit in each place. "
            "It is one unit, so the branches are not independent"
        )
        yield Misreading(system.with_success(success, *twins), how)
