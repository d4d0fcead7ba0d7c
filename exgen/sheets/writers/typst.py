"""Typst source for the built-in typesetter. Text goes in as string literals, and so stays text."""

from __future__ import annotations

from functools import lru_cache

from exgen.sheets import document as doc
from exgen.sheets import tables
from exgen.sheets.templates import Templates
from exgen.sheets.writers.typst_math import string, typst_math

_STYLES = {"strong": "strong", "em": "emph", "code": "code"}


def _inline(content: doc.Inline) -> str:
    if isinstance(content, str):
        return f"#{string(content)};"
    if isinstance(content, doc.Math):
        return f"${typst_math(content.latex).strip()}$"
    if pieces := content.breakable_code:
        return "#code(" + string("\u200b".join(pieces)) + ");"
    return f"#{_STYLES[content.style]}({inlines(content.content)});"


def inlines(content: doc.Inlines) -> str:
    return "[" + "".join(map(_inline, content)) + "]"


@lru_cache(maxsize=8192)
def _block(block: doc.Block) -> str:
    match block:
        case doc.Heading(level, content, aside):
            return f"#{('problem', 'question', 'passage')[level - 1]}({inlines(content)}, {inlines(aside)})"
        case doc.Paragraph(content, small, leads):
            return f"#para({inlines(content)}, {str(small).lower()}, {str(leads).lower()})"
        case doc.Equations(lines):
            rows = " \\\n".join(f"{typst_math(left)} & {typst_math(right)}" for left, right in lines)
            if block.leads:
                return f"#lead-in($ {rows} $)"
            if block.fits_a_box:
                return f"#result($ {rows} $)"
            return (
                f"#block(breakable: {str(not block.is_short).lower()}, width: 100%, spacing: 1em, $ {rows} $)"
            )
        case doc.Table(header, rows_):
            columns = "".join(
                "auto, " if share is None else f"{share * 100 + 2.5:.1f}%, "
                for share in tables.column_shares(block)
            )
            heads, cells = (
                "".join(f"{inlines(c)}, " for row in part for c in row) for part in ([header], rows_)
            )
            return (
                f"#listing(({columns}), ({heads}), ({cells}), "
                f"{str(len(rows_) > tables.MOST_ROWS_UNBROKEN).lower()})"
            )
        case doc.Items(items, numbered):
            listed = ", ".join("[" + "\n".join(map(_block, item)) + "]" for item in items)
            return f"#{'enum' if numbered else 'list'}({listed})"
        case doc.Figure():
            labels = (
                f"tag({each.x}, {each.y}, {each.align}, "
                f"{'white' if each.on_black else 'black'}, {inlines((each.content,))})"
                for each in block.labels
            )
            shapes = "\n".join([*map(_path, block.paths), *labels])
            return f"#diagram({block.width}, {block.height}, {block.scale}, {{\n{shapes}\n}})"
        case doc.AnswerBox(_, height):
            return f"#answer-box({height}pt)"
    return "#pagebreak(weak: true)"


def _path(path: doc.Path) -> str:
    steps = ["curve.move(({}pt, {}pt))".format(*path.start)]
    for segment in path.segments:
        points = ", ".join(f"({x}pt, {y}pt)" for x, y in segment)
        steps.append(f"curve.{'line' if len(segment) == 1 else 'cubic'}({points})")
    steps += ['curve.close(mode: "straight")'] * path.closed
    fill = f"fills.{path.fill}" if path.fill else "none"
    return f"place(curve(stroke: strokes.{path.stroke}, fill: {fill}, {', '.join(steps)}))"


def write(document: doc.Document, templates: Templates) -> str:
    texts = {name: string(getattr(document, name)) for name in ("subtitle", "name", "student", "points")}
    sources = list(map(_block, document.blocks))
    body = "\n\n".join(sources)
    # `string` escapes every control character, so no text can hold the one that parts the blocks.
    blocks = string("\x1e".join(sources))
    return templates.render(
        "sheet.typ.j2", title=inlines(document.title), paper=document.paper, body=body, blocks=blocks, **texts
    )
