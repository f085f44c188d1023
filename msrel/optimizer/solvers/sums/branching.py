"""Branch and bound over the options of each stage.

The bound lets each later stage be chosen after seeing the sum so far and the budget left. No fixed
design can do better than that, and dynamic programming gives it for every sum at once.
"""

from typing import NamedTuple, TypeAlias

import numpy as np

from msrel.optimizer.effort import Effort, UnsuitedError
from msrel.optimizer.solvers.stages.options import MOST_CELLS
from msrel.optimizer.solvers.sums.chain import Chain
from msrel.ugf.levels import Array

Picks: TypeAlias = tuple[int, ...]

_MOST_BUDGETS = 256
_CELLS_AT_ONCE = 2**22
_NODE_WORK = 500_000  # what a step costs however small it is
_WORTHWHILE = 1.001  # times the best mean so far; smaller gains are left to another call


class _Node(NamedTuple):
    bound: float
    picks: Picks
    distribution: Array
    room: Array  # of each total, beyond the least that the later stages take


def below_zero(chain: Chain, losses: Array, ceilings: Array, effort: Effort) -> Picks | None:
    """Nearly the least mean of `losses` within the ceilings; None if no mean is below 0."""
    least = [link.amounts.min(axis=0) for link in chain.links]
    extras = [link.amounts - own for link, own in zip(chain.links, least, strict=True)]
    most = np.sum([each.max(axis=0) for each in extras], axis=0)
    room = np.minimum(ceilings - np.sum(least, axis=0), most)
    if (room < 0).any():
        return None
    if max(len(link.values) * link.reach for link in chain.links) > MOST_CELLS:
        raise UnsuitedError
    # Only the tightest total is in the bound, in steps; rounding down keeps it a bound.
    total = int(np.argmax((most - room) / np.maximum(most, 1)))
    cells = sum(link.after.size + link.reach for link in chain.links)
    budgets = max(min(_MOST_BUDGETS, MOST_CELLS // cells), 1) if (room < most).any() else 1
    step = room[total] // budgets + 1
    prices = [(each[:, total] // step).astype(np.intp) for each in extras]
    bounds = _bounds(chain, losses, prices, int(room[total] // step) + 1, effort)
    best, ceiling, waiting = None, 0.0, [_Node(-np.inf, (), np.ones(1), room)]
    while waiting:
        node = waiting.pop()
        if node.bound >= ceiling:
            continue
        if (depth := len(node.picks)) == len(chain.links):
            best, ceiling = node.picks, node.bound * _WORTHWHILE
            continue
        link, rooms = chain.links[depth], node.room - extras[depth]
        options = np.flatnonzero((rooms >= 0).all(axis=1))
        effort.spend(_NODE_WORK + options.size * link.after.shape[1] * link.reach)
        added = link.added_to(node.distribution, options)
        left = (rooms[options, total] // step).astype(np.intp)
        means = np.einsum("ij,ij->i", added, bounds[depth][left])
        for at in np.argsort(means, kind="stable")[: (means < ceiling).sum()][::-1].tolist():
            option = int(options[at])
            waiting.append(_Node(means[at], (*node.picks, option), added[at], rooms[option]))
    return best


def _bounds(
    chain: Chain, losses: Array, prices: list[Array], budgets: int, effort: Effort
) -> list[Array]:
    """For each link, [budget left, sum after it]: the least mean loss that the rest can give."""
    bounds = [np.tile(losses, (budgets, 1))]
    for link, own in zip(chain.links[:0:-1], prices[:0:-1], strict=True):
        ahead = bounds[-1][:, link.after]
        table = np.full(ahead.shape[:2], np.inf)
        for price in np.unique(own[own < budgets]).tolist():
            rows, reached = link.probabilities[own == price], ahead[: budgets - price]
            effort.spend(len(rows) * reached.size)
            batch = max(_CELLS_AT_ONCE // table.size, 1)
            for start in range(0, len(rows), batch):
                means = np.tensordot(rows[start : start + batch], reached, (1, 2))
                np.minimum(table[price:], means.min(axis=0), out=table[price:])
        bounds.append(table)
    return bounds[::-1]
