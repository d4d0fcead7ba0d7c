"""Showing how an answer is read. Only the answer and the problem's symbols go in, and never the key."""

from __future__ import annotations

from typing import Any

from exgen.bank.variant import NUMBER_KINDS, Variant
from exgen.errors import LimitError
from exgen.grading.question import Question
from exgen.notation import printers, tree
from exgen.notation.answers.compound import cut_sets_text, matrix_cells, read_cut_sets
from exgen.notation.answers.reader import Reader, Reading
from exgen.notation.answers.spelling import Unreadable, is_blank
from exgen.notation.numerals import decimal_text
from exgen.sheets.writers import html
from exgen.web.pages import fragment

_MOST_READINGS_SHOWN = 4
_LARGEST_TYPESET = 600


def _likely(readings: list[Reading]) -> list[Reading]:
    return [reading for reading in readings if not reading.far_fetched]


def _typeset(reading: Reading, kind: str) -> str:
    if tree.size(reading.formula) > _LARGEST_TYPESET:
        return printers.unicode(reading.formula)
    hours = reading.hours if kind == "duration" and reading.unit and not reading.unit.is_rate else None
    unit = (
        ""
        if hours is None
        else "\\,\\mathrm{h}"
        if hours == 1
        else f" \\times {decimal_text(hours, 6)}\\,\\mathrm{{h}}"
    )
    latex = printers.latex(reading.formula)
    return html.math(
        f"({latex}){unit}" if unit and tree.is_op(reading.formula, "+") else latex + unit, display=True
    )


def _readings(variant: Variant, index: int, answer: str) -> tuple[list[str], bool]:
    """What to show, and whether the grouping is loose."""
    key = Question(variant, index).key
    if key.kind == "cut-sets":
        return [cut_sets_text(read_cut_sets(answer, key.components))], False
    reader = Reader(key.symbols, numeric=key.kind in NUMBER_KINDS)
    if key.kind == "matrix":
        cells = [[_likely(reader.read_typed(cell)) for cell in row] for row in matrix_cells(answer)]
        loose = any(len(cell) > 1 for row in cells for cell in row)
        tables = [[[cell[-i].formula for cell in row] for row in cells] for i in range(1 + loose)]
        return [html.math(printers.latex_matrix(table), display=True) for table in tables], loose
    readings = _likely(reader.read(answer))
    return [_typeset(reading, key.kind) for reading in readings[:_MOST_READINGS_SHOWN]], len(readings) > 1


def as_read(variant: Variant, index: int, answer: str) -> dict[str, Any]:
    if is_blank(answer):
        return {"state": "blank", "html": ""}
    try:
        readings, loose = _readings(variant, index, answer)
    except Unreadable as fault:
        place = min(fault.position, len(answer))
        marked = (
            answer[max(0, place - 40) : place],
            answer[place : place + 1] or " ",
            answer[place + 1 : place + 30],
        )
        return {"state": "unreadable", "html": fragment("reading", fault=fault.message, marked=marked)}
    except (LimitError, RecursionError) as error:
        cause = error.message if isinstance(error, LimitError) else "it is nested too deeply."
        return {
            "state": "unreadable",
            "html": fragment("reading", fault=f"This cannot be shown, since {cause}", marked=None),
        }
    return {
        "state": "loose" if loose else "read",
        "html": fragment("reading", fault=None, readings=readings, loose=loose),
    }
