"""One number for a design, in which a missed requirement has a price that adapts."""

import math
from collections.abc import Sequence

import numpy as np

from msrel.model.figures import COMPLEMENTS
from msrel.optimizer.problem import Problem, Score
from msrel.ugf.levels import Array, to_float

LOSS, COST, RISK, MISS = range(4)

_TINY = 1e-300
_GREATEST_MISS = 50.0  # as a logarithm
_CREDIT = 0.8  # of the price of a miss
_PRICE_STEP = 1.25
_PRICE_RANGE = 1e6  # either way from the first price


class Fitness:
    """Lower is better. It works on rows of figures, which may be scored or only forecast."""

    def __init__(self, problem: Problem) -> None:
        self._is_probability = problem.objective.measure.rpartition(".")[2] in COMPLEMENTS
        self._first_price, self._factor = 1.0, 1.0
        self.has_feasible = False
        self._most_cost = self._most_risk = math.inf
        self._has_other_limits = False
        for each in problem.requirements:
            match each.measure, each.sense:
                case "cost", "at_most" if each.limit > 0:
                    self._most_cost = to_float(each.limit)
                case "availability", "at_least" if each.limit < 1:
                    self._most_risk = to_float(1 - each.limit)
                case "unavailability", "at_most" if each.limit > 0:
                    self._most_risk = to_float(each.limit)
                case _:
                    self._has_other_limits = True

    def row(self, score: Score) -> tuple[float, float, float, float]:
        """The figures, each on a scale on which the parts of a design roughly add up."""
        loss = math.log(max(score.loss, _TINY)) if self._is_probability else score.loss
        risk = math.log(max(score.unavailability, _TINY))
        return loss, score.cost, risk, min(math.log1p(score.violation), _GREATEST_MISS)

    def of(self, rows: Array, *, credit: bool) -> Array:
        """With `credit`, room to spare under a limit has a value too, since it can be spent.

        A miss has a kink at the limit, so it is better forecast through the figure behind it.
        """
        with np.errstate(over="ignore", invalid="ignore"):
            figures = rows[:, COST], np.exp(np.minimum(rows[:, RISK], 0))
            limits = zip(figures, (self._most_cost, self._most_risk), strict=True)
            excess = np.array([figure / most - 1 for figure, most in limits if most < math.inf])
            excess = excess.reshape(-1 if len(rows) else 0, len(rows))
            miss: Array = np.maximum(excess, 0).sum(axis=0)
            if self._has_other_limits:
                miss = np.maximum(miss, np.expm1(np.minimum(rows[:, MISS], _GREATEST_MISS)))
            if not self.has_feasible:  # or the price could not keep a run from buying nothing
                return miss
            if credit:
                miss += _CREDIT * np.minimum(excess, 0).sum(axis=0)
            fitness: Array = rows[:, LOSS] + self._first_price * self._factor * miss
        return fitness

    def calibrate(self, rows: Array) -> None:
        """At first, to miss a limit by all of it costs as much as designs differ."""
        losses = rows[np.isfinite(rows[:, LOSS]), LOSS]
        self._first_price = (float(np.ptp(losses)) / 4 if losses.size else 0) or 1.0

    def adapt(self, members: Sequence[Score]) -> None:
        """Keep about half of the members feasible, so that they stand on both sides of a limit."""
        if not self.has_feasible:
            return
        too_few = 2 * sum(score.feasible for score in members) < len(members)
        factor = self._factor * _PRICE_STEP if too_few else self._factor / _PRICE_STEP
        self._factor = min(max(factor, 1 / _PRICE_RANGE), _PRICE_RANGE)
