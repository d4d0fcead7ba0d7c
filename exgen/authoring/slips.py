"""Lint's warnings of what is valid, but is seldom what the author meant."""

from __future__ import annotations

import difflib
import re
from collections import Counter
from typing import Any

from exgen.authoring.fairness import Warnings
from exgen.bank import solving
from exgen.bank.problem import Problem
from exgen.bank.variant import ResolvedProblem, Variant
from exgen.bank.yaml_files import FieldPath
from exgen.errors import InputError
from exgen.messages import quoted
from exgen.models import structure as logic
from exgen.models.chain import Chain
from exgen.models.system import System
from exgen.notation import tree
from exgen.notation.answers.closing_units import units_asked_for
from exgen.notation.dimensions import dimension, unit_words
from exgen.notation.expressions import parse
from exgen.notation.symbols import TIME, Unit, Units

_HOURS_OF_FIELD = {"rate": -1, "repair": -1, "probability": 0, "reliability": 0}
_TRANSFORMS = {"laplace": "s", "z_transform": "z"}
_MATHEMATICS = re.compile(r"\$+[^$]*\$+")


def slips(problem: Problem, variants: list[Variant]) -> Warnings:
    found = {fields: message for each in variants for fields, message in _in_variant(problem, each)}
    yield from found.items()
    # One variant may do without a spare or a state. A slip shows in all of them.
    unused = [dict(_unused(each)) for each in variants]
    yield from (item for item in unused[0].items() if all(item[0] in others for others in unused))


def _in_variant(problem: Problem, variant: Variant) -> Warnings:
    resolved = variant.problem
    texts: dict[FieldPath, str] = {("statement",): resolved.statement}
    yield from _units(resolved.model, resolved.units, ("model",))
    yield from _transitions(resolved.model or {}, resolved.model_of())
    for index, part in enumerate(resolved.parts):
        texts["parts", index, "ask"] = part.ask
        yield from _units(part.model, resolved.units, ("parts", index, "model"))
        yield from _working(resolved, index)
        if part.kind == "duration" and (asked := units_asked_for(part.ask)) and "hours" not in asked:
            yield (
                ("parts", index),
                f"this asks for {min(asked)}, but the key of a duration is in hours, as is a bare answer. "
                'Ask for the time, or use a "formula" with "unit: number".',
            )
    for fields, text in texts.items():
        for name in re.findall(r"\{ ?(\w+) ?\}", _MATHEMATICS.sub("", text)):
            if name in problem.spec.parameters:
                yield (
                    fields,
                    f"the text shows {{{name}}} as it stands. For the value, write {{{{ {name} }}}}.",
                )


def _working(problem: ResolvedProblem, index: int) -> Warnings:
    part = problem.parts[index]
    if part.compare_with and not part.measure:
        yield ("parts", index, "compare_with"), 'nothing is compared, since this part has no "measure".'
    if part.measure or part.formula:
        model = problem.model_of(part)
        for step in solving.working(part, model, problem.units).steps:
            if model and (name := _TRANSFORMS.get(step.rule)) in model.symbols:
                yield (
                    ("symbols", str(name)),
                    f'the solution also calls the variable of its transform "{name}". Rename this one.',
                )


def _units(data: Any, units: Units, fields: FieldPath) -> Warnings:
    items = data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ()
    for key, value in items:
        if key in _HOURS_OF_FIELD and isinstance(value, str):
            if fault := _unit_fault(value, _HOURS_OF_FIELD[key], units):
                yield (
                    (*fields, key),
                    f"the {key} {quoted(value)} has {fault}. Check it, or the symbols' units.",
                )
        else:
            yield from _units(value, units, (*fields, key))


def _unit_fault(source: str, hours: int, units: Units) -> str | None:
    try:
        node = parse(source)
    except InputError:
        return None  # the meaning of a state that is called "repair"
    known = [units[name] for name in tree.names(node) if name in units]
    # A bare number may be a rate, as in 0.002*c or exp(-t/500), and so may a symbol without a unit.
    bare = any(isinstance(each, tree.Number) and each.value % 1 for each in tree.walk(node))
    timed = TIME in tree.names(node) and Unit.RATE not in known
    if not known or bare or timed or {Unit.REAL, Unit.POSITIVE} & set(known):
        return None
    found = dimension(node, units)
    return None if found == hours else f"{unit_words(found)}, where it should have {unit_words(hours)}"


def _transitions(data: dict[str, Any], chain: object) -> Warnings:
    if not isinstance(chain, Chain) or not isinstance(listed := data.get("transitions"), list):
        return
    names = [state.name for state in chain.states]
    entries = Counter(str(each["to"]) for each in listed)
    dead_ends = {name for name, outgoing in zip(names, chain.outgoing, strict=True) if not outgoing}
    for place, each in enumerate(listed):
        source, target = str(each["from"]), str(each["to"])
        if source == target and not chain.discrete:
            yield (
                ("model", "transitions", place),
                f'this leads from "{source}" to itself, and so has no effect.',
            )
        if "states" not in data and entries[target] == 1 and target in dead_ends:
            if meant := _misspelling_of(target, names):
                yield (
                    ("model", "transitions", place, "to"),
                    f'the state "{target}" is named nowhere else, and is never left. Did you mean "{meant}"?',
                )


def _misspelling_of(name: str, names: list[str]) -> str | None:
    """States such as down1 and down2, or state_A and state_F, are alike on purpose."""
    stems = {
        each: re.sub(r"\d|(?<![a-zA-Z])[a-zA-Z](?![a-zA-Z])|(?<=[a-z])[A-Z]+$", "", each) for each in names
    }
    others = [each for each in names if stems[each] != stems[name]]
    swapped = [each for each in others if sorted(each.lower()) == sorted(name.lower()) and len(name) > 2]
    close = [each for each in difflib.get_close_matches(name, others, cutoff=0.85) if each not in name]
    return next(iter(swapped + close), None)


def _unused(variant: Variant) -> Warnings:
    data, model = variant.problem.model or {}, variant.problem.model_of()
    if isinstance(model, System):
        used = {each.family for each in model.components}
        used |= {each.name for each in logic.walk(model.structure) if isinstance(each, logic.Gate)}
        # A gate with one input leaves no trace in the structure, but its name stands where it is used.
        mentioned = re.findall(r"\w+", str([data.get("top"), *data.get("gates", {}).values()]))
        for heading in ("components", "events", "gates"):
            for name in data.get(heading, ()):
                if name not in used and not (heading == "gates" and name in mentioned):
                    yield ("model", heading, name), f'"{name}" is unused in every variant tried.'
    elif isinstance(model, Chain):
        for place, state in enumerate(model.states):
            if place not in model.distances:
                yield ("model", "states", state.name), f'the state "{state.name}" is never reached.'
