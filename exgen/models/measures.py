"""What can be asked of a model."""

from __future__ import annotations

import re
from typing import NamedTuple

from exgen.errors import InputError
from exgen.messages import did_you_mean, quoted

# Each measure with the letter that it is written as.
LETTERS = {
    "reliability": "R",
    "unreliability": "F",
    "mttf": "MTTF",
    "availability": "A",
    "steady-availability": "A",
    "safety": "S",
    "steady-safety": "S",
    "mttr": "MTTR",
    "mtbf": "MTBF",
    "maintainability": "M",
    "probability": "P",
    "steady-probability": "P",
    "generator": "Q",
    "cut-sets": "",
}


class Measure(NamedTuple):
    name: str
    states: str = ""  # the name or condition in probability(S)

    @classmethod
    def read(cls, text: str) -> Measure:
        word, bracket, rest = text.strip().partition("(")
        name = re.sub(r"[\s_]+", "-", word.strip().lower())
        if name not in LETTERS:
            raise InputError(f"there is no measure {quoted(word)}.{did_you_mean(name, LETTERS)}")
        if not name.endswith("probability"):
            if bracket:
                raise InputError(f'the measure "{name}" takes nothing in brackets.')
            return cls(name)
        if not rest.endswith(")") or not rest[:-1].strip():
            raise InputError(f"name a state or a condition, as in {name}(up) or {name}(good >= 2).")
        return cls(name, rest[:-1].strip())

    @property
    def is_steady(self) -> bool:
        return self.name.startswith("steady-")

    @property
    def is_mean_time(self) -> bool:
        return self.name in ("mttf", "mttr", "mtbf")

    @property
    def ends_at_failure(self) -> bool:
        """Whether only the time up to the first failure counts."""
        return self.name in ("reliability", "unreliability", "mttf")

    @property
    def is_of_outages(self) -> bool:
        return self.name in ("mttr", "mtbf", "maintainability")

    @property
    def is_scalar(self) -> bool:
        return self.name not in ("generator", "cut-sets")

    @property
    def is_probability(self) -> bool:
        return self.is_scalar and not self.is_mean_time

    @property
    def is_timed(self) -> bool:
        return self.is_probability and not self.is_steady

    def __str__(self) -> str:
        return f"{self.name}({self.states})" if self.states else self.name


RELIABILITY, AVAILABILITY = Measure("reliability"), Measure("availability")
STEADY_AVAILABILITY = Measure("steady-availability")
