"""Small random problems whose system is a series, with every way of tying its stages together."""

import random

import msrel
from msrel.optimizer import Problem

MOST_DESIGNS = 250


def staged_problem(seed):
    """Its limits are the figures of random designs, so that they bind, tie or cannot be met."""
    rng = random.Random(seed)
    while True:
        draft = _Draft(rng)
        spec = draft.spec | {"optimize": {"maximize": "availability"}}
        try:
            problem = Problem(msrel.load(spec))
            if problem.space.count() <= MOST_DESIGNS:
                return msrel.load(spec | _wishes(draft, problem, rng))
        except msrel.ModelError:
            pass


def _wishes(draft, problem, rng):
    more = {"availability": True, "unavailability": False, "lole": False}
    if draft.of_switches:
        more |= {"modes.open.availability": True, "modes.closed.unavailability": False}
    else:
        more |= {"mean_performance": True, "deficiency": False, "eens": False}
    figure, other = rng.sample(list(more), 2)
    objective, *limited = rng.choice(
        [
            ("cost", figure),
            ("cost", figure, other),
            ("mass", figure, "cost"),
            (figure, "cost"),
            (figure, "cost", "mass"),
            (figure, other),
        ]
    )
    require = {}
    for measure in limited:
        value = msrel.evaluate(problem.model(problem.space.draw(rng))).figure(measure)[0] or 0
        if rng.random() < 0.3:
            value = value**0.2 if more.get(measure) and value <= 1 else value / 3
        require[measure] = {"at_least" if more.get(measure) else "at_most": value}
    sense = "maximize" if more.get(objective) else "minimize"
    return {"optimize": {sense: objective}, "require": require}


class _Draft:
    def __init__(self, rng):
        self.rng = rng
        kind = rng.choice(["flow"] * 4 + ["flow-single-path", "switch-flow", "switch-time"])
        self.kind, self.of_switches = kind, kind.startswith("switch")
        self.tiny = rng.random() < 0.15
        self.catalog = {f"v{index}": self.element() for index in range(5)}
        self.elements, self.blocks, self.groups, self.decisions = {}, {}, {}, {}
        stages = [self.stage() for _ in range(rng.randint(2, 3))]
        if rng.random() < 0.15:
            stages = [{"series": stages[:2]}, *stages[2:], self.existing()]
        if rng.random() < 0.2:
            self.catalog[rng.choice(list(self.catalog))]["cost"] = {1: 3, 2: 1.1}
        if rng.random() < 0.35:
            names = [*self.elements, *self.blocks, *self.catalog]
            members = {"members": rng.sample(names, 2)} if rng.random() < 0.85 else {}
            self.groups["flood"] = {"probability": 0.1} | members
        self.spec = {"type": kind, "period": 100, "demand": self.demand(), "catalog": self.catalog}
        self.spec |= {"elements": self.elements, "blocks": self.blocks, "ccgs": self.groups}
        top = "series" if self.of_switches or rng.random() < 0.85 else "max"
        self.spec |= {"decisions": self.decisions, "system": {top: stages}}

    def demand(self):
        rng = self.rng
        if self.of_switches:
            return {"closed": rng.choice([1, 2]), "open": rng.choice([1, 2])}
        levels = rng.choice([1, {0.7: 0.25, 1.5: 0.75}, [0.1, 0.8, 1, 2, 3]])
        return {rng.choice(["at_least"] * 4 + ["above", "at_most", "below"]): levels}

    def element(self):
        rng = self.rng
        level, chance = rng.choice([0.1, 0.7, 1, 1.5, 2]), rng.choice([0.5, 0.9, 0.9, 0.97, 1])
        if self.kind == "switch-time":
            law = {"close_time": level, "open_time": rng.choice([1, 2])}
        else:
            law = {"performance": level}
        if self.of_switches:
            law |= {"closes": chance, "opens": rng.choice([0.8, 0.95])}
        elif self.tiny:
            law["unavailability"] = rng.choice([1e-7, 3e-13])
        elif rng.random() < 0.2:
            law = {"states": {0: 0.1, level: 0.3, 3: 0.6}}
        else:
            law["availability"] = chance
        cost = rng.choice([0, 0.1, 0.2, 0.3, 1, 2])
        return law | {"cost": cost, "resources": {"mass": rng.randint(0, 3)}}

    def existing(self):
        if self.elements and self.rng.random() < 0.25:
            return self.rng.choice(list(self.elements))
        name, element = f"e{len(self.elements)}", self.element()
        if self.elements and not self.of_switches and self.rng.random() < 0.2:
            cases = [{"below": 0.5, "states": {0: 0.5, 1: 0.5}}, {"states": {0: 0.1, 2: 0.9}}]
            element = {"given": self.rng.choice(list(self.elements)), "cases": cases}
        self.elements[name] = element
        return name

    def picks(self):
        rng = self.rng
        versions = rng.sample(list(self.catalog), rng.randint(1, 2))
        sizes = {"min": rng.randint(0, 1), "max": rng.randint(1, 3)}
        return {"choose": {"from": versions, "mix": rng.random() < 0.7} | sizes}

    def stage(self):
        rng = self.rng
        pool = {"parallel": [self.picks()] + [self.existing() for _ in range(rng.randint(0, 1))]}
        match rng.randrange(11):
            case 0:
                return {"choose": {"one_of": [pool, self.existing(), *[None][: rng.randrange(2)]]}}
            case 1:
                self.blocks[name := f"b{len(self.blocks)}"] = pool
                return name
            case 2:
                self.decisions.setdefault("spare", {"one_of": ["v0", "v1"]})
                return {"parallel": ["$spare", self.existing()]}
            case 3:
                return {"parallel": [{"series": [pool, self.existing()]}, self.existing()]}
            case 4:
                return self.picks()
            case 5 if not self.of_switches:
                return {rng.choice(["min", "max", "sum"]): pool["parallel"]}
            case 6 if not self.of_switches:
                return {"sum": [pool, {"formula": f"2*{self.existing()}"}]}
        return pool
