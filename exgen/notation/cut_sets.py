"""Cut sets as the key writes them."""

from __future__ import annotations

import re

from exgen.errors import InputError

CutSets = frozenset[frozenset[str]]


def ordered(sets: CutSets) -> list[list[str]]:
    return sorted((sorted(each) for each in sets), key=lambda names: (len(names), names))


def cut_sets_text(sets: CutSets) -> str:
    return ", ".join("{" + ", ".join(names) + "}" for names in ordered(sets))


def parse_cut_sets(reference: str) -> CutSets:
    sets = [
        frozenset(name.strip() for name in names.split(","))
        for names in re.findall(r"\{([^{}]+)\}", reference)
    ]
    if not sets:
        raise InputError("cut sets are written in braces, such as {A}, {B, C}.")
    return frozenset(sets)
