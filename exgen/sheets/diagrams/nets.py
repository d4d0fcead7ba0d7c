"""Petri nets and their extended reachability graphs."""

from __future__ import annotations

import re

from exgen.models.net import Reachability, marking_name
from exgen.notation import printers, tree
from exgen.notation.expressions import parse
from exgen.sheets.diagrams.canvas import Canvas, Point, extent, typeset
from exgen.sheets.diagrams.chains import state_vertex
from exgen.sheets.diagrams.layout import Edge, Vertex, best_layout
from exgen.sheets.document import Figure, Math

_MOST_DOTS = 4


def _intensity(source: str, places: tuple[str, ...]) -> Math:
    """A place in a rate stands for its number of tokens."""
    counts = {place: tree.Quantity("m", place) for place in places}
    return Math(printers.latex(tree.substitute(parse(source, places), counts)))


def figure(net: Reachability) -> Figure:
    labels = [_intensity(each.intensity, net.places) for each in net.transitions]
    diameters = [max(34, extent(place)[0] + 13) for place in net.places]
    vertices = [Vertex(diameter, min(diameter, 46)) for diameter in diameters]
    for transition, label in zip(net.transitions, labels, strict=True):
        # Several rings need a long side, or they lie on top of each other.
        width = max(extent(transition.name)[0] + 10, extent(label)[0] + 10, 36 * len(transition.inhibitors))
        vertices.append(Vertex(width, 18 + extent(label)[1], "box"))
    edges = []
    for number, transition in enumerate(net.transitions, len(net.places)):
        edges += [
            Edge(place, number, _weight(weight), hints={"weight": 3}) for place, weight in transition.takes
        ]
        edges += [
            Edge(number, place, _weight(weight), hints={"weight": 3}) for place, weight in transition.gives
        ]
        edges += [
            Edge(place, number, _weight(w), "circle", hints={"weight": 0, "minlen": 1})
            for place, w in transition.inhibitors
        ]
    layout = best_layout(vertices, edges)
    canvas = layout.edges
    for place, tokens, vertex, centre in zip(
        net.places, net.markings[0], vertices, layout.centres, strict=False
    ):
        _draw_place(canvas, place, tokens, vertex, centre)
    rest = slice(len(net.places), None)
    for transition, label, vertex, (x, y) in zip(
        net.transitions, labels, vertices[rest], layout.centres[rest], strict=True
    ):
        canvas.box((x, y), vertex.width, vertex.height, "black" if transition.immediate else "white")
        canvas.label((x, y - vertex.height / 2 + 8), transition.name, on_black=transition.immediate)
        canvas.label((x, y + 6), label, on_black=transition.immediate)
    return canvas.figure()


def _weight(weight: int) -> str | None:
    return str(weight) if weight > 1 else None


def _draw_place(canvas: Canvas, name: str, tokens: int, vertex: Vertex, centre: Point) -> None:
    x, y = centre
    canvas.ellipse(centre, vertex.width / 2, vertex.height / 2)
    canvas.label((x, y - 4 * bool(tokens)), name)
    if tokens > _MOST_DOTS:
        canvas.label((x, y + 8), str(tokens))
    for token in range(tokens if tokens <= _MOST_DOTS else 0):
        canvas.dot((x + 6 * token - 3 * (tokens - 1), y + 8), 2)


def extended_graph(net: Reachability) -> Figure:
    """Vanishing markings and immediate firings are dashed."""
    names = [marking_name(number) for number in range(len(net.markings))]
    vertices = [*map(state_vertex, names), Vertex(1, 1)]
    edges = [Edge(len(names), 0)]
    for source, target, transition, intensity in net.firings:
        name = re.sub(r"[^\w .-]", "", transition).replace("_", "\\_")
        label = Math(f"\\begin{{matrix}}\\text{{{name}}} \\\\ {typeset(intensity).latex}\\end{{matrix}}")
        edges.append(Edge(source, target, label, dashed=source in net.vanishing))
    layout = best_layout(vertices, edges)
    for number, (name, vertex, centre) in enumerate(zip(names, vertices, layout.centres, strict=False)):
        layout.edges.ellipse(
            centre,
            vertex.width / 2,
            vertex.height / 2,
            stroke="dashed" if number in net.vanishing else "line",
        )
        layout.edges.label(centre, name)
    return layout.edges.figure()
