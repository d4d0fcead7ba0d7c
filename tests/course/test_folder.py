"""An exam folder through its life: late students, corrections, the teacher's marks, and killed runs."""

import json
import shutil
import subprocess
import sys
from contextlib import closing

import pypdf
import pytest

import exgen
from exgen.course.hand_ins import HandInStore
from tests.support import EXAMPLES, LMS, ROOT, details, pdf_text, rows, snapshot, totals, write

PUMPS = (EXAMPLES / "two-pumps.yaml").read_text(encoding="utf-8")
NUMBER_PART = "  - {ask: A value., measure: mttf, answer: number}\n"


@pytest.fixture
def generate(cli, tmp_path):
    """Generates into tmp_path/out from a problem's text."""

    def run(problem, count, *options, seed="s"):
        write(tmp_path / "pumps.yaml", problem)
        exam = write(tmp_path / "exam.yaml", f"title: T\nseed: {seed}\nproblems: [pumps.yaml]")
        return cli("generate", exam, "--count", count, "--out", tmp_path / "out", *options)

    return run


def test_the_example_exam_end_to_end(tmp_path):
    folder = exgen.generate(EXAMPLES / "exam.yaml", LMS / "roster-canvas.csv", out=tmp_path / "exam")
    own = [
        f"{kind}/s00{n}/{name}.{suffix}"
        for n in range(1, 6)
        for kind, name in (("sheets", "problems"), ("solutions", "solutions"))
        for suffix in ("tex", "pdf")
    ]
    assert set(snapshot(folder)) == {
        "key.json",
        "print.pdf",
        "answers.csv",
        "marks.csv",
        "solutions/answers.csv",
        *own,
    }
    key = rows(folder / "solutions" / "answers.csv")
    assert len({(row["1a"], row["2a"], row["3a"], row["4a"], row["5a"]) for row in key}) == 5
    assert set(exgen.grade(folder, folder / "solutions" / "answers.csv").values()) == {29}
    assert list(rows(folder / "grading" / "grades.csv")[0]) == [*key[0], "total", "max"]
    assert ",".join(details(folder)["s001", "1a"]) == "student,part,answer,read_as,status,points,max,feedback"
    assert len(list((folder / "grading" / "feedback").glob("*.pdf"))) == 5


def test_each_sheet_starts_on_a_fresh_leaf(quiz):
    pages = [page.extract_text() for page in pypdf.PdfReader(quiz / "print.pdf").pages]
    assert pages[1::2] == [""] * 5
    assert [text.split()[-2:] for text in pages[::2]] == [
        [name, "1"] for name in ("s001", "s005", "s003", "s002", "s004")
    ]


def test_workers_and_the_order_of_the_roster_change_nothing(tmp_path):
    lines = [f"{number:05},N{number}\n" for number in range(60)]
    made = []
    for workers, order in ((1, 1), (2, -1)):
        roster = write(tmp_path / "r.csv", "".join(["id,name\n", *lines[::order]]))
        exam = write(tmp_path / "exam.yaml", "title: T\nproblems: [hot-standby]")
        folder = exgen.generate(exam, roster, out=tmp_path / str(workers), pdf="none", workers=workers)
        made.append({name: data for name, data in snapshot(folder).items() if name.endswith(".tex")})
    assert made[0] == made[1]
    assert len(made[0]) == 120


def test_a_late_student_changes_no_one_else(generate, tmp_path):
    generate(PUMPS, 2)
    folder = tmp_path / "out"
    write(folder / "answers.csv", "student,name,1a,1b\n001,,x,y\n")
    write(folder / "marks.csv", "student,part,points,comment\n001,1a,1,\n")
    before = snapshot(folder)
    assert generate(PUMPS, 3).status == 0
    after = snapshot(folder)
    assert {name for name in before if before[name] != after[name]} == {
        "key.json",
        "print.pdf",
        "solutions/answers.csv",
    }
    assert len(pypdf.PdfReader(folder / "print.pdf").pages) == 6
    assert generate(PUMPS, 1).status == 0
    assert len(rows(folder / "solutions" / "answers.csv")) == 3


def test_a_corrected_key_keeps_the_values_and_regrades(generate, cli, tmp_path):
    folder = tmp_path / "out"
    generate(PUMPS.replace("parallel", "series") + NUMBER_PART, 1, "--pdf", "none")
    rate = json.loads((folder / "key.json").read_text(encoding="utf-8"))["students"][0]["variants"][0][
        "values"
    ]["lambda"]
    cli(
        "grade", folder, write(tmp_path / "a.csv", f"student,1b,1c\n001,3/(2λ),1.5/{rate}\n"), "--pdf", "none"
    )
    before = snapshot(folder)
    mended = PUMPS.replace("[1e-5, 1e-4]", "[1e-3, 1e-2]") + NUMBER_PART
    refused = generate(mended, 1, "--pdf", "none")
    assert (refused.status, snapshot(folder) == before) == (1, True)
    assert "the key of 1b" in refused.err
    assert generate(mended, 1, "--force", "--pdf", "none").status == 0
    assert "001 1b: 0.25 -> 1" in cli("grade", folder, "--pdf", "none").err
    assert totals(folder) == {"001": 2}
    assert generate(mended, 2, "--pdf", "none").status == 0


