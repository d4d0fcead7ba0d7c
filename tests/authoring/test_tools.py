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


def test_the_schemas_accept_our_files_and_catch_a_typo(cli):
    problem, exam = (
        jsonschema.Draft202012Validator(json.loads(cli("schema", kind).out)) for kind in ("problem", "exam")
    )
    for path in [*PROBLEM_BANK.rglob("*.yaml"), EXAMPLES / "server-cluster.yaml"]:
        problem.validate(yaml.safe_load(path.read_text(encoding="utf-8")))
    exam.validate(read_yaml(TEMPLATES / "starters" / "exam.yaml").data)
    assert not problem.is_valid(yaml.safe_load(CLUSTER.replace("components:", "componets:")))
