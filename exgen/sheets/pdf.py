"""Making PDFs, with the built-in typesetter or with pdflatex."""

from __future__ import annotations

import atexit
import logging
import re
import shutil
import subprocess
import tempfile
from enum import StrEnum
from functools import cache
from pathlib import Path
from typing import NamedTuple

import typst

from exgen.bank.exam import Settings
from exgen.errors import InputError
from exgen.sheets.document import Document
from exgen.sheets.templates import Templates, misspelt_macros
from exgen.sheets.writers import latex
from exgen.sheets.writers import typst as typst_writer
from exgen.sheets.writers.typst_math import string

_LATEX_SECONDS = 120
_TEX_PACKAGES = "texlive-latex-base texlive-latex-recommended texlive-pictures lmodern"


class Route(StrEnum):
    BUILTIN = "builtin"
    LATEX = "latex"
    NONE = "none"


class Pdf(NamedTuple):
    data: bytes
    missing: str  # the letters that no font has


def route_of(name: str) -> Route:
    if name not in tuple(Route):
        raise InputError(f'there is no PDF route "{name}". Choose from: {", ".join(Route)}.')
    if name == Route.LATEX and not shutil.which("pdflatex"):
        raise InputError(
            f"pdflatex was not found. Install TeX (on Debian: {_TEX_PACKAGES}), or use --pdf builtin."
        )
    return Route(name)


def missing_advice(letters: str, route: Route) -> str:
    listed = " ".join(f"{letter} (U+{ord(letter):04X})" for letter in letters[:6])
    install = "a font that has them, such as Noto (on Debian: fonts-noto-core fonts-noto-cjk)"
    if route == Route.BUILTIN:
        return (
            f"no font has {listed}, so a box stands there. "
            f"Install {install}, and generate again with --force."
        )
    where = "so its code stands there" if route == Route.LATEX else "so the .tex file shows its code"
    return f"pdflatex has no font for {listed}, {where}. Install {install}, and use --pdf builtin."


def make_pdf(document: Document, templates: Templates, route: Route) -> Pdf:
    if route == Route.LATEX:
        source = latex.write(document, templates)
        return Pdf(run_pdflatex(source), latex.missing_letters(source))
    source = typst_writer.write(document, templates)
    try:
        # Tags for screen readers double the time and the size; the web page serves that need.
        data = _compiler().compile(input=source.encode(), format="pdf", pdf_tags=False)
    except typst.TypstError as error:
        raise InputError(f"the built-in typesetter cannot set this sheet: {error.message}.") from None
    assert isinstance(data, bytes)
    unusual = dict.fromkeys(re.findall(r"[^\x00-\u017f]", source))
    return Pdf(data, "".join(letter for letter in unusual if not _has_font(letter)))


@cache
def _compiler() -> typst.Compiler:
    # Its root is an empty folder, so that no template can read a file.
    root = tempfile.mkdtemp(prefix="exgen-")
    atexit.register(shutil.rmtree, root, ignore_errors=True)
    return typst.Compiler(root=root)


@cache
def _has_font(letter: str) -> bool:
    """Typst draws a box in silence, except in an archival PDF, which it then refuses to write."""
    try:
        source = f"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#{string(letter)}"
        _compiler().compile(input=source.encode(), format="pdf", pdf_standards=["a-2b"])
    except typst.TypstError:
        return False
    return True


def run_pdflatex(source: str) -> bytes:
    with tempfile.TemporaryDirectory(prefix="exgen-") as folder:
        (Path(folder) / "sheet.tex").write_text(source, encoding="utf-8")
        command = ["pdflatex", "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "sheet.tex"]
        try:
            run = subprocess.run(
                command,
                cwd=folder,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=_LATEX_SECONDS,
                check=False,
            )
        except subprocess.TimeoutExpired:
            raise InputError(f"pdflatex did not finish within {_LATEX_SECONDS} seconds.") from None
        if run.returncode or not (Path(folder) / "sheet.pdf").exists():
            errors = " ".join(re.findall(r"(?m)^(?:! |l\.\d+ ).*", run.stdout.decode(errors="replace"))[:2])
            advice = f" On Debian, install {_TEX_PACKAGES}." if "not found" in errors else ""
            raise InputError(f"pdflatex failed: {errors}{advice}")
        return (Path(folder) / "sheet.pdf").read_bytes()


log = logging.getLogger("exgen")


def warn_of_unused_templates(settings: Settings, route: Route) -> None:
    unused = {Route.BUILTIN: ".tex.j2", Route.LATEX: ".typ.j2"}.get(route)
    if names := [name for name in settings.templates if unused and name.endswith(unused)]:
        advice = (
            "shape the .tex files only. For PDFs from them, use --pdf latex"
            if route == Route.BUILTIN
            else "are for --pdf builtin"
        )
        log.warning("These PDFs do not use your templates %s, which %s.", ", ".join(names), advice)
    for name, macro, hint in misspelt_macros(settings.templates):
        log.warning('%s: no macro is called "%s", so yours is not used.%s', name, macro, hint)
