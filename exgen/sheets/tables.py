"""Fitting a table to the page."""

from __future__ import annotations

from exgen.sheets import metrics
from exgen.sheets.document import Table

MOST_ROWS_UNBROKEN = 16
_LINE, _PADDING = 46.0, 1.2  # in em of a table's type


def column_shares(table: Table) -> list[float | None]:
    """For each column that must wrap its share of the line, and None for those that fit as they are."""
    columns = zip(table.header, *table.rows, strict=True)
    widths = [max(sum(metrics.size(each)[0] for each in cell) for cell in column) for column in columns]
    room, wide = _LINE - _PADDING * len(widths), sorted(widths)
    while wide and wide[0] <= room / len(wide):
        room -= wide.pop(0)
    return [round(max(room / len(wide), 2) / _LINE, 3) if width in wide else None for width in widths]
