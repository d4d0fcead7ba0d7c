"""HTML with MathML and inline SVG, which needs no script and nothing from other hosts."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import lru_cache
from xml.etree.ElementTree import Element

from markupsafe import Markup, escape

from exgen.bank.latex_math import mathml, symbol_of
from exgen.sheets import document as doc
from exgen.sheets.templates import Templates
from exgen.sheets.writers.text import inline_text

_KEPT_ATTRIBUTES = (
    "mathvariant",
    "stretchy",
    "linethickness",
    "width",
    "form",
    "minsize",
    "maxsize",
    "accent",
)
_PIXELS_PER_POINT = 1.55
_LABEL_WIDTH, _LABEL_HEIGHT = 300, 40


def _element(element: Element) -> str:
    # The converter's own serialiser lets markup in \text{…} through.
    attributes = "".join(
        f' {name}="{escape(element.get(name))}"' for name in _KEPT_ATTRIBUTES if name in element.attrib
    )
    text = symbol_of(element).replace("\\_", "_").replace("\\%", "%")
    return f"<{element.tag}{attributes}>{escape(text)}{''.join(map(_element, element))}</{element.tag}>"


@lru_cache(maxsize=8192)
def math(latex: str, display: bool = False) -> Markup:
    style = ' displaystyle="true"' * display
    return Markup(f"<math{style}>{''.join(map(_element, mathml(latex)))}</math>")


def _inline(content: doc.Inline) -> str:
    if isinstance(content, str):
        return str(escape(content)).replace("\n", "<br>")
    if isinstance(content, doc.Math):
        return str(math(content.latex))
    return f"<{content.style}>{inlines(content.content)}</{content.style}>"


def inlines(content: doc.Inlines) -> Markup:
    return Markup("".join(map(_inline, content)))


@lru_cache(maxsize=8192)
def _block(block: doc.Block) -> str:
    match block:
        case doc.Heading(level, content, aside):
            tag = f"h{level + 1}"
            return (
                f'<{tag}><span>{inlines(content)}</span> <span class="aside">{inlines(aside)}</span></{tag}>'
            )
        case doc.Paragraph(content, small):
            return f'<p class="note">{inlines(content)}</p>' if small else f"<p>{inlines(content)}</p>"
        case doc.Equations(lines, _, boxed):
            cells = "".join(
                f"<div>{math(left, True)}</div><div>{math('{}' + right, True)}</div>" for left, right in lines
            )
            return f'<div class="wide"><div class="equations{" result" * boxed}">{cells}</div></div>'
        case doc.Table(header, rows):
            head = "".join(f'<th scope="col">{inlines(cell)}</th>' for cell in header)
            body = "".join(
                "<tr>" + "".join(f"<td>{inlines(cell)}</td>" for cell in row) + "</tr>" for row in rows
            )
            return (
                f'<div class="wide"><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>'
            )
        case doc.Items(items, numbered):
            tag = "ol" if numbered else "ul"
            return f"<{tag}>" + "".join(f"<li>{blocks(item)}</li>" for item in items) + f"</{tag}>"
        case doc.Figure():
            return _figure(block)
        case doc.AnswerBox(_, _, is_drawing):
            return f'<div class="answer-box{" drawing" * is_drawing}"></div>'
    return "<hr>"


def _path(path: doc.Path) -> str:
    steps = ("LLC"[len(segment) - 1] + " ".join(f"{x},{y}" for x, y in segment) for segment in path.segments)
    outline = "M{},{}".format(*path.start) + "".join(steps) + "Z" * path.closed
    return f'<path class="{path.stroke} {path.fill or "open"}" d="{outline}"/>'


def _label(label: doc.Label) -> str:
    classes = f"{label.align}{' on-black' * label.on_black}"
    if isinstance(label.content, str):
        return f'<text class="{classes}" x="{label.x}" y="{label.y}">{escape(label.content)}</text>'
    left = label.x - _LABEL_WIDTH * {"left": 0, "center": 0.5, "right": 1}[label.align]
    frame = (
        f'x="{left:.1f}" y="{label.y - _LABEL_HEIGHT / 2:.1f}" '
        f'width="{_LABEL_WIDTH}" height="{_LABEL_HEIGHT}"'
    )
    return f'<foreignObject {frame}><div class="{classes}">{_inline(label.content)}</div></foreignObject>'


def _figure(figure: doc.Figure) -> str:
    width = round(figure.width * figure.scale * _PIXELS_PER_POINT)
    shapes = "".join([*map(_path, figure.paths), *map(_label, figure.labels)])
    return (
        '<div class="wide"><svg class="diagram" role="img" '
        f'aria-label="{escape(figure.description or "Plot")}" '
        f'width="{width}" viewBox="0 0 {figure.width} {figure.height}">{shapes}</svg></div>'
    )


def blocks(content: Iterable[doc.Block], answer_box: Callable[[doc.AnswerBox], str] | None = None) -> Markup:
    """`answer_box` puts a form's fields where paper has its boxes."""
    return Markup(
        "\n".join(
            answer_box(each) if answer_box and isinstance(each, doc.AnswerBox) else _block(each)
            for each in content
        )
    )


def write(document: doc.Document, templates: Templates) -> str:
    title = "".join(map(inline_text, document.title))
    return templates.render(
        "page.html.j2",
        document=document,
        title=title,
        heading=inlines(document.title),
        body=blocks(document.blocks),
    )
