"""Bulk sums run backwards. See `adjoints` for what worth is, and which seeds are `plain`."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import accumulate

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from msrel.ugf.adjoints import centre
from msrel.ugf.budget import NEGLIGIBLE
from msrel.ugf.bulk_sums import Lattices
from msrel.ugf.levels import Array, Levels

_SHORT = 1024  # the longest lattice on which sums go side by side
_AT_ONCE = 2**16  # cells of theirs in one step, to stay in the cache
_KEPT_CELLS = 2**19  # past this, partial sums are worked out again from checkpoints
_FLUSH_EVERY = 16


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
        first = max(0, int(levels.ticks[0] - lattices.lows[index]) // lattices.steps[index])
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
    items = np.arange(bounds[first + 1] - bounds[first])[:, None] + [bounds[i] for i in sums]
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
        buffer, spare, scratch = np.empty((3, seeds, room))
        left = lows[-1] - lows[-2]
        buffer[:, left : left + self.worth.shape[-1]] = self.worth
        for step, before in self._partials_backwards():
            # The buffer starts at the lowest total before the item; its margins are filled here.
            length, right = before.size, left + highs[step + 1] - lows[step + 1]
            if left:
                buffer[:, :left] = buffer[:, left, None]
            if right + 1 < length + self.spans[step]:
                buffer[:, right + 1 : length + self.spans[step]] = buffer[:, right, None]
            left = lows[step] - lows[step - 1] if step else 0
            worth = spare[:, left : left + length]
            for number, (place, shift, chance) in enumerate(self._terms(step)):
                window = buffer[:, shift : shift + length]
                found[:, place] = window @ before
                if number:
                    worth += np.multiply(window, chance, out=scratch[:, :length])
                else:
                    np.multiply(window, chance, out=worth)
            centre(worth, before, plain)
            if not step % _FLUSH_EVERY:
                worth[np.abs(worth) < NEGLIGIBLE] = 0.0
            buffer, spare = spare, buffer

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
            for _, shift, chance in self._terms(step):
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
