"""Small random problems with a plan over stages, whose system is a series."""

import random

import msrel
from msrel.optimizer import Problem

MOST_DESIGNS = 200


def planned_problem(seed):
    """Its limits are the figures of random designs, so that they bind, tie or cannot be met."""
    rng = random.Random(seed)
    while True:
        spec = _draft(rng)
        try:
            problem = Problem(msrel.load(spec | {"optimize": {"minimize": "cost"}}))
            if 20 <= problem.space.count() <= MOST_DESIGNS:
                return msrel.load(_with_wishes(spec, problem, rng))
        except msrel.ModelError:
            pass


def _one_of(*values):
    return {"choose": {"one_of": list(values)}}


def _draft(rng):
    phases = ["now", "soon", "late"][: rng.randint(2, 3)]
    kind = rng.choice(["flow"] * 4 + ["flow-single-path", "switch-flow"])

    def law():
        if kind == "switch-flow":
            stuck = {"fail_to_close": rng.randint(1, 20) / 100, "fail_to_open": 0.05}
            return {"performance": rng.randint(1, 4), **stuck}
        return {"performance": rng.randint(1, 4), "availability": rng.randint(70, 99) / 100}

    def element():
        own = law() | {"cost": rng.randint(1, 30) / 10, "resources": {"mass": rng.randint(1, 5)}}
        some, style = _one_of(*rng.sample(phases, 2)), rng.random()
        if style < 0.7:
            own["installed"] = some
        if 0.5 < style < 0.85:  # a change before the installation is no design
            change = {"stage": rng.choice(phases), "cost": 0.3, "resources": {"mass": 2}, **law()}
            own["changes"] = _one_of(None, [change])
        elif style > 0.85:
            own |= {"removed": _one_of(None, phases[-1]), "removal_cost": 0.2}
        return own

    def demand():
        levels = dict(zip(rng.sample(range(1, 6), 2), (0.3, 0.7), strict=True))
        return {"closed": levels, "open": 0} if kind == "switch-flow" else levels

    catalog, elements, series = {}, {}, []
    for index in range(rng.choice([2, 2, 3])):
        entries = []
        for lot in range(rng.choice([1, 1, 2])):
            names = [f"v{index}{lot}{n}" for n in range(rng.choice([1, 1, 2]))]
            catalog |= {name: element() for name in names}
            sizes = {"min": rng.randint(0, 1), "max": rng.randint(1, 2)}
            entries.append({"choose": {"from": names, **sizes}})
        if rng.random() < 0.5:
            elements[f"old{index}"] = element() if rng.random() < 0.3 else law() | {"cost": 1}
            entries.append(f"old{index}")
        series.append({"parallel": entries})
    stages = {name: {"start": 3 * at, "demand": demand()} for at, name in enumerate(phases)}
    spec = {"type": kind, "interest_rate": 0.1, "stages": stages, "catalog": catalog}
    return spec | {"elements": elements, "system": {"series": series}}


def _with_wishes(spec, problem, rng):
    phase = rng.choice(list(spec["stages"]))
    own = ["modes.closed.availability"] if "switch" in spec["type"] else ["deficiency"]
    figure = rng.choice(["availability", "unavailability", *own])
    objective, *limited = rng.choice(
        [
            ("cost", figure),
            ("cost", figure, "mass"),
            ("cost", figure, f"stages.{phase}.cost"),
            ("cost", f"stages.{phase}.{figure}"),
            ("availability", "cost"),
            ("unavailability", "cost", f"stages.{phase}.mass"),
            (f"stages.{phase}.{figure}", "cost", "availability"),
        ]
    )
    result, require = msrel.evaluate(problem.model(problem.space.draw(rng))), {}
    for measure in limited:
        value = result.figure(measure)[0] or 0
        if rng.random() < 0.2:
            value = value**0.2 if _wants_more(measure) else value / 3
        limit = {"at_least" if _wants_more(measure) else "at_most": value}
        if measure.startswith("stages.") and rng.random() < 0.5:
            spec["stages"][phase]["require"] = {measure.split(".", 2)[2]: limit}
        else:
            require[measure] = limit
    sense = "maximize" if _wants_more(objective) else "minimize"
    return spec | {"optimize": {sense: objective}} | ({"require": require} if require else {})


def _wants_more(measure):
    return measure.rpartition(".")[2] == "availability"
