"""One spelling for the many ways to type the same sign, with each character traced to its origin."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from exgen.notation.symbols import GREEK


class Unreadable(Exception):
    """A student's text is not mathematics in the problem's symbols."""

    def __init__(self, message: str, position: int) -> None:
        super().__init__(message, position)
        self.message = message
        self.position = position


@dataclass(frozen=True, slots=True)
class Typed:
    """Respelled text, and where each of its characters stood in what the student typed."""

    text: str
    origins: Sequence[int]

    @classmethod
    def of(cls, text: str) -> Typed:
        return cls(text, range(len(text) + 1))

    def cut(self, start: int, end: int | None = None) -> Typed:
        end = len(self.text) if end is None else end
        return Typed(self.text[start:end], self.origins[start : end + 1])

    def strip(self, characters: str = " \n") -> Typed:
        start = len(self.text) - len(self.text.lstrip(characters))
        return self.cut(start, max(start, len(self.text.rstrip(characters))))

    def replace(self, pattern: re.Pattern[str], by: str | Callable[[re.Match[str]], str]) -> Typed:
        pieces: list[str] = []
        origins: list[int] = []
        done = 0
        for match in pattern.finditer(self.text):
            new = match.expand(by) if isinstance(by, str) else by(match)
            pieces += (self.text[done : match.start()], new)
            origins += self.origins[done : match.start()]
            origins += [self.origins[match.start()]] * len(new)
            done = match.end()
        if not pieces:
            return self
        return Typed("".join(pieces) + self.text[done:], [*origins, *self.origins[done:]])

    def outer_matches(self, pattern: re.Pattern[str]) -> Iterator[re.Match[str]]:
        """The matches that lie outside every bracket."""
        depth = done = 0
        for match in pattern.finditer(self.text):
            between = self.text[done : match.start()]
            depth += sum(map(between.count, "([{")) - sum(map(between.count, ")]}"))
            done = match.start()
            if depth == 0:
                yield match

    def split(self, pattern: re.Pattern[str]) -> list[Typed]:
        pieces, done = [], 0
        for match in self.outer_matches(pattern):
            pieces.append(self.cut(done, match.start()).strip())
            done = match.end()
        return [*pieces, self.cut(done).strip()]

    def followed_by(self, other: Typed) -> Typed:
        return Typed(f"{self.text} {other.text}".rstrip(), [*self.origins, *other.origins])

    def fault(self, message: str, index: int = 0) -> Unreadable:
        return Unreadable(message, self.origins[min(index, len(self.text))])


_SIGNS = {
    **dict.fromkeys("−–—‒‐‑―﹣⁃", "-"),
    **dict.fromkeys("·⋅∙•×✕✖∗⨯", "*"),
    **dict.fromkeys("÷∕⁄", "/"),
    **dict.fromkeys("≃≅∼≐", "≈"),
    **dict.fromkeys("’‘′´", "'"),
    **dict.fromkeys("ˆ∧↑", "^"),
    **dict.fromkeys("\u2061\u2062", " "),
    "〖": "(",
    "〗": ")",
    "∑": "Σ",
    "∏": "Π",
    "∣": "|",
    "ƛ": "λ",
    "▒": " ",
    "≔": "=",
    "٫": ".",
    "⌊": " floor(",
    "⌋": ")",
    "⌈": " ceil(",
    "⌉": ")",
    "ᴇ": "E",
    "■": "",
    "‰": "/1000",
    "°": " π/180 ",
    "∛": " cbrt ",
    "√": " sqrt ",
}
_DROPPED = (
    "left|right|[bB]igg?[lrm]?|middle|displaystyle|textstyle|limits|nolimits|rm|it|bf|boxed|"
    "math(?:rm|it|bf|sf|normal)|text(?:rm|it|bf|normal)?|operatorname|boldsymbol|mbox|nonumber|ensuremath"
)
_COMMANDS = {
    **GREEK,
    **{f"var{name}": GREEK[name] for name in ("epsilon", "theta", "rho", "phi")},
    **dict.fromkeys(("cdot", "times", "ast"), "*"),
    **dict.fromkeys(("approx", "simeq", "sim", "cong"), "≈"),
    **dict.fromkeys(("lvert", "rvert", "vert"), "|"),
    **dict.fromkeys(("dfrac", "tfrac", "cfrac", "frac", "nicefrac", "sfrac"), "\\frac "),
    **dict.fromkeys(("dbinom", "tbinom", "binom"), "\\binom "),
    **dict.fromkeys(("quad", "qquad", "enspace", "thinspace"), " "),
    **{name: f"\\{name} " for name in ("sqrt", "over", "choose", "begin", "end")},
    "div": "/",
    "sum": " Σ",
    "prod": " Π",
    "int": "∫",
    "infty": "∞",
    "pm": "±",
    "equiv": "=",
    "lbrace": "{",
    "rbrace": "}",
    "lbrack": "[",
    "rbrack": "]",
    "exponentialE": " e",
    "lfloor": " floor(",
    "rfloor": ")",
    "lceil": " ceil(",
    "rceil": ")",
    "Rightarrow": "⇒",
}
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵝᵞᴺᵀ"
_SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ"


def _plain_sign(match: re.Match[str]) -> str:
    sign = match[0]
    if sign in _SIGNS:
        return _SIGNS[sign]
    if sign.isspace():
        return "\n" if sign in "\r\u2028\u2029" else " "
    if unicodedata.category(sign) == "Cf" or sign in "\ufe0e\ufe0f":
        return ""
    if sign.isdecimal():
        return str(unicodedata.decimal(sign))
    return "".join(_SIGNS.get(each, each) for each in unicodedata.normalize("NFKC", sign))


def _raised(match: re.Match[str]) -> str:
    exponent = unicodedata.normalize("NFKC", match[0])
    return f"^{exponent} " if exponent.isdigit() else f"^({exponent})"


def _vulgar_fraction(match: re.Match[str]) -> str:
    fraction = unicodedata.normalize("NFKC", match[2])
    return f"({match[1]}+{fraction})" if match[1] else f"({fraction})"


Rules = list[tuple[re.Pattern[str], str | Callable[[re.Match[str]], str]]]

_UNICODE: Rules = [
    (re.compile(f"[{_SUPERSCRIPTS}]+"), _raised),
    (re.compile(f"[{_SUBSCRIPTS}]+"), lambda match: f"_{unicodedata.normalize('NFKC', match[0])} "),
    (re.compile(r"((?<![\w.^])[0-9]{1,9})?([¼-¾⅐-⅞])"), _vulgar_fraction),
    (re.compile(r"[^ -~\n]"), _plain_sign),
]
_LATEX: Rules = [
    (re.compile(r"\\\[([A-Z][a-z]+)\]"), lambda match: GREEK.get(match[1].lower(), match[0])),
    (re.compile(r"\\\\"), "\n"),
    (re.compile(r"\\(?:begin|end)\{(?:equation|align|aligned|displaymath|gather|split)\*?\}"), " "),
    (re.compile(r"\\(?:left|right)\.|\\[][(),;: ]"), " "),
    (re.compile(r"\\!"), ""),
    (re.compile(r"\\([%{}_|])"), r"\1"),
    (re.compile(rf"(\\[a-zA-Z]+)(?=\\(?:{_DROPPED}))"), r"\1 "),
    (re.compile(r"\\(?:math[a-z]+|text[a-z]*|operatorname|mbox) ?\{([\w ,:/%]*)\}"), r"\1"),
    (re.compile(r"(?<![_^])\\(?:math[a-z]+|text[a-z]*|mbox) ?\{([^{}]*)\}"), r" \1 "),
    (re.compile(rf"\\(?:{_DROPPED})(?![a-zA-Z])"), " "),
    (re.compile(r"\\([a-zA-Z]+)"), lambda match: _COMMANDS.get(match[1], f" {match[1]} ")),
]
_COMMON: Rules = [
    (re.compile(r"[$`]|(?<=\w)~(?=\w)"), " "),
    (re.compile(r"  +"), " "),
    (re.compile(r"\{([,.])\}"), r"\1"),
    (re.compile(r"(?<=[0-9.])\*\^(?=[-+]?[0-9])"), "e"),
    (re.compile(r"Subscript\[ ?(\w+), ?(\w+) ?\]"), r" \1_\2 "),
    (re.compile(r"(?i) ?per ?cent\b"), "%"),
    (re.compile(r"(?<=[a-z])_(?= ?(?:[-+*/^)]|$))"), ""),  # Python's lambda_
    (re.compile(r"\.?\^|\*\*"), "^"),
    (re.compile(r"\.([*/])"), r"\1"),
    (re.compile(r"~=|~"), "≈"),
    (re.compile(r":=|=="), "="),
    (re.compile(r"(?<![A-Za-z])(?:[Mm]ath|np|numpy|sympy|sp)\.(?=[A-Za-z])|%(?=(?:e|pi)\b)"), " "),
    (re.compile(r"\{ ?(\w+) ?\} ?(?=_)"), r" \1"),
    (re.compile(r" ?_ ?"), "_"),
    (re.compile(r"_(?:\{ ?(\w+) ?\}|\((\w+)\))"), r"_\1\2 "),
]


def respell(answer: str) -> Typed:
    typed = Typed.of(answer)
    rules = [
        *(() if answer.isascii() and answer.isprintable() else _UNICODE),
        *(_LATEX if "\\" in answer else ()),
        *_COMMON,
    ]
    for pattern, by in rules:
        typed = typed.replace(pattern, by)
    return typed.strip()


def is_blank(answer: str) -> bool:
    return all(
        sign.isspace() or sign == "-" or _SIGNS.get(sign) == "-" or unicodedata.category(sign) == "Cf"
        for sign in answer
    )
