"""Slow, plain solutions of small models, read straight from their mappings. No code is shared with exgen.

Diagrams are enumerated. Chains are solved in exact fractions, or with hundreds of digits.
"""

import itertools
import math
import re
from dataclasses import dataclass
from fractions import Fraction

import mpmath
import numpy as np

mp = mpmath.mp.clone()
mp.dps = 200
BITS = 560
OUTAGE_MEASURES = ("mttr", "mtbf", "maintainability")


class NoAnswer(Exception):
    """The model has no such measure, so a solver must refuse."""


class TooLarge(Exception):
    """The model is beyond brute force."""


def real(number):
    return mp.mpf(number.numerator) / number.denominator if isinstance(number, Fraction) else mp.mpf(number)


def evaluate(text, names):
    """Only for expressions that the tests write themselves."""

    def token(match):
        word = match[0]
        if word in ("and", "or", "not"):
            return word
        return f"F({word!r})" if word[0].isdigit() else f"v[{word!r}]"

    source = re.sub(r"\d+\.?\d*(?:e-?\d+)?|[A-Za-z_]\w*", token, str(text)).replace("^", "**")
    return eval(source, {"F": Fraction, "v": names})


def solve_linear(rows, right):
    rows = [[*row, value] for row, value in zip(rows, right, strict=True)]
    for k in range(len(rows)):
        pivot = next(i for i in range(k, len(rows)) if rows[i][k])
        rows[k], rows[pivot] = rows[pivot], rows[k]
        rows[k] = [entry / rows[k][k] for entry in rows[k]]
        for i, row in enumerate(rows):
            if i != k and row[k]:
                rows[i] = [a - row[k] * b if b else a for a, b in zip(row, rows[k], strict=True)]
    return [row[-1] for row in rows]


def explore(starts, moves_from, limit=200):
    """Each reachable state, with its total rate into every other."""
    moves, queue = {}, list(starts)
    for state in queue:
        if state not in moves:
            moves[state] = {}
            for target, rate in moves_from(state):
                if rate and target != state:
                    moves[state][target] = moves[state].get(target, 0) + rate
                    queue.append(target)
            if len(moves) > limit:
                raise TooLarge
    return moves


@dataclass
class Chain:
    start: dict
    moves: dict
    working: set
    unsafe: set
    discrete: bool = False

    def reach(self, starts):
        return list(explore(starts, lambda state: self.moves[state].items()))

    def stopped(self, ends, start=None):
        start = {state: share for state, share in (start or self.start).items() if share}
        moves = explore(start, lambda state: () if state in ends else self.moves[state].items())
        return Chain(start, moves, self.working, self.unsafe, self.discrete)

    def generator(self, rows, columns):
        return [
            [Fraction(self.moves[i].get(j, 0) - (i == j) * sum(self.moves[i].values())) for j in columns]
            for i in rows
        ]

    def closed_classes(self):
        reach = {state: frozenset(self.reach([state])) for state in self.moves}
        return {seen for state, seen in reach.items() if all(state in reach[other] for other in seen)}

    def sojourns(self, passing):
        """The mean time spent in each state of a set that is left for certain."""
        columns = list(zip(*self.generator(passing, passing), strict=True))
        return dict(
            zip(passing, solve_linear(columns, [-self.start.get(i, 0) for i in passing]), strict=True)
        )

    def long_run(self):
        classes = self.closed_classes()
        times = self.sojourns([i for i in self.moves if not any(i in each for each in classes)])
        shares = {}
        for members in map(list, classes):
            weight = sum(
                self.start.get(j, 0) + sum(time * self.moves[i].get(j, 0) for i, time in times.items())
                for j in members
            )
            balance = list(zip(*self.generator(members, members), strict=True))[1:]
            solved = solve_linear([[Fraction(1)] * len(members), *balance], [weight] + [0] * len(balance))
            shares.update(zip(members, solved, strict=True))
        return shares

    def at_time(self, time):
        """Matrix powers, or a Taylor series and squaring, in fixed point."""
        states = list(self.moves)
        if len(states) > 24:
            raise TooLarge
        q = np.array(self.generator(states, states), dtype=object)
        fixed = np.vectorize(lambda x: int(x * 2**BITS), otypes=[object])
        identity = fixed(np.eye(len(states), dtype=int).astype(object))
        row = fixed(np.array([self.start.get(state, 0) for state in states], dtype=object))
        if self.discrete:
            matrix, steps = identity + fixed(q), int(time)
        else:
            steps = 2 ** (int(abs(q).max() * time).bit_length() + 12)
            small, matrix = fixed(q * time / steps), identity
            for order in range(36, 0, -1):
                matrix = identity + ((small @ matrix) >> BITS) // order
        while steps:
            if steps % 2:
                row = (row @ matrix) >> BITS
            matrix, steps = (matrix @ matrix) >> BITS, steps // 2
        return {state: Fraction(share, 2**BITS) for state, share in zip(states, row, strict=True)}

    def measure(self, name, time, states=None):
        failed = set(self.moves) - self.working
        if name == "mttf":
            chain = self.stopped(failed)
            if any(members & self.working for members in chain.closed_classes()):
                raise NoAnswer("the MTTF is infinite")
            return sum(chain.sojourns([i for i in chain.moves if i in self.working]).values())
        if name in OUTAGE_MEASURES:
            return self.stopped(()).outage(name, time, failed)
        ends, wanted = {
            "reliability": (failed, self.working),
            "unreliability": (failed, failed),
            "availability": ((), self.working),
            "safety": (self.unsafe, set(self.moves) - self.unsafe),
            "probability": ((), states),
        }[name.removeprefix("steady-")]
        chain = self.stopped(ends)
        shares = chain.long_run() if name.startswith("steady-") else chain.at_time(time)
        return sum(share for state, share in shares.items() if state in wanted)

    def outage(self, name, time, failed):
        if len(self.closed_classes()) > 1:
            raise NoAnswer("the long run depends on chance")
        shares = self.long_run()
        entries = {
            j: sum(share * self.moves[i].get(j, 0) for i, share in shares.items() if i not in failed)
            for j in shares
            if j in failed
        }
        frequency = sum(entries.values())
        if not frequency:
            raise NoAnswer("outages do not recur")
        if name == "maintainability":
            outage = self.stopped(self.working, {j: flow / frequency for j, flow in entries.items()})
            return sum(share for state, share in outage.at_time(time).items() if state in self.working)
        return (sum(shares[j] for j in entries) if name == "mttr" else 1) / frequency


