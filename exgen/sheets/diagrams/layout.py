"""Placing a graph with Graphviz. It is told sizes only, so that no font of the machine matters."""

from __future__ import annotations

import math
import threading
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import chain
from typing import Any

from exgen.sheets.diagrams.canvas import Canvas, Point, extent, outline, scale_for
from exgen.sheets.document import Inline, Path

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
    covered: int  # labels that found no free place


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
    canvas, labelled = Canvas(), []
    for number, edge in enumerate(edges):
        first = len(canvas.paths)
        _draw(canvas, edge, graph.get_edge(edge.source, edge.target, key=str(number)).attr)
        labelled += [canvas.paths[first]] if edge.label is not None else []
    right, top = map(float, graph.graph_attr["bb"].split(",")[2:])
    centres = [_point(graph.get_node(number).attr["pos"]) for number in range(len(vertices))]
    covered = _free_labels(
        canvas, labelled, [(centre, (v.width, v.height)) for centre, v in zip(centres, vertices, strict=True)]
    )
    return Layout(centres, canvas, scale_for(right, top), top, covered)


def best_layout(vertices: Sequence[Vertex], edges: Sequence[Edge]) -> Layout:
    """From left to right, unless that must shrink much more than from top to bottom."""
    across = lay_out(vertices, edges)
    if across.covered:
        looser = lay_out(vertices, edges, nodesep=0.45, ranksep=0.55)
        across = looser if looser.covered < across.covered and looser.scale >= 0.85 else across
    if across.scale >= 0.85:
        return across
    return max(
        across, lay_out(vertices, edges, rankdir="TB", nodesep=0.3, ranksep=0.25), key=lambda each: each.scale
    )


def _free_labels(canvas: Canvas, arcs: Sequence[Path], boxes: Sequence[tuple[Point, Point]]) -> int:
    """Graphviz may run one arc through the label of another. Such a label moves along its own arc.

    Returns how many found no free place.
    """
    lines = [point for path in canvas.paths for point in outline(path, 24)]

    def is_free(place: int, at: Point) -> bool:
        width, height = extent(canvas.labels[place].content)
        others = [
            ((each.x, each.y), extent(each.content)) for i, each in enumerate(canvas.labels) if i != place
        ]
        taken = chain(((point, (0, 0)) for point in lines), others, boxes)
        return not any(
            abs(x - at[0]) < (width + w) / 2 and abs(y - at[1]) < (height + h) / 2 for (x, y), (w, h) in taken
        )

    covered = 0
    for place, (label, arc) in enumerate(zip(canvas.labels, arcs, strict=True)):
        if not is_free(place, (label.x, label.y)):
            dx, dy = (each / 2 + 3 for each in extent(label.content))
            beside = [
                (x + i * dx, y + j * dy) for x, y in outline(arc, 8) for i in (-1, 0, 1) for j in (-1, 0, 1)
            ]
            beside.sort(key=partial(math.dist, (label.x, label.y)))
            x, y = next((each for each in beside if is_free(place, each)), (label.x, label.y))
            canvas.labels[place] = label._replace(x=x, y=y)
            covered += (x, y) == (label.x, label.y)
    return covered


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
