"""Building block diagrams and fault trees from what the author wrote."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from exgen.errors import InputError, LimitError, within
from exgen.messages import did_you_mean, quoted
from exgen.models.chain import Chain
from exgen.models.quantities import QuantityReader
from exgen.models.schema import BlocksSpec, ComponentSpec, FaultTreeSpec
from exgen.models.structure import SINK, SOURCE, Gate, Link, Network, Structure, junctions_reached, units
from exgen.models.system import Component, Model, System
from exgen.notation.exact import whole_value
from exgen.notation.expressions import parse

MAX_COMPONENTS = 300
MAX_USES = 20_000
MAX_LEVELS = 60

BuildNested = Callable[[Any], Model]


def build_system(spec: BlocksSpec | FaultTreeSpec, reader: QuantityReader, nested: BuildNested) -> System:
    is_tree = isinstance(spec, FaultTreeSpec)
    heading = "events" if is_tree else "components"
    definitions = spec.events if isinstance(spec, FaultTreeSpec) else spec.components
    with within(heading):
        families = _families(definitions)
    if isinstance(spec, FaultTreeSpec):
        structure = _StructureReader(families, heading, spec.gates).one(spec.top, ("top",))
    else:
        structure = _StructureReader(families, heading, None).one(spec.structure, ("structure",))
    used = units(structure)
    components = []
    for family, definition in definitions.items():
        # A component that this variant does not use may hold symbols that it does not have either.
        if names := [name for name in families[family] if name in used]:
            with within(heading, family):
                behaviour = _behaviour(definition, reader, nested)
            components += [Component(name, family, **behaviour) for name in names]
    inner = {bound: None for each in components if each.model for bound in each.model.bounds}
    return System(structure, tuple(components), is_tree, (*reader.bounds.values(), *inner))


def _families(definitions: Mapping[str, ComponentSpec]) -> dict[str, list[str]]:
    """The units that each name stands for."""
    families: dict[str, list[str]] = {}
    total = 0
    for family, definition in definitions.items():
        with within(family, "copies"):
            count = 1 if definition.copies is None else whole_value(parse(definition.copies), {}, "copies")
            if count < 0:
                raise InputError(f"copies cannot be negative, but is {count}.")
            if (total := total + count) > MAX_COMPONENTS:
                raise LimitError(
                    f"a model may have {MAX_COMPONENTS} components at most, and this has {total:,}."
                )
            copies = [] if definition.copies is None else [f"{family}{i + 1}" for i in range(count)]
            if count == 1 and copies:
                # A lone copy needs no number, but still answers to it.
                families[copies.pop()] = families[family] = [family]
                continue
            for name in copies:
                if name in definitions or name in families:
                    raise InputError(
                        f'the copy "{name}" has the name of another component. Rename one of them.'
                    )
                families[name] = [name]
            families[family] = [family] if definition.copies is None else copies
    return families


def _behaviour(spec: ComponentSpec, reader: QuantityReader, nested: BuildNested) -> dict[str, Any]:
    given = [
        name for name in ("rate", "reliability", "probability", "model") if getattr(spec, name) is not None
    ]
    if len(given) != 1:
        raise InputError('a component needs exactly one of "rate", "reliability", "probability" and "model".')
    if spec.repair is not None and spec.rate is None:
        raise InputError('"repair" needs a failure "rate" beside it.').at("repair")
    with within("repair"):
        repair = None if spec.repair is None else reader.read(spec.repair, "repair rate")
    with within(given[0]):
        if spec.rate is not None:
            return {"rate": reader.read(spec.rate, "rate"), "repair": repair or None}
        if spec.model is not None:
            model = nested(spec.model)
            if isinstance(model, Chain) and model.working is None:
                raise InputError('a chain or net that serves as a component needs "working".')
            return {"model": model}
        chance = reader.read(getattr(spec, given[0]), given[0], timed=True)
        return {"reliability": chance if given[0] == "reliability" else 1 - chance}


Path = tuple[str | int, ...]


class _StructureReader:
    def __init__(self, families: dict[str, list[str]], heading: str, gates: Mapping[str, Any] | None) -> None:
        self._families, self._heading, self._gates = families, heading, gates or {}
        self._words = ("series", "parallel", "network") if gates is None else ("and", "or")
        self._open_gates: list[str] = []
        self._uses = self._level = 0
        for name in sorted(self._gates.keys() & families.keys()):
            raise InputError(f'"{name}" is both a gate and an event.').at("gates", name)

    def one(self, data: Any, path: Path, name: str = "") -> Structure:
        found = self._read(data, path, name)
        if len(found) != 1:
            raise InputError(
                f"{quoted(data)} stands for {len(found)} copies. Say how they are joined, "
                f"as in {{{self._words[1]}: [{data}]}}."
            ).at(*path)
        return found[0]

    def _read(self, data: Any, path: Path, name: str = "") -> list[Structure]:
        if isinstance(data, str | int):
            return self._named(str(data), path)
        keys = sorted(map(str, data)) if isinstance(data, Mapping) else []
        if keys != ["at_least", "of"] and (len(keys) != 1 or keys[0] not in self._words):
            wrong = [key for key in keys if key not in (*self._words, "at_least", "of")]
            hint = did_you_mean(wrong[0], (*self._words, "at_least", "of")) if wrong else ""
            expected = f"a name, {', '.join(self._words)}, or at_least with of"
            raise InputError(f"expected {expected}, but found {quoted(data, 40)}.{hint}").at(
                *path, *wrong[:1]
            )
        word, listed = keys[-1], data[keys[-1]]
        listed = listed if isinstance(listed, list | tuple) else [listed]
        self._level += 1
        if self._level > MAX_LEVELS:
            raise LimitError(f"the structure is nested more than {MAX_LEVELS} levels deep.").at(*path)
        if word == "network":
            result: Structure = self._network(listed, (*path, word))
        else:
            inputs = tuple(
                each for i, item in enumerate(listed) for each in self._read(item, (*path, word, i))
            )
            with within(*path, keys[0]):
                result = self._gate(data, word, inputs, name)
        self._level -= 1
        return [result]

    def _gate(
        self, data: Mapping[str, Any], word: str, inputs: tuple[Structure, ...], name: str
    ) -> Structure:
        if not inputs:
            raise InputError(f'"{word}" has nothing in it.')
        needed = len(inputs) if word in ("series", "and") else 1
        if word == "of":
            needed = whole_value(parse(data["at_least"]), {}, "at_least")
            if not 1 <= needed <= len(inputs):
                raise InputError(
                    f"at_least is {needed}, but must lie between 1 and the {len(inputs)} that are listed."
                )
        return inputs[0] if len(inputs) == 1 else Gate(needed, inputs, name)

    def _named(self, name: str, path: Path) -> list[Structure]:
        self._uses += len(self._families.get(name, [name]))
        if self._uses > MAX_USES:
            raise LimitError(f"written out, the structure has more than {MAX_USES:,} entries.").at(*path)
        if name in self._families:
            return list(self._families[name])
        if name not in self._gates:
            hint = did_you_mean(name, [*self._families, *self._gates])
            raise InputError(f"{quoted(name)} is not under {self._heading}.{hint}").at(*path)
        if name in self._open_gates or len(self._open_gates) > MAX_LEVELS:
            raise InputError(f'the gate "{name}" depends on itself, or lies too deep.').at(*path)
        self._open_gates.append(name)
        gate = self.one(self._gates[name], ("gates", name), name)
        self._open_gates.pop()
        return [gate]

    def _network(self, listed: Any, path: Path) -> Network:
        links = []
        for place, link in enumerate(listed):
            if not isinstance(link, list | tuple) or len(link) != 3:
                raise InputError("a link is written [junction, junction, component].").at(*path, place)
            links += [Link(str(link[0]), str(link[1]), each) for each in self._read(link[2], (*path, place))]
        if len(links) > MAX_COMPONENTS:
            raise LimitError(f"a network may have {MAX_COMPONENTS} links at most.").at(*path)
        if SINK not in junctions_reached(tuple(links), SOURCE):
            raise InputError(f'no path of links leads from "{SOURCE}" to "{SINK}".').at(*path)
        return Network(tuple(links))
