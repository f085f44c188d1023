"""Bulk sums run backwards. See `adjoints` for what worth is, and which seeds are `plain`."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from itertools import accumulate, pairwise, zip_longest
from operator import or_

import numpy as np

from msrel.ugf.adjoints import centre
from msrel.ugf.budget import NEGLIGIBLE
from msrel.ugf.bulk_sums import Lattices, within
from msrel.ugf.levels import Array, Levels
from msrel.ugf.strides import Bunch, bunches, margin, slide
from msrel.ugf.terms import Terms

_SHORT = 1024  # the longest lattice on which sums go side by side
_AT_ONCE = 2**16  # cells of theirs in one step, to stay in the cache
_KEPT_CELLS = 2**19  # past this, partial sums are worked out again from checkpoints
_FLUSH_EVERY = 16  # items
_UNTHREADED = 10_000  # BLAS gives a longer product to threads, which stall on a busy machine


def attainable(lattices: Lattices, index: int, total: Terms) -> Terms:
    """A sum without the places of its lattice that no levels add up to."""
    if total.probabilities.all():
        return total
    first, size, starts = (
        _first(lattices, index, total.levels),
        total.levels.size,
        lattices.bank.starts,
    )
    reached, within = 1, (1 << (first + size)) - 1  # a bit for each place
    for item in range(*lattices.bounds[index : index + 2]):
        shifts = lattices.shifts[starts[item] : starts[item + 1]]
        reached = within & reduce(or_, [reached << shift for shift in shifts])
    packed = np.frombuffer((reached >> first).to_bytes(size // 8 + 1, "little"), np.uint8)
    keep = np.unpackbits(packed, count=size, bitorder="little").astype(bool)
    keep[[0, -1]] = True  # the ends stand for all that is beyond them
    return Terms(total.levels.take(keep), total.probabilities[:, keep])


def _first(lattices: Lattices, index: int, levels: Levels) -> int:
    return max(0, int(levels.ticks[0] - lattices.lows[index]) // lattices.steps[index])


def back_through_sums(
    lattices: Lattices, totals: Mapping[int, tuple[Levels, Array]], plain: int
) -> Array:
    """The worth of each place of the bank, from the levels and worth of its sums by number."""
    bank, bounds = lattices.bank, lattices.bounds
    seeds = len(next(iter(totals.values()))[1])
    found = np.zeros((seeds, bank.starts[-1]))
    widths = np.maximum.reduceat(lattices.sizes, bounds[:-1]).tolist()
    alike: defaultdict[tuple[int, int, int], dict[int, Array]] = defaultdict(dict)
    for index, (levels, worth) in totals.items():
        begin, end = bounds[index : index + 2]
        first = _first(lattices, index, levels)
        top = sum(lattices.spans[begin:end])
        if len(totals) > 1 and top < _SHORT and levels.size == top + 1:
            alike[end - begin, widths[index], (top // 64).bit_length()][index] = worth
        else:
            _LongSum(lattices, range(begin, end), first, worth).send_back(plain, found)
    for (_, width, _), sums in alike.items():
        numbers = sorted(sums, key=lambda index: sums[index].size)
        at_once = max(1, _AT_ONCE // (width * sums[numbers[-1]].size))
        for start in range(0, len(numbers), at_once):
            part = numbers[start : start + at_once]
            runs = [range(*bounds[index : index + 2]) for index in part]
            _side_by_side(lattices, runs, [sums[index] for index in part], 1, plain, found)
    return found


def _side_by_side(
    lattices: Lattices,
    sums: Sequence[Sequence[int]],
    worths: Sequence[Array],
    strides: Array | int,
    plain: int,
    found: Array,
) -> None:
    """Short sums of these items, with the worth of each multiple of their strides."""
    items = np.array(list(zip_longest(*sums, fillvalue=-1)))
    sizes = lattices.sizes[items] * (items >= 0)
    levels = np.arange(sizes.max())
    real = levels < sizes[..., None]
    places = (lattices.starts[items][..., None] + levels) * real  # [item, sum, level]
    shifts = lattices.shift_array[places] * real // np.reshape(strides, (-1, 1))
    chances = lattices.bank.probabilities[0, places] * real
    chances[items < 0, 0] = 1.0  # the shorter sums are filled up with zeros
    rows, spans = np.arange(len(sums))[:, None], shifts.max(axis=(1, 2)).tolist()
    partials = [np.ones((len(sums), 1))]
    for shift, chance, span in zip(shifts[:-1], chances, spans, strict=False):
        length = partials[-1].shape[-1]
        padded = np.zeros((len(sums), length + 2 * span))
        padded[:, span : span + length] = partials[-1]
        moved = _windows(padded, length + span)[rows, span - shift]
        partials.append(np.einsum("fk,fki->fi", chance, moved))
    worth = np.zeros((len(found), len(sums), sum(spans) + 1))
    for row, own in enumerate(worths):
        worth[:, row, : own.shape[-1]] = own
    given = np.empty((len(found), *places.shape))
    for item, before in reversed(list(enumerate(partials))):
        moved = _windows(worth, before.shape[-1])[:, rows, shifts[item]]
        given[:, item] = np.einsum("sfki,fi->sfk", moved, before)
        worth = np.einsum("sfki,fk->sfi", moved, chances[item], order="C")
        centre(worth, before[None], plain)
    found[:, places[real]] = given[:, real]


def _windows(cells: Array, length: int) -> Array:
    """Every stretch of this length along the last axis, for a tenth of numpy's own overhead."""
    shape = (*cells.shape[:-1], cells.shape[-1] - length + 1, length)
    return np.ndarray(shape, float, cells, 0, (*cells.strides, cells.itemsize))


