"""A model with a value put in for one of its symbols."""

from __future__ import annotations

from dataclasses import replace

import sympy

from exgen.models.chain import Chain, added_up
from exgen.models.system import Model
from exgen.notation.symbolic import Expr


def with_value(model: Model, symbol: str, value: int) -> Model:
    """Transitions whose rate becomes 0 are gone, as they are with perfect coverage."""

    def put(expr: Expr | None) -> Expr | None:
        return expr if expr is None else expr.xreplace({sympy.Symbol(symbol): sympy.Integer(value)})

    bounds = tuple(bound._replace(expr=put(bound.expr)) for bound in model.bounds)
    if isinstance(model, Chain):
        moves = added_up((source, target, put(rate)) for source, target, rate in model.transitions)
        initial = tuple((state, put(share)) for state, share in model.initial if put(share) != 0)
        return replace(model, transitions=moves, initial=initial, bounds=bounds, reachability=None)
    components = (
        replace(
            each,
            rate=put(each.rate),
            repair=put(each.repair) or None,
            reliability=put(each.reliability),
            model=each.model and with_value(each.model, symbol, value),
        )
        for each in model.components
    )
    return replace(model, components=tuple(components), bounds=bounds)
