"""The unit of a formula, as a power of an hour."""

from __future__ import annotations

import zlib
from fractions import Fraction

from exgen.errors import InputError
from exgen.notation import tree
from exgen.notation.exact import exact_value
from exgen.notation.symbols import Unit, Units
from exgen.notation.tree import Apply, Name, Node, Number

Dimension = int | Fraction


def dimension(node: Node, units: Units) -> Dimension | None:
    """The power of an hour, or None where the formula adds unlike things or has a unit in an exponent."""
    if isinstance(node, Name):
        return units.get(node.name, Unit.REAL).hours
    if not isinstance(node, Apply):
        return 0
    parts: list[Dimension] = []
    for arg in node.args:
        if node.op == "+" and isinstance(arg, Number) and not arg.value:
            continue
        part = dimension(arg, units)
        if part is None:
            return None
        parts.append(part)
    match node.op:
        case "+" | "neg" | "abs" | "min" | "max":
            return None if len(set(parts)) > 1 else next(iter(parts), 0)
        case "*":
            return sum(parts)
        case "/":
            return parts[0] - parts[1]
        case "sqrt":
            return Fraction(parts[0], 2)
        case "sum":
            return parts[0]
        case "^" | "root" if parts[0] and not parts[1]:
            exponent = node.args[1] if node.op == "^" else tree.apply("/", tree.ONE, node.args[1])
            return _scaled(parts[0], exponent)
    return None if any(parts) else 0


def _scaled(base: Dimension, exponent: Node) -> Dimension | None:
    # A fixed stand-in for each symbol lets the units of λ^β and t^β cancel.
    stand_ins = {name: Fraction(zlib.crc32(name.encode()), 1009) for name in tree.names(exponent)}
    try:
        return base * Fraction(exact_value(exponent, stand_ins))
    except InputError:
        return None


def unit_words(hours: Dimension | None) -> str:
    known: dict[Dimension | None, str] = {
        None: "terms or exponents whose units do not fit",
        0: "no unit",
        1: "the unit hours",
        -1: "the unit 1/hour",
    }
    return known.get(hours, f"the unit hours^{hours}")
