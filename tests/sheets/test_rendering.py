"""Both PDF routes, and HTML, on awkward models and names."""

import io
import re
import subprocess
from xml.etree import ElementTree

import pypdf
import pytest

import exgen
from exgen.bank.latex_math import MACROS
from exgen.bank.model_files import solve_model
from exgen.resources import TEMPLATES
from exgen.sheets import prose
from exgen.sheets.document import Document, Paragraph
from exgen.sheets.pdf import Route, make_pdf
from exgen.sheets.solution_sheet import model_solution
from exgen.sheets.templates import templates
from exgen.sheets.writers import html
from tests.support import EXAMPLES, ROOT, cases, pdf_text, tool, write

ROUTES = [Route.BUILTIN, Route.LATEX]
LONG = {
    "kind": "blocks",
    "components": {
        name: {"rate": f"lambda_{name}", "copies": 2} for name in ("pump", "valve", "sensor", "motor")
    },
    "structure": {"series": [{"parallel": [name]} for name in ("pump", "valve", "sensor", "motor")]},
}


def _pdf(blocks, route, tmp_path, **fields):
    if route == Route.LATEX:
        tool("pdflatex")
    made = make_pdf(Document("solutions", ("Title",), blocks, **fields), templates(), route)
    (tmp_path / "out.pdf").write_bytes(made.data)
    return tmp_path / "out.pdf", made.missing


def _overlapping_words(boxes):
    """Words of prose that anything else is printed over."""
    found = []
    for page in boxes.split("<page "):
        pattern = r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<'
        words = [(*map(float, box), text) for *box, text in re.findall(pattern, page)]
        for left, top, right, bottom, text in words:
            if re.fullmatch("[a-z]{5,}", text) and bottom - top > 9:
                found += [
                    (text, other)
                    for x0, y0, x1, y1, other in words
                    if other != text
                    and other.isalnum()
                    and left + 2 < (x0 + x1) / 2 < right - 2
                    and top + 1 < (y0 + y1) / 2 < bottom - 1
                ]
    return found


@pytest.fixture(scope="module")
def every_case():
    known = [
        (case["model"], result["measure"], result.get("at", {}))
        for file in ("course-models", "published-models")
        for case in cases(file).values()
        for result in case["results"]
    ]
    tmr = cases("course-models")["tmr-with-repair"]["model"]
    awkward = [
        (LONG, "mttf", {}),
        (LONG, "reliability", {}),
        (tmr, "reliability", {"lambda": 1e-3, "mu": 0.1, "t": 100}),
        (tmr, "generator", {}),
    ]
    return [block for each in known + awkward for block in model_solution(solve_model(*each)).blocks]


@pytest.mark.parametrize("route", ROUTES)
def test_nothing_passes_the_margin_and_no_markup_shows(every_case, route, tmp_path):
    path, missing = _pdf(every_case, route, tmp_path)
    boxes = subprocess.run(
        [tool("pdftotext"), "-bbox", path, "-"], capture_output=True, check=True
    ).stdout.decode()
    edges = [
        (float(left), float(right))
        for left, right in re.findall(r'xMin="([-\d.]+)".*?xMax="([-\d.]+)"', boxes)
    ]
    # A4 is 595 pt wide, and the margins are 59.5 pt.
    assert 57 < min(left for left, _ in edges) < max(right for _, right in edges) < 538
    assert _overlapping_words(boxes) == []
    assert not re.search(r"\\[a-z]{3}|\$|\*\*|attach|frac\b|#", pdf_text(path))
    assert not missing


def test_html_is_well_formed_and_has_its_pictures(every_case):
    page = ElementTree.fromstring(f"<body>{html.blocks(every_case)}</body>")
    assert len(page.findall(".//svg")) > 50
    assert "\\" not in "".join(page.itertext())


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize(
    "name",
    [
        "José O'Neill & Co_1 100%",
        r'\input{x} #read("y") $a^b$ <i>*c*</i> ~ -- [z]',
        "Anne – Marie — A--B",
        "Zoë Müller-Groß Łukasz Đặng",
    ],
)
def test_a_name_is_printed_as_typed(name, route, tmp_path):
    path, missing = _pdf([], route, tmp_path, name=name, student="00417")
    text = pdf_text(path)
    assert name.split(" Đ")[0] in " ".join(text.split())
    assert (missing, text.count("00417")) == ("", 2)


@pytest.mark.parametrize("route", ROUTES)
def test_a_letter_without_a_font_is_reported(route, tmp_path):
    assert _pdf([], route, tmp_path, name="A\U00016b00B", student="1")[1] == "\U00016b00"


def test_every_letter_that_latex_is_given_compiles(tmp_path):
    letters = "".join(
        chr(code)
        for span in ((0xA1, 0x530), (0x1E00, 0x2300))
        for code in range(*span)
        if chr(code).isprintable()
    )
    text = " ".join(letters)
    _, missing = _pdf([], Route.LATEX, tmp_path, name=text, student="1")
    assert not set("åßłőșțễğıλ€") & set(missing)


