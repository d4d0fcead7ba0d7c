"""Measures of the long run: steady-state probabilities, and the cycle of up and down times."""

from __future__ import annotations

from dataclasses import replace
from math import gcd

import sympy

from exgen.algebra.rational import Ratio
from exgen.engine.chains import first_step, linear, transient
from exgen.engine.chains.stationary import Stationary, share
from exgen.engine.derivation import Step, equation, step
from exgen.errors import InputError
from exgen.models import graphs
from exgen.models.chain import Chain
from exgen.models.measures import Measure
from exgen.notation.symbolic import Expr, as_written, quantity


def steady_probability(chain: Chain, target: frozenset[int], unknown: Expr, steps: list[Step]) -> Expr:
    field = linear.field_of(chain)
    classes = graphs.closed_classes(chain.outgoing)
    recurrent = [state for members in classes for state in members]
    inside = [state for state in recurrent if state in target]
    if len(inside) in (0, len(recurrent)):
        formula = sympy.Integer(bool(inside))
        steps.append(step("certain_end", [equation(unknown, formula)], states=chain.names(recurrent)))
        return formula
    if len(recurrent) < len(chain.states) or len(classes) > 1:
        steps.append(step("closed_classes", classes=[chain.names(members) for members in classes]))
    if chain.discrete and (period := max(_period(chain, members) for members in classes)) > 1:
        steps.append(step("periodic", period=period))
    ends: dict[int, Ratio] = {}
    for members in classes:
        mixed = 0 < len(target.intersection(members)) < len(members)
        chance = (
            Stationary(chain, field, members, steps).probability(target)
            if mixed
            else field.constant(int(members[0] in target))
        )
        ends |= dict.fromkeys(members, chance)
    if len(classes) > 1:
        return first_step.absorption(chain, field, ends, chain.names(inside), unknown, steps)
    formula = field.expression(ends[recurrent[0]])
    total = as_written([share(chain, state) for state in inside])
    steps.append(step("add_states", [equation(unknown, total, formula)], states=chain.names(inside)))
    return formula


def _period(chain: Chain, members: list[int]) -> int:
    if any(sympy.expand(chain.exit_rate(state)) != 1 for state in members):
        return 1
    distances = graphs.reachable(chain.outgoing, members[:1])
    return gcd(*(distances[i] + 1 - distances[j] for i in members for j in chain.outgoing[i]))


def repair_cycle(classes: list[list[int]], failed: frozenset[int]) -> list[int]:
    """The one closed class in which the system goes on failing and being repaired."""
    if len(classes) == 1 and 0 < len(failed.intersection(classes[0])) < len(classes[0]):
        return classes[0]
    if any(failed.issuperset(members) for members in classes):
        cause = "it can fail for good"
    elif any(failed.isdisjoint(members) for members in classes):
        cause = "it can stop failing"
    else:
        cause = "it can end up in different sets of states"
    raise InputError(
        "MTTR, MTBF and maintainability describe a system that goes on failing and being repaired, "
        f"but {cause}."
    )


def outage_measure(chain: Chain, measure: Measure, unknown: Expr, steps: list[Step]) -> Expr:
    field, failed = linear.field_of(chain), chain.failed
    cycle = repair_cycle(graphs.closed_classes(chain.outgoing), failed)
    stationary = Stationary(chain, field, cycle, steps)
    failures = [
        t for t in chain.transitions if t.source in cycle and t.source not in failed and t.target in failed
    ]
    flows = [stationary.probability([each.source]) * field.of(each.rate) for each in failures]
    frequency, nu = field.total(flows), quantity("nu")
    written = sympy.Add(*(each.rate * share(chain, each.source) for each in failures))
    steps.append(
        step("frequency", [equation(nu, written, linear.shown(field, frequency))], discrete=chain.discrete)
    )
    if measure.name == "maintainability":
        entries = {each.target: field.zero for each in failures}
        for each, flow in zip(failures, flows, strict=True):
            entries[each.target] += flow / frequency
        up = frozenset(range(len(chain.states))) - failed
        outage = replace(
            chain.absorbing(up), initial=tuple((i, field.expression(p)) for i, p in entries.items())
        )
        steps.append(step("outage", states=chain.names(entries), time=chain.time))
        return transient.probability(outage, up, unknown, steps)
    down = sympy.Add(*(share(chain, state) for state in cycle if state in failed))
    if measure.name == "mtbf":
        written, formula = 1 / nu, field.expression(field.one / frequency)
    else:
        written, formula = down / nu, field.expression(stationary.probability(failed) / frequency)
    steps.append(step(measure.name, [equation(unknown, written, formula)]))
    return formula
