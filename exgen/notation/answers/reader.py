"""Every way to read a typed formula or number."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations

from exgen.errors import LimitError
from exgen.notation import tree
from exgen.notation.answers.choices import Choices
from exgen.notation.answers.closing_units import ClosingUnit, without_unit
from exgen.notation.answers.framing import Frame, frame, members_of, split_off_definitions
from exgen.notation.answers.parser import Parser, UnsoundReading
from exgen.notation.answers.spelling import Rules, Typed, Unreadable, respell
from exgen.notation.answers.tokens import Lexer
from exgen.notation.answers.vocabulary import vocabulary
from exgen.notation.dimensions import Dimension, dimension
from exgen.notation.expressions import MAX_DEPTH
from exgen.notation.symbols import Units, spelled_out, split_name
from exgen.notation.tree import Node

MAX_LENGTH = 10_000
MAX_NODES = 20_000
MAX_READINGS = 128
_LONGEST_MENDED = 1000

_INDEX = re.compile(
    r"(?i)(?:Σ|Π|sum|prod|product)_[{(]? ?([^\W\d]\w*) ?="
    r"|[,;] ?[{(]? ?([^\W\d]\w*) ?[,;](?=[^,;]*[,;])"
)
_TIMES_TEN = re.compile(r"(?<=[0-9)]) ?[xX] ?(?=[0-9])")
_BINOMIAL = re.compile(r"(?<![A-Za-z_])C ?\((\w+)[,;] ?(\w+)\)|(?<![\w.])([0-9]+|[nk])C([0-9]+|k)")
# What a paste or a calculator habit does to a power, and how to undo it.
_LOST_POWERS: Rules = [
    (re.compile(r"(?<![A-Za-z_])e(?= ?[-(])|(?<=[a-z])e(?=-)"), "e^"),
    (re.compile(r"(?<=[^\W\d_]|[)\]])(?<!\de)(?=[0-9])"), "^"),
    (re.compile(r"(?<=[^\W\d_]|[)\]])(?=-1(?![0-9]))"), "^"),
    (re.compile(r"(?<=[)\]])(?=[kn](?![a-z]))"), "^"),
    (re.compile(r"(?:(?<=\*)|(?<=\* )|(?<=[0-9 ][xX]))10(?=-?[0-9])"), "10^"),
    (re.compile(r"(?<=[0-9]) ?\*? ?[eE] ?\^ ?[({]?([-+]?[0-9]+)[)}]?"), r"e\1"),
]


def within_length(answer: str) -> Typed:
    """The answer respelled, unless it is too long to start on."""
    if len(answer) > MAX_LENGTH:
        raise LimitError(f"it has more than {MAX_LENGTH} characters.")
    return respell(answer)


@dataclass(frozen=True)
class Reading:
    formula: Node
    # A far-fetched reading never earns marks. If it is right, the teacher is asked.
    far_fetched: bool = False
    unit: ClosingUnit | None = None

    @property
    def hours(self) -> Fraction:
        return self.unit.hours if self.unit else Fraction(1)


def likely(readings: Iterable[Reading]) -> list[Reading]:
    return [reading for reading in readings if not reading.far_fetched]


@dataclass(frozen=True)
class Reader:
    units: Units
    numeric: bool = False
    # The unit of the result, which chooses among readings; None where units are of no help.
    expected: Dimension | None = None
    # Symbols that must stay letters, even if the student goes on to give their values.
    letters: Collection[str] = ()

    def read(self, answer: str) -> list[Reading]:
        """The readings of an answer, the likely ones first."""
        return self.read_typed(within_length(answer))

    def read_typed(self, typed: Typed) -> list[Reading]:
        framed = frame(typed)
        last = None
        for member in reversed(framed.members):
            try:
                readings = self._read_member(member, framed)
            except Unreadable:
                if last and member is framed.members[0]:
                    break  # a label of some kind
                raise
            if self.numeric or tree.names(readings[0].formula):
                return readings
            last = last or readings
        assert last
        return last

    def before_last(self, answer: str) -> list[Reading]:
        """The likely readings of `b` in `a = b ≈ c`; none if there is no such member."""
        framed = frame(within_length(answer))
        try:
            readings = self._read_member(framed.members[-2], framed) if framed.members[1:] else []
        except Unreadable:
            return []
        return likely(readings)

    def mended(self, answer: str) -> Iterator[Reading]:
        """The readings that the answer would have if a lost `^` were put back."""
        typed = respell(answer if len(answer) <= _LONGEST_MENDED else "")
        rules = [rule for rule in _LOST_POWERS if rule[0].search(typed.text)]
        for count in range(1, min(len(rules), 2) + 1):
            for chosen in combinations(rules, count):
                mended = typed
                for pattern, by in chosen:
                    mended = mended.replace(pattern, by)
                try:
                    yield from self.read_typed(mended)
                except Unreadable:
                    continue

    def _read_member(self, member: Typed, framed: Frame) -> list[Reading]:
        symbols = {*self.units, *framed.definitions}
        member, unit = without_unit(member, symbols, brief=self.numeric)
        found = self._readings(member, framed, sound_only=True) if self.expected is not None else {}
        if not found or all(found.values()):
            found |= self._readings(member, framed, sound_only=False)
        return [
            Reading(node, far, unit or framed.unit)
            for node, far in sorted(found.items(), key=lambda item: item[1])
        ]

    def _readings(self, member: Typed, framed: Frame, sound_only: bool) -> dict[Node, bool]:
        choices = Choices()
        found: dict[Node, bool] = {}
        faults: list[Unreadable] = []
        while True:
            try:
                node = self._defined(member, framed, choices, sound_only)
                if not (sound_only and choices.made) or dimension(node, self.units) == self.expected:
                    found[node] = found.get(node, True) and choices.far_fetched
            except Unreadable as fault:
                faults.append(fault)
            except UnsoundReading:
                pass
            if len(found) > MAX_READINGS:
                raise LimitError("it can be read in too many ways. Brackets would settle that.")
            if not choices.advance():
                break
        if not sound_only and all(found.values()):
            raise faults[0]
        return found

    def _defined(self, member: Typed, framed: Frame, choices: Choices, sound_only: bool) -> Node:
        """One reading of the answer, with its definitions put in."""
        node = self._parse(member, framed, choices, sound_only and not framed.definitions)
        values = {}
        for name, text in framed.definitions.items():
            bare, unit = without_unit(text, {*self.units, *framed.definitions}, brief=False)
            value = self._parse(bare, framed, choices, False)
            if tree.names(value) or name not in self.letters:
                values[name] = (
                    tree.product([value, tree.number(unit.hours)]) if unit and unit.hours != 1 else value
                )
        for _ in values:
            uses = [each.name for each in tree.walk(node) if isinstance(each, tree.Name)]
            added = sum(tree.size(values[name]) for name in uses[:MAX_NODES] if name in values)
            choices.spend(added // 10)
            if added > MAX_NODES or tree.depth(node) > MAX_DEPTH:
                raise LimitError("it is too long once its definitions are put in.")
            node = tree.substitute(node, values)
            # A symbol of the problem is replaced once only, so that `λ = 2λ` ends.
            values = {n: v for n, v in values.items() if n not in self.units or n not in uses}
        if tree.depth(node) > MAX_DEPTH:
            raise LimitError(f"it is nested more than {MAX_DEPTH} levels deep.")
        if stray := sorted(tree.names(node) - set(self.units)):
            raise member.fault(f'"{stray[0]}" has no value here.', max(0, member.text.rfind(stray[0])))
        return node

    def _parse(self, typed: Typed, framed: Frame, choices: Choices, sound_only: bool) -> Node:
        symbols = {*self.units, *framed.definitions}
        if not symbols & {"x", "X"}:
            typed = typed.replace(_TIMES_TEN, "*")
        if "C" in typed.text and "C" not in symbols:
            typed = typed.replace(_BINOMIAL, r" binomial(\1\3, \2\4)")
        indices = {spelled_out(a or b) for a, b in _INDEX.findall(typed.text)}
        # In a sum over i, p_i stands for p_1, p_2, …
        numbered = (
            {split_name(name)[0] for name in self.units if split_name(name)[1].isdigit()} if indices else ()
        )
        indexed = {
            f"{base}_{index}": (base, index)
            for base in numbered
            for index in indices
            if f"{base}_{index}" not in symbols
        }
        symbols |= indices | indexed.keys()
        of_time = framed.of_time | {name for name in symbols if re.fullmatch(r"[RAF](?:_\w+|\d*)", name)}
        tokens = Lexer(typed, vocabulary(frozenset(symbols)), of_time, choices).tokens()
        node = Parser(tokens, self.units, choices, sound_only and not indexed).parse()
        return self._written_out(node, indexed, choices) if indexed else node

    def _written_out(self, node: Node, indexed: dict[str, tuple[str, str]], choices: Choices) -> Node:
        """Each series whose index is also a subscript, term by term."""
        if not isinstance(node, tree.Apply):
            return node
        args = tuple(self._written_out(arg, indexed, choices) for arg in node.args)
        match node.op, args:
            case (("sum" | "product"), (term, tree.Name(index), tree.Number(low), tree.Number(high))) if (
                tree.names(term) & indexed.keys()
            ):
                choices.spend(tree.size(term) * int(abs(high - low) + 1) * 5)
                known = {split_name(name): name for name in self.units}
                terms = []
                for i in range(int(low), int(high) + 1):
                    names = {
                        name: tree.Name(known.get((base, str(i)), f"{base}_{i}"))
                        for name, (base, at) in indexed.items()
                        if at == index
                    }
                    terms.append(tree.substitute(term, {**names, index: tree.number(i)}))
                return tree.total(terms) if node.op == "sum" else tree.product(terms)
        return tree.Apply(node.op, args)


def last_member(answer: str) -> tuple[Typed, Typed]:
    """The answer without its label, and the definitions after it."""
    typed, definitions = split_off_definitions(within_length(answer))
    return members_of(typed)[-1], definitions