def listed_chain(model, at):
    field = "rate" if model["kind"] == "markov" else "probability"
    initial = model["initial"] if isinstance(model["initial"], dict) else {model["initial"]: 1}
    start = {state: evaluate(share, at) for state, share in initial.items()}
    moves = explore(
        [*model.get("states", ()), *start],
        lambda state: [(m["to"], evaluate(m[field], at)) for m in model["transitions"] if m["from"] == state],
    )
    return Chain(start, moves, set(model["working"]), set(model.get("unsafe", ())), field == "probability")


def counted_chain(model, names, start, moves, at):
    def meeting(condition):
        return {state for state in moves if evaluate(condition, at | dict(zip(names, state, strict=True)))}

    discrete = model["kind"] == "discrete-markov"
    return Chain(start, moves, meeting(model["working"]), meeting(model.get("unsafe", 0)), discrete)


def ruled_chain(model, at):
    names, first = zip(*model["variables"].items(), strict=True)

    def moves_from(state):
        known = at | dict(zip(names, state, strict=True))
        for rule in model["rules"]:
            if evaluate(rule["when"], known):
                target = tuple(evaluate(rule["set"].get(name, name), known) for name in names)
                yield target, evaluate(rule.get("rate", rule.get("probability")), known)

    return counted_chain(model, names, {first: Fraction(1)}, explore([first], moves_from), at)


def net_chain(model, at):
    names, first = zip(*model["places"].items(), strict=True)
    vanishing = set()

    def arcs(transition, side):
        given = transition.get(side, {})
        return given if isinstance(given, dict) else dict.fromkeys(given, 1)

    def firings(marking, field):
        tokens = dict(zip(names, marking, strict=True))
        for each in model["transitions"].values():
            takes, gives, inhibit = (arcs(each, side) for side in ("in", "out", "inhibit"))
            enabled = all(tokens[p] >= n for p, n in takes.items())
            if field in each and enabled and all(tokens[p] < n for p, n in inhibit.items()):
                if value := evaluate(each[field], at | tokens):
                    yield tuple(tokens[p] - takes.get(p, 0) + gives.get(p, 0) for p in names), value

    def moves_from(marking):
        if immediate := list(firings(marking, "weight")):
            vanishing.add(marking)
        return immediate or firings(marking, "rate")

    graph = Chain({}, explore([first], moves_from), set(), set())
    if any(members <= vanishing for members in graph.closed_classes()):
        raise NoAnswer("a trap of vanishing markings")
    tangible = set(graph.moves) - vanishing
    # Read as rates, the weights give the same chances of where the immediate firings end.
    ends = {marking: graph.stopped(tangible, {marking: Fraction(1)}).long_run() for marking in graph.moves}
    moves = explore(
        ends[first],
        lambda i: [(k, rate * share) for j, rate in graph.moves[i].items() for k, share in ends[j].items()],
    )
    return counted_chain(model, names, ends[first], moves, at)


