"""The one mechanism for dependence: distributions conditional on the shared variables in them.

A variable stays open until all its uses have been combined into one table. It is then summed out,
so cost is exponential in how many are open at once, not in how many there are.
"""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from operator import attrgetter
from types import MappingProxyType
from typing import NamedTuple, Protocol, TypeAlias

import numpy as np

from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Levels
from msrel.ugf.terms import Terms, row_shape


@dataclass(eq=False, slots=True)
class Variable:
    """A shared node. Its own table may rest on variables of lower rank.

    A tally's axis does not run over its levels, but over how many are struck among the members
    that a table has seen.
    """

    rank: int
    table: "Table"
    uses: int
    is_tally: bool = False


class Table(NamedTuple):
    """Probabilities are [batch, *open variables by rank, level]; `seen` counts their uses."""

    terms: Terms
    seen: Mapping[Variable, int] = MappingProxyType({})

    def axis_size(self, variable: Variable) -> int:
        return self.seen[variable] + 1 if variable.is_tally else variable.table.terms.levels.size


Step: TypeAlias = Callable[[Table], Table]


class Merge(Protocol):
    def __call__(self, left: Table, right: Table) -> Table: ...


def chained(table: Table, steps: Iterable[Step]) -> Table:
    for step in steps:
        table = step(table)
    return table


def cells_of(table: Table) -> int:
    return table.terms.probabilities.size


def use_of(variable: Variable, budget: Budget) -> Table:
    """A variable given itself."""
    levels = Levels(np.array([0.0, 1.0])) if variable.is_tally else variable.table.terms.levels
    budget.hold(levels.size**2)
    return Table(Terms(levels, np.eye(levels.size)[None]), {variable: 1})


def combine(
    left: Table, right: Table, operation: Callable[[Terms, Terms], Terms], budget: Budget
) -> Table:
    """Given the open variables the two are independent, so `operation` works row by row."""
    if not left.seen and not right.seen:
        return Table(operation(left.terms, right.terms))
    return closed(joined(left, right, operation, budget), budget)


def joined(
    left: Table, right: Table, operation: Callable[[Terms, Terms], Terms], budget: Budget
) -> Table:
    """The same, with every variable still open."""
    joint = Joint(left.terms.probabilities, left.seen, right.terms.probabilities, right.seen)
    budget.hold(math.prod(row_shape(joint.left, joint.right)), "shared")
    levels, product = operation(
        Terms(left.terms.levels, joint.left), Terms(right.terms.levels, joint.right)
    )
    return Table(Terms(levels, joint.pooled(product, budget)), joint.seen)


def closed(table: Table, budget: Budget) -> Table:
    """The table with every variable summed out whose uses it has all seen."""
    while variable := finished(table):
        table = summed_out(table, variable, budget)
    return table


def finished(table: Table) -> Variable | None:
    """The next variable to sum out."""
    done = [variable for variable, count in table.seen.items() if count == variable.uses]
    return done[-1] if done else None


def weighed(table: Table, variable: Variable) -> tuple["Joint", list[int]]:
    """The variable's law beside the table, whose axes are put in the order that is returned."""
    probabilities = table.terms.probabilities
    axes = list(range(probabilities.ndim))
    axes.insert(-1, axes.pop(1 + list(table.seen).index(variable)))
    others = {each: count for each, count in table.seen.items() if each is not variable}
    weights = variable.table.terms.probabilities[..., None, :]
    return Joint(weights, variable.table.seen, probabilities.transpose(axes), others), axes


def summed_out(table: Table, variable: Variable, budget: Budget) -> Table:
    levels, (joint, _) = table.terms.levels, weighed(table, variable)
    rows = math.prod(np.broadcast_shapes(joint.left.shape[:-2], joint.right.shape[:-2]))
    budget.hold(rows * levels.size, "shared")
    budget.spend(rows * levels.size * joint.left.shape[-1])
    product = np.matmul(joint.left, joint.right)[..., 0, :]
    return Table(Terms(levels, joint.pooled(product, budget)), joint.seen)


class Joint:
    """Two arrays laid on the same axes. A tally that both have seen gets an axis for each."""

    __slots__ = ("left", "right", "seen", "twice")

    def __init__(
        self,
        left: Array,
        left_seen: Mapping[Variable, int],
        right: Array,
        right_seen: Mapping[Variable, int],
    ) -> None:
        self.seen: dict[Variable, int] = {}
        self.twice: list[int] = []
        left_index: list[slice | None] = [_ALL]
        right_index: list[slice | None] = [_ALL]
        for variable in sorted({**left_seen, **right_seen}, key=_RANK):
            ours, theirs = left_seen.get(variable, 0), right_seen.get(variable, 0)
            self.seen[variable] = ours + theirs
            if variable.is_tally and ours and theirs:
                self.twice.append(len(left_index))
                left_index += [_ALL, None]
                right_index += [None, _ALL]
            else:
                left_index.append(_ALL if ours else None)
                right_index.append(_ALL if theirs else None)
        self.left, self.right = left[tuple(left_index)], right[tuple(right_index)]

    def pooled(self, product: Array, budget: Budget) -> Array:
        """The product with each pair of tally axes made one."""
        for axis in reversed(self.twice):
            first, second = product.shape[axis : axis + 2]
            if first < second:
                product, first, second = product.swapaxes(axis, axis + 1), second, first
            budget.spend(2 * product.size)
            shares = _hypergeometric(first - 1, second - 1)
            before, after = product.shape[:axis], product.shape[axis + 2 :]
            flat = product.reshape(math.prod(before), first, second, -1)
            total = np.zeros((len(flat), first + second - 1, flat.shape[-1]))
            for struck in range(second):
                total[:, struck : struck + first] += flat[:, :, struck] * shares[:, struck, None]
            product = total.reshape(*before, first + second - 1, *after)
        return product

    def unpooled(self, values: Array) -> Array:
        """The transpose of `pooled`: from values of its result, those of the product."""
        for axis in self.twice:
            first, second = self.left.shape[axis], self.right.shape[axis + 1]
            values = values.take(np.add.outer(np.arange(first), np.arange(second)), axis=axis)
            shares = _hypergeometric(first - 1, second - 1)
            values = values * shares.reshape(first, second, *[1] * (values.ndim - axis - 2))
        return values


@lru_cache(maxsize=256)
def _hypergeometric(first: int, second: int) -> Array:
    """[i, j]: the chance that i + j struck members fall i among `first` and j among `second`."""
    ours, theirs, both = (_binomials(size) for size in (first, second, first + second))
    return np.array(
        [[a * b / both[i + j] for j, b in enumerate(theirs)] for i, a in enumerate(ours)]
    )


def _binomials(size: int) -> list[int]:
    row = [1]
    for taken in range(size):
        row.append(row[-1] * (size - taken) // (taken + 1))
    return row


_ALL = slice(None)
_RANK = attrgetter("rank")
