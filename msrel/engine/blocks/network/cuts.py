"""The maximum flow, as the least cut."""

import math
from collections import defaultdict

import numpy as np

from msrel.engine.algebra import Algebra, Operand
from msrel.engine.blocks.network.amounts import Amounts
from msrel.engine.blocks.network.frontier import Plan
from msrel.ugf.budget import Budget, OverBudget
from msrel.ugf.levels import Array, Levels

# Where a cut leaves a vertex: with the source, with the sink, or cut through if it can fail.
_NEAR, _FAR, _THROUGH = range(3)
_MOST_PLACINGS = 2**17
_CACHED_ENTRIES = 2**20  # worked on at a time


def maximum_flow(plan: Plan, algebra: Algebra[Operand], operands: list[Operand]) -> Operand:
    capacities = Amounts([algebra.levels(operand) for operand in operands])
    return algebra.scan(Cuts(plan, capacities, algebra.budget), operands)


class Cuts:
    """A state holds, for each placing of the frontier, the least cut of what has been read.

    It is an array with an axis for each vertex, of length 1 for the source and for an only sink.
    With several sinks the first axis has a second half, for the cuts that part one of them off.
    Each entry is lowered as far as it can be without changing the outcome, so that states merge.
    """

    def __init__(self, plan: Plan, capacities: Amounts, budget: Budget) -> None:
        self._plan, self._capacities, self._budget = plan, capacities, budget
        self._only_sink = min(plan.sinks) if len(plan.sinks) == 1 else None
        self._halves = 1 if len(plan.sinks) == 1 else 2
        self._frontier: list[int] = []
        self._shape = [self._halves]
        # After each step, the most that the unread links can carry out of and into its two ends.
        self._unread: list[dict[int, tuple[float, float]]] = []
        out: defaultdict[int, float] = defaultdict(int)
        into: defaultdict[int, float] = defaultdict(int)
        for step, own in zip(reversed(plan.steps), reversed(capacities.by_step), strict=True):
            self._unread.append({end: (out[end], into[end]) for end in (step.tail, step.head)})
            for tail, head in plan.arcs(step):
                out[tail] = min(out[tail] + max(own.tolist()), capacities.top)
                into[head] = min(into[head] + max(own.tolist()), capacities.top)
        self._unread.reverse()
        self._whole = {vertex: (out[vertex], into[vertex]) for vertex in plan.first}
        self._left = dict(self._whole)
        self._ceiling = min(out[plan.source], *(into[sink] for sink in plan.sinks))
        self._bits = int(self._ceiling).bit_length() if capacities.dtype.kind == "u" else 8
        self._per_cell = max(1, 8 // max(1, self._bits))

    def start(self) -> Array:
        self._frontier, self._shape, self._left = [], [self._halves], dict(self._whole)
        cuts = np.array([0, self._ceiling][: self._halves], dtype=self._capacities.dtype)
        return self._packed(cuts[:, None])[:, 0]

    def step(self, states: Array, position: int, level: Array) -> Array:
        step, capacity = self._plan.steps[position], self._capacities.by_step[position][level]
        sides = [self._sides(vertex, can_fail=not step.is_link) for vertex in step.entering]
        if (placings := math.prod(self._shape + sides)) > _MOST_PLACINGS:
            raise OverBudget("states", placings, _MOST_PLACINGS)
        self._plan.charge(self._budget, position, states, 1 + placings // self._per_cell)
        self._left |= self._unread[position]
        before, at_once, parts = self._frontier, _CACHED_ENTRIES // placings, []
        for first in range(0, len(states), at_once):
            self._frontier = list(before)
            cuts = self._unpacked(states[first : first + at_once])
            for vertex, count in zip(step.entering, sides, strict=True):
                cuts = self._entered(cuts, vertex, count)
            cuts = self._after(cuts, position, capacity[first : first + at_once])
            parts.append(self._packed(cuts))
        self._shape = list(cuts.shape[:-1])
        return np.concatenate(parts, axis=1).T

    def outcome(self, states: Array) -> Levels:
        return self._capacities.levels(self._unpacked(states)[-1])

    def _after(self, cuts: Array, position: int, capacity: Array) -> Array:
        plan = self._plan
        step = plan.steps[position]
        if not step.is_link:
            cuts[self._at({step.tail: _THROUGH})] += capacity
        for tail, head in plan.arcs(step):
            cuts[self._at({tail: _NEAR, head: _FAR})] += capacity
        for vertex in {step.tail, step.head}:
            if plan.last[vertex] == position:
                cuts = cuts.min(axis=1 + self._frontier.index(vertex))
                self._frontier.remove(vertex)
            elif vertex not in (plan.source, self._only_sink):
                self._level_out(cuts, vertex)
        np.minimum(cuts, self._most_flow(cuts), out=cuts)
        return cuts

    def _packed(self, cuts: Array) -> Array:
        """As [cell, state]. Small entries share a byte."""
        entries = cuts.reshape(-1, cuts.shape[-1])
        cells = -(-len(entries) // self._per_cell)
        packed = entries[:cells].astype(np.uint8 if self._per_cell > 1 else entries.dtype)
        for digit in range(1, self._per_cell):
            part = entries[digit * cells : (digit + 1) * cells]
            packed[: len(part)] += part * (1 << digit * self._bits)
        return packed

    def _unpacked(self, states: Array) -> Array:
        entries = states.T
        if self._per_cell > 1:
            digits = [entries >> digit * self._bits for digit in range(self._per_cell)]
            entries = np.concatenate(digits, dtype=self._capacities.dtype)
            entries &= (1 << self._bits) - 1
        return entries[: math.prod(self._shape)].reshape(*self._shape, -1)

    def _sides(self, vertex: int, *, can_fail: bool) -> int:
        return 1 if vertex in (self._plan.source, self._only_sink) else 2 + can_fail

    def _at(self, sides: dict[int, int]) -> tuple[slice | int, ...]:
        """The index of the entries that have these vertices on these sides."""
        index: list[slice | int] = [slice(None)] * (1 + len(self._frontier))
        for vertex, side in sides.items():
            index[1 + self._frontier.index(vertex)] = 0 if vertex == self._only_sink else side
        return tuple(index)

    def _entered(self, cuts: Array, vertex: int, sides: int) -> Array:
        self._frontier.insert(0, vertex)
        cuts = cuts[:, None].repeat(sides, axis=1)
        if self._halves == 2 and vertex in self._plan.sinks:
            np.minimum(cuts[1, _FAR:], cuts[0, _FAR:], out=cuts[1, _FAR:])
        return cuts

    def _level_out(self, cuts: Array, vertex: int) -> None:
        """Moving a vertex changes the rest of a cut by no more than its unread links carry."""
        out, into = self._left[vertex]
        near, far, *through = np.moveaxis(cuts, 1 + self._frontier.index(vertex), 0)
        np.minimum(near, far + into, out=near)
        np.minimum(far, near + out, out=far)
        for both in through:
            np.minimum(both, np.minimum(near + out, far + into), out=both)
            np.minimum(near, both, out=near)
            np.minimum(far, both, out=far)

    def _most_flow(self, cuts: Array) -> Array:
        """By state, the better of the two cuts that put all unfinished vertices on one side."""
        far = tuple(min(_FAR, sides - 1) for sides in cuts.shape[1:-1])
        most = cuts[(-1, *far)] + self._left[self._plan.source][0]
        if self._only_sink is not None:
            near = cuts[(_NEAR,) * (cuts.ndim - 1)]
            most = np.minimum(most, near + self._left[self._only_sink][1])
        bound: Array = np.minimum(most, self._ceiling)
        return bound
