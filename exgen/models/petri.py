"""From a Petri net to its chain: explore the markings, then remove the vanishing ones."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

import sympy

from exgen.algebra.sympy_field import lowest_terms
from exgen.errors import InputError, LimitError, within
from exgen.messages import did_you_mean
from exgen.models import graphs, schema
from exgen.models.chain import MAX_STATES, Chain, State, added_up
from exgen.models.exploration import explore, growing_counter, read_counters
from exgen.models.markov import marked
from exgen.models.net import Arcs, Firing, Marking, NetTransition, Reachability, marking_name
from exgen.models.quantities import QuantityReader
from exgen.notation.exact import whole_value
from exgen.notation.expressions import parse
from exgen.notation.symbolic import Expr

MAX_MARKINGS = 10_000

_simplified = lru_cache(maxsize=4096)(lowest_terms)


def build_net(spec: schema.NetSpec, reader: QuantityReader) -> Chain:
    with within("places"):
        counters, start = read_counters(spec.places)
        for counter, tokens in zip(counters, start, strict=True):
            if tokens < 0:
                raise InputError("a place cannot hold fewer than 0 tokens.").at(counter.name)
    places = [counter.name for counter in counters]
    transitions = tuple(_transition(name, each, places) for name, each in spec.transitions.items())
    vanishing: set[Marking] = set()

    def firings_from(marking: Marking) -> Iterator[tuple[Marking, tuple[str, Expr]]]:
        tokens = dict(zip(places, marking, strict=True))
        for immediate in (True, False):
            enabled = [
                each for each in transitions if each.immediate == immediate and each.is_enabled(marking)
            ]
            live = [(each, value) for each in enabled if (value := _intensity(each, reader, tokens)) != 0]
            total = sympy.Add(*(value for _, value in live))
            for each, value in live:
                yield each.fired(marking), (each.name, _simplified(value / total) if immediate else value)
            if live and immediate:
                vanishing.add(marking)
                return

    def too_many(markings: list[Marking]) -> str:
        if place := growing_counter(counters, markings):
            return (
                "the net seems unbounded: "
                f'after {MAX_MARKINGS:,} markings, the place "{place}" still fills up.'
            )
        return f"the net has more than {MAX_MARKINGS:,} markings, which is the limit."

    markings, moves = explore([start], firings_from, MAX_MARKINGS, too_many)
    graph = Reachability(
        tuple(places),
        transitions,
        tuple(markings),
        frozenset(number for number, marking in enumerate(markings) if marking in vanishing),
        tuple(Firing(source, target, *label) for source, target, label in moves),
    )
    tangible = [number for number in range(len(markings)) if number not in graph.vanishing]
    if len(tangible) > MAX_STATES:
        raise LimitError(f"the net has {len(tangible):,} tangible markings, and the limit is {MAX_STATES:,}.")
    *rows, initial = _without_vanishing(graph)
    place = {number: index for index, number in enumerate(tangible)}
    chain = Chain(
        tuple(State(marking_name(number), "", markings[number]) for number in tangible),
        added_up((place[i], place[j], rate) for i in tangible for j, rate in rows[i].items()),
        tuple((place[number], share) for number, share in initial.items()),
        counters=counters,
        reachability=graph,
    )
    return marked(chain, spec, reader)


def _intensity(transition: NetTransition, reader: QuantityReader, tokens: dict[str, int]) -> Expr:
    what = "weight" if transition.immediate else "rate"
    with within("transitions", transition.name, what):
        return reader.read(transition.intensity, what, tokens)


def _transition(name: str, spec: schema.FiringSpec, places: list[str]) -> NetTransition:
    with within("transitions", name):
        if (spec.rate is None) == (spec.weight is None):
            raise InputError('a transition has either a "rate" (timed) or a "weight" (immediate).')
        arcs = [
            _arcs(a, places, field)
            for field, a in (("in", spec.takes), ("out", spec.gives), ("inhibit", spec.inhibit))
        ]
        return NetTransition(
            name, arcs[0], arcs[1], arcs[2], spec.rate or spec.weight or "", spec.rate is None
        )


def _arcs(spec: schema.Arcs, places: list[str], field: str) -> Arcs:
    listed = [spec] if isinstance(spec, str) else spec
    weights: dict[int, int] = {}
    with within(field):
        for name, text in listed.items() if isinstance(listed, dict) else ((name, "1") for name in listed):
            if name not in places:
                raise InputError(f'"{name}" is not under places.{did_you_mean(name, places)}')
            if (weight := whole_value(parse(text), {}, "an arc weight")) < 1:
                raise InputError(f"an arc weight must be 1 or more, but is {weight}.")
            weights[places.index(name)] = weights.get(places.index(name), 0) + weight
    return tuple(weights.items())


def _without_vanishing(graph: Reachability) -> list[dict[int, Expr]]:
    """For each marking, and last for the start, where it leads once vanishing markings are bypassed."""
    rows: list[dict[int, Expr]] = [{} for _ in graph.markings]
    for source, target, _, intensity in graph.firings:
        rows[source][target] = rows[source].get(target, 0) + intensity
    for members in graphs.closed_classes(rows):
        if graph.vanishing.issuperset(members):
            names = sorted({firing.transition for firing in graph.firings if firing.source in members})
            raise InputError(
                f"the net has a trap of vanishing markings: the immediate transitions {', '.join(names)} "
                "can fire for ever, and no time passes."
            ).at("transitions", names[0])
    rows.append({0: sympy.S.One})
    sources = [set(each) for each in graphs.reversed_graph(rows)]
    for marking in sorted(graph.vanishing, reverse=True):
        # A loop back to the marking only repeats the choice, so the other chances are scaled up.
        leaving = 1 - rows[marking].pop(marking, 0)
        onward, rows[marking] = rows[marking], {}
        for source in sorted(sources[marking]):
            if (entering := rows[source].pop(marking, None)) is not None:
                for target, chance in onward.items():
                    rows[source][target] = _simplified(
                        rows[source].get(target, 0) + entering * chance / leaving
                    )
                    sources[target].add(source)
    return rows
