"""Sums of independent levels: shifted adds on a lattice, sorted pairs off it.

There is no Fourier transform here: it would turn the tail into noise, and the tail is the answer.
"""

import math

import numpy as np

from msrel.ugf.budget import MAX_CELLS, Budget
from msrel.ugf.levels import Array, Levels, align, same, within_range
from msrel.ugf.terms import Terms, collect, compose, row_shape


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
