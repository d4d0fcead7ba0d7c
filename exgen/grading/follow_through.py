"""What a later part comes to, given a student's own wrong answer to an earlier one."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import sympy

from exgen.bank.solving import NAMED_MEASURES, own_formula
from exgen.engine.derivation import NoClosedForm
from exgen.engine.solving import derive
from exgen.engine.systems import exponentials
from exgen.errors import InputError
from exgen.grading.matrices import parse_matrix
from exgen.grading.mistakes.catalogue import Mistake
from exgen.grading.mistakes.writing import MAX_SIZE
from exgen.grading.question import Question
from exgen.grading.verdict import Verdict
from exgen.models.chain import Chain, added_up
from exgen.models.measures import RELIABILITY, Measure
from exgen.models.system import Model
from exgen.notation import printers, tree
from exgen.notation.expressions import parse
from exgen.notation.symbolic import to_sympy
from exgen.notation.symbols import STEPS, TIME
from exgen.notation.textbook import to_tree
from exgen.notation.tree import Apply, Node

_OPPOSITES = {"reliability", "unreliability"}


def _modes(formula: Node) -> int:
    """How many different exponentials or k-th powers a formula has once multiplied out."""
    try:
        if STEPS not in tree.names(formula):
            return sum(
                term.exponent != 0 for term in exponentials.multiplied_out(to_sympy(formula), limit=100)
            )
    except (InputError, NoClosedForm):
        pass
    timed = (each for each in tree.walk(formula) if isinstance(each, Apply) and each.op in ("exp", "^"))
    return len({each for each in timed if tree.names(each.args[-1]) & {TIME, STEPS}})


def makes_it_easy(reference: Node, answer: Node) -> bool:
    """Whether an answer is so much plainer than the key that what follows from it shows nothing."""
    if not tree.names(answer):
        return bool(tree.names(reference))
    if modes := _modes(reference):
        return _modes(answer) < min(modes, 2)
    return tree.size(answer) * 4 < tree.size(reference)


def _is_easier(misread: Model, model: Model, measure: Measure) -> bool:
    """The same test for a misread model. An MTTF is as hard as the reliability that it comes from."""
    for asked in (RELIABILITY, measure) if measure.name == "mttf" else (measure,):
        right, own = (derive(each, asked).formula for each in (model, misread))
        if asked.is_scalar and right is not None and own is not None:
            return makes_it_easy(to_tree(right), to_tree(own))
    return False


def consequences(
    earlier: Question, verdict: Verdict, mistake: Mistake | None, later: Question
) -> Iterator[Any]:
    """Each result that the later part could have if the earlier answer were the truth."""
    if earlier.part.model != later.part.model:
        return
    formulas = [reading.formula for reading in verdict.readings[:4] if tree.size(reading.formula) <= MAX_SIZE]
    if earlier.part.kind == "formula":
        formulas = [each for each in formulas if not makes_it_easy(earlier.key.formula, each)]
        if not formulas:
            return
    elif not later.part.formula:
        formulas = []  # a number carries over into the author's arithmetic only
    try:
        models = [mistake.model] if mistake and mistake.category == "model" else []
        if earlier.part.kind == "matrix" and (chain := _own_chain(earlier, verdict)):
            models.append(chain)
        for model in models:
            if later.model and later.part.asked and not _is_easier(model, later.model, later.part.asked):
                yield derive(model, later.part.asked).formula
        for formula in formulas:
            yield _carried(earlier, formula, later)
    except (InputError, NoClosedForm):
        return


def _own_chain(earlier: Question, verdict: Verdict) -> Chain | None:
    """The chain of a student's matrix, if that is no plainer than the real one."""
    chain, rows = earlier.model, parse_matrix(verdict.read_as)
    if (
        not isinstance(chain, Chain)
        or {len(rows), len(rows[0])} != {len(chain.states)}
        or len(verdict.read_as) > 600
    ):
        return None
    moves = added_up((i, j, to_sympy(entry)) for i, row in enumerate(rows) for j, entry in enumerate(row))
    return (
        replace(chain, transitions=moves, reachability=None) if len(moves) >= len(chain.transitions) else None
    )


def _carried(earlier: Question, formula: Node, later: Question) -> Any:
    source, target = earlier.part.asked, later.part.asked
    if earlier.part.kind == "formula" and (earlier.part.reference == later.part.reference):
        return formula
    if later.part.formula:
        own = parse(later.part.formula)
        named = {name: formula for name in tree.names(own) if source and NAMED_MEASURES.get(name) == source}
        text = printers.plain(tree.substitute(own, named))
        return own_formula(text, later.model, later.variant.problem.units) if named else None
    if source is None or target is None:
        return None
    complement = tree.total([tree.ONE, tree.negated(formula)])
    if {source.name, target.name} == _OPPOSITES:
        return complement
    if source.name in _OPPOSITES and target.name == "mttf":
        terms = exponentials.multiplied_out(
            to_sympy(formula if source.name == "reliability" else complement), limit=100
        )
        return sympy.Add(*map(exponentials.integral, terms))
    if target == source._replace(name=f"steady-{source.name}") and STEPS not in tree.names(formula):
        terms = exponentials.multiplied_out(to_sympy(formula), limit=100)
        return sympy.Add(*(term.expr for term in terms if term.exponent == 0)) or None
    return None
