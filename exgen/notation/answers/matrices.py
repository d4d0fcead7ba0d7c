"""Splitting a typed matrix into its entries."""

from __future__ import annotations

import re

from exgen.errors import LimitError
from exgen.notation.answers.reader import last_member
from exgen.notation.answers.spelling import Typed

MAX_ENTRIES = 400
_ENVIRONMENT = re.compile(r"\\begin ?\{\w+\*?\}(?:\{[clr| ]+\})?|\\end ?\{\w+\*?\}")
_CONSTRUCTOR = re.compile(r"(?i)(?:matrix|array) ?(?=[(\[])")
_ROWS, _COMMA, _AMPERSAND, _SEMICOLON = map(re.compile, (r"[;\n@]", ",", "&", ";"))
_BETWEEN_ROWS = re.compile(r"(?<=[\])}])[ \n]*[,;]?[ \n]*(?=[\[({])")
# In `-2λ 2λ` and `μ -λ` a space parts entries; in `a - b` and `a * b` it does not.
_SPACE = re.compile(r"(?<![-+*/^ ]) +(?![*/^ ]|[-+] )")


def _unwrapped(typed: Typed) -> Typed | None:
    """What stands inside the one pair of brackets that encloses the whole text, if there is one."""
    depth = 0
    for place, sign in enumerate(typed.text):
        depth += (sign in "([{") - (sign in ")]}")
        if depth <= 0:
            return typed.cut(1, place).strip() if 0 < place == len(typed.text) - 1 else None
    return None


def matrix_cells(answer: str) -> list[list[Typed]]:
    """The text of each entry, row by row."""
    typed, definitions = last_member(answer)
    if "vmatrix" in typed.text:
        raise typed.fault("Bars make a determinant. Write the matrix in brackets.")
    typed = typed.replace(_ENVIRONMENT, " ").replace(_CONSTRUCTOR, "").strip()
    rows = _rows(typed)
    if not rows:
        raise typed.fault("The matrix has no entries.")
    cells = [_entries(row) for row in rows]
    if sum(map(len, cells)) > MAX_ENTRIES:
        raise LimitError(f"it has more than {MAX_ENTRIES} entries.")
    for number, (row, entries) in enumerate(zip(rows, cells, strict=True), 1):
        if len(entries) != len(cells[0]):
            raise row.fault(f"Row {number} has {len(entries)} entries, but row 1 has {len(cells[0])}.")
    return [[cell.followed_by(definitions) for cell in row] for row in cells]


def _rows(typed: Typed) -> list[Typed]:
    for _ in range(3):
        pieces = typed.strip(" \n,").split(_BETWEEN_ROWS)
        bracketed = [inside for piece in pieces if (inside := _unwrapped(piece))]
        if len(bracketed) < len(pieces):
            break
        if len(pieces) > 1:
            return bracketed
        typed = bracketed[0]
    return [_unwrapped(row) or row for row in typed.split(_ROWS) if row.text]


def _entries(row: Typed) -> list[Typed]:
    row = row.strip(" \n,")
    spaced = row.split(re.compile(", "))
    for separator in (_AMPERSAND, _SEMICOLON):
        if len(entries := row.split(separator)) > 1:
            return entries
    if len(spaced) > 1 and all(re.fullmatch(r"[^,]*((?<=\d),(?=\d)[^,]*)?", e.text) for e in spaced):
        return spaced  # `0,5, 0,5` has decimal commas
    if "," in re.sub(r"(?<=\d),(?=\d)", "", row.text) or " " not in row.text:
        return row.split(_COMMA)
    return row.split(_SPACE)
