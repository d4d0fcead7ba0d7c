"""Minimal cut sets, and the fault tree of a block diagram."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from exgen.engine.derivation import Step, step
from exgen.engine.systems.decision_diagram import decision_diagram
from exgen.errors import CrossCheckError, LimitError
from exgen.models import structure as logic
from exgen.models.structure import Gate, Network, Structure
from exgen.models.system import System
from exgen.notation.cut_sets import CutSets, ordered

MAX_CUT_SETS = 20_000
_MOST_SETS_SHOWN = 40


def minimal_cut_sets(success: Structure) -> CutSets:
    def decide(name: str, failed: CutSets, working: CutSets) -> CutSets:
        # In a monotone structure, a set that cuts either way is minimal either way.
        sets = working | {each | {name} for each in failed - working}
        if len(sets) > MAX_CUT_SETS:
            raise LimitError(f"there are more than {MAX_CUT_SETS:,} minimal cut sets, which is the limit.")
        return sets

    nothing: frozenset[str] = frozenset()
    return decision_diagram(success).fold(frozenset([nothing]), frozenset(), decide)


def as_fault_tree(system: System) -> System:
    if system.is_tree:
        return system
    networks: dict[Structure, Structure] = {
        each: logic.all_of(*(logic.any_of(*cut) for cut in ordered(minimal_cut_sets(each))))
        for each in logic.walk(system.structure)
        if isinstance(each, Network)
    }
    return replace(system, is_tree=True).with_success(logic.replaced(system.structure, networks))


def as_blocks(system: System) -> System:
    return replace(system, structure=system.success, is_tree=False)


def solve(system: System, steps: list[Step]) -> CutSets:
    sets = minimal_cut_sets(system.success)
    if any(isinstance(each, Network) for each in logic.walk(system.structure)):
        steps.append(step("network_cuts"))
    elif isinstance(system.structure, Gate):
        working: list[Step] = []
        try:
            multiplied_out = _multiply_out(logic.dual(system.success), system.is_tree, {}, working)
        except LimitError:
            steps.append(step("decision_cuts"))
        else:
            steps += [step("cut_rules", tree=system.is_tree), *working]
            if multiplied_out != sets:
                raise CrossCheckError("two methods give different cut sets. This is a fault in exgen.")
    for cut in ordered(sets)[:200]:
        rest = system.by_name.keys() - cut
        if logic.holds(system.success, rest) or not all(
            logic.holds(system.success, rest | {name}) for name in cut
        ):
            raise CrossCheckError(f"{cut} is not a minimal cut set. This is a fault in exgen.")
    return sets


def _multiply_out(
    failure: Structure, tree: bool, done: dict[Structure, CutSets], steps: list[Step]
) -> CutSets:
    """The sets gate by gate from the bottom, as it is done by hand."""
    if not isinstance(failure, Gate):
        return frozenset([frozenset(logic.units(failure))])
    if failure not in done:
        at_least: list[set[frozenset[str]]] = [{frozenset()}, *(set() for _ in range(failure.needed))]
        for place, each in enumerate(failure.inputs):
            sets = _multiply_out(each, tree, done, steps)
            for count in range(failure.needed, max(0, failure.needed - len(failure.inputs) + place), -1):
                at_least[count] |= {a | b for a in at_least[count - 1] for b in sets}
                if len(at_least[count]) > _MOST_SETS_SHOWN:
                    raise LimitError("too many sets to show.")
        done[failure] = _minimal(at_least[-1])
        dropped = ordered(frozenset(at_least[-1]) - done[failure])
        facts = {
            "needed": failure.needed,
            "count": len(failure.inputs),
            "over": list(map(_described, failure.inputs)),
        }
        steps.append(
            step(
                "gate_cuts",
                sets=ordered(done[failure]),
                dropped=dropped,
                name=failure.name,
                tree=tree,
                **facts,
            )
        )
    return done[failure]


def _described(part: Structure) -> str:
    return (
        part
        if isinstance(part, str)
        else (isinstance(part, Gate) and part.name) or f"({', '.join(part.units)})"
    )


def _minimal(sets: Iterable[frozenset[str]]) -> CutSets:
    return frozenset(each for each in sets if not any(other < each for other in sets))
