"""The grammar of answers, by precedence climbing. At a loose place it asks `Choices` which way to go."""

from __future__ import annotations

from fractions import Fraction

from exgen.errors import LimitError
from exgen.notation import tree
from exgen.notation.answers.choices import Choices
from exgen.notation.answers.spelling import Unreadable
from exgen.notation.answers.tokens import OPENING, Token
from exgen.notation.dimensions import dimension
from exgen.notation.expressions import numeral
from exgen.notation.symbols import Unit, Units
from exgen.notation.tree import Name, Node, Number, apply

MAX_NESTING = 50
MAX_DIVISIONS = 50
PERCENT = Number(Fraction(100), "100")
IMPLIED = ""

_OPERANDS = {"numeral", "name", "constant", "function", "series", "\\frac", "\\binom", "\\sqrt", *OPENING}
_IN_EXPONENTS = {"name", "numeral", "\\frac", *OPENING}
Run = list[tuple[str, Node]]  # factors, each with the sign that joins it to those before


class UnsoundReading(Exception):
    """The reading under way adds unlike units, so it need not be finished."""


def _is_symbol(factor: Node) -> bool:
    """A symbol, or a power of one."""
    return isinstance(factor.args[0] if isinstance(factor, tree.Apply) and factor.op == "^" else factor, Name)


