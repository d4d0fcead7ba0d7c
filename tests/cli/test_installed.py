"""The demo works away from the checkout, where the templates and the bank must come from the wheel."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT, tool


def _run(*command, **options):
    return subprocess.run(
        list(map(str, command)), capture_output=True, text=True, check=True, **options
    ).stdout


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_installed_demo(tmp_path, source):
    project, site = tmp_path / "project", tmp_path / "site"
    for name in ("exgen", "templates", "problem_bank"):
        shutil.copytree(ROOT / name, project / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, project)
    if source == "wheel":
        _run(sys.executable, "-m", "build", "--no-isolation", project)
        (target,) = (project / "dist").glob("*.whl")
    else:
        for arguments in (
            ["init"],
            ["add", "."],
            ["-c", "user.name=t", "-c", "user.email=t@example.org", "commit", "-m", "t"],
        ):
            _run(tool("git"), *arguments, cwd=project)
        target = f"git+{project.as_uri()}"
    # The dependencies are those of this environment, so that the test needs no network.
    _run(
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-index",
        "--no-build-isolation",
        "--target",
        site,
        target,
    )
    shutil.rmtree(project / "templates")
    options = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    assert _run(
        sys.executable, "-c", "import exgen.resources as r; print(r.TEMPLATES)", **options
    ).startswith(str(site))
    assert "report.html" in _run(shutil.which("exgen", path=site / "bin"), "demo", **options)
    assert (tmp_path / "output" / "demo" / "print.pdf").exists()
