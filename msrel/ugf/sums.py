"""Sums of independent levels: shifted adds on a lattice, sorted pairs off it.

There is no Fourier transform here: it would turn the tail into noise, and the tail is the answer.
"""

import math

import numpy as np

from msrel.ugf.bank import Bank
from msrel.ugf.budget import MAX_CELLS, NEGLIGIBLE, Budget
from msrel.ugf.levels import LARGEST_TICK, Array, Levels, align, reach, same, within_range
from msrel.ugf.terms import Terms, collect, compose, row_shape

# A lattice pays while it is at most this much longer than the list of pairs that would fill it.
_SPARSITY = 16


def add_levels(left: Levels, right: Levels) -> Levels:
    left, right = align([left, right])
    with np.errstate(over="ignore"):
        ticks = left.ticks + right.ticks
    if not left.exact:
        ticks[same(left.ticks, -right.ticks)] = 0.0
    return left.with_ticks(ticks)


def add(left: Terms, right: Terms, budget: Budget) -> Terms:
    if left.levels.size < right.levels.size:
        left, right = right, left
    ours, theirs = align([left.levels, right.levels])
    if ours.on_lattice and math.isfinite(low := ours.ticks[0] + theirs.ticks[0]):
        span = ours.ticks[-1] + theirs.ticks[-1] - low
        if span < math.inf:
            places, shifts = _above_first(ours.ticks), _above_first(theirs.ticks)
            step = math.gcd(np.gcd.reduce(places), np.gcd.reduce(shifts)) or 1
            size = int(span) // step + 1
            rows = math.prod(row_shape(left.probabilities, right.probabilities))
            if size <= 2 * ours.size * theirs.size and size * rows <= MAX_CELLS:
                length = places[-1] // step + 1
                dense = left.probabilities
                if length > ours.size:
                    dense = collect(dense, places // step, length)
                total = shifted_sum(dense, (shifts // step).tolist(), right.probabilities, budget)
                return Terms(within_range(ours.with_ticks(low + step * np.arange(size))), total)
    return compose(left, right, add_levels, budget)


def _above_first(ticks: Array) -> Array:
    return np.asarray(ticks - ticks[0], dtype=np.int64)


def shifted_sum(dense: Array, shifts: list[int], weights: Array, budget: Budget) -> Array:
    """A dense distribution plus one that is at `shifts[i]` with probability `weights[..., i]`."""
    length = dense.shape[-1]
    rows = row_shape(dense, weights)
    count = math.prod(rows)
    budget.spend(count * length * len(shifts))
    if count == 1 and len(shifts) > 8 and shifts[-1] < 4 * len(shifts):
        kernel = np.bincount(shifts, weights.ravel())
        return np.convolve(dense.ravel(), kernel).reshape(*rows, -1)
    total = np.zeros((*rows, length + shifts[-1]))
    for place, shift in enumerate(shifts):
        total[..., shift : shift + length] += dense * weights[..., place : place + 1]
    return total


def sum_of_bank(bank: Bank, budget: Budget, ceiling: float = math.inf) -> Terms | None:
    """The sum of all, or None where a lattice does not suit them.

    Totals of `ceiling` ticks or more, where no level is negative, count as that.
    """
    ticks = bank.levels.ticks
    if not bank.levels.on_lattice or not np.isfinite(ticks).all():
        return None
    if reach(ticks) * bank.size > LARGEST_TICK:
        return None
    ticks = np.minimum(ticks, ceiling)
    starts = np.array(bank.starts)
    sizes = starts[1:] - starts[:-1]
    lows = np.minimum.reduceat(ticks, starts[:-1])
    shifts = (ticks - lows.repeat(sizes)).astype(np.int64)
    step = int(np.gcd.reduce(shifts)) or 1
    shifts //= step
    spans = np.maximum.reduceat(shifts, starts[:-1])
    low = float(lows.sum())
    top = int(spans.sum())
    if ceiling < math.inf:
        top = min(top, max(0, math.ceil((ceiling - low) / step)))
    rows = len(bank.probabilities)
    if top > 4096 and math.log(top / _SPARSITY) > np.log(sizes).sum():
        return None
    if rows * top > MAX_CELLS:
        return None
    first, total = _dense_sum(bank, shifts, spans, top, budget)
    levels = low + step * np.arange(first, first + total.shape[-1])
    return Terms(bank.levels.with_ticks(np.minimum(levels, ceiling)), total)


def _dense_sum(
    bank: Bank, shifts: Array, spans: Array, top: int, budget: Budget
) -> tuple[int, Array]:
    """The first place of the total on the lattice, and its probabilities from there on."""
    starts, all_shifts, all_spans = bank.starts, shifts.tolist(), spans.tolist()
    order = spans.argsort(kind="stable").tolist()  # short ones first keep the total short
    single = len(bank.probabilities) == 1
    weights = bank.probabilities[0].tolist() if single else bank.probabilities.T[:, :, None]
    total = np.ones(1 if single else (len(bank.probabilities), 1))
    first = 0
    for done, item in enumerate(order):
        start, stop = starts[item], starts[item + 1]
        length, span = total.shape[-1], all_spans[item]
        if single and (span + 1) * (length + 64) < 4096:  # one call beats a few
            kernel = [0.0] * (span + 1)
            for place in range(start, stop):
                kernel[span - all_shifts[place]] += weights[place]
            total = np.correlate(total, kernel, "full")
        else:
            budget.spend(total.size * (stop - start))
            grown = np.zeros((*total.shape[:-1], length + span))
            shift = all_shifts[start]
            np.multiply(total, weights[start], out=grown[..., shift : shift + length])
            for place in range(start + 1, stop):
                shift = all_shifts[place]
                grown[..., shift : shift + length] += total * weights[place]
            total = grown
        if first + total.shape[-1] > top + 1:
            last = top - first
            total[..., last] = total[..., last:].sum(axis=-1)
            total = total[..., : last + 1]
        if done % 8 == 7 and not budget.keep_impossible:
            skipped, total = _trimmed(total)
            first += skipped
    return first, total.reshape(-1, total.shape[-1])


def _trimmed(total: Array) -> tuple[int, Array]:
    greatest = total if total.ndim == 1 else total.max(axis=0)
    if greatest[0] >= NEGLIGIBLE and greatest[-1] >= NEGLIGIBLE:
        return 0, total
    held = greatest >= NEGLIGIBLE
    first, after_last = int(held.argmax()), held.size - int(held[::-1].argmax())
    return first, total[..., first:after_last]
