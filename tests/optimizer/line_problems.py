"""Small random problems of things along a line, and the check of what is claimed about them.

`python -m tests.optimizer.line_problems START COUNT` checks more than the suite does.
"""

import sys
from collections import Counter
from functools import partial
from random import Random
from unittest.mock import patch

import numpy as np
import pytest

import msrel
from msrel.optimizer import Control, Problem
from msrel.optimizer.solvers import lines
from msrel.optimizer.solvers.lines.reading import read_line
from msrel.optimizer.solvers.lines.rows import row_of
from tests.optimizer.claims import best_score, check_proof

# Each of these keeps the positions independent, or else must make the solver step aside.
TEMPLATES = (
    {"sum": "$items"},
    {"max": "$items", "ccg": {"probability": 0.2}},
    {"min": "$items"},
    {"parallel": "$items", "ccg": {"probability": 0.1, "cost": {n: n * n for n in range(1, 7)}}},
    {"min": ["feed", {"parallel": "$items"}], "ccg": {"probability": 0.1}},
    {"parallel": ["feed", "$items"]},
    {"sum": [{"max": "$items"}, {"min": "$items"}]},
    {"k_of_n": {"k": 1, "of": "$items"}},
    {"sum": "$items", "protection": {"against": "flood", "vulnerability": 0.5}},
    {"min": ["outside", {"sum": "$items"}]},
    {"max": ["$item"]},
)


def _element(random):
    levels = random.sample((0, 1, 2, 3), random.randint(2, 3))
    weights = [random.choice((1, 2, 5, 30)) for _ in levels]
    chances = [round(weight / sum(weights), 3) for weight in weights[1:]]
    return {"states": dict(zip(levels, [round(1 - sum(chances), 3), *chances], strict=True))}


def _things(random, tree, count):
    things = []
    while len(things) < count:
        name, form = f"e{len(things)}", random.random()
        if form < 0.1:
            tree["catalog"][name] = _element(random) | {"cost": random.randint(1, 3)}
            things.append(name)
        elif form < 0.2:
            tree["elements"] |= {name: _element(random), f"{name}b": _element(random)}
            own = {"ccg": {"probability": 0.3}} if form < 0.15 else {}
            things.append({"max": [name, f"{name}b"]} | own)
        elif form < 0.35 and len(things) + 2 <= count:
            tree["elements"][name] = {"performance": 2, "availability": 0.8, "count": 2}
            things += [name, None]
        else:
            tree["elements"][name] = _element(random)
            things.append(name)
    return [each for each in things if each]


