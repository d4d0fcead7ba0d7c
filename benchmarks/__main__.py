"""python -m benchmarks [NAME…]"""

from __future__ import annotations

import os
import platform
import sys

from benchmarks import classes, engine, grader, web

BENCHMARKS = {
    "plain": grader.plain,
    "latex": grader.latex,
    "worst": grader.worst,
    "steady-state": engine.steady_state,
    "pdfs": classes.pdfs,
    "scaling": classes.scaling,
    "help": classes.help_time,
    "web": web.saving,
}

if __name__ == "__main__":
    print(
        f"{platform.machine()}, {os.cpu_count()} cores, {platform.system()}, "
        f"Python {platform.python_version()}\n"
    )
    print("| Job | exgen | Baseline | Result | Target |\n| --- | --- | --- | --- | --- |", flush=True)
    for name in sys.argv[1:] or BENCHMARKS:
        print(f"| {' | '.join(BENCHMARKS[name]())} |", flush=True)
