"""The shapes that diagrams are made of."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, Literal

from exgen.notation import printers
from exgen.notation.symbolic import Expr
from exgen.notation.textbook import to_tree
from exgen.sheets import metrics
from exgen.sheets.document import Figure, Inline, Label, Math, Path

FONT = 9.5  # pt
PAGE_WIDTH, PAGE_HEIGHT = 455, 560

Point = tuple[float, float]
Fill = Literal["white", "grey", "black"] | None
_QUARTER = 0.5523  # where the control points of a quarter circle lie


def extent(content: Inline) -> Point:
    width, height = metrics.size(content)
    return width * FONT, height * FONT


def typeset(expr: Expr) -> Math:
    return Math(printers.latex(to_tree(expr)))


def scale_for(width: float, height: float) -> float:
    return min(1.0, PAGE_WIDTH / width, PAGE_HEIGHT / height)


class Canvas:
    def __init__(self) -> None:
        self.paths: list[Path] = []
        self.labels: list[Label] = []

    def line(self, *points: Point, **style: Any) -> None:
        self.paths.append(Path(points[0], tuple((point,) for point in points[1:]), **style))

    def curve(self, points: Sequence[Point], **style: Any) -> None:
        """A start, and then three points for each cubic segment."""
        self.paths.append(
            Path(points[0], tuple(tuple(points[i : i + 3]) for i in range(1, len(points), 3)), **style)
        )

    def box(self, centre: Point, width: float, height: float, fill: Fill = "white") -> None:
        corners = ((-1, -1), (1, -1), (1, 1), (-1, 1))
        self.line(
            *((centre[0] + i * width / 2, centre[1] + j * height / 2) for i, j in corners),
            fill=fill,
            closed=True,
        )

    def ellipse(self, centre: Point, rx: float, ry: float, fill: Fill = "white", **style: Any) -> None:
        points, q = [(1.0, 0.0)], _QUARTER
        for c, s in ((1, 0), (0, 1), (-1, 0), (0, -1)):
            points += [(c - q * s, s + q * c), (q * c - s, q * s + c), (-s, c)]
        self.curve(
            [(centre[0] + rx * x, centre[1] + ry * y) for x, y in points], fill=fill, closed=True, **style
        )

    def dot(self, centre: Point, radius: float = 1.6) -> None:
        self.ellipse(centre, radius, radius, "black")

    def arrowhead(self, tail: Point, tip: Point) -> None:
        length = math.dist(tail, tip) or 1
        dx, dy = (tip[0] - tail[0]) / length, (tip[1] - tail[1]) / length
        base = (tip[0] - 6 * dx, tip[1] - 6 * dy)
        self.line(
            tip,
            (base[0] - 2 * dy, base[1] + 2 * dx),
            (base[0] + 2 * dy, base[1] - 2 * dx),
            fill="black",
            closed=True,
        )

    def label(self, at: Point, content: Inline, **style: Any) -> None:
        self.labels.append(Label(at[0], at[1], content, **style))

    def place(self, other: Canvas, dx: float, dy: float) -> None:
        def moved(point: Point) -> Point:
            return round(point[0] + dx, 1), round(point[1] + dy, 1)

        for path in other.paths:
            self.paths.append(
                path._replace(
                    start=moved(path.start), segments=tuple(tuple(map(moved, s)) for s in path.segments)
                )
            )
        self.labels += [
            each._replace(x=round(each.x + dx, 1), y=round(each.y + dy, 1)) for each in other.labels
        ]

    def figure(self) -> Figure:
        points = [point for path in self.paths for point in outline(path)]
        for label in self.labels:
            width, height = extent(label.content)
            left = label.x - width * {"left": 0, "center": 0.5, "right": 1}[label.align]
            points += [(left, label.y - height * 0.6), (left + width, label.y + height * 0.6)]
        xs, ys = zip(*points, strict=True)
        width, height = round(max(xs) - min(xs) + 6, 1), round(max(ys) - min(ys) + 6, 1)
        framed = Canvas()
        framed.place(self, 3 - min(xs), 3 - min(ys))
        return Figure(
            width, height, round(scale_for(width, height), 3), tuple(framed.paths), tuple(framed.labels)
        )


def outline(path: Path, samples: int = 4) -> list[Point]:
    """Points on the path itself, since control points may lie far outside it."""
    points = [path.start]
    for segment in path.segments:
        if len(segment) == 3:
            controls = (points[-1], *segment)
            for u in (step / samples for step in range(1, samples)):
                weights = ((1 - u) ** 3, 3 * u * (1 - u) ** 2, 3 * u * u * (1 - u), u**3)
                x, y = (
                    sum(w * point[axis] for w, point in zip(weights, controls, strict=True))
                    for axis in (0, 1)
                )
                points.append((x, y))
        points.append(segment[-1])
    return points
