"""The least and the greatest of independent levels, by cumulative sums."""

import math
from itertools import pairwise

import numpy as np

from msrel.ugf.bank import WIDE_BATCH, Bank
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Levels, align, distinct
from msrel.ugf.terms import Terms, collect, row_shape

# Distributions spread over one set of levels at a time: more would share too few of them.
_AT_ONCE = 64


def greater_of(left: Array, right: Array) -> Array:
    """The maximum of two variables with the same levels. Nothing is subtracted."""
    product: Array = left * right.cumsum(axis=-1)
    product[..., 1:] += left[..., :-1].cumsum(axis=-1) * right[..., 1:]
    return product


def extreme_of(left: Array, right: Array, *, greatest: bool) -> Array:
    if greatest:
        return greater_of(left, right)
    return greater_of(left[..., ::-1], right[..., ::-1])[..., ::-1]


def extreme(left: Terms, right: Terms, budget: Budget, *, greatest: bool) -> Terms:
    ours, theirs = left.probabilities, right.probabilities
    levels = left.levels
    if not _identical(levels, right.levels):
        first, second = align([levels, right.levels])
        levels, index = distinct(first.with_ticks(np.concatenate([first.ticks, second.ticks])))
        _hold(ours, theirs, levels.size, budget)
        ours = collect(ours, index[: first.size], levels.size)
        theirs = collect(theirs, index[first.size :], levels.size)
        if greatest:  # never under either operand's lowest level, nor a minimum over its highest
            reached = slice(max(index[0], index[first.size]), None)
        else:
            reached = slice(min(index[first.size - 1], index[-1]) + 1)
        product = extreme_of(ours, theirs, greatest=greatest)
        return Terms(levels.take(reached), product[..., reached])
    _hold(ours, theirs, levels.size, budget)
    return Terms(levels, extreme_of(ours, theirs, greatest=greatest))


def _identical(left: Levels, right: Levels) -> bool:
    return (
        left.size == right.size
        and left[1:] == right[1:]
        and bool((left.ticks == right.ticks).all())
    )


def _hold(left: Array, right: Array, size: int, budget: Budget) -> None:
    rows = math.prod(row_shape(left, right))
    budget.hold(rows * size, "levels" if size > rows else "shared")
    budget.spend(8 * rows * size)


def extremes_of_bank(bank: Bank, budget: Budget, *, greatest: bool) -> list[Terms]:
    """Partial results, whose own extreme is that of the whole bank."""
    at_once = taken_at_once(bank)
    return [
        extreme_of_all(bank.part(first, first + at_once), budget, greatest)
        for first in range(0, bank.size, at_once)
    ]


def taken_at_once(bank: Bank) -> int:
    few_levels = bank.size > _AT_ONCE and distinct(bank.levels)[0].size <= _AT_ONCE
    return max(2, 2**15 // len(bank.probabilities)) if few_levels else _AT_ONCE


def extreme_of_all(bank: Bank, budget: Budget, greatest: bool) -> Terms:
    levels, index = distinct(bank.levels)
    ranks = index if greatest else levels.size - 1 - index
    # A maximum is never under any operand's lowest level, so all below count as that.
    floor = max(np.minimum.reduceat(ranks, bank.starts[:-1]).tolist())
    size = levels.size - floor
    budget.hold(len(bank.probabilities) * bank.size * size)
    maximum = _greatest_in_turn if len(bank.probabilities) >= WIDE_BATCH else _greatest_at_once
    total = maximum(bank, np.maximum(ranks - floor, 0), size)
    if greatest:
        return Terms(levels.take(slice(floor, None)), total)
    return Terms(levels.take(slice(size)), total[..., ::-1])


def _greatest_at_once(bank: Bank, index: Array, size: int) -> Array:
    """As [row, level], where `index` gives the level of each place of the bank."""
    spread = collect(bank.probabilities, bank.owners() * size + index, bank.size * size)
    first_to_reach = spread.reshape(-1, bank.size, size)
    # The first to reach the level does so, while those before stay under and those after not over.
    up_to = first_to_reach.cumsum(axis=-1)
    first_to_reach[:, 1:, 1:] *= up_to[:, :-1, :-1].cumprod(axis=1)
    first_to_reach[:, 1:, 0] = 0.0
    first_to_reach[:, :-1] *= up_to[:, :0:-1].cumprod(axis=1)[:, ::-1]
    total: Array = first_to_reach.sum(axis=1)
    return total


def _greatest_in_turn(bank: Bank, index: Array, size: int) -> Array:
    """The same for many rows, along which every operation then runs."""
    given, places = bank.probabilities.T, index.tolist()
    rows = given.shape[1]
    total, all_under = np.zeros((size, rows)), np.ones((size, rows))
    for start, stop in pairwise(bank.starts):
        own = np.zeros((size, rows))
        for place in range(start, stop):
            own[places[place]] += given[place]
        reaching = own * all_under
        for lower, higher in pairwise(own):
            higher += lower
        total *= own
        total += reaching
        all_under[0] = 0.0
        all_under[1:] *= own[:-1]
    return total.T
