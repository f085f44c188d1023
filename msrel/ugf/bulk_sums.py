"""Sums of many small distributions, each sum in one dense array on its own lattice."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from msrel.ugf.bank import Bank
from msrel.ugf.budget import MAX_CELLS, NEGLIGIBLE, Budget
from msrel.ugf.levels import LARGEST_TICK, Array, Number
from msrel.ugf.terms import Terms

# A long lattice pays while it has at most this many places for each combination of levels.
_SPARSITY = 16
_LONG = 4096

# Up to these lengths one convolution, zeros and all, is faster than a shifted add for each level.
_SHORT_KERNEL = 64
_SHORT_PRODUCT = 8192

# Additions between two mergers of the totals that are past the limits.
_TIDY_EVERY = 8


class Limits(NamedTuple):
    """Those of the operator `Sum`, in ticks."""

    ceiling: Number
    shortfall: Number


def lattices_of(
    bank: Bank, bounds: Sequence[int], budget: Budget, limits: Limits
) -> "Lattices | None":
    """For the sums of the distributions between each two bounds, if the levels suit a lattice."""
    if bank.levels.on_lattice:
        ticks = np.minimum(bank.levels.ticks, float(limits.ceiling))
        if np.abs(ticks).max() * bank.size <= LARGEST_TICK:
            return Lattices(bank, ticks, bounds, budget, limits)
    return None


class Lattices:
    """Everything that can be worked out for all the sums at once."""

    def __init__(
        self, bank: Bank, ticks: Array, bounds: Sequence[int], budget: Budget, limits: Limits
    ) -> None:
        self.bank, self.bounds, self.budget = bank, bounds, budget
        self.ceiling, self.shortfall = map(float, limits)
        starts = np.array(bank.starts)
        sizes, edges = starts[1:] - starts[:-1], starts[bounds]
        lows = np.minimum.reduceat(ticks, starts[:-1])
        shifts = (ticks - lows.repeat(sizes)).astype(np.int64)
        steps = np.maximum(np.gcd.reduceat(shifts, edges[:-1]), 1)
        shifts //= steps.repeat(edges[1:] - edges[:-1])
        spans = np.maximum.reduceat(shifts, starts[:-1])
        self.lows: list[float] = np.add.reduceat(lows, bounds[:-1]).tolist()
        self.steps: list[int] = steps.tolist()
        self.spans: list[int] = spans.tolist()
        self.shifts: list[int] = shifts.tolist()
        self.starts, self.sizes, self.shift_array = starts, sizes, shifts
        self.single = len(bank.probabilities) == 1
        lengths = (spans + 1) * (spans < _SHORT_KERNEL)
        ends, short = lengths.cumsum(), (lengths > 0).repeat(sizes)
        backwards = (ends.repeat(sizes) - 1 - shifts)[short]
        self.kernels = np.bincount(backwards, bank.probabilities[0, short], ends[-1])
        self.kernel_ends: list[int] = ends.tolist()

    def total(self, index: int) -> Terms | None:
        """None if its lattice is too long or too empty."""
        begin, end = self.bounds[index : index + 2]
        low, step, top = self.lows[index], self.steps[index], sum(self.spans[begin:end])
        if self.ceiling < math.inf:
            top = min(top, max(0, math.ceil((self.ceiling - low) / step)))
        if top > _LONG and math.log(top / _SPARSITY) > np.log(self.sizes[begin:end]).sum():
            return None
        if top * len(self.bank.probabilities) > MAX_CELLS:
            return None
        # Short ones first keep the total short for longest.
        items = sorted(range(begin, end), key=self.spans.__getitem__)
        first, total = self._added(items, top, int(min(self.shortfall / step, LARGEST_TICK)))
        low += step * first
        ticks = np.arange(low, low + step * (total.shape[-1] - 0.5), step)
        if self.ceiling < math.inf:
            ticks[-1] = min(ticks[-1], self.ceiling)
        return Terms(self.bank.levels.with_ticks(ticks), total.reshape(-1, ticks.size))

    def _added(self, items: list[int], top: int, shortfall: int) -> tuple[int, Array]:
        """The first place of the total on its lattice, and its probabilities from there on."""
        total = _CERTAIN if self.single else np.ones((len(self.bank.probabilities), 1))
        first, length, hopeless = 0, 1, -shortfall - 1
        spans, kernels, ends = self.spans, self.kernels, self.kernel_ends
        short = _SHORT_KERNEL if self.single else 0
        for done, item in enumerate(items, 1):
            span = spans[item]
            if span < short and span * length < _SHORT_PRODUCT:
                total = np.correlate(total, kernels[ends[item] - span - 1 : ends[item]], "full")
            else:
                total = self._shifted(total, item)
            length += span
            hopeless += span
            if done % _TIDY_EVERY and done < len(items) and length <= 2 * top:
                continue
            if first + length > top + 1:
                length = top + 1 - first
                total[..., length - 1] = total[..., length - 1 :].sum(axis=-1)
                total = total[..., :length]
            if (merged := min(hopeless - first, length - 1)) > 0:
                total[..., merged] = total[..., : merged + 1].sum(axis=-1)
                first, length, total = first + merged, length - merged, total[..., merged:]
            if not done % 16 and self.budget.keep_impossible:
                total[total < NEGLIGIBLE] = 0.0
            elif not done % 16:
                skipped, total = _trimmed(total)
                first, length = first + skipped, total.shape[-1]
        return first, total

    def _shifted(self, total: Array, item: int) -> Array:
        start, stop = self.bank.starts[item : item + 2]
        self.budget.spend(total.size * (stop - start))
        given = self.bank.probabilities[:, start:stop].T
        weights = given[:, 0].tolist() if self.single else given[:, :, None]
        length, shifts = total.shape[-1], self.shifts[start:stop]
        grown = np.zeros((*total.shape[:-1], length + self.spans[item]))
        np.multiply(total, weights[0], out=grown[..., shifts[0] : shifts[0] + length])
        for shift, weight in zip(shifts[1:], weights[1:], strict=True):
            grown[..., shift : shift + length] += total * weight
        return grown


def _trimmed(total: Array) -> tuple[int, Array]:
    greatest = total if total.ndim == 1 else total.max(axis=0)
    if greatest[0] >= NEGLIGIBLE and greatest[-1] >= NEGLIGIBLE:
        return 0, total
    held = greatest >= NEGLIGIBLE
    first, after_last = int(held.argmax()), held.size - int(held[::-1].argmax())
    return first, total[..., first:after_last]


_CERTAIN = np.ones(1)