class Parser:
    def __init__(self, tokens: list[Token], units: Units, choices: Choices, sound_only: bool) -> None:
        self._tokens, self._units, self._choices = tokens, units, choices
        self._sound_only = sound_only
        self._place = self._nesting = 0
        self._inside_bars = False

    def parse(self) -> Node:
        node = self._expression()
        if self._next.kind in (",", ";"):
            raise self._fault("There is more than one answer here. Give one.")
        if self._next.kind in (")", "]", "}"):
            raise self._fault(f'This "{self._next.text}" closes no bracket. Remove it, or open one.')
        if self._next.kind != "end":
            raise self._fault(f'"{self._next.text}" is not expected here.')
        return node

    @property
    def _next(self) -> Token:
        return self._tokens[self._place]

    def _take(self, *kinds: str) -> Token | None:
        token = self._tokens[self._place]
        if token.kind not in kinds:
            return None
        self._place += 1
        return token

    def _fault(self, message: str, token: Token | None = None) -> Unreadable:
        return Unreadable(message, (token or self._next).position)

    def _expression(self) -> Node:
        node = self._sum()
        if bar := self._take("\\over", "\\choose"):
            return apply("/" if bar.kind == "\\over" else "binomial", node, self._sum())
        return node

    def _sum(self) -> Node:
        terms: list[Node] = []
        while not terms or self._next.kind in ("+", "-"):
            negative = self._signs()
            term = self._fold(self._run())
            terms.append(apply("neg", term) if negative else term)
            if self._sound_only and self._choices.made and self._nesting == 0:
                if dimension(tree.total([terms[0], terms[-1]]), self._units) is None:
                    raise UnsoundReading
        return tree.total(terms)

    def _signs(self) -> bool:
        negative = False
        while sign := self._take("+", "-"):
            negative ^= sign.kind == "-"
        return negative

    def _joint(self) -> str | None:
        """The sign before a further factor, which it takes, or None if the product ends here."""
        if sign := self._take("*", "/"):
            return sign.kind
        if self._next.kind == "numeral" and self._tokens[self._place - 1].kind == "numeral":
            if self._tokens[self._place - 2].kind not in ("^", "_", "-", "="):
                raise self._fault("Two numbers stand side by side. Put an operator between them.")
        opens_bars = self._next.kind == "|" and not self._inside_bars
        return IMPLIED if self._next.kind in _OPERANDS or opens_bars else None

    def _run(self) -> Run:
        run = [("*", self._factor())]
        while (joint := self._joint()) is not None:
            run.append((joint, self._signed_factor()))
        return run

    def _signed_factor(self) -> Node:
        return apply("neg", self._factor()) if self._signs() else self._factor()

    def _fold(self, run: Run, ask: bool = True) -> Node:
        """The product of a run. A denominator may take the implied factors after it, or leave them."""
        if sum(joint == "/" for joint, _ in run) > MAX_DIVISIONS:
            raise LimitError(f"it has more than {MAX_DIVISIONS} divisions in a row.")
        factors: list[Node] = []
        place = 0
        while place < len(run):
            joint, factor = run[place]
            place += 1
            if joint != "/":
                factors.append(factor)
                continue
            loose = next((i for i, (j, _) in enumerate(run[place:]) if j != IMPLIED), len(run) - place)
            option = self._choices.choose(2, loose - 1) if loose and ask else 0
            taken = (loose, 0, *range(1, loose))[option]
            below = tree.product([factor, *(node for _, node in run[place : place + taken])])
            factors = [apply("/", tree.product(factors), below)]
            place += taken
        return tree.product(factors)

    def _descend(self) -> None:
        self._nesting += 1
        if self._nesting > MAX_NESTING:
            raise LimitError(f"it is nested more than {MAX_NESTING} levels deep.")

    def _factor(self) -> Node:
        self._choices.spend()
        self._descend()
        node = self._atom()
        for _ in range(MAX_NESTING):
            if self._take("!"):
                if self._next.kind == "!":
                    raise self._fault("A double factorial is not known. Write the product out.")
                node = apply("factorial", node)
            elif self._take("%"):
                node = apply("/", node, PERCENT)
            elif self._take("^"):
                node = tree.power(node, self._exponent(node))
            else:
                self._nesting -= 1
                return node
        raise LimitError(f"it has more than {MAX_NESTING} powers in a row.")

    def _exponent(self, base: Node) -> Node:
        if self._next.kind in OPENING:
            exponent = self._atom()
            if self._next.kind == "^" and self._choices.choose(1, 1):
                self._take("^")
                return tree.power(exponent, self._exponent(exponent))
            return exponent
        negative = self._signs()
        exponent = self._exponent_of_e() if base == tree.EULER else self._factor()
        return apply("neg", exponent) if negative else exponent

    def _exponent_of_e(self) -> Node:
        """An exponent without a bracket runs on until it holds the time and has no unit."""
        run, ends = [("*", self._factor())], [self._place]
        timed = settled = None
        while True:
            self._choices.spend(len(run))
            if timed is None and self._holds_time(run[-1][1]):
                timed = len(run)
            if timed and settled is None and dimension(self._fold(run, ask=False), self._units) == 0:
                settled = len(run)
            joint, following = self._joint(), self._next
            if joint is None or (following.kind not in _IN_EXPONENTS and following.text != "pi"):
                break
            factor = self._factor()
            # In e^-0.1t(1 + t), the second t shows that the bracket is a factor of its own.
            if timed and joint != "/" and following.kind != "name" and self._holds_time(factor):
                break
            run.append((joint, factor))
            ends.append(self._place)
        shortest = likely = settled or timed or 1
        while likely < len(run) and (
            not settled or (run[likely][0] == IMPLIED and _is_symbol(run[likely][1]))
        ):
            likely += 1
        length = shortest + self._choices.choose(likely - shortest + 1, len(run) - likely)
        self._place = ends[length - 1]
        return self._fold(run[:length])

    def _holds_time(self, node: Node) -> bool:
        return any(self._units.get(name) == Unit.TIME for name in tree.names(node))

    def _atom(self) -> Node:
        token = self._next
        if token.kind not in _OPERANDS and token.kind != "|":
            before = self._tokens[self._place - 1].text if self._place else ""
            where = f'after "{before}"' if before else f'before "{token.text}"' if token.text else "here"
            raise self._fault(f"A number or a symbol is missing {where}.")
        self._place += 1
        match token.kind:
            case "numeral":
                return numeral(token.text)
            case "name":
                return Name(token.text)
            case "constant":
                if self._next.kind == "(" and self._tokens[self._place + 1].kind == ")":
                    self._place += 2  # a spreadsheet's PI()
                return tree.EULER if token.text == "e" else tree.PI
            case "function":
                return self._call(token)
            case "series":
                return self._series(token)
            case "\\frac" | "\\binom":
                op = "/" if token.kind == "\\frac" else "binomial"
                return apply(op, self._latex_argument(), self._latex_argument())
            case "\\sqrt":
                degree = self._atom() if self._next.kind == "[" else None
                radicand = self._latex_argument()
                return apply("root", radicand, degree) if degree else apply("sqrt", radicand)
        inside = self._bracketed(token)
        if len(inside) > 1:
            raise self._fault("This bracket holds a list, where one expression is expected.", token)
        return apply("abs", inside[0]) if token.kind == "|" else inside[0]

    def _bracketed(self, opening: Token, ranges: bool = False) -> list[Node]:
        outer, self._inside_bars = self._inside_bars, opening.kind == "|"
        items = [self._expression()]
        while self._take(",", ";"):
            if ranges and len(items) == 1 and (inner := self._take(*OPENING)):
                items += self._bracketed(inner)  # Sum[term, {i, 1, n}]
            else:
                items.append(self._expression())
        closing = OPENING.get(opening.kind, "|")
        if not self._take(closing):
            if self._next.kind not in ("end", ")", "]", "}"):
                raise self._fault(f'"{self._next.text}" is not expected here.')
            raise self._fault(f'This "{opening.text}" is never closed. Add its "{closing}".', opening)
        self._inside_bars = outer
        return items

    def _latex_argument(self) -> Node:
        token = self._next
        if token.kind == "numeral" and len(token.text) > 1 and token.text[:2].isdigit():
            # \frac32 is three halves.
            halves = [token._replace(text=token.text[0]), token._replace(text=token.text[1:])]
            self._tokens = [*self._tokens[: self._place], *halves, *self._tokens[self._place + 1 :]]
        self._descend()
        argument = self._atom()
        self._nesting -= 1
        return argument

    def _call(self, function: Token) -> Node:
        name = function.text
        base = self._latex_argument() if name == "log" and self._take("_") else None
        exponent = self._function_exponent()
        if name == "exp" and exponent and self._next.kind not in OPENING:
            return apply("exp", exponent)  # exp^(-λt)
        if exponent in (apply("neg", numeral("1")),) and f"a{name}" in tree.INVERSES:
            name, exponent = f"a{name}", None
        if opening := self._take(*OPENING):
            args = self._bracketed(opening, ranges=name in tree.SERIES)
            if name == "log" and len(args) == 2 and opening.kind == "[":
                args.reverse()  # Mathematica puts the base first
        elif self._next.kind in _OPERANDS | {"-", "|"}:
            args = [self._bare_argument(name)]
        else:
            raise self._fault(f'"{name}" needs its argument, in brackets.', function)
        node = tree.call(name, (*args, base) if base else tuple(args))
        if node is None:
            raise self._fault(f'"{name}" does not take these arguments.', function)
        return tree.power(node, exponent) if exponent else node

    def _function_exponent(self) -> Node | None:
        if not self._take("^"):
            return None
        return apply("neg", self._atom()) if self._signs() else self._atom()

    def _bare_argument(self, function: str) -> Node:
        """`sin 2x` takes the whole product, but `√2x` may end anywhere."""
        factors, ends = [self._signed_factor()], [self._place]
        while self._next.kind == "name" or self._next.text == "pi":
            factors.append(self._factor())
            ends.append(self._place)
        count = len(factors)
        is_root = function in ("sqrt", "cbrt")
        count -= self._choices.choose(count) if is_root else self._choices.choose(1, count - 1)
        self._place = ends[count - 1]
        return tree.product(factors[:count])

    def _series(self, sign: Token) -> Node:
        self._take("_")
        opening = self._take(*OPENING)
        index = self._take("name")
        if index and self._take("="):
            low = self._sum() if opening else self._atom()
            if (not opening or self._take(OPENING[opening.kind])) and self._take("^"):
                high = self._atom()
                return apply(sign.text, self._fold(self._run()), Name(index.text), low, high)
        raise self._fault(f"A {sign.text} needs its index and both bounds, as in _{{i=1}}^{{3}}.", sign)
