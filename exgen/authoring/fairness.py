"""Lint's warnings of variants that are unfair, too alike, or too hard to answer."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction

from exgen.bank.problem import Problem
from exgen.bank.variant import Variant
from exgen.bank.yaml_files import FieldPath
from exgen.messages import quoted, some
from exgen.models.chain import Chain
from exgen.notation import tree
from exgen.notation.expressions import parse
from exgen.notation.numerals import decimal_text
from exgen.sheets.problem_sheet import symbols_in_use

# A calculator holds about ten digits, and four of them must be left beside the nines or zeros.
NEAREST_TO_ONE = Fraction(1, 10**7)
NEAREST_TO_ZERO = Fraction(1, 10**12)
LONGEST_FORMULA = 300  # characters, as typed
FEWEST_VARIANTS = 6
# Below this many signs, twice the size is a term or two and no harder.
_TRIVIAL_SIZE = 15
Warnings = Iterator[tuple[FieldPath, str]]


def part_warnings(variants: list[Variant]) -> Warnings:
    for index in range(len(variants[0].problem.parts)):
        if message := _foregone(variants, index):
            yield ("parts", index), message
            continue
        chances = [
            (Fraction(v.numbers[index] or 0), v)
            for v in variants
            if v.problem.parts[index].kind == "probability"
        ]
        extreme = [(p, v) for p, v in chances if p < NEAREST_TO_ZERO or 1 - p < NEAREST_TO_ONE]
        for chance, variant in extreme[:1]:
            edge = round(chance)
            yield (
                ("parts", index),
                (
                    f"the answer is too close to {edge} to tell right from wrong (within "
                    f"{decimal_text(abs(edge - chance), 2)}) "
                    f"in {len(extreme)} of {len(variants)} draws, such as: {variant.draw}. Change the ranges."
                ),
            )
        typed = [
            (len(v.reference(index) or ""), v) for v in variants if v.problem.parts[index].kind == "formula"
        ]
        length, variant = max(typed, key=lambda item: item[0], default=(0, variants[0]))
        if length > LONGEST_FORMULA:
            yield (
                ("parts", index),
                f"the formula is too long to type ({length} characters) for: {variant.draw.summary}.",
            )


def _foregone(variants: list[Variant], index: int) -> str | None:
    """An answer of exactly 0 or 1 in every variant comes from the model, and no range can mend it."""
    part = variants[0].problem.parts[index]
    model = variants[0].problem.model_of(part)
    if (
        not part.measure
        or part.reference not in ("0", "1")
        or any(each.problem.parts[index].reference != part.reference for each in variants)
    ):
        return None
    ends = (
        model.names(i for i in model.distances if not model.outgoing[i]) if isinstance(model, Chain) else []
    )
    cause = f" The chain never leaves {some(map(quoted, ends))}: is a transition missing?" if ends else ""
    return f"the answer is exactly {part.reference} in every variant tried.{cause}"


def _signs(formula: tree.Node) -> int:
    """Numbers and symbols. An exponential counts once, since a longer sum of rates is no harder."""
    return sum(map(_signs, formula.args)) if isinstance(formula, tree.Apply) and formula.op != "exp" else 1


def _size(variant: Variant) -> int:
    formulas = {
        part.reference
        for part in variant.problem.parts
        if part.reference and part.kind not in ("matrix", "cut-sets")
    }
    # An author's arithmetic on a measure holds that measure's formula once more.
    formulas -= {
        part.reference for part in variant.problem.parts if part.formula and part.reference != part.formula
    }
    return max(_TRIVIAL_SIZE, sum(_signs(parse(formula)) for formula in formulas))


def problem_warnings(problem: Problem, variants: list[Variant], count: int) -> Warnings:
    keys = {tuple(each.reference(i) for i in range(len(each.problem.parts))) for each in variants}
    # Values count as well: a system with one natural form may vary in its numbers alone.
    if len(keys) < min(FEWEST_VARIANTS, count):
        yield (
            ("title",),
            f"too few distinct variants: only {len(keys)}, so neighbours will share answers. "
            "Add parameters, or a part with a number.",
        )
    small, large = min(variants, key=_size), max(variants, key=_size)
    if _size(large) > 2 * _size(small):
        yield (
            ("parameters",),
            (
                "variants differ more than twofold in size, for the same points: "
                f"the formulas have {_size(small)} signs for "
                f"({small.draw.summary}) and {_size(large)} for ({large.draw.summary})."
            ),
        )
    used = {name for each in variants for name in symbols_in_use(each.problem)} - {"t", "k"}
    timed = any(
        (part.asked and part.asked.is_timed) or {"t", "k"} & set(part.given)
        for each in variants
        for part in each.problem.parts
    )
    used |= problem.named_in_text
    used |= {
        name for part in variants[0].problem.parts if part.formula for name in tree.names(parse(part.formula))
    }
    for name in problem.symbols:
        if name not in used and not (timed and name in ("t", "k")):
            yield ("symbols", name), f'the symbol "{name}" is unused in every variant tried.'
