"""Whether an undirected network joins its source and all its sinks."""

from bisect import bisect
from collections.abc import Sequence

import numpy as np

from msrel.engine.blocks.network.frontier import Plan
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Levels

_OPEN, _JOINED, _PARTED = range(3)


class Partitions:
    """A state is a verdict, and then a label for each vertex of the frontier.

    The vertices are listed from the one that stays longest. A group of joined vertices is named
    after the first of them: twice its column, plus 1 if the group holds a terminal. So a partition
    has one form, and a name lasts as long as its group. A failed vertex has the label 0.
    """

    def __init__(self, plan: Plan, works: Sequence[Array], budget: Budget) -> None:
        self._plan, self._works, self._budget = plan, works, budget
        self._terminals = {plan.source, *plan.sinks}
        self._all_met = max(plan.first[terminal] for terminal in self._terminals)
        self._dtype = np.min_scalar_type(2 * max(step.width for step in plan.steps) + 3)
        self._frontier: list[int] = []

    def start(self) -> Array:
        self._frontier = []
        return np.full(1, _OPEN, dtype=self._dtype)

    def step(self, states: Array, position: int, level: Array) -> Array:
        plan, frontier = self._plan, self._frontier
        step, works = plan.steps[position], self._works[position][level]
        plan.charge(self._budget, position, states, step.width)
        columns = states.T
        for vertex in step.entering:
            columns = self._entered(columns, vertex)
        verdict, labels = columns[0], columns[1:]
        if step.is_link:
            _join(labels, frontier.index(step.tail), frontier.index(step.head), works)
        else:
            labels[frontier.index(step.tail)] *= works
            if step.tail in self._terminals:
                _decide(verdict, ~works, _PARTED)
        marked = np.arange(3, 2 * len(labels) + 3, 2, dtype=self._dtype)[:, None]
        if position >= self._all_met:
            _decide(verdict, (labels == marked).sum(axis=0, dtype=self._dtype) == 1, _JOINED)
        while frontier and plan.last[frontier[-1]] == position:
            frontier.pop()
            _decide(verdict, labels[len(frontier)] == marked[len(frontier)], _PARTED)
        labels *= verdict == _OPEN
        return columns[: 1 + len(frontier)].T

    def outcome(self, states: Array) -> Levels:
        return Levels((states[:, 0] == _JOINED).astype(float))

    def _entered(self, columns: Array, vertex: int) -> Array:
        last = self._plan.last
        place = bisect(self._frontier, -last[vertex], key=lambda other: -last[other])
        self._frontier.insert(place, vertex)
        name = 2 * (place + 1)
        later = columns[place + 1 :]
        later += (later >= name) * self._dtype.type(2)
        own = np.full((1, columns.shape[1]), name + (vertex in self._terminals), self._dtype)
        return np.concatenate([columns[: place + 1], own, later])


def _join(labels: Array, tail: int, head: int, works: Array) -> None:
    """By sums that wrap round, which are several times faster than a choice for each cell."""
    first, second = labels[tail].copy(), labels[head].copy()
    lower = np.minimum(first, second)
    joins = works & (lower > 0)
    name = lower | ((first | second) & 1)
    labels += (labels == first) * ((name - first) * joins) + (labels == second) * (
        (name - second) * joins
    )


def _decide(verdict: Array, where: Array, value: int) -> None:
    verdict += (where & (verdict == _OPEN)) * verdict.dtype.type(value)
