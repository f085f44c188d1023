"""Speeds in series, held against the demand without forming their joint distribution.

Such a series has as many levels as its stages have between them multiplied. But it meets a
demand when the stages' times add up to little enough, which a search in sorted times decides.
"""

from collections.abc import Iterable

import numpy as np

from msrel.engine.figures import Figures
from msrel.model.blocks import Combination
from msrel.model.demand import Demand
from msrel.optimizer.blocks import CachedLowering
from msrel.optimizer.series import figures_of
from msrel.ugf.levels import TOLERANCE, Array, to_float
from msrel.ugf.terms import Terms

_MOST_PAIRS = 2_000_000


def speed_figures(lowering: CachedLowering) -> Figures | None:
    """Only availability and unavailability. None if the system is not such a series."""
    model = lowering.model
    system, demand = model.system, model.demand
    if not isinstance(system, Combination) or system.kind != "series" or len(system.inputs) < 2:
        return None
    if (system.type or model.type).series != "harmonic" or id(system) not in lowering.keys:
        return None
    return None if demand is None else in_time(map(lowering.solved, system.inputs), demand)


def time_limits(demand: Demand) -> Array | None:
    """The longest time that meets each level of the demand; None if it sets no such limits."""
    if demand.comparison != "at_least" or not demand.levels[0] > 0:
        return None
    limits = np.array([(1 + TOLERANCE) / to_float(level) for level in demand.levels])
    return limits if limits.all() else None


def in_time(speeds: Iterable[Terms], demand: Demand) -> Figures | None:
    if (limits := time_limits(demand)) is None:
        return None
    stages = sorted(speeds, key=lambda each: each.levels.size)
    if any(stage.levels.ticks[0] < 0 for stage in stages):
        return None
    if stages[-1].levels.size * len(limits) > _MOST_PAIRS:
        return None
    times, chances, too_slow = np.zeros(1), np.ones(1), 0.0
    for stage in stages[:-1]:
        if times.size * stage.levels.size * len(limits) > _MOST_PAIRS:
            return None
        times = np.add.outer(times, times_of(stage)).ravel()
        chances = np.outer(chances, stage.probabilities[0]).ravel()
        fits = times <= limits[0]
        too_slow += float(chances[~fits].sum())
        times, chances = times[fits], chances[fits]
    last = times_of(stages[-1])[::-1]
    own = stages[-1].probabilities[0]
    quicker, slower = np.zeros((2, own.size + 1))
    own[::-1].cumsum(out=quicker[1:])
    own.cumsum(out=slower[1:])
    quick_enough = last.searchsorted(limits[:, None] - times, side="right")
    met, unmet = quicker[quick_enough] @ chances, slower[own.size - quick_enough] @ chances
    weights = np.array(demand.probabilities)
    return figures_of(float(weights @ met), float(weights @ (unmet + too_slow)))


def times_of(stage: Terms) -> Array:
    with np.errstate(divide="ignore"):
        times: Array = 1 / np.abs(stage.levels.floats())
    return times
