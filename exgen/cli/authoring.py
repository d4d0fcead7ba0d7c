"""The commands for finding and writing problems."""

from __future__ import annotations

import logging
import secrets
from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Exit, Option

from exgen.cli.options import OnePdf
from exgen.errors import InputError
from exgen.messages import did_you_mean
from exgen.resources import PROBLEM_BANK, TEMPLATES

log = logging.getLogger("exgen")

Kind = Annotated[Literal["problem", "exam"], Argument(metavar="[problem|exam]")]


def list_problems(
    folders: Annotated[
        list[Path] | None, Argument(metavar="[FOLDER]...", help="Your own problems, in place of the bank.")
    ] = None,
    tag: Annotated[
        list[str] | None,
        Option(metavar="TAG", help="Only problems with this tag or topic. Repeat it to narrow."),
    ] = None,
) -> None:
    """List the problems of the bank."""
    from exgen.bank.problem import problems_in

    problems = problems_in(folders or [PROBLEM_BANK])
    known = sorted({each for problem in problems for each in (problem.topic, *problem.spec.tags)})
    for wanted in tag or ():
        if wanted not in known:
            log.warning('No problem has the tag "%s".%s', wanted, did_you_mean(wanted, known))
    chosen = [problem for problem in problems if {problem.topic, *problem.spec.tags}.issuperset(tag or ())]
    rows = [("name", "title", "topic", "points", "tags")]
    rows += [(p.name, p.spec.title, p.topic, f"{p.points:g}", ", ".join(p.spec.tags)) for p in chosen]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    print("\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows))


def new(
    kind: Kind = "problem",
    file: Annotated[
        Path | None, Argument(metavar="[FILE]", help="[default: my-problem.yaml or my-exam.yaml]")
    ] = None,
) -> None:
    """Write a commented, working file to start from."""
    from exgen.course.storage import write_file

    path = file or Path(f"my-{kind}.yaml")
    path = path if path.suffix else path.with_suffix(".yaml")
    if path.exists():
        raise InputError("this file exists already, and was left as it is. Give another name.", path)
    starter = (TEMPLATES / "starters" / f"{kind}.yaml").read_text(encoding="utf-8")
    write_file(path, starter.replace("seed: change-me", f"seed: x{secrets.token_hex(4)}").encode())
    log.info(
        "Wrote %s. Next: %s",
        path,
        f"exgen preview {path}" if kind == "problem" else f"exgen generate {path} --count 3",
    )


def preview(
    problem: Annotated[str, Argument(metavar="PROBLEM", help="A name in the bank, or a file.")],
    variants: Annotated[int, Option(metavar="N", min=1, max=100, help="How many variants.")] = 3,
    out: Annotated[
        Path | None, Option(metavar="FILE", help="A .pdf, .html or .tex file.  [default: output/PROBLEM.pdf]")
    ] = None,
    pdf: OnePdf = "builtin",
) -> None:
    """Render a few variants of a problem with their solutions."""
    from exgen.authoring import preview as previews
    from exgen.bank.problem import find_problem, load_problem
    from exgen.course.folder import DEFAULT_OUTPUT
    from exgen.course.storage import write_file
    from exgen.sheets.files import rendered
    from exgen.sheets.pdf import route_of

    loaded = load_problem(find_problem(problem))
    path = out or DEFAULT_OUTPUT / f"{loaded.name}.pdf"
    write_file(path, rendered(previews.preview(loaded, variants), path, route_of(pdf)))
    log.info("Wrote %s.", path)


def lint(
    paths: Annotated[
        list[str] | None,
        Argument(
            metavar="[PATH]...", help="Problem files, exam files, folders or names.  [default: the bank]"
        ),
    ] = None,
    variants: Annotated[int, Option(metavar="N", min=1, max=10_000, help="How many variants of each.")] = 40,
    strict: Annotated[bool, Option("--strict", help="Fail on warnings too.")] = False,
) -> None:
    """Try many variants of problems, and say what is wrong with them."""
    from functools import partial

    from exgen.authoring import lint as linting
    from exgen.bank.problem import files_named
    from exgen.course.workers import cores, for_each

    files = files_named(paths or [str(PROBLEM_BANK)])
    errors = warnings = 0
    for found in for_each(partial(linting.lint, variants), files, "Linting", cores(), per_worker=3):
        for findings in found:
            errors, warnings = errors + len(findings.errors), warnings + len(findings.warnings)
            for error in findings.errors:
                log.info("%s", error)
            for warning in findings.warnings:
                log.warning("%s", warning)
            if not findings.errors:
                print(
                    f"{findings.path.stem}: variants tried: {findings.tried}, sets of formulas: "
                    f"{findings.formula_sets}"
                )
    print(f"Files: {len(files)}, errors: {errors}, warnings: {warnings}")
    if errors or (strict and warnings):
        raise Exit(1)


def schema(kind: Kind = "problem") -> None:
    """Print a JSON Schema, for completion in an editor."""
    import json

    from exgen.authoring import json_schema

    print(
        json.dumps(json_schema.problem_schema() if kind == "problem" else json_schema.exam_schema(), indent=1)
    )
