"""What the search works on: each option is a row, and a design is the sum of a row per stage.

A column is an amount in whole ticks, or the logarithm of a probability that multiplies over the
stages. Lower is better in every column, and every goal's score rises with each of them.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import numpy as np

from msrel.ugf.levels import Array

# Stands for the logarithm of 0: exp(-NEVER) is exactly 0, and sums stay finite.
NEVER = 800.0
# Bounds are loosened by this share, so that rounding never cuts off a design.
SLACK = 1e-9
_TINIEST = 5e-324


def loss_of(probability: Array, complement: Array) -> Array:
    """-log(probability), from whichever of the two holds the digits."""
    with np.errstate(divide="ignore", invalid="ignore"):
        loss = np.where(complement < 0.5, -np.log1p(-complement), -np.log(probability))
    capped: Array = np.minimum(loss, NEVER)
    return capped


@dataclass(frozen=True)
class Total:
    """The cost, or a resource."""

    column: int

    def score(self, rows: Array) -> Array:
        return rows[:, self.column]


COST = Total(0)


@dataclass(frozen=True, eq=False)
class Risk:
    """A weighted sum of the probabilities that the system fails some tests.

    Where `needs_all`, every stage must pass, and the column is -log P(pass). Elsewhere one stage
    is enough, and the column is log P(fail).
    """

    columns: Array
    weights: Array
    needs_all: Array

    @property
    def half(self) -> float:
        return float(self.weights.sum()) / 2

    def score(self, rows: Array) -> Array:
        """The risk itself up to half its range; from there on it follows what is left of it."""
        logs = -np.abs(rows[:, self.columns])
        scores = self._weighed(logs, self.needs_all)
        high = scores > self.half
        if high.any():
            scores[high] = self._score_of_rest(self._weighed(logs[high], ~self.needs_all))
        return scores

    def plain(self, rows: Array) -> Array:
        """The risk itself, over all its range."""
        return self._weighed(-np.abs(rows[:, self.columns]), self.needs_all)

    def _weighed(self, logs: Array, complemented: Array) -> Array:
        total: Array = np.exp(logs[:, ~complemented]) @ self.weights[~complemented]
        total -= np.expm1(logs[:, complemented]) @ self.weights[complemented]
        return total

    def _score_of_rest(self, rest: Array) -> Array:
        scores: Array = self.half * (1 + math.log(self.half) - np.log(np.maximum(rest, _TINIEST)))
        return scores

    def score_of(self, risk: float, rest: float) -> float:
        """The score of a risk that is `rest` short of the sum of the weights."""
        if rest <= 0:
            return math.inf
        return risk if risk <= self.half else float(self._score_of_rest(np.array(rest)))

    def parts_of(self, score: float) -> tuple[float, float]:
        """The risk and the rest that a score stands for."""
        if score <= self.half or not self.half:
            return score, 2 * self.half - score
        rest = self.half * math.exp(1 - score / self.half)
        return 2 * self.half - rest, rest


@dataclass(frozen=True, eq=False)
class Priced:
    """The cost plus a risk whose weights are in money."""

    column: int
    per_tick: float
    risk: Risk

    def score(self, rows: Array) -> Array:
        return rows[:, self.column] * self.per_tick + self.risk.plain(rows)

    def risk_limit(self, ceiling: float, ticks: float) -> "Limit":
        """What a ceiling leaves for the risk once so much is spent, or a little more."""
        left = max(ceiling * (1 + SLACK) - ticks * self.per_tick, 0)
        return Limit(self.risk, self.risk.score_of(left, 2 * self.risk.half - left))


@dataclass(frozen=True, eq=False)
class Worst:
    """The highest of some scores that compare, such as a risk in each phase of a plan."""

    goals: Sequence["Goal"]

    def score(self, rows: Array) -> Array:
        highest: Array = np.max([goal.score(rows) for goal in self.goals], axis=0)
        return highest


Goal: TypeAlias = Total | Risk | Priced | Worst


class Limit(NamedTuple):
    goal: Goal
    ceiling: float  # the highest score that passes


def one_by_each(limits: Sequence[Limit]) -> list[Limit]:
    """A limit on the worst of some goals is one on each of them."""
    return [
        Limit(each, ceiling)
        for goal, ceiling in limits
        for each in (goal.goals if isinstance(goal, Worst) else [goal])
    ]


class Task(NamedTuple):
    stages: Sequence[Array]  # each is [option, column]
    objective: Goal
    limits: Sequence[Limit]
