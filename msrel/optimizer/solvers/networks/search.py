"""The best series-parallel network, met in the middle.

Going down from the top of any network, always into the larger branch, leads to a joint that holds
more than half of the things while neither of its branches does. So a design is two networks and
their surroundings, none with more than half. Of each, only those that no other beats are kept.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from msrel.loader.decisions.kinds.topology import JOINTS, joined
from msrel.loader.decisions.multisets import Stock, shares_of
from msrel.loader.decisions.space import Value
from msrel.optimizer.effort import Effort, UnsuitedError
from msrel.optimizer.solvers.networks.goals import Goals
from msrel.optimizer.solvers.networks.states import States
from msrel.optimizer.solvers.stages.options import MOST_CELLS
from msrel.optimizer.solvers.stages.pareto import undominated
from msrel.optimizer.solvers.sums.dominance import rounded
from msrel.ugf.levels import Array

STEP_WORK = 400_000  # what a step costs however small it is, in multiplications
_SIFTING_WORK = 3000  # for each cell
_CELLS_AT_ONCE = 2**18


class _Front(NamedTuple):
    """Each row is an earlier row with a network joined to it, which has a share of the things."""

    rows: Array  # [row, state] for networks, and [row, goal, state] for surroundings
    shares: Sequence[Stock] = ()
    origins: Array = np.zeros((0, 3))  # the share, the step of its network, the earlier row


class Found(NamedTuple):
    network: Value
    violation: float
    losses: Array  # by goal


class Search:
    """`leaves` has each kind of thing as a network. Raises UnsuitedError or OutOfEffortError."""

    def __init__(
        self, stock: Stock, leaves: Sequence[Value], states: States, goals: Goals, effort: Effort
    ) -> None:
        self._stock, self._leaves = stock, leaves
        self._states, self._goals, self._effort = states, goals, effort
        self._half, self._cells = sum(stock) // 2, 0
        self._networks: dict[Stock, _Front] = {}
        self._steps: dict[Stock, Array] = {}
        self._surroundings = {(0,) * len(stock): _Front(states.losses[None])}
        for share in shares_of(stock, range(1, self._half + 1)):
            self._networks[share] = self._networks_of(share)
        for share in shares_of(stock, range(1, sum(stock) - self._half)):
            self._surroundings[share] = self._surroundings_of(share)

    def improvements(self, advance: Callable[[float], None]) -> Iterator[Found]:
        """The last is the best of all."""
        middles = list(self._middles())
        works = [self._work(*each) for each in middles]
        total, done, least = sum(works), 0.0, (math.inf, math.inf)
        self._effort.spend(total)  # at once, to give up before the start
        for (larger, smaller, rest), work in zip(middles, works, strict=True):
            for start, step, losses in self._losses(larger, smaller, rest):
                self._effort.spend(0)
                rank, at = self._goals.best(losses.reshape(len(losses), -1))
                if rank < least:
                    least, (own, outer, inner) = rank, np.unravel_index(at, losses.shape[1:])
                    inside = self._network(larger, int(inner))
                    middle = self._joined(inside, smaller, step + int(own))
                    whole = self._surrounded(middle, rest, start + int(outer))
                    yield Found(whole, rank[0], losses[:, own, outer, inner])
            if int(100 * (done + work) / total) > int(100 * done / total):
                advance((done + work) / total)
            done += work

    def _middles(self) -> Iterator[tuple[Stock, Stock, Stock]]:
        """The things of the two networks, and those of their surroundings."""
        for larger in self._networks:
            left, size = _less(self._stock, larger), sum(larger)
            for smaller in shares_of(left, range(self._half + 1 - size, size + 1)):
                if (sum(smaller), smaller) <= (size, larger):
                    yield larger, smaller, _less(left, smaller)

    def _work(self, larger: Stock, smaller: Stock, rest: Stock) -> float:
        outer = 2 * len(self._networks[smaller].rows) * self._surroundings[rest].rows.size
        return float(STEP_WORK + 2 * outer * (self._states.size + len(self._networks[larger].rows)))

    def _losses(
        self, larger: Stock, smaller: Stock, rest: Stock
    ) -> Iterator[tuple[int, int, Array]]:
        """Pieces of [goal, step, surroundings, network], with where their middle axes start."""
        networks, outer = self._networks[larger].rows, self._surroundings[rest].rows
        steps = self._steps_of(smaller)
        at_once = max(_CELLS_AT_ONCE // (outer.shape[1] * max(networks.shape)), 1)
        for start in range(0, len(outer), at_once):
            some = outer[start : start + at_once].transpose(1, 0, 2)[:, None]
            batch = max(at_once // some.shape[2], 1)
            for step in range(0, len(steps), batch):
                inner = some @ steps[step : step + batch].transpose(0, 2, 1)
                losses = inner.reshape(-1, self._states.size) @ networks.T
                yield start, step, losses.reshape(*inner.shape[:3], -1)

    def _networks_of(self, stock: Stock) -> _Front:
        if sum(stock) == 1:
            return _Front(self._states.things[[sum(self._stock[: stock.index(1)])]])
        shares = [
            share
            for share in shares_of(stock, range(1, sum(stock) // 2 + 1))
            if 2 * sum(share) < sum(stock) or share <= _less(stock, share)
        ]
        earlier = [self._networks[_less(stock, share)].rows for share in shares]
        return self._front(shares, earlier, np.matmul, self._states.merits)

    def _surroundings_of(self, stock: Stock) -> _Front:
        def join(rows: Array, steps: Array) -> Array:
            inner: Array = rows.reshape(-1, self._states.size) @ steps.transpose(0, 2, 1)
            return inner.reshape(len(steps), *rows.shape)

        shares = list(shares_of(stock, range(1, sum(stock) + 1)))
        earlier = [self._surroundings[_less(stock, share)].rows for share in shares]
        return self._front(shares, earlier, join, lambda rows: rounded(rows.reshape(len(rows), -1)))

    def _front(
        self,
        shares: Sequence[Stock],
        earlier: Sequence[Array],
        join: Callable[[Array, Array], Array],
        merits: Callable[[Array], Array],
    ) -> _Front:
        """Of each share's networks joined to the rows that have the other things."""
        steps = list(map(self._steps_of, shares))
        cells = sum(len(own) * rows.size for own, rows in zip(steps, earlier, strict=True))
        if cells > MOST_CELLS // 8:
            raise UnsuitedError
        self._effort.spend(STEP_WORK * (10 + len(shares)) + _SIFTING_WORK * cells)
        parts = [join(rows, own) for own, rows in zip(steps, earlier, strict=True)]
        rows = np.concatenate([each.reshape(-1, *each.shape[2:]) for each in parts])
        kept = undominated(merits(rows), most_rounds=32)
        starts = np.cumsum([0, *(each.shape[0] * each.shape[1] for each in parts)])
        share = starts.searchsorted(kept, side="right") - 1
        step, row = np.divmod(kept - starts[share], np.array(list(map(len, earlier)))[share])
        return _Front(self._held(rows[kept]), shares, np.column_stack([share, step, row]))

    def _steps_of(self, stock: Stock) -> Array:
        if stock not in self._steps:
            networks = self._networks[stock].rows
            if 2 * networks.size * self._states.size > MOST_CELLS // 4:
                raise UnsuitedError
            self._steps[stock] = self._held(self._states.steps(networks))
        return self._steps[stock]

    def _held(self, array: Array) -> Array:
        self._cells += array.size
        if self._cells > 2 * MOST_CELLS:
            raise UnsuitedError
        return array

    def _network(self, stock: Stock, row: int) -> Value:
        if sum(stock) == 1:
            return self._leaves[stock.index(1)]
        _, shares, origins = self._networks[stock]
        share, step, row = origins[row].tolist()
        return self._joined(self._network(_less(stock, shares[share]), row), shares[share], step)

    def _surrounded(self, network: Value, stock: Stock, row: int) -> Value:
        while any(stock):
            _, shares, origins = self._surroundings[stock]
            share, step, row = origins[row].tolist()
            network, stock = self._joined(network, shares[share], step), _less(stock, shares[share])
        return network

    def _joined(self, network: Value, share: Stock, step: int) -> Value:
        return joined(JOINTS[step % 2], (network, self._network(share, step // 2)))


def _less(stock: Stock, share: Stock) -> Stock:
    return tuple([have - taken for have, taken in zip(stock, share, strict=True)])
