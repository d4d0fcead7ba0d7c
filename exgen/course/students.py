"""Students, and the identities by which a platform may name them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

from exgen.errors import InputError
from exgen.messages import quoted
from exgen.models.validation import Fields

MAX_ID_LENGTH = 100
MAX_NAME_LENGTH = 200
_RESERVED_ON_WINDOWS = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?")


class Student(Fields):
    id: str
    name: str = ""
    identities: dict[str, str] = {}
    """Whichever of id, login, email and canvas the roster had."""

    @property
    def folder(self) -> str:
        return folder_name(self.id)


def folder_name(student: str) -> str:
    """The id as a file name that is safe on every system. Ids such as CS/2026/017 are common."""
    climbs = ".." in student or student.startswith(("/", ".")) or "\\" in student
    if (
        climbs
        or not student.isprintable()
        or not 0 < len(student.encode()) <= MAX_ID_LENGTH
        or student == "*"
    ):
        raise InputError(
            f"{quoted(student)} cannot be an id, since it names a folder: it may not start with / or a dot, "
            f"hold .. or \\, or have more than {MAX_ID_LENGTH} characters."
        )
    name = re.sub(r'[/<>:"|?*]|[. ]$', "_", student)
    return f"_{name}" if _RESERVED_ON_WINDOWS.fullmatch(name) else name


def normal(identity: str) -> str:
    return unicodedata.normalize("NFKC", identity).strip().casefold()


def _without_zeros(identity: str) -> str:
    """A spreadsheet makes 417, or 417.0, of 00417."""
    number = re.fullmatch(r"'?0*([0-9]+)(?:[.,]0+)?", identity)
    return number[1] if number else identity


def name_key(name: str) -> str:
    """The same for `Lindqvist, Åsa` and `Åsa Lindqvist`."""
    words = re.findall(r"[\u3040-\u9fff]|\w+", normal(name))
    return " ".join(sorted(words))


class Directory:
    """Finds a student by any identity. An identity that two students share finds nobody."""

    def __init__(self, students: Iterable[Student]) -> None:
        self._by_kind: dict[str, dict[str, str | None]] = {}
        self._loosely: dict[str, dict[str, str | None]] = {}
        for student in students:
            for kind, value in {"sheet": student.id, **student.identities, "name": student.name}.items():
                key = name_key(value) if kind == "name" else normal(value)
                for index, spelling in ((self._by_kind, key), (self._loosely, _without_zeros(key))):
                    known = index.setdefault(kind, {})
                    known[spelling] = (
                        student.id if spelling and known.get(spelling, student.id) == student.id else None
                    )

    @property
    def kinds(self) -> list[str]:
        return [kind for kind in self._by_kind if kind != "name"]

    def find(self, value: str, kind: str | None = None) -> str | None:
        if kind is None:
            return next(filter(None, (self.find(value, each) for each in self.kinds)), None)
        key = name_key(value) if kind == "name" else normal(value)
        # Blackboard lists logins only, and a form knows e-mail addresses only.
        if kind == "login" and "email" not in self._by_kind and key not in self._by_kind.get(kind, {}):
            key = key.partition("@")[0]
        return self._by_kind.get(kind, {}).get(key) or self._loosely.get(kind, {}).get(_without_zeros(key))
