"""Symbols: how their names are built, and the unit that each carries."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from enum import StrEnum

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "eta": "η",
    "theta": "θ", "iota": "ι", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π",
    "rho": "ρ", "sigma": "σ", "tau": "τ", "upsilon": "υ", "phi": "φ", "chi": "χ", "psi": "ψ",
    "omega": "ω", "Gamma": "Γ", "Delta": "Δ", "Theta": "Θ", "Lambda": "Λ", "Xi": "Ξ", "Pi": "Π",
    "Sigma": "Σ", "Phi": "Φ", "Psi": "Ψ", "Omega": "Ω",
}  # fmt: skip
TIME, STEPS = "t", "k"
NAME = re.compile(r"[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)*")


class Unit(StrEnum):
    RATE = "rate"
    TIME = "time"
    PROBABILITY = "probability"
    COUNT = "count"
    POSITIVE = "positive"
    REAL = "real"

    @property
    def hours(self) -> int:
        """The power of an hour that the unit holds."""
        return {Unit.RATE: -1, Unit.TIME: 1}.get(self, 0)


Units = Mapping[str, Unit]

UNIT_WORDS = {
    **{unit.value: unit for unit in Unit},
    **dict.fromkeys(("per hour", "per-hour", "1/h", "/h"), Unit.RATE),
    **dict.fromkeys(("duration", "hours", "hour", "h"), Unit.TIME),
    **dict.fromkeys(("number", "none"), Unit.REAL),
    "steps": Unit.COUNT,
}


def unit_of(name: str) -> Unit:
    if name.startswith(("lambda", "mu")):
        return Unit.RATE
    if name == TIME:
        return Unit.TIME
    if name == "c" or name.startswith(("p", "q", "R", "A")):
        return Unit.PROBABILITY
    return Unit.COUNT if name in (STEPS, "n") else Unit.REAL


def units_of(names: Iterable[str], declared: Units | None = None) -> dict[str, Unit]:
    return {name: (declared or {}).get(name) or unit_of(name) for name in sorted(names)}


def split_name(name: str) -> tuple[str, str]:
    """The letter and the subscript: `lambda_1` and `lambda1` are both λ with the subscript 1."""
    if "_" in name.strip("_"):
        base, _, subscript = name.partition("_")
        return base, subscript
    base = name.rstrip("0123456789")
    return base, name[len(base) :]


def spelled_out(text: str) -> str:
    """Text with each Greek letter written by its name, as files hold it."""
    return text if text.isascii() else text.translate(_BY_NAME)


_BY_NAME = str.maketrans({**{letter: name for name, letter in GREEK.items()}, "µ": "mu"})

HOURS_PER_YEAR = 8760
