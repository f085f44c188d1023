"""Small random problems in many spellings, some of which tie their decisions together.

Soak with `python -m tests.optimizer.batch_problems START COUNT`.
"""

import sys
from collections import Counter
from random import Random

import pytest

import msrel
from msrel.optimizer import Control, Problem
from msrel.optimizer.batches.ranking import score_of
from msrel.optimizer.batches.survey import batches_of
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.solvers import batched

TYPES = ("flow", "flow", "flow", "flow-single-path", "task-shared", "task-competing", "time")


def one_of(*values):
    return {"choose": {"one_of": list(values)}}


class Maker:
    def __init__(self, seed):
        self.random = random = Random(seed)
        self.oddness = random.choice((1, 1, 3))  # how much more often rare things are
        self.type = random.choice(TYPES)
        self.elements, self.blocks, self.catalog, self.groups, self.decisions = {}, {}, {}, {}, {}
        self.left = random.randint(2, 4)  # decisions

    def often(self, chance):
        return self.random.random() < (chance * self.oddness if chance <= 0.1 else chance)

    def decides(self, chance):
        decides = self.left > 0 and self.often(chance)
        self.left -= decides
        return decides

    def chance(self):
        return self.random.randint(50, 99) / 100

    def law(self):
        random = self.random
        law = {"performance": random.choice((1, 2, 2.5, 4)), "availability": self.chance()}
        if self.often(0.2):
            law = {"states": {1: 0.25, 2: 0.25, 3: 0.5}}
        return law | {
            "cost": random.randint(0, 30) / 10,
            "resources": {"mass": random.randint(0, 3)},
        }

    def number(self, *values):
        if self.often(0.7):
            return one_of(*values)
        if values not in self.decisions.values() or self.often(0.3):
            self.decisions[f"d{len(self.decisions)}"] = values
        return "$" + next(name for name, each in self.decisions.items() if each == values)

    def element(self, may_open=True):
        law, name = self.law(), f"e{len(self.elements)}"
        if may_open and "performance" in law and self.decides(0.2):
            key, *values = self.random.choice(
                (
                    ("availability", 0.6, 0.9, 1),
                    ("performance", 1, 3),
                    ("count", 0, 1, 2),
                    ("cost", 1, 2),
                )
            )
            law[key] = self.number(*values)
        elif may_open and self.decides(0.05):
            law = one_of(law, self.law(), None)
        elif self.elements and self.often(0.04):
            cases = [{"below": 2, "performance": 1}, {"performance": 3, "availability": 0.8}]
            law = {"given": self.random.choice([*self.elements, *self.catalog]), "cases": cases}
        elif self.often(0.08):
            law["count"] = 2
        self.elements[name] = law
        return name

    def name(self):
        if (known := [*self.elements, *self.blocks]) and self.often(0.1):
            return self.random.choice(known)
        return self.item() if self.often(0.1) else self.element()

    def item(self):
        name = f"c{self.random.randrange(3)}"
        self.catalog.setdefault(name, self.law())
        return name

    def things(self):
        things = [self.element(may_open=self.often(0.2)) for _ in range(self.random.randint(1, 3))]
        if len(things) == 1:
            self.elements[things[0]] = self.law() | {"count": 3}
        elif self.often(0.2):
            things[0] = self.named({"series": [things[0], self.name()]})
        return things

    def named(self, block):
        self.blocks[name := f"b{len(self.blocks)}"] = block
        return name

    def input(self, depth):
        if self.decides(0.2):
            return one_of(self.name(), self.input(0), *[None] * self.often(0.3))
        if self.decides(0.15):
            items = list({self.item(): None, self.item(): None})
            return {"choose": {"from": items, "min": self.random.randint(0, 1), "max": 2}}
        if depth and self.often(0.5):
            block = self.block(depth - 1)
            if self.often(0.3):
                return self.named(block | ({"count": 2} if self.often(0.2) else {}))
            return block
        return self.name()

    def inputs(self, count, depth):
        if count > 1 and self.decides(0.12):
            return [{"choose": {"place": self.things(), "into": count}}]
        if count > 1 and self.decides(0.12):
            name = f"d{len(self.decisions)}"
            self.decisions[name] = {"place": self.things(), "into": 2}
            arms = [{"parallel": f"${name}.{n}"} | self.beside() for n in (1, 2 - self.often(0.1))]
            return arms + [self.input(depth) for _ in range(count - 2)]
        return [self.input(depth) for _ in range(count)]

    def beside(self):
        if not self.often(0.2):
            return {}
        by_size = {size: size / 20 for size in range(1, 13)}
        probability = by_size if self.often(0.2) else 0.1
        if self.decides(0.15):
            probability = self.number(0.05, 0.2)
        return {"ccg": {"probability": probability, **({"cost": 1} if self.often(0.2) else {})}}

    def block(self, depth):
        random = self.random
        kind = random.choice(
            ("series", "parallel", "parallel", "sum", "bridge", "network", "relay")
        )
        if self.type.startswith("flow") and self.often(0.25):
            rule, size = random.choice(
                (("k_of_n", "k"), ("consecutive", "k"), ("sliding_window", "size"))
            )
            return {rule: {size: 2, "of": self.inputs(3, depth)}} | self.beside()
        if kind == "bridge":
            sides = {"in": self.inputs(2, depth), "out": self.inputs(2, 0), "link": self.input(0)}
            return {"bridge": sides}
        if kind == "network" and not self.type.startswith("task"):
            links = [[*ends, self.input(0)] for ends in ("sa", "sb", "ab", "at", "bt")]
            return {"network": {"source": "s", "sinks": ["t"], "links": links}}
        if kind == "relay" and not self.type.startswith("task"):
            return self.relays()
        kind = kind if kind in ("series", "parallel", "sum") else "series"
        return {kind: self.inputs(random.randint(2, 3), depth)} | self.beside()

    def transmitter(self, at, element):
        others = [node for node in "abt" if node != at]
        rows = {level: self.random.sample(others, self.random.randint(1, 2)) for level in (1, 2, 4)}
        delay = {"delay": self.random.randint(1, 3)} if self.type == "time" else {}
        return {"at": at, "element": element, "reach": rows} | delay

    def relays(self):
        entries = []
        if self.decides(0.5):
            element = self.random.choice(("$item", "$items", {"min": ["$item", self.item()]}))
            into = [self.transmitter(at, element) for at in "sab"]
            entries.append({"choose": {"place": self.things(), "into": into}})
        for at in self.random.sample("ssab", self.random.randint(0 if entries else 3, 3)):
            name = self.name()
            entry = self.transmitter(at, name)
            if self.decides(0.6):
                other = self.transmitter(
                    self.random.choice("sab"), self.random.choice((name, self.name()))
                )
                entry = one_of(entry, other, *[None] * self.often(0.3))
            entries.append(entry)
        return {"relay_network": {"source": "s", "sinks": ["t"], "transmitters": entries}}

    def add_group(self):
        names = [*self.elements, *self.blocks, *self.catalog]
        members = self.random.sample(names, min(self.random.randint(1, 3), len(names)))
        group = {"members": members, "probability": 0.15}
        if self.often(0.25):
            del group["members"]
        elif self.decides(0.2):
            group["probability"] = self.number(0.05, 0.2)
        elif self.often(0.15):
            group["protections"] = {
                f"p{len(self.groups)}": {"members": members[:1], "probability": 0.3}
            }
        elif self.often(0.15):
            group = {"members": members, "subsets": [0.1, 0.05]}
        elif self.often(0.3):
            group["cost"] = 2
        elif self.decides(0.1):
            group = one_of(group, None)
        self.groups[f"g{len(self.groups)}"] = group

    def add_grouping(self):
        things = self.random.sample(sorted(self.elements), min(len(self.elements), 3))
        each = {"members": "$items", "probability": 0.2}
        if self.often(0.3):
            each["cost"] = {size: size % 3 for size in range(1, 9)}
        if self.often(0.2):
            each["probability"] = one_of(0.1, 0.3)
        if self.often(0.3):
            self.decisions["rooms"] = {"place": things, "into": 2}
            for n in (1, 2):
                self.groups[f"room{n}"] = {
                    "members": f"$rooms.{n}",
                    "probability": n / 10,
                    "cost": n,
                }
        else:
            number = {self.random.choice(("into", "groups", "groups")): self.random.randint(2, 3)}
            self.groups["room"] = {"choose": {"place": things, **number, "each": each}}

    def goals(self):
        random, better = self.random, "minimize" if self.type == "time" else "maximize"
        wanted = {"availability": {"at_least": random.choice((0.3, 0.6, 0.9))}}
        spending = {random.choice(("cost", "mass")): {"at_most": random.randint(4, 16)}}
        return random.choice(
            (
                {"optimize": {"maximize": "availability"}},
                {"optimize": {"maximize": "availability"}, "require": spending},
                {"optimize": {"minimize": "cost"}, "require": wanted},
                {"optimize": {"minimize": "mass"}, "require": wanted | spending},
                {"optimize": {better: "mean_performance"}, "require": spending},
                {"optimize": {better: "conditional_mean"}, "require": wanted},
                {"optimize": {"minimize": "total_cost"}, "period": 10, "deficiency_price": 2},
                {
                    "optimize": {"minimize": "deficiency"},
                    "require": {"lole": {"at_most": 4}},
                    "period": 10,
                },
            )
        )

    def problem(self):
        is_grouping = self.often(0.15)
        self.left = self.random.randint(0, 1) if is_grouping else self.left
        system = self.block(2)
        for _ in range(self.random.choice((0, 0, 1, 2))):
            self.add_group()
        if is_grouping:
            self.add_grouping()
        decisions = {
            name: each if isinstance(each, dict) else {"one_of": list(each)}
            for name, each in self.decisions.items()
        }
        sections = {"elements": self.elements, "blocks": self.blocks, "catalog": self.catalog}
        sections |= {"ccgs": self.groups, "decisions": decisions}
        demand = {4: 0.3, 7: 0.7} if self.type == "time" else {0.5: 0.3, 1: 0.7}
        top = {"type": self.type, "system": system, "demand": demand, **self.goals()}
        return {key: each for key, each in sections.items() if each} | top


