"""Settings for the processes that exgen starts itself. A program that imports it keeps its own."""

from __future__ import annotations

import gc


def collect_garbage_rarely() -> None:
    """Most objects are cached for good, and sweeping them often is wasted work."""
    gc.set_threshold(20_000)
