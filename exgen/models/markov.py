"""Building a chain from listed transitions, or from variables and rules."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import sympy

from exgen.errors import InputError, LimitError, within
from exgen.messages import did_you_mean, quoted
from exgen.models.chain import MAX_STATES, Chain, State, added_up
from exgen.models.exploration import MAX_COUNT, explore, growing_counter, read_counters
from exgen.models.quantities import QuantityReader
from exgen.models.schema import ChainSpec, StatefulSpec, StateSpec, WeightedSpec
from exgen.notation.exact import exact_value, whole_value
from exgen.notation.expressions import parse
from exgen.notation.symbolic import Expr

Moves = list[tuple[int, int, Expr]]


def build_chain(spec: ChainSpec, reader: QuantityReader) -> Chain:
    listed = spec.transitions is not None or spec.initial is not None or spec.states is not None
    if listed == (spec.variables is not None or spec.rules is not None):
        raise InputError('a chain needs either "initial" and "transitions", or "variables" and "rules".')
    discrete = spec.kind == "discrete-markov"
    chain, moves = (_listed if listed else _explored)(spec, reader, discrete)
    if discrete:
        with within("transitions" if listed else "rules"):
            _bound_steps(chain, moves, reader)
    return marked(replace(chain, transitions=added_up(moves), discrete=discrete), spec, reader)


def marked(chain: Chain, spec: StatefulSpec, reader: QuantityReader) -> Chain:
    """The chain with its working and unsafe states, and the bounds that were met on the way."""
    with within("working"):
        working = None if spec.working is None else chain.select(spec.working)
    with within("unsafe"):
        unsafe = None if spec.unsafe is None else chain.select(spec.unsafe)
    return replace(chain, working=working, unsafe=unsafe, bounds=tuple(reader.bounds.values()))


def _weight(spec: WeightedSpec, reader: QuantityReader, discrete: bool, counts: dict[str, int]) -> Expr:
    wanted, other = ("probability", "rate") if discrete else ("rate", "probability")
    if getattr(spec, other) is not None or getattr(spec, wanted) is None:
        time = "discrete" if discrete else "continuous"
        raise InputError(f'in {time} time each transition has a "{wanted}", and no "{other}".')
    with within(wanted):
        return reader.read(getattr(spec, wanted), wanted, counts)


def _bound_steps(chain: Chain, moves: Moves, reader: QuantityReader) -> None:
    leaving: dict[int, list[Expr]] = {}
    for source, _, probability in moves:
        leaving.setdefault(source, []).append(probability)
    for source, probabilities in leaving.items():
        what = f"the sum of the probabilities out of state {quoted(chain.states[source].name)}"
        reader.bound(sympy.Add(*probabilities), what, is_probability=True)


def _listed(spec: ChainSpec, reader: QuantityReader, discrete: bool) -> tuple[Chain, Moves]:
    if spec.initial is None or spec.transitions is None:
        raise InputError(f'the field "{"initial" if spec.initial is None else "transitions"}" is missing.')
    shares = spec.initial if isinstance(spec.initial, dict) else {spec.initial: "1"}
    mentioned = [name for each in spec.transitions for name in (each.source, each.target)]
    if spec.states is None and mentioned:
        for name in sorted(shares.keys() - set(mentioned)):
            hint = did_you_mean(name, mentioned)
            raise InputError(f"no transition touches the initial state {quoted(name)}.{hint}").at("initial")
    meanings = (
        spec.states if isinstance(spec.states, dict) else dict.fromkeys(spec.states or [*shares, *mentioned])
    )
    if len(meanings) > MAX_STATES:
        raise LimitError(f"the chain has {len(meanings):,} states, and the limit is {MAX_STATES:,}.")
    places = {name: place for place, name in enumerate(meanings)}

    def place_of(name: str, *fields: str | int) -> int:
        if name not in places:
            raise InputError(f"{quoted(name)} is not under states.{did_you_mean(name, places)}").at(*fields)
        return places[name]

    moves = []
    for number, each in enumerate(spec.transitions):
        with within("transitions", number):
            moves.append(
                (
                    place_of(each.source, "from"),
                    place_of(each.target, "to"),
                    _weight(each, reader, discrete, {}),
                )
            )
    with within("initial"):
        initial = tuple((place_of(name), reader.read(share, "probability")) for name, share in shares.items())
        if sympy.cancel(sum(share for _, share in initial)) != 1:
            raise InputError("the initial probabilities do not add up to 1.")
    states = tuple(
        State(name, meaning.means if isinstance(meaning, StateSpec) else meaning or "")
        for name, meaning in meanings.items()
    )
    return Chain(states, (), tuple(each for each in initial if each[1] != 0)), moves


def _explored(spec: ChainSpec, reader: QuantityReader, discrete: bool) -> tuple[Chain, Moves]:
    if not spec.variables or spec.rules is None:
        raise InputError(f'the field "{"rules" if spec.variables else "variables"}" is missing.')
    rules = spec.rules
    with within("variables"):
        counters, start = read_counters(spec.variables)
    names = [counter.name for counter in counters]
    for number, rule in enumerate(rules):
        for name in sorted(rule.set.keys() - set(names)):
            fault = InputError(f'"{name}" is not under variables.{did_you_mean(name, names)}')
            raise fault.at("rules", number, "set", name)

    def moves_from(state: tuple[int, ...]) -> Iterator[tuple[tuple[int, ...], Expr]]:
        counts = dict(zip(names, state, strict=True))
        for number, rule in enumerate(rules):
            try:
                if exact_value(parse(rule.when, names), counts) and (
                    rate := _weight(rule, reader, discrete, counts)
                ):
                    changes = {
                        n: whole_value(parse(new, names), counts, f'"{n}"') for n, new in rule.set.items()
                    }
                    if any(abs(value) > MAX_COUNT for value in changes.values()):
                        raise LimitError("a variable grows without bound.")
                    yield tuple((counts | changes).values()), rate
            except InputError as error:
                where = ", ".join(f"{name} = {count}" for name, count in counts.items())
                error.message += f" This happens where {where}." if state != start else ""
                raise error.at("rules", number) from None

    def too_many(states: list[tuple[int, ...]]) -> str:
        name = growing_counter(counters, states)
        advice = f' The variable "{name}" keeps moving: does a rule lack its "when"?' if name else ""
        return f"the chain has more than {MAX_STATES:,} states, which is the limit.{advice}"

    found, moves = explore([start], moves_from, MAX_STATES, too_many)
    states = tuple(
        State(str(counts).replace(" ", "") if counts[1:] else str(counts[0]), "", counts) for counts in found
    )
    return Chain(states, (), ((0, sympy.S.One),), counters=counters), moves