def random_problem(seed, most=150):
    """The first from this seed on that loads, and has a few designs."""
    for attempt in range(1000):
        try:
            problem = Problem(msrel.load(Maker(f"{seed}.{attempt}").problem()))
        except msrel.ModelError:
            continue
        if 4 <= problem.space.count() <= most:
            return problem
    raise AssertionError("no problem was made")


def check_scores(problem):
    """The batches against each design's own model. Says whether there were batches."""
    scores = {}
    try:
        for batch in batches_of(problem, Control(), lambda: None):
            scores |= zip(map(batch.design, batch.numbers), map(score_of, batch.rows), strict=True)
    except UnsuitedError:
        return False
    designs = list(problem.space.values())
    assert scores.keys() <= set(designs)
    for design in designs:
        if (plain := problem.score(design)).valid:
            found = scores[design]
            assert found.rank == pytest.approx(plain.rank, rel=1e-9, abs=1e-13), design
            assert (found.objective is None) == (plain.objective is None)
            assert (found.objective or 0) == pytest.approx(plain.objective or 0, rel=1e-9)
    outcome = batched.solve(Problem(problem.open_model), Control())
    best, found = min(problem.score(x).rank for x in designs), problem.score(outcome.design).rank
    assert outcome.proven
    assert found[0] == pytest.approx(best[0], rel=1e-9)
    assert best[0] > 0 or found[1] == pytest.approx(best[1], rel=1e-9)
    return True


if __name__ == "__main__":
    from msrel.optimizer.batches import scoring

    scoring.GAIN = 0
    start, count = map(int, sys.argv[1:])
    outcomes = Counter()
    for seed in range(start, start + count):
        try:
            outcomes["batched" if check_scores(random_problem(seed)) else "stepped aside"] += 1
        except Exception as error:
            print(f"seed {seed}: {error!r:.300}")
            outcomes["failed"] += 1
    print(dict(outcomes))
