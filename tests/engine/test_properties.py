"""Random models of every kind, solved by exgen and by brute force. Each seed is one model at one point."""

import contextlib
import random
from fractions import Fraction

import pytest
import sympy

import exgen
from tests.engine import oracles
from tests.engine.oracles import mp, real

RATES = ["lambda", "lambda", "2*lambda", "mu", "mu", "lambda_2", "c*lambda", "(1 - c)*lambda", "0.5"]
CHANCES = ["p/3", "q/3", "(1 - p)/3", "c*q/3", "0.25", "0.1"]
SYSTEM_MEASURES = ["reliability", "unreliability", "availability", "steady-availability", "mttf"]
SYSTEM_MEASURES += oracles.OUTAGE_MEASURES
CHAIN_MEASURES = [*SYSTEM_MEASURES, "safety", "steady-safety"]


def draw_point(rng):
    def magnitude(low, high):
        return Fraction(rng.randint(10, 99), 100) * Fraction(10) ** rng.randint(low, high)

    style = rng.choice(["stiff", "stiff", "plain", "coinciding", "edge"])
    at = {
        name: magnitude(*((-8, 2) if style == "stiff" else (-1, 1))) for name in ("lambda", "lambda_2", "mu")
    }
    at |= {name: rng.choice([magnitude(0, 0), magnitude(-8, 0), 1 - magnitude(-8, 0)]) for name in "cpq"}
    at |= {"t": magnitude(-2, 6 if style == "stiff" else 1), "k": Fraction(rng.choice([1, 2, 3, 10, 1001]))}
    if style == "coinciding":
        at["mu"], at["lambda_2"] = (at["lambda"] * rng.choice([1, 1, 2, 4]) for _ in range(2))
        at["c"], at["q"] = rng.choice([Fraction(1, 2), Fraction(1)]), rng.choice([at["p"], 1 - at["p"]])
    if style == "edge":
        for names in rng.sample([["c"], ["p"], ["q"], ["t", "k"], ["lambda"], ["lambda_2"], ["mu"]], 2):
            at |= dict.fromkeys(names, Fraction(rng.randint(0, 1) if names[0] in "cpq" else 0))
    return at


def draw_structure(rng, names, words, depth=2):
    if not depth:
        return rng.choice(names)
    word = rng.choice([*words, "of"])
    if word == "network":
        pairs = [("in", "a"), ("a", "out"), ("in", "b"), ("b", "a"), ("out", "b")]
        pairs += [rng.sample(["in", "a", "b", "d", "out"], 2) for _ in range(rng.randint(0, 2))]
        return {word: [[*pair, rng.choice(names)] for pair in pairs]}
    inputs = [draw_structure(rng, names, words, rng.randrange(depth)) for _ in range(rng.randint(2, 4))]
    return {"at_least": rng.randint(1, len(inputs)), "of": inputs} if word == "of" else {word: inputs}


def draw_diagram(rng, units):
    specs = dict(zip("ABCDEFG", units, strict=False))
    names = list(specs)
    if rng.random() < 0.3:
        specs["A"] = specs["A"] | {"copies": 2}
        names.append("A1")
    if rng.random() < 0.5:
        structure = draw_structure(rng, names, ["series", "parallel", "network"])
        return {"kind": "blocks", "components": specs, "structure": structure}
    gates = {"shared": draw_structure(rng, names, ["and", "or"], 1)}
    top = {rng.choice(["and", "or"]): ["shared", draw_structure(rng, [*names, "shared"], ["and", "or"])]}
    return {"kind": "fault-tree", "events": specs, "gates": gates, "top": top}


def fixed_diagram(rng):
    fields, chances = ["reliability", "probability"], ["p", "q", "c", "0.9", "1e-9", "1 - p", "0", "1"]
    return draw_diagram(rng, [{rng.choice(fields): rng.choice(chances)} for _ in range(rng.randint(2, 7))])


def timed_diagram(rng):
    return draw_diagram(rng, [{"rate": rng.choice(RATES)} for _ in range(rng.randint(2, 4))])