def _decision(random, tree):
    """With the number of its positions."""
    if random.random() < 0.45:
        count = random.randint(3, 5)
        length = count - (random.random() < 0.25)
        return {"order": _things(random, tree, count), "min": length, "max": length}, length
    count, length = random.choice(((2, 5), (3, 3), (3, 4), (4, 3), (5, 2)))
    decision = {"place": _things(random, tree, count), "into": length}
    if (form := random.random()) < 0.45:
        decision["each"] = random.choice(TEMPLATES)
    elif form < 0.6:
        decision["into"] = random.choices(TEMPLATES[:9], k=length)
    if random.random() < 0.3:
        decision |= random.choice(({"max": -(-count // length)}, {"min": count // length}))
    return decision, length


def _block(random, tree, entries, length):
    size, ring = random.randint(1, length), {"of": entries, "circular": random.random() < 0.3}
    rule = {"k": random.randint(1, size), "mode": random.choice("FG")} | ring
    if (form := random.random()) < 0.15:
        rule["weights"] = [random.randint(1, 2) for _ in range(length)]
    elif form < 0.25:
        rule["weights"] = {name: random.randint(1, 2) for name in tree["elements"] if "e" in name}
    limit = {"size": size, "at_least": size, "at_most": size + random.randint(1, 4)}
    open_size = {"choose": {"one_of": [1, 2]}}
    return random.choice(
        (
            *[{"sliding_window": {"size": size} | ring}] * 3,
            {"sliding_window": {"size": open_size} | ring},
            {"sliding_window": {"limits": [limit]} | ring},
            *[{"relay_line": {"nodes": entries}}] * 3,
            {"consecutive": rule},
            {"k_within_m": rule | {"m": size}},
            {"k_of_n": {key: rule[key] for key in rule.keys() - {"circular"}}},
        )
    )


def _entangle(random, tree):
    names = [name for name in tree["elements"] if name[0] == "e"] or ["outside"]
    first, last = names[0], names[-1]
    if (form := random.random()) < 0.08:
        tree["ccgs"]["fire"] = {"members": list(dict.fromkeys([first, last])), "probability": 0.3}
    elif form < 0.12:
        tree["ccgs"]["fire"] = {"members": [first], "beta": 0.5}
    elif form < 0.17:
        tree["system"] = {"max": [tree["system"], {"min": [last, "outside"]}]}
    elif form < 0.22:
        cases = [{"at_least": 1, "availability": 0.9}, {"availability": 0.4}]
        given = random.choice((first, "outside"))
        tree["elements"][last] = {"given": given, "cases": cases}
    elif form < 0.4:
        tree["system"] = {random.choice(("min", "sum")): [tree["system"], "outside"]}


def _aim(random, tree):
    measure = random.choice(("unavailability", "deficiency", "lole", "eens", "mean_performance"))
    sense = random.choice(("minimize", "minimize", "maximize"))
    tree["optimize"] = random.choice(({"maximize": "availability"}, {sense: measure}))
    if (form := random.random()) < 0.3:
        tree["require"] = {"availability": {"at_least": random.choice((0.1, 0.5, 0.9))}}
        tree["optimize"] = {"minimize": "cost"} if form < 0.08 else tree["optimize"]
    elif form < 0.4:
        tree["require"] = {"cost": {"at_most": random.randint(2, 9)}}


def line_problem(seed):
    """Raises ModelError for some seeds."""
    random = Random(seed)
    tree = {"elements": {}, "catalog": {"feed": _element(random)}, "ccgs": {}, "period": 100}
    decision, length = _decision(random, tree)
    entries = [{"choose": decision}]
    if random.random() < 0.2:
        tree["decisions"], entries = {"row": decision}, ["$row"]
    for name in "before", "after":
        if random.random() < 0.2:
            tree["elements"][name] = _element(random)
            entries.insert(0 if name == "before" else len(entries), name)
            length += 1
    tree["system"] = _block(random, tree, entries, length)
    tree["elements"]["outside"] = _element(random) | {"cost": 1}
    if "flood" in repr(decision):
        tree["ccgs"]["flood"] = {"members": [next(iter(tree["elements"]))], "probability": 0.4}
    _entangle(random, tree)
    tree["demand"] = random.choice((1, 1, 2, 3, {1: 0.5, 2: 0.3, 4: 0.2}, {"at_most": 1}))
    if "relay_line" in repr(tree["system"]) and random.random() < 0.7:
        tree["demand"] = 1
        if random.random() < 0.3:
            tree |= {"type": "time", "demand": 4}
            line = next(each for each in _mappings(tree["system"]) if "nodes" in each)
            by_name = {name: random.randint(1, 2) for name in tree["elements"] if "e" in name}
            line["delays"] = random.choice((2, 2, by_name))
    elif random.random() < 0.3:
        tree["type"] = random.choice(("time", "flow-single-path", "task-shared"))
        odd = {"states": {random.choice((-1 if "flow" in tree["type"] else 0, 0.5)): 0.3, 1.5: 0.7}}
        tree["elements"][next(iter(tree["elements"]))] = odd
    _aim(random, tree)
    return msrel.load({key: value for key, value in tree.items() if value})


def _mappings(tree):
    if isinstance(tree, dict):
        yield tree
    if isinstance(tree, dict | list):
        for each in tree.values() if isinstance(tree, dict) else tree:
            yield from _mappings(each)


def check_claims(model, widths=(1, 3, 10**4)):
    """Against the scores of all designs. Says what was claimed."""
    problem, control = Problem(model), Control()
    with (
        patch.object(lines, "_FEWEST_DESIGNS", 2),
        patch.object(lines.exhaustive, "applies", return_value=False),
        patch.object(lines, "read_line", partial(_checked_reading, problem)),
        patch.object(lines.search, "_WIDTHS", widths),
        # The sweeps must do all the work, or local search would hide their faults.
        patch.object(lines.Climber, "_climbed", _stays),
        patch.object(lines.search, "_AGREEING", 0),
    ):
        if not lines.applies(problem, control):
            return "nothing"
        outcome = lines.solve(problem, control)
    if outcome.design is None:
        assert control.best is None or len(problem.space.parts) > 1, "the engine disagrees"
        return "nothing"
    best = best_score(problem)
    if not outcome.proven:
        if outcome.bound is not None and best.feasible:
            beyond = (best.objective - outcome.bound) * (1 if problem.objective.maximize else -1)
            assert beyond <= 1e-11 * (1 + abs(best.objective))
        return "a bound"
    return check_proof(problem, outcome, best, rel=1e-10)


def _checked_reading(problem, prober, aim, each_time):
    """The line must agree with the engine on poor designs too."""
    reading = read_line(prober, aim, each_time)
    row, random = prober.row, Random(0)
    [decision] = [each for each in problem.space.parts if row_of(each) == row]
    for _ in range(8):
        value = decision.draw(random)
        held = [[pick] for pick in value] if row.is_order else [picks for picks, _ in value]
        kinds = [[kind for kind, _ in picks] for picks in held]
        shares = np.zeros(len(reading.line.offers), dtype=int)
        shares[prober.offset :][: row.length] = [row.units[each].sum() for each in kinds]
        shares[-1] += row.whole - shares.sum()
        figure = getattr(msrel.evaluate(problem.model(prober.design(kinds))), aim.measure)
        loss = reading.line.losses(shares[None]).item() + reading.least_loss
        assert loss * aim.sign == pytest.approx(figure, rel=1e-11, abs=1e-14)
    return reading


def _stays(climber, where):
    return where, climber._losses(where[None]).item()


def claims_of(seeds):
    claims = Counter()
    for seed in seeds:
        try:
            model = line_problem(seed)
        except msrel.ModelError:
            continue
        try:
            claims[check_claims(model, (1, 3, 10**4) if seed % 4 else (1,))] += 1
        except Exception as error:
            error.add_note(f"seed {seed}")
            raise
    return claims


if __name__ == "__main__":
    start, count = map(int, sys.argv[1:])
    print(claims_of(range(start, start + count)))
