"""Markdown to the document model."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache

from markdown_it.tree import SyntaxTreeNode

from exgen.bank.latex_math import checked_math
from exgen.bank.markdown import parse_markdown
from exgen.sheets.document import (
    Block,
    Equations,
    Heading,
    Inline,
    Inlines,
    Items,
    Math,
    Paragraph,
    Styled,
    Table,
)


def escaped(text: object) -> str:
    """Text that Markdown leaves as it is."""
    return re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", " ".join(str(text).split()))


@lru_cache(maxsize=8192)
def blocks(markdown: str, small: bool = False, leads: bool = False) -> tuple[Block, ...]:
    """With `leads`, the paragraphs stay on the page of what follows."""
    found = [block for node in parse_markdown(markdown).children for block in _blocks(node)]
    return tuple(
        replace(block, small=small, leads=leads) if isinstance(block, Paragraph) else block for block in found
    )


@lru_cache(maxsize=8192)
def inlines(markdown: str) -> Inlines:
    nodes = [node for node in parse_markdown(" ".join(markdown.split())).children if node.type == "paragraph"]
    # "1. Quiz" is a title, and no list.
    return tuple(_inlines(nodes[0].children)) if nodes else (markdown.strip(),)


def _display(latex: str) -> Equations:
    return Equations((("", checked_math(latex)),), (latex.strip(),))


def _blocks(node: SyntaxTreeNode) -> Iterator[Block]:
    match node.type:
        case "paragraph":
            run: list[SyntaxTreeNode] = []
            for child in [*node.children[0].children, None]:
                if child is not None and child.type != "math_inline_double":
                    run.append(child)
                    continue
                if any(each.type != "softbreak" for each in run):
                    yield Paragraph(tuple(_inlines(run)))
                yield from [_display(child.content)] if child else []
                run = []
        case "heading":
            yield Heading(3, tuple(_inlines(node.children)))
        case "math_block":
            yield _display(node.content)
        case "bullet_list" | "ordered_list":
            items = (
                tuple(block for each in item.children for block in _blocks(each)) for item in node.children
            )
            yield Items(tuple(items), numbered=node.type == "ordered_list")
        case "table":
            header, *rows = (
                tuple(tuple(_inlines(c.children)) for c in row.children)
                for part in node.children
                for row in part.children
            )
            yield Table(header, tuple(rows))
        case "fence" | "code_block":
            yield Paragraph((Styled("code", (node.content.rstrip("\n"),)),))
        case _:
            for child in node.children:
                yield from _blocks(child)


def _inlines(nodes: Iterable[SyntaxTreeNode]) -> Iterator[Inline]:
    for node in nodes:
        match node.type:
            case "math_inline" | "math_inline_double":
                yield Math(checked_math(node.content))
            case "strong" | "em":
                yield Styled(node.type, tuple(_inlines(node.children)))
            case "code_inline":
                yield Styled("code", (node.content,))
            case "softbreak" | "hardbreak":
                yield " " if node.type == "softbreak" else "\n"
            case "inline":
                yield from _inlines(node.children)
            case _:
                yield node.content
