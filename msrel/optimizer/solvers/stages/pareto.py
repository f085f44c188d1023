"""Rows that no other row beats. Lower is better in every column."""

from typing import NamedTuple

import numpy as np

from msrel.ugf.levels import Array

_JUDGES = 1024  # rows that are held against all the others at a time
_GOLDEN = (5**0.5 - 1) / 2
_STEPS = 2048  # a staircase with more is made coarser


def undominated(rows: Array, most_rounds: float = np.inf) -> Array:
    """Their indices, in lexicographic order of the rows. Of equal rows the first stays.

    Rows that have not been judged after so many rounds stay too.
    """
    left = np.lexsort(rows.T[::-1])
    if rows.shape[1] <= 2:
        return left[_new_lows(rows[left, -1])]
    kept = [left[:0]]
    while left.size and len(kept) <= most_rounds:
        # Only an earlier row can beat a later one, which settles the first column.
        beaten = _beaten(rows[left, 1:])
        kept.append(left[:_JUDGES][~beaten[:_JUDGES]])
        left = left[_JUDGES:][~beaten[_JUDGES:]]
    return np.concatenate([*kept, left])


def _new_lows(values: Array) -> Array:
    lows = np.ones(values.size, dtype=bool)
    lows[1:] = values[1:] < np.minimum.accumulate(values)[:-1]
    return lows


def _beaten(rows: Array) -> Array:
    """Which rows have an earlier one among the first few that is nowhere higher.

    Each row keeps its remaining rivals as a set of bits, so 64 are compared at once.
    """
    judges = rows[:_JUDGES]
    places = np.arange(len(judges))
    bits = np.zeros((len(judges), (len(judges) + 63) // 64), dtype=np.uint64)
    bits[places, places // 64] = np.uint64(1) << (places % 64).astype(np.uint64)
    rivals = _first_few(bits)[np.minimum(np.arange(len(rows)), len(judges))]
    threatened = np.arange(len(rows))
    # Neighbouring columns are much alike, so distant ones go first and clear most rows early.
    for done, column in enumerate(np.argsort(np.arange(rows.shape[1]) * _GOLDEN % 1), 1):
        order = judges[:, column].argsort()
        no_higher = judges[order, column].searchsorted(rows[threatened, column], side="right")
        rivals &= _first_few(bits[order])[no_higher]
        if done % 8 == 0 or done == rows.shape[1]:
            still = np.flatnonzero(rivals.any(axis=1))
            threatened, rivals = threatened[still], rivals[still]
    return np.bincount(threatened, minlength=len(rows)) > 0


def _first_few(bits: Array) -> Array:
    """[i] is the union of the first i sets."""
    unions = np.zeros((len(bits) + 1, bits.shape[1]), dtype=np.uint64)
    np.bitwise_or.accumulate(bits, axis=0, out=unions[1:])
    return unions


class Staircase(NamedTuple):
    """Points with rising x and falling y, one of which is at or below every point it stands for."""

    x: Array
    y: Array

    @classmethod
    def under(cls, x: Array, y: Array) -> "Staircase":
        order = x.argsort(kind="stable")
        order = order[_new_lows(y[order])]
        x, y = x[order], y[order]
        if x.size <= _STEPS:
            return cls(x, y)
        edges = np.linspace(0, x.size, _STEPS + 1).astype(np.intp)
        return cls(x[edges[:-1]], y[edges[1:] - 1])

    def plus(self, other: "Staircase", most_x: float, most_y: float) -> "Staircase":
        """Under the sums of a point from each that stay within the limits."""
        x, y = np.add.outer(other.x, self.x).ravel(), np.add.outer(other.y, self.y).ravel()
        within = (x <= most_x) & (y <= most_y)
        return Staircase.under(x[within], y[within])

    def least_y(self, most_x: Array) -> Array:
        least: Array = np.append(np.inf, self.y)[self.x.searchsorted(most_x, side="right")]
        return least

    def least_x(self, most_y: Array) -> Array:
        least: Array = np.append(self.x, np.inf)[(-self.y).searchsorted(-most_y)]
        return least
