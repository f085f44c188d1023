"""What `Problem.judge` does for one result, for arrays of figures."""

import math
from collections.abc import Mapping

import numpy as np

from msrel.engine.measures import demand_of, meets, wants_more
from msrel.model import Model
from msrel.model.demand import Requirement
from msrel.model.figures import COMPLEMENTS
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.problem import FAR, Problem, Score
from msrel.ugf.levels import TOLERANCE, Array, Levels, align, levels_of, to_float

VIOLATION, LOSS, COST, UNAVAILABILITY, OBJECTIVE = range(5)  # the first four are a score's rank

_OF_DEFICIENCY = ("deficiency", "eens", "deficiency_cost", "total_cost")
_MOST_COMPARISONS = 10**8


class Ranking:
    """Each figure comes from the expected values of a few functions of the system's level."""

    def __init__(self, problem: Problem, model: Model) -> None:
        self.totals = ("cost", *sorted(problem.designs.totals - {"cost"}))
        self._problem, self._model, self._demand = problem, model, demand_of(model)
        self._figures = problem.figures()

    def totals_of(self, model: Model) -> Array:
        found = self._problem.totals(model)
        return np.array([found[name] for name in self.totals])

    def worth(self, levels: Levels) -> Array:
        """[function, level]. What may be infinite is two: where it is not, and whether it is."""
        demand = self._demand
        if levels.size * len(demand.levels) > _MOST_COMPARISONS:
            raise UnsuitedError
        met, unmet, short = np.zeros((3, levels.size))
        for limit, weight in zip(demand.levels, demand.probabilities, strict=True):
            passes = meets(levels, demand.comparison, limit)
            met += weight * passes
            unmet += weight * ~passes
            if weight and not self._figures.isdisjoint(_OF_DEFICIENCY):
                short += weight * np.where(passes, 0, self._gaps(levels, levels_of([limit])))
        rows, values = [met, unmet], levels.floats()
        for each in self._unbounded():
            row = {"mean_performance": values, "deficiency": short}.get(each)
            row = met * np.where(met > 0, values, 0) if row is None else row
            if np.isnan(row).any() or np.isneginf(row).any():
                raise UnsuitedError
            rows += [np.where(row == np.inf, 0, row), (row == np.inf).astype(float)]
        return np.array(rows)

    def _gaps(self, levels: Levels, limit: Levels) -> Array:
        levels, limit = align([levels, limit])
        sign = 1 if wants_more(self._demand.comparison) else -1
        with np.errstate(invalid="ignore"):
            gaps = np.where(levels.ticks == limit.ticks, 0, sign * (limit.ticks - levels.ticks))
        return np.maximum(levels.with_ticks(gaps).floats(), 0)

    def _unbounded(self) -> list[str]:
        wanted = {"deficiency" if each in _OF_DEFICIENCY else each for each in self._figures}
        return sorted(wanted & {"mean_performance", "conditional_mean", "deficiency"})

    def rows(self, expected: Array, totals: Array) -> Array:
        """From [design, function] and [design, total], the columns that are named above."""
        figures = dict(zip(self.totals, _rounded(totals.T), strict=True))
        with np.errstate(all="ignore"):
            figures |= self._of(expected.T, figures["cost"])
            misses = [_miss(figures, each) for each in self._problem.requirements]
        measure, maximize, _ = self._problem.objective
        loss = value = figures[measure]
        if maximize:
            loss = figures[COMPLEMENTS[measure]] if measure in COMPLEMENTS else -value
        loss = _rounded(np.where(np.isnan(loss), np.inf, loss))
        violation = sum(misses, np.zeros(len(loss)))
        return np.stack([violation, loss, figures["cost"], figures["unavailability"], value], 1)

    def surely_worse(self, totals: Array, best: Score | None) -> Array:
        """Which designs cannot match a feasible one, whatever their figures are."""
        worse = np.zeros(len(totals), dtype=bool)
        if best and best.feasible:
            figures = dict(zip(self.totals, _rounded(totals.T), strict=True))
            for each in self._problem.requirements:
                if each.measure in figures:
                    worse |= _miss(figures, each) > 0
            measure, maximize, _ = self._problem.objective
            if (spent := figures.get("cost" if measure == "total_cost" else measure)) is not None:
                worse |= (not maximize) & (spent > best.loss * (1 + TOLERANCE))
        return worse

    def _of(self, expected: Array, cost: Array) -> dict[str, Array]:
        model, total = self._model, expected[0] + expected[1]
        figures = {"availability": expected[0] / total, "unavailability": expected[1] / total}
        pairs = expected[2:].reshape(-1, 2, len(cost))
        for name, (finite, infinite) in zip(self._unbounded(), pairs, strict=True):
            whole = expected[0] if name == "conditional_mean" else total
            figures[name] = np.where(infinite > 0, np.inf, finite / whole)
        if model.period is not None:
            figures["lole"] = model.period * figures["unavailability"]
            if "deficiency" in figures:
                figures["eens"] = model.period * figures["deficiency"]
        if "eens" in figures and (price := model.deficiency_price) is not None:
            figures["deficiency_cost"] = price * figures["eens"] if price else np.zeros_like(cost)
            figures["total_cost"] = cost + figures["deficiency_cost"]
        return figures


def score_of(row: Array) -> Score:
    violation, loss, cost, unavailability, value = row.tolist()
    return Score(None if math.isnan(value) else value, cost, violation, loss, unavailability)


def _miss(figures: Mapping[str, Array], requirement: Requirement) -> Array:
    measure, limit, at_least = (
        requirement.measure,
        requirement.limit,
        requirement.sense == "at_least",
    )
    if measure in COMPLEMENTS and limit > 0.5:
        measure, limit, at_least = COMPLEMENTS[measure], 1 - limit, not at_least
    values, bound = figures[measure], to_float(limit)
    with np.errstate(all="ignore"):
        excess = bound - values if at_least else values - bound
        is_near = np.abs(excess) <= TOLERANCE * np.maximum(np.abs(values), abs(bound))
        passes = (excess <= 0) | (values == bound) | (is_near & np.isfinite(excess))
        miss = excess / (abs(bound) if 0 < abs(bound) < math.inf else 1)
    return np.where(passes, 0, np.where((miss > 0) & (miss < FAR), miss, FAR))


def _rounded(values: Array) -> Array:
    """To 13 digits, so that rounding errors do not decide between designs that tie."""
    with np.errstate(all="ignore"):
        unit = 10 ** (12 - np.floor(np.log10(np.abs(values))))
        near = np.rint(values * unit) / unit
    return np.where(np.isfinite(near), near, values)
