"""Choosing the method that answers a question about a block diagram or a fault tree."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import sympy

from exgen.algebra.sympy_field import lowest_terms
from exgen.engine.derivation import NoClosedForm, Picture, Step, equation, renamed, step, unknown_of
from exgen.engine.systems import cut_sets, exponentials, outages
from exgen.engine.systems.reduction import Known, Reduction
from exgen.errors import InputError, LimitError
from exgen.models import joint
from exgen.models.measures import AVAILABILITY, LETTERS, RELIABILITY, STEADY_AVAILABILITY, Measure
from exgen.models.structure import Gate, walk
from exgen.models.system import Component, Model, System
from exgen.notation.symbolic import Expr, T, as_written, quantity, written_size
from exgen.notation.textbook import ordered_terms, to_tree

Solve = Callable[[Model, Measure, Expr, list[Step]], Any]


def introduction(system: System) -> list[Step]:
    kind = "fault-tree" if system.is_tree else "blocks"
    voting = any(
        isinstance(each, Gate) and 1 < each.needed < len(each.inputs) for each in walk(system.structure)
    )
    return [step(kind.replace("-", "_"), (), Picture(kind, system), voting=voting)]


def refuse_unfit(system: System, measure: Measure) -> None:
    if measure.states or measure.name.endswith("safety"):
        raise InputError(
            f'"{measure.name}" needs states, but a block diagram or fault tree only knows whether the '
            "system works. Write the model as a chain or a net."
        )
    if measure.name == "mttf" and system.time != T.name:
        cause = "run in discrete time" if system.time else "have fixed probabilities and no failure rates"
        raise InputError(f"the MTTF is the integral of R(t), but the components {cause}.")


def steady_reliability(component: Component) -> Expr:
    """What is left in the end of a reliability that was given as an expression."""
    expr = component.reliability
    if expr is None or not expr.has(T):
        return expr
    positive = {symbol: sympy.Dummy(positive=True) for symbol in expr.free_symbols}
    try:
        limit = sympy.limit(expr.xreplace(positive), positive[T], sympy.oo)
    except (NotImplementedError, sympy.PoleError):
        limit = sympy.nan
    if limit.has(sympy.Limit, sympy.nan, sympy.oo, -sympy.oo, sympy.AccumBounds):
        raise InputError(f'the reliability of "{component.family}" has no limit that could be found.')
    return limit.xreplace({dummy: symbol for symbol, dummy in positive.items()})


class SystemSolver:
    """`solve_inner` solves a component's own model, of whatever kind."""

    def __init__(self, solve_inner: Solve, steps: list[Step]) -> None:
        self._solve_inner, self._steps = solve_inner, steps

    def solve(self, system: System, measure: Measure, unknown: Expr) -> Any:
        refuse_unfit(system, measure)
        self._steps += introduction(system)
        if measure.name == "cut-sets":
            return cut_sets.solve(system, self._steps)
        if measure.name in ("mttr", "mtbf") and outages.applies(system):
            return outages.solve(system, measure, unknown, self._steps)
        if measure.is_of_outages or measure.name == "generator":
            return self._as_chain(system, measure, unknown, to_first_failure=False)
        if measure in (AVAILABILITY, STEADY_AVAILABILITY):
            return self._chance(system, measure, unknown, complement=False)
        view = joint.to_first_failure(system)
        if view != system:
            if isinstance(view.structure, str):
                return self._as_chain(system, measure, unknown, to_first_failure=True)
            self._steps.append(step("repaired_parts"))
        if measure.name == "mttf":
            return self._mttf(system, view, unknown)
        return self._chance(view, RELIABILITY, unknown, complement=measure.name == "unreliability")

    def _as_chain(self, system: System, measure: Measure, unknown: Expr, to_first_failure: bool) -> Any:
        try:
            chain = joint.as_chain(system, to_first_failure)
        except LimitError as error:
            raise InputError(error.message) from None
        self._steps.append(step("joint_chain", repaired=system.is_repairable and to_first_failure))
        return self._solve_inner(chain, measure, unknown, self._steps)

    def _chance(self, system: System, measure: Measure, unknown: Expr, complement: bool) -> Expr:
        """The chance that the system works, or with `complement` that it does not."""
        success = LETTERS[measure.name]
        letter = {"R": "F", "A": "U"}[success] if system.is_tree else success
        direct = system.is_tree == complement
        top = unknown if direct else renamed(unknown, letter)
        value = Reduction(system, self._leaves(system, measure, letter), letter, top).solve(self._steps)
        if not direct:
            value = exponentials.tidied(1 - value)
            self._steps.append(step("complement", [equation(unknown, 1 - top, value)], tree=system.is_tree))
        return value

    def _leaves(self, system: System, measure: Measure, letter: str) -> dict[str, Known]:
        families = {component.family: component for component in system.components}
        known: dict[str, tuple[Expr, Expr]] = {}
        alike: dict[Expr, list[Expr]] = {}
        for family, component in families.items():
            value = self._component(component, measure, system.time)
            value = exponentials.complement(value) if system.is_tree else value
            symbol = value if value.is_Symbol else quantity(letter, family)
            known[family] = (symbol, value)
            alike.setdefault(value, []).append(symbol)
        components = step(
            "components",
            [equation(*symbols, value) for value, symbols in alike.items()],
            tree=system.is_tree,
            measure=measure.name,
            rates=any(each.rate is not None for each in system.components),
            others=any(each.rate is None for each in system.components),
            count=len(system.components),
            repairs=any(each.repair is not None for each in system.components),
        )
        self._steps += [components] if components.equations else []
        return {each.name: Known(each.name, *known[each.family]) for each in system.components}

    def _component(self, component: Component, measure: Measure, time: str) -> Expr:
        if component.model:
            self._steps.append(step("subsystem", name=component.family, question=(component.model, measure)))
            unknown = unknown_of(measure, time, component.family)
            value = self._solve_inner(component.model, measure, unknown, self._steps)
            self._steps.append(
                step("subsystem_done", name=component.family, question=(component.model, measure))
            )
            return value
        if component.rate is None:
            return steady_reliability(component) if measure.is_steady else component.reliability
        rate, repair = component.rate, component.repair
        if measure == RELIABILITY or repair is None:
            return sympy.Integer(rate == 0) if measure.is_steady else sympy.exp(-rate * T)
        steady = repair / (rate + repair)
        return (
            steady if measure.is_steady else steady + rate / (rate + repair) * sympy.exp(-(rate + repair) * T)
        )

    def _mttf(self, system: System, view: System, unknown: Expr) -> Expr:
        start = len(self._steps)
        nested = any(component.model for component in view.components)
        try:
            reliability = self._chance(view, RELIABILITY, unknown_of(RELIABILITY, T.name), complement=False)
            if nested and any(
                not power.exp.is_Integer for power in reliability.atoms(sympy.Pow) if not power.has(T)
            ):
                raise NoClosedForm("integral")
            return integrate(reliability, unknown, self._steps)
        except NoClosedForm:
            # Roots in R(t) cancel in its integral, and the joint chain finds that without them.
            if not nested or not _has_joint_chain(system):
                raise
        del self._steps[start:]
        return self._as_chain(system, Measure("mttf"), unknown, to_first_failure=True)


def _has_joint_chain(system: System) -> bool:
    try:
        return bool(joint.as_chain(system, to_first_failure=True))
    except InputError:
        return False


def integrate(reliability: Expr, unknown: Expr, steps: list[Step]) -> Expr:
    terms = exponentials.multiplied_out(reliability)
    areas = {term.expr: exponentials.integral(term) for term in terms}
    formula = sympy.Add(*areas.values())
    if len(terms) <= 12 and formula.is_rational_function() and not formula.has(sympy.pi, sympy.gamma):
        formula = min(formula, lowest_terms(formula), key=written_size)
    flat = equation(unknown_of(RELIABILITY, T.name), sympy.Add(*areas))
    order = ordered_terms(sympy.Add(*areas))
    written = (
        as_written([areas[term] for term in order])
        if 0 < len(areas) <= 30 and areas.keys() >= {*order}
        else None
    )
    steps.append(
        step(
            "integrate",
            [
                *([flat] if to_tree(flat.sides[-1]) != to_tree(reliability) else []),
                equation(unknown, written, formula),
            ],
            powers=any(term.power for term in terms),
            weibull=any((term.exponent / T).expand().has(T) for term in terms),
        )
    )
    return formula
