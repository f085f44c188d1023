"""Series-parallel systems, beside plain numpy scripts."""

import sys
from collections.abc import Callable, Iterator

import numpy as np

from benchmarks.models import Spec, generating_units, three_state_stages
from benchmarks.timing import Row, best_times, compared, evaluation, must_agree, process, small_run


def rows() -> Iterator[Row]:
    for workload, model, script in [
        ("20 stages of 10 three-state elements", three_state_stages(), _stages_script),
        ("960 generating units, hourly load", generating_units(), _units_script),
    ]:
        ours, theirs = evaluation(model), script(model)
        must_agree(ours().unavailability, theirs())
        yield compared(workload, ours, "numpy script", theirs, 2)
    imports = process([sys.executable, "-c", "import numpy, click, yaml, rich.table"])
    run, bare = best_times(small_run(), imports, seconds=5)
    yield Row("`msrel evaluate` on a small file", run, "importing its libraries", bare, 1.3)


def _stages_script(model: Spec) -> Callable[[], float]:
    """Like msrel, it finds the whole distribution."""
    stages = [
        [model["elements"][name]["states"] for name in stage["parallel"]]
        for stage in model["system"]["series"]
    ]

    def script() -> float:
        at_least = None
        for stage in stages:
            total = np.ones(1)
            for states in stage:
                element = np.zeros(max(states) + 1)
                for level, probability in states.items():
                    element[level] = probability
                total = np.convolve(total, element)
            tail = total[::-1].cumsum()[::-1]
            size = tail.size if at_least is None else min(tail.size, at_least.size)
            at_least = tail if at_least is None else at_least[:size] * tail[:size]
        return float(1 - at_least[model["demand"]])

    return script


def _units_script(model: Spec) -> Callable[[], float]:
    units = [(unit["performance"], unit["unavailability"]) for unit in model["elements"].values()]
    load = np.array(model["demand"])

    def script() -> float:
        total = np.ones(1)
        for capacity, outage in units:
            grown = np.zeros(total.size + capacity)
            grown[: total.size] = total * outage
            grown[capacity:] += total * (1 - outage)
            total = grown
        return float(total.cumsum()[load - 1].mean())

    return script
