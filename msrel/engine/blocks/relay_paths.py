"""Best paths from a source to some sinks, over arcs that come and go with the inputs.

A state holds the least cost so far from each node that can still be entered to each node that is
still wanted. In a topological order that is only from the source, as in Levitin, section 7.2; the
other origins make cycles, and so any order, exact.
"""

import math
from collections.abc import Collection, Hashable, Mapping, Sequence
from fractions import Fraction
from typing import Any, TypeAlias

import numpy as np

from msrel.model.blocks.relay_network import PathMeasure
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Levels, Number, levels_of

# What one input does: by (from, to), the time or capacity of the arc at each of its levels.
Arcs: TypeAlias = Mapping[tuple[Hashable, Hashable], Sequence[Number]]
# By origin and then by end, a cost in each state.
_Paths: TypeAlias = dict[Hashable, dict[Hashable, Array]]

_COLUMN_COST = 4000  # of handling one column, however few its states, in multiply-adds


class _Costs:
    """Times as ticks and capacities as ranks: whole, best when least, and `none` without a path."""

    def __init__(self, arcs: Sequence[Arcs], measure: PathMeasure) -> None:
        self._adds = measure == "time"
        numbers = {number for each in arcs for by_level in each.values() for number in by_level}
        if self._adds:
            times = [number for number in numbers if not isinstance(number, float)]
            self._scale = math.lcm(*[time.denominator for time in times])
            self._cost: dict[Number, int] = {time: int(time * self._scale) for time in times}
            self.none = max(self._cost.values(), default=0) * sum(map(len, arcs)) + 1
            self._cost[math.inf] = self.none
        else:
            self._capacities = sorted({0, *numbers}, reverse=True)
            self._cost = {capacity: rank for rank, capacity in enumerate(self._capacities)}
            self.none = self._cost[0]
        self.dtype: np.dtype[Any] = np.min_scalar_type(-2 * self.none - 1)  # holds a sum of two

    def of(self, numbers: Sequence[Number]) -> Array:
        return np.array([self._cost[number] for number in numbers], dtype=self.dtype)

    def series(self, first: Array, second: Array) -> Array:
        joined: Array = (
            np.minimum(first + second, self.none) if self._adds else np.maximum(first, second)
        )
        return joined

    def levels(self, costs: Array) -> Levels:
        if not self._adds:
            return levels_of(self._capacities).take(costs)
        ticks = costs.tolist()
        return levels_of([Fraction(t, self._scale) if t < self.none else math.inf for t in ticks])


class BestPaths:
    """A machine for the inputs in `order`. No arc may enter the source.

    The first column of a state is the cost of the worst sink that is settled.
    """

    def __init__(
        self,
        arcs: Sequence[Arcs],
        order: Sequence[int],
        source: Hashable,
        sinks: Collection[Hashable],
        measure: PathMeasure,
        budget: Budget,
    ) -> None:
        self._arcs, self._source, self._sinks, self._budget = arcs, source, set(sinks), budget
        self._costs = _Costs(arcs, measure)
        self._turn = {position: turn for turn, position in enumerate(order)}
        ends = [(turn, pair) for turn, position in enumerate(order) for pair in arcs[position]]
        self._last_out = {start: turn for turn, (start, _) in ends}
        self._last_in = {end: turn for turn, (_, end) in ends} | {source: len(order)}
        # By turn: what the other columns are, and how many sinks are not settled.
        self._columns: dict[int, list[tuple[Hashable, Hashable]]] = {0: []}
        self._unsettled = {0: len(self._sinks)}
        self._settled_at: dict[Hashable, int] = {}

    def start(self) -> Array:
        return np.zeros(1, dtype=self._costs.dtype)

    def step(self, states: Array, position: int, level: Array) -> Array:
        turn = self._turn[position]
        paths: _Paths = {self._source: {}}
        for (origin, end), column in zip(self._columns[turn], states.T[1:], strict=True):
            paths.setdefault(origin, {})[end] = column
        for (start, end), by_level in self._arcs[position].items():
            self._add(paths, start, end, self._costs.of(by_level)[level], turn)
        paths = {node: row for node, row in paths.items() if self._last_in.get(node, -1) > turn}
        worst = self._settle(paths, states[:, 0], turn)
        kept = self._worth_knowing(paths, turn)
        self._columns[turn + 1] = list(kept)
        columns = np.array([worst, *kept.values()], dtype=self._costs.dtype)
        if self._unsettled[turn + 1] < len(self._sinks):  # one lost sink decides the outcome
            columns[:, worst == self._costs.none] = self._costs.none
        return columns.T

    def outcome(self, states: Array) -> Levels:
        is_cut_off = self._unsettled[len(self._turn)] > 0
        costs = np.full_like(states[:, 0], self._costs.none) if is_cut_off else states[:, 0]
        return self._costs.levels(costs)

    def _add(self, paths: _Paths, start: Hashable, end: Hashable, cost: Array, turn: int) -> None:
        """Every path to the start of an arc now goes on along every path from its end."""
        series = self._costs.series
        heads = {node: series(row[start], cost) for node, row in paths.items() if start in row}
        if self._last_in.get(start, -1) >= turn:
            heads[start] = cost
        tails = list(paths.get(end, {}).items())
        joins = len(heads) * (len(tails) + 1)
        self._budget.hold((sum(map(len, paths.values())) + joins) * cost.nbytes // 4, "states")
        self._budget.spend(joins * (_COLUMN_COST + cost.size))
        for origin, head in heads.items():
            row = paths.setdefault(origin, {})
            for node, total in [(end, head), *((to, series(head, tail)) for to, tail in tails)]:
                if node != origin:
                    row[node] = np.minimum(row[node], total) if node in row else total

    def _settle(self, paths: _Paths, worst: Array, turn: int) -> Array:
        """Takes in the sinks to which no later arc can give a better path."""
        unsettled = self._unsettled[turn]
        for node, cost in paths[self._source].items():
            if (
                self._is_open_sink(node, turn - 1)
                and self._last_in[node] <= turn
                and sum(node in row for row in paths.values()) == 1
            ):
                self._settled_at[node] = turn
                worst, unsettled = np.maximum(worst, cost), unsettled - 1
        self._unsettled[turn + 1] = unsettled
        return worst

    def _is_open_sink(self, node: Hashable, after: int) -> bool:
        return node in self._sinks and self._settled_at.get(node, math.inf) > after

    def _worth_knowing(self, paths: _Paths, turn: int) -> dict[tuple[Hashable, Hashable], Array]:
        """The paths that may yet matter. In states where one cannot, it is as if absent."""
        direct = paths[self._source]
        to_sinks = [cost for node, cost in direct.items() if self._is_open_sink(node, turn)]
        # Once every sink has a path, only what costs less than the worst of them can help.
        has_all = to_sinks and len(to_sinks) == self._unsettled[turn + 1]
        ceiling = np.max(to_sinks, axis=0) if has_all else None
        kept = {}
        for origin, row in paths.items():
            self._budget.spend(len(row) * _COLUMN_COST)
            for node, cost in row.items():
                is_sink = self._is_open_sink(node, turn)
                if is_sink or self._last_out.get(node, -1) > turn:
                    limit = None if is_sink and row is direct else ceiling
                    rival = None if row is direct else direct.get(node)
                    kept[origin, node] = self._if_below(self._if_below(cost, limit), rival)
        return kept

    def _if_below(self, cost: Array, limit: Array | None) -> Array:
        return cost if limit is None else np.where(cost < limit, cost, self._costs.none)
