"""Plain text for a terminal."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable
from xml.etree.ElementTree import Element

from exgen.bank.latex_math import mathml, symbol_of
from exgen.sheets import document as doc

_WIDTH = 96


def _group(element: Element) -> str:
    text = _math(element)
    return text if text.isalnum() or len(text) == 1 else f"({text})"


def _math(element: Element) -> str:
    if not len(element):
        sign = symbol_of(element).replace("\\_", "_").replace("\xa0", " ")
        return (
            f" {sign} "
            if element.tag == "mo" and sign in ("=", "+", "≈", "×")
            else sign or " " * (element.tag == "mspace")
        )
    match element.tag:
        case "mfrac":
            return (" choose " if element.get("linethickness") == "0" else "/").join(map(_group, element))
        case "msub" | "msup" | "msubsup":
            marks = {"msub": "_", "msup": "^", "msubsup": "_^"}[element.tag]
            scripts = (mark + _group(each) for mark, each in zip(marks, element[1:], strict=True))
            return _math(element[0]) + "".join(scripts).replace("^′", "′").replace("^*", "*")
        case "msqrt":
            return f"√({''.join(map(_math, element))})"
    return "".join(map(_math, element))


def inline_text(content: doc.Inline) -> str:
    if isinstance(content, doc.Math):
        return _math(mathml(content.latex))
    return content if isinstance(content, str) else _inlines(content.content)


def _inlines(content: doc.Inlines) -> str:
    return "".join(map(inline_text, content))


def _block(block: doc.Block) -> str:
    match block:
        case doc.Heading(_, content) | doc.Paragraph(content):
            return textwrap.fill(_inlines(content), _WIDTH)
        case doc.Equations(_, lines, boxed):
            return "\n".join(("==> " if boxed else "    ") + line for line in lines)
        case doc.Table(header, rows):
            cells = [[_inlines(cell) for cell in row] for row in (header, *rows)]
            widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
            return "\n".join("    " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)
        case doc.Items(items):
            return "\n".join("  - " + write(item) for item in items)
        case doc.Figure(description=description):
            return f"    [{description.partition(':')[0] or 'Plot'}: drawn in the PDF, LaTeX and HTML output]"
    return ""


def write(blocks: Iterable[doc.Block]) -> str:
    return "\n\n".join(filter(None, map(_block, blocks)))
