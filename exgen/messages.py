"""The phrases that messages are built from."""

from __future__ import annotations

import difflib
from collections.abc import Iterable


def did_you_mean(word: object, known: Iterable[str]) -> str:
    """A sentence that offers the closest known word, or lists them where they are few."""
    options = {option.casefold(): option for option in known}
    close = difflib.get_close_matches(str(word)[:80].casefold(), options, n=1)
    if close:
        return f' Did you mean "{options[close[0]]}"?'
    return f" Choose from: {', '.join(options.values())}." if 0 < len(options) <= 16 else ""


def quoted(text: object, width: int = 70) -> str:
    """A user's text, cut short enough to stand in a message."""
    flat = " ".join(str(text).split())
    return f'"{flat}"' if len(flat) <= width else f'"{flat[: width - 1]}…"'


def some(names: Iterable[str], most: int = 12) -> str:
    listed = list(names)
    return ", ".join(listed[:most]) + (f" and {len(listed) - most} more" if len(listed) > most else "")


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