def test_marks_given_under_a_wrong_key_are_pointed_out(generate, cli, tmp_path):
    folder = tmp_path / "out"
    generate(PUMPS.replace("parallel", "series"), 2, "--pdf", "none")
    write(folder / "marks.csv", "student,part,points\n001,1b,0.5\n")
    assert "for 001 1b were given under the old key" in generate(PUMPS, 2, "--force", "--pdf", "none").err
    run = cli(
        "grade", folder, write(tmp_path / "a.csv", "student,1b\n001,3/(2λ)\n002,3/(2λ)\n"), "--pdf", "none"
    )
    assert "less than full points in marks.csv: 001 1b." in run.err
    assert totals(folder) == {"001": 0.5, "002": 1}


def test_a_class_may_hand_in_on_the_page_and_on_paper(cli, quiz):
    with closing(HandInStore(quiz / "handins.sqlite")) as store:
        store.save("s001", {"1b": "3/(2λ)"}, "", 0)
        store.save("s002", {"1a": "", "1b": "3/(2λ)"}, "", 0)
    paper = "student,name,1a,1b\ns001,,,\ns002,,2e^(-λt) - e^(-2λt),\ns003,,,1.5/λ\ns004,,,\n"
    write(quiz / "answers.csv", paper)
    assert "counts as handed in, with 0 points: s004." in cli("grade", quiz, "--pdf", "none").err
    assert totals(quiz) == {"s001": 1, "s002": 2, "s003": 1, "s004": 0, "s005": 0}
    assert "have none now: s003." in cli("grade", quiz, quiz / "handins.sqlite", "--pdf", "none").err
    write(quiz / "answers.csv", paper.replace("s001,,,", "s001,,,2/λ"))
    run = cli("grade", quiz, "--pdf", "none")
    assert (run.status, "different answers for s001 1b" in run.err) == (1, True)


def test_a_trial_is_no_last_run(cli, quiz):
    cli("grade", quiz, quiz / "solutions" / "answers.csv", "--pdf", "none")
    assert "last run" not in cli("grade", quiz, LMS / "answers-moodle.csv", "--pdf", "none").err


def test_doubts_are_listed_before_drawings(generate, tmp_path):
    generate(PUMPS.replace("parts:\n", "parts:\n  - {ask: Draw it., draw: blocks}\n"), 2, "--pdf", "none")
    answers = write(tmp_path / "a.csv", "student,1b\n001,(\n002,2e-λt - e-2λt\n")
    exgen.grade(tmp_path / "out", answers, pdf="none")
    listed = [f"{row['student']} {row['part']}" for row in rows(tmp_path / "out/grading/review.csv")]
    assert listed == ["002 1b", "001 1a", "002 1a", "001 1b"]


def test_a_missing_pdf_is_made_again(generate, tmp_path):
    generate(PUMPS, 2, "--pdf", "none")
    assert not (tmp_path / "out" / "print.pdf").exists()
    generate(PUMPS, 2)
    assert len(pypdf.PdfReader(tmp_path / "out" / "print.pdf").pages) == 4
    generate(PUMPS, 2, "--force", "--pdf", "none")
    assert list((tmp_path / "out").rglob("*.pdf")) == []


def test_a_new_seed_is_a_change(generate):
    generate(PUMPS + NUMBER_PART, 3, "--pdf", "none")
    assert "drawn values" in generate(PUMPS + NUMBER_PART, 3, "--pdf", "none", seed="other").err


@pytest.mark.parametrize(
    "changed", [PUMPS.replace("parts:\n", "parts:\n" + NUMBER_PART), PUMPS.rpartition("  - ask")[0]]
)
def test_labels_never_shift(generate, tmp_path, changed):
    generate(PUMPS, 1, "--pdf", "none")
    before = snapshot(tmp_path / "out")
    assert "never shift" in generate(changed, 1, "--force", "--pdf", "none").err
    assert snapshot(tmp_path / "out") == before


def test_the_teachers_marks_win(cli, quiz):
    marks = write(
        quiz / "marks.csv",
        "student;part;points;comment\ns002@example.edu;1b;0,5;Close\ns001;1b;0;Copied\n*;1a;void;\n",
    )
    before = marks.read_bytes()
    cli("grade", quiz, LMS / "answers-moodle.csv")
    assert totals(quiz) == {"s001": 0, "s002": 0.5, "s003": 1, "s004": 1, "s005": 0}
    assert {row["max"] for row in rows(quiz / "grading" / "grades.csv")} == {"1"}
    assert marks.read_bytes() == before
    feedback = pdf_text(quiz / "grading" / "feedback" / "s002.pdf")
    assert all(words in feedback for words in ("2/λ", "Close", "0.5 of 1 point", "MTTF"))
    assert "of 2 points" not in feedback
    write(marks, "student,part,points,comment\n*,1a,full,\n")
    assert exgen.grade(quiz, pdf="none")["s003"] == 2


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("s9,1a,1", "no student"),
        ("s001,3a,1", "no part"),
        ("s001,1a,7", "from 0 to 1"),
        ("s001,1a,0,5,", "decimal point"),
    ],
)
def test_a_faulty_mark(cli, quiz, row, words):
    write(quiz / "marks.csv", f"student,part,points,comment\n{row}\n")
    run = cli("grade", quiz, LMS / "answers-moodle.csv")
    assert (run.status, "marks.csv:2: " in run.err, words in run.err) == (1, True, True)


