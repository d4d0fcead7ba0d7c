"""Typst source for the built-in typesetter. Text goes in as string literals, and so stays text."""

from __future__ import annotations

from functools import lru_cache

from exgen.sheets import tables
from exgen.sheets.document import (
    AnswerBox,
    Block,
    Document,
    Equations,
    Figure,
    Heading,
    Inline,
    Inlines,
    Items,
    Math,
    Paragraph,
    Path,
    Table,
)  # fmt: skip
from exgen.sheets.templates import Templates
from exgen.sheets.writers.typst_math import string, typst_math

_STYLES = {"strong": "strong", "em": "emph", "code": "code"}


def _inline(content: Inline) -> str:
    if isinstance(content, str):
        return f"#{string(content)};"
    if isinstance(content, Math):
        return f"${typst_math(content.latex).strip()}$"
    if content.style == "code" and isinstance(code := content.content[0], str) and len(code) > 30:
        return "#code(" + string("\u200b".join(code[i : i + 4] for i in range(0, len(code), 4))) + ");"
    return f"#{_STYLES[content.style]}({inlines(content.content)});"


def inlines(content: Inlines) -> str:
    return "[" + "".join(map(_inline, content)) + "]"


@lru_cache(maxsize=8192)
def _block(block: Block) -> str:
    match block:
        case Heading(level, content, aside):
            return f"#{('problem', 'question', 'passage')[level - 1]}({inlines(content)}, {inlines(aside)})"
        case Paragraph(content, small, leads):
            return f"#para({inlines(content)}, {str(small).lower()}, {str(leads).lower()})"
        case Equations(lines, _, boxed):
            rows = " \\\n".join(f"{typst_math(left)} & {typst_math(right)}" for left, right in lines)
            if block.leads:
                return f"#lead-in($ {rows} $)"
            return f"#result($ {rows} $)" if boxed and len(lines) <= 20 else f"$ {rows} $"
        case Table(header, rows_):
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
        case Items(items, numbered):
            listed = ", ".join("[" + "\n".join(map(_block, item)) + "]" for item in items)
            return f"#{'enum' if numbered else 'list'}({listed})"
        case Figure():
            labels = (
                f"tag({each.x}, {each.y}, {each.align}, "
                f"{'white' if each.on_black else 'black'}, {inlines((each.content,))})"
                for each in block.labels
            )
            shapes = "\n".join([*map(_path, block.paths), *labels])
            return f"#diagram({block.width}, {block.height}, {block.scale}, {{\n{shapes}\n}})"
        case AnswerBox(_, height):
            return f"#answer-box({height}pt)"
    return "#pagebreak(weak: true)"


def _path(path: Path) -> str:
    steps = ["curve.move(({}pt, {}pt))".format(*path.start)]
    for segment in path.segments:
        points = ", ".join(f"({x}pt, {y}pt)" for x, y in segment)
        steps.append(f"curve.{'line' if len(segment) == 1 else 'cubic'}({points})")
    steps += ['curve.close(mode: "straight")'] * path.closed
    fill = f"fills.{path.fill}" if path.fill else "none"
    return f"place(curve(stroke: strokes.{path.stroke}, fill: {fill}, {', '.join(steps)}))"


def write(document: Document, templates: Templates) -> str:
    texts = {name: string(getattr(document, name)) for name in ("subtitle", "name", "student", "points")}
    body = "\n\n".join(map(_block, document.blocks))
    # `string` escapes every control character, so no text can hold the one that parts the blocks.
    blocks = string("\x1e".join(map(_block, document.blocks)))
    return templates.render(
        "sheet.typ.j2", title=inlines(document.title), paper=document.paper, body=body, blocks=blocks, **texts
    )
