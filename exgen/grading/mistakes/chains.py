"""Misreadings of a chain. They look only at its shape and its rates, so they fit any author's chain."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

import sympy

from exgen.grading.mistakes.misreading import Misreading
from exgen.models.chain import Chain, Transition, added_up
from exgen.notation import printers
from exgen.notation.symbolic import Expr
from exgen.notation.textbook import to_tree

_MOST_SINGLE_CHANGES = 8


def with_rates(chain: Chain, rate_of: Callable[[Transition], Expr]) -> Chain:
    return replace(
        chain,
        transitions=added_up((t.source, t.target, rate_of(t)) for t in chain.transitions),
        reachability=None,
    )


def _without_factor(rate: Expr) -> Expr:
    """λ for 3λ. A rate that is a bare number has no factor to lose."""
    factor, rest = sympy.factor_terms(rate).as_coeff_Mul()
    return rest if factor.is_Integer and rest.free_symbols else rate


def _repairs(chain: Chain) -> set[Transition]:
    """Those with a repair rate in them, or else those that lead back towards the start."""
    named = {t for t in chain.transitions if any(s.name.startswith("mu") for s in t.rate.free_symbols)}
    depth = chain.distances
    return named or {t for t in chain.transitions if t.source in depth and depth[t.target] < depth[t.source]}


def _losses(chain: Chain, repairs: set[Transition]) -> dict[int, int]:
    """For each state, the most failures in a row that lead to it."""
    losses = dict.fromkeys(chain.distances, 0)
    failures = [t for t in chain.transitions if t not in repairs and t.source in losses]
    for _ in chain.states:
        for source, target, _rate in failures:
            losses[target] = max(losses[target], losses[source] + 1)
    return losses if max(losses.values()) < len(chain.states) else chain.distances


def misreadings(chain: Chain) -> Iterator[Misreading]:
    repairs = _repairs(chain)
    losses = _losses(chain, repairs)
    failures = {t for t in chain.transitions if t not in repairs and t.source in losses}
    if repairs:
        yield Misreading(
            with_rates(chain, lambda t: 0 if t in repairs else t.rate),
            "without repair: the repair transitions are missing",
        )
    if not chain.discrete:
        yield from _wrong_rates(chain, failures, repairs, losses)
    if chain.working is not None:
        yield from _wrong_states(chain, chain.working, losses)
    if chain.unsafe and chain.working is not None:
        yield Misreading(
            replace(chain, unsafe=chain.failed), "with every failure counted as unsafe, also the safe ones"
        )


def _wrong_rates(
    chain: Chain, failures: set[Transition], repairs: set[Transition], losses: dict[int, int]
) -> Iterator[Misreading]:
    def changed(which: set[Transition], rate_of: Callable[[Transition], Expr]) -> Chain:
        return with_rates(chain, lambda t: rate_of(t) if t in which else t.rate)

    yield Misreading(
        changed(failures, lambda t: _without_factor(t.rate)),
        "if only one unit could fail at a time, as with cold spares: the factor n in n·λ is missing",
    )

    def all_running(units: int) -> Chain:
        return changed(failures, lambda t: (units - losses[t.source]) * _without_factor(t.rate))

    # A system may stop with its last unit, or with one still left.
    for units in (max(losses.values()), max(losses.values()) + 1):
        yield Misreading(
            all_running(units),
            "with hot spares, where every unit that is left can fail. Here not all of them run",
        )
    yield Misreading(
        changed(repairs, lambda t: _without_factor(t.rate)),
        "with one repair person, but several work at once",
    )
    yield Misreading(
        changed(repairs, lambda t: max(1, losses.get(t.source, 1)) * _without_factor(t.rate)),
        "with a repair person for every failed unit, but there are fewer",
    )
    with_factor = [t for t in chain.transitions if _without_factor(t.rate) != t.rate]
    for each in with_factor[:_MOST_SINGLE_CHANGES]:
        right, wrong = (printers.unicode(to_tree(rate)) for rate in (each.rate, _without_factor(each.rate)))
        yield Misreading(
            changed({each}, lambda t: _without_factor(t.rate)),
            f"with the rate {wrong} out of state {chain.states[each.source].name}: "
            f"it is {right}, since several units are at work there",
        )


def _wrong_states(chain: Chain, working: frozenset[int], losses: dict[int, int]) -> Iterator[Misreading]:
    edge = [
        t for t in chain.transitions if t.source in working and t.target not in working and t.source in losses
    ]
    last = max((losses[t.source] for t in edge), default=0)
    groups = [
        frozenset(t.target for t in edge),
        frozenset(t.source for t in edge if losses[t.source] == last),
        working - {state for state, _ in chain.initial},
        *(frozenset([state]) for state in list(losses)[:_MOST_SINGLE_CHANGES]),
    ]
    for group in dict.fromkeys(groups):
        if group and 0 < len(working ^ group) < len(chain.states):
            names = ("state " if len(group) == 1 else "states ") + ", ".join(chain.names(group))
            counted = (
                "failed, but the system still works"
                if group <= working
                else "working, but the system has failed"
            )
            yield Misreading(
                replace(chain, working=working ^ group), f"with {names} counted as {counted} there"
            )
