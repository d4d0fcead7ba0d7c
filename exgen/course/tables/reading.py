"""CSV, TSV and .xlsx files as rows of text."""

from __future__ import annotations

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from exgen.bank.text_files import decoded, read_bytes
from exgen.errors import InputError, LimitError
from exgen.messages import did_you_mean, quoted

MAX_MEGABYTES = 50
MAX_UNPACKED_MEGABYTES = 300
MAX_ROWS = 500_000
MAX_COLUMNS = 2000
_SEPARATORS = "\t;,|"


@dataclass(frozen=True)
class Hints:
    """What the teacher says about a table where it is ambiguous."""

    encoding: str | None = None
    sheet: str | None = None
    id_column: str | None = None
    columns: str | None = None
    dates: str | None = None
    attempt: str | None = None


@dataclass(frozen=True)
class Row:
    line: int
    cells: list[str]
    formulas: dict[int, str] = field(default_factory=dict)  # what was typed where Excel shows an error

    def __getitem__(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    @property
    def filled(self) -> int:
        return sum(map(bool, self.cells))


@dataclass(frozen=True)
class Table:
    path: Path
    header: Row
    rows: list[Row]

    @property
    def columns(self) -> range:
        return range(len(self.header.cells))

    def values(self, column: int) -> list[str]:
        """The cells of a column that hold something."""
        return [row[column] for row in self.rows if row[column] not in ("", "-")]

    def title(self, column: int) -> str:
        return quoted(self.header[column], 40) if self.header[column] else f"column {column + 1}"

    def column_named(self, name: str, option: str) -> int:
        """The column that an option names, by its header or by its number from 1."""
        matches = [
            column for column in self.columns if self.header[column].casefold() == name.strip().casefold()
        ]
        if matches or (name.strip().isdecimal() and int(name) - 1 in self.columns):
            return matches[0] if matches else int(name) - 1
        raise self.fault(
            f"{option} names {quoted(name)}, which is no column.{did_you_mean(name, self.header.cells)}"
        )

    def fault(self, message: str, row: Row | None = None) -> InputError:
        return InputError(message, self.path, (row or self.header).line)

    def overflows(self, row: Row) -> bool:
        return any(row.cells[len(self.header.cells) :])


def read_rows(path: Path, hints: Hints) -> list[Row]:
    """The rows that hold anything, with their cells trimmed and unescaped."""
    data = read_bytes(path, MAX_MEGABYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            "this is an old or a locked Excel file. Save it as .xlsx or CSV, without a password.", path
        )
    rows = (
        _workbook(data, path, hints.sheet)
        if data.startswith(b"PK\x03\x04")
        else _delimited(decoded(data, path, hints.encoding, guess=True), path)
    )
    rows = [Row(row.line, [_unescaped(cell) for cell in row.cells], row.formulas) for row in rows]
    if not (rows := [row for row in rows if row.filled]):
        raise InputError("the file is empty.", path, 1)
    return rows


def _unescaped(cell: str) -> str:
    """Moodle, and we, put ' before what a spreadsheet would run. Others keep an id as text with ="00417"."""
    cell = cell.strip().strip("\u200b\u200e\u200f")
    if cell[:1] == "'" and re.match(r"'+[-=+@]", cell):
        return cell[1:]
    return cell[2:-1] if cell[:2] == '="' and cell[-1] == '"' else cell


def _delimited(text: str, path: Path) -> list[Row]:
    csv.field_size_limit(MAX_MEGABYTES * 2**20)
    if declared := re.match(r'"?sep=(.)"?.*\n', text):
        return _split("\n" + text[declared.end() :], declared[1], path)
    return _split(text, max(_SEPARATORS, key=lambda separator: _regularity(text[:200_000], separator)), path)


def _regularity(text: str, separator: str) -> tuple[bool, float]:
    """How well a separator fits. Answers hold commas, but a header holds only the real separator."""
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    rows = [row for row in reader if "".join(row).strip(_SEPARATORS + " ")][:200]
    widths = Counter(len(row) for row in rows if len(row) > 1)
    if not widths:
        return False, separator == ","
    usual, count = max(widths.items(), key=lambda item: (item[1], item[0]))
    first = next(place for place, row in enumerate(rows) if len(row) > 1)
    stray_quotes = any(re.search(rf'"[{re.escape(_SEPARATORS)}]"', cell) for cell in rows[first])
    fit = (count + widths.total()) / (2 * len(rows)) - stray_quotes + min(usual, 20) / 1000
    return True, fit + 0.2 * (first == 0 and len(rows[0]) >= usual)


def _split(text: str, separator: str, path: Path) -> list[Row]:
    # Spaces after a closing quote are harmless, though the strict reader would refuse them.
    text = re.sub(rf'(?m)(?<!")" +(?={re.escape(separator)}|$)', '"', text)
    quoting: Any = csv.QUOTE_MINIMAL
    while True:
        reader = csv.reader(
            io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True, quoting=quoting
        )
        rows, line = [], 1
        try:
            for cells in reader:
                rows.append(_checked(Row(line, cells), path))
                line = reader.line_num + 1
            return rows
        except csv.Error:
            if separator != "\t":
                raise InputError(
                    "a quotation mark in this row is never closed, or text follows it. "
                    'Write a " inside a cell as "".',
                    path,
                    line,
                ) from None
            quoting = csv.QUOTE_NONE  # tab-separated files often quote nothing


def _checked(row: Row, path: Path) -> Row:
    if row.line > MAX_ROWS or any(row.cells[MAX_COLUMNS:]):
        raise LimitError(
            f"a table may have {MAX_ROWS:,} rows and {MAX_COLUMNS:,} columns at most.", path, row.line
        )
    return row


def _workbook(data: bytes, path: Path, wanted: str | None) -> list[Row]:
    import openpyxl

    try:
        if (
            sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(data)).infolist())
            > MAX_UNPACKED_MEGABYTES * 2**20
        ):
            raise LimitError(f"unpacked, the workbook is larger than {MAX_UNPACKED_MEGABYTES} MB.", path)
        with warnings.catch_warnings(action="ignore"):
            shown, typed = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only)
                for only in (True, False)
            )
            names = [
                sheet.title
                for sheet in shown.worksheets
                if sheet.sheet_state == "visible" or sheet.title == wanted
            ]
            sheets = {
                name: _sheet(shown[name], typed[name], path) for name in names if wanted in (None, name)
            }
    except InputError:
        raise
    except Exception:  # openpyxl passes on whatever its ZIP and XML readers raise
        raise InputError(
            "this is not an Excel workbook that can be read. Save it as .xlsx or CSV.", path
        ) from None
    if wanted and not sheets:
        raise InputError(f"there is no sheet {quoted(wanted)}.{did_you_mean(wanted, names)}", path)
    tables = {name: rows for name, rows in sheets.items() if sum(row.filled > 1 for row in rows) > 1}
    if len(tables) > 1:
        raise InputError(f"the sheets {', '.join(tables)} each hold a table. Choose one with --sheet.", path)
    return next(iter(tables.values()), None) or next((rows for rows in sheets.values() if rows), [])


def _sheet(shown: Any, typed: Any, path: Path) -> list[Row]:
    rows = []
    for sheet in (shown, typed):
        sheet.reset_dimensions()  # some writers state a wrong size
    for line, (values, sources) in enumerate(zip(shown.iter_rows(), typed.iter_rows(), strict=False), 1):
        formulas = {
            i: cell.value
            for i, cell in enumerate(sources)
            if cell.data_type == "f" and isinstance(cell.value, str)
        }
        row = _checked(
            Row(line, [_text(cell) or formulas.get(i, "") for i, cell in enumerate(values)], formulas), path
        )
        rows += [row] if row.filled else []
    return rows


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ", "seconds")
    if isinstance(value, float):
        value = int(value) if value.is_integer() and abs(value) < 1e15 else f"{value:.15g}"
    if isinstance(value, int) and re.fullmatch("00+", cell.number_format or ""):
        return f"{value:0{len(cell.number_format)}}"
    return "" if value is None else str(value)
