"""Sweeps of 1,000 points on 200 elements."""

from collections import deque
from collections.abc import Iterator

import msrel
from benchmarks.models import Spec, three_state_stages
from benchmarks.timing import Row, best_times, whole_run
from msrel.analysis.sweep import sweep
from msrel.analysis.sweep_grid import read_grid
from msrel.loader import build, parse


def _repairable() -> Spec:
    model = three_state_stages()
    for index, name in enumerate(model["elements"]):
        rates = {"failure_rate": (1 + index % 9) / 1000, "repair_rate": 0.1}
        model["elements"][name] = {"performance": 6 + index * 7 % 15, **rates}
    return model | {"time": 5}


def _rows(what: str, model: Spec, vary: str) -> Iterator[Row]:
    document, loaded = parse(model), msrel.load(model)
    ours, with_building, alone = best_times(
        lambda: deque(sweep(document, read_grid([vary], 1000)), 0),
        lambda: msrel.evaluate(build(document)),
        lambda: msrel.evaluate(loaded),
    )
    yield Row(what, ours, "one point, built and solved", with_building, 20)
    yield Row(what, ours, "one point, solved only", alone)
    command = whole_run(model, "sweep", "--vary", vary, "--format", "csv")[0]
    yield Row(f"{what}, whole command", command, "evaluate", whole_run(model, "evaluate")[0], 20)


def rows() -> Iterator[Row]:
    yield from _rows("1,000 times", _repairable(), "time=0.1:100:0.1")
    yield from _rows("1,000 demands", three_state_stages(), "demand=0.1:100:0.1")
