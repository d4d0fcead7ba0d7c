"""The bundled problems: the classics are among their variants, and their keys follow from their texts."""

from functools import cache
from pathlib import Path
from typing import get_args

import pytest
import yaml

import exgen
from exgen.bank.drawing import all_parameters, draw, with_values
from exgen.bank.exam import pinned
from exgen.bank.problem import load_problem
from exgen.bank.resolving import resolve
from exgen.bank.schema import Drawing
from exgen.bank.variant import Kind

ROOT = Path(__file__).parents[2]
FILES = {path.stem: path for path in sorted((ROOT / "problem_bank").rglob("*.yaml"))}
CASES = yaml.safe_load((ROOT / "tests/cases/course-models.yaml").read_text(encoding="utf-8"))

CLASSICS = {
    "hot-standby-as-blocks": ("hot-standby", "n=2 switching=none"),
    "hot-standby-as-chain": ("hot-standby-chain", "n=2 m=1 supply=ideal"),
    "mirrored-disks": ("mirrored-disks", "disks=2 interfaces=single"),
    "mirrored-disks-as-fault-tree": ("mirrored-disks-tree", "disks=2 computers=1 interfaces=single"),
    "two-of-four": ("m-of-n", "n=4 m=2"),
    "nested-series-parallel": ("series-parallel", "joint=series head=single body=bc-or-d"),
    "bridge": ("bridge", "old=none"),
    "cold-standby-with-coverage": ("cold-standby-coverage", "uncovered=damage outage=single"),
    "cold-standby-ideal-coverage": ("cold-standby", "needed=1 spares=1 crew=1"),
    "tmr-with-repair": ("tmr-repair", "n=3 crew=1 halts=false"),
    "standby-pool": ("standby-pool", "hot=1 cold=2"),
    "standby-pool-with-repair": ("standby-pool-repair", "hot=1 cold=2 crew=1"),
    "safety-chain": ("safety-chain", "backups=1 standby=hot hidden=caught takeover=sure"),
    "processors-and-disks": ("processors-and-disks", "p_all=2 p_needed=1 d_needed=1 d_crew=1"),
    "active-backup-net": ("active-backup-net", "standby=hot faults=rates"),
    "single-repairable-unit": ("repairable-unit", ""),
    "pair-with-a-repair-person-each": ("independent-repair", "n=2 m=1 board=ideal"),
    "single-unit-in-discrete-time": ("discrete-unit", ""),
    "idle-busy-failed": ("idle-busy-failed", "restart=idle start=idle"),
}

