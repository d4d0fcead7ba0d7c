"""The commands that solve one model and judge one answer."""

from __future__ import annotations

import logging
from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, BadParameter, Option

from exgen.cli.options import OnePdf

log = logging.getLogger("exgen")


def solve(
    model: Annotated[Path, Argument(metavar="MODEL", help="A model file, or a problem file.")],
    measure: Annotated[
        str, Argument(metavar="MEASURE", help="Such as reliability, mttf or steady-availability.")
    ],
    at: Annotated[
        list[str] | None, Option(metavar="NAME=VALUE", help="A symbol's value. Repeat it for each.")
    ] = None,
    out: Annotated[
        Path | None, Option(metavar="FILE", help="Write a .pdf, .tex or .html file, with pictures.")
    ] = None,
    pdf: OnePdf = "builtin",
) -> None:
    """Show the worked solution of any model."""
    if any("=" not in each for each in at or ()):
        raise BadParameter("write it as in --at lambda=1e-4.", param_hint="--at")
    from exgen.bank.model_files import solve_model
    from exgen.course.storage import write_file
    from exgen.engine.solving import inputs_of
    from exgen.sheets.files import rendered
    from exgen.sheets.pdf import route_of
    from exgen.sheets.solution_sheet import model_solution
    from exgen.sheets.writers import text

    solved = solve_model(
        model, measure, {name.strip(): value for name, _, value in (each.partition("=") for each in at or ())}
    )
    document = model_solution(solved)
    if out:
        write_file(out, rendered(document, out, route_of(pdf)))
        log.info("Wrote %s.", out)
    else:
        print(text.write(document.blocks))
    if solved.measure.is_scalar and solved.value is None and (at or solved.derivation.formula is None):
        missing = sorted(inputs_of(solved.model, solved.measure) - solved.point.keys())
        log.info("For a number, add %s.", " ".join(f"--at {name}=…" for name in missing))


def check(
    reference: Annotated[
        str, Argument(metavar="REFERENCE", help="The key, with an explicit * between factors.")
    ],
    answer: Annotated[str, Argument(metavar="ANSWER", help="As a student would type it.")],
    kind: Annotated[
        Literal["formula", "number", "probability", "duration", "matrix", "cut-sets"], Option()
    ] = "formula",
    symbols: Annotated[list[str] | None, Option(metavar="A,B,…", help="The problem's other symbols.")] = None,
) -> None:
    """Judge one answer, and explain the verdict."""
    from exgen.api import key_of
    from exgen.grading.diagnosis import writing_slip
    from exgen.grading.judge import judge

    key = key_of(reference, kind, ",".join(symbols or ()))
    verdict = judge(key, answer)
    print(verdict.status)
    if verdict.read_as:
        print(f"Read as: {verdict.read_as}")
    if verdict.position is not None:
        start = max(0, verdict.position - 60)
        shown = "".join(sign if sign.isprintable() else " " for sign in answer[start : verdict.position + 30])
        print(f"  {shown}\n  {' ' * (verdict.position - start)}^")
    print(verdict.reason)
    if (
        verdict.status == "incorrect"
        and (slip := writing_slip(key, answer, verdict, None, {}))
        and slip != verdict.reason
    ):
        print(slip.removeprefix(verdict.reason).strip())
