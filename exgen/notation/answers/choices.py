"""Listing the readings of loose text, by parsing it once for each way to settle its loose places."""

from __future__ import annotations

from exgen.errors import LimitError

MAX_STEPS = 60_000


class Choices:
    """Answers the reader's questions, differently on each pass, until every way has been tried."""

    def __init__(self) -> None:
        self._path: list[list[int]] = []  # at each loose place: the option taken, and how many there are
        self._asked = 0
        self._steps = 0
        self.far_fetched = False

    @property
    def made(self) -> bool:
        return self._asked > 0

    def choose(self, likely: int, far_fetched: int = 0) -> int:
        """One of the `likely` options, or of the far-fetched ones that are numbered after them."""
        if likely + far_fetched == 1:
            return 0
        if self._asked == len(self._path):
            self._path.append([0, likely + far_fetched])
        option = self._path[self._asked][0]
        self._asked += 1
        self.far_fetched |= option >= likely
        return option

    def advance(self) -> bool:
        """Prepare the next pass, if one is left."""
        del self._path[self._asked :]
        while self._path and self._path[-1][0] + 1 == self._path[-1][1]:
            self._path.pop()
        self._asked, self.far_fetched = 0, False
        if self._path:
            self._path[-1][0] += 1
        return bool(self._path)

    def spend(self, steps: int = 1) -> None:
        self._steps += steps
        if self._steps > MAX_STEPS:
            raise LimitError("it can be read in too many ways. Brackets would settle that.")
