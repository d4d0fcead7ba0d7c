"""The fields of each kind of model, as authors write them."""

from __future__ import annotations

from typing import Any, Literal

from pydantic import Field

from exgen.models.validation import Fields, Text


class ComponentSpec(Fields):
    rate: Text | None = None
    """The constant failure rate."""
    repair: Text | None = None
    """The repair rate, with a repair person for each copy."""
    reliability: Text | None = None
    """The chance that it works: a number, a symbol or an expression in t."""
    probability: Text | None = None
    """The chance that it has failed."""
    model: dict[str, Any] | None = None
    """A model of its own."""
    copies: Text | None = None
    """Makes independent units name1 to nameN; the bare name stands for all of them."""


class BlocksSpec(Fields):
    kind: Literal["blocks"]
    components: dict[Text, ComponentSpec]
    structure: Any
    """A name, or nested series, parallel, {at_least, of} and network."""


class FaultTreeSpec(Fields):
    kind: Literal["fault-tree"]
    events: dict[Text, ComponentSpec]
    gates: dict[Text, Any] = {}
    top: Any
    """A name, or nested and, or and {at_least, of}."""


class CounterSpec(Fields):
    start: Text
    means: Text = ""
    """Heads the column in the table of states or markings."""


class WeightedSpec(Fields):
    rate: Text | None = None
    """In continuous time."""
    probability: Text | None = None
    """In discrete time."""


class TransitionSpec(WeightedSpec):
    source: Text = Field(alias="from")
    target: Text = Field(alias="to")


class RuleSpec(WeightedSpec):
    when: Text = "true"
    set: dict[Text, Text]


class StateSpec(Fields):
    means: Text = ""


class StatefulSpec(Fields):
    working: list[Text] | Text | None = None
    """The states in which the system works: a list, or a condition."""
    unsafe: list[Text] | Text | None = None


class ChainSpec(StatefulSpec):
    kind: Literal["markov", "discrete-markov"]
    states: dict[Text, StateSpec | Text | None] | list[Text] | None = None
    """Each state with its meaning, in the order of the state table."""
    initial: dict[Text, Text] | Text | None = None
    """A state, or states with their probabilities."""
    transitions: list[TransitionSpec] | None = None
    variables: dict[Text, CounterSpec | Text] | None = None
    rules: list[RuleSpec] | None = None


Arcs = list[Text] | dict[Text, Text] | Text


class FiringSpec(Fields):
    takes: Arcs = Field([], alias="in")
    gives: Arcs = Field([], alias="out")
    inhibit: Arcs = []
    rate: Text | None = None
    """Makes it timed, with one server. It may depend on the marking."""
    weight: Text | None = None
    """Makes it immediate."""


class NetSpec(StatefulSpec):
    kind: Literal["petri-net"]
    places: dict[Text, CounterSpec | Text]
    transitions: dict[Text, FiringSpec]


KINDS: dict[str, type[BlocksSpec | FaultTreeSpec | ChainSpec | NetSpec]] = {
    "blocks": BlocksSpec,
    "fault-tree": FaultTreeSpec,
    "markov": ChainSpec,
    "discrete-markov": ChainSpec,
    "petri-net": NetSpec,
}
