"""Points of the symbols' domain. They depend on nothing but the symbols, so verdicts repeat."""

from __future__ import annotations

import random
from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import lru_cache

from exgen.algebra.balls import Point
from exgen.notation.symbols import Unit, Units


def _pick(source: random.Random, low: int, high: int) -> int:
    # Only random() is promised to give the same numbers in every version of Python.
    return low + int(source.random() * (high - low + 1))


def modest_points(units: Units, count: int) -> tuple[Point, ...]:
    """Points of the order of one, in short decimals. At real rates every reliability looks like 1."""
    return _modest_points(tuple(sorted(units.items())), count)


@lru_cache(maxsize=1024)
def _modest_points(units: tuple[tuple[str, Unit], ...], count: int) -> tuple[Point, ...]:
    source = random.Random(1)
    points = []
    for index in range(count):
        point: dict[str, Fraction] = {}
        for name, unit in units:
            # Tenths read well in feedback; later points are finer, to avoid coincidences.
            scale = 10 if index == 0 and len(units) < 6 else 100
            for _ in range(20):
                if unit == Unit.COUNT:
                    value = Fraction(_pick(source, 2, 7))
                else:
                    top = scale - 1 if unit == Unit.PROBABILITY else 3 * scale // 2
                    value = Fraction(_pick(source, scale // 5, top), scale)
                if value not in (1, *point.values()):
                    break
            point[name] = value
        points.append(point)
    return tuple(points)


def wide_points(units: Units, landmarks: Iterable[Fraction], count: int) -> Iterator[Point]:
    """Points over the whole domain: both signs, many scales, and either side of each landmark.

    The landmarks are the numbers in a formula, since `abs(x - 1000)` shows its kink only there.
    """
    source = random.Random(2)
    marks = sorted({m for mark in landmarks if mark for m in (abs(mark), 1 / abs(mark))})[:200]
    for index in range(count):
        point = {}
        for name, unit in sorted(units.items()):
            size = Fraction(_pick(source, 1, 999_983), 1_000_003)
            style = index % 4 if index % 8 < 6 else _pick(source, 0, 3)
            if unit == Unit.COUNT:
                near = [int(mark) for mark in marks if mark < 500] if style == 3 else []
                start = near[_pick(source, 0, len(near) - 1)] if near else 0
                point[name] = Fraction(start + _pick(source, 0, 2 if style in (0, 3) else 12))
                continue
            if style == 3 and marks:
                size = marks[-1 - (index // 4) % len(marks)] * (Fraction(1, 2) + 2 * size)
            elif style == 2:
                size *= Fraction(10) ** _pick(source, -4, 4)
            elif unit != Unit.PROBABILITY:
                size *= 3 if style == 0 else 12
            if unit == Unit.PROBABILITY:
                size = size if size < 1 else 1 - 1 / (1 + size)
            point[name] = -size if unit == Unit.REAL and source.random() < 0.45 else size
        yield point
