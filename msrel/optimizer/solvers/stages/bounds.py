"""What the stages still to come can add to a partial design, at best."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from msrel.optimizer.solvers.stages.cuts import Cut, blend, column_caps, cut_of
from msrel.optimizer.solvers.stages.goals import SLACK, Limit, Risk, Task, Total, one_by_each
from msrel.optimizer.solvers.stages.pareto import Staircase
from msrel.ugf.levels import Array

_MOST_TRACKED = 10  # with more columns than this, only their blends get knapsack tables


class _Knapsack(NamedTuple):
    """How an amount trades against a cut, over the stages from each one on."""

    amount: int
    cut: Cut
    column: int | None  # if the cut is on this column alone
    tables: list[Staircase]


class Bounds:
    """For the designs that keep the limits and score no more than `ceiling`."""

    def __init__(self, task: Task, ceiling: float) -> None:
        self._objective = task.objective
        self._limits = one_by_each([Limit(task.objective, ceiling), *task.limits])
        self.options = [np.arange(len(stage)) for stage in task.stages]
        self.stages = list(task.stages)
        self.possible = self._narrow() and self._narrow()  # fewer options give tighter chords
        if not self.possible:
            return
        self._least = _from_each_on([stage.min(axis=0) for stage in self.stages])
        self._prices = [stage @ self._blend.direction for stage in self.stages]
        self._least_price = _from_each_on([prices[0] for prices in self._prices])
        self._knapsacks = self._all_knapsacks()

    def _narrow(self) -> bool:
        """Drop the options that no such design holds, and put the likeliest first."""
        least = np.sum([stage.min(axis=0) for stage in self.stages], axis=0)
        if not self._passing(least[None, :], SLACK)[0]:
            return False
        self._caps = column_caps(self.stages, self._limits)
        self._cuts = [cut_of(limit, least, self._caps) for limit in self._limits]
        self._blend = blend(self.stages, self._cuts[0], self._cuts[1:])
        prices = [stage @ self._blend.direction for stage in self.stages]
        room = self._blend.cap - sum(each.min() for each in prices)
        lows = [stage.min(axis=0) for stage in self.stages]
        before, after = _from_each_on(lows[::-1])[::-1], _from_each_on(lows)
        for index, (stage, price) in enumerate(zip(self.stages, prices, strict=True)):
            at_best = stage + before[index] + after[index + 1]
            kept = (self._passing(at_best, SLACK) & (price - price.min() <= room)).nonzero()[0]
            kept = kept[price[kept].argsort(kind="stable")]
            self.stages[index], self.options[index] = stage[kept], self.options[index][kept]
        return all(map(len, self.stages))

    def _passing(self, rows: Array, slack: float) -> Array:
        passing = np.ones(len(rows), dtype=bool)
        for goal, ceiling in self._limits:
            if ceiling < math.inf:
                loose = not isinstance(goal, Total) and ceiling > 0
                passing &= goal.score(rows) <= (ceiling * (1 + slack) if loose else ceiling)
        return passing

    def _all_knapsacks(self) -> list[_Knapsack]:
        size = self._caps.size
        along: list[tuple[Cut, int | None]] = [
            (cut, None)
            for cut, (goal, _) in zip(self._cuts, self._limits, strict=True)
            if isinstance(goal, Risk) and goal.needs_all.sum() > 1
        ]
        if size <= _MOST_TRACKED:
            along += [(Cut(unit, self._caps[at]), at) for at, unit in enumerate(np.eye(size))]
        amounts = sorted({goal.column for goal, _ in self._limits if isinstance(goal, Total)})
        return [
            _Knapsack(amount, cut, column, self._tables(amount, cut))
            for cut, column in along
            for amount in amounts
            if column != amount
        ]

    def _tables(self, amount: int, cut: Cut) -> list[Staircase]:
        owns = [Staircase.under(stage[:, amount], stage @ cut.direction) for stage in self.stages]
        spent = np.cumsum([(0, 0)] + [(own.x[0], own.y[-1]) for own in owns], axis=0)
        tables = [Staircase(np.zeros(1), np.zeros(1))]
        for index in range(len(owns) - 1, 0, -1):
            most_x, most_y = self._caps[amount] - spent[index, 0], cut.cap - spent[index, 1]
            tables.append(tables[-1].plus(owns[index], most_x, most_y + SLACK * abs(cut.cap)))
        return tables[::-1]

    def worth_trying(self, rows: Array, stage: int) -> Array:
        """For each design of the stages before this one, how many of its options may follow."""
        room = self._blend.cap - self._least_price[stage + 1] - rows @ self._blend.direction
        counts: Array = np.maximum.accumulate(self._prices[stage]).searchsorted(room, side="right")
        return counts

    def floors(self, rows: Array, stage: int) -> tuple[Array, Array]:
        """Which designs up to this stage may be completed, and the least each can then score."""
        if stage == len(self.stages) - 1:
            alive = self._passing(rows, 0).nonzero()[0]
            return alive, self._objective.score(rows[alive])
        alive, at_best = np.arange(len(rows)), rows + self._least[stage + 1]
        chord = np.full(len(rows), -np.inf)
        for amount, cut, column, tables in self._knapsacks:
            used = rows @ cut.direction if column is None else rows[:, column]
            least = used + tables[stage].least_y(self._caps[amount] - rows[:, amount])
            cap = cut.cap + SLACK * abs(cut.cap)
            if column is not None:
                at_best[:, column] = np.maximum(at_best[:, column], least)
            elif cut is self._cuts[0]:
                chord = np.maximum(chord, least)
            if self._objective == Total(amount):
                needed = rows[:, amount] + tables[stage].least_x(cap - used)
                at_best[:, amount] = np.maximum(at_best[:, amount], needed)
            if not (fits := least <= cap).all():
                alive, rows, at_best, chord = alive[fits], rows[fits], at_best[fits], chord[fits]
        fits = self._passing(at_best, SLACK)
        floors = self._objective.score(at_best[fits])
        if isinstance(self._objective, Risk) and self._cuts[0].cap < math.inf:
            # A risk is never above its score, so the chord's floor holds for the score too.
            allowed = self._objective.parts_of(self._limits[0].ceiling)[0]
            floors = np.maximum(floors, allowed - (self._cuts[0].cap - chord[fits]))
        return alive[fits], floors


def _from_each_on(values: Sequence[Array]) -> Array:
    """[i] is the sum of all but the first i."""
    sums: Array = np.cumsum([np.zeros_like(values[0]), *values[::-1]], axis=0)[::-1]
    return sums
