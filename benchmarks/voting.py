"""Votes, classifiers and fault-tolerant software: large ones, and those that a search repeats."""

import random
from collections.abc import Iterator

from benchmarks.models import Spec, two_state_elements
from benchmarks.timing import Row, compared, evaluation, in_start_ups


def rows() -> Iterator[Row]:
    for threshold in (0.5, 0.6, 0.553):
        workload = f"50 voters with weights up to 20, threshold {threshold}"
        yield in_start_ups(workload, evaluation(_vote(50, threshold)), 1)
    yield in_start_ups("At 0.6, each can be out", evaluation(_vote(50, 0.6, needs=True)), 1)
    yield in_start_ups("At 0.6, with decision time", evaluation(_vote(50, 0.6, timed=True)), 1)
    yield in_start_ups("20 classifiers of 4 classes", evaluation(_classifier(20, 4)), 10)
    yield in_start_ups("30 versions on 8 units", evaluation(_software(1, 30, 8)), 10)
    elements = two_state_elements(6)
    plain = evaluation({"elements": elements, "system": {"parallel": list(elements)}})
    small = {
        "6 voters with decimal weights": _vote(6, 0.553, step=1000),
        "The same, each can be out": _vote(6, 0.553, step=1000, needs=True),
        "The same, with decision time": _vote(6, 0.553, step=1000, timed=True),
        "5 classifiers of 3 classes": _classifier(5, 3),
        "5 software steps of 5 versions": _software(5, 5, 0),
        "The same on 3 shared units": _software(5, 5, 3),
    }
    for workload, model in small.items():
        yield compared(workload, evaluation(model), "6 elements in parallel", plain, None)


def _vote(
    count: int, threshold: float, *, step: int = 1, needs: bool = False, timed: bool = False
) -> Spec:
    rng = random.Random(count)
    elements = two_state_elements(count) if needs else {}
    units: list[Spec] = [
        {key: rng.randint(1, 30) / 100 for key in ("false_accept", "false_reject", "abstain")}
        | {"weight": rng.randint(1, 20 * step) / step}
        | ({"time": rng.randint(1, 100)} if timed else {})
        for _ in range(count)
    ]
    for unit, name in zip(units, elements, strict=False):
        unit["needs"] = name
    return {"elements": elements, "system": {"voting": {"threshold": threshold, "units": units}}}


def _classifier(count: int, classes: int) -> Spec:
    rng = random.Random(count)

    def row(true: int) -> list[float]:
        return [0.6 if each == true else rng.randint(1, 10) / 100 for each in range(classes)]

    units = [
        {"weight": rng.randint(1, 10), "confusion": [row(true) for true in range(classes)]}
        for _ in range(count)
    ]
    return {"system": {"classifier": {"rule": "plurality", "units": units}}}


def _software(steps: int, versions: int, units: int) -> Spec:
    rng = random.Random(versions)
    elements: Spec = {"cpu": {"availability": 0.9, "count": units}} if units else {}
    runs_on: Spec = {"hardware": ["cpu"]} if units else {"concurrency": 2}
    blocks = []
    for step in range(steps):
        names = [f"v{step}_{index}" for index in range(versions)]
        elements |= {v: {"performance": rng.randint(10, 70), "reliability": 0.8} for v in names}
        blocks.append({"software": {"k": (versions + 1) // 2, "versions": names, **runs_on}})
    return {"type": "time", "elements": elements, "system": {"series": blocks}}
