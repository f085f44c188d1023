"""The shortest path, from the distances between the vertices of the frontier."""

import math
from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from msrel.engine.algebra import Algebra, Operand
from msrel.engine.blocks.network.amounts import Amounts
from msrel.engine.blocks.network.frontier import Plan
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Levels, Number, to_float


def quickest_path(plan: Plan, algebra: Algebra[Operand], operands: list[Operand]) -> Operand:
    times = Amounts([algebra.levels(operand) for operand in operands])
    return algebra.scan(Distances(plan, times, algebra.budget), operands)


def fastest_path(plan: Plan, algebra: Algebra[Operand], operands: list[Operand]) -> Operand:
    """Speeds in series add as times do, once inverted."""
    levels = [list(map(_inverse, algebra.levels(operand))) for operand in operands]
    times = Amounts(levels)
    if times.dtype == object:  # the result is a float anyway
        times = Amounts([list(map(to_float, own)) for own in levels])
    return algebra.apply(_speeds, algebra.scan(Distances(plan, times, algebra.budget), operands))


def _inverse(speed: Number) -> Number:
    if speed == math.inf:
        return 0
    return Fraction(1) / speed if speed else math.inf


def _speeds(times: Levels) -> Levels:
    with np.errstate(divide="ignore", over="ignore"):
        return Levels(1 / times.floats(), exact=False)


class Distances:
    """A state is a matrix: the least time from arriving at one vertex to having passed another.

    The rows are the source and the vertices that links still lead to. The columns are the sinks
    and the vertices that links still lead from. An entry that cannot matter is set to infinity.
    """

    def __init__(self, plan: Plan, times: Amounts, budget: Budget) -> None:
        self._plan, self._times, self._budget = plan, times, budget
        arcs = [(index, arc) for index, step in enumerate(plan.steps) for arc in plan.arcs(step)]
        self._last_out = {tail: position for position, (tail, _) in arcs}
        self._last_in = {head: position for position, (_, head) in arcs}
        self._rows: list[int] = []
        self._columns: list[int] = []

    def start(self) -> Array:
        self._rows, self._columns = [self._plan.source], [self._plan.source]
        return np.zeros(1, dtype=self._times.dtype)

    def step(self, states: Array, position: int, level: Array) -> Array:
        plan, rows, columns = self._plan, self._rows, self._columns
        step, time = plan.steps[position], self._times.by_step[position][level]
        entering = [vertex for vertex in step.entering if vertex != plan.source]
        plan.charge(self._budget, position, states, (len(rows) + 2) * (len(columns) + 2))
        matrix = self._entered(states.T.reshape(len(rows), len(columns), -1), entering)
        if not step.is_link:
            matrix[-1, -1] = time
        for tail, head in plan.arcs(step):
            over = matrix[:, columns.index(tail), None] + (time + matrix[rows.index(head)])
            np.minimum(matrix, over, out=matrix)
        matrix = self._finished(matrix, position)
        self._forget(matrix, position)
        return matrix.reshape(-1, len(states)).T

    def outcome(self, states: Array) -> Levels:
        return self._times.levels(states.max(axis=1))

    def _entered(self, matrix: Array, vertices: Sequence[int]) -> Array:
        height, width, count = matrix.shape
        self._rows += vertices
        self._columns += vertices
        shape = len(self._rows), len(self._columns), count
        grown = np.full(shape, self._times.top, dtype=matrix.dtype)
        grown[:height, :width] = matrix
        for offset in range(len(vertices)):
            grown[height + offset, width + offset] = 0
        return grown

    def _finished(self, matrix: Array, position: int) -> Array:
        plan = self._plan
        rows = [v for v in self._rows if v == plan.source or self._last_in.get(v, 0) > position]
        columns = [v for v in self._columns if v in plan.sinks or self._leads_on(v, position)]
        places = np.ix_(list(map(self._rows.index, rows)), list(map(self._columns.index, columns)))
        self._rows, self._columns = rows, columns
        kept: Array = matrix[places]
        return kept

    def _leads_on(self, vertex: int, position: int) -> bool:
        return self._last_out.get(vertex, -1) > position

    def _forget(self, matrix: Array, position: int) -> None:
        top, columns, sinks = self._times.top, self._columns, self._plan.sinks
        onward = [place for place, v in enumerate(columns) if self._leads_on(v, position)]
        goals = [place for place, v in enumerate(columns) if v in sinks]
        known, rest = matrix[0], matrix[1:]
        if len(sinks) == 1 and goals:  # no use in a way that is longer than going to the sink
            [goal] = goals
            for place in onward:
                _drop(matrix[:, place], matrix[:, place] >= matrix[:, goal], top)
        elif len(goals) == len(sinks):
            latest = known[goals].max(axis=0)
            for place in set(onward).difference(goals):
                _drop(matrix[:, place], matrix[:, place] >= latest, top)
        # Every way that is yet to be found starts from an onward column.
        soonest = known[onward].min(axis=0, initial=top)
        _drop(rest, rest + soonest >= known, top)
        if len(goals) == len(sinks):
            _drop(rest, rest + soonest >= known[goals].max(axis=0), top)
        if len(sinks) > 1:
            self._settle(matrix, [place for place in goals if place not in onward], position)

    def _settle(self, matrix: Array, ends: list[int], position: int) -> None:
        """Only the last sink counts, so those that are surely no later need not be told apart."""
        ends = [place for place in ends if self._plan.last[self._columns[place]] <= position]
        if ends:
            surely = matrix[:, ends].min(axis=0).max(axis=0)
            for place in ends:
                _drop(matrix[1:, place], matrix[0, place] <= surely, self._times.top)
                np.maximum(matrix[0, place], surely, out=matrix[0, place])
            _drop(matrix, surely >= self._times.top, self._times.top)


def _drop(cells: Array, where: Array, top: float) -> None:
    if cells.dtype.kind == "u":  # several times faster than a masked copy
        np.maximum(cells, where * cells.dtype.type(top), out=cells)
    else:
        np.copyto(cells, top, where=where)
