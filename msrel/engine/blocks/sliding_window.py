"""Sliding windows (Levitin, section 6.4).

Both forms ask for the least margin of any window: its sum as it is, or less its limit. A state
holds the most that this margin can still be, and then the least that each open window can still
come to. A window that cannot go below the first is cut down to it, and so forgotten.
"""

import math
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from msrel.engine.algebra import Algebra, Operand
from msrel.engine.graph import Compute, Leaf, Node
from msrel.model import Model
from msrel.model.blocks.sliding_window import LimitedWindows, SmallestWindow
from msrel.model.numbers import Amount
from msrel.model.processes import has_continuous
from msrel.ugf.budget import Budget, OverBudget
from msrel.ugf.levels import TOLERANCE, Array, Levels, Number, levels_of, to_float
from msrel.ugf.operators import MINIMUM, SUM

_LONGEST_SCALE = 2048  # bits; past this, fractions are shorter than ticks of a common step
_PLAN_COST = 2000  # of planning one window for one step, in multiply-adds
_MOST_PLANNED = 2**22  # windows in all the different steps
_LONG_RING = 4  # windows
_FEWEST_ROWS, _MOST_ROWS = 16, 1024


def lower(block: SmallestWindow | LimitedWindows, inputs: Sequence[Node], model: Model) -> Node:
    if block.circular and _is_better_unrolled(inputs, size := _widest(block), model):
        block, inputs = replace(block, circular=False), [*inputs, *inputs[: size - 1]]
    method = partial(_solve, block)
    if isinstance(block, SmallestWindow) or all(each.sense == "at_least" for each in block.limits):
        return Compute(inputs, method, monotone=True, path=block.path)
    return Compute(inputs, method, levels=(0, 1), path=block.path)


def _widest(block: SmallestWindow | LimitedWindows) -> int:
    return block.size if isinstance(block, SmallestWindow) else max(x.size for x in block.limits)


def _is_better_unrolled(inputs: Sequence[Node], size: int, model: Model) -> bool:
    """A ring is also a line that ends with its first inputs again, as shared parts.

    Their states are then rows of a table, which are not merged but cost far less than states do
    where each step must be worked out anew.
    """
    laws = [each.primitive for each in inputs if type(each) is Leaf]
    if len(laws) < len(inputs) or len(inputs) < _LONG_RING * size or has_continuous(model):
        return False
    rows = math.prod(len(law.levels) for law in laws[: size - 1])
    different = {tuple(law.levels) for law in laws}
    return _FEWEST_ROWS <= rows <= _MOST_ROWS and len(different) > 1


def _solve(
    block: SmallestWindow | LimitedWindows, algebra: Algebra[Operand], operands: list[Operand]
) -> Operand:
    levels = [algebra.levels(operand) for operand in operands]
    limits = block.limits if isinstance(block, LimitedWindows) else ()
    size = _widest(block)
    if not limits and size in (1, len(operands)):
        return algebra.fold(MINIMUM if size == 1 else SUM, operands)
    ticks = _Ticks(levels, size, [each.total for each in limits])
    series = []
    for limit in limits:
        sign = 1 if limit.sense == "at_least" else -1
        least = ticks.of(sign * limit.total - ticks.slack(limit.total))
        series.append(_Series(ticks.inputs, limit.size, block.circular, sign, least))
    series = series or [_Series(ticks.inputs, size, block.circular, 1, 0)]
    return algebra.scan(_Windows(series, ticks, bool(limits), algebra.budget), operands)


def _reach(numbers: Iterable[Amount]) -> Amount:
    return max((max(number, -number) for number in numbers), default=0)


class _Ticks:
    """Levels as multiples of one step, so that sums never round.

    A sum of finite levels stays short of `edge`. Infinity is a number so large that any sum
    with it is past the edge, and past every limit.
    """

    def __init__(
        self, levels: Sequence[Sequence[Number]], size: int, limits: Sequence[Amount]
    ) -> None:
        given = [level for each in levels for level in each if abs(level) != math.inf]
        self.exact = float not in map(type, given)
        finite = {n: Fraction(n) if isinstance(n, float) else n for n in set(given)}
        self._least_negative = -max((n for n in finite.values() if n < 0), default=0)
        self.scale, self._whole = 1, True
        for denominator in {n.denominator for n in finite.values()}:
            self.scale = math.lcm(self.scale, denominator)
            if self.scale.bit_length() > _LONGEST_SCALE:
                self.scale, self._whole = 1, False
                break
        ticks = {level: self.of(number) for level, number in finite.items()}
        self.edge = size * _reach(ticks.values()) + 1
        endless = 2 * self.edge + self.of(2 * _reach(limits))
        ticks |= {math.inf: endless, -math.inf: -endless}
        self.inputs = [[ticks[level] for level in each] for each in levels]
        self.dtype = np.int64 if self._whole and 4 * (size + 1) * endless < 2**62 else object

    def of(self, number: Amount) -> Amount:
        """Rounded up to a whole tick, which leaves a lower limit as strict as it was."""
        return math.ceil(number * self.scale) if self._whole else number

    def slack(self, total: Amount) -> Amount:
        """How far a sum of inexact levels may be from a total and still count as equal."""
        return (
            0 if self.exact else Fraction(TOLERANCE) * (max(total, -total) or self._least_negative)
        )

    def level(self, tick: Amount) -> Number:
        if not -self.edge < tick < self.edge:
            return math.inf if tick > 0 else -math.inf
        number = tick if self.scale == 1 else Fraction(tick, self.scale)
        if self.exact:
            return number
        return to_float(number) if max(number, -number) > self.slack(0) else 0.0


