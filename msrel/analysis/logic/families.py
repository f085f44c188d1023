"""The minimal sets of a function, on a zero-suppressed diagram.

After Rauzy, "New algorithms for fault trees analysis".
"""

from collections.abc import Iterator, Sequence
from math import inf

from msrel.analysis.logic.diagrams import FALSE, TRUE, Diagrams, NodeTable, Recursion


class MinimalSets(NodeTable):
    """The least sets that make a function TRUE when they alone are up, or FALSE when down.

    A way to TRUE is a set: the variables at which it goes high. Any `weights` of 0 or more give
    the same sets; those of a weighted rule show at a glance that two families have none in common.
    """

    def __init__(
        self, source: Diagrams, root: int, weights: Sequence[float], *, up: bool, monotone: bool
    ) -> None:
        super().__init__()
        self._weights, self._monotone = weights, monotone
        self._lightest, self._heaviest = [inf, 0.0], [-inf, 0.0]
        outside, inside = (source.low, source.high) if up else (source.high, source.low)
        sets = {FALSE: FALSE, TRUE: TRUE} if up else {FALSE: TRUE, TRUE: FALSE}
        for node in source.under(root):
            without_it, with_it = sets[outside[node]], sets[inside[node]]
            if self._heaviest[with_it] >= self._lightest[without_it]:
                with_it = self._run(self._not_covering, with_it, without_it)
            sets[node] = self._node(source.variable[node], without_it, with_it)
        self.root = sets[root]

    def smallest_first(self) -> Iterator[list[int]]:
        low, high = self.low, self.high
        # For each node, the size of its smallest set, and a bit for each size from there up.
        least, sizes = {FALSE: 0, TRUE: 0}, {FALSE: 0, TRUE: 1}
        for node in self.under(self.root):
            without_it, with_it = least[low[node]], least[high[node]] + 1
            least[node] = first = min(without_it, with_it) if low[node] else with_it
            sizes[node] = sizes[high[node]] << with_it - first
            if low[node]:
                sizes[node] |= sizes[low[node]] << without_it - first
        for extra in range(sizes[self.root].bit_length()):
            size = least[self.root] + extra
            members: list[int] = []
            stack = [(self.root, 0)]
            while stack:
                node, taken = stack.pop()
                del members[taken:]
                while (spare := size - len(members) - least[node]) >= 0:
                    if not sizes[node] >> spare & 1:
                        break
                    if node == TRUE:
                        yield members.copy()
                        break
                    stack.append((low[node], len(members)))
                    members.append(self.variable[node])
                    node = high[node]

    def _node(self, variable: int, low: int, high: int) -> int:
        if high == FALSE:
            return low
        node = self._stored(variable, low, high)
        lightest, heaviest = self._lightest, self._heaviest
        if node == len(lightest):
            weight = self._weights[variable]
            lightest.append(min(lightest[low], lightest[high] + weight))
            heaviest.append(max(heaviest[low], heaviest[high] + weight))
        return node

    def _not_covering(self, ours: int, theirs: int) -> Recursion:
        """Our sets that hold none of theirs. In a monotone function, to hold one is to be it."""
        if ours == theirs or (theirs == TRUE and not self._monotone):
            return FALSE
        if self._heaviest[ours] < self._lightest[theirs]:
            return ours
        variable, low, high = self.variable[ours], self.low[ours], self.high[ours]
        if variable > self.variable[theirs]:
            return (yield ours, self.low[theirs])
        if variable == self.variable[theirs]:
            high = yield high, self.high[theirs]
            theirs = self.low[theirs]
        if not self._monotone:
            high = yield high, theirs
        return self._node(variable, (yield low, theirs), high)
