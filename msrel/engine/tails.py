"""A distribution from its tails: the chances of reaching, and of missing, each level."""

from collections.abc import Callable, Sequence

import numpy as np

from msrel.engine.tables import Table
from msrel.ugf.budget import MAX_WORK, Budget, OverBudget
from msrel.ugf.levels import Array, Number, levels_of
from msrel.ugf.terms import relabel

# A difference below this share of its terms has lost digits, so it is worked out directly.
_CANCELLED = 1e-4
_BLURRED = 1e-7  # below this, fewer than nine digits are left

# The work allowed for that, worst first. Past it every sum over a tail still keeps its digits,
# and the solver refuses a model that needs more.
_SPARE_WORK = 10**9

Run = Callable[[int, Budget], Table]


def from_tails(levels: Sequence[Number], reaches: Run, stops_at: Run, budget: Budget) -> Table:
    """The arguments are those of `Algebra.best_level`, with two levels or more."""
    tails, pruned = [], []
    for index in range(1, len(levels)):
        before = budget.lost
        table = reaches(index, budget)
        tails.append(_sides(table))
        pruned.append(budget.lost - before)
        budget.hold(tails[-1].size * index, "shared" if table.seen else "levels")
    missed, reached = np.stack(np.broadcast_arrays(*tails), axis=-1)
    tail = np.minimum(reached[..., :-1], missed[..., 1:])
    between = tail - np.where(tail == reached[..., :-1], reached[..., 1:], missed[..., :-1])
    if any(pruned):
        # What is pruned from a subtracted tail must not come back as probability.
        doubt = np.add(pruned[:-1], pruned[1:])
        between -= doubt
        budget.lost += 2 * float(doubt.sum())
    else:
        kept = np.divide(between, tail, out=np.ones_like(tail), where=tail > 0)
        kept = kept.min(axis=tuple(range(tail.ndim - 1)))
        spare = Budget(keep_impossible=budget.keep_impossible)
        spare.work = MAX_WORK - _SPARE_WORK
        for place in kept.argsort()[: np.count_nonzero(kept < _CANCELLED)].tolist():
            try:
                between[..., place] = _sides(stops_at(place + 1, spare))[1]
            except OverBudget as over:
                if kept[place] < _BLURRED:
                    budget.blurred = over
                break
        budget.spend(min(spare.work, MAX_WORK) - MAX_WORK + _SPARE_WORK)
    parts = [missed[..., :1], np.maximum(between, 0), reached[..., -1:]]
    return Table(relabel(np.concatenate(parts, axis=-1), levels_of(levels)), table.seen)


def _sides(test: Table) -> Array:
    """The probabilities of 0 and of 1, along the first axis."""
    levels, probabilities = test.terms
    return np.stack([probabilities[..., levels.ticks == side].sum(axis=-1) for side in (0, 1)])
