"""Where a formula changes from one smooth piece to another.

Smooth formulas that agree at many points agree throughout. With `abs` that is so only piece by piece,
and sample points can miss a narrow piece.
"""

from __future__ import annotations

from exgen.notation import tree
from exgen.notation.symbols import Unit, Units
from exgen.notation.tree import Apply, Name, Node, Number


def _is_even(node: Node) -> bool:
    return isinstance(node, Number) and node.value % 2 == 0


def _is_at_most_one(node: Node, units: Units) -> bool:
    match node:
        case Name(name):
            return units.get(name) == Unit.PROBABILITY
        case Apply("exp", (Apply("neg", (exponent,)),)):
            return _is_never_negative(exponent, units)
    return tree.is_op(node, "sin", "cos")


def _is_never_negative(node: Node, units: Units) -> bool:
    """Whether it is plain from its shape that a formula is never negative."""
    match node:
        case Name(name):
            return units.get(name, Unit.REAL) != Unit.REAL
        case Apply("+", (Number(one), Apply("neg", (share,)))) if one >= 1:
            return _is_at_most_one(share, units)
        case Apply("^", (base, exponent)):
            return _is_even(exponent) or _is_never_negative(base, units)
        case Apply("+" | "*" | "/", args):
            return all(_is_never_negative(arg, units) for arg in args)
    return isinstance(node, Number) or tree.is_op(node, "exp", "abs", "sqrt", "cosh", "pi", "factorial")


def _keeps_its_sign(node: Node, units: Units) -> bool:
    terms = tree.operands(node, "+")
    for signed in (terms, tuple(map(tree.negated, terms))):
        if _is_never_negative(tree.total(sorted(signed, key=lambda term: tree.is_op(term, "neg"))), units):
            return True
    return False


def kinks(formula: Node, units: Units) -> set[Node]:
    """Expressions whose change of sign may start a new piece."""
    found: set[Node] = set()
    for node in tree.walk(formula):
        match node:
            case Apply("abs", (inner,)):
                found.add(inner)
            case Apply("min" | "max", (a, b)):
                found.add(tree.total([a, tree.negated(b)]))
            case Apply("sqrt" | "^", (Apply("^", (inner, even)), *exponent)) if _is_even(even):
                found |= (
                    set()
                    if exponent and isinstance(exponent[0], Number) and exponent[0].value % 1 == 0
                    else {inner}
                )
    return {
        each
        for each in found
        if tree.names(each) and tree.names(each) <= units.keys() and not _keeps_its_sign(each, units)
    }
