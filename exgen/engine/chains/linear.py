"""Linear equations over rational functions, by fraction-free elimination (Bareiss)."""

from __future__ import annotations

from collections.abc import Sequence

from exgen.algebra.rational import Field, Polynomial, Ratio
from exgen.algebra.sympy_field import SymbolicField
from exgen.engine.derivation import MAX_SHOWN_SIZE
from exgen.models import graphs
from exgen.models.chain import Chain
from exgen.notation.symbolic import Expr

Row = dict[int, Ratio]


def field_of(chain: Chain, *extra: Expr) -> SymbolicField:
    return SymbolicField([*(each.rate for each in chain.transitions), *(p for _, p in chain.initial), *extra])


def outflow_rows(chain: Chain, field: SymbolicField, states: Sequence[int], transposed: bool) -> list[Row]:
    """-Q restricted to some states. In discrete time that is I - P."""
    place = {state: index for index, state in enumerate(states)}
    rows: list[Row] = [{i: field.of(chain.exit_rate(state))} for i, state in enumerate(states)]
    for source, target, rate in chain.transitions:
        if source in place and target in place:
            row, column = (target, source) if transposed else (source, target)
            rows[place[row]][place[column]] = -field.of(rate)
    return rows


def shown(field: SymbolicField, ratio: Ratio) -> Expr | None:
    """An intermediate result, unless it is too long to print."""
    return field.expression(ratio) if (len(ratio.above) + len(ratio.below)) * 8 < MAX_SHOWN_SIZE else None


def solve(field: Field, rows: Sequence[Row], constants: Sequence[Ratio]) -> list[Ratio]:
    """Unknowns that depend on each other are solved together, after those that they depend on."""
    solution = [field.zero] * len(rows)
    for block in reversed(graphs.communicating_classes(rows)):
        augmented = []
        for i in block:
            known = field.total([entry * solution[j] for j, entry in rows[i].items() if j not in block])
            augmented.append([*(rows[i].get(j, field.zero) for j in block), constants[i] - known])
        numerators, determinant = solve_fraction_free(field, augmented)
        for i, numerator in zip(block, numerators, strict=True):
            solution[i] = field.ratio(numerator, determinant)
    return solution


def solve_fraction_free(field: Field, augmented: list[list[Ratio]]) -> tuple[list[Polynomial], Polynomial]:
    """The unknowns as numerators over one denominator."""
    rows = [_cleared(field, row) for row in augmented]
    size, previous = len(rows), field.one.above
    for k in range(size):
        # The matrices of chains are diagonally dominant, so no pivot is zero.
        pivot = rows[k]
        for row in rows[k + 1 :]:
            for j in range(k + 1, size + 1):
                if row[j] or (row[k] and pivot[j]):
                    row[j] = (field.times(row[j], pivot[k]) - field.times(row[k], pivot[j])) / previous
        previous = pivot[k]
    numerators = [field.zero.above] * size
    for k in reversed(range(size)):
        total = field.times(rows[k][size], previous)
        for j in range(k + 1, size):
            total -= field.times(rows[k][j], numerators[j])
        numerators[k] = total / rows[k][k]
    return numerators, previous


def _cleared(field: Field, row: list[Ratio]) -> list[Polynomial]:
    common = field.one.below
    for entry in row:
        if not entry.below.is_one():
            common = field.times(common, entry.below / entry.below.gcd(common))
    return [field.times(entry.above, common / entry.below) if entry else entry.above for entry in row]
