"""Setting equations, with long ones broken across lines."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import sympy

from exgen.bank.solving import written
from exgen.notation import printers, tree
from exgen.notation.printers import ATOM, POWER, PRODUCT, SUM
from exgen.notation.symbolic import Expr
from exgen.notation.textbook import to_tree
from exgen.notation.tree import Apply, Node, Quantity
from exgen.sheets.document import Equations
from exgen.sheets.metrics import width

LINE = 39.0  # em, with room left for a box and for error in the estimate
_MOST_STACKED_LINES = 8
_PRINTER = printers.LatexPrinter(own_e=False)

Side = Node | tuple[str, str]  # a tree, or ready LaTeX with its plain text


def _packed(pieces: Iterable[str], room: float) -> list[str]:
    lines: list[str] = []
    used = room
    for piece in pieces:
        needed = width(piece)
        if not lines or used + needed > room:
            lines.append(piece)
            used = needed
        else:
            lines[-1] += f" {piece}"
            used += needed
    return lines


def _around(before: str, pieces: list[str], after: str) -> list[str]:
    pieces = [before + pieces[0], *pieces[1:]]
    return [*pieces[:-1], pieces[-1] + after]


def _pieces(node: Node, room: float, level: int = SUM) -> list[str]:
    """The formula in pieces that fit, between any two of which a line may end."""
    whole = _PRINTER.write(node, level) if tree.size(node) < 600 else ""
    if not isinstance(node, Apply) or (whole and width(whole) <= room):
        return [whole]
    args, inner = node.args, max(room - 1.5, 12)
    match node.op:
        case "+":
            pieces = _pieces(args[0], room)
            for term in args[1:]:
                sign, size = ("- ", tree.negated(term)) if tree.is_op(term, "neg") else ("+ ", term)
                pieces += _around(sign, _pieces(size, inner, PRODUCT), "")
            return _around("[", pieces, "]") if level > SUM else pieces
        case "neg":
            pieces = _around("-", _pieces(args[0], inner, PRODUCT), "")
        case "*":
            pieces = _pieces(args[0], room, PRODUCT)
            for factor in args[1:]:
                pieces += _around("\\cdot ", _pieces(factor, inner, PRODUCT), "")
        case "/":
            pieces = _fraction(args[0], args[1], inner)
        case "^":
            pieces = _around("", _pieces(args[0], inner, ATOM), f"^{{{_PRINTER.write(args[1])}}}")
        case "sqrt":
            pieces = _around("[", _pieces(args[0], inner), "]^{1/2}")
        case _:
            listed = [
                piece
                for arg in args
                for piece in _around("", _pieces(arg, inner), "," * (arg is not args[-1]))
            ]
            pieces = _around(f"\\operatorname{{{node.op}}}[", listed, "]")
    return _around("[", pieces, "]") if level > (SUM if node.op == "neg" else PRODUCT) else pieces


def _fraction(above: Node, below: Node, room: float) -> list[str]:
    halves = [_packed(_pieces(half, room), room) for half in (above, below)]
    if sum(map(len, halves)) > _MOST_STACKED_LINES:
        return [*_pieces(above, room, PRODUCT), *_around("/ ", _pieces(below, room, POWER), "")]
    stacks = [
        "\\begin{matrix}{}" + " \\\\ {}".join(half) + "\\end{matrix}" if half[1:] else half[0]
        for half in halves
    ]
    return [f"\\frac{{{stacks[0]}}}{{{stacks[1]}}}"]


def matrix_side(matrix: Expr) -> Side:
    return printers.latex_matrix(map(to_tree, row) for row in matrix.tolist()), written(matrix)


def side_of(expr: Expr) -> Side:
    return matrix_side(expr) if isinstance(expr, sympy.MatrixBase) else to_tree(expr)


def _latex(side: Side) -> str:
    return _PRINTER.write(side) if isinstance(side, Node) else side[0]


def equations(chains: Sequence[Sequence[Side]], boxed: bool = False, last_relation: str = "=") -> Equations:
    """Each chain a = b = c starts a line, and all are aligned at their first sign."""
    chains = [[side for side in chain if side != Quantity("")] for chain in chains]
    lefts = [
        _latex(chain[0]) if len(chain) > 1 and width(_latex(chain[0])) < LINE / 2.5 else ""
        for chain in chains
    ]
    room = LINE - max((width(left) for left in lefts if left), default=0)
    lines, text = [], []
    for left, chain in zip(lefts, chains, strict=True):
        relations = ["", *["="] * (len(chain) - 2), last_relation][: len(chain)]
        rights: list[str] = []
        for relation, side in list(zip(relations, chain, strict=True))[bool(left) :]:
            pieces = _pieces(side, room - 2.5) if isinstance(side, Node) else [side[0]]
            first, *more = _packed(
                _around(relation.replace("≈", "\\approx") + " " * bool(relation), pieces, ""), room - 1
            )
            if (
                rights
                and not more
                and not rights[-1].startswith("\\quad")
                and width(rights[-1]) + width(first) < room - 1
            ):
                rights[-1] += f" {first}"
            else:
                rights += [first, *(f"\\quad {{}}{line}" for line in more)]
        lines += [(left if not i else "", right) for i, right in enumerate(rights)]
        plain = (printers.unicode(side) if isinstance(side, Node) else side[1] for side in chain)
        text.append(
            "".join(
                f" {relation} " * bool(relation) + side
                for relation, side in zip(relations, plain, strict=True)
            )
        )
    return Equations(tuple(lines), tuple(text), boxed)


def fits(side: Side) -> bool:
    return width(_latex(side)) < LINE - 3
