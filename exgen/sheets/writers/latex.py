"""LaTeX that compiles alone with pdflatex. The templates define the macros that it uses."""

from __future__ import annotations

import codecs
import re
import unicodedata
from contextlib import suppress
from functools import lru_cache

import latexcodec  # noqa: F401 (it registers the codec)

from exgen.sheets import document as doc
from exgen.sheets import tables
from exgen.sheets.templates import Templates

_SPECIAL = {
    **{sign: f"\\{sign}" for sign in "#$%&_{}"},
    "\\": "\\textbackslash{}",
    "~": "\\textasciitilde{}",
    "^": "\\textasciicircum{}",
    "'": "\\textquotesingle{}",
    "<": "\\textless{}",
    ">": "\\textgreater{}",
    "`": "\\textasciigrave{}",
    '"': "\\textquotedbl{}",
    "[": "{[}",
    "]": "{]}",
    "\n": "\\newline{}",
    "\t": " ",
    "\u2003": "\\quad{}",
    "…": "\\dots{}",
    "−": "$-$",
    "đ": "\\dj{}",
    "Đ": "\\DJ{}",
    "ŋ": "\\ng{}",
    "Ŋ": "\\NG{}",
    "€": "\\texteuro{}",
    "ʻ": "`",
    "ʼ": "'",
    "ς": "$\\varsigma$",
    "≈": "$\\approx$",
    "→": "$\\to$",
    "∞": "$\\infty$",
    "≤": "$\\le$",
    "≥": "$\\ge$",
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0326\u0327\u0328",
        "`'^~=u.\"rHvdcck",
        strict=True,
    )
)
# latexcodec gives these macros that need other packages, or mathematics. Greek capitals that look Latin
# have none.
_UNDEFINED_BY_LATEX = "∌˷"
_SPECIAL |= {"¢": "\\textcent{}", "¥": "\\textyen{}", "¬": "\\textlnot{}", "\xad": ""}
_SPECIAL |= dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True))
_MISSING = "\\missingletter"
_STYLES = {"strong": "textbf", "em": "emph", "code": "texttt"}
_STROKES = {"line": "", "bold": ",very thick", "dashed": ",dashed", "faint": ",black!25,thin"}
_FILLS = {None: "", "white": ",fill=white", "grey": ",fill=black!18", "black": ",fill=black"}


@lru_cache(maxsize=4096)
def _letter(sign: str) -> str:
    if sign in _SPECIAL or sign.isascii():
        return _SPECIAL.get(sign) or (sign if sign.isprintable() else " ")
    with suppress(ValueError):
        if sign not in _UNDEFINED_BY_LATEX:
            return "{" + str(codecs.encode(sign, "ulatex")).strip() + "}"
    base, *marks = list(unicodedata.normalize("NFD", sign))
    if marks and base.isascii() and all(mark in _ACCENTS for mark in marks):
        for mark in marks:  # Vietnamese stacks two accents
            base = f"\\{_ACCENTS[mark]}{{{base}}}"
        return f"{{{base}}}"
    if (plainer := unicodedata.normalize("NFKC", sign)) != sign:
        return ("\\textsuperscript{%s}" if "<super>" in unicodedata.decomposition(sign) else "%s") % escaped(
            plainer
        )
    return "" if unicodedata.category(sign) == "Cf" else f"{_MISSING}{{{ord(sign):04X}}}"


def escaped(text: str) -> str:
    # TeX joins -- into a dash and ,, into a quotation mark.
    return "{}".join("".join(map(_letter, run)) for run in re.split(r"(?<=-)(?=-)|(?<=,)(?=,)", text))


def missing_letters(source: str) -> str:
    """The letters of a written document that pdflatex has no font for."""
    return "".join(
        dict.fromkeys(chr(int(code, 16)) for code in re.findall(r"\\missingletter\{([0-9A-F]+)\}", source))
    )


def _math(latex: str) -> str:
    return "".join(sign if sign.isascii() else _letter(sign) for sign in latex)


