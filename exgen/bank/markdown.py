"""Reading and checking authors' Markdown."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.dollarmath import dollarmath_plugin

from exgen.bank.latex_math import checked_math
from exgen.errors import InputError
from exgen.messages import quoted


@cache
def _parser() -> MarkdownIt:
    # Links, images and HTML would reach outside the sheet, so they stay as they were typed.
    outward = ["link", "image", "autolink", "reference", "html_block", "html_inline"]
    parser = MarkdownIt("commonmark", {"typographer": True}).enable(["table", "smartquotes"]).disable(outward)
    return parser.use(
        dollarmath_plugin, allow_space=True, allow_digits=False, allow_labels=False, double_inline=True
    )


@lru_cache(maxsize=4096)
def parse_markdown(text: str) -> SyntaxTreeNode:
    return SyntaxTreeNode(_parser().parse(text))


def check_markdown(text: str) -> None:
    """The `line` of a fault counts from 0 within the text."""
    if re.search(r"[\a\b\f\v\x1b]|\$\S*\t", text):
        raise InputError(
            "in \"double quotes\", YAML eats the backslash of a macro. Use 'single quotes', or | for a block."
        )
    for node in parse_markdown(text).walk():
        if node.type == "text" and (unclosed := re.search(r"\$\\[a-zA-Z]+", node.content)):
            line = text[: max(0, text.rfind(unclosed[0]))].count("\n")
            raise InputError(f"the mathematics {quoted(unclosed[0])} lacks its closing $.", line=line)
        if node.type.startswith("math"):
            try:
                checked_math(node.content)
            except InputError as error:
                error.line = text[: max(0, text.find(node.content.strip()))].count("\n")
                raise
