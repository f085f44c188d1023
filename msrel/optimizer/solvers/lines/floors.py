"""The least loss from each state and stock, if every later share is chosen on seeing the state.

A design is fixed before any state is seen, so none can lose less.
"""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from msrel.optimizer.effort import Effort
from msrel.optimizer.solvers.lines.line import Line, pulled
from msrel.optimizer.solvers.lines.moves import Moves
from msrel.ugf.levels import Array

_AT_ONCE = 2**16  # losses, to stay in the cache
_MOST_HELD = 2**25
_MOST_WORK = 6e9


def floors_of(line: Line, moves: Sequence[Moves], effort: Effort) -> list[Array] | None:
    """[state, stock] before each position, and after the last. None if they are too many."""
    tables = list(zip(line.offers, line.automaton.targets, moves, strict=True))
    held = sum(len(targets) * len(own.starts) for _, targets, own in tables)
    work = sum(targets.size * len(own.shares) for _, targets, own in tables)
    if held > _MOST_HELD or work > _MOST_WORK:
        return None
    floors = [line.automaton.losses[:, None]]
    for offer, targets, (starts, shares, rests) in reversed(tables):
        firsts = starts.searchsorted(np.arange(0, len(shares), _AT_ONCE // len(targets) + 1))
        parts = []
        for first, end in pairwise(np.unique([*firsts, len(starts) - 1])):
            some = slice(starts[first], starts[end])
            laws = offer.laws.take(shares[some], axis=1)
            effort.spend(2 * len(targets) * laws.size)
            losses = pulled(floors[-1].take(rests[some], axis=1), targets, laws)
            parts.append(np.minimum.reduceat(losses, starts[first:end] - some.start, axis=1))
        floors.append(np.concatenate(parts, axis=1))
    return floors[::-1]
