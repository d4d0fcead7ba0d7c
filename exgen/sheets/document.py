"""The document model that every writer is fed from.

Blocks compare by identity. Students who share a structure share its blocks, so a writer can
remember what it made of each.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple


@dataclass(frozen=True)
class Math:
    latex: str


@dataclass(frozen=True)
class Styled:
    style: Literal["strong", "em", "code"]
    content: Inlines

    @property
    def breakable_code(self) -> list[str]:
        """Long code in short pieces, since a typed formula may have no space at which a line can end."""
        code = self.content[0] if self.style == "code" else None
        if not isinstance(code, str) or len(code) <= 30:
            return []
        return [code[start : start + 4] for start in range(0, len(code), 4)]


Inline = str | Math | Styled  # a newline in a string breaks the line
Inlines = tuple[Inline, ...]


@dataclass(frozen=True, eq=False)
class Heading:
    level: int  # 1 for a problem, 2 for a part, 3 within a solution
    content: Inlines
    aside: Inlines = ()


@dataclass(frozen=True, eq=False)
class Paragraph:
    content: Inlines
    small: bool = False
    leads: bool = False  # it stays on the page of what follows


@dataclass(frozen=True, eq=False)
class Equations:
    lines: tuple[tuple[str, str], ...]  # LaTeX, left and right of the point at which lines align
    text: tuple[str, ...]  # the same for a terminal
    boxed: bool = False
    leads: bool = False  # they stay on the page of the box that follows

    @property
    def is_short(self) -> bool:
        """Whether they should stay on one page."""
        return len(self.lines) <= 7

    @property
    def fits_a_box(self) -> bool:
        """A box cannot break across pages, so a very long result goes without one."""
        return self.boxed and len(self.lines) <= 20


@dataclass(frozen=True, eq=False)
class Table:
    header: tuple[Inlines, ...]
    rows: tuple[tuple[Inlines, ...], ...]


@dataclass(frozen=True, eq=False)
class Items:
    items: tuple[tuple[Block, ...], ...]
    numbered: bool = False


class Path(NamedTuple):
    """Points are in pt, with y downwards. A segment is one point for a line, or three for a curve."""

    start: tuple[float, float]
    segments: tuple[tuple[tuple[float, float], ...], ...]
    fill: Literal["white", "grey", "black"] | None = None
    stroke: Literal["line", "bold", "dashed", "faint"] = "line"
    closed: bool = False


class Label(NamedTuple):
    x: float
    y: float
    content: Inline
    align: Literal["center", "left", "right"] = "center"
    on_black: bool = False


@dataclass(frozen=True, eq=False)
class Figure:
    width: float
    height: float
    scale: float
    paths: tuple[Path, ...]
    labels: tuple[Label, ...]
    description: str = ""  # for readers who cannot see it


@dataclass(frozen=True, eq=False)
class AnswerBox:
    label: str
    height: int  # in pt
    is_drawing: bool = False


@dataclass(frozen=True, eq=False)
class PageBreak:
    pass


Block = Heading | Paragraph | Equations | Table | Items | Figure | AnswerBox | PageBreak


@dataclass(frozen=True)
class Document:
    kind: Literal["problems", "solutions"]
    title: Inlines
    blocks: Sequence[Block]
    subtitle: str = ""
    name: str = ""
    student: str = ""
    points: str = ""
    paper: str = "a4"
