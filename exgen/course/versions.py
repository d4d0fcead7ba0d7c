"""Opening our own stored files, unless a later release wrote them."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from exgen.bank.text_files import decoded, read_bytes
from exgen.errors import InputError

_MAX_MEGABYTES = 1000


def refuse_newer(path: Path, version: int, newest: int) -> None:
    if version > newest:
        raise InputError(
            f"it has format {version}, and this release knows up to {newest}. Upgrade exgen.", path
        )


def read_stored(path: Path, newest: int) -> dict[str, Any]:
    """One of our own JSON files, if this release knows its format."""
    try:
        content = json.loads(decoded(read_bytes(path, _MAX_MEGABYTES), path))
    except json.JSONDecodeError as error:
        raise InputError(
            f"the file is damaged: {error.msg}. Restore it from a copy.", path, error.lineno
        ) from None
    if not isinstance(content, dict) or not isinstance(content.get("format"), int):
        raise InputError("this file was not written by exgen: it has no format version.", path)
    refuse_newer(path, content["format"], newest)
    return content
