"""Reliability block diagrams."""

from __future__ import annotations

from typing import NamedTuple

from exgen.models.structure import SINK, SOURCE, Gate, Network, Structure, junctions_reached
from exgen.sheets.diagrams.canvas import PAGE_WIDTH, Canvas, extent
from exgen.sheets.diagrams.layout import Edge, Vertex, lay_out
from exgen.sheets.document import Figure

_HEIGHT, _GAP, _WIRE = 20, 7, 14


class Piece(NamedTuple):
    """Part of a diagram. Its wire enters at (0, 0) and leaves at (width, 0)."""

    canvas: Canvas
    width: float
    height: float  # half of it lies above the wire


def figure(structure: Structure) -> Figure:
    parts = structure.inputs if isinstance(structure, Gate) and structure.needs_all else (structure,)
    rows: list[list[Piece]] = [[]]
    for piece in map(_piece, parts):
        if rows[-1] and sum(each.width + _WIRE for each in rows[-1]) + piece.width > PAGE_WIDTH:
            rows.append([])
        rows[-1].append(piece)
    canvas, y = Canvas(), 0.0
    lines = [_series(row) for row in rows]
    canvas.line((-_WIRE, 0), (0, 0))
    canvas.dot((-_WIRE, 0), 2)
    for line, following in zip(lines, [*lines[1:], None], strict=True):
        canvas.place(line.canvas, 0, y)
        end = line.width + _WIRE
        if following is None:
            canvas.line((line.width, y), (end, y))
            canvas.dot((end, y), 2)
        else:
            # A series that is wider than the page goes on in the next row.
            turn = y + line.height / 2 + _GAP * 1.5
            below = turn + _GAP * 1.5 + following.height / 2
            canvas.line((line.width, y), (end, y), (end, turn), (-_WIRE, turn), (-_WIRE, below), (0, below))
            y = below
    return canvas.figure()


def _piece(structure: Structure) -> Piece:
    if isinstance(structure, Network):
        return _network(structure)
    if isinstance(structure, Gate):
        pieces = [_piece(each) for each in structure.inputs]
        return _series(pieces) if structure.needs_all else _parallel(pieces, structure.needed)
    canvas, width = Canvas(), max(30, extent(structure)[0] + 12)
    canvas.box((width / 2, 0), width, _HEIGHT)
    canvas.label((width / 2, 0), structure)
    return Piece(canvas, width, _HEIGHT)


def _series(pieces: list[Piece]) -> Piece:
    canvas, x = Canvas(), 0.0
    for piece in pieces:
        if x:
            canvas.line((x, 0), (x + _WIRE, 0))
            x += _WIRE
        canvas.place(piece.canvas, x, 0)
        x += piece.width
    return Piece(canvas, x, max(piece.height for piece in pieces))


def _parallel(pieces: list[Piece], needed: int) -> Piece:
    canvas = Canvas()
    width = max(piece.width for piece in pieces) + 2 * _WIRE
    height = sum(piece.height + _GAP for piece in pieces) - _GAP
    top, levels = -height / 2, []
    for piece in pieces:
        y, x = top + piece.height / 2, (width - piece.width) / 2
        canvas.line((0, y), (x, y))
        canvas.line((x + piece.width, y), (width, y))
        canvas.place(piece.canvas, x, y)
        top += piece.height + _GAP
        levels.append(y)
    for rail in (0, width):
        canvas.line((rail, levels[0]), (rail, levels[-1]))
    if needed > 1:
        vote = f"{needed}/{len(pieces)}"
        radius = extent(vote)[0] / 2 + 5
        canvas.line((width, 0), (width + _GAP, 0))
        canvas.ellipse((width + _GAP + radius, 0), radius, radius)
        canvas.label((width + _GAP + radius, 0), vote)
        width += _GAP + 2 * radius
    return Piece(canvas, width, height)


def _network(network: Network) -> Piece:
    junctions = junctions_reached(network.links, SOURCE)
    links = [link for link in network.links if link.one in junctions]
    depth = {SOURCE: 0}
    for junction in junctions[1:]:
        depth[junction] = 1 + min(
            depth[end] for link in links if junction in link[:2] for end in link[:2] if end in depth
        )
    depth[SINK] = max(depth.values()) + 1
    pieces = [_piece(link.element) for link in links]
    vertices = [Vertex(3, 3) for _ in junctions] + [Vertex(each.width, each.height, "box") for each in pieces]
    edges, columns = [], []
    for number, link in enumerate(links, len(junctions)):
        near, far = (
            junctions.index(end)
            for end in sorted((link.one, link.other), key=lambda j: (depth[j], junctions.index(j)))
        )
        crosswise = depth[link.one] == depth[link.other] and isinstance(link.element, str)
        edges.append(Edge(near, number, head=None, hints={} if crosswise else {"headport": "w"}))
        edges.append(Edge(number, far, head=None, hints={} if crosswise else {"tailport": "e"}))
        columns += [(near, number, far)] if crosswise else []
    layout = lay_out(vertices, edges, columns, ranksep=0.22, nodesep=0.18)
    drawn = layout.edges
    for centre in layout.centres[: len(junctions)]:
        drawn.dot(centre)
    for piece, (x, y) in zip(pieces, layout.centres[len(junctions) :], strict=True):
        drawn.place(piece.canvas, x - piece.width / 2, y)
        # Graphviz ends a wire just short of its box.
        for side in (-1, 1) if piece.height > _HEIGHT or len(piece.canvas.labels) > 1 else ():
            drawn.line((x + side * piece.width / 2, y), (x + side * (piece.width / 2 + 1.5), y))
    (x0, y0), (x1, y1) = (layout.centres[junctions.index(end)] for end in (SOURCE, SINK))
    right = max(x + vertex.width / 2 for (x, _), vertex in zip(layout.centres, vertices, strict=True)) + 2
    drawn.line((x1, y1), (right, y1), (right, y0))
    canvas = Canvas()
    canvas.place(drawn, -x0, -y0)
    return Piece(canvas, right - x0, 2 * max(-y0, layout.height + y0))
