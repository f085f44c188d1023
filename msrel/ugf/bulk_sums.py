"""Sums of many small distributions, each sum in one dense array on its own lattice."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from msrel.ugf.bank import WIDE_BATCH, Bank
from msrel.ugf.budget import MAX_CELLS, NEGLIGIBLE, Budget
from msrel.ugf.levels import LARGEST_TICK, Array, Number
from msrel.ugf.strides import Bunch, bunches, kernels_of, slide, strides_of
from msrel.ugf.terms import Terms

# A long lattice pays while it has at most this many places for each combination of levels.
_SPARSITY = 16
_LONG = 4096

# Up to these lengths one convolution, zeros and all, is faster than a shifted add for each level.
_SHORT_KERNEL = 64
_SHORT_PRODUCT = 8192

# Additions between two mergers of the totals that are past the limits.
_TIDY_EVERY = 8

# From this length of lattice on, and this many items, they are added in bunches.
_BUNCHED = 512
_MANY_ITEMS = 24
_KERNELS_AT_ONCE = 512

# Bunched totals are held this many times too large, so that no product in their tails is denormal.
_LIFT = 2.0**800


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
        self.span_array = spans
        self.tops: list[int] = np.add.reduceat(spans, bounds[:-1]).tolist()
        self.is_unlimited = min(limits) == math.inf

    @cached_property
    def strides(self) -> list[int]:
        return strides_of(self.shift_array, self.starts, self.span_array)

    @cached_property
    def _short_kernels(self) -> tuple[Array, list[int]]:
        """Each item with a short span, dense and backwards; and where each begins."""
        is_short = self.span_array < _SHORT_KERNEL
        ends, held = ((self.span_array + 1) * is_short).cumsum(), is_short.repeat(self.sizes)
        backwards = (ends - 1).repeat(self.sizes) - self.shift_array
        kernels = np.bincount(backwards[held], self.bank.probabilities[0][held], ends[-1])
        return kernels, [0, *ends.tolist()]

    def kernels(self, steps: Sequence[Bunch]) -> Iterator[Array]:
        """For each, the probability of each multiple of its stride, or else of each place."""
        chances = self.bank.probabilities[0]
        for first in range(0, len(steps), _KERNELS_AT_ONCE):
            some = steps[first : first + _KERNELS_AT_ONCE]
            strided = [step for step in some if step.stride]
            rows = iter(kernels_of(strided, self.starts, self.shift_array, chances))
            for items, stride, span in some:
                yield next(rows)[: span // stride + 1] if stride else chances[self.places(*items)]

    def items(self, index: int) -> range:
        return range(*self.bounds[index : index + 2])

    def places(self, item: int) -> slice:
        return slice(*self.bank.starts[item : item + 2])

    def total(self, index: int) -> Terms | None:
        """None if its lattice is too long or too empty."""
        begin, end = self.bounds[index : index + 2]
        low, step, top = self.lows[index], self.steps[index], self.tops[index]
        if self.ceiling < math.inf:
            top = min(top, max(0, math.ceil((self.ceiling - low) / step)))
        if top > _LONG and math.log(top / _SPARSITY) > np.log(self.sizes[begin:end]).sum():
            return None
        if top * len(self.bank.probabilities) > MAX_CELLS:
            return None
        # Short ones first keep the total short for longest.
        items = sorted(self.items(index), key=self.spans.__getitem__)
        is_long = self.single and top >= _BUNCHED and len(items) >= _MANY_ITEMS
        added = self._added_in_bunches if is_long else self._added
        first, total = added(items, top, int(min(self.shortfall / step, LARGEST_TICK)))
        low += step * first
        ticks = np.arange(low, low + step * (total.shape[-1] - 0.5), step)
        if self.ceiling < math.inf:
            ticks[-1] = min(ticks[-1], self.ceiling)
        return Terms(self.bank.levels.with_ticks(ticks), total.reshape(-1, ticks.size))

    def _added(self, items: list[int], top: int, shortfall: int) -> tuple[int, Array]:
        """The first place of the total on its lattice, and its probabilities from there on."""
        total = _CERTAIN if self.single else np.ones((len(self.bank.probabilities), 1))
        first, length, hopeless = 0, 1, -shortfall - 1
        spans, (kernels, starts) = self.spans, self._short_kernels
        short = _SHORT_KERNEL if self.single else 0
        for done, item in enumerate(items, 1):
            span = spans[item]
            if span < short and span * length < _SHORT_PRODUCT:
                total = np.correlate(total, kernels[starts[item] : starts[item + 1]], "full")
            else:
                shape = (*total.shape[:-1], length + span)
                grown = np.empty(shape, order="F" if len(total) >= WIDE_BATCH else "C")
                total = self.shifted(total, item, grown)
            length += span
            hopeless += span
            if done % _TIDY_EVERY and done < len(items) and length <= 2 * top:
                continue
            skipped, total = within(total, hopeless - first, top - first)
            first += skipped
            if not done % 16:
                skipped, total = self._thinned(total, NEGLIGIBLE)
                first += skipped
            length = total.shape[-1]
        return first, total

    def _added_in_bunches(self, items: list[int], top: int, shortfall: int) -> tuple[int, Array]:
        """The same. The total goes to and fro between two buffers, with room on both sides."""
        steps = bunches(items, self.strides, self.spans)
        left = max((step.span for step in steps if step.stride), default=0)
        margins = [step.margin for step in steps]
        held, spare = (np.empty(left + top + 1 + 2 * max(margins)) for _ in range(2))
        held[left] = _LIFT
        first, start, length, hopeless, unchecked = 0, left, 1, -shortfall - 1, 0
        for step, kernel, margin in zip(steps, self.kernels(steps), margins, strict=True):
            grown, end = spare[left : left + length + step.span], start + length
            if step.stride:
                self.budget.spend(grown.size * (step.span // step.stride + 1))
                held[start - step.span : start] = held[end : end + margin] = 0.0
                source = held[start - step.span :]
                slide(kernel[::-1], step.stride, source, spare[left:], grown.size)
            else:
                self.shifted(held[start:end], step.items[0], grown)
            hopeless, unchecked = hopeless + step.span, unchecked + step.span
            skipped, total = within(grown, hopeless - first, top - first)
            if 16 * unchecked > length or step is steps[-1]:
                more, total = self._thinned(total, NEGLIGIBLE * _LIFT)
                skipped, unchecked = skipped + more, 0
            first, start, length = first + skipped, left + skipped, total.size
            held, spare = spare, held
        return first, total / _LIFT

    def shifted(self, total: Array, item: int, grown: Array) -> Array:
        """Fills `grown` with the total plus one item, level by level."""
        places = self.places(item)
        given = self.bank.probabilities[:, places].T
        self.budget.spend(total.size * len(given))
        weights = given[:, 0].tolist() if self.single else given[:, :, None]
        length, shifts = total.shape[-1], self.shifts[places]
        grown[..., : shifts[0]] = grown[..., shifts[0] + length :] = 0.0
        np.multiply(total, weights[0], out=grown[..., shifts[0] : shifts[0] + length])
        for shift, weight in zip(shifts[1:], weights[1:], strict=True):
            grown[..., shift : shift + length] += total * weight
        return grown

    def _thinned(self, total: Array, least: float) -> tuple[int, Array]:
        """Without what is negligible, and how many places that took off its start."""
        if self.budget.keep_impossible:
            total[total < least] = 0.0
            return 0, total
        greatest = total if total.ndim == 1 else total.max(axis=0)
        if greatest[0] >= least and greatest[-1] >= least:
            return 0, total
        held = (greatest >= least).tobytes()
        first = held.find(1)
        return first, total[..., first : held.rfind(1) + 1]


def within(total: Array, low: int, high: int) -> tuple[int, Array]:
    """Places beyond these two are merged into them. Also gives how many went from the start."""
    if total.shape[-1] > high + 1:
        total[..., high] = total[..., high:].sum(axis=-1)
        total = total[..., : high + 1]
    if low <= 0:
        return 0, total
    low = min(low, total.shape[-1] - 1)
    total[..., low] = total[..., : low + 1].sum(axis=-1)
    return low, total[..., low:]


_CERTAIN = np.ones(1)
