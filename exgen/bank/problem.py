"""Problem files, and finding them by name."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from exgen.bank import wording
from exgen.bank.schema import ProblemSpec, SymbolSpec
from exgen.bank.yaml_files import Source, read_yaml
from exgen.errors import InputError
from exgen.messages import did_you_mean, quoted
from exgen.models.validation import validated
from exgen.notation import tree
from exgen.notation.symbols import NAME, TIME, UNIT_WORDS, Unit, unit_of
from exgen.resources import PROBLEM_BANK

SUFFIXES = (".yaml", ".yml")
_RESERVED = {"e", "pi", "ln", "true", "false", "and", "or", "not", *tree.ARITY} - {"gamma"}


@dataclass(frozen=True, eq=False)
class Problem:
    spec: ProblemSpec
    source: Source

    @property
    def name(self) -> str:
        return self.source.path.stem

    @property
    def topic(self) -> str:
        return self.source.path.resolve().parent.name

    @property
    def points(self) -> float:
        return round(sum(part.points for part in self.spec.parts), 6)

    @cached_property
    def symbols(self) -> dict[str, SymbolSpec]:
        return {name: spec or SymbolSpec() for name, spec in self.spec.symbols.items()}

    @cached_property
    def units(self) -> dict[str, Unit]:
        return {
            name: UNIT_WORDS[spec.unit] if spec.unit else unit_of(name) for name, spec in self.symbols.items()
        }

    @cached_property
    def named_in_text(self) -> set[str]:
        parts = [text for part in self.spec.parts for text in (part.ask, part.explain)]
        meanings = [each.means for each in self.symbols.values()]
        texts = [self.spec.title, self.spec.statement, *parts, *meanings]
        return {name for text in texts for name in wording.names_in(text)}

    @property
    def conditions(self) -> list[str]:
        return [self.spec.require] if isinstance(self.spec.require, str) else self.spec.require


def load_problem(path: Path) -> Problem:
    return problem_from(read_yaml(path))


def problem_from(source: Source) -> Problem:
    with source.locating():
        if is_exam(source):
            raise InputError("this is an exam file, but a problem file is needed here.")
        problem = Problem(validated(ProblemSpec, source.data), source)
        _check_names(problem)
    return problem


def _check_names(problem: Problem) -> None:
    for heading, names in (("parameters", problem.spec.parameters), ("symbols", problem.symbols)):
        for name in names:
            if not NAME.fullmatch(name):
                advice = "Use Latin letters, digits and _, and spell Greek letters out."
                raise InputError(f"{quoted(name)} cannot be a name. {advice}").at(heading, name)
            if name in _RESERVED or (heading == "parameters" and name == TIME):
                raise InputError(f'"{name}" has a meaning of its own in formulas. Choose another name.').at(
                    heading, name
                )
    for name, symbol in problem.symbols.items():
        if name in problem.spec.parameters:
            raise InputError(f'"{name}" is both a parameter and a symbol.').at("symbols", name)
        if symbol.unit and symbol.unit not in UNIT_WORDS:
            hint = did_you_mean(symbol.unit, [unit.value for unit in Unit])
            raise InputError(f"there is no unit {quoted(symbol.unit)}.{hint}").at("symbols", name, "unit")


def problem_files(folder: Path) -> list[Path]:
    return sorted(
        path for path in folder.rglob("*") if path.suffix in SUFFIXES and not path.name.startswith(".")
    )


def files_named(references: Sequence[str]) -> list[Path]:
    """The files that some paths, folders and names of the bank stand for."""
    files = []
    for reference in references:
        path = Path(reference)
        found = (
            problem_files(path) if path.is_dir() else [path if path.is_file() else find_problem(reference)]
        )
        if not found:
            raise InputError("this folder holds no .yaml file.", path)
        files += found
    return files


def problems_in(references: Sequence[str | Path]) -> list[Problem]:
    """Exam files that lie among the problems are passed over."""
    sources = map(read_yaml, files_named([str(each) for each in references]))
    return [problem_from(source) for source in sources if not is_exam(source)]


def is_exam(source: Source) -> bool:
    return isinstance(source.data, dict) and "problems" in source.data


def find_problem(reference: str, base: Path = Path(), folders: Sequence[Path] = ()) -> Path:
    """A path from `base`, or a name in the teacher's folders or else in the bank."""
    reference = reference.replace("\\", "/")
    if reference.lower().endswith(SUFFIXES):
        if not (base / reference).is_file():
            raise InputError(f"there is no problem file {quoted(base / reference, 200)}.")
        return base / reference
    known = []
    for folder in (*folders, PROBLEM_BANK):
        files = problem_files(folder)
        matches = [path for path in files if path.with_suffix("").as_posix().endswith(f"/{reference}")]
        if len(matches) > 1:
            raise InputError(
                f"both {matches[0]} and {matches[1]} are called {quoted(reference)}. Give the path."
            )
        if matches:
            return matches[0]
        known += [path.stem for path in files]
    beside = (base / f"{reference}.yaml").is_file()
    hint = f' For the file, write "{reference}.yaml".' if beside else did_you_mean(reference, known)
    raise InputError(f"there is no problem {quoted(reference)}.{hint or ' exgen list shows the bank.'}")
