"""Reading answers that hold several things: matrices and cut sets."""

from __future__ import annotations

import re
from collections.abc import Collection

from exgen.errors import LimitError, did_you_mean, quoted
from exgen.notation.answers.framing import members_of, split_off_definitions
from exgen.notation.answers.reader import within_length
from exgen.notation.answers.spelling import Typed

CutSets = frozenset[frozenset[str]]

MAX_ENTRIES = 400
MAX_SETS = 2000

_ENVIRONMENT = re.compile(r"\\begin ?\{\w+\*?\}(?:\{[clr| ]+\})?|\\end ?\{\w+\*?\}")
_CONSTRUCTOR = re.compile(r"(?i)(?:matrix|array) ?(?=[(\[])")
_ROWS, _COMMA, _AMPERSAND, _SEMICOLON = map(re.compile, (r"[;\n@]", ",", "&", ";"))
_BETWEEN_ROWS = re.compile(r"(?<=[\])}])[ \n]*[,;]?[ \n]*(?=[\[({])")
# In `-2λ 2λ` and `μ -λ` a space parts entries; in `a - b` and `a * b` it does not.
_SPACE = re.compile(r"(?<![-+*/^ ]) +(?![*/^ ]|[-+] )")


def _last_member(answer: str) -> tuple[Typed, Typed]:
    """The answer without its label, and the definitions after it."""
    typed, definitions = split_off_definitions(within_length(answer))
    return members_of(typed)[-1], definitions


def _unwrapped(typed: Typed) -> Typed | None:
    """What stands inside the one pair of brackets that encloses the whole text, if there is one."""
    depth = 0
    for place, sign in enumerate(typed.text):
        depth += (sign in "([{") - (sign in ")]}")
        if depth <= 0:
            return typed.cut(1, place).strip() if 0 < place == len(typed.text) - 1 else None
    return None


def matrix_cells(answer: str) -> list[list[Typed]]:
    """The text of each entry, row by row."""
    typed, definitions = _last_member(answer)
    if "vmatrix" in typed.text:
        raise typed.fault("Bars make a determinant. Write the matrix in brackets.")
    typed = typed.replace(_ENVIRONMENT, " ").replace(_CONSTRUCTOR, "").strip()
    rows = _rows(typed)
    if not rows:
        raise typed.fault("The matrix has no entries.")
    cells = [_entries(row) for row in rows]
    if sum(map(len, cells)) > MAX_ENTRIES:
        raise LimitError(f"it has more than {MAX_ENTRIES} entries.")
    for number, (row, entries) in enumerate(zip(rows, cells, strict=True), 1):
        if len(entries) != len(cells[0]):
            raise row.fault(f"Row {number} has {len(entries)} entries, but row 1 has {len(cells[0])}.")
    return [[cell.followed_by(definitions) for cell in row] for row in cells]


def _rows(typed: Typed) -> list[Typed]:
    for _ in range(3):
        pieces = typed.strip(" \n,").split(_BETWEEN_ROWS)
        bracketed = [inside for piece in pieces if (inside := _unwrapped(piece))]
        if len(bracketed) < len(pieces):
            break
        if len(pieces) > 1:
            return bracketed
        typed = bracketed[0]
    return [_unwrapped(row) or row for row in typed.split(_ROWS) if row.text]


def _entries(row: Typed) -> list[Typed]:
    row = row.strip(" \n,")
    spaced = row.split(re.compile(", "))
    for separator in (_AMPERSAND, _SEMICOLON):
        if len(entries := row.split(separator)) > 1:
            return entries
    if len(spaced) > 1 and all(re.fullmatch(r"[^,]*((?<=\d),(?=\d)[^,]*)?", e.text) for e in spaced):
        return spaced  # `0,5, 0,5` has decimal commas
    if "," in re.sub(r"(?<=\d),(?=\d)", "", row.text) or " " not in row.text:
        return row.split(_COMMA)
    return row.split(_SPACE)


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
    typed, more = _last_member(answer)
    if more.text:
        raise more.fault("Give the sets alone, as {A, B}, {C}.")
    reader = _SetReader(typed, components)
    sets = reader.sets()
    reader.finish()
    if not sets:
        raise typed.fault("No set is named. Write them as {A, B}, {C}.")
    return frozenset(sets)


def ordered(sets: CutSets) -> list[list[str]]:
    return sorted((sorted(each) for each in sets), key=lambda names: (len(names), names))


def cut_sets_text(sets: CutSets) -> str:
    return ", ".join("{" + ", ".join(names) + "}" for names in ordered(sets))
