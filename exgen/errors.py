"""The errors that exgen raises, and the way they learn their place in a file."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager


class ExgenError(Exception):
    """The base class of every error that exgen raises on purpose."""


class InputError(ExgenError):
    """A fault in what a teacher gave us.

    Code that sees only data records the `fields` that lead to the fault. Code that knows the file
    turns those into a line.
    """

    def __init__(self, message: str, file: object = None, line: int | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.file = None if file is None else str(file)
        self.line = line
        self.fields: tuple[str | int, ...] = ()

    def at(self, *fields: str | int) -> InputError:
        self.fields = (*fields, *self.fields)
        return self

    def __str__(self) -> str:
        if self.file:
            place = f"{self.file}:{self.line}" if self.line else self.file
        else:
            place = ".".join(map(str, self.fields))
        return f"{place}: {self.message}" if place else self.message


class LimitError(InputError):
    """The work asked for lies past one of the documented limits."""


class CrossCheckError(InputError):
    """Two routes to the same result disagree, so neither can be trusted."""


@contextmanager
def within(*fields: str | int) -> Iterator[None]:
    """Place any fault that the block raises under these fields."""
    try:
        yield
    except InputError as error:
        if not error.file:
            error.at(*fields)
        raise
