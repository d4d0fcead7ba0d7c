"""The fields of problem and exam files."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from exgen.models.validation import Fields, Text

Drawing = Literal["blocks", "fault-tree", "chain", "net", "reachability-graph", "extended-graph", "plot"]
Shown = Literal[Drawing, "states", "markings"]
Points = Annotated[float, Field(ge=0, le=1000, allow_inf_nan=False)]
Share = Annotated[float, Field(ge=0, le=1, allow_inf_nan=False)]


class RangeSpec(Fields):
    one_of: Annotated[list[Any], Field(min_length=1)] | None = None
    """Each is equally likely."""
    between: Annotated[list[Text], Field(min_length=2, max_length=2)] | None = None
    """The lowest and the highest value."""
    value: Any = None
    """A fixed value, or arithmetic on the parameters above."""

    @property
    def ways(self) -> int:
        return sum(each is not None for each in (self.one_of, self.between, self.value))

    @model_validator(mode="after")
    def _one_way(self) -> RangeSpec:
        if self.ways > 1 or (not self.ways and type(self) is RangeSpec):
            raise ValueError("give one of one_of, between and value")
        return self


class SymbolSpec(RangeSpec):
    means: Text = ""
    """Printed beside the symbol on the sheet."""
    unit: Text | None = None
    """rate, time, probability, count, positive or real, where the name does not tell."""


class KnownMistakeSpec(Fields):
    formula: Text
    feedback: Text
    credit: Share = 0
    """The share of the part's points."""


class PartSpec(Fields):
    ask: Text
    points: Points = 1
    measure: Text | None = None
    formula: Text | None = None
    """In place of a measure. It may use measures by name, as in 8760*(1 - steady_availability)."""
    draw: Drawing | None = None
    """Asks for a drawing, which the teacher marks."""
    answer: Literal["formula", "number", "matrix", "cut-sets"] | None = None
    unit: Text | None = None
    """Of a number from a formula of your own: probability, duration, rate or number."""
    tolerance: Text | None = None
    """Of a number, such as 0.01 or 1%."""
    explain: Text = ""
    """Words of your own, which open the solution of this part."""
    model: dict[str, Any] | None = None
    """For this part alone, in place of the problem's."""
    compare_with: Literal["chain"] | dict[str, Any] | None = None
    """A second model of the same system. The solution shows that both agree."""
    plot: bool = False
    """Adds the curve to the solution."""
    mistakes: list[KnownMistakeSpec] = []


class ProblemSpec(Fields):
    title: Text
    tags: list[Text] = []
    parameters: dict[Text, RangeSpec] = {}
    symbols: dict[Text, SymbolSpec | None] = {}
    require: list[Text] | Text = []
    """Conditions that every draw meets."""
    statement: Text
    show: list[Shown] | Shown = []
    """Pictures of the model that the sheet gives."""
    model: dict[str, Any] | None = None
    parts: Annotated[list[PartSpec], Field(min_length=1, max_length=26)]


class EntrySpec(Fields):
    problem: Text | None = None
    """A name in the bank or in your folders, or a path from this file."""
    one_of: Annotated[list[EntrySpec | Text], Field(min_length=1)] | None = None
    """Each student gets one of these. They must be worth the same."""
    pin: dict[Text, Any] = {}
    """Fixes parameters or symbols, or narrows their range."""
    points: list[Points] | Points | None = None
    """For each part, or a total to scale the parts to."""


class CreditSpec(Fields):
    writing: Share = 0.5
    model: Share = 0.25
    measure: Share = 0.25


class GradingSpec(Fields):
    partial_credit: bool = True
    follow_through: bool = True
    credit: CreditSpec = CreditSpec()
    """The share of the points that each kind of mistake earns."""


class ExamSpec(Fields):
    title: Text
    seed: Text | None = None
    """Any word. Another seed gives other variants. The default is the file's name."""
    instructions: Text = ""
    problems: Annotated[list[EntrySpec | Text], Field(min_length=1, max_length=99)]
    folders: list[Text] = []
    """Searched for problem names before the bank."""
    paper: Literal["a4", "A4", "letter", "Letter"] = "a4"
    templates: Text | None = None
    """A folder whose templates replace the bundled ones of the same name."""
    grading: GradingSpec = GradingSpec()
