import json

import jsonschema
import pypdf
import pytest
import yaml

from exgen.bank.yaml_files import read_yaml
from exgen.resources import PROBLEM_BANK, TEMPLATES
from tests.support import EXAMPLES, write

CLUSTER = (EXAMPLES / "server-cluster.yaml").read_text(encoding="utf-8")


def test_list_filters_by_tag(cli):
    everything, markov = cli("list").out.splitlines(), cli("list", "--tag", "markov").out
    assert everything[0].split()[:4] == ["name", "title", "topic", "points"]
    assert len(everything) == 1 + len(list(PROBLEM_BANK.rglob("*.yaml")))
    assert "tmr-repair" in markov
    assert "mirrored-disks" not in markov


@pytest.mark.parametrize("kind", ["problem", "exam"])
def test_a_new_file_works_and_overwrites_nothing(cli, tmp_path, kind):
    path = tmp_path / "mine.yaml"
    assert cli("new", kind, path).status == 0
    assert cli("lint", path, "--strict", "--variants", 6).status == 0
    write(path, "mine")
    assert (cli("new", kind, path).status, path.read_text()) == (1, "mine")


def test_preview(cli, tmp_path):
    for name in ("p.pdf", "p.html"):
        assert cli("preview", "bridge", "--variants", 2, "--out", tmp_path / name).status == 0
    assert "Solution of variant 2" in "".join(
        page.extract_text() for page in pypdf.PdfReader(tmp_path / "p.pdf").pages
    )
    assert "<svg" in (tmp_path / "p.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"[2000, 4380, 8760]": "[1e-4]"}, "too close to 1"),
        ({"[2000, 4380, 8760]": "[1e9]"}, "too close to 0"),
        ({"[3, 4, 5]": "[3, 14]"}, "too long to type"),
        ({"[3, 4, 5]": "[2, 9]"}, "more than twofold"),
        ({"[3, 4, 5]": "[2]", "    answer: number\n": ""}, "too few distinct variants"),
        ({"symbols:": "symbols:\n  mu: {means: nothing}"}, '"mu" is unused'),
    ],
)
def test_lint_warns(cli, tmp_path, changes, words):
    text = CLUSTER
    for old, new in changes.items():
        text = text.replace(old, new)
    path = write(tmp_path / "p.yaml", text)
    run = cli("lint", path, "--variants", 6)
    assert (run.status, words in run.err) == (0, True)
    assert cli("lint", path, "--variants", 6, "--strict").status == 1


UNIT = """
title: A unit
parameters: {n: {between: [1, 3]}}
symbols:
  lambda: {between: [1e-3, 9e-3]}
  mu: {between: [0.1, 0.9]}
  c: {between: [0.8, 0.99]}
statement: It has {{ n }} parts, and the states $\\{n\\}$.
model:
  kind: markov
  initial: sound
  transitions:
    - {from: sound, to: down, rate: n*c*lambda}
    - {from: down, to: sound, rate: mu}
  working: [sound]
parts:
  - {ask: How available is it, measure: steady-availability, answer: number}
  - {ask: How long does it last, measure: mttf, answer: number}
"""
TREE = """
title: A tree
symbols: {q: {between: [0.01, 0.2]}}
statement: S
model:
  kind: fault-tree
  events: {a: {probability: q}, b: {probability: q}}
  gates: {lone: {or: [a]}}
  top: {and: [lone, b]}
parts: [{ask: A, measure: unreliability, answer: number}]
"""


@pytest.mark.parametrize(
    ("text", "old", "new", "words"),
    [
        (UNIT, "rate: mu", "rate: 1/mu", 'p.yaml:14: the rate "1/mu" has the unit hours'),
        (UNIT, "n*c*lambda", "n*c", "has no unit, where it should have the unit 1/hour"),
        (UNIT, "n*c*lambda", "lambda + c", "units do not fit"),
        (UNIT, "to: sound", "to: suond", 'Did you mean "sound"?'),
        (UNIT, "to: sound", "to: down", "has no effect"),
        (UNIT, "    - {from: down, to: sound, rate: mu}\n", "", 'never leaves "down"'),
        (UNIT, "  initial:", "  states: [sound, down, spare]\n  initial:", '"spare" is never reached'),
        (UNIT, "{{ n }}", "{ n }", "write {{ n }}"),
        (UNIT, "How long", "How many days", "asks for days"),
        (UNIT, "does it last", "does it last (years)", "asks for years"),
        (
            UNIT,
            "measure: mttf,",
            "formula: mttf, unit: duration, compare_with: chain,",
            "nothing is compared",
        ),
        (UNIT.replace("steady-availability, answer: number", "availability"), "mu", "s", 'transform "s"'),
        (TREE, "[lone, b]", "[a, b]", '"lone" is unused'),
        (TREE, "[lone, b]", "[lone]", '"b" is unused'),
    ],
)
def test_lint_finds_the_slips_that_give_a_wrong_key(cli, tmp_path, text, old, new, words):
    assert cli("lint", write(tmp_path / "p.yaml", text), "--variants", 12).err == ""
    assert words in cli("lint", write(tmp_path / "p.yaml", text.replace(old, new)), "--variants", 3).err


@pytest.mark.parametrize(
    "changes",
    [
        {"How long": "A repair is done in minutes. In hours how long"},
        {"How long": "It is inspected in weeks 1 and 2. How long"},
        *(
            {
                "from: down, to: sound": f"from: sound, to: {end}",
                "down": down,
                "steady-availability, answer: number": "mttf",
            }
            for down, end in (("state_A", "state_F"), ("failedA", "failedB"), ("failed1", "failed2"))
        ),
    ],
)
def test_lint_is_silent_on_what_only_looks_like_a_slip(cli, tmp_path, changes):
    text = UNIT
    for old, new in changes.items():
        text = text.replace(old, new)
    assert cli("lint", write(tmp_path / "p.yaml", text), "--variants", 12).err == ""


def test_the_schemas_accept_our_files_and_catch_a_typo(cli):
    problem, exam = (
        jsonschema.Draft202012Validator(json.loads(cli("schema", kind).out)) for kind in ("problem", "exam")
    )
    for path in [*PROBLEM_BANK.rglob("*.yaml"), EXAMPLES / "server-cluster.yaml"]:
        problem.validate(yaml.safe_load(path.read_text(encoding="utf-8")))
    exam.validate(read_yaml(TEMPLATES / "starters" / "exam.yaml").data)
    assert not problem.is_valid(yaml.safe_load(CLUSTER.replace("components:", "componets:")))
