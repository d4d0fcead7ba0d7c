"""Changing an exam folder all at once, or not at all.

Files are first written to a staging folder. One rename commits them. If a run dies after that, the
next command finishes moving them into place; if it dies before, the folder has not changed.
"""

from __future__ import annotations

import hashlib
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import filelock

from exgen.course.folder import KEY_FILE
from exgen.errors import InputError
from exgen.messages import quoted

_STAGING, _COMMITTED, _REMOVALS = ".staging", ".committed", ".remove"
_SECONDS_TO_WAIT = 5


@contextmanager
def reporting_os_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except UnicodeEncodeError as error:
        letters = quoted(error.object[error.start : error.end])
        raise InputError(
            f"the locale cannot spell {letters} in a file's name. Set PYTHONUTF8=1.", path
        ) from None
    except OSError as error:
        advice = " Is it open in another program?" if isinstance(error, PermissionError) else ""
        raise InputError(
            f"cannot be written: {error.strerror or error}.{advice}",
            error.filename2 or error.filename or path,
        ) from None


def _write_through(path: Path, data: bytes) -> None:
    """Returns once the data are on the disk."""
    with path.open("wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


def write_file(path: Path, data: bytes) -> None:
    """Replace one file in one step."""
    with reporting_os_errors(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
        try:
            _write_through(partial, data)
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Keep other runs out of a folder, and finish what a killed one had committed."""
    name = hashlib.sha256(os.fsencode(folder.resolve())).hexdigest()[:16]
    user = getattr(os, "getuid", str)()
    try:
        with filelock.FileLock(
            Path(tempfile.gettempdir()) / f"exgen-{user}-{name}.lock", timeout=_SECONDS_TO_WAIT
        ):
            with reporting_os_errors(folder):
                _finish(folder)
            yield
    except filelock.Timeout:
        raise InputError(
            "another run of exgen is working in this folder. Wait until it is done.", folder
        ) from None


def _finish(folder: Path) -> None:
    committed = folder / _COMMITTED
    if not committed.is_dir():
        return
    removals = committed / _REMOVALS
    for name in removals.read_text(encoding="utf-8").splitlines() if removals.exists() else ():
        if (folder / name).resolve().is_relative_to(folder.resolve()):
            (folder / name).unlink(missing_ok=True)
    removals.unlink(missing_ok=True)
    # The key comes last, so that it never lists a student whose sheet is not there yet.
    for source in sorted(
        (path for path in committed.rglob("*") if path.is_file()), key=lambda path: path.name == KEY_FILE
    ):
        target = folder / source.relative_to(committed)
        target.parent.mkdir(parents=True, exist_ok=True)
        source.replace(target)
    shutil.rmtree(committed)


class Changes:
    def __init__(self, folder: Path, staging: Path) -> None:
        self.folder, self.staging = folder, staging
        self.removals: set[str] = set()

    def current(self, name: str) -> Path | None:
        """Where a file is, as it will be once these changes are made."""
        places = () if name in self.removals else (self.staging / name, self.folder / name)
        return next((path for path in places if path.exists()), None)

    def write(self, name: str, data: bytes | None) -> None:
        """Without data, a file that is now out of date is removed."""
        if data is None:
            self.removals.add(name)
            return
        path = self.staging / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if name.endswith(".json"):
            _write_through(path, data)
        else:
            path.write_bytes(data)


@contextmanager
def changing(folder: Path) -> Iterator[Changes]:
    """The folder must be `locked`."""
    folder = folder.resolve()
    is_new = not folder.exists()
    staging = folder.with_name(f".{folder.name}{_STAGING}") if is_new else folder / _STAGING
    with reporting_os_errors(folder):
        shutil.rmtree(staging, ignore_errors=True)
        staging.mkdir(parents=True)
        try:
            changes = Changes(folder, staging)
            yield changes
            if not is_new:
                (staging / _REMOVALS).write_text("\n".join(changes.removals), encoding="utf-8")
            staging.rename(folder if is_new else folder / _COMMITTED)
        finally:
            shutil.rmtree(staging, ignore_errors=True)
        _finish(folder)
