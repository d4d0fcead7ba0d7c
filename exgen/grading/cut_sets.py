"""Judging minimal cut sets."""

from __future__ import annotations

import re
from collections.abc import Collection

from exgen.errors import InputError
from exgen.grading.verdict import Status, Verdict
from exgen.notation.answers.compound import CutSets, cut_sets_text, ordered, read_cut_sets


def parse_cut_sets(reference: str) -> CutSets:
    sets = [
        frozenset(name.strip() for name in names.split(","))
        for names in re.findall(r"\{([^{}]+)\}", reference)
    ]
    if not sets:
        raise InputError("cut sets are written in braces, such as {A}, {B, C}.")
    return frozenset(sets)


def _listed(sets: CutSets) -> str:
    shown = cut_sets_text(frozenset(map(frozenset, ordered(sets)[:5])))
    return shown + (f" and {len(sets) - 5} more" if len(sets) > 5 else "")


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
