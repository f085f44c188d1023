"""Performance levels, held so that sums and comparisons never round."""

import math
from collections.abc import Collection, Sequence
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Number: TypeAlias = int | Fraction | float
Array: TypeAlias = NDArray[Any]

# Levels that have left the exact numbers are the same when they are this close, relatively.
TOLERANCE = 1e-12

# Whole floats up to this size add without rounding.
LARGEST_TICK = 2**52


class Levels(NamedTuple):
    """The numbers `ticks / scale`.

    Exact ticks are whole floats, so that infinity needs no care, or Python numbers in an array
    of objects where floats would round. Inexact ticks are plain floats, and the scale is 1.
    """

    ticks: Array
    scale: int = 1
    exact: bool = True

    @property
    def size(self) -> int:
        return self.ticks.size

    @property
    def on_lattice(self) -> bool:
        return self.exact and self.ticks.dtype != object

    def with_ticks(self, ticks: Array) -> "Levels":
        return Levels(ticks, self.scale, self.exact)

    def take(self, which: Array | slice) -> "Levels":
        return Levels(self.ticks[which], self.scale, self.exact)

    def floats(self) -> Array:
        if self.ticks.dtype == object or self.scale > LARGEST_TICK:
            return np.array([to_float(number) for number in self.numbers()], dtype=float)
        return self.ticks / self.scale if self.scale != 1 else self.ticks

    def numbers(self) -> list[Number]:
        """Ints and fractions where exact; floats where inexact or infinite."""
        ticks: list[Number] = self.ticks.tolist()
        if not self.exact:
            return ticks
        return [_ratio(tick, self.scale) for tick in ticks]


def to_float(number: Number) -> float:
    try:
        return float(number)
    except OverflowError:
        return math.inf if number > 0 else -math.inf


def _ratio(tick: Number, scale: int) -> Number:
    if isinstance(tick, float):
        if math.isinf(tick):
            return tick
        tick = int(tick)
    return tick if scale == 1 else Fraction(tick, scale)


