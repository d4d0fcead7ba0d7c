"""The commands of an exam's life."""

from __future__ import annotations

import logging
from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, BadParameter, Option

from exgen.cli.options import Encoding, Folder, IdColumn, Pdf, Sheet
from exgen.errors import InputError

log = logging.getLogger("exgen")


def demo(out: Annotated[Path, Option(metavar="DIR", help="Where to put it.")] = Path("output/demo")) -> None:
    """Run the whole job on a sample class."""
    from exgen.course.demo import run_demo

    print(run_demo(out))


def generate(
    exam: Annotated[Path, Argument(metavar="EXAM", help="The exam file.")],
    roster: Annotated[Path | None, Option(metavar="FILE", help="The class list: CSV, TSV or .xlsx.")] = None,
    count: Annotated[
        int | None, Option(metavar="N", min=1, help="Number the sheets, with no roster.")
    ] = None,
    out: Annotated[
        Path | None, Option(metavar="DIR", help="The exam folder.  [default: output/EXAM]")
    ] = None,
    pdf: Pdf = "builtin",
    force: Annotated[
        bool, Option("--force", help="Apply a changed exam, and keep the values that were drawn.")
    ] = False,
    id_column: IdColumn = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
) -> None:
    """Make a sheet and a solution for each student."""
    if (roster is None) == (count is None):
        raise BadParameter("give either --roster or --count.")
    from exgen.course.generating import generate_from_files
    from exgen.course.tables.reading import Hints
    from exgen.course.workers import cores

    generate_from_files(exam, roster, count, out, pdf, force, Hints(encoding, sheet, id_column), cores())


def grade(
    folder: Folder,
    answers: Annotated[
        Path | None,
        Argument(metavar="[ANSWERS]", help="A table of answers. Without it, those in the folder."),
    ] = None,
    pdf: Pdf = "builtin",
    id_column: IdColumn = None,
    columns: Annotated[
        str | None, Option(metavar="A,B,…", help="The columns of the answers, in the order of the parts.")
    ] = None,
    dates: Annotated[Literal["dmy", "mdy"] | None, Option(help="How to read 01/02/2027.")] = None,
    attempt: Annotated[
        Literal["first", "last"] | None,
        Option(help="Which of a student's rows counts, whatever their times."),
    ] = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
) -> None:
    """Mark the answers, and write grades, feedback and a report."""
    from exgen.course import gradebook
    from exgen.course.folder import GRADES_FILE, REPORT_FILE
    from exgen.course.tables.reading import Hints
    from exgen.course.workers import cores
    from exgen.sheets.pdf import route_of

    gradebook.grade(
        folder, answers, route_of(pdf), Hints(encoding, sheet, id_column, columns, dates, attempt), cores()
    )
    log.info("Open %s or %s.", folder / REPORT_FILE, folder / GRADES_FILE)


def export(
    folder: Folder,
    kind: Annotated[
        Literal["moodle-grades", "canvas-grades", "moodle-worksheet", "moodle-quiz"],
        Argument(metavar="FORMAT", help="moodle-grades, canvas-grades, moodle-worksheet or moodle-quiz."),
    ],
    out: Annotated[
        Path | None, Option(metavar="PATH", help="A file or a folder.  [default: DIR/exports]")
    ] = None,
    worksheet: Annotated[
        Path | None, Option(metavar="FILE", help="For moodle-worksheet: your download from Moodle.")
    ] = None,
    files: Annotated[
        Literal["sheets", "feedback"] | None,
        Option(help="What the ZIP holds.  [default: feedback once graded]"),
    ] = None,
) -> None:
    """Write a file that Moodle or Canvas can import."""
    from exgen.course.exports import formats

    for path in formats.export(folder, kind, out, worksheet, files):
        log.info("Wrote %s.", path)


def serve(
    targets: Annotated[
        list[str] | None,
        Argument(metavar="DIR | [PROBLEM]...", help="An exam folder, or problems to practise."),
    ] = None,
    practice: Annotated[
        bool, Option("--practice", help="Offer endless variants, on the bank or the given problems.")
    ] = False,
    exclude: Annotated[
        list[Path] | None, Option(metavar="DIR", help="Leave this exam's problems out of practice.")
    ] = None,
    port: Annotated[int, Option(metavar="N", min=0, max=65535)] = 8000,
    host: Annotated[str, Option(metavar="ADDRESS", help="The address to listen on.")] = "127.0.0.1",
    public_url: Annotated[
        str | None, Option(metavar="URL", help="The address at which students reach the page.")
    ] = None,
    closes: Annotated[
        str | None, Option(metavar="TIME", help='When the exam closes, as in "2027-01-15 12:00".')
    ] = None,
) -> None:
    """Open a page on which students hand in, or practise."""
    if (practice and closes) or (not practice and (exclude or len(targets or ()) != 1)):
        raise BadParameter(
            "give one exam folder, or --practice. --exclude goes with --practice, and --closes with an exam."
        )
    try:
        from exgen.web import server
    except ModuleNotFoundError as error:
        raise InputError(
            f'serving needs {error.name}. In a clone of exgen, run: pip install ".[web]"'
        ) from None
    address = server.Address(host, port, public_url)
    if practice:
        server.serve_practice(targets or [], exclude or [], address)
    else:
        server.serve_exam(Path((targets or [])[0]), closes, address)
