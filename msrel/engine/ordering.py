"""Orders of combination that keep few shared variables open at once."""

import heapq
import itertools
from collections import defaultdict
from collections.abc import Collection, Hashable, Mapping, Sequence
from functools import reduce
from typing import TypeVar

from msrel.engine.tables import Merge, Table, Variable, cells_of
from msrel.ugf.budget import MAX_CELLS

Key = TypeVar("Key", bound=Hashable)

# With more holders than this left, one fewer does not change which of them should come next.
_NEARLY_DONE = 8


def eliminate(tables: Sequence[Table], merge: Merge) -> list[Table]:
    """Merge the tables that close a variable, cheapest first, until none can be closed.

    What is left holds only variables that are also used elsewhere; the smallest comes first.
    """
    if not tables:
        return []
    pool = _Pool(merge)
    for table in tables:
        pool.add(table)
    while pool.queue:
        _, _, variable, known = heapq.heappop(pool.queue)
        if not pool.holders[variable] or pool.seen[variable] < variable.uses:
            continue
        cost = pool.cost(variable)
        if cost != known and pool.queue and cost > pool.queue[0][0]:
            heapq.heappush(pool.queue, (cost, next(pool.ticket), variable, cost))
            continue
        bucket = [pool.remove(scope) for scope in list(pool.holders[variable])]
        pool.add(reduce(merge, sorted(bucket, key=cells_of)))
    return sorted(pool.tables.values(), key=cells_of)


class _Pool:
    """Tables by their open variables; two with the same ones are merged at once."""

    def __init__(self, merge: Merge) -> None:
        self.merge = merge
        self.tables: dict[tuple[Variable, ...], Table] = {}
        self.holders: defaultdict[Variable, dict[tuple[Variable, ...], None]] = defaultdict(dict)
        self.seen: defaultdict[Variable, int] = defaultdict(int)
        self.queue: list[tuple[int, int, Variable, int | None]] = []
        self.ticket = itertools.count()

    def add(self, table: Table) -> None:
        while (scope := tuple(table.seen)) in self.tables:
            table = self.merge(self.remove(scope), table)
        self.tables[scope] = table
        at_least = cells_of(table) // table.terms.levels.size // len(table.terms.probabilities)
        for variable, count in table.seen.items():
            self.holders[variable][scope] = None
            self.seen[variable] += count
            if self.seen[variable] == variable.uses:
                heapq.heappush(self.queue, (at_least, next(self.ticket), variable, None))

    def remove(self, scope: tuple[Variable, ...]) -> Table:
        table = self.tables.pop(scope)
        for variable, count in table.seen.items():
            del self.holders[variable][scope]
            self.seen[variable] -= count
        return table

    def cost(self, variable: Variable) -> int:
        """The rows of the table in which the variable would be summed out."""
        sizes: dict[Variable, int] = {}
        rows = 1
        holders = map(self.tables.__getitem__, self.holders[variable])
        for table in itertools.chain([variable.table], holders):
            for each in table.seen:
                if each not in sizes:
                    sizes[each] = table.axis_size(each)
                    rows *= sizes[each]
            if rows > MAX_CELLS:
                break
        return rows


def narrow_order(
    scopes: Sequence[Collection[Key]], weights: Mapping[Key, float]
) -> tuple[list[int], float]:
    """An order of the scopes, and the greatest weight of keys open at once along it.

    A key is open from the first scope that holds it to the last.
    """
    holders: defaultdict[Key, list[int]] = defaultdict(list)
    for position, scope in enumerate(scopes):
        for key in scope:
            holders[key].append(position)
    # A key that many hold will be open for long in any order, so it may be best not to shun it.
    spread = {key: weights[key] / len(positions) for key, positions in holders.items()}
    orders = [list(range(len(scopes))), *(_greedy(scopes, holders, w) for w in (weights, spread))]
    widths = [_width(order, scopes, weights) for order in orders]
    return orders[widths.index(min(widths))], min(widths)


def _greedy(
    scopes: Sequence[Collection[Key]],
    holders: Mapping[Key, Sequence[int]],
    weights: Mapping[Key, float],
) -> list[int]:
    """Next comes the scope that opens least and brings open keys nearest to closing."""
    left = {key: len(positions) for key, positions in holders.items()}

    def growth(position: int) -> float:
        opened = sum(weights[key] for key in scopes[position] if left[key] == len(holders[key]))
        return opened - sum(weights[key] / left[key] for key in scopes[position])

    scores = {position: growth(position) for position in range(len(scopes))}
    queue = sorted((score, position) for position, score in scores.items())
    order: list[int] = []
    while queue:
        score, position = heapq.heappop(queue)
        if scores.get(position) != score:
            continue
        del scores[position]
        order.append(position)
        for key in scopes[position]:
            left[key] -= 1
            if left[key] <= _NEARLY_DONE or left[key] == len(holders[key]) - 1:
                for other in holders[key]:
                    if other in scores:
                        scores[other] = growth(other)
                        heapq.heappush(queue, (scores[other], other))
    return order


def _width(
    order: Sequence[int], scopes: Sequence[Collection[Key]], weights: Mapping[Key, float]
) -> float:
    first = {key: step for step in reversed(range(len(order))) for key in scopes[order[step]]}
    last = {key: step for step in range(len(order)) for key in scopes[order[step]]}
    changes = [0.0] * (len(order) + 1)
    for key, step in first.items():
        changes[step] += weights[key]
        changes[last[key] + 1] -= weights[key]
    return max(itertools.accumulate(changes))
