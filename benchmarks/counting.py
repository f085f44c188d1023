"""The counting rules, beside the loops that one would write in numpy."""

import random
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from benchmarks.models import Spec, two_state_elements
from benchmarks.timing import Row, compared, evaluation, in_start_ups, must_agree


def rows() -> Iterator[Row]:
    weights = _weights(1000, 100)
    for share in (0.5, 0.9):
        model = _model("k_of_n", 1000, k=int(share * sum(weights)), weights=weights)
        workload = f"Weighted k-out-of-1,000, k at {share:.0%} of the weight"
        yield _beside_loop(workload, model, _convolution, 1 / 3)
    for shape, loop in [("line", _line), ("ring", _ring)]:
        runs = partial(_model, "consecutive", k=5, circular=shape == "ring")
        yield _beside_loop(f"Consecutive 5-out-of-1,000, {shape}", runs(1000), loop, 1)
        long, short = evaluation(runs(100_000)), evaluation(runs(1000))
        yield compared(f"Consecutive 5-out-of-100,000, {shape}", long, "1,000", short, 150)
    weights = _weights(500, 10)
    ring = _model("combined", 500, f=350, k=30, weights=weights, circular=True)
    yield in_start_ups("Weighted circular (500, 350, 30)", evaluation(ring), 10)
    windows = partial(_model, "k_within_m", 1000, m=15)
    for workload, model in [
        ("8 within 15 of 1,000", windows(k=8)),
        ("Weight 20 within 15 of 1,000", windows(k=20, weights=_weights(1000, 4))),
        ("3 within 15 of 1,000, ring", windows(k=3, circular=True)),
    ]:
        yield in_start_ups(workload, evaluation(model), 10)


def _weights(count: int, greatest: int) -> list[int]:
    return random.Random(4).choices(range(1, greatest + 1), k=count)


def _model(kind: str, count: int, **rule: Any) -> Spec:
    elements = two_state_elements(count)
    return {"elements": elements, "system": {kind: rule | {"of": list(elements)}}}


def _beside_loop(workload: str, model: Spec, loop: Callable[..., float], at_most: float) -> Row:
    [rule] = model["system"].values()
    chances = [element["availability"] for element in model["elements"].values()]
    ours, theirs = evaluation(model), partial(loop, chances, rule)
    must_agree(ours().availability, theirs())
    return compared(workload, ours, "a numpy loop", theirs, at_most)


def _convolution(chances: list[float], rule: Spec) -> float:
    total = np.ones(1)
    for chance, weight in zip(chances, rule["weights"], strict=True):
        kernel = np.zeros(weight + 1)
        kernel[0], kernel[weight] = 1 - chance, chance
        total = np.convolve(total, kernel)
    return float(total[rule["k"] :].sum())


def _line(chances: list[float], rule: Spec) -> float:
    runs = np.eye(rule["k"])[0]
    for chance in chances:
        ended = runs.sum() * chance
        runs[1:] = runs[:-1] * (1 - chance)
        runs[0] = ended
    return float(runs.sum())


def _ring(chances: list[float], rule: Spec) -> float:
    """A row for each length of the run that wraps, which must come out as it went in."""
    runs = np.eye(rule["k"])
    for chance in chances:
        ended = runs.sum(axis=1) * chance
        runs[:, 1:] = runs[:, :-1] * (1 - chance)
        runs[:, 0] = ended
    return float(runs.trace())
