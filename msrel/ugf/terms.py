"""The terms of u-functions, many at once, and the operations that every operator shares."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import numpy as np

from msrel.ugf.budget import NEGLIGIBLE, Budget
from msrel.ugf.levels import Array, Levels, Number, distinct


class Terms(NamedTuple):
    """Distinct ascending levels, and their probabilities along the last axis.

    The other axes hold rows that share the levels: times, or the conditions of a table.
    Rows of two operands broadcast.
    """

    levels: Levels
    probabilities: Array


@dataclass(slots=True, eq=False)  # quicker to make than a named tuple, and there may be a million
class Primitive:
    """A distribution as it was given: few levels, in any order, not yet in arrays.

    A probability is a float, or an array with one for each row of the batch.
    """

    levels: Sequence[Number]
    probabilities: Sequence[float] | Array  # an array is [level, row]


# A function of levels, applied place by place to arrays of one length.
LevelFunction: TypeAlias = Callable[..., Levels]


def row_shape(left: Array, right: Array) -> tuple[int, ...]:
    rows, others = left.shape[:-1], right.shape[:-1]
    return rows if rows == others else np.broadcast_shapes(rows, others)


def collect(probabilities: Array, index: Array, size: int) -> Array:
    """Like terms added up: the probability at each place goes to the level `index` names."""
    rows = probabilities.shape[:-1]
    count = math.prod(rows)
    if count > 1:
        index = (np.arange(0, count * size, size)[:, None] + index).ravel()
    return np.bincount(index, probabilities.ravel(), count * size).reshape(*rows, size)


def collect_pairs(left: Array, right: Array, index: Array, size: int, budget: Budget) -> Array:
    """The product of two u-functions; `index[j, i]` is where right's j with left's i lands."""
    rows = row_shape(left, right)
    count = math.prod(rows)
    budget.hold(count * max(size, left.shape[-1]), "levels" if size > count else "shared")
    budget.spend(4 * count * index.size)
    at_once = max(1, 2**21 // (count * left.shape[-1]))
    if len(index) <= at_once:
        products = right[..., None] * left[..., None, :]
        return collect(products.reshape(*rows, -1), index.ravel(), size)
    total = np.zeros((*rows, size))
    for start in range(0, len(index), at_once):
        part = slice(start, start + at_once)
        products = (right[..., part, None] * left[..., None, :]).reshape(*rows, -1)
        total += collect(products, index[part].ravel(), size)
    return total


def all_pairs(left: Levels, right: Levels, budget: Budget) -> tuple[Levels, Levels]:
    """Every pair of levels, in the order that `collect_pairs` takes."""
    slow = left.ticks.dtype == object or right.ticks.dtype == object
    budget.sort(left.size * right.size, fractions=slow)
    return (
        left.with_ticks(np.tile(left.ticks, right.size)),
        right.with_ticks(right.ticks.repeat(left.size)),
    )


def compose(left: Terms, right: Terms, function: LevelFunction, budget: Budget) -> Terms:
    """The composition operator, for any function of two independent levels."""
    levels, index = distinct(function(*all_pairs(left.levels, right.levels, budget)))
    index = index.reshape(right.levels.size, left.levels.size)
    return Terms(
        levels, collect_pairs(left.probabilities, right.probabilities, index, levels.size, budget)
    )


def relabel(probabilities: Array, new_levels: Levels) -> Terms:
    """The terms with each level replaced, in any order and with repeats."""
    levels, index = distinct(new_levels)
    return Terms(levels, collect(probabilities, index, levels.size))


def worth_keeping(probabilities: Array, budget: Budget) -> Array | None:
    """Which places of the last axis to keep, or None for all. What is pruned is counted."""
    if budget.keep_impossible:
        return None
    rows = probabilities.reshape(-1, probabilities.shape[-1])
    greatest = rows[0] if len(rows) == 1 else rows.max(axis=0)
    least = max(budget.prune, NEGLIGIBLE)
    if greatest[greatest.argmin()] >= least:
        return None
    keep: Array = greatest >= least
    keep[greatest.argmax()] = True
    if budget.prune:
        budget.lost += float(rows[:, ~keep].sum(axis=1).max())
    return keep


def thinned(terms: Terms, budget: Budget) -> Terms:
    keep = worth_keeping(terms.probabilities, budget)
    return terms if keep is None else Terms(terms.levels.take(keep), terms.probabilities[..., keep])
