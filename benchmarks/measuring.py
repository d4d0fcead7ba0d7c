"""Timing, and the memory of a process with its workers."""

from __future__ import annotations

import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, TypeVar

import psutil

EXAMPLES = Path(__file__).parent.parent / "tests" / "samples" / "examples"
EXGEN = [sys.executable, "-m", "exgen"]

Result = TypeVar("Result")


class Row(NamedTuple):
    job: str
    ours: str
    baseline: str
    result: str
    target: str


def timed(job: Callable[[], Result]) -> tuple[float, Result]:
    start = time.perf_counter()
    result = job()
    return time.perf_counter() - start, result


def run_exgen(*arguments: object) -> tuple[float, float]:
    """Seconds, and the peak of the resident memory of all its processes together, in MB."""
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(
        [*EXGEN, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children())))
        time.sleep(0.1)
    if process.returncode:
        raise RuntimeError(f"exgen {arguments} failed")
    return time.perf_counter() - start, peak / 1e6
