"""Exam files: which problems a student gets, and for how many points."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Literal

from exgen.bank.drawing import Draw, chance, draw
from exgen.bank.markdown import check_markdown
from exgen.bank.problem import Problem, find_problem, load_problem
from exgen.bank.resolving import resolve
from exgen.bank.schema import EntrySpec, ExamSpec, GradingSpec, RangeSpec
from exgen.bank.substitution import as_number
from exgen.bank.text_files import decoded, read_bytes
from exgen.bank.variant import Variant
from exgen.bank.yaml_files import Source, read_yaml
from exgen.errors import InputError, within
from exgen.messages import did_you_mean, quoted
from exgen.models.validation import Fields, validated
from exgen.resources import TEMPLATES


class Settings(Fields):
    """All of an exam but its problems."""

    title: str
    seed: str = ""
    instructions: str = ""
    paper: Literal["a4", "letter"] = "a4"
    grading: GradingSpec = GradingSpec()
    templates: dict[str, str] = {}
    """The text of each template that the teacher has replaced."""


@dataclass(frozen=True)
class Exam:
    settings: Settings
    slots: list[list[Problem]]  # for each number on the sheet, the problems that a student may get there

    def variants(self, student: str, kept: list[Variant] | None = None) -> list[Variant]:
        """A student's problems. Those that were handed out as `kept` keep their draws."""
        variants: list[Variant] = []
        for place, slot in enumerate(self.slots):
            earlier = kept[place] if kept and place < len(kept) else None
            problem = self._choice(slot, student, earlier, [each.problem.name for each in variants])
            # The same problem twice in one exam is drawn twice.
            repeat = sum(each.problem.name == problem.name for each in variants)
            names = (self.settings.seed, student, f"{problem.name}#{repeat + 1}" if repeat else problem.name)
            before: Draw | None = earlier.draw if earlier and earlier.problem.name == problem.name else None
            variants.append(resolve(problem, draw(problem, names, before)))
        return variants

    def _choice(
        self, slot: list[Problem], student: str, earlier: Variant | None, taken: list[str]
    ) -> Problem:
        same = [each for each in slot if earlier and each.name == earlier.problem.name]
        options = same or [each for each in slot if each.name not in taken] or slot
        # Each name has a number of its own, so that the order of the list does not matter.
        name = min(
            (each.name for each in options), key=lambda name: chance(self.settings.seed, student, name)
        )
        named = [each for each in options if each.name == name]
        return named[int(chance(self.settings.seed, student, name, len(named)) * len(named))]


def load_exam(path: Path) -> Exam:
    return exam_from(read_yaml(path))


def exam_from(source: Source) -> Exam:
    base = source.path.parent
    with source.locating():
        if isinstance(source.data, dict) and "parts" in source.data:
            raise InputError(
                'this is a problem file. List it under "problems" in an exam file; exgen new exam writes one.'
            )
        spec = validated(ExamSpec, source.data)
        folders = [_folder(base, name, "folders", place) for place, name in enumerate(spec.folders)]
        slots = []
        for place, entry in enumerate(spec.problems):
            with within("problems", place):
                slots.append(_slot(entry, base, folders))
        for field in ("title", "instructions"):
            with within(field):
                check_markdown(getattr(spec, field))
        with within("templates"):
            templates = _templates(_folder(base, spec.templates)) if spec.templates else {}
    settings = Settings(
        title=spec.title.strip(),
        seed=source.path.stem if spec.seed is None else spec.seed,
        instructions=spec.instructions.strip(),
        paper="a4" if spec.paper.lower() == "a4" else "letter",
        grading=spec.grading,
        templates=templates,
    )
    return Exam(settings, slots)


def _folder(base: Path, name: str, *fields: str | int) -> Path:
    folder = base / name.replace("\\", "/")
    if not folder.is_dir():
        raise InputError(f"there is no folder {quoted(folder, 200)}.").at(*fields)
    return folder


def _templates(folder: Path) -> dict[str, str]:
    known = [path.name for path in TEMPLATES.glob("*.j2")]
    templates = {}
    for path in sorted(folder.glob("*.j2")):
        if path.name not in known:
            raise InputError(f"{path} replaces no template.{did_you_mean(path.name, known)}")
        templates[path.name] = decoded(read_bytes(path, 1), path)
    if not templates:
        raise InputError(f"{folder} holds no template. Their names are {', '.join(sorted(known))}.")
    return templates


def _slot(entry: EntrySpec | str, base: Path, folders: list[Path]) -> list[Problem]:
    if isinstance(entry, str):
        return [load_problem(find_problem(entry, base, folders))]
    if (entry.problem is None) == (entry.one_of is None):
        raise InputError('an entry needs either "problem" or "one_of".')
    problems = []
    for place, option in enumerate(entry.one_of or [entry.problem or ""]):
        with within(*(("one_of", place) if entry.one_of else ("problem",))):
            problems += _slot(option, base, folders)
    with within("pin"):
        problems = [pinned(problem, entry.pin) for problem in problems]
    with within("points"):
        problems = [_worth(problem, entry.points) for problem in problems]
    if len({problem.points for problem in problems}) > 1:
        listed = ", ".join(f"{problem.name} has {problem.points:g}" for problem in problems)
        raise InputError(f'the problems of a one_of must be worth the same, but {listed}. Set "points" here.')
    return problems


def pinned(problem: Problem, pins: dict[str, Any]) -> Problem:
    parameters, symbols = dict(problem.spec.parameters), dict(problem.symbols)
    for name, pin in pins.items():
        with within(name):
            is_range = isinstance(pin, dict) and pin.keys() <= {"one_of", "between", "value"}
            narrowed = validated(RangeSpec, pin if is_range else {"one_of": [pin]})
            if name in symbols:
                symbols[name] = symbols[name].model_copy(update=dict(narrowed))
            elif name in parameters:
                parameters[name] = _among(parameters[name], narrowed)
            else:
                hint = did_you_mean(name, [*parameters, *symbols])
                raise InputError(f'{problem.name} has no parameter or symbol "{name}".{hint}')
    return replace(
        problem, spec=problem.spec.model_copy(update={"parameters": parameters, "symbols": symbols})
    )


def _among(original: RangeSpec, narrowed: RangeSpec) -> RangeSpec:
    """Numbers are free, but the text and the model only know the words and records that the author listed."""
    options = original.one_of or []
    if not narrowed.one_of or all(as_number(str(option)) is not None for option in options):
        return narrowed
    names = [
        str(option.get("name", option) if isinstance(option, dict) else option).lower() for option in options
    ]
    chosen = []
    for pin in narrowed.one_of:
        if pin not in options and str(pin).lower() not in names:
            raise InputError(
                f"{quoted(pin)} is not one of this parameter's values.{did_you_mean(pin, names)}"
            )
        chosen.append(pin if pin in options else options[names.index(str(pin).lower())])
    return RangeSpec(one_of=chosen)


def _worth(problem: Problem, points: list[float] | float | None) -> Problem:
    parts = problem.spec.parts
    if points is None:
        return problem
    if not isinstance(points, list):
        shares = [
            round(points * (part.points / problem.points if problem.points else 1 / len(parts)), 2)
            for part in parts
        ]
        shares[shares.index(max(shares))] += points - sum(shares)
        points = [round(share, 6) for share in shares]
    if len(points) != len(parts):
        raise InputError(f"{problem.name} has {len(parts)} parts, but there are {len(points)} points here.")
    scaled = [part.model_copy(update={"points": each}) for part, each in zip(parts, points, strict=True)]
    return replace(problem, spec=problem.spec.model_copy(update={"parts": scaled}))