def is_diagram(model):
    return model["kind"] in ("blocks", "fault-tree")


class Diagram:
    def __init__(self, model):
        self.is_tree = model["kind"] == "fault-tree"
        self.top, self.gates = model["top" if self.is_tree else "structure"], model.get("gates", {})
        specs = model["events" if self.is_tree else "components"]
        self.copies = {
            name: [f"{name}{i + 1}" for i in range(spec["copies"])] if "copies" in spec else [name]
            for name, spec in specs.items()
        }
        self.used = set()
        self.truths(self.top, set())
        self.units = {u: specs[name] for name in specs for u in self.copies[name] if u in self.used}

    def truths(self, node, true):
        if isinstance(node, str):
            if node in self.gates:
                return self.truths(self.gates[node], true)
            self.used.update(self.copies.get(node, [node]))
            return [unit in true for unit in self.copies.get(node, [node])]
        if "network" in node:
            links = [{a, b} for a, b, part in node["network"] if any(self.truths(part, true))]
            reached = {"in"}
            for _ in links:
                reached = reached.union(*(link for link in links if link & reached))
            return ["out" in reached]
        word = max(node)
        inputs = [truth for each in node[word] for truth in self.truths(each, true)]
        return [sum(inputs) >= node.get("at_least", len(inputs) if word in ("series", "and") else 1)]

    def works(self, failed):
        if self.is_tree:
            return not self.truths(self.top, failed)[0]
        return self.truths(self.top, self.units.keys() - failed)[0]

    def outcomes(self):
        for size in range(len(self.units) + 1):
            yield from map(frozenset, itertools.combinations(self.units, size))

    def cut_sets(self):
        return {
            failed
            for failed in self.outcomes()
            if not self.works(failed) and all(self.works(failed - {unit}) for unit in failed)
        }

    def chance(self, up):
        return sum(
            math.prod(1 - p if unit in failed else p for unit, p in up.items())
            for failed in self.outcomes()
            if self.works(failed)
        )

    def joint_chain(self, at, limit=40):
        chains = [unit_chain(spec, at) for spec in self.units.values()]
        if any(chain.discrete for chain in chains):
            raise NoAnswer("no joint chain in discrete time")

        def moves_from(joint):
            for i, chain in enumerate(chains):
                for target, rate in chain.moves[joint[i]].items():
                    yield (*joint[:i], target, *joint[i + 1 :]), rate

        def works(joint):
            return self.works(
                {u for u, c, s in zip(self.units, chains, joint, strict=True) if s not in c.working}
            )

        start = {
            joint: math.prod(chain.start[state] for chain, state in zip(chains, joint, strict=True))
            for joint in itertools.product(*(chain.start for chain in chains))
        }
        moves = explore(start, moves_from, limit)
        return Chain(start, moves, set(filter(works, moves)), set())


def unit_chain(spec, at):
    if "model" in spec:
        return chain_of(spec["model"], at)
    if "rate" not in spec:
        raise NoAnswer("a fixed probability has no rate")
    rates = {"up": ("down", evaluate(spec["rate"], at)), "down": ("up", evaluate(spec.get("repair", 0), at))}
    return Chain({"up": Fraction(1)}, explore(["up"], lambda state: [rates[state]]), {"up"}, set())


def chain_of(model, at):
    if is_diagram(model):
        return Diagram(model).joint_chain(at)
    build = net_chain if "places" in model else ruled_chain if "rules" in model else listed_chain
    return build(model, at)


def is_repaired(spec):
    if "model" not in spec:
        return "repair" in spec
    return not is_diagram(spec["model"]) or any(map(is_repaired, Diagram(spec["model"]).units.values()))


def unit_chance(spec, name, at):
    if "reliability" in spec:
        return evaluate(spec["reliability"], at)
    if "probability" in spec:
        return 1 - evaluate(spec["probability"], at)
    return solve(spec["model"], name, at) if "model" in spec else unit_chain(spec, at).measure(name, at["t"])


def solve(model, measure, at):
    """A measure as a fraction, exact or good to a hundred decimals. `at` maps names to fractions."""
    name, _, state = measure.rstrip(")").partition("(")
    if is_diagram(model):
        diagram = Diagram(model)
        if name == "unreliability":
            return 1 - solve(model, "reliability", at)
        repaired = any(map(is_repaired, diagram.units.values()))
        if name.endswith("availability") or (name == "reliability" and not repaired):
            return diagram.chance({unit: unit_chance(spec, name, at) for unit, spec in diagram.units.items()})
    chain = chain_of(model, at)
    return Fraction(chain.measure(name, at["k" if chain.discrete else "t"], {state}))
