"""A model's pictures and tables as blocks of a document."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

from exgen.engine.derivation import Picture
from exgen.models import structure as logic
from exgen.models.chain import Chain
from exgen.models.net import marking_name
from exgen.models.system import System
from exgen.sheets import prose
from exgen.sheets.diagrams import blocks, chains, fault_trees, nets
from exgen.sheets.document import Block, Figure, Inlines, Table
from exgen.sheets.templates import Templates

MAX_TABLE_ROWS = 64
MAX_DRAWN_NODES = 40
MAX_DRAWN_ARCS = 120
MAX_DRAWN_UNITS = 80
SMALLEST_SCALE = 0.4


@lru_cache(maxsize=1024)
def picture_blocks(picture: Picture, words: Templates, given: bool = False) -> tuple[Block, ...]:
    """A table that is `given` on a sheet does not say which states work."""
    kind, model = picture
    block: Block | None
    if isinstance(model, Chain) and kind in ("states", "markings"):
        block = _markings(model, words) if kind == "markings" else _states(model, words, given)
    elif (block := _figure(picture)) is not None:
        names = ", ".join(each.content for each in block.labels if isinstance(each.content, str))
        described = replace(block, description=f"{words.say('picture_name', kind)}: {names}")
        block = described if block.scale >= SMALLEST_SCALE else None
    return (block,) if block else prose.blocks(words.say("too_large", kind), small=True)


def _figure(picture: Picture) -> Figure | None:
    kind, model = picture
    if isinstance(model, System):
        if sum(isinstance(each, str) for each in logic.walk(model.structure)) > MAX_DRAWN_UNITS:
            return None
        return fault_trees.figure(model.structure) if kind == "fault-tree" else blocks.figure(model.structure)
    graph = model.reachability
    if graph and kind == "net":
        return nets.figure(graph) if len(graph.places) + len(graph.transitions) <= MAX_DRAWN_NODES else None
    if graph and kind == "extended-graph":
        small = len(graph.markings) <= MAX_DRAWN_NODES and len(graph.firings) <= MAX_DRAWN_ARCS
        return nets.extended_graph(graph) if small else None
    return (
        chains.figure(model)
        if len(model.states) <= MAX_DRAWN_NODES and len(model.transitions) <= MAX_DRAWN_ARCS
        else None
    )


def _table(columns: list[tuple[Inlines, list[Inlines]]]) -> Table:
    header, cells = zip(*columns, strict=True)
    return Table(header, tuple(zip(*cells, strict=True)))


def _status(chain: Chain, state: int, words: Templates) -> Inlines:
    working = None if chain.working is None else state in chain.working
    return prose.inlines(words.say("state_status", working, state in (chain.unsafe or ())))


def _states(chain: Chain, words: Templates, given: bool) -> Table | None:
    if len(chain.states) > MAX_TABLE_ROWS:
        return None
    columns: list[tuple[Inlines, list[Inlines]]] = [
        (prose.inlines(words.say("column", "state")), [(s.name,) for s in chain.states])
    ]
    for place, counter in enumerate(chain.counters):
        heading = prose.inlines(counter.meaning) if counter.meaning else (counter.name,)
        columns.append((heading, [(str(state.counts[place]),) for state in chain.states]))
    if len(columns) == 2 and columns[0][1] == columns[1][1]:
        # The states are named after their one variable.
        columns = [((*columns[0][0], " (", *columns[1][0], ")"), columns[0][1])]
    if any(state.meaning for state in chain.states):
        heading = prose.inlines(words.say("column", "changed" if chain.is_joint else "meaning"))
        columns.append(
            (heading, [(s.meaning,) if chain.is_joint else prose.inlines(s.meaning) for s in chain.states])
        )
    if not given and (chain.working is not None or chain.unsafe is not None):
        columns.append(
            (
                prose.inlines(words.say("column", "system")),
                [_status(chain, i, words) for i in range(len(chain.states))],
            )
        )
    return _table(columns)


def _markings(chain: Chain, words: Templates) -> Table | None:
    graph = chain.reachability
    if graph is None or len(graph.markings) > MAX_TABLE_ROWS:
        return None
    states = {state.name: place for place, state in enumerate(chain.states)}
    names = [marking_name(number) for number in range(len(graph.markings))]
    columns: list[tuple[Inlines, list[Inlines]]] = [
        (prose.inlines(words.say("column", "marking")), [(name,) for name in names])
    ]
    columns += [
        ((name,), [(str(marking[i]),) for marking in graph.markings]) for i, name in enumerate(graph.places)
    ]
    statuses = [
        _status(chain, states[name], words) if name in states else prose.inlines(words.say("vanishing"))
        for name in names
    ]
    return _table([*columns, (prose.inlines(words.say("column", "system")), statuses)])
