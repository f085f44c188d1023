"""What a design surely spends, which may rule it out before it is evaluated."""

from collections.abc import Sequence
from functools import lru_cache, partial

import numpy as np

from msrel.loader.decisions.space import Value
from msrel.optimizer.floors import Floors, spending_limits
from msrel.optimizer.problem import Problem, Score
from msrel.ugf.levels import Array

_ROUNDING = 1e-9


class Spending:
    def __init__(self, problem: Problem) -> None:
        limits, self.is_thrifty = spending_limits(problem)
        self.totals, self._limits = list(limits), np.array(list(limits.values()))
        self._of_part = lru_cache(maxsize=50_000)(Floors(problem, self.totals).of)

    def of(self, designs: Sequence[Value]) -> Array:
        """At least so much of each total, by design."""
        if not self.totals or not designs:
            return np.zeros((len(designs), len(self.totals)))
        parts = [list(map(self._of_part, range(len(each)), each)) for each in designs]
        spent: Array = np.array(parts).sum(axis=1)
        return spent

    def dearest(self, designs: Sequence[Value]) -> Value:
        """Each part from the design that spends the most on it."""
        parts = enumerate(zip(*designs, strict=True))
        return tuple([max(values, key=partial(self._of_part, index)) for index, values in parts])

    def may_beat(self, spent: Array, best: Score) -> Array:
        """Which amounts, along the last axis, leave a design the chance to do better."""
        limits = self._limits * (1 + _ROUNDING)
        if not best.feasible:  # to break a limit may still be to come nearer
            limits[:] = np.inf
        elif self.is_thrifty and best.objective:
            limits[0] = min(limits[0], best.objective * (1 - _ROUNDING))
        return np.asarray((spent <= limits).all(axis=-1))