def levels_of(numbers: Sequence[Number]) -> Levels:
    """The same numbers in the same order. One finite float among them makes all inexact."""
    kinds = set(map(type, numbers))
    if kinds <= {int}:
        return Levels(_ticks(numbers))
    if float in kinds and any(type(n) is float and math.isfinite(n) for n in numbers):
        return Levels(np.array([to_float(n) for n in numbers], dtype=float), exact=False)
    scale = 1
    for denominator in {n.denominator for n in numbers if not isinstance(n, float)}:
        scale = math.lcm(scale, denominator)
        if scale > LARGEST_TICK**2:  # quotients: a common step would only be longer to write
            return Levels(np.array(numbers, dtype=object))
    ticks = [n if isinstance(n, float) else n.numerator * (scale // n.denominator) for n in numbers]
    return Levels(_ticks(ticks), scale)


def common_unit(numbers: Collection[int | Fraction]) -> Fraction:
    """The greatest number of which all are whole multiples; 1 if all are 0."""
    numerator = math.gcd(*[number.numerator for number in numbers]) or 1
    return Fraction(numerator, math.lcm(*[number.denominator for number in numbers]))


def _ticks(whole: Sequence[Number]) -> Array:
    try:
        ticks = np.fromiter(whole, float, len(whole))
    except OverflowError:
        return np.array(whole, dtype=object)
    return ticks if reach(ticks) <= LARGEST_TICK else np.array(whole, dtype=object)


def reach(ticks: Array) -> float:
    """The greatest finite size among float ticks."""
    sizes = np.abs(ticks)
    greatest = sizes.item(sizes.argmax()) if sizes.size else 0.0  # far quicker than `max` on few
    return greatest if greatest < math.inf else float(sizes[sizes < math.inf].max(initial=0))


def align(parts: Sequence[Levels], *, headroom: int = 1) -> list[Levels]:
    """The same levels in one form, in which `headroom` times the largest is still exact."""
    scales = {scale if exact and ticks.dtype != object else 0 for ticks, scale, exact in parts}
    if 0 not in scales:  # all are on lattices
        if headroom <= 2 and len(scales) == 1:
            return list(parts)
        scale = math.lcm(*scales)
        if scale <= LARGEST_TICK:
            scaled = [Levels(part.ticks * (scale // part.scale), scale) for part in parts]
            everything = np.concatenate([part.ticks for part in scaled])
            if reach(everything) * max(headroom, 2) <= 2 * LARGEST_TICK:
                return scaled
    elif not all(part.exact for part in parts):
        return [Levels(part.floats(), exact=False) for part in parts]
    return [Levels(np.array(part.numbers(), dtype=object)) for part in parts]


def distinct(levels: Levels) -> tuple[Levels, Array]:
    """The different levels in ascending order, and where each given one is among them."""
    if levels.ticks.dtype == object:
        ticks = levels.ticks.tolist()
        ascending = sorted(set(ticks))
        place = {tick: index for index, tick in enumerate(ascending)}
        numbers = Levels(np.array(ascending, dtype=object), levels.scale).numbers()
        return levels_of(numbers), np.array([place[tick] for tick in ticks], dtype=np.intp)
    if levels.exact and levels.size > 128:
        low, high = levels.ticks.min(), levels.ticks.max()
        if -LARGEST_TICK <= low <= high <= min(low + 2 * levels.size, LARGEST_TICK):  # no sort
            places = (levels.ticks - low).astype(np.intp)
            taken = np.bincount(places) > 0
            return levels.with_ticks(low + taken.nonzero()[0]), (taken.cumsum() - 1)[places]
    order = levels.ticks.argsort(kind="stable")  # fast on the sorted runs that pairing makes
    ticks = levels.ticks[order]
    starts = np.empty(ticks.size, dtype=bool)
    starts[:1] = True
    starts[1:] = ticks[1:] != ticks[:-1] if levels.exact else ~same(ticks[1:], ticks[:-1])
    index = np.empty(ticks.size, dtype=np.intp)
    index[order] = starts.cumsum() - 1
    return within_range(levels.with_ticks(ticks[starts] + 0.0)), index


def within_range(levels: Levels) -> Levels:
    """Exact sums that have outgrown the floats go on as Python numbers."""
    if levels.on_lattice and reach(levels.ticks) > LARGEST_TICK:
        return Levels(np.array(levels.numbers(), dtype=object))
    return levels


def same(left: Array, right: Array) -> Array:
    """Which inexact levels count as equal."""
    with np.errstate(invalid="ignore", over="ignore"):
        near = np.abs(left - right) < TOLERANCE * np.minimum(np.abs(left), np.abs(right))
    equal: Array = near | (left == right)
    return equal


def count_below(levels: Levels, limits: Levels, *, or_equal: bool) -> Array:
    """For each limit, how many of the ascending levels lie below it."""
    levels, limits = align([levels, limits])
    ticks = limits.ticks
    if not levels.exact:
        outward = np.where((ticks > 0) == or_equal, 1 + TOLERANCE, 1 - TOLERANCE)
        with np.errstate(over="ignore"):
            ticks = ticks * outward
    return levels.ticks.searchsorted(ticks, side="right" if or_equal else "left")


def rounded(levels: Levels, step: Fraction, *, up: bool) -> Levels:
    """Each level moved to the next multiple of `step`, in the same order."""
    whole = math.ceil if up else math.floor
    stepped, unit = align([levels, levels_of([step])], headroom=4)
    if stepped.ticks.dtype == object:
        numbers = levels.numbers()
        return levels_of([n if isinstance(n, float) else whole(n / step) * step for n in numbers])
    with np.errstate(over="ignore"):
        steps = stepped.ticks / unit.ticks[0]
    if not levels.exact:
        steps = np.where(same(steps, steps.round()), steps.round(), steps)
    steps = np.ceil(steps) if up else np.floor(steps)
    if reach(steps) * step.numerator > LARGEST_TICK or step.denominator > LARGEST_TICK:
        with np.errstate(invalid="ignore", over="ignore"):  # only inexact levels come here
            moved = steps * float(step)
        return levels.with_ticks(np.where(np.isfinite(moved), moved + 0.0, levels.ticks))
    return Levels(steps * step.numerator + 0.0, step.denominator)
