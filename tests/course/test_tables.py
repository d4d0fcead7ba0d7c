"""Rosters and answer tables as platforms and people write them."""

import datetime

import openpyxl
import pytest

import exgen
from exgen.course.roster import read_roster
from exgen.course.tables.reading import Hints, read_rows
from exgen.course.tables.writing import csv_bytes
from tests.support import EXAMPLES, LMS, details, rows, totals, write

IDS = ["s001", "s002", "s003", "s004", "s005"]
R, MTTF = "2e^(-λt) - e^(-2λt)", "3/(2λ)"
# s002's 2/λ is the MTTF of a cold spare, and so earns a quarter.
SAMPLE_TOTALS = {"s001": 2, "s002": 1.25, "s003": 1, "s004": 2, "s005": 0}


@pytest.mark.parametrize("file", ["roster-moodle.csv", "roster-canvas.csv", "roster-blackboard.xls"])
def test_a_platforms_roster(file):
    students = {student.id: student.name for student in read_roster(LMS / file, Hints())}
    assert sorted(students) == IDS
    assert [students[each] for each in ("s001", "s002", "s004")] == ["Åsa Lindqvist", "José O'Neill", "李明"]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("id,name\n00417,Zoë Groß\n", "utf-8"),
        ("Class list, spring\n\n ID ; NAME \n;\n00417; Zoë Groß \n", "cp1252"),
        ("sep=|\r\nname|id\r\nZoë Groß|00417\r\n", "utf-8-sig"),
        ("Nr\tName\tVorname\tMatrikelnummer\n1\tGroß\tZoë\t00417\n", "utf-16"),
        ('Opiskelija,Numero\nZoë Groß,="00417"\n', "utf-8"),
        ("00417,Zoë Groß\n", "utf-8"),
    ],
)
def test_a_roster_as_people_save_it(tmp_path, text, encoding):
    (tmp_path / "r.csv").write_bytes(text.encode(encoding))
    assert [(each.id, each.name) for each in read_roster(tmp_path / "r.csv", Hints())] == [
        ("00417", "Zoë Groß")
    ]


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("id,name\na1,A\nA1,B\n", 3, "also on line 2"),
        ("id,name\n../a,A\n", 2, "cannot be an id"),
        ("id,name\n/etc/a,A\n", 2, "cannot be an id"),
        ("id,name\n1,A\n```\n", 3, "is no id"),
        ("id,name\n,A\n", 2, "has no id"),
        ("id,name\n1,Doe, Jo\n", 2, "more cells"),
        ('id,name\n1,"A\n2,B\n', 2, "never closed"),
        ("id,name\n1.23E+11,A\n", 2, "rounded"),
        ("id,name\n", 1, "has 0"),
        ("name\nA\n", 1, "--id-column"),
        ("a,b,name\n1001,2001,A\n1002,2002,B\n", 1, "--id-column"),
        ("", 1, "empty"),
    ],
)
def test_a_faulty_roster(cli, tmp_path, text, line, words):
    run = cli(
        "generate",
        EXAMPLES / "quiz.yaml",
        "--roster",
        write(tmp_path / "r.csv", text),
        "--out",
        tmp_path / "out",
    )
    assert run.status == 1
    assert run.err.startswith(f"{tmp_path / 'r.csv'}:{line}: ")
    assert words in run.err
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("reverse", [False, True])
@pytest.mark.parametrize(
    "file", ["answers-moodle", "answers-moodle-german", "answers-canvas", "answers-google-forms"]
)
def test_a_platforms_answers_in_any_order(cli, quiz, tmp_path, file, reverse):
    header, *lines = (LMS / f"{file}.csv").read_text(encoding="utf-8").splitlines()
    run = cli(
        "grade",
        quiz,
        write(tmp_path / "a.csv", "\n".join([header, *lines[:: -1 if reverse else 1]])),
        "--pdf",
        "none",
    )
    assert totals(quiz) == SAMPLE_TOTALS
    assert "Absent, with nothing handed in: s005" in run.err
    assert details(quiz)["s001", "1a"]["read_as"].lstrip("'").startswith("-exp")


