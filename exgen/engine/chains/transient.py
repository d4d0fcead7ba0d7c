"""State probabilities over time, by the Laplace transform, or by the z-transform in discrete time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

import sympy

from exgen.algebra.rational import Ratio
from exgen.algebra.sympy_field import SymbolicField
from exgen.engine.chains import inversion, linear, partial_fractions
from exgen.engine.derivation import Equation, Step, equation, renamed, step
from exgen.models import graphs
from exgen.models.chain import Chain
from exgen.notation.symbolic import LAPLACE, Expr, K, T, Z, as_written, quantity

_LARGEST_MATRIX_SHOWN = 8
_LARGEST_SOLVED_UNTRIED = 5


def probability(chain: Chain, target: frozenset[int], unknown: Expr, steps: list[Step]) -> Expr:
    """The chance of being in a target state at time t, or after k steps."""
    live = chain.distances.keys()
    sources = graphs.reversed_graph(chain.outgoing)
    inside, outside = sorted(target & live), sorted(live - target)
    if not inside or not outside:
        formula = sympy.Integer(bool(inside))
        steps.append(step("constant", [equation(unknown, formula)]))
        return formula
    # Only the states that lead to the wanted ones matter, and the complement may need fewer.
    options = [(sorted(graphs.reachable(sources, each).keys() & live), each) for each in (inside, outside)]
    states, wanted = min(options, key=lambda option: (len(option[0]), len(option[1])))
    steps += _equations_of_motion(chain, states)
    if len(states) == 1:
        return _decay(chain, states[0], unknown, steps, complement=wanted is outside)
    variable = Z if chain.discrete else LAPLACE
    if len(states) > _LARGEST_SOLVED_UNTRIED:
        _try_with_numbers(chain, states, wanted, variable)
    field = linear.field_of(chain, variable)
    transforms = _transforms(chain, field, states, variable)
    steps.append(_transformed_equations(chain, states, variable))
    solved = [equation(_starred(chain, state), linear.shown(field, transforms[state])) for state in states]
    steps.append(step("solve_transforms", solved, count=len(solved)))
    total = field.total([transforms[state] for state in wanted])
    terms = [_starred(chain, state) for state in wanted]
    written = as_written(terms)
    if wanted is outside:
        always = variable - int(chain.discrete)
        total, written = field.one / field.of(always) - total, 1 / always - sympy.Add(*terms)
    return _inverted(chain, field, total, written, unknown, steps, chain.names(wanted), wanted is outside)


def _decay(chain: Chain, state: int, unknown: Expr, steps: list[Step], complement: bool) -> Expr:
    """Nothing leads to this state, so its one equation needs no transform."""
    leaving, own = sympy.expand(chain.exit_rate(state)), _at(chain, state)
    left = dict(chain.initial)[state] * (
        sympy.Pow(1 - leaving, K, evaluate=leaving != 1) if chain.discrete else sympy.exp(-leaving * T)
    )
    formula = 1 - left if complement else left
    equations = (
        [equation(own, left), equation(unknown, 1 - own, formula)]
        if complement
        else [equation(unknown, own, left)]
    )
    steps.append(step("decay", equations, state=chain.names([state]), discrete=chain.discrete))
    return formula


def _transforms(
    chain: Chain, field: SymbolicField, states: Sequence[int], variable: Expr
) -> dict[int, Ratio]:
    rows = linear.outflow_rows(chain, field, states, transposed=True)
    for i, row in enumerate(rows):
        row[i] += field.of(variable) - field.constant(int(chain.discrete))
    start = dict(chain.initial)
    constants = [field.of(start[state]) if state in start else field.zero for state in states]
    return dict(zip(states, linear.solve(field, rows, constants), strict=True))


def _try_with_numbers(chain: Chain, states: Sequence[int], wanted: Sequence[int], variable: Expr) -> None:
    """Find out cheaply if the denominator has a factor of degree three or more."""
    symbolic = linear.field_of(chain)
    values = {atom: sympy.Rational(sympy.prime(20 + 7 * i), 10_007) for i, atom in enumerate(symbolic.atoms)}
    numeric = replace(
        chain,
        transitions=tuple(each._replace(rate=each.rate.xreplace(values)) for each in chain.transitions),
        initial=tuple((state, share.xreplace(values)) for state, share in chain.initial),
    )
    field = linear.field_of(numeric, variable)
    transforms = _transforms(numeric, field, states, variable)
    total = field.total([transforms[state] for state in wanted])
    partial_fractions.roots(field, total.below, field.atoms.index(variable))


def _at(chain: Chain, state: int, letter: str = "P", time: str = "") -> Expr:
    return quantity(letter, chain.states[state].name, time or chain.time)


def _starred(chain: Chain, state: int) -> Expr:
    return _at(chain, state, "P*", "z" if chain.discrete else "s")


def _flow(chain: Chain, states: Sequence[int], state: int, unknowns: dict[int, Expr]) -> Expr:
    """Column `state` of P·Q, or of P(k)·P in discrete time."""
    leaving = sympy.expand(chain.exit_rate(state))
    own = (1 - leaving) * unknowns[state] if chain.discrete else -(leaving * unknowns[state])
    return sympy.Add(
        own, *(chain.outgoing[i][state] * unknowns[i] for i in states if state in chain.outgoing[i])
    )


def _equations_of_motion(chain: Chain, states: Sequence[int]) -> list[Step]:
    steps = []
    if len(chain.states) <= _LARGEST_MATRIX_SHOWN:
        steps.append(matrix_step(chain))
    now = {state: _at(chain, state) for state in states}
    change = {
        state: _at(chain, state, time="k+1") if chain.discrete else _at(chain, state, "P'")
        for state in states
    }
    equations = [equation(change[state], _flow(chain, states, state, now)) for state in states]
    start = [Equation((_at(chain, state, time="0"), share)) for state, share in chain.initial]
    rule = "recurrence" if chain.discrete else "differential_equations"
    return [*steps, step(rule, equations, start=start, partial=len(states) < len(chain.states))]


def matrix_step(chain: Chain) -> Step:
    matrix = Equation((quantity("P" if chain.discrete else "Q"), chain.matrix()))
    return step("matrix", [matrix], states=chain.names(range(len(chain.states))), discrete=chain.discrete)


def _transformed_equations(chain: Chain, states: Sequence[int], variable: Expr) -> Step:
    starred = {state: _starred(chain, state) for state in states}
    start = dict(chain.initial)
    equations = [
        equation(variable * starred[state] - start.get(state, 0), _flow(chain, states, state, starred))
        for state in states
    ]
    return step("z_transform" if chain.discrete else "laplace", equations)


def _inverted(
    chain: Chain,
    field: SymbolicField,
    total: Ratio,
    written: Expr,
    unknown: Expr,
    steps: list[Step],
    states: list[str],
    complement: bool,
) -> Expr:
    variable = Z if chain.discrete else LAPLACE
    poles = partial_fractions.poles(field, total, field.atoms.index(variable))
    starred = renamed(unknown, "{}*", "z" if chain.discrete else "s")
    fractions = sympy.Add(*(inversion.fraction_of(field, pole, variable) for pole in poles))
    split = equation(starred, written, linear.shown(field, total), fractions)
    steps.append(
        step("partial_fractions", [split], states=states, complement=complement, split=len(poles) > 1)
    )
    for root in {str(pole.root.a) + str(pole.root.d): pole.root for pole in poles if pole.root.b}.values():
        centre, spread = inversion.conjugate_roots(field, root)
        steps.append(
            step("quadratic", centre=centre, spread=spread, complex=inversion.oscillates(field, root))
        )
    formula = sympy.Add(*(inversion.term_of(field, pole, chain.discrete) for pole in poles))
    facts = {
        "repeated": any(pole.order > 1 for pole in poles),
        "zero_root": any(pole.root.a.constant == Fraction(0) and not pole.root.b for pole in poles),
    }
    steps.append(
        step("invert_z" if chain.discrete else "invert_laplace", [equation(unknown, formula)], **facts)
    )
    return formula