def _inline(content: doc.Inline) -> str:
    if isinstance(content, str):
        return escaped(content)
    if isinstance(content, doc.Math):
        return f"${_math(content.latex)}$"
    if pieces := content.breakable_code:
        return "\\texttt{" + "\\allowbreak{}".join(map(escaped, pieces)) + "}"
    return f"\\{_STYLES[content.style]}{{{inlines(content.content)}}}"


def inlines(content: doc.Inlines) -> str:
    return "".join(map(_inline, content))


@lru_cache(maxsize=8192)
def _block(block: doc.Block) -> str:
    match block:
        case doc.Heading(level, content, aside):
            return (
                f"\\{('problem', 'question', 'passage')[level - 1]}{{{inlines(content)}}}{{{inlines(aside)}}}"
            )
        case doc.Paragraph(content, small, leads):
            text = f"\\note{{{inlines(content)}}}" if small else inlines(content)
            return text + "\\stay" * leads
        case doc.Equations(lines):
            rows = " \\\\\n".join(f"{{}}{_math(left)} &{_math(right)}" for left, right in lines)
            if block.fits_a_box:
                return f"\\result{{\\begin{{alignedat}}{{1}}{rows}\\end{{alignedat}}}}"
            held = (
                "\\postdisplaypenalty=10000 " * block.leads
                + "\\interdisplaylinepenalty=10000 " * block.is_short
            )
            return f"{{{held}\\begin{{working}}\n{rows}\n\\end{{working}}\\par}}"
        case doc.Table():
            return _table(block)
        case doc.Items(items, numbered):
            kind = "enumerate" if numbered else "itemize"
            body = "".join("\\item{} " + "\n\n".join(map(_block, item)) + "\n" for item in items)
            return f"\\begin{{{kind}}}\n{body}\\end{{{kind}}}"
        case doc.Figure():
            return _figure(block)
        case doc.AnswerBox(_, height):
            return f"\\answerbox{{{height}pt}}"
    return "\\clearpage"


def _table(table: doc.Table) -> str:
    columns = "".join("l" if share is None else f"P{{{share}}}" for share in tables.column_shares(table))
    header, *rows = (" & ".join(map(inlines, row)) + " \\\\" for row in (table.header, *table.rows))
    body = "\n".join(["\\toprule", header, "\\midrule", *rows, "\\bottomrule"])
    kind = "longlisting" if len(rows) > tables.MOST_ROWS_UNBROKEN else "listing"
    return f"\\begin{{{kind}}}{{{columns}}}\n{body}\n\\end{{{kind}}}"


def _path(path: doc.Path) -> str:
    steps = ["({},{})".format(*path.start)]
    for segment in path.segments:
        points = [f"({x},{y})" for x, y in segment]
        steps.append("-- " + points[0] if len(points) == 1 else ".. controls {} and {} .. {}".format(*points))
    return (
        f"\\path[draw{_STROKES[path.stroke]}{_FILLS[path.fill]}] "
        f"{' '.join(steps)}{' -- cycle' * path.closed};"
    )


def _figure(figure: doc.Figure) -> str:
    anchors = {"center": "mid", "left": "mid west", "right": "mid east"}
    labels = (
        f"\\node[anchor={anchors[each.align]}{',white' * each.on_black}] at "
        f"({each.x},{each.y}) {{{_inline(each.content)}}};"
        for each in figure.labels
    )
    frame = f"\\useasboundingbox (0,0) rectangle ({figure.width},{figure.height});"
    return "\n".join(
        [f"\\begin{{diagram}}{{{figure.scale}}}", frame, *map(_path, figure.paths), *labels, "\\end{diagram}"]
    )


def write(document: doc.Document, templates: Templates) -> str:
    texts = {name: escaped(getattr(document, name)) for name in ("subtitle", "name", "student", "points")}
    body = "\n\n".join(map(_block, document.blocks))
    return templates.render(
        f"{document.kind}.tex.j2", title=inlines(document.title), paper=document.paper, body=body, **texts
    )