@pytest.mark.parametrize(
    "text",
    [
        f"Quiz results\n\nSTUDENT;1B;1A\n;;\nS001;1,5/λ;{R}\n",
        f"student,problem,part,answer\ns001,1,b,{MTTF}\ns001,1,a,{R}\n",
        f"student,part,answer\ns001,1b,{MTTF}\n,1a,{R}\n",
        f"student,b,a\ns001,{MTTF},{R}\n",
        f"student,1a,1a points,1b\ns001,{R},0,{MTTF}\n",
        f"id,name,1a,1b\ns002,,,\n,Åsa Lindqvist,{R},{MTTF}\n",
        f"Username,Question ID,Question,Answer\ns001,Question ID 1,R?,{R}\ns001,Question ID 2,MTTF?,{MTTF}\n",
        f"Email,Question 1,Response 1,Question 2,Response 2\ns001@example.edu,Part 1b,{MTTF},Part 1a,{R}\n",
        f"Tid,student,1a,1b\n2026/05/12 1:05:00 em CEST,s001,{R},{MTTF}\n2026/05/12 "
        "11:00:00 fm CEST,s001,0,0\n",
        f"Aika,student,1a,1b\n12.5.2026 klo 13.05.00,s001,{R},{MTTF}\n12.5.2026 klo 11.00.00,s001,0,0\n",
        f"student,part,answer\ns001,1b,{MTTF}\ns001@example.edu,1a,{R}\n",
        f"Email,Question,Response\ns001@example.edu,1,{R}\ns001@example.edu,2,{MTTF}\n",
        f'Name,Q1,Q2\n"Lindqvist, Åsa",{R},{MTTF}\n',
        "Email address,Question 1,Response 1,Right answer 1,Question 2,Response 2,Right "
        f"answer 2\ns001@example.edu,Why,{R},0,How,{MTTF},0\n",
        "Sähköposti,Kysymys 1,Reaktio 1,Malli 1,Kysymys 2,Reaktio 2,Malli "
        f"2\ns001@example.edu,Miksi,{R},0,Miten,{MTTF},0\n",
        f"Email address,Response 1\ns001@example.edu,part 1: {R}; part 2: {MTTF}\n",
        f"Email address,Response 1\ns001@example.edu,Seed: 1; ans1: {R} [score]; ans2: "
        f"{MTTF} [valid]; prt1: # = 1\n",
        "Timestamp,Email Address,Score,R?,MTTF?\n5/13/2026 9:00:00,s001@example.edu,0 / "
        f"2,{R},{MTTF}\n5/9/2026 11:00:00,s001@example.edu,0 / 2,0,0\n",
        "Courriel,État,Commencé le,Terminé,Réponse 1,Réponse 2\ns001@example.edu,Terminé,30 "
        f"juin 2026 09:00,1 juillet 2026 09:30,{R},{MTTF}\n"
        "s001@example.edu,Terminé,30 juin 2026 08:00,30 juin 2026 "
        "08:30,0,0\ns001@example.edu,Ouvert,2 juillet 2026 08:00,-,1,1\n",
    ],
)
def test_other_layouts(quiz, tmp_path, text):
    assert exgen.grade(quiz, write(tmp_path / "a.csv", text), pdf="none")["s001"] == 2


def _workbook(path, lines):
    book = openpyxl.Workbook()
    for line in lines:
        book.active.append(line)
    book.save(path)
    return path


def test_microsoft_forms_numbers_its_rows(tmp_path):
    folder = exgen.generate(
        EXAMPLES / "quiz.yaml",
        write(tmp_path / "r.csv", "id,name,email\n1,A,a@x.edu\n2,B,b@x.edu\n"),
        out=tmp_path / "q",
        pdf="none",
    )
    when = datetime.datetime(2026, 5, 12, 9)
    header = ["ID", "Start time", "Completion time", "Email", "Name", "Total points", "Quiz feedback"]
    header += ["R", "Points - R", "Feedback - R", "MTTF", "Points - MTTF", "Feedback - MTTF"]
    book = _workbook(
        tmp_path / "a.xlsx", [header, [1, when, when, "b@x.edu", "B", 0, None, R, 0, None, MTTF, 0, None]]
    )
    assert exgen.grade(folder, book, pdf="none") == {"1": 0, "2": 2}


