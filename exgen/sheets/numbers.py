"""Values with their units, and a formula with the values put in."""

from __future__ import annotations

import re
from collections.abc import Iterable
from fractions import Fraction

from exgen.algebra.balls import Point, value_at
from exgen.notation import printers, tree
from exgen.notation.numerals import decimal_text, probability_text
from exgen.notation.symbols import Unit, Units, unit_of
from exgen.notation.tree import Apply, Name, Node, Number
from exgen.sheets.equations import Side

_UNITS = {Unit.RATE: ("\\,\\mathrm{h}^{-1}", " /h"), Unit.TIME: ("\\,\\mathrm{h}", " h")}


def number_text(value: Fraction, unit: Unit | None, digits: int) -> str:
    return (probability_text if unit == Unit.PROBABILITY else decimal_text)(value, digits)


def with_unit(value: Fraction, unit: Unit | None, digits: int) -> tuple[str, str]:
    text = number_text(value, unit, digits)
    if unit == Unit.RATE and 0 < value < Fraction(1, 100):
        mantissa, _, exponent = f"{float(value):.{min(digits, 12) - 1}e}".partition("e")
        text = f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    latex, plain = _UNITS.get(unit or Unit.REAL, ("", ""))
    return re.sub(r"e(-?[0-9]+)", r" \\times 10^{\1}", text) + latex, text + plain


def given_values(names: Iterable[str], values: Point, units: Units) -> str:
    """Markdown such as `$λ = 2×10^-5 /h$, $t = 8760 h$`."""
    settings = ((name, with_unit(values[name], units.get(name) or unit_of(name), 15)[0]) for name in names)
    return ", ".join(f"${printers.latex(Name(name))} = {value}$" for name, value in settings)


def _numeral(value: Fraction) -> Node:
    written = Number(abs(value), decimal_text(abs(value), 10))
    return tree.negated(written) if value < 0 else written


def put_in(formula: Node, values: Point) -> Side:
    """The formula in numbers, with each exponent and each product of symbols worked out."""

    def is_plain(node: Node) -> bool:
        if not isinstance(node, Apply):
            return True
        is_rate = (
            node.op == "+"
            and node is not formula
            and all(tree.size(term) < 4 and tree.names(term) for term in node.args)
        )
        return (is_rate or node.op in ("*", "^", "neg")) and all(map(is_plain, node.args))

    def worked(node: Node, fold: bool = False) -> Node:
        if (
            not isinstance(node, Number)
            and (fold or is_plain(node))
            and (value := value_at(node, values)) is not None
        ):
            return _numeral(value)
        return (
            Apply(node.op, tuple(worked(arg, node.op == "exp") for arg in node.args))
            if isinstance(node, Apply)
            else node
        )

    return (
        tree.substitute(formula, {name: _numeral(v) for name, v in values.items()})
        if is_plain(formula)
        else worked(formula)
    )
