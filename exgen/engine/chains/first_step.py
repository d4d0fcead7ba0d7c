"""Mean times to absorption and absorption probabilities, by conditioning on the first transition."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import sympy

from exgen.algebra.rational import Ratio
from exgen.algebra.sympy_field import SymbolicField
from exgen.engine.chains import linear
from exgen.engine.derivation import Equation, Step, equation, step
from exgen.errors import InputError
from exgen.models import graphs
from exgen.models.chain import Chain
from exgen.notation.symbolic import Expr, quantity


def never_fails(names: Sequence[str]) -> InputError:
    return InputError(
        f'the MTTF is infinite: from the state "{names[0]}" the system never fails. '
        'Check "working" and the transitions.'
    )


def mean_time_to_failure(chain: Chain, unknown: Expr, steps: list[Step]) -> Expr:
    """The failed states of the chain absorb."""
    for members in graphs.closed_classes(chain.outgoing):
        if members[0] not in chain.failed:
            raise never_fails(chain.names(members))
    field = linear.field_of(chain)
    ends = dict.fromkeys(chain.failed, field.zero)
    return _solve(chain, field, ends, unknown, steps, step("mean_times", discrete=chain.discrete))


def absorption(
    chain: Chain,
    field: SymbolicField,
    ends: Mapping[int, Ratio],
    wanted: list[str],
    unknown: Expr,
    steps: list[Step],
) -> Expr:
    """The mean of what `ends` gives for the state in which the chain first enters a closed class."""
    known = [
        Equation((quantity("h", chain.states[i].name), linear.shown(field, ends[i])))
        for i in sorted(ends)[:8]
    ]
    shown = [each for each in known if each.sides[1] is not None]
    return _solve(
        chain,
        field,
        ends,
        unknown,
        steps,
        step("absorption", wanted=wanted, ends=shown, discrete=chain.discrete),
    )


def _solve(
    chain: Chain,
    field: SymbolicField,
    ends: Mapping[int, Ratio],
    unknown: Expr,
    steps: list[Step],
    opening: Step,
) -> Expr:
    timed = opening.rule == "mean_times"
    letter = "T" if timed else "h"
    passing = [state for state in range(len(chain.states)) if state not in ends]

    def named(state: int) -> Expr:
        return field.expression(ends[state]) if state in ends else quantity(letter, chain.states[state].name)

    equations = [equation(named(state), _first_step(chain, field, state, named, timed)) for state in passing]
    steps.append(replace(opening, equations=tuple(each for each in equations if each.sides[1:])))
    constants = [
        field.total(
            [field.constant(int(timed))]
            + [field.of(r) * ends[j] for j, r in chain.outgoing[i].items() if j in ends]
        )
        for i in passing
    ]
    rows = linear.outflow_rows(chain, field, passing, transposed=False)
    values = dict(zip(passing, linear.solve(field, rows, constants), strict=True)) | dict(ends)
    formula = field.expression(
        field.total([field.of(share) * values[state] for state, share in chain.initial])
    )
    later = [state for state in reversed(passing) if chain.initial != ((state, 1),)]
    solved = [equation(named(state), linear.shown(field, values[state])) for state in later]
    start = sympy.Add(*(share * named(state) for state, share in chain.initial))
    steps.append(
        step(
            "from_the_start", [*(e for e in solved if e not in equations), equation(unknown, start, formula)]
        )
    )
    return formula


def _first_step(
    chain: Chain, field: SymbolicField, state: int, named: Callable[[int], Expr], timed: bool
) -> Expr:
    leaving = field.of(chain.exit_rate(state))
    terms = [
        field.expression(field.of(rate) / leaving) * named(to) for to, rate in chain.outgoing[state].items()
    ]
    return sympy.Add(field.expression(field.one / leaving) if timed else 0, *terms)