def repaired_diagram(rng):
    repairs = [{"repair": "mu"}, {"repair": "mu"}, {"repair": "2"}, {}]
    return draw_diagram(
        rng, [{"rate": rng.choice(RATES)} | rng.choice(repairs) for _ in range(rng.randint(2, 3))]
    )


def continuous_chain(rng, most=5, discrete=False):
    states = [f"S{i}" for i in range(rng.randint(2, most))]
    shape = rng.choice(["any", "any", "forward", "ring"])
    transitions = []
    for i, state in enumerate(states):
        following = states[i + 1 : i + 2] or (states[:1] if shape == "ring" else [])
        others = {"any": states, "forward": states[i + 1 :], "ring": []}[shape]
        targets = following[: rng.random() < 0.9 or not i] + rng.sample(
            others, min(len(others), rng.randint(0, 2))
        )
        for target in targets:
            if discrete:
                weight = {"probability": rng.choice(["1", "1", "p"] if len(targets) == 1 else CHANCES)}
            else:
                weight = {"rate": rng.choice(RATES)}
            transitions.append({"from": state, "to": target} | weight)
    down = rng.sample(states[rng.random() < 0.9 :], rng.randint(1, max(1, len(states) // 2)))
    return {
        "kind": "discrete-markov" if discrete else "markov",
        "states": states,
        "initial": "S0" if rng.random() < 0.8 else {"S0": "c", "S1": "1 - c"},
        "transitions": transitions,
        "working": [state for state in states if state not in down],
        "unsafe": down[:1],
    }


def discrete_chain(rng):
    return continuous_chain(rng, discrete=True)


def ruled_chain(rng):
    size = rng.randint(1, 4)
    rules = [
        {"when": "up > 0", "set": {"up": "up - 1"}, "rate": rng.choice(["up*c*lambda", "c*lambda"])},
        {"when": "up > 0 and hit == 0", "set": {"hit": 1}, "rate": rng.choice(RATES)},
        {"when": f"up < {size}", "set": {"up": rng.choice(["up + 1", size])}, "rate": "mu"},
        {"when": "hit == 1", "set": {"hit": 0}, "rate": rng.choice(RATES)},
    ]
    return {
        "kind": "markov",
        "variables": {"up": size, "hit": 0},
        "rules": rules[:1] + [rule for rule in rules[1:] if rng.random() < 0.7],
        "working": f"up >= {rng.randint(1, size)} and hit == 0",
        "unsafe": "hit == 1 or up == 0",
    }


def petri_net(rng):
    """No firing adds tokens, so the net is bounded."""
    places = ["a", "b", "d", "e"][: rng.randint(3, 4)]
    pairs = [
        *zip(places, [*places[1:], "a"], strict=True),
        *(rng.sample(places, 2) for _ in range(rng.randint(0, 3))),
    ]
    transitions = {}
    for number, (source, target) in enumerate(pairs):
        tokens = rng.choice([1, 1, 1, 1, 2])
        transition = {"in": {source: tokens}, "out": {target: rng.randint(1, tokens)}}
        if rng.random() < 0.25:
            transition["inhibit"] = {rng.choice(places): rng.randint(1, 2)}
        if rng.random() < 0.35:
            transition["weight"] = rng.choice(["1", "3", "1 + c", "2 - c", source])
        else:
            transition["rate"] = rng.choice([*RATES, f"{source}*lambda"])
        transitions[f"T{number}"] = transition
    return {
        "kind": "petri-net",
        "places": dict.fromkeys(places, 0) | {"a": rng.randint(1, 2)},
        "transitions": transitions,
        "working": rng.choice(["a >= 1", "a + b >= 1", "d == 0"]),
        "unsafe": "d >= 1",
    }


def hierarchy(rng):
    inner = [
        lambda: {"model": continuous_chain(rng, 3)},
        lambda: {"model": draw_diagram(rng, [{"rate": "lambda"}, {"rate": "lambda_2"}])},
        lambda: {"model": draw_diagram(rng, [{"rate": "lambda", "repair": "mu"}, {"rate": "lambda_2"}])},
        lambda: {"model": petri_net(rng)},
    ]
    return draw_diagram(
        rng, [{"rate": rng.choice(RATES)} | rng.choice([{}, {"repair": "mu"}]), rng.choice(inner)()]
    )


def measures_of(model):
    if oracles.is_diagram(model):
        return SYSTEM_MEASURES
    last = model.get("states", [])[-1:]
    return CHAIN_MEASURES + [f"{word}probability({state})" for state in last for word in ("", "steady-")]


def formula_at(formula, at):
    """None where the formula is 0/0 at this point."""
    symbols = sorted(formula.free_symbols, key=str)
    function = sympy.lambdify(symbols, formula, "mpmath", dummify=True)
    with oracles.mpmath.workdps(400), contextlib.suppress(ZeroDivisionError):
        exact = formula.xreplace(
            {each: sympy.Rational(at[each.name]) for each in symbols if each.name not in "tk"}
        )
        if not exact.has(sympy.nan, sympy.zoo):
            values = [
                oracles.mpmath.mpf(at[each.name].numerator) / at[each.name].denominator for each in symbols
            ]
            return mp.mpmathify(function(*values))
    return None


def check(model, measure, at):
    try:
        expected = real(oracles.solve(model, measure, at))
    except oracles.TooLarge:
        return
    except oracles.NoAnswer:
        with pytest.raises(exgen.ExgenError) as refusal:
            exgen.solve(model, measure, at=at)
        assert "cross-check" not in str(refusal.value)
        return
    solution = exgen.solve(model, measure, at=at)
    is_time = measure in ("mttf", "mttr", "mtbf")
    allowed = 1e-9 * (expected if is_time else min(abs(expected), abs(1 - expected))) + 1e-100
    assert abs(solution.value - expected) <= allowed + 2.0**-53 * abs(expected), (
        solution.value,
        float(expected),
    )
    # A rate of 0 takes a transition away, and the general formula need not hold for what is left.
    is_general = all(at[name] for name in ("lambda", "lambda_2", "mu")) and all(
        0 < at[name] < 1 for name in "cpq"
    )
    if (
        solution.formula is not None
        and is_general
        and (found := formula_at(solution.formula, at)) is not None
    ):
        assert abs(found - expected) <= allowed, (solution.formula, float(expected))
    assert str(solution)


SEEDS = {
    fixed_diagram: 12,
    timed_diagram: 6,
    repaired_diagram: 4,
    continuous_chain: 10,
    discrete_chain: 10,
    ruled_chain: 4,
    petri_net: 10,
    hierarchy: 3,
}


def drawn(draw, seed):
    rng = random.Random(f"{draw.__name__} {seed}")
    return draw(rng), draw_point(rng)


@pytest.mark.parametrize(
    ("draw", "seed"), [(draw, seed) for draw, count in SEEDS.items() for seed in range(count)]
)
def test_every_measure_agrees_with_brute_force(draw, seed):
    model, at = drawn(draw, seed)
    for measure in measures_of(model):
        check(model, measure, at)


@pytest.mark.parametrize("seed", range(30))
def test_minimal_cut_sets_agree_with_enumeration(seed):
    model, _ = drawn(fixed_diagram, seed)
    assert set(map(frozenset, exgen.solve(model, "cut-sets").formula)) == oracles.Diagram(model).cut_sets()


@pytest.mark.parametrize("draw", [continuous_chain, discrete_chain])
@pytest.mark.parametrize("seed", range(8))
def test_the_matrix_follows_the_state_table(draw, seed):
    model, at = drawn(draw, seed)
    chain, states = oracles.chain_of(model, at), model["states"]
    expected = sympy.Matrix(chain.generator(states, states)) + int(chain.discrete) * sympy.eye(len(states))
    matrix = exgen.solve(model, "generator").formula
    assert matrix.xreplace({each: sympy.Rational(at[each.name]) for each in matrix.free_symbols}) == expected


def blocks(structure, **components):
    return {"kind": "blocks", "components": components, "structure": structure}


def chain(working, *transitions, field="rate"):
    return {
        "kind": "markov" if field == "rate" else "discrete-markov",
        "initial": transitions[0][0],
        "transitions": [dict(zip(("from", "to", field), each, strict=True)) for each in transitions],
        "working": list(working),
    }


ERLANG = chain("abd", ("a", "b", "lambda"), ("b", "d", "lambda"), ("d", "e", "mu"))
RING = chain("ab", ("a", "b", "lambda"), ("b", "d", "mu"), ("d", "a", "lambda_2"))
COVERED = chain(
    "ab", ("a", "b", "c*lambda"), ("a", "d", "(1 - c)*lambda"), ("b", "a", "mu"), ("b", "d", "lambda_2")
)
QUINTIC = chain("abd", *zip("abdefg", "bdefga", ["lambda", "mu", "1", "lambda_2", "2", "3"], strict=True))
PERIODIC = chain("a", ("a", "b", "1"), ("b", "d", "1"), ("d", "a", "1"), field="probability")


@pytest.mark.parametrize(
    "model",
    [ERLANG, RING, COVERED, QUINTIC, PERIODIC],
    ids=lambda model: "".join(m["to"] for m in model["transitions"]),
)
@pytest.mark.parametrize(
    "changes",
    [
        {"lambda": "1e-9", "mu": 100, "lambda_2": "1e-4", "t": 8760},
        {"lambda": 1, "mu": 1, "lambda_2": 4, "c": 1},
        {"lambda": 1, "mu": "1.000000000001", "lambda_2": 1},
        {"c": 0},
        {"t": 0, "k": 0},
        {"mu": 0},
    ],
    ids=["stiff", "coinciding", "nearly-coinciding", "no-coverage", "start", "no-repair"],
)
def test_awkward_roots_and_values(model, changes):
    usual = {"lambda": 2, "mu": 3, "lambda_2": 5, "t": "0.7", "k": 7} | dict.fromkeys("cpq", "0.9")
    for measure in ("unreliability", "availability", "steady-availability"):
        check(model, measure, {name: Fraction(value) for name, value in (usual | changes).items()})


def test_a_solution_does_not_depend_on_what_was_solved_before():
    weibull = blocks("W", W={"reliability": "exp(-(t/100)^2)"})
    assert exgen.solve(weibull, "mttf").value == pytest.approx(50 * float(mp.sqrt(mp.pi)))
    assert exgen.solve(weibull, "reliability", at={"t": 100}).value == pytest.approx(float(mp.exp(-1)))


def test_a_diagram_without_repair_has_no_step_about_repair():
    pair = blocks({"parallel": ["X", "Y"]}, X={"rate": "lambda_x"}, Y={"rate": "lambda_y"})
    for measure in ("reliability", "mttf"):
        assert "repair" not in str(exgen.solve(pair, measure))


def test_a_long_denominator_that_starts_with_a_bracket_is_written():
    moves = [("a", "b", "p_a"), ("a", "d", "p_i"), ("b", "a", "p_c"), ("b", "d", "p_b"), ("d", "a", "p_r")]
    assert str(exgen.solve(chain("ab", *moves, field="probability"), "availability"))


def test_a_huge_mttf_is_not_called_infinite():
    pool = blocks({"parallel": ["A"]}, A={"rate": "lambda", "repair": "mu", "copies": 6})
    births = [(f"U{up}", f"U{up - 1}", f"{up}*lambda") for up in range(6, 0, -1)]
    repairs = [(f"U{up}", f"U{up + 1}", f"{6 - up}*mu") for up in range(1, 6)]
    at = {"lambda": Fraction("1e-9"), "mu": Fraction(100), "t": 0}
    expected = oracles.solve(chain([f"U{up}" for up in range(1, 7)], *births, *repairs), "mttf", at)
    assert exgen.solve(pool, "mttf", at=at).value == pytest.approx(float(expected), rel=1e-9)


def test_a_probability_very_near_to_one_is_written():
    pair = blocks({"series": ["A", "B"]}, A={"rate": "0.5"}, B={"rate": "4.2"})
    assert str(exgen.solve(pair, "unreliability", at={"t": 540}))


def test_full_coverage_closes_the_way_to_a_state_without_repair():
    model = chain("a", ("a", "b", "c*lambda"), ("a", "d", "(1 - c)*lambda"), ("b", "a", "mu"))
    assert exgen.solve(model, "mttr", at={"lambda": 1, "mu": 2, "c": 1}).value == 0.5
