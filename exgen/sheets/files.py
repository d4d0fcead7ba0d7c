"""A document in the form that a file's suffix asks for."""

from __future__ import annotations

import logging
from pathlib import Path

from exgen.errors import InputError
from exgen.sheets.document import Document
from exgen.sheets.pdf import Route, make_pdf, missing_advice
from exgen.sheets.templates import templates
from exgen.sheets.writers import html, latex

log = logging.getLogger("exgen")


def rendered(document: Document, path: Path, route: Route) -> bytes:
    match path.suffix.lower():
        case ".tex":
            return latex.write(document, templates()).encode()
        case ".html" | ".htm":
            return html.write(document, templates()).encode()
        case ".pdf":
            pdf = make_pdf(document, templates(), route)
            if pdf.missing:
                log.warning("%s: %s", path, missing_advice(pdf.missing, route))
            return pdf.data
    raise InputError("the name must end in .pdf, .tex or .html.", path)
