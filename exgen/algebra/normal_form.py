"""The exact normal form: quotients of sums of rational functions times exponentials and powers.

Exponentials with different exponents are linearly independent over the rational functions, and so
are powers of different irreducible bases with a count in the exponent. A formula of that kind is
zero exactly when no term is left. Any other function enters as an opaque factor: the form still
proves equality then, but no longer inequality.
"""

from __future__ import annotations

from fractions import Fraction
from typing import NamedTuple

import flint

from exgen.algebra.rational import Field, Ratio, fraction
from exgen.errors import LimitError
from exgen.notation import tree
from exgen.notation.exact import exact_value
from exgen.notation.symbols import Unit, Units
from exgen.notation.tree import Apply, Name, Node, Number, apply

BUDGET = 1_500_000
_MOST_SERIES_TERMS = 200
_E, _MINUS_ONE = "e", "-1"

Powers = frozenset[tuple[str, Ratio]]  # a product of bases, each with its exponent
Terms = dict[Powers, Ratio]
_PLAIN: Powers = frozenset()


class Form(NamedTuple):
    above: Terms
    below: Terms


class NormalForms:
    def __init__(self, units: Units) -> None:
        self._field = Field(len(units), BUDGET)
        self._symbols = {name: self._field.symbol(i) for i, name in enumerate(units)}
        self._counts = [unit == Unit.COUNT for unit in units.values()]
        self._unit: Terms = {_PLAIN: self._field.one}
        self.decisive = True  # whether a form with terms left is certainly not zero

    def is_zero(self, node: Node) -> bool:
        """Raises ZeroDivisionError if the formula divides by something that is always zero."""
        return not self._form(node).above

    def _rational(self, ratio: Ratio, powers: Powers = _PLAIN) -> Form:
        return Form({powers: ratio} if ratio else {}, self._unit)

    def _as_ratio(self, form: Form) -> Ratio | None:
        if form.below != self._unit or form.above.keys() - {_PLAIN}:
            return None
        return form.above.get(_PLAIN, self._field.zero)

    def _form(self, node: Node) -> Form:
        self._field.spend(30)
        match node:
            case Number(value):
                return self._rational(self._field.constant(value))
            case Name(name):
                return self._rational(self._symbols[name])
            case Apply(("+" | "*") as op, args):
                result = self._form(args[0])
                for arg in args[1:]:
                    result = (self._add if op == "+" else self._multiply)(result, self._form(arg))
                return result
            case Apply("neg", (operand,)):
                above, below = self._form(operand)
                return Form({powers: -ratio for powers, ratio in above.items()}, below)
            case Apply("/", (numerator, denominator)):
                return self._multiply(self._form(numerator), self._inverse(self._form(denominator)))
            case Apply("^", (base, exponent)):
                return self._power(self._form(base), self._form(exponent))
        assert isinstance(node, Apply)
        rewritten = self._rewritten(node)
        return self._form(rewritten) if rewritten else self._function(node)

    def _constant(self, node: Node) -> Fraction | None:
        ratio = self._as_ratio(self._form(node))
        return None if ratio is None else ratio.constant

    def _rewritten(self, node: Apply) -> Node | None:
        """The same thing in terms that the normal form knows."""
        if node.op in tree.SERIES:
            term, index, *bounds = node.args
            low, high = map(self._constant, bounds)
            if low is None or high is None or high - low > _MOST_SERIES_TERMS or low % 1 or high % 1:
                raise LimitError("a series cannot be written out.")
            assert isinstance(index, Name)
            self._field.spend(tree.size(term) * max(0, int(high - low)) * 10)
            terms = [
                tree.substitute(term, {index.name: tree.number(i)}) for i in range(int(low), int(high) + 1)
            ]
            return tree.total(terms) if node.op == "sum" else tree.product(terms)
        if node.op in ("factorial", "binomial"):
            counts = [
                c for c in map(self._constant, node.args) if c is not None and not c % 1 and 0 <= c <= 200
            ]
            if len(counts) == len(node.args):
                return tree.number(Fraction(exact_value(apply(node.op, *map(tree.number, counts)), {})))
        if node.op in ("sinh", "cosh"):
            up, down = apply("exp", *node.args), apply("exp", apply("neg", *node.args))
            return apply(
                "/", tree.total([up, down if node.op == "cosh" else apply("neg", down)]), tree.number(2)
            )
        if node.op == "tanh":
            return apply("/", apply("sinh", *node.args), apply("cosh", *node.args))
        return apply("^", *node.args, tree.number(Fraction(1, 2))) if node.op == "sqrt" else None

    def _function(self, node: Apply) -> Form:
        args = [self._form(arg) for arg in node.args]
        if node.op == "exp" and (exponent := self._as_ratio(args[0])) is not None:
            return self._rational(self._field.one, self._powers({_E: exponent}))
        return self._opaque(f"{node.op}({', '.join(map(self._text, args))})", self._field.one)

    def _text(self, form: Form) -> str:
        sides = [sorted(f"{r}*{sorted((b, str(e)) for b, e in p)}" for p, r in side.items()) for side in form]
        text = "/".join("{" + "+".join(side) + "}" for side in sides)
        self._field.spend(len(text))
        return text

    def _opaque(self, base: str, exponent: Ratio) -> Form:
        self.decisive = False
        return self._rational(self._field.one, self._powers({base: exponent}))

    def _powers(self, exponents: dict[str, Ratio]) -> Powers:
        if _MINUS_ONE in exponents:
            # Counts are whole, so only the parity matters, and k² has the parity of k.
            odd = self._field.ring.constant(0)
            for powers, coefficient in exponents[_MINUS_ONE].above.terms():
                odd += self._field.ring.term(coefficient, tuple(min(int(p), 1) for p in powers))
            kept = {powers: 1 for powers, coefficient in odd.terms() if coefficient.p % 2}
            exponents[_MINUS_ONE] = self._field.polynomial(self._field.ring.from_dict(kept))
        return frozenset((base, exponent) for base, exponent in exponents.items() if exponent)

    def _times(self, left: Terms, right: Terms) -> Terms:
        if left is self._unit or right is self._unit:
            return right if left is self._unit else left
        result: Terms = {}
        for left_powers, left_ratio in left.items():
            for right_powers, right_ratio in right.items():
                self._field.spend(40 * (1 + len(left_powers) + len(right_powers)))
                exponents = dict(left_powers)
                for base, exponent in right_powers:
                    exponents[base] = exponents[base] + exponent if base in exponents else exponent
                _accumulate(result, self._powers(exponents), left_ratio * right_ratio)
        return result

    def _add(self, a: Form, b: Form) -> Form:
        if a.below != b.below:
            below = self._times(a.below, b.below)
            a, b = Form(self._times(a.above, b.below), below), Form(self._times(b.above, a.below), below)
        self._field.spend(len(a.above))
        result = dict(a.above)
        for powers, ratio in b.above.items():
            _accumulate(result, powers, ratio)
        return Form(result, a.below)

    def _multiply(self, a: Form, b: Form) -> Form:
        return Form(self._times(a.above, b.above), self._times(a.below, b.below))

    def _inverse(self, form: Form) -> Form:
        if not form.above:
            raise ZeroDivisionError
        if len(form.above) > 1:
            return Form(form.below, form.above)
        ((powers, ratio),) = form.above.items()
        inverse = {self._powers({base: -exponent for base, exponent in powers}): self._field.one / ratio}
        return Form(self._times(form.below, inverse), self._unit)

    def _power(self, base: Form, exponent: Form) -> Form:
        ratio = self._as_ratio(exponent)
        if ratio is None:
            return self._opaque(f"{self._text(base)}^{self._text(exponent)}", self._field.one)
        if ratio.constant is not None and ratio.constant.denominator == 1:
            return self._whole_power(base, int(ratio.constant))
        if base.below == self._unit and len(base.above) == 1:
            ((powers, coefficient),) = base.above.items()
            is_exponential = coefficient == self._field.one and all(name == _E for name, _ in powers)
            if is_exponential or self._is_whole(ratio):
                scaled = self._powers({name: inner * ratio for name, inner in powers})
                return self._multiply(
                    self._rational(self._field.one, scaled), self._count_power(coefficient, ratio)
                )
        return self._opaque(self._text(base), ratio)

    def _whole_power(self, base: Form, exponent: int) -> Form:
        if exponent < 0:
            return self._whole_power(self._inverse(base), -exponent)
        if exponent.bit_length() > 40:
            raise LimitError("a power is too large.")
        if exponent <= 1:
            return base if exponent else self._rational(self._field.one)
        half = self._whole_power(base, exponent // 2)
        square = self._multiply(half, half)
        return self._multiply(square, base) if exponent % 2 else square

    def _is_whole(self, exponent: Ratio) -> bool:
        return bool(exponent.below.is_one()) and all(
            coefficient.q == 1 and all(count or not p for p, count in zip(powers, self._counts, strict=False))
            for powers, coefficient in exponent.above.terms()
        )

    def _count_power(self, base: Ratio, exponent: Ratio) -> Form:
        """A rational function to a whole power, split into its irreducible factors."""
        if base == self._field.one:
            return self._rational(base)
        fixed = fraction(exponent.above[(0,) * self._field.ring.nvars()])
        varying = exponent - self._field.constant(fixed)
        counts: dict[str, int] = {}
        for polynomial, sign in ((base.above, 1), (base.below, -1)):
            content = polynomial.leading_coefficient()
            if len(polynomial) > 50 or polynomial.total_degree() > 30 or content.height_bits() > 64:
                return self._opaque(str(base), exponent)
            self._field.spend(20_000)
            content, factors = polynomial.factor()
            factors += flint.fmpz(content.p).factor() + [(p, -n) for p, n in flint.fmpz(content.q).factor()]
            for factor, count in [*factors, (_MINUS_ONE, content < 0)]:
                counts[str(factor)] = counts.get(str(factor), 0) + sign * int(count)
        exponents = {factor: varying * self._field.constant(count) for factor, count in counts.items()}
        return self._rational(base ** int(fixed), self._powers(exponents))


def _accumulate(terms: Terms, powers: Powers, ratio: Ratio) -> None:
    if total := (terms[powers] + ratio if powers in terms else ratio):
        terms[powers] = total
    else:
        terms.pop(powers, None)
