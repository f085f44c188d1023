"""What each level of the system counts for in a measure: the seeds of a backward pass."""

from typing import Literal, TypeAlias

import numpy as np

from msrel.engine.measures import against, demand_of, wants_more
from msrel.model import Model
from msrel.ugf.levels import Array, Levels, count_below, levels_of
from msrel.ugf.terms import Terms

Measure: TypeAlias = Literal["availability", "mean_performance", "deficiency"]


def worth_of(measure: Measure, model: Model, levels: Levels) -> Array:
    """[seed, level]. For availability the seeds are unavailability, and then availability.

    For the others they are its finite values and, if it has any others, where it is infinite and
    where it is minus infinity: see `put_together`.
    """
    if measure == "availability":
        return _unmet_and_met(model, levels)
    values = levels.floats() if measure == "mean_performance" else _deficiency(model, levels)
    finite = np.isfinite(values)
    if finite.all():
        return values[None]
    return np.array([np.where(finite, values, 0.0), values == np.inf, values == -np.inf])


def put_together(seeds: Array) -> Array:
    """A mean or a deficiency from the expected values of its seeds, along the first axis."""
    total: Array = seeds[0]
    with np.errstate(invalid="ignore"):
        for infinite, sign in zip(seeds[1:], (np.inf, -np.inf), strict=False):
            total = total + np.where(infinite > 0, sign, 0.0)
    return total


def _unmet_and_met(model: Model, levels: Levels) -> Array:
    demand = demand_of(model)
    weights = np.array(demand.probabilities)
    or_equal = demand.comparison in ("above", "at_most")
    edges = count_below(levels, levels_of(demand.levels), or_equal=or_equal)
    steps = np.bincount(edges, weights, levels.size + 1)
    # The weight of the demands that each level is still under, and of those that it has passed.
    sides = np.array([steps[:0:-1].cumsum()[::-1], steps[:-1].cumsum()])
    shares: Array = sides / weights.sum()
    return shares if wants_more(demand.comparison) else shares[::-1]


def _deficiency(model: Model, levels: Levels) -> Array:
    """A demand falls short of a level as a level exceeds a demand, so the two swap roles."""
    demand = demand_of(model)
    load = Terms(levels_of(demand.levels), np.array(demand.probabilities))
    return against(
        load, "at_most" if wants_more(demand.comparison) else "at_least", levels
    ).deficiency
