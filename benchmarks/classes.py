"""Whole classes, through the command line."""

from __future__ import annotations

import csv
import random
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.measuring import EXAMPLES, EXGEN, Row, run_exgen, timed
from exgen.sheets.pdf import run_pdflatex

_LATEX_SAMPLE, _ROUNDS = 40, 5


def _pdfs_once() -> tuple[float, float, float]:
    """Our seconds and MB, and the seconds of the baseline."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch) / "exam"
        seconds, memory = run_exgen("generate", EXAMPLES / "exam.yaml", "--count", 300, "--out", folder)
        sources = [
            path.read_text(encoding="utf-8")
            for name in ("sheets", "solutions")
            for path in sorted(folder.glob(f"{name}/*/*.tex"))[: _LATEX_SAMPLE // 2]
        ]
    return seconds, memory, timed(lambda: list(map(run_pdflatex, sources)))[0] * 600 / len(sources)


def pdfs() -> Row:
    # A shared machine changes its speed from one minute to the next, so one round says little.
    rounds = sorted((_pdfs_once() for _ in range(_ROUNDS)), key=lambda each: each[2] / each[0])
    (seconds, _, baseline), memory = rounds[_ROUNDS // 2], max(each[1] for each in rounds)
    low, high = (each[2] / each[0] for each in (rounds[0], rounds[-1]))
    return Row(
        "300 students with 600 PDFs, against one pdflatex run each",
        f"{seconds:.1f} s, {memory:.0f} MB",
        f"{baseline:.0f} s, scaled from {_LATEX_SAMPLE} runs",
        f"{baseline / seconds:.1f} times as fast ({low:.1f} to {high:.1f} in {_ROUNDS} rounds)",
        "10, under 1 GB",
    )


def _generate_and_grade(count: int) -> float:
    """One answer in five is wrong, half of them in a way that no mistake explains."""
    source = random.Random(0)
    with tempfile.TemporaryDirectory() as scratch:
        folder, answers = Path(scratch) / "exam", Path(scratch) / "answers.csv"
        seconds = run_exgen("generate", EXAMPLES / "exam.yaml", "--count", count, "--out", folder)[0]
        with (folder / "solutions" / "answers.csv").open(encoding="utf-8-sig", newline="") as key:
            header, *rows = csv.reader(key)
        forms = [*["{}"] * 8, "1 - ({})", "7*({})/9"]
        with answers.open("w", encoding="utf-8", newline="") as file:
            typed = (
                [*row[:2], *(source.choice(forms).format(cell.lstrip("'")) for cell in row[2:])]
                for row in rows
            )
            csv.writer(file).writerows([header, *typed])
        return seconds + run_exgen("grade", folder, answers)[0]


def scaling() -> Row:
    small, large = _generate_and_grade(300), _generate_and_grade(3000)
    job = "Generating and grading 3,000 students with all PDFs, against 300"
    return Row(job, f"{large:.0f} s", f"{small:.0f} s", f"{large / small:.1f} times the time", "11 at most")


def help_time() -> Row:
    def median(command: list[str]) -> float:
        return statistics.median(
            timed(lambda: subprocess.run(command, capture_output=True, check=True))[0] for _ in range(11)
        )

    ours, theirs = median([*EXGEN, "--help"]), median([sys.executable, "-c", "import sympy"])
    return Row(
        "`exgen --help`, against importing SymPy",
        f"{ours:.2f} s",
        f"{theirs:.2f} s",
        f"{ours / theirs:.2f} of the time",
        "under 0.5",
    )
