"""Known results of a course and of the literature."""

from decimal import Decimal

import pytest

import exgen
from tests.support import cases, expr, same

RESULTS = [
    pytest.param(case["model"], result, id=f"{name}-{result['measure']}")
    for file in ("course-models", "published-models")
    for name, case in cases(file).items()
    for result in case["results"]
]


@pytest.mark.parametrize(("model", "result"), RESULTS)
def test_a_known_result(model, result):
    solution = exgen.solve(model, result["measure"], at=result.get("at"))
    assert solution.steps
    if "formula" in result:
        assert same(solution.formula, expr(result["formula"]))
    if "sets" in result:
        assert solution.formula == {frozenset(names) for names in result["sets"]}
    if "value" in result:
        known = Decimal(result["value"])
        assert Decimal(solution.value).quantize(known) == known
