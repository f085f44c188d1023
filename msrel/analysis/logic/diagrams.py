"""Decision diagrams: tables of nodes, each of which asks whether one variable is up."""

import sys
from collections.abc import Callable, Generator, Sequence
from typing import TypeAlias

MAX_NODES = 2_000_000  # in one table
MAX_STEPS = 2_000_000  # of combining diagrams, in one table
MAX_COUNT_DIGITS = 3000

FALSE, TRUE = 0, 1
BOTTOM = sys.maxsize  # the variable of a terminal, below all others

Call: TypeAlias = tuple[int, ...]
# A recursive function that yields the arguments of its inner calls, and is sent their results.
Recursion: TypeAlias = Generator[Call, int, int]


class TooLarge(Exception):
    def __init__(self, what: str, limit: int) -> None:
        super().__init__(f"more than the limit of {limit:,} {what}")


class NodeTable:
    """Nodes are numbered after their children. A terminal keeps its value in `low`."""

    def __init__(self) -> None:
        self.variable = [BOTTOM, BOTTOM]
        self.low = [FALSE, TRUE]
        self.high = [FALSE, TRUE]
        self._known: dict[int, int] = {}
        self._results: dict[Call, int] = {}
        self._last_walk: tuple[int, Sequence[int]] = (FALSE, ())

    def _stored(self, variable: int, low: int, high: int) -> int:
        fresh = len(self.low)
        node = self._known.setdefault((variable << 32 | low) << 32 | high, fresh)
        if node == fresh:
            if fresh >= MAX_NODES:
                raise TooLarge("nodes", MAX_NODES)
            self.variable.append(variable)
            self.low.append(low)
            self.high.append(high)
        return node

    def _run(self, function: Callable[..., Recursion], *call: int) -> int:
        """The result of a table's one recursion, on a stack of its own and remembered."""
        results = self._results
        if call in results:
            return results[call]
        stack = [(call, function(*call))]
        result = None
        while True:
            try:
                call = stack[-1][1].send(result)  # type: ignore[arg-type]
            except StopIteration as stop:
                result = results[stack.pop()[0]] = int(stop.value)
                if not stack:
                    return result
                if len(results) > MAX_STEPS:
                    raise TooLarge("steps", MAX_STEPS) from None
            else:
                result = results.get(call)
                if result is None:
                    stack.append((call, function(*call)))

    def under(self, root: int) -> Sequence[int]:
        """The nodes that a root reaches, children first and without the terminals."""
        if root == self._last_walk[0]:
            return self._last_walk[1]
        variable, low, high = self.variable, self.low, self.high
        found, stack = set(), [root]
        while stack:
            node = stack.pop()
            if node not in found and variable[node] != BOTTOM:
                found.add(node)
                stack += (low[node], high[node])
        self._last_walk = root, sorted(found)
        return self._last_walk[1]

    def count_paths(self, root: int) -> int:
        """How many ways lead from the root to TRUE."""
        low, high, most = self.low, self.high, 10**MAX_COUNT_DIGITS
        counts = {FALSE: 0, TRUE: 1}
        for node in self.under(root):
            counts[node] = count = counts[low[node]] + counts[high[node]]
            if count >= most:
                raise TooLarge("digits in a count", MAX_COUNT_DIGITS)
        return counts[root]


class Diagrams(NodeTable):
    """Reduced ordered diagrams, so equal functions are one node. Terminals are whole numbers."""

    def node(self, variable: int, low: int, high: int) -> int:
        return low if low == high else self._stored(variable, low, high)

    def terminal(self, value: int) -> int:
        return value if value <= TRUE else self._stored(BOTTOM, value, value)

    def select(self, selector: int, rows: Sequence[Sequence[int]]) -> list[int]:
        """For each row, the function that is `row[value]` wherever the selector has that value."""
        if len(rows) == 1 and all(each == self.terminal(i) for i, each in enumerate(rows[0])):
            return [selector]
        inner = self.under(selector)
        if not inner:
            return [row[self.low[selector]] for row in rows]
        variable, low, high, node = self.variable, self.low, self.high, self.node
        deepest = max(variable[each] for each in inner)
        if all(variable[option] > deepest for row in rows for option in row):
            if len(inner) == 1:
                down, up = low[low[selector]], low[high[selector]]
                return [node(deepest, row[down], row[up]) for row in rows]
            return [self._grafted(inner, row) for row in rows]
        chosen = [row[0] for row in rows]
        for value in range(1, size := len(rows[0])):
            test = self._grafted(inner, [int(other == value) for other in range(size)])
            chosen = [
                self._run(self._either, test, row[value], rest)
                for row, rest in zip(rows, chosen, strict=True)
            ]
        return chosen

    def implies(self, first: int, second: int) -> bool:
        return self._run(self._either, first, second, TRUE) == TRUE

    def count_states(self, root: int, variables: int) -> int:
        """In how many of the states of that many variables the function is TRUE."""
        counts = {FALSE: 0, TRUE: 1 << variables}
        for node in self.under(root):
            counts[node] = (counts[self.low[node]] + counts[self.high[node]]) >> 1
        return counts[root]

    def _grafted(self, inner: Sequence[int], options: Sequence[int]) -> int:
        """A copy with `options[value]`, which must lie below it, in place of each terminal."""
        variable, low, high = self.variable, self.low, self.high
        copies: dict[int, int] = {}
        for node in inner:
            down, up = low[node], high[node]
            copies[node] = self.node(
                variable[node],
                copies[down] if down in copies else options[low[down]],
                copies[up] if up in copies else options[low[up]],
            )
        return copies[inner[-1]]

    def _either(self, test: int, then: int, otherwise: int) -> Recursion:
        if test == TRUE or then == otherwise:
            return then
        if test == FALSE:
            return otherwise
        if then in (TRUE, test) and otherwise in (FALSE, TRUE):
            return test if otherwise == FALSE else TRUE
        variable, low, high = self.variable, self.low, self.high
        top = min(variable[test], variable[then], variable[otherwise])
        nodes = (test, then, otherwise)
        down = yield tuple([low[node] if variable[node] == top else node for node in nodes])
        up = yield tuple([high[node] if variable[node] == top else node for node in nodes])
        return self.node(top, down, up)
