"""Expressions turned into decision diagrams, as in the README of relibmss."""

from functools import reduce
from operator import add
from typing import Any

import relibmss


def stages(model: dict[str, Any]) -> list[float]:
    """Each stage is held against the demand by itself, which keeps the diagram small."""
    system, chances, enough = relibmss.MSS(), {}, []
    for stage in model["system"]["series"]:
        outputs = []
        for name in stage["parallel"]:
            states = model["elements"][name]["states"]
            state, chances[name] = system.defvar(name, len(states)), list(states.values())
            *lower, top = map(int, states)
            cases = [system.case(cond=state == at, then=level) for at, level in enumerate(lower)]
            outputs.append(system.switch([*cases, system.case(then=top)]))
        enough.append(reduce(add, outputs) >= model["demand"])
    return [system.getmdd(system.And(enough)).prob(chances, [False])]


def consecutive(model: dict[str, Any]) -> list[float]:
    system, rule = relibmss.BSS(), model["system"]["consecutive"]
    failed = [system.defvar(name) for name in rule["of"]]
    firsts = range(len(failed) - rule["k"] + 1)
    top = system.Or([system.And(failed[first : first + rule["k"]]) for first in firsts])
    chances = {name: 1 - each["availability"] for name, each in model["elements"].items()}
    return [system.getbdd(top).prob(chances)]


def importance(model: dict[str, Any]) -> list[float]:
    system, rule = relibmss.MSS(), model["system"]["k_of_n"]
    pairs = zip(rule["of"], rule["weights"], strict=True)
    total = reduce(add, [system.defvar(name, 2) * weight for name, weight in pairs])
    works = {name: each["availability"] for name, each in model["elements"].items()}
    chances = {name: [1 - chance, chance] for name, chance in works.items()}
    found = system.getmdd(total >= rule["k"]).bmeas(chances, [True])
    return [found[name][0] for name in works]
