"""Showing how an answer is read. Only the answer and the problem's symbols go in, and never the key."""

from __future__ import annotations

import asyncio
from concurrent.futures.process import BrokenProcessPool
from dataclasses import replace
from typing import Any

from exgen.bank.variant import NUMBER_KINDS, Variant
from exgen.course.workers import worker_pool
from exgen.errors import LimitError
from exgen.grading.judge import Key
from exgen.grading.question import Question
from exgen.notation import printers, tree
from exgen.notation.answers.cut_sets import read_cut_sets
from exgen.notation.answers.matrices import matrix_cells
from exgen.notation.answers.reader import Reader, Reading, likely
from exgen.notation.answers.spelling import Unreadable, is_blank
from exgen.notation.cut_sets import cut_sets_text
from exgen.notation.numerals import decimal_text
from exgen.sheets.writers import html
from exgen.web.pages import fragment

_MOST_READINGS_SHOWN = 4
_LARGEST_TYPESET = 600
_READERS = 2


def _typeset(reading: Reading, kind: str) -> str:
    if tree.size(reading.formula) > _LARGEST_TYPESET:
        return printers.unicode(reading.formula)
    latex = printers.latex(reading.formula)
    if kind == "duration" and reading.unit and not reading.unit.is_rate:
        latex = f"({latex})" if tree.is_op(reading.formula, "+") else latex
        latex += f" \\times {decimal_text(reading.hours, 6)}" * (reading.hours != 1) + "\\,\\mathrm{h}"
    return html.math(latex, display=True)


def _readings(key: Key, answer: str) -> tuple[list[str], bool]:
    """What to show, and whether the grouping is loose."""
    if key.kind == "cut-sets":
        return [cut_sets_text(read_cut_sets(answer, key.components))], False
    reader = Reader(key.symbols, numeric=key.kind in NUMBER_KINDS)
    if key.kind == "matrix":
        cells = [[likely(reader.read_typed(cell)) for cell in row] for row in matrix_cells(answer)]
        loose = any(len(cell) > 1 for row in cells for cell in row)
        tables = [[[cell[-i].formula for cell in row] for row in cells] for i in range(1 + loose)]
        return [html.math(printers.latex_matrix(table), display=True) for table in tables], loose
    readings = likely(reader.read(answer))
    return [_typeset(reading, key.kind) for reading in readings[:_MOST_READINGS_SHOWN]], len(readings) > 1


def form_of(variant: Variant, index: int) -> Key:
    """All that reading an answer needs: the part's kind and symbols, without its reference."""
    return replace(Question(variant, index).key, reference="")


def as_read(key: Key, answer: str) -> dict[str, Any]:
    if is_blank(answer):
        return {"state": "blank", "html": ""}
    try:
        readings, loose = _readings(key, answer)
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


class Readers:
    """Processes that read answers. In a thread, one hard answer would hold up everybody's saves."""

    def __init__(self) -> None:
        self._pool = worker_pool(_READERS)

    def warm_up(self) -> None:
        for _ in range(_READERS):
            self._pool.submit(as_read, Key("formula", "", {}), "1")

    async def read(self, key: Key, answer: str) -> dict[str, Any]:
        pool = self._pool
        try:
            return await asyncio.wrap_future(pool.submit(as_read, key, answer))
        except BrokenProcessPool:
            self._pool = worker_pool(_READERS) if pool is self._pool else self._pool
            return {"state": "blank", "html": ""}

    def close(self) -> None:
        self._pool.shutdown(cancel_futures=True)
