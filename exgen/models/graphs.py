"""Reachability in a directed graph whose vertices are 0, 1, 2, …"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence

Graph = Sequence[Collection[int]]


def reachable(graph: Graph, starts: Iterable[int]) -> dict[int, int]:
    """Each vertex that can be reached, with its distance, nearest first."""
    distances = dict.fromkeys(starts, 0)
    queue = list(distances)
    for vertex in queue:
        for successor in graph[vertex]:
            if successor not in distances:
                distances[successor] = distances[vertex] + 1
                queue.append(successor)
    return distances


def reversed_graph(graph: Graph) -> list[list[int]]:
    predecessors: list[list[int]] = [[] for _ in graph]
    for vertex, successors in enumerate(graph):
        for successor in successors:
            predecessors[successor].append(vertex)
    return predecessors


def communicating_classes(graph: Graph) -> list[list[int]]:
    """The strongly connected components, each before those that it leads to (Kosaraju)."""
    finished: list[int] = []
    seen: set[int] = set()
    stack = [(-1, iter(range(len(graph))))]
    while stack:
        successor = next((each for each in stack[-1][1] if each not in seen), None)
        if successor is None:
            finished.append(stack.pop()[0])
        else:
            seen.add(successor)
            stack.append((successor, iter(graph[successor])))
    predecessors = reversed_graph(graph)
    classes = []
    for root in reversed(finished):
        if root in seen:
            members = [root]
            seen.remove(root)
            for member in members:
                members += [each for each in predecessors[member] if each in seen]
                seen.difference_update(predecessors[member])
            classes.append(sorted(members))
    return classes


def closed_classes(graph: Graph) -> list[list[int]]:
    """The classes that are never left."""
    classes = communicating_classes(graph)
    return sorted(each for each in classes if {to for member in each for to in graph[member]} <= set(each))
