"""Bounds on the reliability of a k-within-m line.

They are those of Aksoy, *Reliability Evaluation of Systems with Weighted Components*, chapter 4.
Every probability here is a pair, itself and its complement, and each side is a sum of products.
"""

import math
from collections import deque
from itertools import islice
from typing import NamedTuple

import numpy as np

from msrel.analysis.window_line import Line, line_of
from msrel.analysis.window_weights import last_borders, stretches
from msrel.engine.figures import exact_figures
from msrel.engine.lowering import lower
from msrel.engine.solver import Stuck, solve
from msrel.model import LimitError, Model
from msrel.model.errors import Problem
from msrel.ugf.budget import MAX_WORK, Budget, OverBudget
from msrel.ugf.levels import Array
from msrel.ugf.terms import Terms

# The exact value is worth under a second: bounds are asked for where it takes too long.
_WORK_FOR_EXACT = MAX_WORK // 200


class Reliability(NamedTuple):
    value: float
    complement: float


class WindowBounds(NamedTuple):
    """`lower2` needs unit weights and m of 2 or more; `exact` is None if it would take long."""

    file: str | None
    name: str | None
    lower: Reliability
    lower2: Reliability | None
    upper: Reliability
    exact: Reliability | None


def window_bounds(model: Model) -> WindowBounds:
    line, budget = line_of(model), Budget()
    try:
        first_window = next(stretches(line, line.m, budget)).against(line.k)
        lower_bounds = _first_lower(line, first_window, budget)
        lower2 = None
        if line.unweighted and line.m > 1:
            lower2 = _scaled(_second_lower(line, lower_bounds[:3], budget))
        upper = _upper(line, first_window, budget)
    except OverBudget as over:
        message = (
            f"this is too large even for the bounds (it needs {over.needed:.3g}, and the limit is "
            f"{over.limit:.3g}): their work grows with m, and with k in the weights' common step, "
            f"here {line.k:,}; give the weights fewer digits, or try `msrel evaluate --prune P`"
        )
        raise LimitError([Problem(model.locate(line.path), message)]) from None
    bounds = _scaled(lower_bounds[-1]), lower2, _scaled(upper)
    return WindowBounds(model.file, model.name, *bounds, _exact(model))


def _scaled(pair: Array) -> Reliability:
    """Rounding drifts over many elements, so the two sides are divided by their sum."""
    return Reliability(*(pair / pair.sum()).tolist())


def _both(first: Array, second: Array) -> Array:
    """Of two independent events."""
    return np.array([first[0] * second[0], first[1] + first[0] * second[1]])


def _first_lower(line: Line, first_window: Array, budget: Budget) -> list[Array]:
    """Theorem 4.2, for the first m - 1 elements, the first m, and so on."""
    p, q, weights, k, m = line[:5]
    bounds = [np.array([1.0, 0.0]), first_window]
    between = islice(stretches(line, m - 1, budget), 1, None)
    for new, middle in zip(range(m, len(p)), between, strict=False):
        old = new - m
        survives = p[old] * middle.against(k - weights[new])
        survives += q[old] * middle.against(k - max(weights[old], weights[new]))
        bounds.append(p[new] * bounds[-1] + q[new] * _both(bounds[-2], survives))
    return bounds


def _second_lower(line: Line, shortest: list[Array], budget: Budget) -> Array:
    """Theorem 4.4, from the exact values for up to m + 1 elements."""
    p, q, _, k, m = line[:5]
    bounds = deque(shortest, maxlen=3)
    between = islice(stretches(line, m - 1, budget), 2, None)
    inner = islice(stretches(line, m - 2, budget), 2, None)
    for new, middle, core in zip(range(m + 1, len(p)), between, inner, strict=False):
        older, old, last = new - m - 1, new - m, new - 1
        after_failure = p[old] * p[last] * core.against(k - 1)
        after_failure += (q[old] + p[old] * q[last]) * core.against(k - 2)
        survives = p[older] * middle.against(k - 1) + q[older] * after_failure
        bounds.append(p[new] * bounds[-1] + q[new] * _both(bounds[-3], survives))
    return bounds[-1]


def _upper(line: Line, first_window: Array, budget: Budget) -> Array:
    """Theorem 4.8, with the quotient inside the bracket, where its proof has it."""
    p, q, weights, k, m = line[:5]
    with np.errstate(divide="ignore"):
        logs = np.where(np.less(q, 0.5), np.log1p(np.negative(q)), np.log(p))
    leads_until = last_borders(line, budget)
    bound = first_window
    between = islice(stretches(line, m - 1, budget), 1, None)
    for new, middle in zip(range(m, len(p)), between, strict=False):
        border = new - m + 1
        before = slice(max(border - m + 1, 0), border)
        log_leaders_work = logs[before][leads_until[before] >= border].sum()
        on_edge = middle.just_below(k, weights[new])
        spared = p[new] - q[new] * math.expm1(log_leaders_work)
        survives = middle.against(k - weights[new])[0] + on_edge * spared
        fails = on_edge * q[new] * math.exp(log_leaders_work)
        if not survives:
            return np.array([0.0, 1.0])
        bound = _both(bound, np.array([survives, fails]) / (survives + fails))
    return bound


def _exact(model: Model) -> Reliability | None:
    budget = Budget()
    budget.spend(MAX_WORK - _WORK_FOR_EXACT)
    try:
        levels, probabilities = solve(lower(model, model.time), budget)
    except Stuck:
        return None
    values = exact_figures(Terms(levels, probabilities[0]), model).values
    return Reliability(values["availability"] or 0.0, values["unavailability"] or 0.0)
