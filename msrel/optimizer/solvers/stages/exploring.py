"""The promising options of a stock that has too many to list. That proves nothing.

A stage cannot know how much of each limit the others will leave it. So many wishes, each with its
own shares of the limits and its own prices on exceeding them, climb at once and pool their finds.
"""

from collections.abc import Callable
from random import Random

import numpy as np

from msrel.optimizer.solvers.stages.factors import Plan
from msrel.optimizer.solvers.stages.options import Options
from msrel.optimizer.solvers.stages.stocks import Stock, distinct_rows
from msrel.optimizer.solvers.stages.tasks import task_of
from msrel.ugf.levels import Array

_DRAWS = 2000
_WISHES = 128
_KEPT = 8  # for each wish
_MOST_STEPS = 25
_MOST_CELLS = 3_000_000  # in the counts of the neighbours that one step tries
_DEAREST = 30.0  # the price of exceeding a limit by all of it, in typical objectives
_DECADES = 5  # over which the prices spread below that


class Explorer:
    """`held` has the counts of the options that are worth combining."""

    def __init__(self, stock: Stock, plan: Plan, seed: int, each_time: Callable[[], None]) -> None:
        self._stock, self._plan, self._each_time = stock, plan, each_time
        self._random = np.random.default_rng(Random(f"seed {seed}").getrandbits(64))
        self._visited: set[bytes] = set()
        self.held = np.zeros((0, stock.width), dtype=np.int8)

    def explore(self, winner: int | None) -> Options:
        """Everywhere, or for about the shares of the limits that one of the last options takes."""
        random, shape = self._random, (_WISHES, len(self._plan.requirements))
        found = self._drawn()
        typical = np.median(np.abs(self._scores(found)[0]))
        prices = _DEAREST * 10 ** random.uniform(-_DECADES, 0, (_WISHES, 1))
        prices = prices * 10 ** random.uniform(-1, 1, shape)
        if winner is None:
            shares = random.random(shape) ** 3
        else:
            around = self.held[winner]
            objective, taken = self._scores(around[None])
            typical = abs(objective[0]) or typical
            shares = taken * np.exp(random.normal(size=shape) * random.random((_WISHES, 1)))
            found = np.vstack([found, self._neighbours(around)])
        shares[: _WISHES // 4] = 0
        best = self.held
        for _ in range(_MOST_STEPS):
            counts = distinct_rows(np.vstack([best, found]))[0]
            objective, taken = self._scores(counts)
            # No option may take more than all of a limit.
            excess = np.maximum(taken - 1, 0).sum(axis=1)
            base = objective / (typical or 1) + 100 * _DEAREST * excess
            ranked = np.array(
                [
                    _least(base + np.maximum(taken - share, 0) @ price)
                    for share, price in zip(shares, prices, strict=True)
                ]
            )
            best = counts[np.unique(ranked)]
            if not len(found := self._beside(counts[ranked[:, :2].T.ravel()])):
                break
        self.held = distinct_rows(np.vstack([self.held, best]))[0]
        return self._stock.options(self.held)

    def _scores(self, counts: Array) -> tuple[Array, Array]:
        """The objective of each option by itself, and [option, limit] the share that it takes."""
        task, gauges = task_of(self._plan, [self._stock.options(counts)], self._each_time)
        [rows], name = task.stages, self._plan.objectives[0]
        unit = gauges[name].value(1) if name in self._plan.totals else 1
        taken = np.zeros((len(rows), len(task.limits)))
        for at, (goal, ceiling) in enumerate(task.limits):
            taken[:, at] = goal.score(rows) / max(ceiling, 1e-30)
        return task.objective.score(rows) * unit, taken

    def _drawn(self) -> Array:
        """Good options seldom mix many kinds."""
        random, rows = self._random, np.arange(_DRAWS)
        counts = np.zeros((_DRAWS, self._stock.width), dtype=np.int8)
        for picks, span in zip(self._stock.lists, self._stock.spans, strict=True):
            sizes = random.integers(picks.least, picks.most + 1, _DRAWS)
            kinds, changes = random.integers(span.start, span.stop, _DRAWS), random.random(_DRAWS)
            for copy in range(picks.most):
                counts[rows, kinds] += sizes > copy
                others = random.integers(span.start, span.stop, _DRAWS)
                kinds = np.where(random.random(_DRAWS) < changes, others, kinds)
        return counts

    def _beside(self, leaders: Array) -> Array:
        """The neighbours of those that have not been visited, as many as one step can take."""
        found, cells = [leaders[:0]], 0
        for leader in leaders:
            if cells < _MOST_CELLS and leader.tobytes() not in self._visited:
                self._visited.add(leader.tobytes())
                found.append(self._neighbours(leader))
                cells += found[-1].size
        return np.concatenate(found)

    def _neighbours(self, counts: Array) -> Array:
        """Up to two copies go, or all of a kind; and a few copies of one kind come."""
        units = np.eye(counts.size, dtype=np.int8)
        singles = np.vstack([np.zeros_like(counts), units[counts > 0]])
        pairs = (singles[:, None] + singles).reshape(-1, counts.size)
        gone = distinct_rows(np.vstack([pairs, units[counts > 0] * counts]))[0]
        if len(gone) > (most := _MOST_CELLS // counts.size**2):
            gone = self._random.permutation(gone)[:most]
        found = [counts - gone]
        for left, number in zip(found[0], gone.sum(axis=1).tolist(), strict=True):
            sizes = {number - 1, number, number + 1} - {-1, 0}
            found += [left + units * size for size in sorted(sizes)]
        every = np.concatenate(found)
        allowed: Array = every[self._stock.allows(every)]
        return allowed


def _least(merits: Array) -> Array:
    """The indices of the lowest few, from the lowest up."""
    few = merits.argpartition(min(_KEPT, merits.size) - 1)[:_KEPT]
    return few[merits[few].argsort(kind="stable")]
