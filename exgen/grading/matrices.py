"""Judging a matrix, entry by entry."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import partial

from exgen.algebra.equality import Comparer
from exgen.errors import InputError
from exgen.grading.formulas import finding, reader_for
from exgen.grading.verdict import Finding, Status, Verdict, settle
from exgen.messages import some
from exgen.notation.answers.matrices import matrix_cells
from exgen.notation.answers.reader import Reading
from exgen.notation.answers.spelling import Typed
from exgen.notation.expressions import parse_formula
from exgen.notation.symbols import Units
from exgen.notation.tree import ZERO, Node

Matrix = list[list[Node]]
TRANSPOSED = "The matrix is transposed: a row holds the transitions out of its state."


def parse_matrix(reference: str) -> Matrix:
    rows = re.findall(r"\[([^\[\]]*)\]", reference)
    matrix = [[parse_formula(cell.text) for cell in Typed.of(row).split(re.compile(","))] for row in rows]
    if len(set(map(len, matrix))) != 1:
        raise InputError("a matrix is written as rows of equal length, such as [[a, b], [c, d]].")
    return matrix


def _test(comparer: Comparer, key: Node, reading: Reading) -> Finding:
    return finding(comparer.compare(key, reading.formula))


def _places(places: Iterable[tuple[int, int]]) -> str:
    return some((f"({row + 1}, {column + 1})" for row, column in places), 8)


def judge_matrix(reference: Matrix, answer: str, units: Units) -> Verdict:
    cells, comparer = matrix_cells(answer), Comparer(units)

    def entries(keys: Matrix) -> dict[tuple[int, int], Verdict]:
        return {
            (i, j): settle(
                reader_for(keys[i][j], units).read_typed(cell), partial(_test, comparer, keys[i][j])
            )
            for i, row in enumerate(cells)
            for j, cell in enumerate(row)
        }

    shape, wanted = (len(cells), len(cells[0])), (len(reference), len(reference[0]))
    verdicts = entries(reference if shape == wanted else [[ZERO] * shape[1]] * shape[0])
    rows = (", ".join(verdicts[i, j].read_as for j in range(shape[1])) for i in range(shape[0]))
    read_as = "[" + ", ".join(f"[{row}]" for row in rows) + "]"
    wrong = [place for place, verdict in verdicts.items() if verdict.status == Status.INCORRECT]
    doubtful = [place for place, verdict in verdicts.items() if verdict.status == Status.REVIEW]
    if shape == wanted and not wrong:
        if doubtful:
            return Verdict(
                Status.REVIEW, read_as, f"Entry {_places(doubtful[:1])}: {verdicts[doubtful[0]].reason}"
            )
        return Verdict(Status.CORRECT, read_as, "Every entry is equal to the key's.")
    if shape == wanted[::-1]:
        transposed = entries([list(column) for column in zip(*reference, strict=True)])
        if all(verdict.status == Status.CORRECT for verdict in transposed.values()):
            return Verdict(Status.INCORRECT, read_as, TRANSPOSED)
    if shape != wanted:
        return Verdict(
            Status.INCORRECT,
            read_as,
            "The matrix is {} by {}, but should be {} by {}.".format(*shape, *wanted),
        )
    which = "entry differs" if len(wrong) == 1 else "entries differ"
    return Verdict(
        Status.INCORRECT, read_as, f"{len(wrong)} {which} from the key, at (row, column) {_places(wrong)}."
    )
