"""Reading typed cut sets, in braces or as a sum of products."""

from __future__ import annotations

import re
from collections.abc import Collection

from exgen.errors import LimitError
from exgen.messages import did_you_mean, quoted
from exgen.notation.answers.reader import last_member
from exgen.notation.answers.spelling import Typed
from exgen.notation.cut_sets import CutSets

MAX_SETS = 2000
_SET_TOKEN = re.compile(r"[\w]+(?:[-.][^\W_]+)*|\S")
_OR, _AND = (
    ("+", "|", "or", "∨", "∪", "vee", "lor", "cup"),
    ("*", "&", "and", "^", "∩", "wedge", "land", "cap"),
)


def _key(name: str) -> str:
    return re.sub(r"[\s_.-]", "", name).casefold()


class _SetReader:
    """Braces list the members of a set; elsewhere a comma or a plus parts sets and a product joins."""

    def __init__(self, typed: Typed, components: Collection[str]) -> None:
        self._typed, self._components = typed, components
        self._tokens = list(_SET_TOKEN.finditer(typed.text.replace("\n", ";")))[::-1]

    def _peek(self) -> str:
        return self._tokens[-1][0].lower() if self._tokens else ""

    def sets(self, depth: int = 0, listing: bool = False) -> list[frozenset[str]]:
        if depth > 20:
            raise LimitError("it is nested more than 20 levels deep.")
        found: list[frozenset[str]] = []
        term, after_set = None, False
        while (token := self._peek()) not in ("", ")", "]", "}"):
            match = self._tokens.pop()
            if token in _OR or (token in ",;" and (not listing or after_set)):
                found, term = found + (term or []), None
            elif token not in (*_AND, ",", ";"):
                if token in "{[(" and after_set and self._is_list(token):
                    found, term = found + (term or []), None
                after_set = token in "{[(" and self._is_list(token)
                factor = self._group(match, depth, after_set) if token in "{[(" else [self._names(match)]
                if len(term or ()) * len(factor) > MAX_SETS:
                    raise LimitError(f"it has more than {MAX_SETS} sets.")
                term = factor if term is None else [a | b for a in term for b in factor]
            elif token == "and" and after_set:
                found, term = found + (term or []), None
        return found + (term or [])

    def _is_list(self, opening: str) -> bool:
        """Round brackets that hold a sum only group it, as in (A + B)C."""
        depth = 0
        for token in reversed(self._tokens):
            depth += (token[0] in "([{") - (token[0] in ")]}")
            if depth < 0:
                break
            if opening == "(" and token[0].lower() in _OR:
                return False
        return True

    def _group(self, opening: re.Match[str], depth: int, listing: bool) -> list[frozenset[str]]:
        inside = self.sets(depth + 1, listing)
        if not self._tokens:
            raise self._typed.fault(f'This "{opening[0]}" is never closed.', opening.start())
        self._tokens.pop()
        return inside or [frozenset()]

    def _names(self, match: re.Match[str]) -> frozenset[str]:
        word = match[0]
        for extra in (2, 1):  # `disk 1` for disk1, `main valve` for main_valve
            joined = word + "".join(token[0] for token in self._tokens[: -extra - 1 : -1])
            if len(self._tokens) >= extra and (name := self._component(joined)):
                if not self._component(word) or not self._component(self._tokens[-1][0]):
                    del self._tokens[-extra:]
                    return frozenset([name])
        if names := self._split(word):
            return frozenset(names)
        hint = did_you_mean(word, sorted(self._components))
        raise self._typed.fault(
            f"{quoted(word, 30)} is not a component of this problem.{hint}", match.start()
        )

    def _component(self, word: str) -> str | None:
        if word in self._components:
            return word
        alike = [name for name in self._components if _key(name) == _key(word)]
        return alike[0] if len(alike) == 1 else None

    def _split(self, word: str) -> list[str] | None:
        """`AXD` as A, X and D."""
        endings: dict[int, list[str]] = {len(word): []}
        for start in reversed(range(len(word) if len(word) <= 60 else 0)):
            for end in sorted(endings, reverse=True):
                if name := self._component(word[start:end]):
                    endings[start] = [name, *endings[end]]
                    break
        return endings.get(0)

    def finish(self) -> None:
        if self._tokens:
            raise self._typed.fault(f'This "{self._peek()}" closes no bracket.', self._tokens[-1].start())


def read_cut_sets(answer: str, components: Collection[str]) -> CutSets:
    typed, more = last_member(answer)
    if more.text:
        raise more.fault("Give the sets alone, as {A, B}, {C}.")
    reader = _SetReader(typed, components)
    sets = reader.sets()
    reader.finish()
    if not sets:
        raise typed.fault("No set is named. Write them as {A, B}, {C}.")
    return frozenset(sets)
