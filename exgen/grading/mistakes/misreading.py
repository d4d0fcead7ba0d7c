"""A model as a student might have misread it."""

from __future__ import annotations

from typing import NamedTuple

from exgen.models.system import Model


class Misreading(NamedTuple):
    model: Model
    how: str  # ends the sentence "This is the reliability …"
