"""A performance distribution held against a demand. Every axis but the last is a batch."""

import math
from typing import NamedTuple

import numpy as np

from msrel.model import Model
from msrel.model.demand import Comparison, Demand
from msrel.model.numbers import Level
from msrel.ugf.levels import Array, Levels, align, count_below, levels_of, same
from msrel.ugf.terms import Terms


class ByDemand(NamedTuple):
    """Each is [..., demand level], and a sum of terms of one sign."""

    availability: Array
    unavailability: Array
    deficiency: Array
    delivered: Array  # E[G], counting only where the demand is met


def demand_of(model: Model) -> Demand:
    """The model's own demand, or else the default of its type."""
    comparison, level = model.type.default_test
    return model.demand or Demand(comparison, (level,), (1.0,))


def wants_more(comparison: Comparison) -> bool:
    return comparison in ("at_least", "above")


def meets(levels: Levels, comparison: Comparison, limit: Level) -> Array:
    """Which of the levels, in any order, pass a test."""
    ours, theirs = align([levels, levels_of([limit])])
    equal = ours.ticks == theirs.ticks if ours.exact else same(ours.ticks, theirs.ticks)
    beyond = ours.ticks > theirs.ticks if wants_more(comparison) else ours.ticks < theirs.ticks
    passed: Array = beyond | equal if comparison.startswith("at_") else beyond & ~equal
    return passed


def against(terms: Terms, comparison: Comparison, demands: Levels) -> ByDemand:
    levels, probabilities = terms
    if not wants_more(comparison):
        mirrored = Terms(levels.with_ticks(-levels.ticks[::-1]), probabilities[..., ::-1])
        upward: Comparison = "above" if comparison == "below" else "at_least"
        figures = against(mirrored, upward, demands.with_ticks(-demands.ticks))
        return figures._replace(delivered=0.0 - figures.delivered)
    values = levels.floats()
    levels, demands = align([levels, demands])
    short = count_below(levels, demands, or_equal=False)
    unmet = count_below(levels, demands, or_equal=True) if comparison == "above" else short
    below = _running(probabilities)
    with np.errstate(invalid="ignore", over="ignore"):
        last = np.maximum(short - 1, 0)
        steps = levels.with_ticks(levels.ticks[1:] - levels.ticks[:-1]).floats()
        gaps = levels.with_ticks(np.where(short, demands.ticks - levels.ticks[last], 0)).floats()
        shortfall = _running(weighted(below[..., 1:-1], steps))
        return ByDemand(
            availability=_remaining(probabilities).take(unmet, -1),
            unavailability=below.take(unmet, -1),
            deficiency=shortfall.take(last, -1) + weighted(below.take(short, -1), gaps),
            delivered=_remaining(weighted(probabilities, values)).take(unmet, -1),
        )


def weighted(probabilities: Array, values: Array) -> Array:
    """Their product, in which what cannot happen counts for nothing even if it is infinite."""
    if np.count_nonzero(np.isfinite(values)) == np.size(values):  # quicker than `all` on few
        product: Array = probabilities * values
        return product
    with np.errstate(invalid="ignore"):
        return np.where(probabilities > 0, probabilities * values, 0.0)


def expected(probabilities: Array, values: Array) -> Array:
    with np.errstate(invalid="ignore", over="ignore"):
        total: Array = weighted(probabilities, values).sum(axis=-1)
    return total


def _running(values: Array) -> Array:
    """[..., i] is the sum of the first i."""
    sums = np.zeros((*values.shape[:-1], values.shape[-1] + 1))
    np.add.accumulate(values, -1, out=sums[..., 1:])
    return sums


def _remaining(values: Array) -> Array:
    """[..., i] is the sum of all but the first i."""
    return _running(values[..., ::-1])[..., ::-1]


def defined(value: float | Array) -> float | None:
    return None if math.isnan(value) else float(value)
