"""Fault trees, with the gate shapes of IEC 61025."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

from exgen.models.structure import Gate, Structure, units
from exgen.sheets.diagrams.canvas import PAGE_WIDTH, Canvas, extent
from exgen.sheets.document import Figure

_GATE_WIDTH, _GATE_HEIGHT, _RADIUS, _STEM, _GAP = 28, 28, 9, 9, 10
_WIDEST = PAGE_WIDTH / 0.7


class Branch(NamedTuple):
    """A subtree that hangs from (0, 0), and how far it reaches to each side."""

    canvas: Canvas
    left: float
    right: float


def figure(top: Structure) -> Figure:
    branch = _branch(top, stacked=False, name="TOP")
    if branch.left + branch.right > _WIDEST:
        branch = _branch(top, stacked=True, name="TOP")
    return branch.canvas.figure()


def _event(name: str) -> Branch:
    canvas, width = Canvas(), extent(name)[0]
    inside = width < 2 * _RADIUS - 3
    canvas.ellipse((0, _RADIUS), _RADIUS, _RADIUS)
    canvas.label((0, _RADIUS if inside else 2 * _RADIUS + 8), name)
    return Branch(canvas, max(_RADIUS, width / 2), max(_RADIUS, width / 2))


def _gate_shape(canvas: Canvas, gate: Gate, top: float) -> float:
    """Draws the gate, and gives the height at which its inputs meet it."""
    w, bottom = _GATE_WIDTH / 2, top + _GATE_HEIGHT
    if gate.needs_all:
        side = top + w
        dome = [(-w, side - 8), (-8, top), (0, top), (8, top), (w, side - 8), (w, side)]
        canvas.curve(
            [(-w, bottom), (-w, bottom), (-w, side), (-w, side), *dome, (w, side), (w, bottom), (w, bottom)],
            fill="white",
            closed=True,
        )
        return bottom
    shield = [(-w, top + 14), (-9, top + 5), (0, top), (9, top + 5), (w, top + 14), (w, bottom)]
    canvas.curve(
        [(-w, bottom), *shield, (6, bottom - 7), (-6, bottom - 7), (-w, bottom)], fill="white", closed=True
    )
    if gate.needed > 1:
        canvas.label(
            (0, top + 15), f"{gate.needed}/{len(gate.inputs)}" if len(gate.inputs) < 10 else str(gate.needed)
        )
    return bottom - 5.25


def _branch(structure: Structure, stacked: bool, name: str = "") -> Branch:
    """In a tree too wide for the page, the events under one gate are `stacked` in a column."""
    if not isinstance(structure, Gate):
        return _event(next(iter(units(structure))))
    canvas, y, half = Canvas(), 0.0, _GATE_WIDTH / 2
    if name := structure.name or name:
        width = extent(name)[0] + 14
        canvas.box((0, 9), width, 18)
        canvas.label((0, 9), name)
        canvas.line((0, 18), (0, 18 + _STEM))
        y, half = 18 + _STEM, max(half, width / 2)
    inlet, rail = _gate_shape(canvas, structure, y), y + _GATE_HEIGHT + _STEM
    canvas.line((0, inlet), (0, rail))
    events = [each for each in structure.inputs if isinstance(each, str)] if stacked else []
    branches = ([_column(events)] if events else []) + [
        _branch(each, stacked) for each in structure.inputs if each not in events
    ]
    places = [0.0]
    for before, branch in pairwise(branches):
        places.append(places[-1] + before.right + _GAP + branch.left)
    places = [x - places[-1] / 2 for x in places]
    canvas.line((places[0], rail), (places[-1], rail))
    for x, branch in zip(places, branches, strict=True):
        canvas.line((x, rail), (x, rail + _STEM))
        canvas.place(branch.canvas, x, rail + _STEM)
    return Branch(canvas, max(half, branches[0].left - places[0]), max(half, branches[-1].right + places[-1]))


def _column(events: list[str]) -> Branch:
    canvas = Canvas()
    for place, name in enumerate(events):
        y = _RADIUS + place * (2 * _RADIUS + 4)
        canvas.line((0, 0), (0, y), (6, y))
        canvas.ellipse((6 + _RADIUS, y), _RADIUS, _RADIUS)
        canvas.label((9 + 2 * _RADIUS, y), name, align="left")
    return Branch(canvas, 1, 9 + 2 * _RADIUS + max(extent(name)[0] for name in events))
