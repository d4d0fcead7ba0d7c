"""Points of the symbols' domain. They depend on nothing but the symbols, so verdicts repeat."""

from __future__ import annotations

import random
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise

from exgen.algebra.balls import Point
from exgen.notation.symbols import Unit, Units

_MOST_LANDMARKS = 16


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


def landmark_points(units: Units, landmarks: Iterable[Fraction]) -> Iterator[Point]:
    """One symbol at a time on either side of each constant: only there does `abs(x - 1000)` bend."""
    marks = sorted({each for mark in landmarks if mark for each in (abs(mark), 1 / abs(mark))})
    marks = marks[: _MOST_LANDMARKS // 2] + marks[_MOST_LANDMARKS // 2 :][-_MOST_LANDMARKS // 2 :]
    places = [(a + b) / 2 for a, b in pairwise(marks)] + [
        mark * share for mark in marks for share in (Fraction(9, 11), Fraction(25, 7))
    ]
    (base,) = modest_points(units, 1)
    for name, unit in sorted(units.items()):
        if unit == Unit.COUNT:
            values = {
                Fraction(int(mark) + step)
                for mark in [Fraction(0), *marks]
                for step in (0, 1, 2)
                if mark < 10**6
            }
        elif unit == Unit.PROBABILITY:
            values = {value for place in places if place < 1 for value in (place, 1 - place)}
        else:
            values = {*places, *(-place for place in places if unit == Unit.REAL)}
        yield from ({**base, name: value} for value in sorted(values))


def wide_points(units: Units, count: int) -> Iterator[Point]:
    """Points over the whole domain, with both signs and at many scales."""
    source = random.Random(2)
    for index in range(count):
        point = {}
        for name, unit in sorted(units.items()):
            size = Fraction(_pick(source, 1, 999_983), 1_000_003)
            if unit == Unit.COUNT:
                size = Fraction(_pick(source, 0, (2, 12, 25)[index % 3]))
            elif index % 3 == 2:
                size *= Fraction(10) ** _pick(source, -4, 4)
            elif unit != Unit.PROBABILITY:
                size *= (3, 12)[index % 3]
            if unit == Unit.PROBABILITY and size >= 1:
                size = 1 - 1 / (1 + size)
            point[name] = -size if unit == Unit.REAL and source.random() < 0.45 else size
        yield point


def points_near(known: Sequence[Point], units: Units, count: int) -> Iterator[Point]:
    source = random.Random(3)
    for index in range(count if known else 0):
        yield {
            name: value
            if units[name] == Unit.COUNT
            else value * Fraction(_pick(source, 900_000, 999_983), 1_000_003)
            for name, value in known[index % len(known)].items()
        }
