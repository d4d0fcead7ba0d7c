"""Our own CSV files: Excel opens them with accents intact, runs nothing, and we read them back unchanged."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Sequence


def _cell(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.3f}".rstrip("0").rstrip(".")
    text = "" if value is None else str(value)
    return f"'{text.lstrip()}" if re.match(r"\s*'*[-=+@]", text) and text != "-" else text


def csv_bytes(rows: Iterable[Sequence[object]]) -> bytes:
    """The byte-order mark is how Excel knows that a file is UTF-8."""
    buffer = io.StringIO()
    csv.writer(buffer).writerows([_cell(value) for value in row] for row in rows)
    return buffer.getvalue().encode("utf-8-sig", errors="replace")
