"""Choosing the method that answers a question about a chain."""

from __future__ import annotations

from exgen.engine.chains import first_step, long_run, lumping, transient
from exgen.engine.derivation import NoClosedForm, Picture, Step, step
from exgen.errors import InputError, LimitError
from exgen.models import graphs
from exgen.models.chain import Chain
from exgen.models.measures import Measure
from exgen.notation import tree
from exgen.notation.expressions import parse
from exgen.notation.symbolic import Expr

MAX_SYMBOLIC_STATES = 64
MAX_MATRIX_STATES = 300


def introduction(chain: Chain) -> list[Step]:
    graph = chain.reachability
    marks = {"failed": chain.working is not None and bool(chain.failed), "unsafe": bool(chain.unsafe)}
    if graph is None:
        pictures = Picture("states", chain), Picture("chain", chain)
        start = chain.names(state for state, _ in chain.initial)
        return [
            step(
                "chain", (), *pictures, count=len(chain.states), start=start, discrete=chain.discrete, **marks
            )
        ]
    steps = [
        step(
            "net",
            (),
            Picture("net", chain),
            immediate=any(each.immediate for each in graph.transitions),
            inhibitors=any(each.inhibitors for each in graph.transitions),
            counts=any(
                tree.names(parse(each.intensity, graph.places)) & {*graph.places}
                for each in graph.transitions
            ),
        ),
        step(
            "markings",
            (),
            Picture("markings", chain),
            count=len(graph.markings),
            vanishing=len(graph.vanishing),
        ),
    ]
    if graph.vanishing:
        steps.append(step("extended_graph", (), Picture("extended-graph", chain)))
    immediate: list[list[int]] = [[] for _ in graph.markings]
    for firing in graph.firings:
        immediate[firing.source] += [firing.target] if firing.source in graph.vanishing else []
    loops = len(graphs.communicating_classes(immediate)) < len(immediate)
    return [
        *steps,
        step(
            "reachability_graph",
            (),
            Picture("chain", chain),
            vanishing=len(graph.vanishing),
            loops=loops,
            **marks,
        ),
    ]


def question(chain: Chain, measure: Measure) -> tuple[frozenset[int], frozenset[int]]:
    """The states whose probability is wanted, and those that absorb for this measure."""
    everything = frozenset(range(len(chain.states)))
    if measure.name == "cut-sets":
        raise InputError(
            "cut sets belong to block diagrams and fault trees. A chain has states, not components."
        )
    if measure.states:
        return chain.select(measure.states), frozenset()
    if measure.name.endswith("safety"):
        if chain.unsafe is None:
            raise InputError('safety needs to know which states are unsafe. Add "unsafe" to the model.')
        return everything - chain.unsafe, chain.unsafe
    if measure.name == "unreliability":
        return chain.failed, chain.failed
    return everything - chain.failed, chain.failed if measure.ends_at_failure else frozenset()


def solve(chain: Chain, measure: Measure, unknown: Expr, steps: list[Step]) -> Expr:
    steps += introduction(chain)
    if measure.name == "generator":
        if len(chain.states) > MAX_MATRIX_STATES:
            raise InputError(f"a matrix is written out for {MAX_MATRIX_STATES} states at most.")
        steps.append(transient.matrix_step(chain))
        return chain.matrix()
    chain, target = _reduced(chain, measure, steps)
    if len(chain.states) > MAX_SYMBOLIC_STATES:
        raise NoClosedForm("size")
    try:
        if measure.name == "mttf":
            return first_step.mean_time_to_failure(chain, unknown, steps)
        if measure.is_of_outages:
            return long_run.outage_measure(chain, measure, unknown, steps)
        if measure.is_steady:
            return long_run.steady_probability(chain, target, unknown, steps)
        return transient.probability(chain, target, unknown, steps)
    except ZeroDivisionError:
        raise LimitError("the rates cancel.") from None


def _reduced(chain: Chain, measure: Measure, steps: list[Step]) -> tuple[Chain, frozenset[int]]:
    """The smallest chain that has the same answer."""
    target, absorbing = question(chain, measure)
    cut = chain.absorbing(absorbing)
    live = sorted(cut.distances)
    smaller = cut.regrouped([[state] for state in live], [chain.states[state] for state in live])
    if len(cut.transitions) < len(chain.transitions):
        facts = {"states": chain.names(absorbing & set(live)), "safety": measure.name.endswith("safety")}
        steps.append(step("absorb", (), Picture("chain", smaller), discrete=chain.discrete, **facts))
    target = frozenset(place for place, state in enumerate(live) if state in target)
    return lumping.merge(smaller, target, steps) if len(target) not in (0, len(live)) else (smaller, target)
