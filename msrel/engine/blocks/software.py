"""Fault-tolerant software (Levitin, section 8.1).

A version takes its time whether right or wrong, so for each concurrency the schedule is fixed.
The block gives the k-th earliest end among the versions that are right.
"""

import heapq
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple, cast

import numpy as np

from msrel.engine.algebra import Algebra, Operand
from msrel.engine.graph import Compute, Node
from msrel.model import Model
from msrel.model.blocks.software import Hardware, Software, run_time
from msrel.model.numbers import Amount
from msrel.ugf.levels import Array, Levels, Number, levels_of
from msrel.ugf.operators import SUM

_DOWN = (0, math.inf, -math.inf)
_MOST_LISTED = 10  # versions for which listing every set of right answers is fastest
_STEP_COST = 50_000  # of one version in one test, or in one schedule a hundredth of that


class _Schedules(NamedTuple):
    """`ranks[schedule, version]` is where its end is in `ends`, which run from never to first."""

    ends: list[Number]
    ranks: Array
    k: int


def lower(block: Software | Hardware, inputs: Sequence[Node], model: Model) -> Node:
    # Neither is monotone: units are down at both ends, and the map of concurrency is free.
    if isinstance(block, Hardware):
        return Compute(inputs, _working, path=block.path)
    times = [cast("Amount", run_time(model.elements[name].law)) for name in block.versions]
    return Compute(inputs, partial(_solve, block, times), path=block.path)


def _working(algebra: Algebra[Operand], units: list[Operand]) -> Operand:
    up = [
        algebra.relabel(unit, [int(level not in _DOWN) for level in algebra.levels(unit)])
        for unit in units
    ]
    return algebra.fold(SUM, up)


def _solve(
    block: Software, times: Sequence[Amount], algebra: Algebra[Operand], operands: list[Operand]
) -> Operand:
    count = len(times)
    versions, hardware = operands[:count], operands[count:]
    working = algebra.levels(hardware[0]) if hardware else [0]
    at_once = [min(block.concurrency[int(units)], count) for units in working]
    numbers = {each: number for number, each in enumerate(dict.fromkeys(at_once))}
    picks = [algebra.relabel(each, [numbers[slots] for slots in at_once]) for each in hardware]
    algebra.budget.spend(len(numbers) * count * _STEP_COST // 100)
    plans = _schedules(times, list(numbers), block.k)
    if count <= _MOST_LISTED:
        return _by_sets(plans, algebra, versions, picks)
    right = [np.array([each != math.inf for each in algebra.levels(one)]) for one in versions]
    schedules = np.array(algebra.levels(picks[0]) if picks else [0], dtype=np.intp)
    order = np.lexsort(-plans.ranks).tolist()
    if (np.diff(plans.ranks[:, order]) <= 0).all():  # they end in one order in every schedule
        in_order = _InOrder(plans, right, schedules)
        return algebra.scan(in_order, versions + picks, [count] * len(picks) + order)
    algebra.budget.spend(len(plans.ends) * count * _STEP_COST)
    order = [count, *algebra.good_order(versions)]

    def test(exactly: bool, algebra: Algebra[Operand], rank: int) -> Operand:
        machine = _Deadline(plans, right, schedules, rank, rank + 1 if exactly else len(plans.ends))
        return algebra.scan(machine, versions + picks, order)

    return algebra.best_level(plans.ends, partial(test, False), partial(test, True))


def _schedules(times: Sequence[Amount], concurrencies: Sequence[int], k: int) -> _Schedules:
    rows = [_ends(times, at_once) for at_once in concurrencies]
    ends = sorted({math.inf, *(end for row in rows for end in row)}, reverse=True)
    rank = {end: index for index, end in enumerate(ends)}
    return _Schedules(ends, np.array([[rank[end] for end in row] for row in rows]), k)


def _ends(times: Sequence[Amount], at_once: int) -> list[Number]:
    """Each version starts as soon as a place is free."""
    if not at_once:
        return [math.inf] * len(times)
    free: list[Amount] = [0] * at_once
    ends: list[Number] = []
    for time in times:
        ends.append(end := free[0] + time)
        heapq.heapreplace(free, end)
    return ends


def _by_sets(
    plans: _Schedules, algebra: Algebra[Operand], versions: list[Operand], picks: list[Operand]
) -> Operand:
    """The set of right versions is one number, with a bit for each."""

    def kth_end(sets: Levels, schedule: Levels | None = None) -> Levels:
        right = sets.ticks.astype(np.intp)[:, None] >> np.arange(len(versions)) & 1
        ranks = right * plans.ranks[0 if schedule is None else schedule.ticks.astype(np.intp)]
        ranks.sort(axis=1)
        return levels_of(plans.ends).take(ranks[:, -plans.k])

    bits = [
        algebra.relabel(one, [(each != math.inf) << place for each in algebra.levels(one)])
        for place, one in enumerate(versions)
    ]
    return algebra.apply(kth_end, algebra.fold(SUM, bits), *picks)


@dataclass
class _Run:
    """Takes the schedule, if there is a choice, then the versions. A state starts with it."""

    plans: _Schedules
    right: Sequence[Array]
    schedules: Array

    def start(self) -> Array:
        return np.zeros(3, dtype=np.intp)

    def step(self, states: Array, position: int, level: Array) -> Array:
        if position == len(self.right):
            states[:, 0] = self.schedules[level]
        else:
            self.count(
                states, self.plans.ranks[states[:, 0], position] * self.right[position][level]
            )
        return states

    def count(self, states: Array, rank: Array) -> None:
        """`rank` is that of the version's end, or 0 if no right answer comes."""
        raise NotImplementedError


class _InOrder(_Run):
    """For versions taken as they end. Holds the right answers so far, and the rank of the k-th."""

    def count(self, states: Array, rank: Array) -> None:
        counts = (rank > 0) & (states[:, 1] < self.plans.k)
        states[:, 1] += counts
        last = counts & (states[:, 1] == self.plans.k)
        states[last, 2] = rank[last]

    def outcome(self, states: Array) -> Levels:
        return levels_of(self.plans.ends).take(states[:, 2])


@dataclass
class _Deadline(_Run):
    """Whether the k-th right answer has a rank of `low` or more, and below `high`.

    Holds how many right answers reach each of the two.
    """

    low: int
    high: int

    def count(self, states: Array, rank: Array) -> None:
        reached = states[:, 1:] + (rank[:, None] >= (self.low, self.high))
        states[:, 1:] = np.minimum(reached, self.plans.k)

    def outcome(self, states: Array) -> Levels:
        k = self.plans.k
        return Levels(((states[:, 1] == k) & (states[:, 2] < k)).astype(float))
