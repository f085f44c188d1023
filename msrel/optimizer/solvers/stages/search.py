"""The best design of a task, and its whole trade-off, by sweeps."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from msrel.optimizer.effort import Effort, OutOfEffortError
from msrel.optimizer.solvers.stages.goals import COST, Limit, Task, Total
from msrel.optimizer.solvers.stages.pareto import undominated
from msrel.optimizer.solvers.stages.sweep import sweep
from msrel.ugf.levels import TOLERANCE

_FIRST_WIDTH = 64
_MOST_CELLS = 2**20  # in the partial designs that go on from one stage
_BAND_WIDTH = 4096


class Best(NamedTuple):
    picks: tuple[int, ...] | None
    score: float
    floor: float  # no design within the limits scores less

    @property
    def proven(self) -> bool:
        return self.floor >= self.score


NOTHING_YET = Best(None, math.inf, -math.inf)


def improvements(task: Task, effort: Effort) -> Iterator[Best]:
    """Ever wider sweeps, each bounded by the best so far, until one proves it or effort ends."""
    best, width = NOTHING_YET, _FIRST_WIDTH
    widest = max(_MOST_CELLS // task.stages[0].shape[1], _FIRST_WIDTH)
    while not best.proven and width <= widest:
        try:
            picks, rows, missed = sweep(task, best.score, width, effort)
        except OutOfEffortError:
            return
        if len(rows):
            # Ties go to the least cost, and then to the most room under the limits.
            scores = task.objective.score(rows)
            room = [goal.score(rows) for goal, _ in reversed(task.limits)]
            winner = np.lexsort([*room, COST.score(rows), scores])[0]
            best = best._replace(picks=tuple(picks[winner].tolist()), score=float(scores[winner]))
        best = best._replace(floor=min(max(best.floor, missed), best.score))
        yield best
        width *= 4


def best_of(task: Task, effort: Effort) -> Best:
    return [NOTHING_YET, *improvements(task, effort)][-1]


def trade_off(task: Task, cost: Total, effort: Effort) -> tuple[list[tuple[int, ...]], bool]:
    """From the cheapest design on, each that scores less than all cheaper ones; and if that is all.

    Costs are taken a band at a time: what scores no less than the last design is cut off, which
    leaves little in a narrow band.
    """
    front: list[tuple[int, ...]] = []
    ceiling, band = math.inf, 0.0
    while True:
        better = [Limit(task.objective, ceiling), *task.limits]
        cheapest = best_of(Task(task.stages, cost, better), effort)
        if cheapest.picks is None or not cheapest.proven:
            return front, cheapest.proven
        width = _BAND_WIDTH
        while True:
            within = task._replace(limits=[*task.limits, Limit(cost, cheapest.score + band)])
            try:
                picks, rows, missed = sweep(within, ceiling, width, effort)
            except OutOfEffortError:
                return front, False
            if missed == math.inf:
                break
            band, width = band // 4, width if band else width * 4
            if width * rows.shape[1] > 4 * _MOST_CELLS:
                return front, False
        scores = task.objective.score(rows)
        for index in undominated(np.column_stack([cost.score(rows), scores])):
            if scores[index] <= ceiling:
                front.append(tuple(picks[index].tolist()))
                ceiling = _just_below(scores[index])
        band = max(2 * band, abs(cheapest.score) // 64, 1)


def _just_below(score: float) -> float:
    """Scores that differ only by rounding are the same."""
    return math.nextafter(score - abs(score) * TOLERANCE, -math.inf)
