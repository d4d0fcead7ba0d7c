"""What tests of several packages need."""

import csv
import os
import shutil
import subprocess
from pathlib import Path

import pytest
import sympy
import yaml

ROOT = Path(__file__).parent.parent
CASES = ROOT / "tests" / "cases"
EXAMPLES = ROOT / "tests" / "samples" / "examples"
LMS = ROOT / "tests" / "samples" / "lms"


def cases(name):
    return yaml.safe_load((CASES / f"{name}.yaml").read_text(encoding="utf-8"))


def expr(text):
    """A test's own formula, read by SymPy and so independently of exgen's readers."""
    names = {name: sympy.Symbol(name) for name in ("E", "I", "N", "S", "Q", "beta", "gamma")}
    read = sympy.sympify(str(text).replace("lambda", "lambdA"), locals=names, rational=True)
    return read.xreplace({s: sympy.Symbol(s.name.replace("lambdA", "lambda")) for s in read.free_symbols})


def same(a, b):
    """Equal to 25 digits at two points."""
    for offset in (0, 1):
        symbols = sorted((a - b).free_symbols, key=str)
        point = {
            s: 4 + offset if s.name == "k" else sympy.Rational(i + 3, 41 + 12 * offset)
            for i, s in enumerate(symbols)
        }
        if abs(sympy.N((a - b).subs(point), 40)) > 1e-25:
            return False
    return True


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def totals(folder):
    return {row["student"]: float(row["total"]) for row in rows(folder / "grading" / "grades.csv")}


def details(folder):
    return {(row["student"], row["part"]): row for row in rows(folder / "grading" / "details.csv")}


def write(path, text):
    path.write_text(text, encoding="utf-8")
    return path


def snapshot(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def tool(name):
    """The path of a program. CI installs them all, so there a missing one is a failure."""
    if path := shutil.which(name):
        return path
    return (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")


def pdf_text(path):
    return subprocess.run(
        [tool("pdftotext"), "-layout", path, "-"], capture_output=True, check=True
    ).stdout.decode()
