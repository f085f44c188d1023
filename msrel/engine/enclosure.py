"""Bounds on every figure, from a distribution that is surely no higher and one no lower.

Each figure is built from expectations of monotone functions, which lie between their values on
the two sides. Probability that was left out may be anywhere in the span of possible levels.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from msrel.engine.figures import Figures
from msrel.engine.measures import against, defined, demand_of, expected, wants_more, weighted
from msrel.engine.result import DemandRows
from msrel.model import Model
from msrel.model.demand import Comparison
from msrel.ugf.bank import bank_of_terms
from msrel.ugf.levels import Array, Levels, levels_of, reach
from msrel.ugf.terms import Terms, relabel

Interval = tuple[Array, Array]


class Side(NamedTuple):
    terms: Terms  # one row
    lost: float  # at least the probability that is missing from it
    drift: float  # the most that rounding has moved its probabilities, relatively


def enclosing_figures(
    low: Side, high: Side, span: tuple[Levels, Levels] | None, model: Model
) -> Figures:
    """`span` is needed only if probability was lost."""
    least, most = span or (low.terms.levels.take(slice(1)), high.terms.levels.take(slice(-1, None)))
    between = _Between(low, high, least, most)
    demand = demand_of(model)
    demands, weights = levels_of(demand.levels), np.array(demand.probabilities)
    lowest, highest = between(
        lambda terms: np.array(against(terms, demand.comparison, demands)[:3])
    )
    highest[:2] = np.minimum(highest[:2], 1)
    met, unmet, deficiency = zip(lowest, highest, strict=True)
    bounds = {
        "availability": _mean(weights, met, at_most=1),
        "unavailability": _mean(weights, unmet, at_most=1),
        "mean_performance": _mean(np.ones(1), between(_mean_performance)),
    }
    if model.demand:
        bounds["deficiency"] = _mean(weights, deficiency)
    if bounds["availability"][1] > 0:
        bounds["conditional_mean"] = _conditional_mean(between, met, bounds["availability"], model)
    values: dict[str, float | None] = {"deficiency": None, "conditional_mean": None}
    values |= {name: defined((lower + upper) / 2) for name, (lower, upper) in bounds.items()}
    middles = [(lower + upper) / 2 for lower, upper in (met, unmet, deficiency)]
    rows = DemandRows((demands.floats(), weights, *middles) if model.demand else ())
    both = bank_of_terms([Terms(levels, row[None]) for (levels, row), *_ in (low, high)])
    if not both.probabilities.any():  # all was pruned
        both = bank_of_terms([Terms(end, np.ones((1, 1))) for end in (least, most)])
    mixture = relabel(both.probabilities[0] / both.probabilities.sum(), both.levels)
    return Figures(values, rows, mixture, bounds)


class _Between(NamedTuple):
    low: Side
    high: Side
    least: Levels
    most: Levels

    def __call__(self, expectation: Callable[[Terms], Array]) -> Interval:
        ends = [expectation(Terms(end, np.ones(1))) for end in (self.least, self.most)]
        candidates = []
        for terms, lost, drift in (self.low, self.high):
            kept, missing = expectation(terms), 1 - terms.probabilities.sum()
            for mass in np.clip([missing - drift, missing + drift], 0, lost):
                with np.errstate(invalid="ignore"):
                    candidates += [kept + weighted(mass, end) for end in ends]
        lower, upper = np.fmin.reduce(candidates), np.fmax.reduce(candidates)
        drift = max(self.low.drift, self.high.drift)
        return lower * (1 - drift * np.sign(lower)), upper * (1 + drift * np.sign(upper))


def _mean_performance(terms: Terms) -> Array:
    return expected(terms.probabilities, terms.levels.floats())[None]


def _mean(weights: Array, interval: Interval, at_most: float = math.inf) -> tuple[float, float]:
    lower, upper = (min(float(expected(weights, end)), at_most) for end in interval)
    return lower, upper


def _conditional_mean(
    between: _Between, met: Interval, availability: tuple[float, float], model: Model
) -> tuple[float, float]:
    """What is delivered is the demand where it is met, and the margin beyond it."""
    demand = demand_of(model)
    limits, weights = levels_of(demand.levels), np.array(demand.probabilities)
    least, most = float(between.least.floats()[0]), float(between.most.floats()[0])
    more = wants_more(demand.comparison)
    if more:
        least = max(least, min(most, limits.floats()[0]))
    else:
        most = min(most, max(least, limits.floats()[-1]))
    if not np.isfinite(limits.floats()).all():
        # Any finite level will do, so the greatest can stand for the limit, if the same are finite.
        settled = np.allclose(*met, rtol=4 * max(between.low.drift, between.high.drift), atol=0)
        if model.demand or not settled or between.low.lost or between.high.lost:
            return least, most
        limits = Levels(np.array([reach(between.high.terms.levels.floats())]), exact=False)
    if not availability[0]:
        return least, most
    opposite: Comparison = "at_most" if more else "at_least"
    margin = _mean(weights, between(lambda terms: against(terms, opposite, limits).deficiency))
    products = [limits.floats() * end for end in met]
    at_demand = _mean(weights, (np.minimum(*products), np.maximum(*products)))
    delivered = [base + (extra if more else -extra) for base in at_demand for extra in margin]
    ratios = [total / share for total in delivered for share in availability]
    return min(max(least, min(ratios)), most), max(min(most, max(ratios)), least)
