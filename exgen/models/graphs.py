"""Reachability in a directed graph whose vertices are 0, 1, 2, …"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence

from sympy.utilities.iterables import strongly_connected_components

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
    """The strongly connected components, each before those that it leads to."""
    edges = [(vertex, successor) for vertex, successors in enumerate(graph) for successor in successors]
    return [sorted(each) for each in reversed(strongly_connected_components((range(len(graph)), edges)))]


def closed_classes(graph: Graph) -> list[list[int]]:
    """The classes that are never left."""
    classes = communicating_classes(graph)
    return sorted(each for each in classes if {to for member in each for to in graph[member]} <= set(each))
