"""Whether two formulas are equal wherever their symbols may be."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum, auto
from fractions import Fraction
from itertools import chain, islice

from exgen.algebra.balls import Ball, Evaluator, OutOfRange, Point, Undefined, magnitude, midpoint, precision
from exgen.algebra.kinks import kinks
from exgen.algebra.normal_form import NormalForms
from exgen.algebra.sampling import landmark_points, modest_points, points_near, wide_points
from exgen.errors import LimitError
from exgen.notation import tree
from exgen.notation.numerals import rounded
from exgen.notation.symbols import Units, units_of
from exgen.notation.tree import Apply, Node

_FIRST_BITS = 128
_MOST_BITS = 12_000
_POINTS_TRIED = 400
_POINTS_WANTED = 80
_POINTS_NEEDED = 12


class Ground(Enum):
    IDENTITY = auto()  # equal: the normal forms are the same
    SAMPLES = auto()  # equal at many points
    POINT = auto()  # different at a point
    TERMS = auto()  # different: the normal forms differ
    NOWHERE = auto()  # the second formula has no value anywhere


@dataclass(frozen=True)
class Comparison:
    ground: Ground
    point: Point | None = None
    values: tuple[Ball, Ball] | None = None
    samples: int = 0

    @property
    def equal(self) -> bool:
        return self.ground in (Ground.IDENTITY, Ground.SAMPLES)


class Comparer:
    """Compares formulas within one budget. A LimitError means that a question is left open."""

    def __init__(self, units: Units) -> None:
        self._units = units
        self._evaluator = Evaluator()
        self._forms: NormalForms | None = None
        self._form_units: Units = {}

    def compare(self, reference: Node, other: Node) -> Comparison:
        if reference == other:
            return Comparison(Ground.IDENTITY)
        units = units_of(tree.names(reference) | tree.names(other), self._units)
        defined = False
        for point in modest_points(units, 2 if units else 1):
            try:
                values = self._both(reference, other, point, _FIRST_BITS)
            except Undefined:
                continue
            if not values[0].overlaps(values[1]):
                return Comparison(Ground.POINT, point, values)
            defined = True
        forms = self._normal_forms(units)
        try:
            zero = forms.is_zero(tree.total([reference, tree.negated(other)]))
        except ZeroDivisionError:
            return Comparison(Ground.NOWHERE)
        except LimitError:
            return self._sampled(reference, other, units, proven=False)
        if zero and (defined or forms.decisive):
            return Comparison(Ground.IDENTITY)
        if forms.decisive:
            return Comparison(Ground.TERMS)
        return self._sampled(reference, other, units, proven=zero)

    def _normal_forms(self, units: Units) -> NormalForms:
        # The readings of one answer share the forms' budget.
        if self._forms is None or units.keys() - self._form_units.keys():
            self._form_units = {**self._units, **self._form_units, **units}
            self._forms = NormalForms(self._form_units)
        self._forms.decisive = True
        return self._forms

    def _both(self, a: Node, b: Node, point: Point, bits: int, track: bool = False) -> tuple[Ball, Ball]:
        return self._evaluator.at(a, point, bits, track), self._evaluator.at(b, point, bits, track)

    def _landmarks(self, formula: Node) -> Iterator[Fraction]:
        """The value of each largest part that holds no symbol."""
        if tree.names(formula):
            for arg in formula.args if isinstance(formula, Apply) else ():
                yield from self._landmarks(arg)
            return
        with suppress(Undefined):
            yield Fraction(rounded(midpoint(self._evaluator.at(formula, {}, _FIRST_BITS)), 12))

    def _sampled(self, reference: Node, other: Node, units: Units, proven: bool) -> Comparison:
        landmarks = [*self._landmarks(reference), *self._landmarks(other)]
        certain = (
            [*modest_points(units, 4), *islice(landmark_points(units, landmarks), _POINTS_TRIED)]
            if units
            else [{}]
        )
        # For each kink that only the answer has: the signs that it has shown.
        sides: dict[Node, set[bool]] = {kink: set() for kink in kinks(other, units) - kinks(reference, units)}
        agreed, other_exists = 0, False
        inside: list[Point] = []  # where both are defined, which may be a small part of the domain
        further = (
            chain(wide_points(units, _POINTS_TRIED), points_near(inside, units, _POINTS_WANTED))
            if units
            else ()
        )
        for count, point in enumerate(chain(certain, further)):
            if agreed >= _POINTS_WANTED and count >= len(certain) + _POINTS_WANTED // 2:
                break
            self._evaluator.span = 0
            try:
                self._evaluator.at(other, point, 2 * _FIRST_BITS, track=True)
                other_exists = True
                for kink, signs in sides.items():
                    signs.add(bool(self._evaluator.at(kink, point, _FIRST_BITS) < 0))
                self._evaluator.at(reference, point, 2 * _FIRST_BITS, track=True)
                if proven:
                    return Comparison(Ground.IDENTITY)
                # A tiny term must not drown, so the precision follows the most extreme value met.
                span = self._evaluator.span
                bits = 400 + 3 * span if 400 + 3 * span <= _MOST_BITS else 2 * _FIRST_BITS
                values = self._both(reference, other, point, bits)
            except Undefined as fault:
                other_exists |= isinstance(fault, OutOfRange)
                continue
            if not values[0].overlaps(values[1]):
                return Comparison(Ground.POINT, point, values)
            inside.append(point)
            with precision(bits):
                agreed += bits > 2 * _FIRST_BITS and _is_tight(values[0] - values[1], span)
        if not other_exists:
            return Comparison(Ground.NOWHERE)
        if agreed < (_POINTS_NEEDED if units else 1):
            raise LimitError("it could be compared with the key at too few points.")
        if any(len(signs) < 2 for signs in sides.values()):
            raise LimitError(
                "it holds an absolute value, a minimum or a maximum that was tried on one side only."
            )
        return Comparison(Ground.SAMPLES, samples=agreed)


def _is_tight(difference: Ball, span: int) -> bool:
    return bool(difference.is_exact()) or magnitude(difference.rad()) < -span - 150
