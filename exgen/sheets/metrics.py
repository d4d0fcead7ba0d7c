"""How much room text and mathematics will take, near enough to break lines and to size boxes."""

from __future__ import annotations

import unicodedata
from functools import lru_cache
from xml.etree.ElementTree import Element

from exgen.bank.latex_math import mathml, symbol_of
from exgen.sheets.document import Inline, Math, Styled

_SCRIPT = 0.76
_ZEROS = str.maketrans("123456789", "0" * 9)


def _letter(sign: str) -> float:
    if unicodedata.east_asian_width(sign) in "WF" or sign in "MW∞":
        return 1.0
    if sign in "+−=×≈<>≤≥→":
        return 0.8
    if sign in "ijlft.,;:!|()[]'′ \xa0":
        return 0.38
    return 0.85 if sign in "mw" else 0.78 if sign.isupper() else 0.5 if sign.isdigit() else 0.56


def _size(element: Element, spaced: bool) -> tuple[float, float]:
    if not len(element):
        text = symbol_of(element)
        padding = 0.5 if spaced and element.tag == "mo" and text in "+−=×≈<>≤≥→·" else 0
        return sum(map(_letter, text)) + padding + 0.2 * (
            element.tag == "mspace" or "fence" in element.attrib
        ), 1.0
    if element.tag in ("msub", "msup", "msubsup"):
        base, *scripts = _size(element[0], spaced), *(_size(script, False) for script in element[1:])
        return base[0] + _SCRIPT * max(width for width, _ in scripts) + 0.05, base[1] + 0.2
    if element.tag == "mtable":
        rows = [[_size(cell, spaced) for cell in row] for row in element]
        columns = [max(row[i][0] for row in rows if i < len(row)) for i in range(max(map(len, rows)))]
        return sum(columns) + len(columns), sum(max((h for _, h in row), default=1) + 0.2 for row in rows)
    sizes = [_size(child, spaced) for child in element]
    if element.tag == "mfrac":
        return max(width for width, _ in sizes) + 0.3, sum(height for _, height in sizes)
    return sum(width for width, _ in sizes) + (element.tag in ("msqrt", "mroot")), max(
        height for _, height in sizes
    )


@lru_cache(maxsize=16_384)
def size(content: Inline) -> tuple[float, float]:
    """Width and height in em."""
    if isinstance(content, Math):
        return _size(mathml(content.latex), spaced=True)
    if isinstance(content, Styled):
        return 1.1 * sum(size(each)[0] for each in content.content), 1.0
    return sum(map(_letter, content)), 1.0


def width(latex: str) -> float:
    # Digits are equally wide, so students with other values share one measurement.
    return size(Math(latex.translate(_ZEROS)))[0]