@pytest.mark.parametrize("route", ROUTES)
def test_every_allowed_macro_can_be_set(route, tmp_path):
    usable = sorted(MACROS - {"begin", "end", "left", "right", "\\"})
    text = " ".join(f"$a \\{macro}{{b}}{{c}}$" for macro in usable)
    text += (
        r" $\left(\begin{matrix}a&b\\c&d\end{matrix}\right)$ "
        r"$\begin{cases}1&x\\0&y\end{cases}$ $\text{é (x), y; z}$"
    )
    text += "\n\n$$x^2$$\n\n| a | b |\n|-|-|\n| *c* | `d` |\n\n1. one\n2. [two](x)\n\n# Head\n\n    code"
    path, missing = _pdf(prose.blocks(text), route, tmp_path)
    assert "[two](x)" in pdf_text(path)
    assert not missing


def test_markup_in_mathematics_stays_text():
    assert "<b>" not in html.math(r"\text{<b>x</b>}")


def test_each_rule_of_the_engine_has_its_words():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "exgen").rglob("*.py"))
    worded = set(re.findall(r"macro (\w+)", (TEMPLATES / "steps.md.j2").read_text(encoding="utf-8")))
    assert set(re.findall(r'\bstep\(\s*"(\w+)"', source)) <= worded


def test_a_sheet_gives_nothing_away_and_each_tex_file_compiles_alone(tmp_path):
    folder = exgen.generate(EXAMPLES / "exam.yaml", count=1, out=tmp_path / "exam")
    sheet = (
        (folder / "sheets" / "001" / "problems.tex")
        .read_text(encoding="utf-8")
        .partition(r"\begin{document}")[2]
    )
    assert not re.search(r"e\^\{|\\frac|\\result|diagram\}", sheet)
    for path in folder.rglob("*.tex"):
        run = subprocess.run(
            [tool("pdflatex"), "-interaction=nonstopmode", path],
            cwd=tmp_path,
            capture_output=True,
            check=False,
        )
        assert run.returncode == 0
        assert b"Overfull \\hbox" not in run.stdout


def test_a_teachers_typst_template_may_take_the_body_as_it_is(every_case, tmp_path):
    bundled = (TEMPLATES / "sheet.typ.j2").read_text(encoding="utf-8")
    own = templates({"sheet.typ.j2": bundled.partition("#for source in")[0] + "{{ body }}"})
    texts = []
    for words in (templates(), own):
        document = Document("solutions", ("T",), every_case[:60], student="00417")
        (tmp_path / "out.pdf").write_bytes(make_pdf(document, words, Route.BUILTIN).data)
        texts.append(pdf_text(tmp_path / "out.pdf"))
    assert texts[0] == texts[1]


@pytest.mark.parametrize("text", ['a\x1e#panic("run")', '");#panic("run', "\\", "a\u2028b\rc"])
def test_no_text_breaks_out_of_its_block(text, tmp_path):
    path, _ = _pdf([Paragraph((f"before {text} after",))], Route.BUILTIN, tmp_path)
    assert re.search("before.*after", pdf_text(path), re.DOTALL)


def test_a_teachers_templates_are_used_or_reported(cli, tmp_path):
    (tmp_path / "mine").mkdir()
    write(
        tmp_path / "mine" / "problems.tex.j2",
        r'\BLOCK{extends "base.tex.j2"}\BLOCK{block heading}Our crest\BLOCK{endblock}',
    )
    write(tmp_path / "mine" / "steps.md.j2", "{% macro blocks(s) %}Das Blockdiagramm:{% endmacro %}")
    write(tmp_path / "mine" / "words.md.j2", "{% macro point(count) %}{{ count }} Punkte{% endmacro %}")
    exam = write(tmp_path / "exam.yaml", "title: T\npaper: letter\ntemplates: mine\nproblems: [hot-standby]")
    run = cli("generate", exam, "--count", 1, "--out", tmp_path / "out")
    assert "problems.tex.j2" in run.err
    assert 'no macro is called "point", so yours is not used. Did you mean "points"?' in run.err
    assert "--pdf latex" in run.err
    assert "Our crest" in (tmp_path / "out/sheets/001/problems.tex").read_text(encoding="utf-8")
    pages = pypdf.PdfReader(io.BytesIO((tmp_path / "out/solutions/001/solutions.pdf").read_bytes())).pages
    assert "Das Blockdiagramm" in pdf_text(tmp_path / "out/solutions/001/solutions.pdf")
    assert pages[0].mediabox.width == 612
    write(tmp_path / "mine" / "problems.tex.j2", "\n" + r"\VAR{nmae}")
    assert (
        "problems.tex.j2:2: 'nmae' is undefined"
        in cli("generate", exam, "--count", 1, "--out", tmp_path / "other").err
    )
