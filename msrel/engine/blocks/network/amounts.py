"""The levels of all links in the smallest form in which they add without rounding."""

import math
from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate, chain, pairwise

import numpy as np

from msrel.ugf.levels import Array, Levels, Number, common_unit, levels_of


class Amounts:
    """Levels of 0 or more, by step. `top` is more than any finite total, and means infinity.

    Three amounts of at most `top` can be added in the type of the arrays.
    """

    def __init__(self, levels: Sequence[Sequence[Number]]) -> None:
        numbers = list(chain.from_iterable(levels))
        bounds = list(pairwise(accumulate(map(len, levels), initial=0)))
        finite = {number for number in numbers if number != math.inf}
        self._unit: Fraction | None = None
        self.top: float = math.inf
        self.dtype = np.dtype(float)
        if not any(isinstance(number, float) for number in finite):
            self._unit = common_unit([Fraction(number) for number in finite])
            whole = {number: int(number / self._unit) for number in finite}
            self.top = 1 + sum(max(whole.get(number, 0) for number in own) for own in levels)
            self.dtype = np.min_scalar_type(3 * self.top)
            numbers = [whole.get(number, self.top) for number in numbers]
        ticks = np.array(numbers, dtype=self.dtype)
        self.by_step = [ticks[begin:end] for begin, end in bounds]

    def levels(self, ticks: Array) -> Levels:
        if self._unit is None:
            return Levels(ticks.astype(float), exact=False)
        found, index = np.unique(ticks, return_inverse=True)
        numbers = [math.inf if tick >= self.top else tick * self._unit for tick in found.tolist()]
        return levels_of(numbers).take(index)
