"""Both flows in a real browser. Screenshots are left in each test's temporary folder."""

from playwright.sync_api import expect

import exgen
from tests.support import EXAMPLES, details, rows, totals, write

PHONE = {"width": 360, "height": 740}
expect.set_options(timeout=20_000)


def _open(browser, url, **options):
    page = browser.new_context(**options).new_page()
    page.set_default_timeout(60_000)
    page.faults, page.hosts = [], set()
    page.on("pageerror", lambda error: page.faults.append(error))
    page.on(
        "console", lambda message: "Content Security" in message.text and page.faults.append(message.text)
    )
    page.on("request", lambda request: page.hosts.add(request.url.split("/")[2]))
    page.goto(url)
    return page


def _is_sound(page):
    assert page.faults == []
    assert len(page.hosts) == 1
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_an_exam_from_typing_to_feedback(browser, serve, quiz, tmp_path):
    serve(quiz)
    page = _open(browser, rows(quiz / "links.csv")[0]["url"], viewport=PHONE)
    first, second = page.get_by_label("Your answer to 1a"), page.get_by_label("Your answer to 1b")

    page.keyboard.press("Tab")
    page.keyboard.type("2e^(-λt")
    expect(page.locator("#reading-1a mark")).to_have_text("(")
    page.keyboard.type(") - e^(-2")
    for key in ("Tab", "Enter", "Tab", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    page.keyboard.type(")")
    expect(first).to_have_value("2e^(-λt) - e^(-2 λ t)")
    expect(page.locator("#reading-1a math")).to_have_count(1)
    second.fill("3/2λ")
    expect(page.locator("#reading-1b math")).to_have_count(2)
    expect(page.locator("#reading-1b")).to_contain_text("Add brackets")
    expect(page.locator("#saving")).to_have_text("All answers are saved.")
    page.screenshot(path=tmp_path / "exam.png", full_page=True)

    page.context.set_offline(True)
    second.fill("one and a half <b>over</b> λ")
    expect(page.locator("#saving")).to_contain_text("Not saved")
    page.context.set_offline(False)
    expect(page.locator("#saving")).to_have_text("All answers are saved.")
    page.get_by_role("button", name="Hand in").click()
    expect(page.locator("#handed-in")).to_contain_text("Handed in at")
    _is_sound(page)

    teacher = _open(browser, (quiz / "teacher-link.txt").read_text().strip())
    expect(teacher.get_by_text("Handed in: 1 of 5")).to_be_visible()
    expect(teacher.get_by_text("<b>over</b>")).to_be_visible()
    teacher.screenshot(path=tmp_path / "teacher.png", full_page=True)
    teacher.get_by_label("Points, of 1").fill("0,5")
    teacher.get_by_label("Comment").fill("Right, but in words")
    teacher.get_by_role("button", name="Give mark").click()
    expect(teacher.get_by_text("Answers to review: 0")).to_be_visible()
    teacher.get_by_role("button", name="Release marks").click()
    expect(teacher.get_by_text("are released")).to_be_visible()
    _is_sound(teacher)

    page.reload()
    expect(page.get_by_text("1.5 of 2 points")).to_be_visible()
    expect(page.get_by_text("Right, but in words")).to_be_visible()
    expect(page.locator("svg.diagram")).to_be_visible()
    page.screenshot(path=tmp_path / "feedback.png", full_page=True)
    _is_sound(page)
    exgen.grade(quiz, pdf="none")
    assert totals(quiz)["s001"] == 1.5
    assert details(quiz)["s001", "1a"]["status"] == "correct"


def test_unsaved_text_outlives_a_reload(browser, serve, quiz):
    serve(quiz)
    page = _open(browser, rows(quiz / "links.csv")[0]["url"])
    page.on("dialog", lambda dialog: dialog.accept())
    page.route("**/save", lambda route: route.abort())
    page.get_by_label("Your answer to 1b").fill("3/(2λ)")
    expect(page.locator("#saving")).to_contain_text("Not saved")
    page.reload()
    expect(page.get_by_label("Your answer to 1b")).to_have_value("3/(2λ)")
    page.unroute("**/save")
    expect(page.locator("#saving")).to_have_text("All answers are saved.")
    assert exgen.grade(quiz, pdf="none")["s001"] == 1


def test_practice_judges_and_opens_the_solution_step_by_step(browser, serve, tmp_path):
    page = _open(browser, serve("--practice", EXAMPLES / "two-pumps.yaml").url, viewport=PHONE)
    page.get_by_role("link", name="Two pumps").click()
    answer, verdict = page.get_by_label("Your answer to 1a"), page.locator(".verdict").first
    answer.fill("e^(-2λt)")
    answer.press("Enter")
    expect(verdict).to_contain_text("in series")
    for shown in (1, 2, 3):
        page.locator(".step").first.click()
        expect(page.locator(".steps").first.locator("> div")).to_have_count(shown)
    expect(page.locator(".step").first).to_have_text("End of 1a")
    page.screenshot(path=tmp_path / "practice.png", full_page=True)
    answer.fill("1-(1-e^-λt)²")
    page.get_by_role("button", name="Check 1a").click()
    expect(verdict).to_have_text("Correct.")
    before = page.url
    page.get_by_role("link", name="Another variant").click()
    expect(page).not_to_have_url(before)
    _is_sound(page)


def test_the_report_works_offline_and_runs_no_answer(browser, quiz, tmp_path):
    answers = write(
        tmp_path / "a.csv", "student,1a,1b\ns001,<script>document.title='x'</script>,2/λ\ns002,,3/(2λ)\n"
    )
    exgen.grade(quiz, answers, pdf="none")
    page = _open(browser, (quiz / "grading" / "report.html").as_uri())
    expect(page).to_have_title("Report: Quiz 1")
    expect(page.get_by_text("<script>")).to_be_visible()
    expect(page.get_by_text("cold spares")).to_be_visible()
    _is_sound(page)
