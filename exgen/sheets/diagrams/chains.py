"""State diagrams. Failed states are shaded, and unsafe ones have a second ring."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

import sympy

from exgen.engine.chains.stationary import in_a_row
from exgen.models.chain import Chain, Transition
from exgen.sheets.diagrams.canvas import Canvas, Point, extent, typeset
from exgen.sheets.diagrams.layout import Edge, Vertex, best_layout
from exgen.sheets.document import Figure

_RADIUS = 14


def state_vertex(name: str) -> Vertex:
    return Vertex(max(2 * _RADIUS, extent(name)[0] + 16), 2 * _RADIUS)


def _loops(chain: Chain) -> list[Transition]:
    """In discrete time, what is left over stays in the state."""
    loops = (Transition(i, i, sympy.expand(1 - chain.exit_rate(i))) for i in range(len(chain.states)))
    return [loop for loop in loops if loop.rate != 0] if chain.discrete else []


def figure(chain: Chain) -> Figure:
    row = in_a_row(chain, range(len(chain.states)))
    starts = [state for state, _ in chain.initial]
    if row and row[-1] in starts:
        row.reverse()
    if row and starts == row[:1] and (drawn := _in_a_row(chain, row)).scale >= 0.7:
        return drawn
    vertices = [state_vertex(state.name) for state in chain.states] + [Vertex(1, 1)]
    edges = [
        Edge(len(chain.states), state, typeset(share) if share != 1 else None, hints={"weight": 20})
        for state, share in chain.initial
    ]
    # Transitions that lead back towards the start do not decide the order of the columns.
    depth = chain.distances
    for source, target, rate in (*chain.transitions, *_loops(chain)):
        back = depth.get(target, math.inf) < depth.get(source, -1)
        edges.append(Edge(source, target, typeset(rate), hints={"weight": 1 if back else 3}))
    layout = best_layout(vertices, edges)
    _draw_states(layout.edges, chain, layout.centres)
    return layout.edges.figure()


def _draw_states(canvas: Canvas, chain: Chain, centres: Sequence[Point]) -> None:
    for number, state in enumerate(chain.states):
        half, failed = (
            state_vertex(state.name).width / 2,
            chain.working is not None and number not in chain.working,
        )
        canvas.ellipse(centres[number], half, _RADIUS, "grey" if failed else "white")
        if number in (chain.unsafe or ()):
            canvas.ellipse(centres[number], half - 2.2, _RADIUS - 2.2, None)
        canvas.label(centres[number], state.name)


def _in_a_row(chain: Chain, row: list[int]) -> Figure:
    canvas = Canvas()
    halves = [state_vertex(state.name).width / 2 for state in chain.states]
    loops = {loop.source: typeset(loop.rate) for loop in _loops(chain)}
    xs = {row[0]: 0.0}
    for left, right in pairwise(row):
        arcs = [
            (a, b, typeset(chain.outgoing[a][b]))
            for a, b in ((left, right), (right, left))
            if b in chain.outgoing[a]
        ]
        clear = sum(extent(loops[state])[0] / 2 + 6 for state in (left, right) if state in loops)
        gap = max(38, *(extent(label)[0] + 14 for _, _, label in arcs))
        xs[right] = xs[left] + max(halves[left] + gap + halves[right], clear)
        for source, target, label in arcs:
            way, bend = 1 if source == left else -1, len(arcs) - 1
            inset, rise = 1 - 0.13 * bend, -way * bend * _RADIUS / 2
            x0, x1 = xs[source] + way * halves[source] * inset, xs[target] - way * halves[target] * inset
            controls = [((2 * x0 + x1) / 3, rise * 2.1), ((x0 + 2 * x1) / 3, rise * 2.1)]
            canvas.curve([(x0, rise), *controls, (x1, rise)])
            canvas.arrowhead(controls[1], (x1, rise))
            canvas.label(
                ((x0 + x1) / 2, rise * 1.85 - (way if bend else 1) * (extent(label)[1] / 2 + 3.5)), label
            )
    for state, label in loops.items():
        x, top = xs[state], -_RADIUS + 1.2
        canvas.curve([(x - 5.5, top), (x - 16, top - 26), (x + 16, top - 26), (x + 5.5, top)])
        canvas.arrowhead((x + 11, top - 20), (x + 5.5, top))
        canvas.label((x, top - 24 - extent(label)[1] / 2), label)
    entry = (-halves[row[0]] - 16, 0.0), (-halves[row[0]], 0.0)
    canvas.line(*entry)
    canvas.arrowhead(*entry)
    _draw_states(canvas, chain, [(xs[state], 0) for state in range(len(row))])
    return canvas.figure()
