"""Sliding windows, and the bounds for windows too wide to solve."""

import random
from collections.abc import Iterator
from functools import partial

import msrel
from benchmarks.models import Spec, two_state_elements
from benchmarks.timing import Row, compared, evaluation, in_start_ups
from msrel.analysis.window_bounds import window_bounds

_FORMS: dict[str, Spec] = {
    "`size`": {"size": 5},
    "`limits`": {"limits": [{"size": 5, "at_least": 12}, {"size": 3, "at_most": 27}]},
}


def rows() -> Iterator[Row]:
    for name, form in _FORMS.items():
        workload = f"Windows of 5 over 1,000 three-state elements, {name}"
        yield in_start_ups(workload, evaluation(_line(1000, form)), 10)
        yield in_start_ups("Each with its own levels", evaluation(_line(1000, form, True)), 10)
        ring = _line(1000, form | {"circular": True})
        yield in_start_ups("With common levels, in a ring", evaluation(ring), 10)
        longer, shorter = evaluation(_line(10_000, form)), evaluation(_line(1000, form))
        yield compared("10,000 in a line", longer, "1,000", shorter, 15)
    small = _line(10, {"size": 3}, True)
    plain = small | {"system": {"parallel": list(small["elements"])}}
    yield compared("Windows of 3 over 10", evaluation(small), "their sum", evaluation(plain), None)
    for heaviest in (1, 100):
        job = partial(window_bounds, msrel.load(_wide(1000, 100, heaviest)))
        yield in_start_ups(f"`bounds`, n = 1,000, m = 100, weights up to {heaviest}", job, 10)


def _line(count: int, form: Spec, own_levels: bool = False) -> Spec:
    rng = random.Random(count)
    elements = {}
    for index in range(count):
        low, high = (rng.randint(1, 5), rng.randint(6, 10)) if own_levels else (4, 9)
        states = {0: rng.randint(1, 50) / 1000, low: rng.randint(50, 300) / 1000, high: "rest"}
        elements[f"e{index}"] = {"states": states}
    return {"elements": elements, "system": {"sliding_window": form | {"of": list(elements)}}}


def _wide(count: int, m: int, heaviest: int) -> Spec:
    rng = random.Random(count)
    elements = two_state_elements(count, performance=1)
    weights = [rng.randint(1, heaviest) for _ in elements]
    rule = {"k": m * (heaviest + 1) // 8, "m": m, "weights": weights, "of": list(elements)}
    return {"elements": elements, "system": {"k_within_m": rule}}
