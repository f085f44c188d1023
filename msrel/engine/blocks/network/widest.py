"""The widest path: it reaches a level when the links at that level or above join the terminals."""

import math
from collections.abc import Sequence
from itertools import accumulate, chain

import numpy as np

from msrel.engine.algebra import Algebra, Machine, Operand
from msrel.engine.blocks.network.amounts import Amounts
from msrel.engine.blocks.network.distances import Distances
from msrel.engine.blocks.network.frontier import Plan
from msrel.engine.blocks.network.partitions import Partitions
from msrel.engine.thresholds import FirstOnly, best_passed
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Levels, distinct, levels_of


def widest_path(plan: Plan, algebra: Algebra[Operand], operands: list[Operand]) -> Operand:
    given = [algebra.levels(operand) for operand in operands]
    ascending, index = distinct(levels_of(list(chain.from_iterable(given))))
    ranks = np.split(index, list(accumulate(map(len, given)))[:-1])
    levels = ascending.numbers()[: _ceiling(plan, ranks) + 1]

    def reaches(algebra: Algebra[Operand], rank: int) -> Operand:
        parts, grades = _graded(algebra, operands, ranks, [rank])
        return algebra.scan(_joins(plan, [grade > 0 for grade in grades], algebra.budget), parts)

    def stops_at(algebra: Algebra[Operand], rank: int) -> Operand:
        parts, grades = _graded(algebra, operands, ranks, [rank, rank + 1])
        tests = [_joins(plan, [each > bar for each in grades], algebra.budget) for bar in (0, 1)]
        return algebra.scan(FirstOnly(*tests), parts)

    return best_passed(algebra, levels, reaches, stops_at)


def _ceiling(plan: Plan, ranks: Sequence[Array]) -> int:
    """No path is wider than the best link of any one terminal."""
    best = dict.fromkeys([plan.source, *plan.sinks], 0)
    for step, own in zip(plan.steps, ranks, strict=True):
        for end in {step.tail, step.head} & best.keys():
            best[end] = max(best[end], int(own.max()))
    return min(best.values())


def _graded(
    algebra: Algebra[Operand], operands: list[Operand], ranks: Sequence[Array], bars: list[int]
) -> tuple[list[Operand], list[Array]]:
    """The operands with no more levels than the bars tell apart, and the bars each level passes."""
    parts, grades = [], []
    for operand, own in zip(operands, ranks, strict=True):
        passed = np.searchsorted(bars, own, side="right")
        if len(own) > len(bars) + 1:
            operand = algebra.apply(lambda same: same, algebra.relabel(operand, passed.tolist()))
            passed = np.array(algebra.levels(operand))
        parts.append(operand)
        grades.append(passed)
    return parts, grades


def _joins(plan: Plan, works: Sequence[Array], budget: Budget) -> Machine:
    if not plan.directed:
        return Partitions(plan, works, budget)
    times = Amounts([[0 if up else math.inf for up in own] for own in works])
    return _Reachable(plan, times, budget)


class _Reachable(Distances):
    """For links that take no time or for ever."""

    def outcome(self, states: Array) -> Levels:
        return Levels((states.max(axis=1) == 0).astype(float))
