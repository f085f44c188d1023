"""Speeds in series, held against the demand without forming their joint distribution.

Such a series has as many levels as its stages have between them multiplied. But it meets a
demand when the stages' times add up to little enough, which a search in sorted times decides.
"""

import numpy as np

from msrel.model.blocks import Combination
from msrel.optimizer.blocks import CachedLowering
from msrel.ugf.levels import TOLERANCE, Array, levels_of
from msrel.ugf.terms import Terms

_MOST_PAIRS = 2_000_000


def against_demand(lowering: CachedLowering) -> Terms | None:
    """The system's level rounded down to a demand, or None if it is not such a series."""
    model = lowering.model
    system, demand = model.system, model.demand
    if not isinstance(system, Combination) or system.kind != "series" or len(system.inputs) < 2:
        return None
    if (system.type or model.type).series != "harmonic" or id(system) not in lowering.keys:
        return None
    if demand is None or demand.comparison != "at_least" or not demand.levels[0] > 0:
        return None
    limits = (1 + TOLERANCE) / levels_of(demand.levels).floats()
    stages = sorted(map(lowering.solved, system.inputs), key=lambda each: each.levels.size)
    if any(stage.levels.ticks[0] < 0 for stage in stages) or not limits.all():
        return None
    if stages[-1].levels.size * len(limits) > _MOST_PAIRS:
        return None
    times, chances, too_slow = np.zeros(1), np.ones(1), 0.0
    for stage in stages[:-1]:
        if times.size * stage.levels.size * len(limits) > _MOST_PAIRS:
            return None
        times = np.add.outer(times, _times(stage)).ravel()
        chances = np.outer(chances, stage.probabilities[0]).ravel()
        fits = times <= limits[0]
        too_slow += float(chances[~fits].sum())
        times, chances = times[fits], chances[fits]
    last = _times(stages[-1])[::-1]
    # For each time so far, the last stage's levels fall into runs: one for each demand met.
    ends = np.searchsorted(last, limits[::-1] - times[:, None], side="right")
    ends = np.pad(ends, ((0, 0), (1, 1)), constant_values=(0, last.size))
    own = np.append(stages[-1].probabilities[0][::-1], 0.0)
    before, after = np.append(0.0, own.cumsum()), own[::-1].cumsum()[::-1]
    low, high = ends[:, :-1], ends[:, 1:]
    # Of the two ways to take a run's sum, the one from the smaller sums keeps its digits.
    runs = np.where(before[high] < after[low], before[high] - before[low], after[low] - after[high])
    met = (chances @ runs)[::-1].copy()
    met[0] += too_slow
    return Terms(levels_of([0, *demand.levels]), met[None, :])


def _times(stage: Terms) -> Array:
    with np.errstate(divide="ignore"):
        times: Array = 1 / np.abs(stage.levels.floats())
    return times
