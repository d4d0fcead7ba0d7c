"""Options that several commands share."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option

Folder = Annotated[Path, Argument(metavar="DIR", help="The exam folder.")]
Pdf = Annotated[Literal["builtin", "latex", "none"], Option(help="What makes the PDFs.")]
OnePdf = Annotated[Literal["builtin", "latex"], Option(help="What makes a PDF.")]
Encoding = Annotated[str | None, Option(metavar="NAME", help="The table's encoding, if the guess is wrong.")]
Sheet = Annotated[str | None, Option(metavar="NAME", help="The sheet of a workbook.")]
IdColumn = Annotated[
    str | None, Option(metavar="COLUMN", help="The column that names the student, by header or number.")
]
