"""For blocks whose performance is the best level at which a pass-or-fail test is passed."""

from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np

from msrel.engine.algebra import Algebra, Machine, Operand, Test
from msrel.ugf.levels import Array, Levels, Number


def best_passed(
    algebra: Algebra[Operand],
    levels: Sequence[Number],
    reaches: Test[Operand],
    stops_at: Test[Operand],
) -> Operand:
    """As `algebra.best_level`, but also for one or two levels, which take a single test."""
    if len(levels) > 2:
        return algebra.best_level(levels, reaches, stops_at)
    test = reaches(algebra, len(levels) - 1)
    return algebra.relabel(test, [levels[-1 if passed else 0] for passed in algebra.levels(test)])


class FirstOnly:
    """Two tests with states of one width, side by side: 1 where only the first passes."""

    def __init__(self, first: Machine, second: Machine) -> None:
        self._first, self._second = first, second
        self.step_keys = self._paired_keys if hasattr(first, "step_keys") else None

    def start(self) -> Array:
        return np.concatenate([self._first.start(), self._second.start()])

    def step(self, states: Array, position: int, level: Array) -> Array:
        first, second = np.hsplit(states, 2)
        halves = (
            self._first.step(first, position, level),
            self._second.step(second, position, level),
        )
        return np.concatenate([half.T for half in halves]).T

    def outcome(self, states: Array) -> Levels:
        first, second = np.hsplit(states, 2)
        passes = self._first.outcome(first).ticks > self._second.outcome(second).ticks
        return Levels(passes.astype(float))

    def _paired_keys(self) -> Sequence[Hashable]:
        machines: list[Any] = [self._first, self._second]
        return list(zip(*(machine.step_keys() for machine in machines), strict=True))
