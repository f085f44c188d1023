"""The operators run backwards: from the worth of each level of a result, that of each operand's.

Worth is [seed, *rows, level], beside probabilities with one batch row. The first `plain` seeds
are expected values, and on them nothing is subtracted, so a tiny one keeps its digits. The others
matter only up to a constant in each row. They are kept at 0 on the likeliest level, so that a tiny
difference is not lost beside a large common part.
"""

import math
from typing import TypeAlias

import numpy as np

from msrel.ugf.bank import Bank
from msrel.ugf.budget import Budget
from msrel.ugf.extremes import greater_of
from msrel.ugf.levels import Array, Levels, align, distinct
from msrel.ugf.operators import Extreme, Operator, Sum
from msrel.ugf.terms import Terms, collect

Both: TypeAlias = tuple[Array, Array]

_AT_ONCE = 2**21  # cells gathered in one step
_FEW_PAIRS = 4096


def centre(worth: Array, probabilities: Array, plain: int) -> None:
    """Moves the seeds after the plain ones, in place, to 0 on the likeliest level of each row."""
    free = worth[plain:]
    if probabilities.size == probabilities.shape[-1]:
        free -= free[..., probabilities.argmax(), None].copy()
    else:
        free -= np.take_along_axis(free, probabilities.argmax(axis=-1)[..., None], axis=-1)


def places_in(ascending: Levels, levels: Levels) -> Array:
    """The term that each level went to. Those beyond the ends count as the ends."""
    ascending, levels = align([ascending, levels])
    return np.maximum(ascending.ticks.searchsorted(levels.ticks, side="right") - 1, 0)


