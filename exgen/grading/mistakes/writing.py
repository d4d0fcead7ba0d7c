"""Slips of the pen: an answer that one small change makes right."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from itertools import combinations, islice

from exgen.algebra.balls import Point, value_at
from exgen.algebra.equality import Comparer
from exgen.algebra.sampling import modest_points
from exgen.grading.numbers import NumberKey, constant
from exgen.notation import printers, tree
from exgen.notation.answers.reader import Reading
from exgen.notation.expressions import parse
from exgen.notation.symbols import HOURS_PER_YEAR, TIME, Units
from exgen.notation.tree import Apply, Name, Node, Number, apply

MAX_SIZE = 400
_MOST_TRIALS = 300

SIGN = "One sign is wrong; the rest is right."
EXPONENT_SIGNS = (
    "The exponents have the wrong sign: a probability of survival falls with time, as e^(-λt) does."
)
BRACKETS = "A pair of brackets is missing; the rest is right."
ROUNDED = "A coefficient is rounded. A formula must be exact, so write it as a fraction."
YEARS = "Years and hours are mixed up. Rates are per hour, and a year has 8760 hours."
VALUES = "The given values are put in, but the question asks for a formula in the symbols."
ROUNDED_TOO_FAR = "The last value counts, and it is rounded too far. The one before it is right."
PERCENT = "This is a percentage without its % sign."

Change = Callable[[Node], Iterator[Node]]


def _changed_once(node: Node, change: Change) -> Iterator[Node]:
    yield from change(node)
    if isinstance(node, Apply) and node.op not in tree.SERIES:
        for place, arg in enumerate(node.args):
            for new in _changed_once(arg, change):
                yield Apply(node.op, (*node.args[:place], new, *node.args[place + 1 :]))


def _one_sign(node: Node) -> Iterator[Node]:
    if isinstance(node, Apply) and node.op in ("+", "exp"):
        for place, arg in enumerate(node.args):
            yield Apply(node.op, (*node.args[:place], tree.negated(arg), *node.args[place + 1 :]))


def _signs(node: Node) -> Iterator[Node]:
    yield tree.negated(node)
    yield from _changed_once(node, _one_sign)


def _exponents_negated(node: Node) -> Node:
    if not isinstance(node, Apply):
        return node
    return (
        apply("exp", tree.negated(node.args[0]))
        if node.op == "exp"
        else Apply(node.op, tuple(map(_exponents_negated, node.args)))
    )


def _without_brackets(reference: Node) -> Iterator[Node]:
    """The key with one pair dropped, or with both pairs of a fraction."""
    text, opened, pairs = printers.plain(reference), [], []
    for place, sign in enumerate(text):
        if sign == "(":
            opened.append(place)
        elif sign == ")" and not re.search(r"\w$", text[: (start := opened.pop())]):
            pairs.append((start, place))
    fractions = [(*a, *b) for a in pairs for b in pairs if text[a[1] : b[0] + 1] == ")/("]
    for dropped in (*pairs, *fractions):
        yield parse(
            "".join(sign for place, sign in enumerate(text) if place not in dropped), tree.names(reference)
        )


def _with_brackets(answer: Node) -> Iterator[Node]:
    """The answer with one pair put in, around each stretch between two operators, or on both sides of a /."""
    text = printers.plain(answer)
    for slash in re.finditer("/", text):
        above, below = text[: slash.start()], text[slash.end() :]
        if above.count("(") == above.count(")"):
            yield parse(f"({above})/({below})", tree.names(answer))
    starts = [0, *(match.end() for match in re.finditer(r"[*/(]| [-+] ", text))]
    ends = [*(match.start() for match in re.finditer(r"[*/)^]| [-+] ", text)), len(text)]
    for start in starts:
        for end in ends:
            stretch, depth = text[start:end], 0
            for sign in stretch:
                if (depth := depth + (sign == "(") - (sign == ")")) < 0:
                    break
            if (
                stretch
                and not depth
                and "," not in stretch
                and (" " in stretch or text[start - 1 : start] == "/")
            ):
                yield parse(f"{text[:start]}({stretch}){text[end:]}", tree.names(answer))


def _swaps(reference: Node) -> Iterator[tuple[Node, str]]:
    for a, b in islice(combinations(sorted(tree.names(reference) - {TIME}), 2), 45):
        swapped = tree.substitute(reference, {a: Name(b), b: Name(a)})
        yield swapped, f"{printers.unicode(Name(a))} and {printers.unicode(Name(b))} have changed places."


def formula_slip(reference: Node, answer: Node, units: Units, values: Point) -> str | None:
    comparer = Comparer(units)

    def mends(changed: Iterator[Node]) -> bool:
        return any(comparer.compare(reference, each).equal for each in islice(changed, _MOST_TRIALS))

    def causes(changed: Iterator[Node]) -> bool:
        return any(comparer.compare(answer, each).equal for each in islice(changed, _MOST_TRIALS))

    if _has_values_put_in(reference, answer, values):
        return VALUES
    if not tree.names(answer):
        return None
    if mends(iter([_exponents_negated(answer)])):
        return EXPONENT_SIGNS
    if mends(_signs(answer)) or causes(_signs(reference)):
        return SIGN
    for swapped, feedback in _swaps(reference):
        if causes(iter([swapped])):
            return feedback
    if causes(_without_brackets(reference)) or mends(_with_brackets(answer)):
        return BRACKETS
    year = tree.number(HOURS_PER_YEAR)
    in_years = [tree.substitute(answer, {TIME: apply(op, Name(TIME), year)}) for op in "*/"]
    if mends(iter([apply("*", answer, year), apply("/", answer, year), *in_years])):
        return YEARS
    return ROUNDED if _is_rounded(reference, answer, units) else None


def _close(a: Fraction | None, b: Fraction | None, share: Fraction) -> bool:
    return a is not None and b is not None and abs(a - b) <= share * min(abs(a), abs(1 - a) or 1)


def _numbers(node: Node) -> set[Fraction]:
    return {Fraction(1), *(each.value for each in tree.walk(node) if isinstance(each, Number))}


def _has_values_put_in(reference: Node, answer: Node, values: Point) -> bool:
    kept = tree.names(answer)
    missing = tree.names(reference) - kept
    if not missing or not missing <= values.keys() or not kept <= tree.names(reference):
        return False
    if kept and _numbers(answer) <= _numbers(reference):
        return False
    if not kept:
        value = value_at(reference, values)
        kind = "probability" if value and 0 < value < 1 else "number"
        return value is not None and NumberKey(value, kind, Fraction(1, 200)).test(Reading(answer)).right
    base = {TIME: Fraction(HOURS_PER_YEAR), **values}
    points = [
        base | {name: base.get(name, Fraction(1)) * scale for name in kept}
        for scale in (Fraction(1), Fraction(1, 2))
    ]
    return all(
        _close(value_at(reference, point), value_at(answer, point), Fraction(1, 100)) for point in points
    )


def _last_digit_raised(node: Node) -> Iterator[Node]:
    if (
        isinstance(node, Number)
        and "." in node.written
        and len((digits := Decimal(node.written).as_tuple()).digits) > 1
    ):
        yield tree.number(node.value + Fraction(10) ** int(digits.exponent))


def _is_rounded(reference: Node, answer: Node, units: Units) -> bool:
    """Whether the difference is no more than the last digits of the answer's decimals account for."""
    nudged = list(islice(_changed_once(answer, _last_digit_raised), 20))
    for point in modest_points(units, 4) if nudged else ():
        key, own, *moved = (value_at(each, point) for each in (reference, answer, *nudged))
        if key is None or own is None:
            return False
        slack = sum(abs(each - own) for each in moved if each is not None)
        if abs(key - own) > slack * Fraction(7, 10) and not (
            abs(key - own) <= 2 * slack and _close(key, own, Fraction(1, 500))
        ):
            return False
    return bool(nudged)


def number_slip(key: NumberKey, reading: Reading, formula: Node | None, values: Point) -> str | None:
    def mends(changed: Node) -> bool:
        return key.test(Reading(changed, unit=reading.unit)).right

    def causes(wrong: Fraction | None) -> bool:
        return bool(wrong) and wrong is not None and replace(key, value=wrong).test(reading).right

    answer = reading.formula
    if constant(answer) is None:
        return None
    if key.kind == "probability" and mends(apply("/", answer, tree.number(100))):
        return PERCENT
    if key.kind == "duration" and (causes(key.value / HOURS_PER_YEAR) or causes(key.value * HOURS_PER_YEAR)):
        return YEARS
    if (
        formula
        and TIME in tree.names(formula)
        and causes(value_at(formula, {**values, TIME: values[TIME] / HOURS_PER_YEAR}))
    ):
        return YEARS
    if isinstance(answer, Apply):
        if mends(_exponents_negated(answer)):
            return EXPONENT_SIGNS
        if any(map(mends, islice(_signs(answer), _MOST_TRIALS))):
            return SIGN
        if any(map(mends, islice(_with_brackets(answer), _MOST_TRIALS))):
            return BRACKETS
    return None
