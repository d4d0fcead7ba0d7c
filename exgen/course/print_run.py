"""print.pdf: every sheet of the class, for printing on both sides."""

from __future__ import annotations

import io
from pathlib import Path

import pypdf

from exgen.errors import InputError


class PrintRun:
    """All sheets in one PDF. It grows while the workers are still busy with later students."""

    def __init__(self) -> None:
        self._writer: pypdf.PdfWriter | None = pypdf.PdfWriter()

    def add(self, sheet: Path | None) -> None:
        """With a sheet missing there is no print run, since nobody would notice the gap."""
        if sheet is None or self._writer is None:
            self._writer = None
            return
        try:
            pages = pypdf.PdfReader(sheet).pages
            for page in pages:
                self._writer.add_page(page)
        except pypdf.errors.PyPdfError:
            raise InputError("this PDF is damaged. Delete it, and generate again.", sheet) from None
        # Printed on both sides, the next sheet then starts on a fresh leaf.
        if len(pages) % 2:
            self._writer.add_blank_page()

    def data(self) -> bytes | None:
        if self._writer is None:
            return None
        buffer = io.BytesIO()
        self._writer.write(buffer)
        return buffer.getvalue()