# Worked out from the statements, and left in the form that the argument gives.
# Each row has the problem, its parameters, the letter of the part and the formula.
DERIVED = [
    # Condition on the cross main: sound, it gives two pairs in a row; failed, two rows side by side.
    ("bridge", "old=cross", "b", "R_o*(1 - (1 - R)^2)^2 + (1 - R_o)*(1 - (1 - R^2)^2)"),
    ("bridge", "old=diagonal", "b", "R*(1 - (1 - R)*(1 - R_o))^2 + (1 - R)*(1 - (1 - R*R_o)^2)"),
    # Condition on the grid.
    ("repeated-event", "layout=diesel valves=1", "b", "1 - (1 - q_v)*(1 - q_g*q_p - (1 - q_g)*q_p^3)"),
    (
        "repeated-event",
        "layout=generator valves=2",
        "b",
        "1 - (1 - q_v^2)*(q_g*(1 - q_e)*(1 - q_p) + (1 - q_g)*(1 - q_p^2))",
    ),
    (
        "repeated-event",
        "layout=booster valves=1",
        "b",
        "1 - (1 - q_v)*(1 - q_g)*(1 - q_p + q_p*(1 - q_p)^2)",
    ),
    (
        "tmr-voter",
        "n=3 voters=1 sensors=own",
        "a",
        "exp(-lambda_v*t)*(3*exp(-2*(lambda + lambda_s)*t) - 2*exp(-3*(lambda + lambda_s)*t))",
    ),
    ("tmr-voter", "n=3 voters=1 sensors=own", "e", "1/(lambda + lambda_s)"),
    (
        "tmr-voter",
        "n=3 voters=2 sensors=ideal",
        "a",
        "(1 - (1 - exp(-lambda_v*t))^2)*(3*exp(-2*lambda*t) - 2*exp(-3*lambda*t))",
    ),
    # Mean times are the stay in the first state, plus the chance of the second times the stay there.
    ("tmr-simplex", "change=perfect voter=ideal", "b", "3/2*exp(-lambda*t) - 1/2*exp(-3*lambda*t)"),
    ("tmr-simplex", "change=imperfect voter=bypassed", "c", "(1 + 3*c)/(3*lambda + lambda_v)"),
    (
        "tmr-simplex",
        "change=perfect voter=needed",
        "c",
        "(1 + 3*lambda/(lambda + lambda_v))/(3*lambda + lambda_v)",
    ),
    # The first amplifier lives 1/lambda. The spare adds as much if it and the switch outlive it.
    ("warm-spare", "switch=both n=1", "b", "1/lambda + c*lambda/(lambda + lambda_w + lambda_s)/lambda"),
    (
        "warm-spare",
        "switch=demand n=2",
        "a",
        "exp(-2*lambda*t)*(1 + 2*c*lambda*(1 - exp(-lambda_w*t))/lambda_w)",
    ),
    ("load-sharing", "n=3 law=square", "b", "1/(3*lambda) + 1/(2*(3/2)^2*lambda)"),
    ("load-sharing", "n=2 law=cube", "b", "1/(2*lambda) + 1/(8*lambda)"),
    ("load-sharing", "n=4 law=measured", "b", "1/(4*lambda) + 1/(3*lambda_h)"),
    ("common-cause", "n=2 m=1", "b", "exp(-beta*lambda*t)*(1 - (1 - exp(-(1 - beta)*lambda*t))^2)"),
    # The mean length of one round from the whole array, over the chance that a round loses data.
    (
        "raid",
        "level=5 n=6 rebuilds=1",
        "b",
        "(1/(6*lambda) + 1/(5*lambda + mu))/((5*lambda + q*mu)/(5*lambda + mu))",
    ),
    # The sum of the mean times to get one failure further, each from the one before.
    (
        "raid",
        "level=6 n=8 rebuilds=2",
        "b",
        "1/(8*lambda) + (1 + mu/(8*lambda))/(7*lambda)"
        " + (1 + 2*mu*(1 + mu/(8*lambda))/(7*lambda))/(6*lambda)",
    ),
    # Each state's weight relative to the state with both processors, from the balance across cuts.
    (
        "duplex-reboot",
        "reconfiguration=down crew=1",
        "b",
        "(1 + 2*lambda/mu)/(1 + 2*lambda/mu + 2*c*lambda/delta + 2*(1 - c)*lambda/beta + 2*lambda^2/mu^2)",
    ),
    (
        "duplex-reboot",
        "reconfiguration=up crew=2",
        "b",
        "1 - (2*(1 - c)*lambda/beta + lambda^2/mu^2)"
        "/(1 + 2*lambda/mu + 2*c*lambda/delta + 2*(1 - c)*lambda/beta + lambda^2/mu^2)",
    ),
    ("weibull-wear-out", "shape=2 n=2", "a", "1 - (1 - exp(-(t/eta)^2))^2"),
    ("weibull-wear-out", "shape=3 n=3", "a", "3*exp(-2*(t/eta)^3) - 2*exp(-3*(t/eta)^3)"),
    (
        "brake-by-wire",
        "standby=cold wheels=each-axle buses=2",
        "d",
        "1 - (1 + c*lambda_c*t)*exp(-lambda_c*t)*(1 - (1 - exp(-lambda_w*t))^2)^2"
        "*(1 - (1 - exp(-lambda_b*t))^2)",
    ),
    (
        "brake-by-wire",
        "standby=hot wheels=any-three buses=1",
        "d",
        "1 - exp(-lambda_c*t)*(1 + c*(1 - exp(-lambda_c*t)))"
        "*(4*exp(-3*lambda_w*t) - 3*exp(-4*lambda_w*t))*exp(-lambda_b*t)",
    ),
    # With a crew for each crane, the cranes are independent.
    ("crane-net", "n=2 m=1 crew=2", "c", "1 - (lambda/(lambda + mu))^2"),
    # The variants of the classics that stray furthest from them.
    (
        "hot-standby-chain",
        "n=3 m=1 supply=shared",
        "b",
        "exp(-lambda_s*t)*3*exp(-lambda*t)*(1 - exp(-lambda*t))^2",
    ),
    (
        "cold-standby-coverage",
        "uncovered=manual outage=express",
        "c",
        "(1 + lambda/mu)/(1 + lambda/mu + (1 - c)*lambda/delta + lambda^2/(mu*mu_e))",
    ),
    (
        "cold-standby",
        "needed=2 spares=1 crew=2",
        "b",
        "(1 + 2*lambda/mu)/(1 + 2*lambda/mu + 2*lambda/mu*2*lambda/(2*mu))",
    ),
    (
        "independent-repair",
        "n=3 m=1 board=repairable",
        "b",
        "(1 - (lambda/(lambda + mu))^3)*mu_s/(lambda_s + mu_s)",
    ),
    # From the start T = (1 + (c*lambda + lambda_w)*U)/(lambda + lambda_w), with U = (1 + mu*T)/(lambda + mu).
    (
        "active-backup-net",
        "standby=warm faults=coverage",
        "c",
        "(lambda + mu + c*lambda + lambda_w)/((lambda + lambda_w)*(lambda + mu) - mu*(c*lambda + lambda_w))",
    ),
    # Over the first fault: detected in the active computer, detected in the backup, or latent.
    (
        "safety-chain",
        "backups=1 standby=hot hidden=latent takeover=unsure",
        "a",
        "(lambda_2*(1 - c + c*lambda_2/(lambda_1 + lambda_2)) + lambda_2^2/(lambda_1 + lambda_2)"
        " + lambda_1*(1 - c)*lambda_2/(lambda_1 + lambda_2))/(2*(lambda_1 + lambda_2))",
    ),
    (
        "idle-busy-failed",
        "restart=busy start=busy",
        "c",
        "(p_a + p_i + p_c)/((p_a + p_i)*(p_b + p_c) - p_a*p_c)",
    ),
]


