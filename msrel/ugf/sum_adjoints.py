"""Bulk sums run backwards. See `adjoints` for what worth is, and which seeds are `plain`."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import reduce
from itertools import accumulate
from operator import or_

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from msrel.ugf.adjoints import centre
from msrel.ugf.budget import NEGLIGIBLE
from msrel.ugf.bulk_sums import Lattices
from msrel.ugf.levels import Array, Levels
from msrel.ugf.terms import Terms

_SHORT = 1024  # the longest lattice on which sums go side by side
_AT_ONCE = 2**16  # cells of theirs in one step, to stay in the cache
_KEPT_CELLS = 2**19  # past this, partial sums are worked out again from checkpoints
_FLUSH_EVERY = 16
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
            part = {index: sums[index] for index in numbers[start : start + at_once]}
            _side_by_side(lattices, part, width, plain, found)
    return found


def _side_by_side(
    lattices: Lattices, sums: Mapping[int, Array], width: int, plain: int, found: Array
) -> None:
    """Short sums of equally many items, none with more levels than `width`."""
    bank, bounds, first = lattices.bank, lattices.bounds, next(iter(sums))
    items: Array = np.arange(bounds[first + 1] - bounds[first])[:, None] + [bounds[i] for i in sums]
    real = np.arange(width) < lattices.sizes[items][..., None]
    places = (lattices.starts[items][..., None] + np.arange(width)) * real  # [item, sum, level]
    shifts, chances = lattices.shift_array[places] * real, bank.probabilities[0, places] * real
    rows, spans = np.arange(len(sums))[:, None], shifts.max(axis=(1, 2)).tolist()
    partials = [np.ones((len(sums), 1))]
    for shift, chance, span in zip(shifts[:-1], chances, spans, strict=False):
        length = partials[-1].shape[-1]
        padded = np.zeros((len(sums), length + 2 * span))
        padded[:, span : span + length] = partials[-1]
        moved = sliding_window_view(padded, length + span, axis=-1)[rows, span - shift]
        partials.append(np.einsum("fk,fki->fi", chance, moved))
    worth = np.zeros((len(found), len(sums), sum(spans) + 1))
    for row, own in enumerate(sums.values()):
        worth[:, row, : own.shape[-1]] = own
    given = np.empty((len(found), *places.shape))
    for item, before in reversed(list(enumerate(partials))):
        moved = sliding_window_view(worth, before.shape[-1], axis=-1)[:, rows, shifts[item]]
        given[:, item] = np.einsum("sfki,fi->sfk", moved, before)
        worth = np.einsum("sfki,fk->sfi", moved, chances[item])
        centre(worth, before[None], plain)
    found[:, places[real]] = given[:, real]


def _dot(left: Array, right: Array) -> float:
    if left.size <= _UNTHREADED:
        return float(left.dot(right))
    parts = [slice(start, start + _UNTHREADED) for start in range(0, left.size, _UNTHREADED)]
    return float(sum(left[part].dot(right[part]) for part in parts))


class _LongSum:
    """One sum, item by item, on only the partial totals whose worth can still differ."""

    def __init__(self, lattices: Lattices, items: range, first: int, worth: Array) -> None:
        self.lattices = lattices
        self.items = sorted(items, key=lattices.spans.__getitem__)
        self.spans = [lattices.spans[item] for item in self.items]
        changes = (worth[:, 1:] != worth[:, :-1]).any(axis=0).nonzero()[0]
        low, high = (int(changes[0]), int(changes[-1]) + 1) if changes.size else (0, 0)
        self.worth = worth[:, low : high + 1]
        reached = list(accumulate(self.spans, initial=0))
        # Before each item: totals beyond these two are worth the same as they are.
        self.lows = [max(0, first + low - reached[-1] + each) for each in reached]
        self.highs = [min(first + high, each) for each in reached]
        self.cells = sum(self.highs) - sum(self.lows) + len(reached)
        self.chances: list[float] = lattices.bank.probabilities[
            0, lattices.bank.starts[items.start] : lattices.bank.starts[items.stop]
        ].tolist()
        self.offset = lattices.bank.starts[items.start]

    def send_back(self, plain: int, found: Array) -> None:
        lows, highs, seeds = self.lows, self.highs, len(found)
        self.lattices.budget.spend(self.cells * (seeds + 1) * len(self.chances) // len(self.items))
        room = max(map(int.__sub__, highs, lows)) + 1 + 2 * self.spans[-1]
        self.lattices.budget.hold(seeds * room)
        buffers, (spare, scratch) = list(np.empty((seeds, room))), np.empty((2, room))
        # A buffer starts at the lowest total before the item. Its margins are filled as needed.
        left = lows[-1] - lows[-2]
        for buffer, worth in zip(buffers, self.worth, strict=True):
            buffer[left : left + worth.size] = worth
        for step, before in self._partials_backwards():
            length, right = before.size, left + highs[step + 1] - lows[step + 1]
            onward = lows[step] - lows[step - 1] if step else 0
            terms, part, end = list(self._terms(step)), scratch[:length], length + self.spans[step]
            for seed, buffer in enumerate(buffers):  # one at a time stays in the cache
                if left:
                    buffer[:left] = buffer[left]
                if right + 1 < end:
                    buffer[right + 1 : end] = buffer[right]
                worth = spare[onward : onward + length]
                for number, (place, shift, chance) in enumerate(terms):
                    window = buffer[shift : shift + length]
                    found[seed, place] = _dot(window, before)
                    if number:
                        worth += np.multiply(window, chance, part)
                    else:
                        np.multiply(window, chance, worth)
                if seed >= plain:
                    worth -= worth[before.argmax()]
                if not step % _FLUSH_EVERY:
                    worth[np.abs(worth, part) < NEGLIGIBLE] = 0.0
                buffers[seed], spare = spare, buffer
            left = onward

    def _terms(self, step: int) -> Iterator[tuple[int, int, float]]:
        item, lattices = self.items[step], self.lattices
        start, stop = lattices.bank.starts[item : item + 2]
        chances = self.chances[start - self.offset : stop - self.offset]
        return zip(range(start, stop), lattices.shifts[start:stop], chances, strict=True)

    def _partials_backwards(self) -> Iterator[tuple[int, Array]]:
        count = len(self.items)
        stride = count if self.cells <= _KEPT_CELLS else math.isqrt(count)
        self.lattices.budget.hold(self.cells // stride, "tape")
        checkpoints = [np.ones(1)]
        for start in range(0, count - stride, stride):
            checkpoints.append(self._partials(checkpoints[-1], start, start + stride)[-1])
        for start in reversed(range(0, count, stride)):
            partials = self._partials(checkpoints.pop(), start, min(start + stride, count) - 1)
            yield from reversed(list(enumerate(partials, start)))

    def _partials(self, total: Array, start: int, stop: int) -> list[Array]:
        """The totals before each item from `start` to `stop`, inclusive."""
        partials = [total]
        for step in range(start, stop):
            grown = np.zeros(total.size + self.spans[step])
            (_, shift, chance), *others = self._terms(step)
            np.multiply(total, chance, grown[shift : shift + total.size])
            for _, shift, chance in others:
                grown[shift : shift + total.size] += total * chance
            low, high = (ends[step + 1] - self.lows[step] for ends in (self.lows, self.highs))
            if low:
                grown[low] += grown[:low].sum()
            if high + 1 < grown.size:
                grown[high] += grown[high + 1 :].sum()
            total = grown[low : high + 1]
            if not step % _FLUSH_EVERY:
                total[total < NEGLIGIBLE] = 0.0
            partials.append(total)
        return partials
