"""The figures of many distributions against many demands, in a few operations on arrays."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np

from msrel.engine.measures import against, defined, demand_of, expected, weighted
from msrel.engine.result import DemandRows
from msrel.model import Model
from msrel.model.demand import Comparison, Demand
from msrel.ugf.distribution import distribution_of
from msrel.ugf.levels import levels_of
from msrel.ugf.terms import Terms


def mean_of(terms: Terms) -> list[float | None]:
    return list(map(defined, expected(terms.probabilities, terms.levels.floats()).tolist()))


def figures_of(
    terms: Terms, model: Model, rows: Sequence[int], demands: Sequence[Demand | None]
) -> list[dict[str, Any]]:
    """The fields of a result for each point: a row of `terms`, held against a demand."""
    default = demand_of(model)
    alike: defaultdict[Comparison, dict[int, Demand]] = defaultdict(dict)
    for each in demands:
        alike[(each or default).comparison][id(each)] = each or default
    tables = {comparison: _Table(terms, comparison, some) for comparison, some in alike.items()}
    means = mean_of(terms)
    distributions = [distribution_of(Terms(terms.levels, row)) for row in terms.probabilities]
    figures = []
    for row, demand in zip(rows, demands, strict=True):
        values = tables[(demand or default).comparison].values(row, id(demand))
        values |= {"mean_performance": means[row], "distribution": distributions[row]}
        if demand is None:
            values |= {"deficiency": None, "by_demand": DemandRows(())}
        figures.append(values)
    return figures


class _Table:
    """The levels of all demands with one comparison lie end to end, and are summed by demand."""

    def __init__(self, terms: Terms, comparison: Comparison, demands: dict[int, Demand]) -> None:
        levels = levels_of([level for each in demands.values() for level in each.levels])
        weights = np.array([share for each in demands.values() for share in each.probabilities])
        ends = np.cumsum([0, *(len(each.levels) for each in demands.values())])
        by_level = met, unmet, deficiency, _ = against(terms, comparison, levels)
        with np.errstate(invalid="ignore", over="ignore"):
            sums = [np.add.reduceat(weighted(weights, each), ends[:-1], -1) for each in by_level]
        self._sums = np.stack(sums, axis=-1).tolist()
        whole = met + unmet
        columns = np.broadcast_arrays(
            levels.floats(), weights, met / whole, unmet / whole, deficiency
        )
        self._columns = np.stack(columns, axis=1)
        self._ends = ends.tolist()
        self._places = {key: place for place, key in enumerate(demands)}

    def values(self, row: int, key: int) -> dict[str, Any]:
        place = self._places[key]
        met, unmet, deficiency, delivered = self._sums[row][place]
        columns = self._columns[row, :, self._ends[place] : self._ends[place + 1]]
        return {
            "availability": met / (met + unmet),
            "unavailability": unmet / (met + unmet),
            "deficiency": defined(deficiency),
            "conditional_mean": defined(delivered / met) if met else None,
            "by_demand": DemandRows(tuple(columns)),
        }
