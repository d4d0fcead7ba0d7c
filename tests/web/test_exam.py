"""What the routes give, and what they must never give."""

import re
from contextlib import closing

import httpx
import pytest
from starlette.testclient import TestClient

import exgen
from exgen.web.pages import site
from exgen.web.practice import PracticePages
from exgen.web.server import exam_site, practice_problems
from exgen.web.sitting import Sitting
from tests.support import EXAMPLES, details, rows, write

RIGHT = {"1a": "2e^(-λt) - e^(-2λt)", "1b": "3/(2λ)"}


@pytest.fixture
def web(quiz):
    sitting = Sitting(quiz)
    with closing(sitting.store), TestClient(exam_site(sitting)) as client:
        client.links = {name: f"/e/{secret}" for name, secret in sitting.secrets.items()}
        client.teacher, client.store = f"/t/{sitting.secrets['']}", sitting.store
        client.save = lambda student, answers, **more: client.post(
            f"{client.links[student]}/save", json={"answers": answers, **more}
        )
        yield client


def test_no_route_gives_more_than_a_students_own_sheet(web):
    own = web.get(web.links["s001"])
    assert "Åsa Lindqvist" in own.text
    assert not re.search("s002|MTTF|<svg|<mfrac|https?://", own.text)
    assert (own.headers["referrer-policy"], own.headers["cache-control"]) == ("no-referrer", "no-store")
    secret = web.links["s001"][3:]
    for path in (
        "/key.json",
        "/static/key.json",
        "/static/..%2fkey.json",
        "/e/s002",
        f"/e/{secret}x",
        f"/t/{secret}",
        f"/t/{secret}/versions",
        f"/e/{secret}/solution",
    ):
        assert web.get(path).status_code == 404, path
    assert web.post(f"/t/{secret}", data={"action": "release"}).status_code == 404


def test_replies_do_not_tell_right_from_wrong(web):
    def read(answer):
        return web.post(f"{web.links['s001']}/read", json={"part": "1b", "answer": answer}).text

    for right, wrong in (("3/(2λ)", "7/(2λ)"), ("3/2λ", "7/2λ")):
        assert read(right).replace(">3<", ">7<") == read(wrong)
    # Units would settle 3/2λ for this part, but using them would give away the unit of the key.
    assert "loose" in read("3/2λ")
    assert web.save("s001", RIGHT).json().keys() == {"saved", "closes"}


def test_every_version_is_kept_and_a_late_request_undoes_nothing(web, quiz):
    for edit, answer in ((1, "1/λ"), (3, "3/(2λ)"), (2, "2/λ")):
        web.save("s001", {"1b": answer}, page="p", edit=edit)
    assert [answer for _, answer, _ in web.store.versions("s001")] == ["1/λ", "3/(2λ)"]
    assert "1/λ" in web.get(f"{web.teacher}/versions?student=s001").text
    assert exgen.grade(quiz, pdf="none")["s001"] == 1


def test_closing_extension_and_release(web):
    web.post(web.links["s001"], data=RIGHT)
    web.post(web.teacher, data={"action": "close", "time": "2001-01-01T12:00"})
    web.post(web.teacher, data={"action": "close", "time": "2999-01-01T12:00", "student": "s002"})
    assert [web.save(each, RIGHT).status_code for each in ("s001", "s002")] == [403, 200]
    assert "<svg" not in web.get(web.links["s001"]).text
    web.post(web.teacher, data={"action": "release"})
    assert "2 of 2 points" in web.get(web.links["s001"]).text
    assert "<svg" not in web.get(web.links["s002"]).text
    web.post(web.teacher, data={"action": "withdraw"})
    assert "<svg" not in web.get(web.links["s001"]).text
    assert web.save("s001", RIGHT).status_code == 403
    assert "is not a time" in web.post(web.teacher, data={"action": "close", "time": "soon"}).text


def test_a_mark_keeps_the_teachers_other_rows(web, quiz):
    write(quiz / "marks.csv", "student;part;points;comment\ns003;1a;1;Mine\ns001;1a;0;Old\n")
    assert (
        web.post(
            web.teacher, data={"action": "mark", "student": "s001", "part": "1a", "points": "9"}
        ).status_code
        == 400
    )
    web.post(
        web.teacher,
        data={"action": "mark", "student": "s001", "part": "1a", "points": "1", "comment": "=New"},
    )
    assert [list(row.values()) for row in rows(quiz / "marks.csv")] == [
        ["s003", "1a", "1", "Mine"],
        ["s001", "1a", "1", "'=New"],
    ]


def test_answers_stay_text(web):
    web.save("s001", {"1a": '"><script>x</script>'})
    pages = [
        web.get(path).text
        for path in (web.links["s001"], web.teacher, f"{web.teacher}/versions?student=s001")
    ]
    pages.append(web.post(f"{web.links['s001']}/read", json={"part": "1a", "answer": "<script>x"}).text)
    assert not any("<script>x" in page for page in pages)


def test_limits_get_a_clear_refusal(web):
    assert web.save("s001", {"1a": "x" * 10_001}).status_code == 413
    assert web.post(f"{web.links['s001']}/save", content=b"x" * 300_000).status_code == 413
    for body in ([], {"answers": {"9z": ""}}, {"answers": {"1a": 3}}, {"answers": {}, "edit": "x"}):
        assert web.post(f"{web.links['s001']}/save", json=body).status_code == 400
    large = {"answers": {}, "padding": "x" * 250_000}
    assert 429 in {web.post(f"{web.links['s002']}/save", json=large).status_code for _ in range(40)}
    assert web.save("s003", RIGHT).status_code == 200


def test_what_was_shown_as_saved_survives_a_kill_and_links_stay(serve, quiz):
    server = serve(quiz)
    assert server.url.startswith("http://127.0.0.1:")
    links = rows(quiz / "links.csv")
    for link in links:
        assert httpx.post(f"{link['url']}/save", json={"answers": RIGHT}, trust_env=False).status_code == 200
    server.kill()
    assert links[0]["url"].rpartition("/")[2] not in server.stderr.read()
    exgen.grade(quiz, pdf="none")
    assert {row["status"] for row in details(quiz).values()} == {"correct"}
    again = serve(quiz, "--public-url", "https://exams.example.edu/x/")
    assert again.stderr.readline().startswith("The students' links")
    assert [row["url"] for row in rows(quiz / "links.csv")] == [
        row["url"].replace(server.url, "https://exams.example.edu/x") for row in links
    ]


def test_practice_leaves_out_a_coming_exam(quiz):
    problems = practice_problems([str(EXAMPLES)], [quiz])
    assert [problem.name for problem in problems] == ["server-cluster"]
    with TestClient(site(PracticePages(problems).routes)) as client:
        assert "Server cluster" in client.get("/topic/examples").text
        assert client.get("/p/two-pumps/1").status_code == 404


def test_every_problem_of_the_bank_can_be_practised():
    problems = practice_problems([], [])
    with TestClient(site(PracticePages(problems).routes)) as client:
        for problem in problems:
            page = client.get(f"/p/{problem.name}/1").text
            for part in re.findall(r'data-part="(\w+)"', page):
                assert client.post(f"/p/{problem.name}/1/step", json={"part": part, "step": 0}).json()["html"]
