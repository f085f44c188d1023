"""The operators that take any number of operands in any order."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import ClassVar

import numpy as np

from msrel.ugf.bank import Bank
from msrel.ugf.budget import Budget
from msrel.ugf.bulk_sums import Lattices, Limits, lattices_of
from msrel.ugf.extremes import extreme, extremes_of_bank
from msrel.ugf.levels import Levels, Number, align, levels_of
from msrel.ugf.short_sums import totals
from msrel.ugf.sums import add, add_levels
from msrel.ugf.terms import Terms, compose, relabel


@dataclass(frozen=True)
class Operator:
    """A commutative, associative function that never falls when an operand rises."""

    # Whether the result is always one of the operands, so that levels do not multiply.
    selects: ClassVar[bool] = False

    def of_levels(self, left: Levels, right: Levels) -> Levels:
        raise NotImplementedError

    def of_terms(self, left: Terms, right: Terms, budget: Budget) -> Terms:
        return compose(left, right, self.of_levels, budget)

    def of_runs(self, bank: Bank, bounds: Sequence[int], budget: Budget) -> list[list[Terms]]:
        """For the distributions between each two bounds, fewer terms with the same result.

        The list is empty where bulk would be no faster.
        """
        return [[] for _ in bounds[1:]]


@dataclass(frozen=True)
class Sum(Operator):
    """With a `ceiling`, which needs operands of 0 or more, any greater total counts as that.

    Totals that are more than `shortfall` below the greatest possible may count as one another.
    """

    ceiling: Number = math.inf
    shortfall: Number = math.inf

    def of_levels(self, left: Levels, right: Levels) -> Levels:
        return self._capped(add_levels(left, right))

    def of_terms(self, left: Terms, right: Terms, budget: Budget) -> Terms:
        total = add(left, right, budget)
        if self.ceiling == math.inf:
            return total
        return relabel(total.probabilities, self._capped(total.levels))

    def of_runs(self, bank: Bank, bounds: Sequence[int], budget: Budget) -> list[list[Terms]]:
        if lattices := self.lattices(bank, bounds, budget):
            return [[total] if total else [] for total in totals(lattices)]
        return super().of_runs(bank, bounds, budget)

    def lattices(self, bank: Bank, bounds: Sequence[int], budget: Budget) -> Lattices | None:
        limits = [self.ceiling, self.shortfall]
        if min(limits) < math.inf:
            levels, aligned = align([bank.levels, levels_of(limits)])
            bank, limits = bank._replace(levels=levels), aligned.ticks.tolist()
        return lattices_of(bank, bounds, budget, Limits(*limits))

    def _capped(self, levels: Levels) -> Levels:
        if self.ceiling == math.inf:
            return levels
        return MINIMUM.of_levels(levels, levels_of([self.ceiling]))


@dataclass(frozen=True)
class Extreme(Operator):
    selects: ClassVar[bool] = True
    greatest: bool

    def of_levels(self, left: Levels, right: Levels) -> Levels:
        left, right = align([left, right])
        choose = np.maximum if self.greatest else np.minimum
        return left.with_ticks(choose(left.ticks, right.ticks))

    def of_terms(self, left: Terms, right: Terms, budget: Budget) -> Terms:
        return extreme(left, right, budget, greatest=self.greatest)

    def of_runs(self, bank: Bank, bounds: Sequence[int], budget: Budget) -> list[list[Terms]]:
        runs = (bank.part(begin, end) for begin, end in pairwise(bounds))
        return [extremes_of_bank(run, budget, greatest=self.greatest) for run in runs]


@dataclass(frozen=True)
class Harmonic(Operator):
    """1 / sum(1 / g), for levels of 0 or more."""

    def of_levels(self, left: Levels, right: Levels) -> Levels:
        with np.errstate(divide="ignore", over="ignore"):
            return Levels(1 / (1 / left.floats() + 1 / right.floats()), exact=False)


SUM = Sum()
MINIMUM = Extreme(greatest=False)
MAXIMUM = Extreme(greatest=True)
HARMONIC = Harmonic()

OPERATORS: dict[str, Operator] = {"sum": SUM, "min": MINIMUM, "max": MAXIMUM, "harmonic": HARMONIC}
