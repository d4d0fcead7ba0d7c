"""Each faulty model gets a plain message."""

import pytest
import yaml

import exgen

CHAIN = "kind: markov, initial: a, working: [a], transitions:"
NET = "kind: petri-net, working: p > 0, places: {p: 1, q: 0}, transitions:"
BLOCKS = "kind: blocks, components: {a: {rate: x, copies: 2}}, structure:"

FAULTS = [
    (CHAIN + " [{from: a, to: b, rate: -2}]", "mttf", "is negative"),
    (CHAIN + " [{from: a, to: b, rate: -lambda}]", "mttf", "is negative"),
    (CHAIN + " [{from: a, to: b, rate: lambda*t}]", "mttf", "depends on the time"),
    (CHAIN + " [{from: a, to: b, rte: 1}]", "mttf", 'Did you mean "rate"'),
    (CHAIN + " [{from: a, to: b, probability: 1}]", "mttf", 'has a "rate"'),
    (CHAIN + " [{from: b, to: a, rate: 1}]", "mttf", "MTTF is infinite"),
    (CHAIN + " [{from: a, to: b, rate: 1}]", "probability(c)", 'no state "c"'),
    (CHAIN + " [{from: a, to: b, rate: 1}]", "safety", 'Add "unsafe"'),
    (CHAIN + " [{from: a, to: b, rate: 1}]", "mttr", "can fail for good"),
    (CHAIN + " [{from: a, to: b, rate: 1}]", "cut-sets", "has states, not components"),
    (CHAIN + " [{from: a, to: b, rate: 1}]", "relability", 'Did you mean "reliability"'),
    ("states: [a, b], " + CHAIN + " [{from: a, to: c, rate: 1}]", "mttf", "not under states"),
    (
        "kind: discrete-markov, initial: a, working: [a], transitions: "
        "[{from: a, to: b, probability: 0.7}, {from: a, to: c, probability: 0.4}]",
        "mttf",
        "above 1",
    ),
    (
        "kind: markov, variables: {i: 0}, rules: [{set: {i: i + 1}, rate: 1}]",
        "mttf",
        "more than 3,000 states",
    ),
    (NET + " {make: {out: [q], rate: 1}}", "mttf", 'unbounded.*"q"'),
    (
        NET + " {go: {in: [p], out: [q], weight: 1}, back: {in: [q], out: [p], weight: 1}}",
        "mttf",
        "trap of vanishing",
    ),
    (NET + " {go: {in: [r], rate: 1}}", "mttf", "not under places"),
    (BLOCKS + " {at_least: 3, of: [a]}", "mttf", "between 1 and the 2"),
    (BLOCKS + " {paralel: [a]}", "mttf", 'Did you mean "parallel"'),
    (BLOCKS + " {series: [b]}", "mttf", "not under components"),
    (BLOCKS + " a", "mttf", "stands for 2 copies"),
    (BLOCKS + " {network: [[in, x, a]]}", "mttf", "no path"),
    (BLOCKS + " {series: [a]}", "safety", "needs states"),
    ("kind: blocks, components: {a: {rate: x, copies: 1000000000}}, structure: a", "mttf", "300 components"),
    ("kind: blocks, components: {a: {reliability: 1.2}}, structure: a", "reliability", "above 1"),
    ("kind: blocks, components: {a: {reliability: R}}, structure: a", "mttf", "fixed probabilities"),
    (
        "kind: blocks, components: {a: {reliability: R}, b: {rate: x}}, structure: {parallel: [a, b]}",
        "mttf",
        "MTTF is infinite",
    ),
    (
        "kind: fault-tree, events: {a: {rate: x}}, gates: {g: {or: [a, g]}}, top: g",
        "mttf",
        "depends on itself",
    ),
    ("kind: markof", "mttf", 'Did you mean "markov"'),
]


@pytest.mark.parametrize(("model", "measure", "message"), FAULTS)
def test_a_faulty_model(model, measure, message):
    with pytest.raises(exgen.ExgenError, match=message):
        exgen.solve(yaml.safe_load("{" + model + "}"), measure)


@pytest.mark.parametrize(
    ("at", "message"),
    [
        ({"c": 1.5, "x": 1}, "is negative"),
        ({"c": 1, "x": 1, "t": -1}, "0 or more"),
        ({"c": 1, "xx": 1}, 'no symbol "xx"'),
    ],
)
def test_faulty_values(at, message):
    model = yaml.safe_load("{" + CHAIN + " [{from: a, to: b, rate: (1 - c)*x}]}")
    with pytest.raises(exgen.ExgenError, match=message):
        exgen.solve(model, "reliability", at)
