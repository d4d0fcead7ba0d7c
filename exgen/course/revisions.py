"""What a changed exam would do to sheets that may have been handed out."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from fractions import Fraction

from exgen.bank.exam import Exam, Settings
from exgen.bank.variant import NUMBER_KINDS, Variant, part_label
from exgen.engine.solving import agree
from exgen.grading.judge import judge
from exgen.grading.question import Question
from exgen.grading.verdict import Status


def fingerprint(exam: Exam) -> str:
    """The same as long as nothing changes that a sheet or its key is made from."""
    texts = [exam.settings.model_dump_json(exclude={"grading"})]
    texts += [
        f"{place} {each.name} {each.spec.model_dump_json(exclude_defaults=True)}"
        for place, slot in enumerate(exam.slots)
        for each in slot
    ]
    return hashlib.sha256("\n".join(texts).encode()).hexdigest()


def changed_settings(old: Settings, new: Settings) -> list[str]:
    return [
        f"the {field}"
        for field in ("title", "instructions", "paper", "templates")
        if getattr(old, field) != getattr(new, field)
    ]


def shifted_label(old: list[Variant], new: list[Variant]) -> str | None:
    """Why the labels on a sheet would no longer mean what they did, if that is so."""
    for number, before in enumerate(old, 1):
        if number > len(new) or new[number - 1].problem.name != before.problem.name:
            return f"problem {number} would no longer be {before.problem.name}"
        earlier, later = before.problem.parts, new[number - 1].problem.parts
        for index, part in enumerate(earlier):
            label = part_label(number, index)
            if index >= len(later):
                return f"part {label} would be gone"
            # A part may be reworded, or its measure corrected, but it may not turn up under another label.
            if part.ask != later[index].ask:
                asks = [each.ask for each in later]
                asked = (part.measure, part.formula, part.draw, part.kind)
                same = [each for each in later if (each.measure, each.formula, each.draw, each.kind) == asked]
                if part.ask in asks or (same and later[index] not in same):
                    return f"part {label} would get another label"
    return None


def _same_key(before: Variant, after: Variant, index: int) -> bool:
    old, new = before.reference(index), after.reference(index)
    kind = after.problem.parts[index].kind
    if old == new or old is None or new is None or kind != before.problem.parts[index].kind:
        return old == new
    if kind in NUMBER_KINDS:
        return agree(Fraction(old), Fraction(new), kind == "probability")
    # A later release may write the same formula in another way.
    return judge(Question(after, index).key, old).status == Status.CORRECT


def corrected_parts(old: list[Variant], new: list[Variant]) -> Iterator[str]:
    """The labels of the parts whose key has changed."""
    for number, (before, after) in enumerate(zip(old, new, strict=False), 1):
        if before.problem.name != after.problem.name:
            continue
        for index in range(min(len(before.problem.parts), len(after.problem.parts))):
            if not _same_key(before, after, index):
                yield part_label(number, index)


def changes(old: list[Variant], new: list[Variant]) -> Iterator[str]:
    if len(old) != len(new):
        yield "the number of problems"
    yield from (f"the key of {label}" for label in corrected_parts(old, new))
    for number, (before, after) in enumerate(zip(old, new, strict=False), 1):
        was, now = before.problem, after.problem
        if was.name != now.name:
            yield f"problem {number} ({was.name} becomes {now.name})"
            continue
        if (before.draw.parameters, before.draw.values) != (after.draw.parameters, after.draw.values):
            yield f"the drawn values of problem {number}"
        for words, fields in (("text", ("title", "statement", "show", "symbols")), ("model", ("model",))):
            if any(getattr(was, field) != getattr(now, field) for field in fields):
                yield f"the {words} of problem {number}"
        if len(was.parts) != len(now.parts):
            yield f"the number of parts of problem {number}"
        for index, (a, b) in enumerate(zip(was.parts, now.parts, strict=False)):
            label = part_label(number, index)
            # Known mistakes change the grading only, as the exam's grading settings do.
            for field in sorted(type(a).model_fields.keys() - {"reference", "mistakes", "given"}):
                if getattr(a, field) != getattr(b, field):
                    yield f'"{field}" of {label}'
