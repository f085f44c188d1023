"""Units that run only if the supplies can feed them (Levitin, section 4.2).

Which units to run is a knapsack problem in every state. A state of the scan is the knapsack's
table: the best total of the units so far, for each amount of supply that may be left for them.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from functools import partial
from typing import NamedTuple

import numpy as np

from msrel.engine.algebra import Algebra, Operand
from msrel.engine.graph import Compute, Node
from msrel.engine.merging import distinct_rows
from msrel.model import Model
from msrel.model.blocks.resource_limited import ResourceLimited
from msrel.model.numbers import Amount
from msrel.ugf.budget import Budget, OverBudget
from msrel.ugf.levels import Array, Levels, Number, align, common_unit, levels_of, same
from msrel.ugf.operators import MINIMUM, SUM

# Like units are counted by level, in the digits of one number, if they have no more levels.
_MOST_DIGITS = 3
_MOST_STEPS = 2**60


class Batch(NamedTuple):
    """Like units: for each level of their operand, the performance and number of each sort."""

    needs: tuple[int, ...]
    size: int
    sorts: list[list[tuple[Number, int]]]


def lower(block: ResourceLimited, inputs: Sequence[Node], model: Model) -> Node:
    return Compute(inputs, partial(_solve, block.needs), monotone=True, path=block.path)


def _solve(
    needs: Sequence[Sequence[Amount]], algebra: Algebra[Operand], operands: list[Operand]
) -> Operand:
    count = len(operands) - len(needs)
    columns = _in_whole_steps(list(zip(*needs, strict=True)), algebra, operands[:count])
    supplies = [algebra.fold(MINIMUM, alike) for alike in columns.values()]
    alike = defaultdict(list)
    for position, unit in enumerate(operands[count:]):
        working = tuple(sorted({level for level in algebra.levels(unit) if level > 0}))
        alone = position if len(working) > _MOST_DIGITS else None
        alike[tuple(column[position] for column in columns), working, alone].append(unit)
    batches, units = [], []
    for (need, working, _), members in alike.items():
        operand, sorts = _counted(working, members, algebra)
        batches.append(Batch(need, len(members), sorts))
        units.append(operand)
    order = algebra.good_order(units)
    amounts = [algebra.levels(supply) for supply in supplies]
    machine = _Knapsack([batches[index] for index in order], amounts, algebra.budget)
    return algebra.scan(machine, [units[index] for index in order] + supplies)


def _in_whole_steps(
    columns: Sequence[Sequence[Amount]], algebra: Algebra[Operand], supplies: Sequence[Operand]
) -> dict[tuple[int, ...], list[Operand]]:
    """Each supply in steps of what units take. Those taken in proportion act as one."""
    alike = defaultdict(list)
    for column, supply in zip(columns, supplies, strict=True):
        amounts = set(column)
        step = common_unit(amounts)
        in_steps = {amount: int(amount / step) for amount in amounts}
        needs = tuple(in_steps[amount] for amount in column)
        if (total := sum(needs)) > _MOST_STEPS:
            raise OverBudget("levels", total, _MOST_STEPS)
        whole = [_whole_steps(level, step, total) for level in algebra.levels(supply)]
        alike[needs].append(algebra.relabel(supply, whole))
    return alike


def _whole_steps(level: Number, step: Fraction, enough: int) -> int:
    steps = min(max(level / step, 0), enough)
    if isinstance(steps, float) and same(np.array(steps), np.round(steps)):
        return round(steps)
    return math.floor(steps)


def _counted(
    working: Sequence[Number], units: Sequence[Operand], algebra: Algebra[Operand]
) -> tuple[Operand, list[list[tuple[Number, int]]]]:
    if len(units) == 1:
        return units[0], [[(level, int(level > 0))] for level in algebra.levels(units[0])]
    base = len(units) + 1
    digits = {level: base**place for place, level in enumerate(working)}
    coded = [
        algebra.relabel(unit, [digits.get(level, 0) for level in algebra.levels(unit)])
        for unit in units
    ]
    total = algebra.fold(SUM, coded)
    return total, [
        [(level, int(code) // digit % base) for level, digit in digits.items()] or [(0, 0)]
        for code in algebra.levels(total)
    ]


class _Knapsack:
    """Takes the batches, then the supplies, each of which picks its part of the table."""

    def __init__(
        self, batches: Sequence[Batch], amounts: Sequence[Sequence[Number]], budget: Budget
    ) -> None:
        self._batches, self._budget = batches, budget
        self._supply_sizes = [len(levels) for levels in amounts]
        self._gains = align(
            [levels_of([level for row in batch.sorts for level, _ in row]) for batch in batches],
            headroom=sum(batch.size for batch in batches),
        )
        budget.sort(math.prod(self._supply_sizes), "states")
        left = np.zeros((1, 0), dtype=np.int64)
        for levels in amounts:
            column = np.tile(np.array(levels, dtype=np.int64), len(left))
            left = np.column_stack([left.repeat(len(levels), axis=0), column])
        # sources[i][n, c]: where the table before batch i has capacity c less n of its units.
        self._sources: list[Array] = []
        earlier = sum(np.array(batch.needs, dtype=np.int64) * batch.size for batch in batches)
        for batch in reversed(batches):
            needs = np.array(batch.needs, dtype=np.int64)
            earlier = earlier - needs * batch.size
            budget.sort((batch.size + 1) * len(left), "states")
            rest = left - np.arange(batch.size + 1)[:, None, None] * needs
            fits = (rest >= 0).all(axis=-1)
            left, index = distinct_rows(np.minimum(rest[fits], earlier))
            sources = np.full(fits.shape, -1)
            sources[fits] = index
            self._sources.insert(0, sources)

    def start(self) -> Array:
        return np.zeros(1, dtype=self._gains[0].ticks.dtype)

    def step(self, states: Array, position: int, level: Array) -> Array:
        if position >= len(self._batches):
            size = self._supply_sizes[position - len(self._batches)]
            return states.reshape(len(states), size, -1)[np.arange(len(states)), level]
        sources = self._sources[position]
        self._budget.hold(len(states) * sources.shape[1], "states")
        self._budget.spend(4 * len(states) * sources.size)
        totals = self._totals(position)
        if states.shape[1] == 1:  # nothing earlier competes, so run as many as fit
            following: Array = states + totals[:, (sources >= 0).sum(axis=0) - 1][level]
            return following
        best = states[:, sources[0]]
        for running, source in enumerate(sources[1:], 1):
            fits = source >= 0
            with_them = states[:, source[fits]] + totals[level, running, None]
            best[:, fits] = np.maximum(best[:, fits], with_them)
        return best

    def _totals(self, position: int) -> Array:
        """[level, n]: the performance of the best n units of a batch."""
        batch = self._batches[position]
        counts = np.array([[count for _, count in row] for row in batch.sorts])
        gains = self._gains[position].ticks.reshape(counts.shape)
        self._budget.hold(len(counts) * (batch.size + 1), "states")
        totals = np.zeros((len(counts), batch.size + 1), dtype=gains.dtype)
        places = np.arange(batch.size + 1)
        for sort in reversed(range(counts.shape[1])):
            better = counts[:, sort + 1 :].sum(axis=1, keepdims=True)
            taken = np.clip(places - better, 0, counts[:, sort, None])
            totals += np.where(taken > 0, gains[:, sort, None], 0) * taken.astype(gains.dtype)
        return totals

    def outcome(self, states: Array) -> Levels:
        return self._gains[0].with_ticks(states[:, 0])
