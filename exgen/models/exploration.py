"""Finding every state that a model can reach."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import TypeVar

from exgen.errors import InputError, LimitError, within
from exgen.models.chain import Counter
from exgen.models.schema import CounterSpec
from exgen.notation.exact import whole_value
from exgen.notation.expressions import parse
from exgen.notation.symbols import NAME

MAX_MOVES = 200_000
MAX_COUNT = 10**9

Node = TypeVar("Node", bound=Hashable)
Label = TypeVar("Label")


def explore(
    starts: Sequence[Node],
    moves_from: Callable[[Node], Iterable[tuple[Node, Label]]],
    limit: int,
    too_many: Callable[[list[Node]], str],
) -> tuple[list[Node], list[tuple[int, int, Label]]]:
    """The nodes in breadth-first order, and the moves between their numbers."""
    nodes = list(starts)
    numbers = {node: number for number, node in enumerate(nodes)}
    moves = []
    for source, node in enumerate(nodes):
        for successor, label in moves_from(node):
            if successor not in numbers:
                numbers[successor] = len(nodes)
                nodes.append(successor)
            moves.append((source, numbers[successor], label))
        if len(nodes) > limit:
            raise LimitError(too_many(nodes))
        if len(moves) > MAX_MOVES:
            raise LimitError(f"the model has more than {MAX_MOVES:,} transitions, which is the limit.")
    return nodes, moves


def read_counters(specs: Mapping[str, CounterSpec | str]) -> tuple[tuple[Counter, ...], tuple[int, ...]]:
    """State variables or places, and their first values."""
    counters, start = [], []
    for name, spec in specs.items():
        with within(name):
            if not NAME.fullmatch(name):
                raise InputError(f'"{name}" cannot stand in a condition. Use letters, digits and _ only.')
            counters.append(Counter(name, spec.means if isinstance(spec, CounterSpec) else ""))
            text = spec.start if isinstance(spec, CounterSpec) else spec
            start.append(whole_value(parse(text), {}, f'the start of "{name}"'))
    return tuple(counters), tuple(start)


def growing_counter(counters: Sequence[Counter], nodes: Sequence[tuple[int, ...]]) -> str | None:
    """A counter that has moved far beyond every first value and is still moving."""

    def reach(rows: Sequence[tuple[int, ...]], column: int) -> int:
        return max(abs(row[column]) for row in rows)

    for column, counter in enumerate(counters):
        furthest = reach(nodes, column)
        if furthest > reach(nodes[: len(nodes) // 2], column) and furthest > sum(map(abs, nodes[0])) + 5:
            return counter.name
    return None
