"""A symbolic steady state."""

from __future__ import annotations

import statistics

import sympy

import exgen
from benchmarks.measuring import Row, timed
from exgen.models.build import build_model


def _two_pools(suffix: str) -> dict[str, object]:
    """Two processors and three disks share one repair person, who takes processors first: 12 states."""
    return {
        "kind": "markov",
        "variables": {"a": 2, "b": 3},
        "rules": [
            {"when": "a > 0", "set": {"a": "a - 1"}, "rate": f"a*lambda_a{suffix}"},
            {"when": "b > 0", "set": {"b": "b - 1"}, "rate": f"b*lambda_b{suffix}"},
            {"when": "a < 2", "set": {"a": "a + 1"}, "rate": f"mu{suffix}"},
            {"when": "a == 2 and b < 3", "set": {"b": "b + 1"}, "rate": f"mu{suffix}"},
        ],
        "working": "a >= 1 and b >= 1",
    }


def _by_sympy(model: dict[str, object]) -> sympy.Expr:
    chain = build_model(model)
    shares = sympy.symbols(f"p0:{len(chain.states)}")
    balance = list(sympy.Matrix([shares]) * chain.matrix())[1:]
    solution = sympy.solve([*balance, sum(shares) - 1], shares)
    return sympy.simplify(sum(solution[shares[state]] for state in chain.working))


def steady_state() -> Row:
    exgen.solve({**_two_pools(""), "variables": {"a": 0, "b": 0}, "rules": []}, "steady-availability")
    ours, theirs = [], []
    # New symbols in each round keep every cache cold.
    for suffix in "123":
        seconds, solution = timed(
            lambda suffix=suffix: exgen.solve(_two_pools(suffix), "steady-availability")
        )
        slow, formula = timed(lambda suffix=suffix: _by_sympy(_two_pools(suffix)))
        assert sympy.cancel(solution.formula - formula) == 0
        ours.append(seconds)
        theirs.append(slow)
    fast, slow = statistics.median(ours), statistics.median(theirs)
    job = "Steady state of 12 states, against `solve` and `simplify`"
    return Row(
        job,
        f"{fast:.3f} s, with steps and cross-check",
        f"{slow:.2f} s",
        f"{slow / fast:.0f} times as fast",
        "20",
    )