def test_what_excel_has_mangled_goes_to_review(tmp_path):
    folder = exgen.generate(EXAMPLES / "quiz.yaml", count=2, out=tmp_path / "q", pdf="none")
    lines = [
        ["student", "1a", "1b"],
        [1, "#NAME?", datetime.datetime(2026, 2, 3)],
        [2, "=2*EXP(-lambda*t)-EXP(-2*lambda*t)", "3-Feb"],
    ]
    exgen.grade(folder, _workbook(tmp_path / "a.xlsx", lines), pdf="none")
    found = details(folder)
    assert [row["status"] for row in found.values()] == ["review", "review", "correct", "review"]
    assert "#NAME?" in found["001", "1a"]["feedback"]
    assert "date" in found["001", "1b"]["feedback"]


@pytest.mark.parametrize(
    ("text", "option", "value"),
    [
        (f"student,1a,1b\ns001,0,0\ns001,{R},{MTTF}\n", "--attempt", "last"),
        (
            f"when,student,1a,1b\n01/02/2027 9:00,s001,{R},{MTTF}\n02/01/2027 9:00,s001,0,0\n",
            "--dates",
            "dmy",
        ),
        (
            f"at,student,1a,1b\n2026/05/12 1:05 xx,s001,{R},{MTTF}\n2026/05/12 11:00 yy,s001,0,0\n",
            "--attempt",
            "first",
        ),
        (f"id,name,1a,1b\ns001,José O'Neill,{R},{MTTF}\n", "--id-column", "id"),
        (f"student,Mood,R,MTTF\ns001,fine,{R},{MTTF}\n", "--columns", "R,4"),
        (f"id,email,1a,1b\ns001,s002@example.edu,{R},{MTTF}\n", "--id-column", "id"),
    ],
)
def test_an_ambiguity_names_the_option_that_settles_it(cli, quiz, tmp_path, text, option, value):
    answers = write(tmp_path / "a.csv", text)
    run = cli("grade", quiz, answers)
    assert (run.status, option in run.err, (quiz / "grading").exists()) == (1, True, False)
    assert cli("grade", quiz, answers, option, value, "--pdf", "none").status == 0
    assert totals(quiz)["s001"] == 2


@pytest.mark.parametrize("header", ["student,1a,1b,total,max", "student,Q. 1 /1.00,Q. 2 /1.00,,"])
def test_a_table_of_marks_is_not_graded(cli, quiz, tmp_path, header):
    assert "holds marks" in cli("grade", quiz, write(tmp_path / "a.csv", f"{header}\ns001,1,1,,\n")).err


@pytest.mark.parametrize("roster", ["roster-blackboard.xls", "roster-canvas.csv", "worksheet-moodle.csv"])
def test_any_roster_goes_with_a_form(tmp_path, roster):
    folder = exgen.generate(EXAMPLES / "quiz.yaml", LMS / roster, out=tmp_path / "q", pdf="none")
    marks = exgen.grade(folder, LMS / "answers-google-forms.csv", pdf="none")
    assert {student[:4]: total for student, total in marks.items()} == SAMPLE_TOTALS


def test_nobody_and_nothing_is_dropped_in_silence(cli, quiz, tmp_path):
    run = cli(
        "grade",
        quiz,
        write(tmp_path / "a.csv", f"student,1b\ns999,1\ns001,{MTTF}\ns002,1,5/λ\n"),
        "--pdf",
        "none",
    )
    assert '"s999" (line 2)' in run.err
    assert "no column for 1a" in run.err
    assert [details(quiz)[each, "1b"]["status"] for each in ("s001", "s002", "s003")] == [
        "correct",
        "review",
        "blank",
    ]


def test_our_tables_run_nothing_and_read_back_unchanged(tmp_path):
    cells = ["=1+1", "-e^(-λt)", "+x", "@SUM(A1)", "'=x", "-", 'Å "b", c', "a\nb"]
    (tmp_path / "t.csv").write_bytes(data := csv_bytes([list("abcdefgh"), cells]))
    assert data.startswith(b"\xef\xbb\xbf")
    (written,) = rows(tmp_path / "t.csv")
    assert all(cell[0] not in "=+@-" or cell == "-" for cell in written.values())
    assert read_rows(tmp_path / "t.csv", Hints())[1].cells == cells
