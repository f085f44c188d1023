"""The steps of the algebra on the states alone, which turns a block's own method into tables."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from msrel.engine.algebra import Machine, Test
from msrel.engine.transitions import States, Transitions
from msrel.optimizer.effort import UnsuitedError
from msrel.ugf.budget import MAX_WORK, Budget
from msrel.ugf.levels import Array, Number, distinct, levels_of
from msrel.ugf.operators import Operator
from msrel.ugf.terms import LevelFunction, all_pairs

_MOST_WORK = 6 * 10**8  # some five million transitions


@dataclass(frozen=True)
class Recorded:
    """An input, which has no `targets`; or the outcome, by last state, of all the inputs in turn.

    `targets` has a [state, level] table for each input.
    """

    levels: Sequence[Number]
    position: int | None = None
    targets: Sequence[Array] = ()


class Recording:
    """Raises UnsuitedError unless every step takes all the inputs, as they are listed."""

    def __init__(self, inputs: Sequence[Sequence[Number]]) -> None:
        self.inputs = [Recorded(levels, position) for position, levels in enumerate(inputs)]
        self.budget = Budget()
        self.budget.spend(MAX_WORK - _MOST_WORK)

    def levels(self, operand: Recorded) -> Sequence[Number]:
        return operand.levels

    def relabel(self, operand: Recorded, levels: Sequence[Number]) -> Recorded:
        return Recorded(levels, operand.position, operand.targets)

    def fold(self, operator: Operator, operands: Sequence[Recorded]) -> Recorded:
        first, *others = self._all(operands)
        so_far, tables = levels_of(first.levels), [np.arange(len(first.levels))[None]]
        for operand in others:
            pairs = all_pairs(so_far, levels_of(operand.levels), self.budget)
            so_far, index = distinct(operator.of_levels(*pairs))
            tables.append(index.reshape(len(operand.levels), -1).T)
        return Recorded(so_far.numbers(), targets=tables)

    def apply(self, function: LevelFunction, *operands: Recorded) -> Recorded:
        raise UnsuitedError

    def good_order(self, operands: Sequence[Recorded]) -> list[int]:
        return list(range(len(operands)))

    def scan(
        self, machine: Machine, operands: Sequence[Recorded], order: Sequence[int] | None = None
    ) -> Recorded:
        if order is not None and list(order) != self.good_order(operands):
            raise UnsuitedError
        transitions = Transitions(machine, len(operands), self.budget)
        states, tables = States(machine.start()[None]), []
        for position, operand in enumerate(self._all(operands)):
            known = transitions.known(states, position)
            states, targets = known or transitions.work_out(states, position, len(operand.levels))
            tables.append(targets.T)
        return Recorded(machine.outcome(states.rows).numbers(), targets=tables)

    def best_level(
        self, levels: Sequence[Number], reaches: Test[Recorded], stops_at: Test[Recorded]
    ) -> Recorded:
        tests = (reaches(self, rank) for rank in range(1, len(levels)))
        passed = reduce(self._added, tests)
        return self.relabel(passed, [levels[int(count)] for count in passed.levels])

    def _added(self, first: Recorded, second: Recorded) -> Recorded:
        """The two side by side, with the sum of their outcomes."""
        left = right = np.zeros(1, dtype=np.intp)
        tables = []
        for ours, theirs in zip(first.targets, second.targets, strict=True):
            self.budget.sort(len(left) * ours.shape[1], "states")
            width = int(theirs.max()) + 1
            pairs, index = np.unique(ours[left] * width + theirs[right], return_inverse=True)
            tables.append(index.reshape(len(left), -1))
            left, right = np.divmod(pairs, width)
        totals = np.array(first.levels)[left] + np.array(second.levels)[right]
        return Recorded(totals.tolist(), targets=tables)

    def _all(self, operands: Sequence[Recorded]) -> Sequence[Recorded]:
        if [each.position for each in operands] != list(range(len(self.inputs))):
            raise UnsuitedError
        return operands
