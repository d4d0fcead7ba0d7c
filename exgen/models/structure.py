"""The logic of block diagrams and fault trees: names joined by gates and networks."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

SOURCE, SINK = "in", "out"


@dataclass(frozen=True)
class Gate:
    """True while at least `needed` of its inputs are."""

    needed: int
    inputs: tuple[Structure, ...]
    name: str = ""

    @property
    def needs_all(self) -> bool:
        return self.needed == len(self.inputs)

    @cached_property
    def units(self) -> dict[str, None]:
        return {name: None for each in self.inputs for name in units(each)}


class Link(NamedTuple):
    one: str
    other: str
    element: Structure


@dataclass(frozen=True)
class Network:
    """True while its true links join `in` to `out`."""

    links: tuple[Link, ...]

    @property
    def inputs(self) -> tuple[Structure, ...]:
        return tuple(link.element for link in self.links)

    @cached_property
    def units(self) -> dict[str, None]:
        return {name: None for each in self.inputs for name in units(each)}


Structure = str | Gate | Network


def units(structure: Structure) -> dict[str, None]:
    """The names that it holds, in the order of their first use."""
    return {structure: None} if isinstance(structure, str) else structure.units


def walk(structure: Structure) -> Iterator[Structure]:
    yield structure
    for each in () if isinstance(structure, str) else structure.inputs:
        yield from walk(each)


def all_of(*inputs: Structure) -> Structure:
    return _joined(inputs, needs_all=True)


def any_of(*inputs: Structure) -> Structure:
    return _joined(inputs, needs_all=False)


def _joined(inputs: tuple[Structure, ...], needs_all: bool) -> Structure:
    flat: list[Structure] = []
    for each in inputs:
        if isinstance(each, Gate) and not each.name and (each.needs_all if needs_all else each.needed == 1):
            flat += each.inputs
        else:
            flat.append(each)
    return flat[0] if len(flat) == 1 else Gate(len(flat) if needs_all else 1, tuple(flat))


def entangled(parts: Iterable[Structure]) -> list[list[Structure]]:
    """The parts in groups, so that no two groups have a component in common."""
    groups: list[tuple[set[str], list[Structure]]] = []
    for part in parts:
        names, members = set(units(part)), [part]
        for other in [group for group in groups if group[0] & names]:
            groups.remove(other)
            names, members = names | other[0], other[1] + members
        groups.append((names, members))
    return [members for _, members in groups]


def dual(structure: Structure) -> Structure:
    """The logic of failure for a logic of success, and the reverse."""
    if isinstance(structure, str):
        return structure
    assert isinstance(structure, Gate), "a network is turned round through its cut sets"
    return replace(
        structure,
        needed=len(structure.inputs) - structure.needed + 1,
        inputs=tuple(map(dual, structure.inputs)),
    )


def replaced(structure: Structure, changes: Mapping[Structure, Structure]) -> Structure:
    if structure in changes:
        return changes[structure]
    if isinstance(structure, Gate):
        return replace(structure, inputs=tuple(replaced(each, changes) for each in structure.inputs))
    if isinstance(structure, Network):
        return Network(
            tuple(link._replace(element=replaced(link.element, changes)) for link in structure.links)
        )
    return structure


def junctions_reached(links: tuple[Link, ...], start: str, avoiding: str | None = None) -> list[str]:
    """The junctions joined to `start`, nearest first, without passing through `avoiding`."""
    reached = [start]
    for junction in reached:
        for one, other, _ in links if junction != avoiding else ():
            if junction in (one, other) and (far := other if junction == one else one) not in reached:
                reached.append(far)
    return reached


def holds(structure: Structure, true: Collection[str]) -> bool:
    if isinstance(structure, str):
        return structure in true
    if isinstance(structure, Gate):
        return sum(holds(each, true) for each in structure.inputs) >= structure.needed
    return SINK in junctions_reached(tuple(k for k in structure.links if holds(k.element, true)), SOURCE)


def assuming(structure: Structure, known: Structure, truth: bool) -> Structure | bool:
    """What is left once a part is known to be true or false."""
    if structure == known:
        return truth
    if isinstance(structure, str) or not units(known).keys() <= structure.units.keys():
        return structure
    inputs = [assuming(each, known, truth) for each in structure.inputs]
    if isinstance(structure, Network):
        return _network_with(structure, inputs)
    rest = tuple(each for each in inputs if not isinstance(each, bool))
    needed = structure.needed - sum(each is True for each in inputs)
    if not 0 < needed <= len(rest):
        return needed <= 0
    return rest[0] if len(rest) == 1 else Gate(needed, rest)


def _network_with(network: Network, elements: list[Structure | bool]) -> Structure | bool:
    """A link that is true merges its two junctions, and one that is false is cut."""
    merged = {junction: junction for link in network.links for junction in link[:2]}
    for link, element in zip(network.links, elements, strict=True):
        if element is True:
            kept, gone = sorted((merged[link.one], merged[link.other]), key=lambda j: j not in (SOURCE, SINK))
            if {kept, gone} == {SOURCE, SINK}:
                return True
            merged = {junction: kept if into == gone else into for junction, into in merged.items()}
    links = tuple(
        Link(merged[link.one], merged[link.other], element)
        for link, element in zip(network.links, elements, strict=True)
        if not isinstance(element, bool)
    )
    return SINK in junctions_reached(links, SOURCE) and simplified(Network(links))


def simplified(network: Network) -> Structure:
    """The same network with every series and parallel connection in it made a gate."""
    reached = junctions_reached(network.links, SOURCE)
    links = [link for link in network.links if link.one != link.other and link.one in reached]
    while (fewer := _one_link_fewer(links, reached)) is not None:
        links = fewer
    if len(links) == 1:
        return links[0].element
    for junction in reached:
        near = junctions_reached(tuple(links), SOURCE, avoiding=junction)
        if junction not in (SOURCE, SINK) and junction in near and SINK not in near:
            before = [link for link in links if link.one in near and link.other in near]
            after = [link for link in links if link not in before]
            return all_of(_renamed(before, junction, SINK), _renamed(after, junction, SOURCE))
    return Network(tuple(links))


def _renamed(links: list[Link], old: str, new: str) -> Structure:
    name = {old: new}
    return simplified(
        Network(tuple(Link(name.get(a, a), name.get(b, b), element) for a, b, element in links))
    )


def _one_link_fewer(links: list[Link], junctions: list[str]) -> list[Link] | None:
    seen: dict[frozenset[str], int] = {}
    for place, link in enumerate(links):
        if (twin := seen.setdefault(frozenset(link[:2]), place)) != place:
            joined = links[twin]._replace(element=any_of(links[twin].element, link.element))
            return [joined if i == twin else each for i, each in enumerate(links) if i != place]
    for junction in junctions:
        touching = [link for link in links if junction in link[:2]]
        if junction not in (SOURCE, SINK) and 0 < len(touching) <= 2:
            rest = [link for link in links if link not in touching]
            if len(touching) == 1:
                return rest  # a dead end
            one, other = (link.other if link.one == junction else link.one for link in touching)
            rest.insert(
                links.index(touching[0]), Link(one, other, all_of(*(link.element for link in touching)))
            )
            return rest
    return None
