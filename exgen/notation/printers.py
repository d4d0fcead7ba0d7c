"""Trees as plain text, Unicode and LaTeX. The answer reader reads each back as the same formula."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import pairwise

from exgen.notation import tree
from exgen.notation.numerals import decimal_text
from exgen.notation.symbols import GREEK, split_name
from exgen.notation.tree import Apply, Name, Node, Number, Quantity, is_op

# How tightly each kind of node binds.
SUM, PRODUCT, POWER, ATOM = range(4)
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class PlainPrinter:
    """The authors' language, which is also how keys are stored."""

    def write(self, node: Node, level: int = SUM) -> str:
        """The node, in brackets if it binds less tightly than `level`."""
        text, binding = self._written(node)
        return text if binding >= level else self.bracket(text, node)

    def _written(self, node: Node) -> tuple[str, int]:
        match node:
            case Number(value) if value < 0:
                return self._written(tree.apply("neg", Number(-value)))
            case Number(value, "") if value.denominator != 1:
                return self.quotient(*map(tree.number, value.as_integer_ratio()))
            case Number(value, written):
                return self.numeral(written or _whole(value.numerator))
            case Name(name):
                return self.name(name), ATOM
            case Quantity():
                return self.quantity(node), ATOM
            case Apply("+", (first, *rest)):
                head = self.write(first, SUM if is_op(first, "neg") else PRODUCT)
                return " ".join([head, *map(self._later_term, rest)]), SUM
            case Apply("neg", (operand,)):
                return f"-{self.write(operand, PRODUCT)}", SUM
            case Apply("*", factors):
                return self.product(factors), PRODUCT
            case Apply("/", (numerator, denominator)):
                return self.quotient(numerator, denominator)
            case Apply("^", (base, exponent)):
                return self.power(base, exponent), POWER
        assert isinstance(node, Apply)
        return self.function(node.op, node.args)

    def _later_term(self, term: Node) -> str:
        if is_op(term, "neg"):
            return f"- {self.write(tree.negated(term), PRODUCT)}"
        return f"+ {self.write(term, PRODUCT)}"

    def bracket(self, text: str, node: Node) -> str:
        return f"({text})"

    def numeral(self, digits: str) -> tuple[str, int]:
        return digits, ATOM

    def name(self, name: str) -> str:
        return name

    def quantity(self, quantity: Quantity) -> str:
        letter, subscript, argument = quantity
        text = self.name(letter) + (f"[{subscript}]" if subscript else "")
        return f"{text}({argument})" if argument else text

    def factor(self, node: Node, first: bool) -> str:
        return self.write(node, PRODUCT if first or is_op(node, "*") else POWER)

    def product(self, factors: tuple[Node, ...]) -> str:
        return "*".join(self.factor(factor, not i) for i, factor in enumerate(factors))

    def quotient(self, numerator: Node, denominator: Node) -> tuple[str, int]:
        return f"{self.write(numerator, PRODUCT)}/{self.write(denominator, POWER)}", PRODUCT

    def power(self, base: Node, exponent: Node) -> str:
        return f"{self.write(base, ATOM)}^{self.write(exponent, ATOM)}"

    def function(self, function: str, args: tuple[Node, ...]) -> tuple[str, int]:
        listed = ", ".join(map(self.write, args))
        return (f"{function}({listed})" if args else self.name(function)), ATOM


class UnicodePrinter(PlainPrinter):
    """For a terminal and for messages."""

    def __init__(self, own_e: bool) -> None:
        self.own_e = own_e

    def name(self, name: str) -> str:
        base, subscript = split_name(name)
        return GREEK.get(base, base) + (f"_{subscript}" if subscript else "")

    def product(self, factors: tuple[Node, ...]) -> str:
        text = self.factor(factors[0], True)
        for i, factor in enumerate(factors[1:]):
            written = self.factor(factor, False)
            bare = not i and text.isdigit() and not re.match(r"[\d.E]|e[^^]|e$|C", written)
            text += written if bare else f"·{written}"
        return text

    def power(self, base: Node, exponent: Node) -> str:
        written = self.write(exponent, ATOM)
        raised = written.translate(_RAISED) if written.isdigit() else f"^{written}"
        return self.write(base, ATOM) + raised

    def function(self, function: str, args: tuple[Node, ...]) -> tuple[str, int]:
        if function == "exp" and not self.own_e:
            return f"e^({self.write(args[0])})", POWER
        return super().function({"log": "ln"}.get(function, function), args)


