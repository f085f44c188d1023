"""Random models of two-state elements, and their structure by visiting every state."""

import random
from copy import deepcopy
from itertools import combinations

from tests import oracle
from tests.oracle.numbers import INFINITY, TESTS
from tests.oracle.system_types import type_of
from tests.random_models import random_case


def two_state_model(seed, kind=None, *, plain):
    """A random case with no more than two states to a law, and one level of demand.

    A `plain` one has only events that the enumerator can hold by name.
    """
    case, rng = random_case(seed, kind), random.Random(seed)
    model = deepcopy(case.model)
    model.pop("demand", None)
    for spec in model["elements"].values():
        if "markov" in spec:
            spec["states"] = dict.fromkeys(spec.pop("markov")["levels"].values())
        for law in spec.get("cases", [spec]):
            if "states" in law:
                levels = list(law["states"])
                levels = rng.sample(levels, min(len(levels), 2))
                law["states"] = dict(zip(levels, [0.25, 0.75] if levels[1:] else [1], strict=True))
        if plain and ("given" in spec or len(spec.get("states", "..")) == 1):
            for key in ("given", "cases", "states"):
                spec.pop(key, None)
            spec |= {"performance": rng.choice([1, 2]), "availability": 0.6}
    if plain and (groups := model.pop("ccgs", None)):
        model["ccgs"] = {name: group for name, group in groups.items() if "probability" in group}
    levels = [level for level in oracle.distribution(model) if 0 <= level < INFINITY]
    if levels and rng.random() < 0.85:
        level = float(rng.choice(levels)) * (1 if case.on_lattice else 0.99731)
        test = rng.choice(list(TESTS))
        model["demand"] = {test: level} if rng.random() < 0.25 else level
    return model


def subsets(names):
    return [frozenset(c) for size in range(len(names) + 1) for c in combinations(names, size)]


def minimal(sets):
    return {each for each in sets if not any(other < each for other in sets)}


def working_states(model, names):
    """The sets of events that, being the only ones up, let the system meet its demand."""
    sides = {name: _sides(model, name) for name in names}
    chances = {
        up: oracle.evaluate(model, {name: sides[name][name in up] for name in names})
        for up in subsets(names)
    }
    assert {round(figures["availability"], 12) for figures in chances.values()} <= {0, 1}
    return {up for up, figures in chances.items() if figures["availability"]}


def _sides(model, name):
    """What the enumerator holds an event at when it is down, and when it is up."""
    original = [part for part in name.split(".") if not part.isdigit()][-1]
    spec = model["elements"].get(original)
    if spec is None:
        return False, True
    if "states" in spec:
        return sorted(spec["states"], key=float, reverse=type_of(model).best is min)
    return type_of(model).failed, spec.get("performance", 1)
