"""A stage with too many options to list: picks that each hold decisions, such as sites.

Its options are grown a pick at a time, and only the promising ones go on. That proves nothing,
but it gives a search a far better start than chance does.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from fractions import Fraction
from typing import Any

import numpy as np

from msrel.engine.measures import demand_of
from msrel.loader.decisions.filling import key_in
from msrel.loader.decisions.kinds.picks import Picks
from msrel.loader.decisions.space import Value
from msrel.model import Model, ModelError
from msrel.model.demand import Demand
from msrel.model.open import OpenModel
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.solvers.stages.options import (
    WHOLE,
    Options,
    Spread,
    model_of,
    operator_of,
    prices_of,
    terms_of,
)
from msrel.optimizer.solvers.stages.picked import pool_of, sole_picks
from msrel.optimizer.solvers.stages.pools import Pool, Step, pool_for
from msrel.ugf.levels import Array, levels_of
from msrel.ugf.terms import Terms

_MOST_SINGLES = 5000
_MOST_PICKS = 30
_BANDS = 1500  # of cost; the best of each band by each measure goes on
_POWERS = (0.5, 1, 2, 4, 8)  # of the share of the demand that is met: from any help to nearly all
_WORST_KEPT = 1.6  # times the shortfall of the best that costs no more


def shortlist(stage: Model, each_time: Callable[[], None]) -> Options:
    """Raises UnsuitedError unless the picks are independent, and serve a demand for more."""
    if not isinstance(stage, OpenModel) or not (picks := _independent_picks(stage)):
        raise UnsuitedError
    probe = _probe(stage, picks)
    singles, prices, parts = _singles(stage, picks, each_time)
    operator = operator_of(pool_of(probe), probe)
    demand, none = demand_of(probe), np.zeros(len(parts), dtype=np.intp)
    pool = pool_for(operator, parts, none, none == 0, picks.most, levels_of(demand.levels))
    if pool is None:
        raise UnsuitedError
    costs = np.array([float(each["cost"]) for each in prices])
    shortfalls = _shortfalls(pool, demand)
    steps = [pool.step(index) for index in range(len(parts))]
    offered = np.arange(len(parts))
    held, chosen = pool.start[:, None], np.zeros((1, 0), dtype=np.intp)
    values, batches = [], []
    for size in range(1, picks.most + 1):
        each_time()
        spent = np.add.outer(costs[offered], costs[chosen].sum(axis=1)).ravel()
        ways = [steps[index] for index in offered]
        kept = _promising(spent, np.hstack([shortfalls @ step(held) for step in ways]))
        added, parents = np.divmod(kept, len(chosen))
        held = _grown(held, ways, added, parents)
        chosen = np.column_stack([chosen[parents], offered[added]])
        if size == 1:
            offered = chosen[:, 0]
        if size >= picks.least:
            values += chosen.tolist()
            batches.append(held.T)
    totals = {name for each in prices for name in each}
    return Options(
        [(tuple(sorted(singles[index] for index in row)),) for row in values],
        None,
        [
            {n: sum((prices[i].get(n, Fraction()) for i in row), Fraction()) for n in totals}
            for row in values
        ],
        {WHOLE: Spread(pool.levels, batches)},
    )


def _independent_picks(stage: OpenModel) -> Picks | None:
    """The picks, if they are all that the stage has, and their prices add up."""
    tree: Any = stage.designs.source.tree
    has_discounts = any(item.prices for each in stage.designs.catalog.values() for item in each)
    if has_discounts or tree.get(key_in(tree, "elements")) or not (picks := sole_picks(stage)):
        return None
    singles = sum(option.count() for option in picks.options)
    return (
        picks if picks.mix and 1 < picks.most <= _MOST_PICKS and singles <= _MOST_SINGLES else None
    )


def _probe(stage: OpenModel, picks: Picks) -> Model:
    """A design of two picks, which shows that each is an input of the stage's own list."""
    try:
        model = model_of(stage.designs, (((0, picks.options[0].samples()[0]),) * 2,))
    except ModelError:
        raise UnsuitedError from None
    if model.type.has_modes or model.stages or len(pool_of(model).inputs) != 2:
        raise UnsuitedError
    demand = demand_of(model)
    if demand.comparison != "at_least" or not 0 < max(demand.levels) < np.inf:
        raise UnsuitedError
    return model


def _singles(
    stage: OpenModel, picks: Picks, each_time: Callable[[], None]
) -> tuple[list[Value], list[dict[str, Fraction]], list[Terms]]:
    """Each valid pick, with its prices and its distribution."""
    singles, prices, parts = [], [], []
    for index, option in enumerate(picks.options):
        for inner in option.values():
            each_time()
            with suppress(ModelError):
                model = model_of(stage.designs, (((index, inner),),))
                parts.append(terms_of(model))
                singles.append((index, inner))
                prices.append(prices_of(model))
    if not singles:
        raise UnsuitedError
    return singles, prices, parts


def _shortfalls(pool: Pool, demand: Demand) -> Array:
    """[measure, level]: how far each level falls short, from 1 down to 0."""
    levels, demands = pool.levels.floats(), levels_of(demand.levels).floats()
    share = np.clip(levels / demands.max(), 0, 1)
    unmet = np.array(demand.probabilities) @ np.greater.outer(demands, levels)
    return np.vstack([unmet, *(1 - share**power for power in _POWERS)])


def _promising(costs: Array, shortfalls: Array) -> Array:
    """The columns that are the best of their band of cost by some measure; ascending."""
    scaled = np.log(np.maximum(costs, costs.max() * 1e-6) + np.finfo(float).tiny)
    bands = ((scaled - scaled.min()) * (_BANDS / (np.ptp(scaled) or 1))).astype(np.intp)
    kept = []
    for shortfall in shortfalls:
        least = np.full(_BANDS + 1, np.inf)
        np.minimum.at(least, bands, shortfall)
        least[least > _WORST_KEPT * np.minimum.accumulate(least)] = -1
        best = (shortfall == least[bands]).nonzero()[0]
        best = best[costs[best].argsort(kind="stable")]
        kept.append(best[np.unique(bands[best], return_index=True)[1]])
    return np.unique(np.concatenate(kept))


def _grown(held: Array, ways: Sequence[Step], added: Array, parents: Array) -> Array:
    """`added` ascends, so the columns stay in order."""
    return np.hstack([ways[way](held[:, parents[added == way]]) for way in np.unique(added)])
