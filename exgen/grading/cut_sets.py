"""Judging minimal cut sets."""

from __future__ import annotations

from collections.abc import Collection

from exgen.grading.verdict import Status, Verdict
from exgen.messages import some
from exgen.notation.answers.cut_sets import read_cut_sets
from exgen.notation.cut_sets import CutSets, cut_sets_text, ordered


def _listed(sets: CutSets) -> str:
    return some((cut_sets_text(frozenset([frozenset(each)])) for each in ordered(sets)), 5)


def judge_cut_sets(reference: CutSets, answer: str, components: Collection[str]) -> Verdict:
    sets = read_cut_sets(answer, {*components, *(name for cut in reference for name in cut)})
    if sets == reference:
        return Verdict(Status.CORRECT, cut_sets_text(sets), "These are exactly the minimal cut sets.")
    too_large = frozenset(each for each in sets - reference if any(cut < each for cut in reference))
    faults = {
        "Missing": reference - sets,
        "Not minimal, since a smaller set already fails the system": too_large,
        "Not a cut set, since the system still works": sets - reference - too_large,
    }
    reason = " ".join(f"{what}: {_listed(found)}." for what, found in faults.items() if found)
    return Verdict(Status.INCORRECT, cut_sets_text(sets), reason)
