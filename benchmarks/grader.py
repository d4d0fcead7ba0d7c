"""Judging answers. exgen keeps no cache of verdicts, and no answer is repeated."""

from __future__ import annotations

import logging
import random
from collections.abc import Callable

import sympy
from sympy.parsing.sympy_parser import parse_expr

import exgen
from benchmarks.measuring import Row, timed
from tests.grading.hostile import HOSTILE

# The rates are called lambda1 and mu, since SymPy cannot read a bare `lambda`.
_FORMS = (
    "{a}*exp(-{b}*lambda1*t) - {c}*exp(-({b}*lambda1 + mu)*t)",
    "(1 - (1 - exp(-{a}*lambda1*t))**2)*exp(-{b}*mu*t)",
    "{a}/({b}*lambda1 + mu) - {c}/({a}*lambda1 + 2*mu)",
    "(mu**2 + {a}*lambda1*mu)/(mu**2 + {a}*lambda1*mu + {b}*lambda1**2)",
    "(1 + {a}*lambda1*t + {b}*lambda1**2*t**2)*exp(-{c}*lambda1*t)",
    "mu/({a}*lambda1 + mu) + {a}*lambda1/({a}*lambda1 + mu)*exp(-({b}*lambda1 + mu)*t)",
)


def _pairs(count: int, write: Callable[[sympy.Expr], str]) -> list[tuple[sympy.Expr, str, bool]]:
    """References, each with a rewriting of itself or, every other time, of a slip."""
    source, pairs = random.Random(0), {}
    while len(pairs) < count:
        form, numbers = source.choice(_FORMS), dict(zip("abc", source.sample(range(2, 12), 3), strict=True))
        right = len(pairs) % 2 == 0
        typed = parse_expr(form.format(**numbers | {"a": numbers["a"] + (not right)}))
        answer = write(source.choice((sympy.expand, sympy.together))(typed))
        pairs.setdefault(answer, (parse_expr(form.format(**numbers)), answer, right))
    return list(pairs.values())


def _race(pairs: list[tuple[str, str, bool]], judge: Callable[[str, str], bool]) -> tuple[float, str]:
    judge("mu + 1", "1 + mu")  # imports are not what is measured
    sympy.core.cache.clear_cache()
    seconds, verdicts = timed(lambda: [judge(reference, answer) for reference, answer, _ in pairs])
    right, wrong = (
        sum(v for v, pair in zip(verdicts, pairs, strict=True) if pair[2] == kind) for kind in (True, False)
    )
    half = len(pairs) // 2
    return (
        seconds,
        f"{1000 * seconds / len(pairs):.2f} ms each; accepts {right} of "
        f"{half} right and {wrong} of {half} wrong",
    )


def _ours(reference: str, answer: str) -> bool:
    return exgen.check(reference, answer).status == "correct"


def plain() -> Row:
    pairs = [(str(reference), answer, right) for reference, answer, right in _pairs(200, str)]
    ours, theirs = (
        _race(pairs, _ours),
        _race(pairs, lambda a, b: sympy.simplify(parse_expr(a) - parse_expr(b)) == 0),
    )
    return Row(
        "Plain answers, against `parse_expr` and `simplify`",
        ours[1],
        theirs[1],
        f"{theirs[0] / ours[0]:.0f} times as fast",
        "10",
    )


def latex() -> Row:
    from math_verify import parse, verify

    logging.getLogger("math_verify").setLevel(logging.CRITICAL)
    pairs = _pairs(100, sympy.latex)
    ours = _race([(str(reference), answer, right) for reference, answer, right in pairs], _ours)
    theirs = _race(
        [(sympy.latex(reference), answer, right) for reference, answer, right in pairs],
        lambda a, b: verify(parse(f"${a}$"), parse(f"${b}$")),
    )
    return Row(
        "LaTeX answers, against math-verify",
        ours[1],
        theirs[1],
        f"{theirs[0] / ours[0]:.0f} times as fast",
        "20",
    )


def worst() -> Row:
    exgen.check("1", "1")
    slowest = max(timed(lambda answer=answer: exgen.check("3/(2*lambda)", answer))[0] for answer in HOSTILE)
    return Row(f"The slowest of {len(HOSTILE)} hostile answers", f"{slowest:.2f} s", "", "", "under 2 s")
