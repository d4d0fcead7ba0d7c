"""Splitting a run of letters into the problem's symbols and the names of functions."""

from __future__ import annotations

import re
from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from exgen.errors import LimitError
from exgen.notation import tree
from exgen.notation.symbols import GREEK, split_name

MAX_WORD = 200
MAX_SPLITS = 16

FUNCTIONS = {
    **{name: name for name in (*tree.ARITY, "ln", "log10", "log2", "cbrt", "pow")},
    **{f"{arc}{name[1:]}": name for name in tree.INVERSES for arc in ("arc", "ar")},
    **dict.fromkeys(("binom", "nCr", "comb", "combin", "choose", "nchoosek"), "binomial"),
    "fact": "factorial",
    "power": "pow",
    "prod": "product",
    "ceiling": "ceil",
    "cosec": "csc",
    "Γ": "gamma",
    "Gamma": "gamma",
    "log_10": "log10",
    "log_2": "log2",
    "log_e": "ln",
    "surd": "root",
    "nthroot": "root",
}
_NICKNAMES = {"lambda": ("l", "lam", "lamda", "lamb", "lambd", "lamba", "lmbda"), "mu": ("u", "my", "mue")}
_NUMERAL = re.compile(r"[0-9]+(?:\.[0-9]+)?")


class Piece(NamedTuple):
    kind: str  # name, constant, function or numeral
    meaning: str
    length: int
    lenient: bool = False


Split = tuple[Piece, ...]


def _spellings(name: str, nicknames: bool) -> set[str]:
    base, subscript = split_name(name)
    letters = {base, GREEK.get(base, base), *(_NICKNAMES.get(base, ()) if nicknames else ())}
    if not subscript:
        return letters
    subscripts = {subscript, GREEK.get(subscript, subscript)}
    return {letter + join + below for letter in letters for join in ("", "_") for below in subscripts}


class Vocabulary:
    def __init__(self, symbols: frozenset[str]) -> None:
        self.symbols = symbols
        built_in: dict[str, tuple[str, str]] = {word: ("function", name) for word, name in FUNCTIONS.items()}
        built_in |= {"e": ("constant", "e"), "pi": ("constant", "pi"), "π": ("constant", "pi")}
        exact: dict[str, set[str]] = defaultdict(set)
        loose: dict[str, set[str]] = defaultdict(set)
        for name in symbols:
            for spelling in _spellings(name, nicknames=False):
                exact[spelling].add(name)
            for spelling in _spellings(name, nicknames=True):
                loose[spelling.lower()].add(name)
        # Later entries win, so a problem's symbol beats a built-in name.
        self._exact: dict[str, tuple[str, str]] = built_in | {
            word: ("name", min(names)) for word, names in exact.items()
        }
        self._exact |= {name: ("name", name) for name in symbols}
        self._loose = {word.lower(): meaning for word, meaning in built_in.items() if word != "Γ"}
        self._loose |= {word: ("name", min(names)) for word, names in loose.items() if len(names) == 1}
        self._longest = max(map(len, self._exact | self._loose))

    def _pieces(self, word: str, start: int) -> list[Piece]:
        if digits := _NUMERAL.match(word, start):
            return [Piece("numeral", digits[0], len(digits[0]))]
        pieces = []
        for end in range(min(len(word), start + self._longest), start, -1):
            spelling = word[start:end]
            if spelling[-1].isdigit() and word[end : end + 1].isdigit():
                continue
            if spelling in self._exact:
                pieces.append(Piece(*self._exact[spelling], end - start))
            elif spelling.lower() in self._loose:
                pieces.append(Piece(*self._loose[spelling.lower()], end - start, True))
        return pieces

    def splits(self, word: str) -> list[Split]:
        """The best ways to split a word; none if it holds something unknown."""
        if word in self._exact:
            return [(Piece(*self._exact[word], len(word)),)]
        if len(word) > MAX_WORD:
            raise LimitError(f"it has a run of more than {MAX_WORD} letters.")
        endings: list[list[Split]] = [[] for _ in word] + [[()]]
        for start in reversed(range(len(word))):
            found = [(p, *rest) for p in self._pieces(word, start) for rest in endings[start + p.length]]
            least = min(map(_cost, found), default=None)
            endings[start] = [split for split in found if _cost(split) == least][:MAX_SPLITS]
        return endings[0]

    def first_unknown(self, word: str) -> int:
        """How far a word can be split before its letters stop making sense."""
        reached = {0}
        for start in range(len(word)):
            if start in reached:
                reached |= {start + piece.length for piece in self._pieces(word, start)}
        return max(reached)


def _cost(split: Split) -> tuple[int, int, int, int]:
    """Long names beat their letters (`exp`, not e·x·p), then exact spellings beat lenient ones.

    `λc` costs the same as λ_c and as λ·c, so where both exist it has both readings.
    """
    return (
        -sum(p.length - 1 for p in split if p.length > 1 and _is_word(p)),
        sum(piece.lenient for piece in split),
        sum(piece.kind == "numeral" for piece in split),
        sum(piece.kind == "constant" for piece in split),
    )


def _is_word(piece: Piece) -> bool:
    if piece.kind != "name":
        return piece.kind == "function"
    base, subscript = split_name(piece.meaning)
    return not subscript and len(base) > 1


@lru_cache(maxsize=256)
def vocabulary(symbols: frozenset[str]) -> Vocabulary:
    return Vocabulary(symbols)