class _Series:
    """All the windows of one size, named by their first place.

    A window's margin is `sign` times its sum, less `least`. On a ring, those that pass the end
    are open from the first step to the last.
    """

    def __init__(
        self, inputs: list[list[Amount]], size: int, circular: bool, sign: int, least: Amount
    ) -> None:
        self.size, self.count = size, len(inputs)
        signed = inputs if sign > 0 else [[-tick for tick in each] for each in inputs]
        lows = list(map(min, signed))
        self.gains = [
            tuple([tick - low for tick in each]) for each, low in zip(signed, lows, strict=True)
        ]
        self._last = self.count - size  # of the windows that do not pass the end
        self._starts = self.count if circular and self._last else self._last + 1
        self.width = min(size, self._last + 1) + self._starts - self._last - 1  # open at once
        below = list(accumulate(lows + lows[:size], initial=0))
        self.floors = [below[at + size] - below[at] - least for at in range(self._starts)]
        spreads = list(map(max, self.gains))
        self._rise = rise = list(accumulate(spreads + spreads[:size], initial=0))
        self.ceiling = min(
            floor + rise[at + size] - rise[at] for at, floor in enumerate(self.floors)
        )

    def open_after(self, place: int) -> list[int]:
        if not 0 <= place < self.count - 1:
            return []
        running = range(max(place - self.size + 2, 0), min(place, self._last) + 1)
        return [*running, *range(self._last + 1, self._starts)]

    def ending(self, place: int) -> range:
        first = place - self.size + 1
        return range(max(first, 0), first + 1 if place < self.count - 1 else self._starts)

    def holds(self, start: int, place: int) -> bool:
        return (place - start) % self.count < self.size

    def still_to_gain(self, start: int, place: int) -> Amount:
        rise, end = self._rise, start + self.size
        ahead = rise[min(end, self.count)] - rise[max(start, place + 1)]
        return (
            ahead + rise[end - self.count] - rise[place + 1] if end - self.count > place else ahead
        )


class _Step(NamedTuple):
    """An entry for each column: the bound on the margin, the open windows, the ending ones."""

    sources: tuple[int, ...]  # the column before the step; -1 for a window that begins
    gains: tuple[tuple[Amount, ...], ...]  # for each level of the input
    still_to_gain: tuple[Amount, ...]
    kept: int


class _Windows:
    def __init__(self, series: list[_Series], ticks: _Ticks, limited: bool, budget: Budget) -> None:
        self._series, self._ticks, self._limited = series, ticks, limited
        width = sum(each.width for each in series)
        budget.spend(_PLAN_COST * width * len(ticks.inputs))
        numbers: dict[_Step, int] = {}
        self._keys = []
        for place in range(len(ticks.inputs)):
            self._keys.append(numbers.setdefault(self._plan(place), len(numbers)))
            if len(numbers) * width > _MOST_PLANNED:
                raise OverBudget("states", len(numbers) * width, _MOST_PLANNED)
        self._plans = list(numbers)

    def start(self) -> Array:
        ceiling = min(each.ceiling for each in self._series)
        return np.array([min(ceiling, 0 if self._limited else self._ticks.edge)], self._ticks.dtype)

    def step_keys(self) -> Sequence[Hashable]:
        return self._keys

    def step(self, states: Array, position: int, level: Array) -> Array:
        plan, dtype = self._plans[self._keys[position]], self._ticks.dtype
        # Column by column: there are few of them, and numpy is slow along short rows.
        columns = states.T.take(plan.sources, axis=0)
        for column, source in enumerate(plan.sources):
            if source < 0:
                columns[column] = 0
        columns += np.array(plan.gains, dtype).take(level, axis=1)
        margin = (columns + np.array(plan.still_to_gain, dtype)[:, None]).min(axis=0)
        following: Array = np.minimum(columns[: plan.kept], margin)
        if self._limited:
            following[:, margin < 0] = -1
        return following.T

    def outcome(self, states: Array) -> Levels:
        if self._limited:
            return Levels((states[:, 0] >= 0).astype(float))
        return levels_of(list(map(self._ticks.level, states[:, 0].tolist())))

    def _plan(self, place: int) -> _Step:
        nothing: tuple[Amount, ...] = (0,) * len(self._ticks.inputs[place])
        kept: list[tuple[int, tuple[Amount, ...], Amount]] = [(0, nothing, 0)]
        ending: list[tuple[int, tuple[Amount, ...], Amount]] = []
        width = 1
        for series in self._series:
            before = {start: at for at, start in enumerate(series.open_after(place - 1), width)}
            width += len(before)
            for columns, starts in (kept, series.open_after(place)), (ending, series.ending(place)):
                for start in starts:
                    gains = series.gains[place] if series.holds(start, place) else nothing
                    if start not in before:
                        gains = tuple([series.floors[start] + gain for gain in gains])
                    columns.append(
                        (before.get(start, -1), gains, series.still_to_gain(start, place))
                    )
        sources, all_gains, still_to_gain = zip(*kept, *ending, strict=True)
        return _Step(sources, all_gains, still_to_gain, len(kept))