class LatexPrinter(PlainPrinter):
    def __init__(self, own_e: bool) -> None:
        self.own_e = own_e

    def bracket(self, text: str, node: Node) -> str:
        tall = any(mark in text for mark in ("\\frac", "\\sum", "\\prod", "\\binom", "e^{", "\\left", "("))
        return f"\\left({text}\\right)" if tall else f"({text})"

    def numeral(self, digits: str) -> tuple[str, int]:
        mantissa, _, exponent = digits.lower().partition("e")
        return (f"{mantissa} \\times 10^{{{int(exponent)}}}", PRODUCT) if exponent else (digits, ATOM)

    def name(self, name: str) -> str:
        base, subscript = split_name(name)
        letter = f"\\{base}" if base in GREEK else base if len(base) == 1 else f"\\mathit{{{base}}}"
        return letter + (f"_{{{_upright(subscript)}}}" if subscript else "")

    def quantity(self, quantity: Quantity) -> str:
        letter, subscript, argument = quantity
        base = letter.rstrip("'*")
        text = f"\\{base}" if base in GREEK else _upright(base)
        text += f"_{{{_upright(subscript)}}}" if subscript else ""
        text += {"'": "^{\\prime}", "*": "^{*}"}.get(letter[-1], "")
        return text + (f"({argument})".replace("∞", "\\infty") if argument else "")

    def factor(self, node: Node, first: bool) -> str:
        return self.write(node, POWER if is_op(node, *tree.SERIES) else PRODUCT)

    def product(self, factors: tuple[Node, ...]) -> str:
        text = self.factor(factors[0], True)
        for before, factor in pairwise(factors):
            written = self.factor(factor, False)
            text += self.times(before, text, written) + written
        return text

    def times(self, before: Node, left: str, right: str) -> str:
        """What stands between two factors: nothing, unless that could be misread."""
        if right[0] in "0123456789." or (right.startswith("\\frac") and not is_op(before, "+")):
            return " \\cdot "
        if re.search(r"\\times 10\^\{-?\d+\}$", left):
            return " \\cdot "
        if isinstance(before, Quantity) or left.endswith("!") or "\\mathit" in right[:7] + left[-16:]:
            return " \\, "
        return "" if isinstance(before, Number) and not re.match(r"E|C|e(?!\^)", right) else " "

    def quotient(self, numerator: Node, denominator: Node) -> tuple[str, int]:
        return f"\\frac{{{self.write(numerator)}}}{{{self.write(denominator)}}}", POWER

    def power(self, base: Node, exponent: Node) -> str:
        return f"{self.write(base, ATOM)}^{{{self._raised(exponent)}}}"

    def _raised(self, exponent: Node) -> str:
        # A stacked fraction is too small to read in an exponent.
        sign, size = ("-", tree.negated(exponent)) if is_op(exponent, "neg") else ("", exponent)
        if isinstance(size, Apply) and size.op == "/":
            return sign + PlainPrinter.quotient(self, *size.args)[0]
        return self.write(exponent)

    def function(self, function: str, args: tuple[Node, ...]) -> tuple[str, int]:
        if function == "exp" and not self.own_e:
            return ("e", ATOM) if args == (tree.ONE,) else (f"e^{{{self._raised(args[0])}}}", POWER)
        if function == "factorial":
            return f"{self.write(args[0], ATOM)}!", POWER
        if function in tree.SERIES:
            term, index, low, high = args
            bounds = f"_{{{self.write(index)}={self.write(low)}}}^{{{self.write(high)}}}"
            return f"\\{function[:4]}{bounds} {self.write(term, PRODUCT)}", SUM
        written = [self.write(arg) for arg in args]
        if function in _LATEX_FORMS:
            return _LATEX_FORMS[function].format(*written), ATOM
        command = _LATEX_NAMES.get(function, f"\\operatorname{{{function}}}")
        return command + self.bracket(", ".join(written), args[0]), POWER


_LATEX_FORMS = {
    "pi": "\\pi",
    "sqrt": "\\sqrt{{{0}}}",
    "root": "\\sqrt[{1}]{{{0}}}",
    "abs": "\\left|{0}\\right|",
    "binomial": "\\binom{{{0}}}{{{1}}}",
}
_LATEX_NAMES = {
    **{name: f"\\{name}" for name in (*tree.TRIGONOMETRIC, "sinh", "cosh", "tanh", "exp", "min", "max")},
    **{name: f"\\arc{name[1:]}" for name in ("asin", "acos", "atan")},
    "log": "\\ln",
    "gamma": "\\Gamma",
}


def _whole(value: int) -> str:
    # Python refuses to print an integer of more than 4,300 digits.
    return str(value) if value.bit_length() < 3000 else decimal_text(tree.number(value).value)


def _upright(word: str) -> str:
    if re.fullmatch(r"[A-Za-z]|[0-9]+(,[0-9]+)*", word):
        return word
    if re.fullmatch(r"[A-Za-z0-9]+", word):
        return f"\\mathrm{{{word}}}"
    safe = re.sub(r"[\\{}$%#&^~\"<>]", " ", word).replace("_", "\\_")
    return f"\\text{{{safe}}}"


def plain(node: Node) -> str:
    return PlainPrinter().write(node)


def unicode(node: Node) -> str:
    return UnicodePrinter("e" in tree.names(node)).write(node)


def latex(node: Node) -> str:
    return LatexPrinter("e" in tree.names(node)).write(node)


def latex_matrix(rows: Iterable[Iterable[Node]]) -> str:
    return "\\begin{pmatrix}" + " \\\\ ".join(" & ".join(map(latex, row)) for row in rows) + "\\end{pmatrix}"
