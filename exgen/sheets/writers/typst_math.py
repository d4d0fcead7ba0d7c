"""MathML to Typst's mathematics. Every sign is written as an escape, so no text can become code."""

from __future__ import annotations

import re
from functools import lru_cache
from xml.etree.ElementTree import Element

from exgen.bank.latex_math import mathml, symbol_of

_ATTACHED = {"msub": "b", "msup": "t", "msubsup": "bt", "munder": "b", "mover": "t", "munderover": "bt"}
_ACCENTS = {"^": "hat", "~": "tilde", "˙": "dot", "→": "arrow", "¯": "macron", "―": "overline"}
_VARIANTS = {"normal": "upright", "bold": "bold", "italic": "italic", "script": "cal"}
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_SIGNS = {"·": "dot.op", "(": "\\(", ")": "\\)", "−": "-", "+": "+", "=": "=", "\xa0": "space"}


def string(text: str) -> str:
    """A Typst string literal."""
    text = text.encode(errors="replace").decode().replace("\\", "\\\\").replace('"', '\\"')
    return '"' + _CONTROLS.sub(lambda match: f"\\u{{{ord(match[0]):x}}}", text) + '"'


@lru_cache(maxsize=16_384)
def typst_math(latex: str) -> str:
    return _write(mathml(latex))


def _sign(sign: str) -> str:
    return _SIGNS.get(sign) or (sign if sign.isascii() and sign.isalnum() else f"\\u{{{ord(sign):x}}}")


def _token(element: Element) -> str:
    text = symbol_of(element)
    if element.tag == "mtext":
        return string(text.replace("\\_", "_").replace("\\%", "%").replace("\xa0", " "))
    if (
        element.tag == "mn"
        and text.replace(".", "", 1).isdigit()
        and text.isascii()
        and text[0] != "." != text[-1]
    ):
        return text
    if len(text) > 1 and text.isalpha() and "mathvariant" not in element.attrib:
        return f"op({string(text)}, limits: #{str(text in ('lim', 'min', 'max')).lower()})"
    signs = " ".join(map(_sign, text))
    variant = _VARIANTS.get(element.get("mathvariant", ""))
    return f"{variant}({signs})" if variant and signs else signs


def _is_fence(element: Element) -> bool:
    return element.tag == "mo" and element.get("fence") == "true"


def _row(children: list[Element]) -> str:
    parts = [_write(child) for child in children]
    for place, child in enumerate(children):
        # The brackets of a matrix or a binomial stand beside it, with nothing to mark them.
        if (
            (child.tag == "mtable" or child.get("linethickness") == "0")
            and place
            and symbol_of(children[place - 1]) in ("(", "[", "{")
        ):
            closed = place + 1 < len(children) and symbol_of(children[place + 1]) in (")", "]")
            parts[place - 1] = f"lr({parts[place - 1]}"
            parts[place + closed] += ")"
    row = " ".join(parts) or "zws"
    fenced = len(children) > 1 and (_is_fence(children[0]) or _is_fence(children[-1]))
    return f"lr({row})" if fenced else row


def _write(element: Element) -> str:
    children = list(element)
    match element.tag:
        case "mi" | "mn" | "mo" | "mtext":
            return _token(element) or "zws"
        case "mspace":
            width = element.get("width", "0em").removesuffix("em")
            return f"#h({float(width)}em)" if width.replace(".", "").isdigit() else "zws"
        case "mfrac" if element.get("linethickness") == "0":
            return "vec(delim: #none, {}, {})".format(*map(_write, children))
        case "mfrac":
            return "frac({}, {})".format(*map(_write, children))
        case "msqrt":
            return f"sqrt({_row(children)})"
        case "mroot":
            return "root({1}, {0})".format(*map(_write, children))
        case "mover" if symbol_of(children[1]) in _ACCENTS:
            return f"{_ACCENTS[symbol_of(children[1])]}({_write(children[0])})"
        case tag if tag in _ATTACHED:
            scripts = "".join(
                f", {side}: {_write(each)}" for side, each in zip(_ATTACHED[tag], children[1:], strict=False)
            )
            return f"attach({_write(children[0])}{scripts})"
        case "mtable":
            rows = "; ".join(", ".join(f"inline({_row(list(cell))})" for cell in row) for row in children)
            return f"mat(delim: #none, column-gap: #1em, row-gap: #0.45em, {rows})"
    return _row(children)
