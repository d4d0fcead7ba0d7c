"""key.json: all that later commands need, so that a folder can be moved without its problem files."""

from __future__ import annotations

import hashlib
import json
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import pydantic

from exgen.bank.drawing import Draw
from exgen.bank.exam import Settings
from exgen.bank.variant import Part, ResolvedProblem, Variant, part_label, problem_number
from exgen.course.folder import KEY_FILE
from exgen.course.students import Directory, Student, folder_name
from exgen.course.versions import read_stored
from exgen.errors import InputError

FORMAT = 1


@dataclass(frozen=True)
class Sheet:
    """One student's exam."""

    student: Student
    variants: list[Variant]

    @cached_property
    def parts(self) -> dict[str, Part]:
        return {
            part_label(number, index): part
            for number, variant in enumerate(self.variants, 1)
            for index, part in enumerate(variant.problem.parts)
        }

    @property
    def references(self) -> dict[str, str | None]:
        values = (
            variant.reference(index)
            for variant in self.variants
            for index in range(len(variant.problem.parts))
        )
        return dict(zip(self.parts, values, strict=True))


@dataclass(frozen=True)
class ExamKey:
    settings: Settings
    sheets: dict[str, Sheet]
    fingerprint: str = ""  # of the exam and problem files that it was last generated from

    @cached_property
    def labels(self) -> list[str]:
        """Students who drew different problems may have different parts."""
        return sorted(
            {label for sheet in self.sheets.values() for label in sheet.parts},
            key=lambda x: (problem_number(x), x),
        )

    @cached_property
    def typed_labels(self) -> list[str]:
        typed = {
            label
            for sheet in self.sheets.values()
            for label, part in sheet.parts.items()
            if part.kind != "drawing"
        }
        return [label for label in self.labels if label in typed]

    @cached_property
    def directory(self) -> Directory:
        return Directory(sheet.student for sheet in self.sheets.values())


def key_bytes(key: ExamKey) -> bytes:
    """Problems that students share are stored once."""
    problems: dict[str, Any] = {}
    students = []
    for sheet in key.sheets.values():
        variants = []
        for variant in sheet.variants:
            text = variant.problem.model_dump_json(exclude_defaults=True)
            name = f"{variant.problem.name}-{hashlib.sha256(text.encode()).hexdigest()[:12]}"
            problems[name] = problems.get(name) or json.loads(text)
            variants.append({"problem": name, **vars(variant.draw), "numbers": variant.numbers})
        students.append({**sheet.student.model_dump(), "variants": variants})
    content = {
        "format": FORMAT,
        "fingerprint": key.fingerprint,
        "exam": key.settings.model_dump(),
        "problems": problems,
        "students": students,
    }
    return json.dumps(content, ensure_ascii=False, indent=1).encode()


def read_key(folder: Path) -> ExamKey:
    path = folder / KEY_FILE
    if not path.is_file():
        raise InputError(
            f"this is no exam folder, since it has no {KEY_FILE}. exgen generate makes one.", folder
        )
    content = read_stored(path, FORMAT)
    try:
        problems = {name: ResolvedProblem.model_validate(data) for name, data in content["problems"].items()}
        sheets = {}
        for entry in content["students"]:
            folder_name(entry["id"])
            variants = [
                Variant(
                    problem=problems[v["problem"]],
                    draw=Draw(v["parameters"], v["values"], v["options"]),
                    numbers=v["numbers"],
                )
                for v in entry.pop("variants")
            ]
            sheets[entry["id"]] = Sheet(Student.model_validate(entry), variants)
        return ExamKey(Settings.model_validate(content["exam"]), sheets, content["fingerprint"])
    except (KeyError, TypeError, AttributeError, InputError, pydantic.ValidationError) as error:
        raise InputError(
            f"the file is damaged ({str(error).splitlines()[0]}). Restore it from a copy.", path
        ) from None
