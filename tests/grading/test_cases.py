import pytest

import exgen
from tests.support import cases

STATUSES = ("correct", "incorrect", "unreadable", "blank", "review", "not-correct")
ROWS = [
    pytest.param(case, answer, status, id=f"{file}-{number}-{status}-{place}")
    for file in ("answers", "more-answers")
    for number, case in enumerate(cases(file))
    for status in STATUSES
    for place, answer in enumerate(case.get(status, ()))
]


@pytest.mark.parametrize(("case", "answer", "status"), ROWS)
def test_an_answer_gets_its_status(case, answer, status):
    verdict = exgen.check(
        case["reference"], answer, kind=case.get("kind", "formula"), symbols=case.get("symbols")
    )
    assert not verdict.is_fault
    assert verdict.status != "correct" if status == "not-correct" else verdict.status == status, (
        answer,
        verdict,
    )
