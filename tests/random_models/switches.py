"""Random systems of switches. `python -m tests.random_models.switches START COUNT` checks them."""

import math
import random
import sys
from functools import cache

import msrel
from tests.oracle import TooLargeError, switches
from tests.random_models import MOST_WORLDS, Case
from tests.random_models.checks import (
    approximations,
    as_yaml,
    exact_faults,
    result_bound_faults,
)
from tests.random_models.draft import BLOCK_MAKERS, LAW_MAKERS, Draft, Maker
from tests.random_models.groups import add_groups


def _switch(draft):
    spec = {"performance": draft.performance()}
    spec |= {key: draft.probability() for key in ("closes", "opens") if draft.chance(0.95)}
    return spec | ({"open_time": draft.performance()} if draft.type == "switch-time" else {})


class _SwitchDraft(Draft):
    def __init__(self, rng):
        super().__init__(rng)
        self.type = rng.choice(["switch-flow", "switch-time"])

    def typed(self, block):
        return block

    def _pick(self, makers):
        if makers is LAW_MAKERS:
            return Maker(_switch, 1, None)
        return BLOCK_MAKERS[self.rng.choice(["series", "parallel", "parallel", "bridge"])]


def _demand(draft, levels):
    levels = [float(level) for level in levels if level != math.inf] + [0.75, 2.25]
    level, other = draft.rng.choice(levels), draft.rng.choice(levels)
    comparison = draft.rng.choice(["at_least", "above", "at_most", "below"])
    return draft.rng.choice([level, level, [level, other], {comparison: level}])


@cache
def random_switch_case(seed):
    rng = random.Random(f"{seed} switches")
    while True:
        draft = _SwitchDraft(rng)
        model = draft.model(draft.block())
        add_groups(draft, model)
        if draft.type == "switch-time":
            for spec in draft.elements.values():
                spec["close_time"] = spec.pop("performance")
        try:
            by_mode = switches.distributions(model, MOST_WORLDS)
        except TooLargeError:
            continue
        if all(len(levels) == 1 for levels in by_mode.values()) and draft.chance(0.9):
            continue
        demand = {m: _demand(draft, levels) for m, levels in by_mode.items() if draft.chance(0.6)}
        model |= {"demand": demand} if demand else {}
        model |= {"period": 8760} if draft.chance(0.3) else {}
        return Case(model, switches.evaluate(model))


def switch_faults(seed):
    """Where a mode or the mean of both differs from the enumerator, or is outside its bounds."""
    case = random_switch_case(seed)
    model, faults = msrel.load(case.model), []
    for settings in [{}, *approximations(seed)]:
        result = msrel.evaluate(model, **settings)
        check = result_bound_faults if settings else exact_faults
        for mode, exact in case.exact["modes"].items():
            found = check(Case(case.model, exact), result.modes[mode])
            faults += [f"{settings} {mode}: {fault}" for fault in found]
        for key in case.exact.keys() - {"modes"}:
            low, high = result.bounds.get(key, [getattr(result, key)] * 2)
            if not low * (1 - 1e-9) <= case.exact[key] <= high * (1 + 1e-9) + 1e-290:
                faults.append(f"{settings} {key}: {float(case.exact[key])} not in {low, high}")
    return faults


if __name__ == "__main__":
    start, count = map(int, sys.argv[1:])
    failed = 0
    for seed in range(start, start + count):
        if faults := switch_faults(seed):
            failed += 1
            print(f"seed {seed}", *faults, as_yaml(random_switch_case(seed).model), sep="\n")
    print(f"{failed} of {count} failed")
    sys.exit(bool(failed))
