"""Placing a graph with Graphviz. It is told sizes only, so that no font of the machine matters."""

from __future__ import annotations

import math
import threading
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from exgen.sheets.diagrams.canvas import Canvas, Point, extent, scale_for
from exgen.sheets.document import Inline

_POINTS_PER_INCH = 72
# Graphviz keeps global state, and the web page renders in threads.
_graphviz_lock = threading.Lock()


@dataclass(frozen=True)
class Vertex:
    width: float
    height: float
    shape: str = "ellipse"


@dataclass(frozen=True)
class Edge:
    source: int
    target: int
    label: Inline | None = None
    head: str | None = "arrow"  # or "circle", for an inhibitor arc
    dashed: bool = False
    hints: Mapping[str, Any] = field(default_factory=dict)  # attributes for Graphviz


@dataclass(frozen=True)
class Layout:
    centres: list[Point]
    edges: Canvas
    scale: float
    height: float


def _point(text: str) -> Point:
    x, y = text.split(",")[-2:]
    return float(x), -float(y)


def lay_out(
    vertices: Sequence[Vertex], edges: Sequence[Edge], level: Sequence[Sequence[int]] = (), **options: Any
) -> Layout:
    """`level` lists groups of vertices that stand in one column."""
    import pygraphviz

    graph = pygraphviz.AGraph(
        directed=True, strict=False, **({"rankdir": "LR", "nodesep": 0.25, "ranksep": 0.3} | options)
    )
    for number, vertex in enumerate(vertices):
        inches = {"width": vertex.width / _POINTS_PER_INCH, "height": vertex.height / _POINTS_PER_INCH}
        graph.add_node(number, label="", shape=vertex.shape, fixedsize="true", **inches)
    for number, edge in enumerate(edges):
        attributes = {"arrowsize": 0.6, "dir": "forward" if edge.head else "none", **edge.hints}
        if edge.label is not None:
            width, height = (math.ceil(each) + 7 for each in extent(edge.label))
            table = f'<table fixedsize="true" width="{width}" height="{height}" border="0" cellpadding="0">'
            attributes["label"] = f"<{table}<tr><td></td></tr></table>>"
        graph.add_edge(edge.source, edge.target, key=str(number), **attributes)
    for group in level:
        graph.add_subgraph([str(number) for number in group], rank="same")
    with _graphviz_lock:
        graph.layout("dot")
    canvas = Canvas()
    for number, edge in enumerate(edges):
        _draw(canvas, edge, graph.get_edge(edge.source, edge.target, key=str(number)).attr)
    right, top = map(float, graph.graph_attr["bb"].split(",")[2:])
    centres = [_point(graph.get_node(number).attr["pos"]) for number in range(len(vertices))]
    return Layout(centres, canvas, scale_for(right, top), top)


def best_layout(vertices: Sequence[Vertex], edges: Sequence[Edge]) -> Layout:
    """From left to right, unless that must shrink much more than from top to bottom."""
    across = lay_out(vertices, edges)
    if across.scale >= 0.85:
        return across
    return max(
        across, lay_out(vertices, edges, rankdir="TB", nodesep=0.3, ranksep=0.25), key=lambda each: each.scale
    )


def _draw(canvas: Canvas, edge: Edge, placed: Mapping[str, str]) -> None:
    words = placed["pos"].split()
    points = [_point(word) for word in words if word[0] not in "es"]
    canvas.curve(points, stroke="dashed" if edge.dashed else "line")
    for tip in (_point(word) for word in words if word[0] == "e"):
        if edge.head == "circle":
            canvas.ellipse(((points[-1][0] + tip[0]) / 2, (points[-1][1] + tip[1]) / 2), 3, 3)
        else:
            canvas.arrowhead(points[-1], tip)
    if edge.label is not None:
        canvas.label(_point(placed["lp"]), edge.label)
