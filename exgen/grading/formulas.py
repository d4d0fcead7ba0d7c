"""Judging a formula."""

from __future__ import annotations

from collections.abc import Iterator

from exgen.algebra.balls import Ball, Point
from exgen.algebra.equality import Comparer, Comparison, Ground
from exgen.grading.verdict import Finding, Verdict, settle
from exgen.notation import printers, tree
from exgen.notation.answers.reader import Reader, Reading
from exgen.notation.dimensions import dimension
from exgen.notation.numerals import decimal_text
from exgen.notation.symbols import Units
from exgen.notation.tree import Name, Node


def reader_for(reference: Node, units: Units) -> Reader:
    expected = dimension(reference, units) if reference != tree.ZERO else None
    return Reader(units, expected=expected, letters=tree.names(reference))


def judge_formula(reference: Node, answer: str, units: Units) -> Verdict:
    reader, comparer = reader_for(reference, units), Comparer(units)
    readings = reader.read(answer)

    def converted() -> Iterator[Reading]:
        for reading in readings:
            if reading.hours != 1:
                yield Reading(tree.product([reading.formula, tree.number(reading.hours)]), far_fetched=True)

    return settle(
        [*readings, *converted()],
        lambda each: finding(comparer.compare(reference, each.formula)),
        lambda: reader.mended(answer),
    )


def point_text(point: Point) -> str:
    return ", ".join(
        f"{printers.unicode(Name(name))} = {decimal_text(value, 7)}" for name, value in point.items()
    )


def finding(comparison: Comparison) -> Finding:
    match comparison.ground:
        case Ground.IDENTITY:
            return Finding(True, "It is equal to the key: the difference of the two reduces to 0 exactly.")
        case Ground.SAMPLES:
            places = (
                f"at {comparison.samples} points across the domain" if comparison.samples > 1 else "in value"
            )
            return Finding(
                True, f"It agrees with the key {places}, to more than 40 digits. The verdict rests on that."
            )
        case Ground.TERMS:
            return Finding(False, "It differs from the key by a term that is tiny, but not 0.")
        case Ground.NOWHERE:
            return Finding(
                False,
                "It has no real value anywhere: "
                "it divides by 0, or takes a root or logarithm that does not exist.",
            )
    assert comparison.values and comparison.point is not None
    key, own = _apart(*comparison.values)
    where = f"At {point_text(comparison.point)} it" if comparison.point else "It"
    return Finding(
        False,
        f"{where} gives {own}, where the key gives {key}."
        if key != own
        else f"{where} differs from the key by a tiny amount.",
    )


def _apart(a: Ball, b: Ball) -> tuple[str, str]:
    """Two values with enough digits to tell them apart."""
    for digits in (4, 8, 16, 34):
        first, second = (_short(each, digits) for each in (a, b))
        if first != second:
            break
    return first, second


def _short(value: Ball, digits: int) -> str:
    if value.contains(0):
        return "0"
    mantissa, e, exponent = str(value.mid().str(digits, radius=False)).partition("e")
    if len(exponent) > 12:
        return "nearly 0" if "-" in exponent else "a huge number"
    return (mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa) + e + exponent.lstrip("+")
