"""From respelled text to tokens."""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import NamedTuple

from exgen.messages import quoted
from exgen.notation import printers
from exgen.notation.answers.choices import Choices
from exgen.notation.answers.spelling import Typed, Unreadable
from exgen.notation.answers.vocabulary import Vocabulary
from exgen.notation.tree import Name

OPENING = {"(": ")", "[": "]", "{": "}"}
_LISTING = {"binomial", "pow", "root", "sum", "product", "min", "max"}

_EXPONENT = r"(?P<exponent>[eE][-+]?[0-9]+(?![0-9]|\.[0-9]))?"
_POINT = rf"(?P<digits>[0-9]+\.[0-9]+|[0-9]+\.?|\.[0-9]+){_EXPONENT}"
_GROUPED = r"[1-9][0-9]{0,2}(?:[ '_][0-9]{3})+(?![0-9])"
_DECIMALS = r"(?:[0-9]{3} )+[0-9]{1,3}(?![0-9.,^])|[0-9]+"
_NUMERAL = re.compile(
    r"(?P<digits>"
    r"(?P<english>[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+\.[0-9]+|(?:,[0-9]{3}){2,}(?![0-9])))"
    r"|(?P<german>[1-9][0-9]{0,2}(?:(?:\.[0-9]{3})+,[0-9]+|(?:\.[0-9]{3}){2,}(?![0-9])))"
    rf"|(?:{_GROUPED}|[0-9]+)(?:[.,](?:{_DECIMALS})|\.)?|\.[0-9]+"
    rf"){_EXPONENT}"
)
_BARE_NUMERAL = re.compile(_POINT)
_WORD = re.compile(r"[^\W\d_](?:[^\WΣΠ]|(?<=[0-9])\.(?=[0-9]))*")
_INDEXED = re.compile(r"\[(\w+)\]")
_OF_TIME = re.compile(r" ?\( ?[tk] ?\)")
_COMMAND = re.compile(r"\\[a-z]+")
_SERIES_SIGN = re.compile(r"(?i:Σ|sum)(?=_)|(?i:Π|prod(?:uct)?)(?=_[{(]? ?\w+ ?=)")


class Token(NamedTuple):
    kind: str  # numeral, name, constant, function, series, end, or the sign itself
    text: str
    position: int


class Lexer:
    def __init__(self, typed: Typed, words: Vocabulary, of_time: Collection[str], choices: Choices) -> None:
        self._typed, self._text = typed, typed.text
        self._words, self._of_time, self._choices = words, of_time, choices
        self._tokens: list[Token] = []
        self._callers: list[str] = []  # for each open bracket, the function that it belongs to
        self._settled: dict[str, int] = {}

    def tokens(self) -> list[Token]:
        text, place = self._text, 0
        self._choices.spend(len(text) // 4)
        while place < len(text):
            sign = text[place]
            if sign in " \n&":
                place += 1
            elif sign in "0123456789" or (sign == "." and text[place + 1 : place + 2].isdigit()):
                place = self._numeral(place)
            elif series := _SERIES_SIGN.match(text, place):
                self._add("series", "sum" if sign in "Σsσ" or sign == "S" else "product", place)
                place = series.end()
            elif word := _WORD.match(text, place):
                place = self._word(word)
            elif command := _COMMAND.match(text, place):
                self._add(command[0], command[0], place)
                place = command.end()
            else:
                self._sign(sign, place)
                place += 1
        self._add("end", "", len(text))
        return self._tokens

    def _add(self, kind: str, text: str, place: int) -> None:
        self._tokens.append(Token(kind, text, self._typed.origins[place]))

    def _sign(self, sign: str, place: int) -> None:
        if sign == "∫":
            raise self._typed.fault("An integral is left to do. Give its result.", place)
        if sign not in "+-*/^()[]{}|!%,;_=.":
            raise self._typed.fault(f"The sign {quoted(sign)} has no meaning in an answer.", place)
        if sign in OPENING:
            called = self._tokens and self._tokens[-1].kind == "function"
            inherited = self._callers[-1] if self._callers else ""
            self._callers.append(self._tokens[-1].text if called else inherited)
        elif sign in ")]}" and self._callers:
            self._callers.pop()
        self._add("*" if sign == "." else sign, sign, place)

    def _numeral(self, place: int) -> int:
        caller = self._callers[-1] if self._callers and ";" not in self._text else ""
        before = self._tokens[-1].kind if self._tokens else ""
        match = _NUMERAL.match(self._text, place)
        assert match
        if " " in match[0] and before in ("^", "_"):
            bare = True
        elif "," in match[0] and caller == "log" and not match[0].startswith("0"):
            bare = bool(self._choices.choose(2))
        else:
            bare = caller in _LISTING
        if bare:
            match = _BARE_NUMERAL.match(self._text, place)
            assert match
        self._add("numeral", self._digits(match) + (match["exponent"] or "").lower(), place)
        return match.end()

    def _digits(self, match: re.Match[str]) -> str:
        digits = re.sub(r"[ '_]", "", match["digits"])
        if match.groupdict().get("english"):
            return digits.replace(",", "")
        if match.groupdict().get("german"):
            digits = digits.replace(".", "")
        elif re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", match[0]):
            # 12,121 is twelve thousand in London and twelve in Berlin; 12.121 rarely is the reverse.
            if self._choices.choose(2) if "," in digits else self._choices.choose(1, 1):
                return re.sub("[.,]", "", digits)
        return digits.replace(",", ".").rstrip(".")

    def _word(self, match: re.Match[str]) -> int:
        word, place, end = match[0], match.start(), match.end()
        if word.endswith("_") and word.lower().endswith("log_"):
            word, end = word[:-1], end - 1
        elif based := re.search(r"(?i)log(?=_(?!(?:2|10|e)$))", word):
            word, end = word[: based.end()], place + based.end()
        if (index := _INDEXED.match(self._text, end)) and self._words.splits(f"{word}_{index[1]}"):
            word, end = f"{word}_{index[1]}", index.end()
        splits = self._words.splits(word)
        self._choices.spend(len(word))
        if not splits:
            if word in "xX" and self._text[place - 1 : place] == " " == self._text[end : end + 1]:
                self._add("*", word, place)
                return end
            raise self._unknown(word, place)
        if word not in self._settled:
            self._settled[word] = self._choices.choose(len(splits))
        for piece in splits[self._settled[word]]:
            self._add(piece.kind, piece.meaning, place)
            place += piece.length
        last = self._tokens[-1]
        if last.kind == "name" and last.text in self._of_time and (time := _OF_TIME.match(self._text, end)):
            return time.end()
        return end

    def _unknown(self, word: str, place: int) -> Unreadable:
        if word.lower() in ("or", "oder", "ou"):
            return self._typed.fault('Two answers are joined by "or". Give one.', place)
        if word.lower() in ("int", "integral", "integrate"):
            return self._typed.fault("An integral is left to do. Give its result.", place)
        known = ", ".join(printers.unicode(Name(name)) for name in sorted(self._words.symbols))
        advice = f"The symbols of this problem are {known}." if known else "A number is asked for."
        offset = self._words.first_unknown(word) if len(word) < 4 or not word.isascii() else 0
        return self._typed.fault(f"{quoted(word, 30)} holds an unknown symbol. {advice}", place + offset)
