"""The `exgen` command: its messages and its exit status."""

from __future__ import annotations

import io
import logging
import os
import sys
from typing import Annotated

import typer

import exgen
from exgen.cli import authoring, course, mathematics
from exgen.tuning import collect_garbage_rarely

app = typer.Typer(
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for command in (course.demo, course.generate, course.grade, course.export, course.serve, mathematics.solve):
    app.command()(command)
# An answer may start with a minus sign.
app.command(context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]})(
    mathematics.check
)
app.command("list")(authoring.list_problems)
for tool in (authoring.new, authoring.preview, authoring.lint, authoring.schema):
    app.command()(tool)


def _version(wanted: bool) -> None:
    if wanted:
        print(f"exgen {exgen.__version__}")
        raise typer.Exit


@app.callback(no_args_is_help=True)
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """A different dependability exam for each student, with worked solutions and marks for typed formulas."""


class _Messages(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        print(
            ("warning: " if record.levelno >= logging.WARNING else "") + record.getMessage(), file=sys.stderr
        )


def _restart_in_utf8() -> None:
    """In ASCII, λ cannot be an argument, nor ü in the name of a file. Only a new start can change that."""
    if sys.getfilesystemencoding() == "ascii" and os.environ.get("PYTHONUTF8") != "1":
        os.execve(sys.executable, [sys.executable, *sys.orig_argv[1:]], os.environ | {"PYTHONUTF8": "1"})


def main(arguments: list[str] | None = None) -> None:
    if arguments is None:
        _restart_in_utf8()
        collect_garbage_rarely()
        # On Windows, Typer expands *, $ and % in arguments that it fetches itself. A formula is no pattern.
        arguments = sys.argv[1:] if sys.argv[1:2] == ["check"] else None
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A Windows pipe would otherwise fail on λ.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    log, handler = logging.getLogger("exgen"), _Messages()
    log.setLevel(logging.INFO)
    log.addHandler(handler)
    try:
        app(arguments, prog_name="exgen")
    except exgen.ExgenError as error:
        print(error, file=sys.stderr)
        sys.exit(1)
    finally:
        log.removeHandler(handler)
