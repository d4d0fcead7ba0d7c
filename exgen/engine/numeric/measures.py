"""Any measure of any model as a number."""

from __future__ import annotations

import math
from fractions import Fraction

import numpy as np

from exgen.algebra.balls import Evaluator, OutOfRange, Point, Undefined, precision
from exgen.engine.numeric import quadrature
from exgen.engine.numeric.chains import Array, Chances, NumericChain, exact
from exgen.engine.systems import outages
from exgen.engine.systems.decision_diagram import decision_diagram
from exgen.engine.systems.methods import refuse_unfit, steady_reliability
from exgen.errors import InputError, LimitError
from exgen.models import joint
from exgen.models.chain import Chain
from exgen.models.measures import RELIABILITY, Measure
from exgen.models.system import Component, Model, System
from exgen.notation.symbols import TIME
from exgen.notation.textbook import to_tree

_LARGEST_CHAIN_INTEGRATED = 40


def number(model: Model, measure: Measure, point: Point) -> Fraction:
    """Of a probability near 1, the digits of its complement are kept."""
    with np.errstate(all="ignore"):
        if measure.is_mean_time:
            values = [_mean_time(model, measure, point)]
        else:
            values = [
                each[0]
                for each in chances(model, measure, point, np.array([float(point.get(model.time, 0))]))
            ]
    if not all(map(math.isfinite, values)):
        raise LimitError("the result lies beyond 1e308, or too near to 0, for floating point.")
    return 1 - Fraction(values[1]) if measure.is_probability and values[0] > 0.5 else Fraction(values[0])


def chances(model: Model, measure: Measure, point: Point, times: Array) -> Chances:
    """A probability and its complement at each of the times."""
    if isinstance(model, System):
        refuse_unfit(model, measure)
        if measure.name == "unreliability":
            return chances(model, RELIABILITY, point, times)[::-1]
        if not measure.is_of_outages:
            return _system(
                joint.to_first_failure(model) if measure == RELIABILITY else model, measure, point, times
            )
    chain = NumericChain(joint.as_chain(model), measure, point)
    if measure.is_steady:
        yes, no = chain.steady()
        return np.full(len(times), yes), np.full(len(times), no)
    return chain.maintainability(times) if measure.name == "maintainability" else chain.transient(times)


def _mean_time(model: Model, measure: Measure, point: Point) -> float:
    if isinstance(model, System) and measure.name == "mttf":
        refuse_unfit(model, measure)
        view = joint.to_first_failure(model)
        chains = [each.model for each in view.components if isinstance(each.model, Chain)]
        if len(view.components) == len(chains) == 1:
            return _mean_time(chains[0], measure, point)
        if all(len(chain.states) <= _LARGEST_CHAIN_INTEGRATED for chain in chains):
            return quadrature.area(lambda times: _system(view, RELIABILITY, point, times)[0])
    elif isinstance(model, System) and outages.applies(model) and (cycle := _cycle(model, point)):
        down, frequency = cycle
        mean = (down if measure.name == "mttr" else 1) / frequency
        return float(mean) if mean < 10**308 else math.inf
    chain = NumericChain(joint.as_chain(model, to_first_failure=measure.name == "mttf"), measure, point)
    if measure.name == "mttf":
        return chain.mean_time_to_failure()
    entries, share = chain.outages()
    return float((share if measure.name == "mttr" else 1) / entries.sum())


def _cycle(system: System, point: Point) -> tuple[Fraction, Fraction] | None:
    """The share of time spent down, and the frequency of outages. Fractions may subtract freely."""
    rates = {each.name: (exact(each.rate, point), exact(each.repair, point)) for each in system.components}
    if not all(rate and repair for rate, repair in rates.values()):
        return None

    def decide(
        name: str, failed: tuple[Fraction, Fraction], working: tuple[Fraction, Fraction]
    ) -> tuple[Fraction, Fraction]:
        rate, repair = rates[name]
        up = repair / (rate + repair)
        down, frequency = (up * a + (1 - up) * b for a, b in zip(working, failed, strict=True))
        return down, frequency + rate * up * (failed[0] - working[0])

    return decision_diagram(system.success).fold(
        (Fraction(1), Fraction(0)), (Fraction(0), Fraction(0)), decide
    )


def _system(system: System, measure: Measure, point: Point, times: Array) -> Chances:
    families = {each.family: each for each in system.components}
    known = {family: np.array(_component(each, measure, point, times)) for family, each in families.items()}

    def decide(name: str, failed: Array, working: Array) -> Array:
        up, down = known[system.by_name[name].family]
        return np.asarray(up * working + down * failed)

    up, down = decision_diagram(system.success).fold(
        np.array([[0.0], [1.0]]), np.array([[1.0], [0.0]]), decide
    )
    return up, down


def _component(component: Component, measure: Measure, point: Point, times: Array) -> Chances:
    if component.model:
        return chances(component.model, measure, point, times)
    if component.rate is None:
        return _given(component, measure, point, times)
    rate = float(exact(component.rate, point))
    repair = (
        0.0 if component.repair is None or measure == RELIABILITY else float(exact(component.repair, point))
    )
    if not rate:
        return np.ones(len(times)), np.zeros(len(times))
    exponent = np.full(len(times), -np.inf) if measure.is_steady else -(rate + repair) * times
    return (repair + rate * np.exp(exponent)) / (rate + repair), -rate * np.expm1(exponent) / (rate + repair)


def _given(component: Component, measure: Measure, point: Point, times: Array) -> Chances:
    """An author's own expression may subtract, so it is evaluated with digits to spare."""
    node = to_tree(steady_reliability(component) if measure.is_steady else component.reliability)
    evaluator = Evaluator(10**8)
    rows: list[tuple[float, ...]] = []
    for time in times:
        at = {**point, TIME: point[TIME] if len(times) == 1 and TIME in point else Fraction(time)}
        try:
            value = evaluator.at(node, at, 400)
        except OutOfRange:
            rows.append((0.0, 1.0))
        except Undefined:
            raise InputError(
                f'the reliability of "{component.family}" has no value at t = {time:g}.'
            ) from None
        else:
            with precision(400):
                rows.append(tuple(0.0 if each.contains(0) else float(each) for each in (value, 1 - value)))
        if min(rows[-1]) < 0:
            raise InputError(
                f'the reliability of "{component.family}" leaves the range 0 to 1 at t = {time:g}.'
            )
    up, down = np.array(rows).T
    return up, down