@cache
def problem(name):
    return load_problem(FILES[name])


def variant(name, settings, **values):
    pins = {key: yaml.safe_load(value) for key, value in (each.split("=") for each in settings.split())}
    narrowed = pinned(problem(name), pins | values)
    drawn = draw(narrowed, ("test", "1", name))
    # A pin may go beyond the author's range, and that would be no variant that a student can get.
    assert drawn.parameters in [each.parameters for each in all_parameters(problem(name), 1000)]
    return resolve(narrowed, drawn)


@cache
def survey(name):
    """The problem's variants, up to the sixth set of formulas."""
    found = {}
    for parameters in all_parameters(problem(name), 1000):
        resolved = resolve(problem(name), with_values(problem(name), parameters, ("test", "1", name))).problem
        found[tuple(part.reference for part in resolved.parts)] = resolved
        if len(found) == 6:
            break
    return list(found.values())


def assert_same(formula, expected):
    verdict = exgen.check(formula, expected)
    assert verdict.status == "correct", f"{formula} is not {expected}"


@pytest.mark.parametrize("case", CASES)
def test_classic_is_a_variant(case):
    resolved = variant(*CLASSICS[case]).problem
    for result in CASES[case]["results"]:
        found = exgen.solve(resolved.model, result["measure"]).formula
        if "sets" in result:
            assert set(map(frozenset, found)) == set(map(frozenset, result["sets"]))
        else:
            assert_same(found, result["formula"])
    assert {part.measure for part in resolved.parts} & {each["measure"] for each in CASES[case]["results"]}


@pytest.mark.parametrize(
    ("name", "settings", "letter", "formula"), DERIVED, ids=[" ".join(row[:3]) for row in DERIVED]
)
def test_key_follows_from_the_statement(name, settings, letter, formula):
    assert_same(variant(name, settings).problem.parts[ord(letter) - ord("a")].reference, formula)


def test_weibull_mean_life_follows_from_the_integral_on_the_sheet():
    # Each term exp(-j (t/eta)^3) of the reliability adds eta j^(-1/3) times that integral.
    expected = 30000 * 0.8930 * (3 / 2 ** (1 / 3) - 2 / 3 ** (1 / 3))
    found = variant("weibull-wear-out", "shape=3 n=3", eta=30000).numbers[2]
    assert float(found) == pytest.approx(expected, rel=1e-4)


def test_every_problem_is_checked_against_a_known_result():
    assert {row[0] for row in (*CLASSICS.values(), *DERIVED)} == set(FILES)


def test_bank_holds_a_course():
    assert len(FILES) == len(list((ROOT / "problem_bank").rglob("*.yaml"))) >= 26
    assert all(problem(name).spec.tags for name in FILES)


def test_most_problems_have_six_sets_of_formulas():
    assert sum(len(survey(name)) == 6 for name in FILES) >= 18


def test_every_kind_of_part_is_used():
    parts = [part for name in FILES for part in survey(name)[0].parts]
    assert {part.kind for part in parts} == set(get_args(Kind))
    assert {part.draw for part in parts} - {None} == set(get_args(Drawing))
