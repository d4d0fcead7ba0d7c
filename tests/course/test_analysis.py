import numpy as np
import pytest

import exgen
from exgen.course import analysis
from exgen.course.key import read_key
from exgen.course.results import read_results
from tests.support import EXAMPLES, rows, write


@pytest.fixture
def results(tmp_path):
    """Grades a class in which `fails(number, row)` names the parts that each student leaves blank."""

    def run(fails):
        pumps = (EXAMPLES / "two-pumps.yaml").read_text(encoding="utf-8")
        write(
            tmp_path / "p.yaml", pumps.replace("copies: 2", "copies: n") + "parameters: {n: {one_of: [2, 3]}}"
        )
        exam = write(tmp_path / "e.yaml", f"title: T\nproblems: [p.yaml, '{EXAMPLES / 'two-pumps.yaml'}']")
        folder = exgen.generate(exam, count=30, out=tmp_path / "out", pdf="none")
        key = rows(folder / "solutions" / "answers.csv")
        lines = [
            ",".join("" if name in fails(i, row) else cell for name, cell in row.items())
            for i, row in enumerate(key)
        ]
        exgen.grade(folder, write(tmp_path / "a.csv", "\n".join([",".join(key[0]), *lines])), pdf="none")
        return read_key(folder), list(read_results(folder).values())

    return run


def test_difficulty_discrimination_and_the_histogram(results):
    key, marks = results(lambda number, _: ["1a", "2a"] if number < 10 else ["1a"] if number < 15 else [])
    first = analysis.parts(key, marks)[0]
    assert first.difficulty == 0.5
    assert first.discrimination == pytest.approx(np.corrcoef([0] * 15 + [1] * 15, [2] * 10 + [3] * 20)[0, 1])
    assert [(start, count) for start, _, count in analysis.histogram(marks) if count] == [
        (2, 10),
        (3, 5),
        (3.5, 15),
    ]
    assert not any(variant.harder for variant in analysis.variants(key, marks))


def test_a_harder_variant_is_found(results):
    key, marks = results(lambda _, row: ["1a"] if row["1b"] == "11/(6*lambda)" else [])
    assert [variant.parameters for variant in analysis.variants(key, marks) if variant.harder] == ["n = 3"]


def test_the_problems_of_a_one_of_are_not_pooled(tmp_path):
    exam = write(tmp_path / "e.yaml", "title: T\nproblems: [{one_of: [hot-standby, mirrored-disks]}]")
    folder = exgen.generate(exam, count=8, out=tmp_path / "out", pdf="none")
    write(folder / "marks.csv", "student,part,points\n*,1a,1\n")
    exgen.grade(folder, folder / "solutions" / "answers.csv", pdf="none")
    first, second, *_ = analysis.parts(read_key(folder), list(read_results(folder).values()))
    assert (first.label, second.label) == ("1a (hot-standby)", "1a (mirrored-disks)")
    assert first.statuses + second.statuses == {"marked by you": 8}
