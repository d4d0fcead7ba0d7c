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


def numeral(value: Fraction) -> Node:
    """Ten digits. Just below 1 they follow the nines, since that is where a difference gets its digits."""
    text = probability_text(value, 8) if Fraction(9, 10) < value < 1 - Fraction(1, 10**11) else ""
    written = Number(abs(value), text or decimal_text(abs(value), 10))
    return tree.negated(written) if value < 0 else written


def _worked_out(node: Node, values: Point) -> Node:
    value = None if isinstance(node, Number) else value_at(node, values)
    return node if value is None else numeral(value)


def _is_plain(node: Node, is_whole: bool = False) -> bool:
    """Whether it is a product of symbols, or a sum of rates in a larger formula."""
    if not isinstance(node, Apply):
        return True
    is_rate = (
        node.op == "+"
        and not is_whole
        and all(tree.size(term) < 4 and tree.names(term) for term in node.args)
    )
    is_scaled = node.op == "/" and isinstance(node.args[1], Number)
    return (is_rate or is_scaled or node.op in ("*", "^", "neg")) and all(map(_is_plain, node.args))


def put_in(formula: Node, values: Point) -> Node:
    """The formula in numbers, with each exponent and each product of symbols worked out."""

    def worked(node: Node) -> Node:
        if not isinstance(node, Apply) or (node is not formula and _is_plain(node) and tree.names(node)):
            return _worked_out(node, values)
        if node.op == "exp":
            return tree.apply("exp", _worked_out(node.args[0], values))
        if node.op == "*" and len(plain := [each for each in node.args if _is_plain(each)]) > 1:
            rest = [worked(each) for each in node.args if not _is_plain(each)]
            return tree.product([_worked_out(tree.product(plain), values), *rest])
        return Apply(node.op, tuple(map(worked, node.args)))

    if _is_plain(formula, is_whole=True):
        return tree.substitute(formula, {name: numeral(value) for name, value in values.items()})
    return worked(formula)


def operands_worked_out(formula: Node, values: Point) -> Node:
    """The formula with nothing left to do but its last operation."""
    if not isinstance(formula, Apply):
        return formula
    return Apply(formula.op, tuple(_worked_out(arg, values) for arg in formula.args))
