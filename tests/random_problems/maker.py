"""Few, round numbers, so that ties, zero costs and limits met exactly are common."""

from random import Random

from tests.random_problems.search import designs, figures_of, is_small


def problem(seed, *, stages=False):
    random = Random(seed)
    while True:
        mapping = _Maker(random, stages).problem()
        if is_small(mapping) and _add_goal(mapping, random):
            return mapping


class _Maker:
    def __init__(self, random, stages):
        self.random, self.stages = random, stages
        self.catalog, self.elements, self.blocks, self.decisions = {}, {}, {}, {}
        self.type = random.choice(["flow"] * 4 + ["flow-single-path", "task-shared", "time"])

    def problem(self):
        random = self.random
        parts = [self.stage() for _ in range(random.randint(1, 3 if self.stages else 2))]
        mapping = {"type": self.type, "system": {"series": parts}}
        if not self.stages:
            mapping["system"] = self.joined(parts)
            if random.random() < 0.4:
                mapping["ccgs"] = {"storm": self.group()}
        levels = [0.5, 1, 1.5] if self.type == "task-shared" else [1, 2, 3, 4]
        low, high = sorted(random.sample(levels, 2))
        mapping["demand"] = random.choice([low, {low: 0.75, high: 0.25}])
        for key in ("catalog", "elements", "blocks", "decisions"):
            if getattr(self, key):
                mapping[key] = getattr(self, key)
        return mapping

    def law(self):
        random = self.random
        if random.random() < 0.2 and self.type != "time":
            return {"states": {0: 0.1, 1: 0.3, random.randint(2, 3): 0.6}}
        return {"performance": random.randint(1, 3), "availability": random.choice([0.5, 0.8, 0.9])}

    def version(self):
        random = self.random
        if self.catalog and random.random() < 0.15:
            return random.choice(list(self.catalog))
        entry = {**self.law(), "cost": random.choice([0, 1, 1, 1.5, 2, 3])}
        if random.random() < 0.2:
            entry["cost"] = {1: 2, 2: random.choice([0.5, 1.5])}
        if random.random() < 0.6:
            entry["resources"] = {"mass": random.randint(0, 3)}
        if "availability" in entry and not self.stages and random.random() < 0.1:
            entry["availability"] = {"choose": {"one_of": [0.6, 0.7]}}
        name = f"v{len(self.catalog)}"
        self.catalog[name] = entry
        return name

    def element(self):
        name = f"e{len(self.elements)}"
        self.elements[name] = self.law() | self.random.choice([{}, {"cost": 1}])
        return name

    def versions(self):
        return list(dict.fromkeys(self.version() for _ in range(self.random.randint(1, 3))))

    def picks(self, options):
        random = self.random
        body = {"from": options, "min": random.choice([0, 0, 1]), "max": random.randint(1, 3)}
        return {"choose": body | random.choice([{}, {}, {"mix": False}])}

    def inputs(self, options=None):
        old = [self.element()] if self.random.random() < 0.3 else []
        return [*old, self.picks(options or self.versions())]

    def stage(self):
        kinds = [self.parallel] * 3
        if not self.stages:
            kinds += [self.rule, self.run, self.alternatives, self.trains, self.tuned, self.twins]
            kinds += [self.supplied] * (self.type == "flow")
        block = self.random.choice(kinds)()
        if self.random.random() < 0.5:
            return block
        name = f"b{len(self.blocks)}"
        self.blocks[name] = block
        return name

    def parallel(self):
        return {"parallel": self.inputs()}

    def rule(self):
        versions = self.versions()
        picks = self.picks(versions)
        picks["choose"]["max"] = 3
        rule = {"k": self.random.randint(1, 3), "of": [picks]}
        return {"k_of_n": rule | self.random.choice([{}, {"weights": {versions[0]: 2}}])}

    def run(self):
        picks = self.picks(self.versions()[:2])
        picks["choose"]["max"] = 3
        return {"consecutive": {"k": 2, "of": [picks]}}

    def alternatives(self):
        pair = {"series": [self.version(), self.element()]}
        options = [self.version(), pair, self.random.choice([None, self.parallel()])]
        return {"parallel": [{"choose": {"one_of": options}}]}

    def trains(self):
        picks = self.picks([{"series": [self.version(), self.picks(self.versions()[:1])]}])
        picks["choose"]["max"] = 2
        return {"parallel": [picks]}

    def tuned(self):
        name = self.element()
        self.elements[name]["count"] = {"choose": {"between": [1, 3]}}
        return {"parallel": [name]}

    def twins(self):
        name = f"d{len(self.decisions)}"
        versions = [each for each in self.versions() if "choose" not in str(self.catalog[each])]
        self.decisions[name] = {"one_of": [*versions, {"parallel": []}]}
        return {"parallel": [f"${name}", {"series": [f"${name}", self.element()]}]}

    def supplied(self):
        units = [{"unit": each, "needs": {"power": 1}} for each in self.versions()[:2]]
        supplies = {"power": self.parallel()}
        return {"resource_limited": {"supplies": supplies, "units": [self.picks(units)]}}

    def joined(self, parts):
        kind = self.random.choice(["series", "series", "parallel", "shared", "bridge"])
        if kind == "shared":
            feed = self.element()
            return {"parallel": [{"series": [feed, part]} for part in parts]}
        if kind == "bridge":
            a, b, c, d = [*parts, *(self.element() for _ in range(4 - len(parts)))]
            link = {"choose": {"from": [self.version()], "max": 1}}
            return {"bridge": {"in": [a, c], "out": [d, b], "link": link}}
        return {kind: parts}

    def group(self):
        random = self.random
        names = [*self.catalog, *self.blocks]
        group = {"probability": 0.1}
        if names and random.random() < 0.7:
            group["members"] = [random.choice(names)]
        if random.random() < 0.4:
            wall = {"vulnerability": 0.5, "cost": 1}
            group["protections"] = {"wall": {"choose": {"one_of": [None, wall]}}}
        return group


def _add_goal(mapping, random):
    """Limits are taken from the figures of the designs, so that they bite."""
    found = [each for design in designs(mapping) if (each := figures_of(design))]
    if not any(each["cost"] for each in found):
        return False
    some = random.choice(found)
    enough = round(float(some["availability"]), random.choice([1, 2, 14]))
    reliable = {"availability": {"at_least": random.choice([enough] * 5 + [0.9999])}}
    cheap = {"cost": {"at_most": float(some["cost"]) * random.choice([1, 1, 1, 0.25])}}
    goals = [({"minimize": "cost"}, reliable)] * 3 + [({"maximize": "availability"}, cheap)] * 2
    goals += [({"minimize": "unavailability"}, cheap | reliable), ({"maximize": "cost"}, cheap)]
    if mapping["type"] != "time":
        goals += [({"maximize": "mean_performance"}, cheap), ({"minimize": "deficiency"}, cheap)]
    if any(each["mass"] for each in found):
        light = {"mass": {"at_most": float(some["mass"])}}
        goals += [({"minimize": "mass"}, reliable), ({"maximize": "availability"}, cheap | light)]
    mapping["optimize"], mapping["require"] = random.choice(goals)
    return True
