"""Systems of independent components: block diagrams and fault trees."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property

from exgen.errors import InputError
from exgen.models.chain import Chain
from exgen.models.quantities import Bound, symbols_of
from exgen.models.structure import Structure, dual, units
from exgen.notation.symbolic import Expr
from exgen.notation.symbols import STEPS, TIME


@dataclass(frozen=True)
class Component:
    """It has a failure rate, or a reliability, or a model of its own."""

    name: str
    family: str  # the name under which it was defined, which its copies share
    rate: Expr | None = None
    repair: Expr | None = None
    reliability: Expr | None = None
    model: Model | None = None

    @property
    def is_repairable(self) -> bool:
        return self.model.is_repairable if self.model else self.repair is not None

    @property
    def time(self) -> str:
        if self.model:
            return self.model.time
        return TIME if self.rate is not None or TIME in self.symbols else ""

    @property
    def behaviour(self) -> Component:
        """The same for all components that behave alike."""
        return replace(self, name="", family="")

    @property
    def symbols(self) -> frozenset[str]:
        own = (expr for expr in (self.rate, self.repair, self.reliability) if expr is not None)
        return self.model.symbols if self.model else symbols_of(own)


@dataclass(frozen=True)
class System:
    """The structure of a diagram is true while the system works; that of a tree, once it has failed."""

    structure: Structure
    components: tuple[Component, ...]
    is_tree: bool = False
    bounds: tuple[Bound, ...] = field(default=(), compare=False)

    @cached_property
    def by_name(self) -> dict[str, Component]:
        return {component.name: component for component in self.components}

    @cached_property
    def success(self) -> Structure:
        return dual(self.structure) if self.is_tree else self.structure

    @cached_property
    def symbols(self) -> frozenset[str]:
        return frozenset().union(*(each.symbols for each in self.components)) - {TIME, self.time}

    @property
    def is_repairable(self) -> bool:
        return any(each.is_repairable for each in self.components)

    @cached_property
    def time(self) -> str:
        """`t`, `k`, or nothing where every component has a fixed probability."""
        clocks = {each.time for each in self.components}
        if clocks >= {TIME, STEPS}:
            raise InputError("components in continuous and in discrete time cannot be combined.")
        return max(clocks)

    def with_success(self, success: Structure, *added: Component) -> System:
        """Another system of these components, without those that it no longer uses."""
        known = self.by_name | {each.name: each for each in added}
        structure = dual(success) if self.is_tree else success
        return replace(self, structure=structure, components=tuple(known[name] for name in units(success)))


Model = Chain | System
