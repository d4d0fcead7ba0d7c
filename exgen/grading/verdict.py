"""What the grader says of one answer."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from exgen.notation import printers, tree
from exgen.notation.answers.reader import Reading, likely
from exgen.notation.tree import Apply, Node, Number


class Status(StrEnum):
    CORRECT = "correct"
    INCORRECT = "incorrect"
    UNREADABLE = "unreadable"
    BLANK = "blank"
    REVIEW = "review"


@dataclass(frozen=True)
class Verdict:
    status: Status
    read_as: str = ""
    reason: str = ""
    position: int | None = None  # in an unreadable answer, counted from 0
    readings: tuple[Reading, ...] = field(default=(), repr=False, compare=False)
    is_fault: bool = field(default=False, repr=False)  # the grader broke down


class Finding(NamedTuple):
    right: bool
    reason: str


def _shape(node: Node) -> Node:
    if isinstance(node, Apply):
        return Apply(node.op, tuple(map(_shape, node.args)))
    return tree.ZERO if isinstance(node, Number) else node


def settle(
    readings: Sequence[Reading],
    test: Callable[[Reading], Finding],
    mended: Callable[[], Iterable[Reading]] = tuple,
) -> Verdict:
    """One verdict for all readings. A doubt goes to the teacher, and never against the student."""
    credible = likely(readings)
    # Readings that differ in a comma only (12,121) count as one, which is right if either is.
    groups: dict[Node, tuple[Reading, Finding]] = {}
    for reading in credible:
        shape = _shape(reading.formula) if len(credible) > 1 else tree.ZERO
        if shape not in groups or not groups[shape][1].right:
            finding = test(reading)
            groups[shape] = (reading, finding) if finding.right or shape not in groups else groups[shape]
    right = [reading for reading, finding in groups.values() if finding.right]
    wrong = [reading for reading, finding in groups.values() if not finding.right]
    first, finding = next(iter(groups.values()))
    if not wrong:
        return Verdict(Status.CORRECT, printers.plain(first.formula), finding.reason, readings=tuple(right))
    read_as = printers.plain(wrong[0].formula)
    if right:
        reason = f"It is right if read as {printers.plain(right[0].formula)}, and wrong if read as {read_as}."
        return Verdict(Status.REVIEW, printers.plain(right[0].formula), f"{reason} Brackets would settle it.")
    for others, cause in (
        (lambda: readings[len(credible) :], "It could also mean"),
        (mended, "A power seems lost: it may mean"),
    ):
        for reading in others():
            if test(reading).right:
                in_unit = " once its unit is converted" if reading.hours != 1 else ""
                return Verdict(
                    Status.REVIEW,
                    read_as,
                    f"{cause} {printers.plain(reading.formula)}, which is right{in_unit}.",
                )
    return Verdict(Status.INCORRECT, read_as, finding.reason, readings=tuple(wrong))