def back_through_pairs(left: Array, right: Array, worth: Array, index: Array) -> Both:
    """The transpose of `collect_pairs`."""
    at_once = max(1, _AT_ONCE * worth.shape[-1] // (worth.size * left.shape[-1]))
    of_left, of_right = np.zeros(1), []
    for start in range(0, len(index), at_once):
        gathered = worth.take(index[start : start + at_once], axis=-1)
        # Not by matmul, whose rounding differs from place to place: equal worths must stay equal.
        of_left = of_left + (gathered * right[..., start : start + at_once, None]).sum(axis=-2)
        of_right.append((gathered * left[..., None, :]).sum(axis=-1))
    return of_left, np.concatenate(of_right, axis=-1)


def back_through(
    operator: Operator, left: Terms, right: Terms, result: Levels, worth: Array, plain: int
) -> Both:
    """The transpose of `operator.of_terms`."""
    if isinstance(operator, Extreme):
        return _back_through_extreme(left, right, result, worth, plain, operator.greatest)
    if left.levels.size < right.levels.size:
        return back_through(operator, right, left, result, worth, plain)[::-1]
    many = left.levels.size * right.levels.size > _FEW_PAIRS
    if many and isinstance(operator, Sum) and (both := _on_lattice(left, right, result, worth)):
        return both
    at_once = max(1, _AT_ONCE // left.levels.size)
    of_left, of_right = np.zeros(1), []
    for start in range(0, right.levels.size, at_once):
        part = slice(start, start + at_once)
        theirs = right.levels.take(part)
        levels = operator.of_levels(
            left.levels.with_ticks(np.tile(left.levels.ticks, theirs.size)),
            theirs.with_ticks(theirs.ticks.repeat(left.levels.size)),
        )
        index = places_in(result, levels).reshape(theirs.size, -1)
        both = back_through_pairs(left.probabilities, right.probabilities[..., part], worth, index)
        of_left = of_left + both[0]
        of_right.append(both[1])
    return of_left, np.concatenate(of_right, axis=-1)


def _on_lattice(left: Terms, right: Terms, result: Levels, worth: Array) -> Both | None:
    """A sum by shifted slices, if its lattice is well filled."""
    ours, theirs = align([left.levels, right.levels])
    if not (ours.on_lattice and np.isfinite(ours.ticks).all() and np.isfinite(theirs.ticks).all()):
        return None
    places, shifts = ((each.ticks - each.ticks[0]).astype(np.int64) for each in (ours, theirs))
    step = math.gcd(np.gcd.reduce(places), np.gcd.reduce(shifts))
    places, shifts = places // step, shifts // step
    length, size = int(places[-1]) + 1, int(places[-1] + shifts[-1]) + 1
    if size > 16 * ours.size:
        return None
    totals = ours.with_ticks(ours.ticks[0] + theirs.ticks[0] + step * np.arange(size))
    worth = worth.take(places_in(result, totals), axis=-1)
    dense = collect(left.probabilities, places, length)
    of_left, of_right = np.zeros((*worth.shape[:-1], length)), []
    for place, shift in enumerate(shifts.tolist()):
        window = worth[..., shift : shift + length]
        of_left += window * right.probabilities[..., place, None]
        of_right.append(np.einsum("...i,...i->...", window, dense))
    return of_left[..., places], np.stack(of_right, axis=-1)


def _back_through_extreme(
    left: Terms, right: Terms, result: Levels, worth: Array, plain: int, greatest: bool
) -> Both:
    first, second = align([left.levels, right.levels])
    levels, index = distinct(first.with_ticks(np.concatenate([first.ticks, second.ticks])))
    worth = worth.take(places_in(result, levels), axis=-1)
    if not greatest:
        worth, index = worth[..., ::-1], levels.size - 1 - index
    ours = collect(left.probabilities, index[: first.size], levels.size)
    theirs = collect(right.probabilities, index[first.size :], levels.size)
    return (
        _beside_greater(ours, theirs, worth, plain)[..., index[: first.size]],
        _beside_greater(theirs, ours, worth, plain)[..., index[first.size :]],
    )


def _beside_greater(own: Array, other: Array, worth: Array, plain: int) -> Array:
    """The worth of each level of one operand of a maximum."""
    up_to = other.cumsum(axis=-1)
    result: Array = worth * up_to
    result[:plain, ..., :-1] += _from_the_end((worth[:plain] * other)[..., 1:])
    # Steps are summed outwards from the likeliest level, so what is flat stays exactly flat.
    free = worth[plain:]
    steps = (free[..., 1:] - free[..., :-1]) * up_to[..., :-1]
    above = np.arange(own.shape[-1] - 1) >= own.argmax(axis=-1)[..., None]
    result[plain:, ..., 0] = 0.0
    result[plain:, ..., 1:] = (steps * above).cumsum(axis=-1)
    result[plain:, ..., :-1] -= _from_the_end(steps * ~above)
    return result


def _from_the_end(values: Array) -> Array:
    return values[..., ::-1].cumsum(axis=-1)[..., ::-1]


def back_through_extremes(
    bank: Bank, result: Levels, worth: Array, plain: int, budget: Budget, *, greatest: bool
) -> Array:
    """The worth of each place of a bank, down a tree of pairs."""
    levels, index = distinct(bank.levels)
    worth = worth.take(places_in(result, levels), axis=-1)[:, None]
    if not greatest:
        worth, index = worth[..., ::-1], levels.size - 1 - index
    width, owners = 1 << (bank.size - 1).bit_length(), bank.owners()
    budget.spend(16 * len(worth) * width * levels.size)
    stack = collect(bank.probabilities, owners * levels.size + index, width * levels.size)
    stack = stack.reshape(1, width, levels.size)
    stack[:, bank.size :, 0] = 1.0
    tree = []
    while stack.shape[1] > 1:
        tree.append(stack.reshape(1, -1, 2, levels.size))
        stack = greater_of(stack[:, ::2], stack[:, 1::2])
    for pairs in reversed(tree):
        worth = _beside_greater(pairs, pairs[:, :, ::-1], worth[:, :, None], plain)
        worth = worth.reshape(len(worth), -1, levels.size)
    found: Array = worth[:, owners, index]
    return found
