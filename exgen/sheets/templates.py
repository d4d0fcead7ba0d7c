"""The Jinja templates, with a teacher's own in place of the bundled ones where there are any."""

from __future__ import annotations

import re
import traceback
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache, lru_cache
from typing import Any

import jinja2
from jinja2.sandbox import SandboxedEnvironment

from exgen.errors import InputError
from exgen.messages import did_you_mean
from exgen.notation import printers
from exgen.notation.symbolic import Expr
from exgen.notation.textbook import to_tree
from exgen.notation.tree import Node
from exgen.resources import TEMPLATES
from exgen.sheets.prose import escaped

STEPS, WORDS = "steps.md.j2", "words.md.j2"
_MOST_LISTED = 40
# Braces and percent signs are LaTeX's own, so its templates use marks that look like macros.
_LATEX_MARKS: dict[str, Any] = {
    "block_start_string": "\\BLOCK{",
    "block_end_string": "}",
    "variable_start_string": "\\VAR{",
    "variable_end_string": "}",
    "comment_start_string": "\\#{",
    "comment_end_string": "}",
}


def _listed(names: Sequence[str], last: str = "and", mark: str = "") -> str:
    shown = [
        f"{mark}{escaped(name)}{mark}" if name.isalpha() else escaped(name)
        for name in names[: _MOST_LISTED + 1]
    ]
    if len(names) > _MOST_LISTED + 1:
        return ", ".join([*shown, "…"])
    return f"{', '.join(shown[:-1])} {last} {shown[-1]}" if len(shown) > 1 else "".join(shown)


def _states(names: Sequence[str], last: str = "and") -> str:
    """A state that is called `up` or `failed` must stand out from the sentence around it."""
    return _listed(names, last, "*")


def _sets(sets: Sequence[Sequence[str]]) -> str:
    return ", ".join(escaped("{" + ", ".join(names) + "}") for names in sets)


def _math(*sides: Expr) -> str:
    return (
        "$"
        + " = ".join(printers.latex(side if isinstance(side, Node) else to_tree(side)) for side in sides)
        + "$"
    )


class Templates:
    def __init__(self, overrides: Mapping[str, str]) -> None:
        self.overrides = dict(overrides)
        self._modules: dict[str, Any] = {}

    @cache  # noqa: B019 (instances are cached for good by `templates`)
    def _environment(self, suffix: str, own: bool = True) -> jinja2.Environment:
        def source(name: str) -> tuple[str, str, None]:
            if own and name in self.overrides:
                return self.overrides[name], name, None
            if name not in {path.name for path in TEMPLATES.glob("*.j2")}:
                raise jinja2.TemplateNotFound(name)
            return (TEMPLATES / name).read_text(encoding="utf-8"), name, None

        environment = SandboxedEnvironment(
            loader=jinja2.FunctionLoader(source),
            undefined=jinja2.StrictUndefined,
            autoescape=suffix == "html",
            trim_blocks=suffix != "md",
            keep_trailing_newline=True,
            **(_LATEX_MARKS if suffix == "tex" else {}),
        )
        environment.filters |= {
            "name": escaped,
            "listed": _listed,
            "states": _states,
            "sets": _sets,
            "math": _math,
        }
        environment.filters["equation"] = lambda equation: _math(*equation.sides)
        return environment

    @contextmanager
    def _blaming(self, name: str) -> Iterator[None]:
        try:
            yield
        except jinja2.TemplateSyntaxError as error:
            raise InputError(f"{error.message}.", error.name or name, error.lineno) from None
        except (jinja2.TemplateError, TypeError) as error:
            frames = [
                each for each in traceback.extract_tb(error.__traceback__) if each.filename in self.overrides
            ]
            if not frames and name not in self.overrides:
                raise
            raise InputError(
                f"{error}.", *((frames[-1].filename, frames[-1].lineno) if frames else (name,))
            ) from None

    def render(self, name: str, /, **context: Any) -> str:
        with self._blaming(name):
            return self._environment(name.split(".")[-2]).get_template(name).render(context)

    def _macro(self, file: str, macro: str, *args: Any) -> str:
        with self._blaming(file):
            if file not in self._modules:
                self._modules[file] = [
                    self._environment("md", own).get_template(file).module for own in (True, False)
                ]
            # A teacher's file need hold only the macros that it rewords.
            found = next(getattr(module, macro) for module in self._modules[file] if hasattr(module, macro))
            return "\n".join(line.strip() for line in str(found(*args)).strip().split("\n"))

    def step(self, rule: str, facts: Mapping[str, Any]) -> str:
        """The Markdown that goes with a step of a solution."""
        return self._macro(STEPS, rule, facts)

    @lru_cache(maxsize=8192)  # noqa: B019
    def say(self, phrase: str, *args: Any) -> str:
        """The Markdown of one of the sheets' own phrases."""
        return self._macro(WORDS, phrase, *args)


def misspelt_macros(overrides: Mapping[str, str]) -> Iterator[tuple[str, str, str]]:
    """A teacher's macros that replace none of ours and that their file does not call, each with a hint."""
    definition = re.compile(r"\bmacro\s+(\w+)")
    for name in sorted(overrides.keys() & {STEPS, WORDS}):
        known = definition.findall((TEMPLATES / name).read_text(encoding="utf-8"))
        for macro in definition.findall(overrides[name]):
            if macro not in known and len(re.findall(rf"\b{macro}\s*\(", overrides[name])) < 2:
                yield name, macro, did_you_mean(macro, known)


def templates(overrides: Mapping[str, str] | None = None) -> Templates:
    return _templates(tuple(sorted((overrides or {}).items())))


@cache
def _templates(overrides: tuple[tuple[str, str], ...]) -> Templates:
    return Templates(dict(overrides))
