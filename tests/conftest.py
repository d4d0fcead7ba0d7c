import shutil
from typing import NamedTuple

import pytest

import exgen
from exgen.cli.app import main
from tests.support import EXAMPLES, LMS


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys):
    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(each) for each in arguments])
        return Run(stop.value.code, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def _quiz(tmp_path_factory):
    return exgen.generate(
        EXAMPLES / "quiz.yaml", LMS / "roster-moodle.csv", out=tmp_path_factory.mktemp("quiz") / "quiz"
    )


@pytest.fixture
def quiz(_quiz, tmp_path):
    """A moved quiz folder for s001 to s005. 1a is 2e^(-λt) - e^(-2λt), and 1b is 3/(2λ)."""
    return shutil.copytree(_quiz, tmp_path / "quiz")
