"""The authors' language: whole names, an explicit `*`, `^` for powers, exact decimals, conditions."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Collection
from decimal import Decimal
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

import lark

from exgen.errors import InputError, LimitError
from exgen.messages import did_you_mean, quoted
from exgen.notation import tree
from exgen.notation.symbols import spelled_out
from exgen.notation.tree import Apply, Name, Node, Number, apply

MAX_LENGTH = 20_000
MAX_DEPTH = 120
MAX_DECIMAL_EXPONENT = 1000
MAX_DIGITS = 1000
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")

_GRAMMAR = r"""
?start: conjunction (("or" | "||") conjunction)*
?conjunction: denial (("and" | "&&") denial)*
?denial: "not" denial -> deny
    | comparison
?comparison: total (RELATION total)*
?total: term (SIGN term)*
?term: signed (TIMES signed)*
?signed: SIGN signed | power
?power: atom (("^" | "**") signed)?
?atom: NUMERAL -> numeral
    | NAME -> name
    | WORD -> word
    | NAME "(" start ("," start)* ")" -> call
    | "(" start ")"
    | atom _BANG -> factorial
RELATION: /[<>=!]=|[<>=]/
SIGN: /[-+]/
TIMES: /\*(?!\*)|\//
_BANG: /!(?!=)/
NUMERAL: /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?/
NAME: /[A-Za-z][A-Za-z0-9_]*/
WORD: /"[^"]*"|'[^']*'/
%ignore /\s+/
"""
_ALIASES = {"Abs": "abs", "ceiling": "ceil", **{f"arc{name[1:]}": name for name in tree.INVERSES}}
_FUNCTIONS = (*tree.ARITY, "ln", "log10", "log2", "cbrt", "pow")


def numeral(digits: str) -> Number:
    """An exact decimal. Its size is checked first, since `1e999999999` is short to type."""
    mantissa, _, exponent = digits.lower().partition("e")
    if len(mantissa) > MAX_DIGITS or len(exponent) > 9 or abs(int(exponent or 0)) > MAX_DECIMAL_EXPONENT:
        raise LimitError(f"the number {quoted(digits, 24)} has more than {MAX_DIGITS} digits.")
    return Number(Fraction(digits), digits)


@lark.v_args(inline=True)
class _Builder(lark.Transformer[lark.Token, Node]):
    def start(self, *args: Node) -> Node:
        return Apply("or", args)

    def conjunction(self, *args: Node) -> Node:
        return Apply("and", args)

    def deny(self, condition: Node) -> Node:
        return apply("not", condition)

    def comparison(self, *row: Any) -> Node:
        links = zip(row[1::2], row[::2], row[2::2], strict=False)
        tests = tuple(apply("==" if op == "=" else str(op), a, b) for op, a, b in links)
        return tests[0] if len(tests) == 1 else Apply("and", tests)

    def total(self, first: Node, *row: Any) -> Node:
        return tree.total([first, *map(self.signed, row[::2], row[1::2])])

    def term(self, first: Node, *row: Any) -> Node:
        if tree.is_op(first, "neg"):
            return apply("neg", self.term(tree.negated(first), *row))
        factors = [first]
        for op, factor in zip(row[::2], row[1::2], strict=True):
            factors = [*factors, factor] if op == "*" else [apply("/", tree.product(factors), factor)]
        return tree.product(factors)

    def signed(self, sign: str, node: Node) -> Node:
        return node if sign == "+" else apply("neg", node)

    def power(self, base: Node, exponent: Node) -> Node:
        return apply("^", base, exponent)

    def factorial(self, node: Node) -> Node:
        return apply("factorial", node)

    def numeral(self, digits: str) -> Node:
        return numeral(str(digits))

    def name(self, name: str) -> Node:
        return {"true": tree.ONE, "false": tree.ZERO}.get(name) or Name(str(name))

    def word(self, word: str) -> Node:
        return apply("word", Name(word[1:-1]))

    def call(self, function: str, *args: Node) -> Node:
        function = _ALIASES.get(function, str(function))
        if function not in _FUNCTIONS:
            hint = did_you_mean(function, _FUNCTIONS) if len(function) > 2 else ""
            raise InputError(f'"{function}" is not a known function. A product needs its *.{hint}')
        node = tree.call(function, args)
        if node is None:
            raise InputError(f'"{function}" does not take these arguments.')
        return node


@cache
def _parser() -> lark.Lark:
    return lark.Lark(_GRAMMAR, parser="lalr", transformer=_Builder())


def parse(source: object, symbols: Collection[str] = ()) -> Node:
    """Read an author's expression. `e` and `pi` are the constants unless `symbols` has them."""
    if isinstance(source, bool):
        return tree.ONE if source else tree.ZERO
    if isinstance(source, float) and not math.isfinite(source):
        raise InputError(f"{source} is not a number that can be used here.")
    if not isinstance(source, str | int | float | Fraction | Decimal):
        raise InputError(f"expected a number or an expression, but found {quoted(source)}.")
    return _parse(str(source), "e" in symbols, "pi" in symbols)


@lru_cache(maxsize=8192)
def _parse(text: str, own_e: bool, own_pi: bool) -> Node:
    if len(text) > MAX_LENGTH:
        raise LimitError(f"an expression may have {MAX_LENGTH} characters at most.")
    spelled = spelled_out(text).replace("−", "-")
    try:
        node: Any = _parser().parse(spelled)
    except lark.UnexpectedInput as error:
        raise InputError(f"cannot read {quoted(text)}: {_syntax_fault(spelled, error)}") from None
    if tree.depth(node) > MAX_DEPTH:
        raise LimitError(f"{quoted(text)} is nested more than {MAX_DEPTH} levels deep.")
    constants = {**({} if own_e else {"e": tree.EULER}), **({} if own_pi else {"pi": tree.PI})}
    return _with_exponentials(tree.substitute(node, constants))


def _with_exponentials(node: Node) -> Node:
    if not isinstance(node, Apply):
        return node
    args = tuple(map(_with_exponentials, node.args))
    return tree.power(*args) if node.op == "^" else Apply(node.op, args)


def _syntax_fault(text: str, error: lark.UnexpectedInput) -> str:
    if text.count("(") != text.count(")"):
        return "its brackets do not match."
    if isinstance(error, lark.UnexpectedToken) and error.token.type == "$END":
        return "it ends too early."
    place = error.pos_in_stream or 0
    fault = f"{quoted(text[place : place + 12])} is not expected at character {place + 1}."
    if re.search(r"[\w)]\s*$", text[:place]) and re.match(r"[\w(]", text[place:]):
        return f"{fault} Write a * between factors."
    return f"{fault} Write a decimal point." if re.search(r"\d,\d", text) else fault


def parse_formula(source: object, symbols: Collection[str] = ()) -> Node:
    """Read an expression that must be mathematics, and so no condition."""
    node = parse(source, symbols)
    if any(tree.is_op(each, *COMPARISONS, "and", "or", "not", "word") for each in tree.walk(node)):
        raise InputError(f"{quoted(source)} is a condition or a word, but a formula is needed here.")
    return node


def rename(text: str, replacement: Callable[[str], str | None]) -> str:
    """Replace whole names in an expression, also dotted ones (`design.spares`)."""

    def replaced(match: re.Match[str]) -> str:
        return replacement(match[0]) or match[0]

    return re.sub(r"(?<![\w.'\"])[A-Za-z]\w*(?:\.[A-Za-z]\w*)*", replaced, text)
