"""YAML as authors mean it, with the line of every field.

PyYAML alone reads `no` as false and `00417` as 271, rounds decimals, and lets a doubled key pass.
Here only whole numbers, true, false and null are converted, and everything else stays text.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from exgen.bank.text_files import decoded, read_bytes
from exgen.errors import InputError, LimitError
from exgen.messages import quoted

MAX_MEGABYTES = 2
MAX_NODES = 100_000
MAX_DEPTH = 100

FieldPath = tuple[str | int, ...]
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}


@dataclass(frozen=True)
class Source:
    """A file's data, and where each field stands in it."""

    path: Path
    data: Any
    lines: dict[FieldPath, int]

    def line_of(self, fields: FieldPath) -> int:
        return next(
            self.lines[fields[:end]] for end in range(len(fields), -1, -1) if fields[:end] in self.lines
        )

    @contextmanager
    def locating(self, *fields: str | int) -> Iterator[None]:
        """Give this file and the right line to any fault that has no file yet."""
        try:
            yield
        except InputError as error:
            if not error.file:
                error.file = str(self.path)
                error.line = self.line_of((*fields, *error.fields)) + (error.line or 0)
            raise


def read_yaml(path: Path) -> Source:
    text = decoded(read_bytes(path, MAX_MEGABYTES), path)
    # Text pasted from a web page is often indented with spaces that do not break.
    text = re.sub("(?m)^[ \xa0]+|(?<=[:-])\xa0", lambda match: " " * len(match[0]), text)
    try:
        documents = [node for node in yaml.compose_all(text, Loader=yaml.SafeLoader) if node.value]
    except yaml.YAMLError as error:
        raise _syntax_fault(error, text, path) from None
    except RecursionError:
        raise LimitError("the file is nested too deeply.", path, 1) from None
    if len(documents) > 1:
        raise InputError(
            "a second document starts here. Keep one to a file.", path, documents[1].start_mark.line + 1
        )
    if not documents:
        raise InputError("the file is empty.", path, 1)
    reader = _Reader(path)
    return Source(path, reader.read(documents[0], ()), reader.lines)


def _syntax_fault(error: yaml.YAMLError, text: str, path: Path) -> InputError:
    if isinstance(error, yaml.reader.ReaderError):
        return InputError(
            "this line holds a control character.", path, text.count("\n", 0, error.position) + 1
        )
    assert isinstance(error, yaml.MarkedYAMLError) and error.problem_mark
    problem, mark = str(error.problem), error.problem_mark
    line = [*text.split("\n"), ""][mark.line]
    if "\\t" in problem:
        advice = "Indent with spaces, not with a tab."
    elif "mapping values" in problem:
        advice = 'Check the indentation, and put text that holds ": " in quotes.'
    elif "escape" in problem:
        advice = "Put text with a backslash in 'single quotes'."
    elif "got '?'" in problem:
        advice = "Inside { }, put text with a question mark in quotes."
    elif "{{" in line:
        advice = "Put text with {{ }} in quotes."
    elif error.context_mark and ("flow" in str(error.context) or "quoted" in str(error.context)):
        advice = f"Is the bracket or quote from line {error.context_mark.line + 1} closed?"
    else:
        advice = "Check the indentation."
    return InputError(f"this is not valid YAML: {problem}. {advice}", path, mark.line + 1)


class _Reader:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._count = 0
        self.lines: dict[FieldPath, int] = {}

    def _fault(self, message: str, node: yaml.Node) -> InputError:
        return InputError(message, self._path, node.start_mark.line + 1)

    def read(self, node: yaml.Node, fields: FieldPath) -> Any:
        self._count += 1 + (len(node.value) // 200 if isinstance(node, yaml.ScalarNode) else 0)
        if self._count > MAX_NODES or len(fields) > MAX_DEPTH:
            limits = f"{MAX_NODES:,} values or {MAX_DEPTH} levels"
            raise self._fault(f"with its aliases written out, the file has more than {limits}.", node)
        if not node.tag.startswith("tag:yaml.org,2002:") or "python" in node.tag:
            raise self._fault(f"tags such as {quoted(node.tag)} are not allowed.", node)
        self.lines.setdefault(fields, node.start_mark.line + 1)
        if isinstance(node, yaml.SequenceNode):
            return [self.read(item, (*fields, place)) for place, item in enumerate(node.value)]
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, fields)
        assert isinstance(node, yaml.ScalarNode)
        if node.style in ("|", ">"):
            self.lines[fields] = node.start_mark.line + 2
        if node.style:
            return node.value
        if re.fullmatch(r"0|-?[1-9][0-9]{0,17}", node.value):
            return int(node.value)
        return _WORDS.get(node.value.lower(), node.value)

    def _mapping(self, node: yaml.MappingNode, fields: FieldPath) -> dict[str, Any]:
        merged: dict[str, Any] = {}
        own: dict[str, Any] = {}
        for key, value in node.value:
            if not isinstance(key, yaml.ScalarNode):
                raise self._fault(
                    "this is not a field's name. "
                    "In a model write n, not {{ n }}; put text with {{ }} in quotes.",
                    key,
                )
            if key.value == "<<" and not key.style:
                for base in reversed(value.value if isinstance(value, yaml.SequenceNode) else [value]):
                    if not isinstance(inherited := self.read(base, (*fields, "<<")), dict):
                        raise self._fault("<< takes its fields from a mapping.", key)
                    merged |= inherited
                continue
            if key.value in own:
                first = self.lines[*fields, key.value]
                raise self._fault(
                    f"{quoted(key.value)} is given twice, first on line {first}. Keep one.", key
                )
            self.lines[*fields, key.value] = key.start_mark.line + 1
            own[key.value] = self.read(value, (*fields, key.value))
        return merged | own
