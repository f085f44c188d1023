"""The objective and the requirements, each as the mean of a loss that is to be low."""

import math
from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from msrel.engine.measures import demand_of, wants_more
from msrel.model import Model
from msrel.model.demand import Requirement
from msrel.model.figures import COMPLEMENTS
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers.stages.options import WHOLE
from msrel.optimizer.solvers.sums.ratios import ratio_of
from msrel.ugf.levels import TOLERANCE, Array, Levels, to_float


class Goal(NamedTuple):
    """The figure `measure` is `offset + factor * loss`."""

    measure: str
    mean: str  # the figure of a mode that it is made of
    wants_more: bool
    shares: Mapping[str, float]  # of each mode in the loss
    offset: float
    factor: float

    def losses(self, mode: str, levels: Levels, model: Model) -> Array:
        """At each level of the system. Raises UnsuitedError if one is infinite."""
        if mode not in self.shares:
            return np.zeros(levels.size)
        return self.shares[mode] * ratio_of(self.mean, self.wants_more, levels, model).top

    def slope(self, model: Model) -> int:
        """1 if a higher level of the system never lowers the loss, and -1 if it never raises it."""
        meets_more = wants_more(demand_of(model).comparison)
        rises = self.mean == "mean_performance" or (self.mean == "availability") == meets_more
        return -1 if rises == self.wants_more else 1


class Goals:
    """The objective comes first. Cost and resources are the same in every network."""

    def __init__(self, problem: Problem, sample: Model, modes: list[str]) -> None:
        measure, maximize, _ = problem.objective
        if problem.is_total(measure):  # all tie, and ties go to the more available
            measure, maximize = "availability", True
        limits = problem.limits_on_figures()
        wishes = [(measure, maximize), *((x.measure, x.sense == "at_least") for x in limits)]
        cost = problem.totals(sample).get("cost", 0.0)
        self.each = [_goal(*wish, sample, modes, cost) for wish in wishes]
        bars = [_bar(goal, limit) for goal, limit in zip(self.each[1:], limits, strict=True)]
        self._most, self._slack, self._weights = np.array(bars).reshape(-1, 3).T[:, :, None]

    def best(self, losses: Array) -> tuple[tuple[float, float], int]:
        """Of [goal, design]: the least violation, then the least loss, and which design has it."""
        if len(losses) == 1:
            at = int(losses[0].argmin())
            return (0.0, float(losses[0, at])), at
        excess = losses[1:] - self._most
        violations = (np.where(excess > self._slack, excess, 0) * self._weights).sum(axis=0)
        least = float(violations.min())
        at = int(np.where(violations == least, losses[0], np.inf).argmin())
        return (least, float(losses[0, at])), at


def _goal(measure: str, more: bool, model: Model, modes: list[str], cost: float) -> Goal:
    prefix, _, last = measure.rpartition(".")
    period, price = model.period or 0.0, model.deficiency_price or 0.0
    mean, offset, factor = {
        **{name: (name, 0.0, 1.0) for name in (*COMPLEMENTS, "mean_performance", "deficiency")},
        "lole": ("unavailability", 0.0, period),
        "eens": ("deficiency", 0.0, period),
        "deficiency_cost": ("deficiency", 0.0, period * price),
        "total_cost": ("deficiency", cost, period * price),
    }.get(last, ("", 0.0, 0.0))
    own = [mode for mode in modes if prefix in ("", f"modes.{mode}")]
    if not 0 < factor < math.inf or not own:
        raise UnsuitedError
    if not prefix and modes != [WHOLE] and mean not in COMPLEMENTS:
        raise UnsuitedError  # only a mode has a performance
    if more:  # the loss is the complement of a chance, and else the negative
        offset, factor = offset + factor * (mean in COMPLEMENTS), -factor
    return Goal(measure, mean, more, dict.fromkeys(own, 1 / len(own)), offset, factor)


def _bar(goal: Goal, requirement: Requirement) -> tuple[float, float, float]:
    """The most loss; the excess that is only rounding; and what a miss weighs, as in a `Score`."""
    if not math.isfinite(limit := to_float(requirement.limit)):
        raise UnsuitedError
    exact = Fraction(requirement.limit)
    most = to_float((exact - Fraction(goal.offset)) / Fraction(goal.factor))
    is_chance = goal.measure.rpartition(".")[2] in COMPLEMENTS
    size = abs(to_float(min(exact, 1 - exact)) if is_chance else limit)
    if goal.mean in COMPLEMENTS and most >= 1:
        most = math.inf  # a sum of probabilities may be rounded to more than 1
    elif goal.mean in COMPLEMENTS and most > 0.99:
        raise UnsuitedError  # the digits of this limit are in the side that is not followed
    return most, TOLERANCE * size / abs(goal.factor), abs(goal.factor) / (size or 1)
