"""MTTR and MTBF of components that each have a repair person, from the frequency of outages."""

from __future__ import annotations

from contextlib import suppress

import sympy

from exgen.algebra.sympy_field import SymbolicField
from exgen.engine.derivation import Step, equation, step, within_size
from exgen.engine.systems.cut_sets import as_blocks
from exgen.engine.systems.reduction import Known, Reduction
from exgen.errors import LimitError
from exgen.models.measures import Measure
from exgen.models.system import System
from exgen.notation.symbolic import Expr, quantity, written_size


def applies(system: System) -> bool:
    return all(each.repair is not None and each.rate != 0 for each in system.components)


def solve(system: System, measure: Measure, unknown: Expr, steps: list[Step]) -> Expr:
    families = {each.family: each for each in system.components}
    shares = {family: quantity("A", family) for family in families}
    values = {shares[f]: each.repair / sympy.Add(each.rate, each.repair) for f, each in families.items()}
    facts = {
        "tree": False,
        "measure": "steady-availability",
        "repairs": True,
        "count": len(system.components),
    }
    steps.append(step("components", [equation(*pair) for pair in values.items()], **facts))
    leaves = {
        each.name: Known(each.name, shares[each.family], shares[each.family]) for each in system.components
    }
    whole, nu = quantity("A", "", "∞"), quantity("nu")
    availability = Reduction(as_blocks(system), leaves, "A", whole).solve(steps)
    if written_size(availability) * len(families) > 20_000:
        raise LimitError("the formula is too long.")
    terms = (each.rate * shares[f] * availability.diff(shares[f]) for f, each in families.items())
    frequency = within_size(sympy.factor_terms(sympy.Add(*terms)))
    steps.append(step("importance", [equation(nu, frequency)]))
    above, written = (1, 1) if measure.name == "mtbf" else (1 - availability, 1 - whole)
    formula = (above / frequency).xreplace(values)
    with suppress(LimitError):
        field = SymbolicField([formula], budget=200_000)
        formula = min(field.expression(field.of(formula)), formula, key=written_size)
    steps.append(step(measure.name, [equation(unknown, written / nu, formula)]))
    return formula
