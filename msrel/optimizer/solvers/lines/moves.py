"""The ways from one stock of things to the next, as each position takes its share."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from msrel.optimizer.solvers.lines.line import Line
from msrel.optimizer.solvers.lines.rows import Row
from msrel.ugf.levels import Array
from msrel.ugf.strides import counting_up_to

_MOST_STOCKS = 2**21
_MOST_PAIRS = 6_000_000


class Moves(NamedTuple):
    """Those of one position. Its stock number i has those from `starts[i]` to `starts[i + 1]`."""

    starts: Array
    shares: Array  # numbers among those on offer
    rests: Array  # numbers among the next position's stocks


class _Pairs(NamedTuple):
    """Stocks, ascending, each with the number of a share that it has, and what is then left."""

    stocks: Array
    shares: Array
    rests: Array


def moves_by_stock(line: Line) -> list[Moves] | None:
    """A stock says which things are left, as a share does. None if there are too many."""
    row = line.row
    offered = {id(offer.shares): offer.shares for offer in line.offers}
    rooms = {key: np.array(row.stock) - row.counts(shares) for key, shares in offered.items()}
    count = sum((room + 1.0).prod(axis=1).sum() for room in rooms.values())
    if row.whole >= _MOST_STOCKS or count > _MOST_PAIRS:
        return None
    sizes = np.zeros(1, dtype=np.int16)
    for have in row.stock:
        sizes = (np.arange(have + 1, dtype=np.int16)[:, None] + sizes).ravel()
    pairs = {key: _pairs(row, shares, rooms[key]) for key, shares in offered.items()}
    return _along(line, [pairs[id(offer.shares)] for offer in line.offers], sizes)


def moves_by_count(line: Line) -> list[Moves]:
    """A stock says only how many things are left, so the best may be used again and again."""
    sizes, pairs = np.arange(len(line.row.things) + 1), {}
    for key, shares in {id(offer.shares): offer.shares for offer in line.offers}.items():
        taken = line.row.counts(shares).sum(axis=1)
        stocks, numbers = np.nonzero(sizes[:, None] >= taken)
        pairs[key] = _Pairs(stocks, numbers, stocks - taken[numbers])
    return _along(line, [pairs[id(offer.shares)] for offer in line.offers], sizes)


def _pairs(row: Row, shares: Array, room: Array) -> _Pairs:
    numbers, rests = np.arange(len(shares)), np.zeros(len(shares), dtype=np.int64)
    for kind, unit in enumerate(row.units):
        ways = room[numbers, kind] + 1
        more = counting_up_to(ways)
        numbers, rests = numbers.repeat(ways), rests.repeat(ways) + more * unit
    stocks = shares[numbers] + rests
    order = stocks.argsort(kind="stable")
    return _Pairs(stocks[order], numbers[order], rests[order])


def _along(line: Line, pairs: Sequence[_Pairs], sizes: Array) -> list[Moves]:
    """Only through stocks of a size that the earlier positions can leave and the later take."""
    taken = [line.row.counts(offer.shares).sum(axis=1) for offer in line.offers]
    least = np.cumsum([0, *(each.min() for each in taken)]).tolist()
    most = np.cumsum([0, *(each.max() for each in taken)]).tolist()
    total = len(line.row.things)
    left = [
        (max(least[-1] - low, total - high), min(most[-1] - high, total - low))
        for low, high in zip(least, most, strict=True)
    ]
    known: dict[object, Moves] = {}
    moves = []
    for each, *ends in zip(pairs, left, left[1:], strict=False):
        if (key := (id(each), *ends)) not in known:
            before, after = ((low <= sizes) & (sizes <= high) for low, high in ends)
            kept = before[each.stocks] & after[each.rests]
            starts = each.stocks[kept].searchsorted([*np.flatnonzero(before), len(sizes)])
            rests = (after.cumsum(dtype=np.int32) - 1)[each.rests[kept]]
            known[key] = Moves(starts, each.shares[kept].astype(np.int32), rests)
        moves.append(known[key])
    return moves
