"""Every mistake in the model or the measure that is looked for, each solved once for a structure."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

from exgen.engine.solving import derive
from exgen.errors import InputError
from exgen.grading.mistakes import chains, systems
from exgen.grading.mistakes.misreading import Misreading
from exgen.models import structure as logic
from exgen.models.chain import Chain
from exgen.models.measures import Measure
from exgen.models.special_cases import with_value
from exgen.models.structure import Network
from exgen.models.system import Model, System
from exgen.notation import printers
from exgen.notation.symbols import STEPS
from exgen.notation.tree import Name

MAX_MISREADINGS = 60
MAX_STATES = 40
MAX_COMPONENTS = 40

MEASURE_WORDS = {
    "reliability": "the reliability",
    "unreliability": "the probability of failure",
    "mttf": "the MTTF",
    "availability": "the availability at the given time",
    "steady-availability": "the steady-state availability",
    "safety": "the safety at the given time",
    "steady-safety": "the steady-state safety",
    "mttr": "the MTTR",
    "mtbf": "the MTBF",
    "maintainability": "the maintainability",
    "probability": "the probability at the given time",
    "steady-probability": "the steady-state probability",
    "generator": "the matrix",
    "cut-sets": "the list of cut sets",
}
_CONFUSED = {
    "reliability": ("availability", "steady-availability", "safety"),
    "availability": ("steady-availability", "reliability"),
    "steady-availability": ("availability", "reliability"),
    "safety": ("steady-safety", "reliability"),
    "steady-safety": ("safety",),
    "probability": ("steady-probability",),
    "steady-probability": ("probability",),
    "mttf": ("mtbf", "mttr"),
    "mtbf": ("mttf", "mttr"),
    "mttr": ("mtbf", "mttf"),
}


@dataclass(frozen=True)
class Mistake:
    category: str  # model or measure
    feedback: str
    model: Model
    measure: Measure
    complement: bool = False

    @cached_property
    def formula(self) -> Any:
        """What a student gets who makes this mistake and no other; None if that has no closed form."""
        try:
            formula = derive(self.model, self.measure).formula
        except InputError:
            return None
        return 1 - formula if self.complement and formula is not None else formula


def _misreadings(model: Model) -> Iterator[Misreading]:
    if isinstance(model, Chain):
        yield from chains.misreadings(model) if len(model.states) <= MAX_STATES else ()
        return
    if len(model.components) > MAX_COMPONENTS:
        return
    yield from systems.misreadings(model)
    for family, inner in {each.family: each.model for each in model.components if each.model}.items():
        for misread, how in _misreadings(inner):
            components = tuple(
                replace(each, model=misread) if each.family == family else each for each in model.components
            )
            yield Misreading(replace(model, components=components), f"{how} (in {family})")


@lru_cache(maxsize=1024)
def mistakes(model: Model, measure: Measure, probabilities: tuple[str, ...]) -> list[Mistake]:
    """`probabilities` are the symbols that may be a coverage."""
    asked, found = MEASURE_WORDS[measure.name], []
    if measure.is_probability:
        found.append(
            Mistake("measure", f"This is 1 minus {asked}: the chance of the opposite.", model, measure, True)
        )
    for name in _CONFUSED.get(measure.name, ()):
        feedback = f"This is {MEASURE_WORDS[name]}, but the question asks for {asked}."
        found.append(Mistake("measure", feedback, model, measure._replace(name=name)))
    if (
        measure.name == "cut-sets"
        and isinstance(model, System)
        and not any(isinstance(e, Network) for e in logic.walk(model.structure))
    ):
        feedback = "These are the path sets, which keep the system working. A cut set makes it fail."
        found.append(Mistake("measure", feedback, replace(model, is_tree=not model.is_tree), measure))
    readings = []
    for symbol in probabilities if model.time != STEPS else ():
        letter = printers.unicode(Name(symbol))
        how = (
            f"with perfect coverage: the factor {letter} is missing"
            if symbol[0] == "c"
            else f"with {letter} taken as 1: the factor {letter} is missing"
        )
        readings.append(Misreading(with_value(model, symbol, 1), how))
    seen = {model}
    for misread, how in [*readings, *_misreadings(model)]:
        if misread not in seen and len(seen) <= MAX_MISREADINGS:
            seen.add(misread)
            found.append(Mistake("model", f"This is {asked} {how}.", misread, measure))
    return found
