"""Bulk sums run backwards. See `adjoints` for what worth is, and which seeds are `plain`."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from itertools import accumulate, pairwise
from operator import or_

import numpy as np

from msrel.ugf.adjoints import centre
from msrel.ugf.budget import NEGLIGIBLE
from msrel.ugf.bulk_sums import Lattices, within
from msrel.ugf.levels import Array, Levels
from msrel.ugf.short_sums import AT_ONCE, SideBySide, alike, windows
from msrel.ugf.strides import Bunch, bunches, slide
from msrel.ugf.terms import Terms

_KEPT_CELLS = 2**19  # past this, partial sums are worked out again from checkpoints
_FLUSH_EVERY = 16  # items
_UNTHREADED = 10_000  # BLAS gives a longer product to threads, which stall on a busy machine
_RATES = 2.0 ** np.arange(-3, 6, 0.5)  # over the widest span
_PARTS = 256  # of a place, in which bounds are added up so that they never round
_LOG_OF_NOTHING = 30 - math.log(NEGLIGIBLE)

# A long sum first leaves out totals less likely than this share of what its seeds come to.
# That stands if it cannot have moved any result by more than its rounding.
_UNLIKELY, _ROUNDING = 1e-24, 1e-13


def attainable(lattices: Lattices, index: int, total: Terms) -> Array | None:
    """The places of a sum's lattice that some levels add up to, or None for all."""
    if total.probabilities.all():
        return None
    first, size = _first(lattices, index, total.levels), total.levels.size
    reached, wanted = 1, (1 << (first + size)) - 1  # a bit for each place
    for item in sorted(lattices.items(index), key=lattices.spans.__getitem__):
        shifts = lattices.shifts[lattices.places(item)]
        reached = reduce(or_, [reached << shift if shift else reached for shift in shifts])
        if reached.bit_length() > first + size:
            reached &= wanted
    packed = np.frombuffer((reached >> first).to_bytes(size // 8 + 1, "little"), np.uint8)
    kept = np.unpackbits(packed, count=size, bitorder="little").astype(bool)
    kept[[0, -1]] = True  # the ends stand for all that is beyond them
    return kept


def _first(lattices: Lattices, index: int, levels: Levels) -> int:
    return max(0, int(levels.ticks[0] - lattices.lows[index]) // lattices.steps[index])


def back_through_sums(
    lattices: Lattices, totals: Mapping[int, tuple[Terms, Array]], plain: int
) -> Array:
    """The worth of each place of the bank, from the terms and worth of its sums by number."""
    seeds = len(next(iter(totals.values()))[1])
    found = np.zeros((seeds, lattices.bank.starts[-1]))
    left = dict(totals)
    whole = [index for index, (_, worth) in totals.items() if worth.shape[1] > lattices.tops[index]]
    for members in alike(lattices, whole) if len(totals) > 1 else ():
        sums = SideBySide(lattices, [lattices.items(index) for index in members])
        _back_side_by_side(sums, [left.pop(index)[1] for index in members], plain, found)
    for index, ((levels, chances), worth) in left.items():
        items, first = lattices.items(index), _first(lattices, index, levels)
        spreads = np.ptp(worth, axis=1)
        shares = (np.abs(worth) * chances).sum(axis=1)[spreads > 0] / spreads[spreads > 0]
        likely = _LongSum(lattices, items, first, worth, _UNLIKELY * shares.min(initial=1.0))
        likely.send_back(plain, found)
        least = likely.left_out * spreads / _ROUNDING
        if likely.left_out and not _stands_out(lattices, items, found, plain, least):
            _LongSum(lattices, items, first, worth, 0.0).send_back(plain, found)
    return found


def _stands_out(lattices: Lattices, items: range, found: Array, plain: int, least: Array) -> bool:
    """Whether each plain worth, and each step in the others from level to level, is that large."""
    places = np.arange(lattices.starts[items.start], lattices.starts[items.stop])
    owners = np.arange(len(items)).repeat(lattices.sizes[items.start : items.stop])
    ascending = places[np.lexsort((lattices.shift_array[places], owners))]
    steps = np.diff(found[plain:, ascending])[:, np.diff(lattices.shift_array[ascending]) > 0]
    sizes = [np.abs(each).min(axis=1, initial=math.inf) for each in (found[:plain, places], steps)]
    return bool((np.concatenate(sizes) >= least).all())


def _back_side_by_side(sums: SideBySide, worths: Sequence[Array], plain: int, found: Array) -> None:
    *partials, total = map(np.array, sums.partials())
    worth = np.zeros((len(found), *total.shape))
    for row, own in enumerate(worths):
        worth[:, row, : own.shape[-1]] = own
    given = np.empty((len(found), *sums.places.shape))
    for item, before in reversed(list(enumerate(partials))):
        moved = windows(worth, before.shape[-1])[:, sums.rows, sums.shifts[item]]
        given[:, item] = np.einsum("sfki,fi->sfk", moved, before)
        worth = np.einsum("sfki,fk->sfi", moved, sums.chances[item], order="C")
        centre(worth, before[None], plain)
    found[:, sums.places[sums.real]] = given[:, sums.real]


def _likely_totals(
    lattices: Lattices, items: range, steps: Sequence[Bunch], depth: float
) -> tuple[Array, Array]:
    """Before each step, the least and greatest total that counts, with any one item held.

    Those beyond have a probability below `exp(-depth)`, by Chernoff's bound at several rates.
    """
    starts = lattices.starts[items.start : items.stop + 1]
    places, spans = slice(starts[0], starts[-1]), lattices.span_array[items.start : items.stop]
    shifts, chances = lattices.shift_array[places], lattices.bank.probabilities[0, places]
    widest = max(int(spans.max()), 1)
    rates = _RATES[:, None] / widest
    order = np.array([item - items.start for step in steps for item in step.items])
    counts = list(accumulate((len(step.items) for step in steps), initial=0))

    def least(distances: Array) -> Array:
        means = np.add.reduceat(chances * np.exp(-rates * distances), starts[:-1] - starts[0], 1)
        gains = (np.clip(-np.log(means) / rates, 0, spans) * _PARTS).astype(np.int64)
        reached = np.insert(gains[:, order].cumsum(axis=1), 0, 0, axis=1)[:, counts] // _PARTS
        slack = widest + (depth / rates).astype(np.int64)
        found: Array = (reached - slack).max(axis=0)
        return found

    whole = np.insert(spans[order].cumsum(), 0, 0)[counts]
    return least(shifts), whole - least(spans.repeat(np.diff(starts)) - shifts)


def _dots(rows: Array, other: Array) -> Array:
    """Row by row, so that equal rows give equal results."""
    total: Array = rows[:, None, :_UNTHREADED] @ other[:_UNTHREADED]
    for start in range(_UNTHREADED, other.size, _UNTHREADED):
        total += rows[:, None, start : start + _UNTHREADED] @ other[start : start + _UNTHREADED]
    return total[:, 0]


class _LongSum:
    """One sum, bunch by bunch, on only the partial totals whose worth can still differ.

    Totals less likely than `unlikely` may be merged too; `left_out` bounds their probability.
    """

    def __init__(
        self, lattices: Lattices, items: range, first: int, worth: Array, unlikely: float
    ) -> None:
        self.lattices = lattices
        in_order = sorted(items, key=lattices.spans.__getitem__)
        self.steps = bunches(in_order, lattices.strides, lattices.spans)
        self.kernels = list(lattices.kernels(self.steps))
        self.margin = max(step.margin for step in self.steps)
        self.width = int(lattices.sizes[items.start : items.stop].max())
        counts = accumulate((len(step.items) for step in self.steps), initial=0)
        self.flushes = [a // _FLUSH_EVERY != b // _FLUSH_EVERY for a, b in pairwise(counts)]
        changes = (worth[:, 1:] != worth[:, :-1]).any(axis=0).nonzero()[0]
        low, high = (int(changes[0]), int(changes[-1]) + 1) if changes.size else (0, 0)
        reached = np.cumsum([0, *(step.span for step in self.steps)])
        # Before each step: totals beyond these two are worth the same as they are.
        lows = np.maximum(0, first + low - reached[-1] + reached)
        highs = np.minimum(first + high, reached)
        self.left_out = 0.0
        if (highs - lows).sum() > _KEPT_CELLS:
            depth = _LOG_OF_NOTHING
            if unlikely > NEGLIGIBLE:
                depth, self.left_out = -math.log(unlikely), 2 * len(reached) * unlikely
            lows, highs = np.clip(_likely_totals(lattices, items, self.steps, depth), lows, highs)
        self.lows: list[int] = lows.tolist()
        self.highs: list[int] = highs.tolist()
        self.worth = worth[:, self.lows[-1] - first : self.highs[-1] - first + 1]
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
        at_once = max(1, AT_ONCE // (self.width * max(map(len, self.kernels))))
        for start in range(0, len(bunched), at_once):
            steps, worths = zip(*bunched[start : start + at_once], strict=True)
            sums, strides = [step.items for step in steps], np.array([s.stride for s in steps])
            _back_side_by_side(SideBySide(self.lattices, sums, strides), worths, plain, found)

    def _back(self, number: int, after: Array, before: Array, into: Array, is_plain: bool) -> Array:
        """Gives the worth of each term of the kernel, and writes that of the totals before it."""
        step, kernel, worth = self.steps[number], self.kernels[number], into[: before.size]
        moved = windows(after[: before.size + step.span], before.size)
        if not step.stride:
            shifts = self.lattices.shifts[self.lattices.places(step.items[0])]
            given = np.concatenate([_dots(moved[shift, None], before) for shift in shifts])
            np.multiply(moved[shifts[0]], kernel[0], out=worth)
            for shift, chance in zip(shifts[1:], kernel[1:], strict=True):
                worth += moved[shift] * chance
        else:
            given = _dots(moved[:: step.stride], before)
            if is_plain:
                slide(kernel, step.stride, after, into, before.size)
            else:  # the rounding of matmul differs from place to place: what is flat must stay so
                np.einsum("j,ji->i", kernel, moved[:: step.stride], out=worth)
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
        partials, margin = [total], self.margin
        padded, left = np.pad(total, margin), margin
        for number in range(start, stop):
            step, right = self.steps[number], left + total.size
            size = total.size + step.span
            following = np.empty(size + 2 * margin)
            grown = following[margin:]
            if step.stride:
                padded[left - step.span : left] = padded[right : right + step.margin] = 0.0
                source = padded[left - step.span :]
                slide(self.kernels[number][::-1], step.stride, source, grown, size)
            else:
                self.lattices.shifted(total, step.items[0], grown[:size])
            low, high = (ends[number + 1] - self.lows[number] for ends in (self.lows, self.highs))
            skipped, total = within(grown[:size], low, high)
            padded, left = following, margin + skipped
            if self.flushes[number]:
                total[total < NEGLIGIBLE] = 0.0
            partials.append(total)
        return partials
