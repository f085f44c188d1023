"""Sequences built from their start. Starts that have cost about the same compete to go on."""

from collections.abc import Callable, Iterator

import numpy as np

from msrel.optimizer.solvers.sequences.lives import NO_ACTION, Lives, Simulator, together
from msrel.ugf.levels import Array

_PRICE = 2  # of what is still wanting, against what the best have paid for their gains
_MOST_BANDS = 64
_FAVOUR = 0.2  # for the good over the different


def beam(
    simulator: Simulator, first: Lives, width: int, ceiling: Callable[[], float]
) -> Iterator[Lives]:
    """Lives that last, as they are found. None goes on once it has spent the ceiling."""
    waiting, wanting = first, simulator.wanting(first)
    at_first, prices = wanting[0], np.append(simulator.prices, 0)  # the last is for NO_ACTION
    while waiting.size:
        paid = prices[waiting.taken].sum(axis=1)
        band = max(simulator.prices.min(), paid.max() / _MOST_BANDS)
        cheapest = paid <= paid.min() + 0.999 * band
        starts, own = waiting.take(cheapest), wanting[cheapest]
        gain = at_first - np.quantile(own, 0.02)
        price = _PRICE * paid[cheapest].mean() / max(gain, 0.01 * at_first) if at_first else 0
        order = _distinct(starts.cost + price * own, starts.cost)
        kept = order[_varied(starts.taken[order], prices)[:width]]
        longer = simulator.then_each(starts.take(kept), ceiling())
        own = simulator.wanting(longer)
        yield longer.take(own == 0)
        waiting = together([waiting.take(~cheapest), longer])
        alive = waiting.spent < ceiling()
        waiting, wanting = waiting.take(alive), np.append(wanting[~cheapest], own)[alive]


def _distinct(merits: Array, costs: Array) -> Array:
    """From the best on, without those that only swap like elements or actions at one time."""
    rows = np.column_stack([merits, costs]) / (merits.max() or 1)
    return np.unique(rows.round(11), axis=0, return_index=True)[1]


def _varied(taken: Array, prices: Array) -> Array:
    """Another order of starts that come best first, with the best of each sort early.

    A dear action pays only later, so starts differ by their dearest and by how many they have.
    """
    paid = np.sort(prices[taken], axis=1)
    sorts = [paid[:, -1:], paid[:, -2:], (taken != NO_ACTION).sum(axis=1, keepdims=True)]
    places = np.min([_places(each) for each in sorts], axis=0)
    return np.argsort((1 + places) * np.arange(1, len(taken) + 1) ** _FAVOUR, kind="stable")


def _places(rows: Array) -> Array:
    """For each row, how many earlier ones are equal to it."""
    sorts = np.unique(rows, axis=0, return_inverse=True)[1].ravel()
    order, places = sorts.argsort(kind="stable"), np.empty_like(sorts)
    places[order] = np.arange(len(sorts)) - sorts[order].searchsorted(sorts[order])
    return places