def test_a_drawing_is_open_until_its_row_is_pasted_into_the_marks(generate, cli, tmp_path):
    folder = tmp_path / "out"
    generate(PUMPS + "  - {ask: Draw it., draw: fault-tree, points: 2}\n", 1, "--pdf", "none")
    assert rows(folder / "solutions" / "answers.csv")[0]["1c"] == ""
    exgen.grade(folder, folder / "solutions" / "answers.csv", pdf="none")
    assert rows(folder / "grading" / "grades.csv")[0]["open"] == "review 1c"
    assert "Reviews are still open" in cli("export", folder, "moodle-grades").err
    review = (folder / "grading" / "review.csv").read_text(encoding="utf-8-sig")
    with (folder / "marks.csv").open("a", encoding="utf-8") as marks:
        marks.write(review.replace("001,1c,,", "001,1c,2,"))
    with pytest.raises(exgen.ExgenError, match="no answers here yet"):
        exgen.grade(folder)  # a trial with the key must not turn into real grades
    assert exgen.grade(folder, folder / "solutions" / "answers.csv", pdf="none") == {"001": 4}
    assert "open" not in rows(folder / "grading" / "grades.csv")[0]


def test_anothers_key_is_reported_and_changes_no_mark(generate, tmp_path):
    folder = tmp_path / "out"
    generate(
        PUMPS.replace("copies: 2", "copies: n") + "parameters: {n: {one_of: [2, 5]}}\n", 8, "--pdf", "none"
    )
    key = {row["student"]: row["1b"] for row in rows(folder / "solutions" / "answers.csv")}
    copier = next(student for student, mttf in key.items() if mttf == "3/(2*lambda)")
    assert (
        exgen.grade(
            folder, write(tmp_path / "a.csv", f"student,1b\n{copier},(1+1/2+1/3+1/4+1/5)/λ\n"), pdf="none"
        )[copier]
        == 0
    )
    section = (
        (folder / "grading" / "report.html").read_text(encoding="utf-8").partition("right for another")[2]
    )
    assert next(student for student, mttf in key.items() if mttf == "137/(60*lambda)") in section


KILLED = """
import os, pathlib, sys
import exgen
calls, replace = [], pathlib.Path.replace
def dying(*args):
    calls.append(args)
    if len(calls) == int(sys.argv[3]):
        os._exit(9)
    return replace(*args)
pathlib.Path.replace = dying
if sys.argv[3] == "0":
    pathlib.Path.rename = lambda *args: os._exit(9)
exgen.generate(sys.argv[1], count=3, out=sys.argv[2], pdf="none")
"""


@pytest.mark.parametrize(("moment", "students"), [(0, 1), (1, 3), (5, 3)])
def test_a_killed_run_leaves_the_folder_whole(tmp_path, moment, students):
    folder = exgen.generate(EXAMPLES / "quiz.yaml", count=1, out=tmp_path / "q", pdf="none")
    assert (
        subprocess.run(
            [sys.executable, "-c", KILLED, EXAMPLES / "quiz.yaml", folder, str(moment)], check=False
        ).returncode
        == 9
    )
    assert len(exgen.grade(folder, write(tmp_path / "a.csv", "student,1b\n001,1\n"), pdf="none")) == students
    assert len(list(folder.glob("sheets/*/problems.tex"))) == len(rows(folder / "answers.csv")) == students
    assert not [path for path in folder.iterdir() if path.name.startswith(".")]


def test_a_folder_of_format_1_opens(cli, tmp_path):
    """Its README says what each student typed, and what that is worth."""
    folder = shutil.copytree(ROOT / "tests" / "samples" / "format-1", tmp_path / "old")
    assert cli("export", folder, "moodle-grades").status == 0
    assert exgen.grade(folder) == {"001": 7, "002": 1.25}
    assert exgen.generate(folder / "source" / "exam.yaml", count=3, out=folder, pdf="none") == folder


def test_a_newer_or_damaged_key_is_refused(cli, quiz):
    text = (quiz / "key.json").read_text(encoding="utf-8")
    for broken, words in (
        (text.replace('"format": 1', '"format": 2'), "Upgrade"),
        (text[:300], "damaged"),
        ('{"format": 1}', "damaged"),
    ):
        write(quiz / "key.json", broken)
        assert words in cli("grade", quiz, LMS / "answers-moodle.csv").err