def _dots(rows: Array, other: Array) -> Array:
    """Row by row, so that equal rows give equal results."""
    total: Array = rows[:, None, :_UNTHREADED] @ other[:_UNTHREADED]
    for start in range(_UNTHREADED, other.size, _UNTHREADED):
        total += rows[:, None, start : start + _UNTHREADED] @ other[start : start + _UNTHREADED]
    return total[:, 0]


class _LongSum:
    """One sum, bunch by bunch, on only the partial totals whose worth can still differ."""

    def __init__(self, lattices: Lattices, items: range, first: int, worth: Array) -> None:
        self.lattices = lattices
        in_order = sorted(items, key=lattices.spans.__getitem__)
        self.steps = bunches(in_order, lattices.strides, lattices.spans)
        self.kernels = list(map(lattices.kernel, self.steps))
        self.margin = margin(self.steps)
        self.width = int(lattices.sizes[items.start : items.stop].max())
        counts = accumulate((len(step.items) for step in self.steps), initial=0)
        self.flushes = [a // _FLUSH_EVERY != b // _FLUSH_EVERY for a, b in pairwise(counts)]
        changes = (worth[:, 1:] != worth[:, :-1]).any(axis=0).nonzero()[0]
        low, high = (int(changes[0]), int(changes[-1]) + 1) if changes.size else (0, 0)
        self.worth = worth[:, low : high + 1]
        reached = list(accumulate((step.span for step in self.steps), initial=0))
        # Before each step: totals beyond these two are worth the same as they are.
        self.lows = [max(0, first + low - reached[-1] + each) for each in reached]
        self.highs = [min(first + high, each) for each in reached]
        self.cells = sum(self.highs) - sum(self.lows) + len(reached)

    def send_back(self, plain: int, found: Array) -> None:
        lows, highs, seeds, budget = self.lows, self.highs, len(found), self.lattices.budget
        budget.spend(self.cells * (seeds + 1) * sum(map(len, self.kernels)) // len(self.steps))
        room = max(map(int.__sub__, highs, lows)) + 1 + 2 * self.margin
        budget.hold(seeds * room)
        buffers, spare = list(np.zeros((seeds, room))), np.zeros(room)
        # A buffer starts at the lowest total before the step. Its margins are filled as needed.
        left = lows[-1] - lows[-2]
        for buffer, worth in zip(buffers, self.worth, strict=True):
            buffer[left : left + worth.size] = worth
        bunched: list[tuple[Bunch, Array]] = []
        for number, before in self._partials_backwards():
            step, length = self.steps[number], before.size
            right = left + highs[number + 1] - lows[number + 1]
            onward = lows[number] - lows[number - 1] if number else 0
            given = np.empty((seeds, self.kernels[number].size))
            for seed, buffer in enumerate(buffers):  # one at a time stays in the cache
                buffer[:left] = buffer[left]
                buffer[right + 1 : length + step.span] = buffer[right]
                given[seed] = self._back(number, buffer, before, spare[onward:], seed < plain)
                buffers[seed], spare = spare, buffer
            if step.stride:
                bunched.append((step, given))
            else:
                found[:, self.lattices.places(step.items[0])] = given
            left = onward
        at_once = max(1, _AT_ONCE // (self.width * max(map(len, self.kernels))))
        for start in range(0, len(bunched), at_once):
            steps, worths = zip(*bunched[start : start + at_once], strict=True)
            sums, strides = [step.items for step in steps], np.array([s.stride for s in steps])
            _side_by_side(self.lattices, sums, worths, strides, plain, found)

    def _back(self, number: int, after: Array, before: Array, into: Array, is_plain: bool) -> Array:
        """Gives the worth of each term of the kernel, and writes that of the totals before it."""
        step, kernel, worth = self.steps[number], self.kernels[number], into[: before.size]
        windows = _windows(after[: before.size + step.span], before.size)
        if not step.stride:
            shifts = self.lattices.shifts[self.lattices.places(step.items[0])]
            given = np.concatenate([_dots(windows[shift, None], before) for shift in shifts])
            np.multiply(windows[shifts[0]], kernel[0], out=worth)
            for shift, chance in zip(shifts[1:], kernel[1:], strict=True):
                worth += windows[shift] * chance
        else:
            given = _dots(windows[:: step.stride], before)
            if is_plain:
                slide(kernel, step.stride, after, into, before.size)
            else:  # the rounding of matmul differs from place to place: what is flat must stay so
                np.einsum("j,ji->i", kernel, windows[:: step.stride], out=worth)
        if not is_plain:
            worth -= worth[before.argmax()]
        if self.flushes[number]:
            worth[np.abs(worth) < NEGLIGIBLE] = 0.0
        return given

    def _partials_backwards(self) -> Iterator[tuple[int, Array]]:
        count = len(self.steps)
        apart = count if self.cells <= _KEPT_CELLS else math.isqrt(count)
        self.lattices.budget.hold(self.cells // apart, "tape")
        checkpoints = [np.ones(1)]
        for start in range(0, count - apart, apart):
            checkpoints.append(self._partials(checkpoints[-1], start, start + apart)[-1])
        for start in reversed(range(0, count, apart)):
            partials = self._partials(checkpoints.pop(), start, min(start + apart, count) - 1)
            yield from reversed(list(enumerate(partials, start)))

    def _partials(self, total: Array, start: int, stop: int) -> list[Array]:
        """The totals before each step from `start` to `stop`, inclusive."""
        partials = [total]
        for number in range(start, stop):
            step = self.steps[number]
            size = total.size + step.span
            grown = np.empty(size + margin([step]))
            if step.stride:
                padded = np.zeros(grown.size)
                padded[step.span : size] = total
                slide(self.kernels[number][::-1], step.stride, padded, grown, size)
            else:
                self.lattices.shifted(total, step.items[0], grown[:size])
            low, high = (ends[number + 1] - self.lows[number] for ends in (self.lows, self.highs))
            _, total = within(grown[:size], low, high)
            if self.flushes[number]:
                total[total < NEGLIGIBLE] = 0.0
            partials.append(total)
        return partials
