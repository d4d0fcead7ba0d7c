"""Doing one job for every student, on every core, with a progress bar on a terminal."""

from __future__ import annotations

import multiprocessing
import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Generator, Iterable, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import lru_cache, partial
from typing import Any, TypeVar

from exgen.tuning import collect_garbage_rarely

Item = TypeVar("Item")
Result = TypeVar("Result")

# A worker takes a second to start and solves each structure again, which a small class does not repay.
_ITEMS_PER_WORKER = 30
_MOST_WORKERS = 8


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _start_worker() -> None:
    """A worker leaves Ctrl-C to its parent, and does not outlive it."""

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    # Every core has a worker already, so the thread pools of Typst and NumPy would only get in the way.
    os.environ.update(RAYON_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")
    collect_garbage_rarely()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=wait, daemon=True).start()


def worker_pool(workers: int) -> ProcessPoolExecutor:
    """Workers are always spawned, since a fork after Typst has run can hang."""
    return ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), initializer=_start_worker)


_unpickled = lru_cache(maxsize=1)(pickle.loads)


def _run(job: bytes, item: object) -> Any:
    """A worker keeps one copy of the job, and so finds again what it has cached for the job's problems."""
    return _unpickled(job)(item)


def for_each(
    job: Callable[[Item], Result],
    items: Sequence[Item],
    doing: str,
    workers: int,
    per_worker: int = _ITEMS_PER_WORKER,
) -> Generator[Result, None, None]:
    """The results, in order."""
    workers = min(workers, _MOST_WORKERS, len(items) // per_worker)
    if workers < 2:
        yield from _with_progress(map(job, items), len(items), doing)
        return
    pool = worker_pool(workers)
    try:
        results = pool.map(partial(_run, pickle.dumps(job)), items, chunksize=1 + per_worker // 8)
        yield from _with_progress(results, len(items), doing)
    finally:
        pool.shutdown(cancel_futures=True)


def _with_progress(results: Iterable[Result], total: int, doing: str) -> Iterable[Result]:
    if total < 2 or not (sys.stderr and sys.stderr.isatty()):
        return results
    from rich.console import Console
    from rich.progress import track

    return track(results, doing, total, console=Console(stderr=True), transient=True)
