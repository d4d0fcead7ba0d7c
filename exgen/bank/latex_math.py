"""The LaTeX that mathematics in a text may use, and its parsed form."""

from __future__ import annotations

import html
import re
from functools import lru_cache
from itertools import pairwise
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

from exgen.errors import InputError
from exgen.messages import did_you_mean, quoted
from exgen.notation.symbols import GREEK

_WITH_ONE_ARGUMENT = "sqrt text mathrm mathit mathbf mathcal operatorname bar overline hat tilde dot vec"
_WITH_TWO_ARGUMENTS = "frac dfrac tfrac binom"
MACROS = frozenset(
    [
        *GREEK,
        *f"{_WITH_ONE_ARGUMENT} {_WITH_TWO_ARGUMENTS}".split(),
        *"varepsilon varphi vartheta infty partial prime ell emptyset".split(),
        *"cdot times div pm mp le leq ge geq ne neq approx sim ll gg equiv propto".split(),
        *"in notin subset subseteq cup cap setminus land lor wedge vee neg mid".split(),
        *(
            "to rightarrow leftarrow Rightarrow Leftrightarrow leftrightarrow ldots cdots dots vdots ddots"
        ).split(),
        *(
            "sum prod int lim min max exp ln log sin cos tan cot sec csc sinh cosh tanh arcsin arccos arctan"
        ).split(),
        *"det Pr left right lfloor rfloor lceil rceil quad qquad begin end".split(),
        *",;:! {}%_\\",
    ]
)
ENVIRONMENTS = ("matrix", "pmatrix", "bmatrix", "cases")
_SIGNS = {
    **{letter: name for name, letter in GREEK.items()},
    "µ": "mu",
    "·": "cdot",
    "×": "times",
    "≤": "le",
    "≥": "ge",
    "≠": "ne",
    "≈": "approx",
    "∞": "infty",
    "→": "to",
}
_OPENERS = ("&#x0003D;", "&#x00028;", "&#x02248;")  # = ( ≈


@lru_cache(maxsize=16_384)
def checked_math(latex: str) -> str:
    """Mathematics that is safe to hand to TeX, with Unicode signs turned into macros."""
    latex = " ".join(latex.replace("−", "-").split())
    latex = "".join(f"\\{_SIGNS[sign]} " if sign in _SIGNS else sign for sign in latex).strip()
    if fault := _fault(latex):
        raise InputError(f"the mathematics {quoted(f'${latex}$')} {fault}")
    try:
        mathml(latex)
    except Exception:  # the converter has a class of its own for each slip
        raise InputError(f"the mathematics {quoted(f'${latex}$')} lacks an argument or a bracket.") from None
    return latex


def _fault(latex: str) -> str | None:
    for macro in re.findall(r"\\([a-zA-Z]+|.?)", latex):
        if macro not in MACROS:
            hint = (
                did_you_mean(macro, (name for name in MACROS if len(name) > 2))
                or " The author's guide lists them."
            )
            return f"uses \\{macro}, which is not an allowed macro.{hint}"
    for environment in re.findall(r"\\(?:begin|end) ?\{?(\w*)", latex):
        if environment not in ENVIRONMENTS:
            return f"may use only the environments {', '.join(ENVIRONMENTS)}."
    if re.findall(r"\\begin\{(\w+)", latex) != re.findall(r"\\end\{(\w+)", latex):
        return "needs an \\end for each \\begin."
    bare = re.sub(r"\\[^a-zA-Z]", " ", latex)
    if stray := re.search(r'\^\^|[#$%"`]' + ("" if "\\begin" in latex else "|&"), bare):
        return f"holds {stray[0]}, which TeX would take for a command." + " Write \\%." * (stray[0] == "%")
    if "\\\\" in latex and "\\begin" not in latex:
        return "breaks a line outside a matrix. Write two formulas."
    if foreign := re.search(r"[^ -~]", re.sub(r"\\text\{[^{}]*\}", "", latex)):
        return f"holds the sign {foreign[0]}. Put it in \\text{{…}}, or use a macro."
    if re.search(r"\\text\{[^{}]*([_^{]|\\[a-zA-Z])", bare):
        return "holds mathematics inside \\text{…}."
    depth = 0
    for sign in bare:
        if (depth := depth + (sign == "{") - (sign == "}")) < 0 or depth > 40:
            break
    if depth or len(re.findall(r"\\left\b", latex)) != len(re.findall(r"\\right\b", latex)):
        return "has brackets that do not match."
    return None


@lru_cache(maxsize=16_384)
def mathml(latex: str) -> Element:
    """The one parsed form from which the built-in typesetter, HTML and the terminal are all served."""
    element: Element = convert_to_element(latex or "{}")
    for letter in element.iter("mi"):
        # The converter writes the letter of \mathrm{h} as an entity, and forgets that it is upright.
        if re.fullmatch("&#x000[4-7][0-9A-F];", letter.text or ""):
            letter.set("mathvariant", "normal")
    for row in element.iter():
        # It also spaces ∞ and the minus of "= -x" as if they stood between two things.
        for before, sign in pairwise([row, *row]):
            if sign.text == "&#x0221E;":
                sign.tag = "mi"
            elif sign.text == "&#x02212;" and before.text in _OPENERS:
                sign.set("form", "prefix")
    for fraction in element.iter("mfrac"):
        if len(fraction) != 2:
            raise ValueError(latex)
    return element


def symbol_of(element: Element) -> str:
    return html.unescape(element.text or "")
