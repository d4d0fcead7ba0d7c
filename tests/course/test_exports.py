"""Each export against the rules of its importer."""

import csv
import re
import zipfile
from xml.etree import ElementTree

import pytest

import exgen
from tests.support import EXAMPLES, LMS, rows, write

GRADES = {"s001": "2", "s002": "1.25", "s003": "1", "s004": "2", "s005": ""}


@pytest.fixture
def graded(quiz):
    exgen.grade(quiz, LMS / "answers-moodle.csv")
    return quiz


def test_moodle_grades_has_known_users_and_plain_numbers_only(cli, graded):
    cli("export", graded, "moodle-grades")
    table = rows(graded / "exports" / "moodle-grades.csv")
    assert {row["ID number"]: row["Quiz 1"] for row in table} == GRADES
    assert all(row["Email address"] == f"{row['ID number']}@example.edu" and None not in row for row in table)


def test_canvas_grades_has_its_columns_in_place(cli, tmp_path):
    exam = write(tmp_path / "e.yaml", f"title: Final Grade\nproblems: ['{EXAMPLES / 'two-pumps.yaml'}']")
    folder = exgen.generate(exam, LMS / "roster-canvas.csv", out=tmp_path / "q", pdf="none")
    exgen.grade(folder, LMS / "answers-canvas.csv", pdf="none")
    cli("export", folder, "canvas-grades", "--out", tmp_path / "c.csv")
    header, possible, *students = csv.reader(
        (tmp_path / "c.csv").read_text(encoding="utf-8-sig").splitlines()
    )
    assert header[:5] == ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"]
    assert not re.search("(Current|Final).*(Score|Points|Grade)", header[5])
    assert (possible[0].strip(), possible[5]) == ("Points Possible", "2")
    assert {row[2]: row[5] for row in students} == GRADES
    assert students[0][1] == "48211"


@pytest.mark.parametrize("german", [False, True])
def test_the_worksheet_is_filled_in_and_scaled(cli, graded, tmp_path, german):
    text = (LMS / "worksheet-moodle.csv").read_text(encoding="utf-8").replace("José O", "José_O")
    if german:
        text = (
            text.replace("Identifier", "ID")
            .replace(",Grade,", ",Bewertung,")
            .replace("Participant ", "Teilnehmer/in")
            .replace("100.00", '"100,00"')
        )
    before = rows(write(tmp_path / "w.csv", text))
    assert cli("export", graded, "moodle-worksheet", "--worksheet", tmp_path / "w.csv").status == 0
    after = rows(graded / "exports" / "moodle-worksheet.csv")
    grade = "Bewertung" if german else "Grade"
    assert [row[grade] for row in after] == ["100.00", "62.50", "50.00", "100.00", ""]
    assert [row | {grade: "", "Feedback comments": ""} for row in after] == before
    archive = zipfile.ZipFile(graded / "exports" / "moodle-worksheet.zip")
    assert all(
        re.fullmatch(r"[^_]+_\d+_assignsubmission_file_feedback\.pdf", name) for name in archive.namelist()
    )
    assert (
        archive.read("José O'Neill_73004_assignsubmission_file_feedback.pdf")
        == (graded / "grading/feedback/s002.pdf").read_bytes()
    )


def test_before_grading_the_zip_holds_the_sheets(cli, quiz):
    cli("export", quiz, "moodle-worksheet", "--worksheet", LMS / "worksheet-moodle.csv")
    archive = zipfile.ZipFile(quiz / "exports" / "moodle-worksheet.zip")
    assert (
        archive.read("李明_73009_assignsubmission_file_sheet.pdf")
        == (quiz / "sheets/s004/problems.pdf").read_bytes()
    )
    assert "not been graded" in cli("export", quiz, "moodle-grades").err


def test_the_quiz_has_one_plain_box_for_each_part_and_no_key(cli, quiz):
    cli("export", quiz, "moodle-quiz")
    path = quiz / "exports" / "moodle-quiz.xml"
    category, *questions = ElementTree.parse(path).getroot()
    assert category.findtext("category/text") == "$course$/top/Quiz 1"
    fields = [
        (q.get("type"), q.findtext("name/text"), q.findtext("responseformat"), q.findtext("defaultgrade"))
        for q in questions
    ]
    assert fields == [("essay", "Part 01a", "plain", "1"), ("essay", "Part 01b", "plain", "1")]
    assert "2*lambda" not in path.read_text(encoding="utf-8")


def test_an_export_warns_of_marks_that_are_not_applied_yet(cli, graded):
    write(graded / "marks.csv", "student,part,points,comment\ns002,1b,1,\n")
    assert "grade again" in cli("export", graded, "canvas-grades").err
