"""A graph as a decision diagram over its leaves: it holds for whatever laws they have."""

from collections import Counter
from collections.abc import Collection, Sequence
from functools import partial, reduce
from typing import NamedTuple

import numpy as np

from msrel.engine.algebra import Machine, Test
from msrel.engine.graph import Choice, Compute, Fold, Graph, Leaf, Map, Node
from msrel.engine.interleaving import interleaved
from msrel.engine.merging import distinct_rows
from msrel.engine.scenarios import solve_entangled
from msrel.optimizer.effort import UnsuitedError
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Levels, Number, distinct, levels_of
from msrel.ugf.operators import MAXIMUM, OPERATORS, Operator
from msrel.ugf.terms import LevelFunction, Primitive

_MOST_WORK = 3 * 10**9  # some seconds


class Diagram(NamedTuple):
    """`steps[leaf][state, level]` is the next state. The first is 0, and the last picks a level."""

    steps: dict[Leaf, Array]
    levels: Levels


class _CrossedError(Exception):
    """Two diagrams take the same leaves in different orders."""


def diagram_of(graph: Graph, open_leaves: Collection[Leaf], budget: Budget) -> Diagram:
    """Parts that hold no open leaf and share nothing become single leaves."""
    leaves = _leaves_and_modules(graph, open_leaves, budget)
    try:
        return _Diagrams(graph, leaves, budget, in_one_order=False).run()
    except _CrossedError:
        return _Diagrams(graph, leaves, budget, in_one_order=True).run()


def compacted(keys: Array, bound: int) -> tuple[Array, Array]:
    """The different keys, all below `bound`, and where each given one is among them."""
    if bound > 4 * keys.size + 1024:
        found, index = np.unique(keys, return_inverse=True)
        return found, index.reshape(keys.shape)
    taken = np.zeros(bound, dtype=bool)
    taken[keys] = True
    return taken.nonzero()[0], (taken.cumsum() - 1)[keys]


def ending_in(steps: dict[Leaf, Array], ends: Array) -> dict[Leaf, Array]:
    """With each last state replaced by one of `ends`, and states with one future made one."""
    steps = dict(steps)
    for leaf in reversed(steps):
        step = ends[steps[leaf]]
        rows, ends = distinct_rows(step)
        if len(rows) == len(step):
            steps[leaf] = step
            break
        steps[leaf] = rows
    return steps


def _leaves_and_modules(
    graph: Graph, open_leaves: Collection[Leaf], budget: Budget
) -> dict[Node, Leaf]:
    """What stands for each node at which the diagram starts, from left to right."""
    pending: dict[Node, Counter[Node]] = {leaf: Counter({leaf: -1}) for leaf in open_leaves}
    for node in graph.order:  # count the uses of shared nodes, until all are seen
        pending[node] = seen = Counter[Node]()
        for each in node.inputs:
            seen.update([each] if each in graph.shared else pending.get(each, ()))
        while done := next((x for x in seen if seen[x] == graph.uses[x] > 1), None):
            del seen[done]
            seen.update(pending.get(done, ()))
    leaves: dict[Node, Leaf] = {}
    stack, visited = [graph.root], set()
    while stack:
        if (node := stack.pop()) in visited:
            continue
        visited.add(node)
        if isinstance(node, Leaf):
            leaves[node] = node
        elif pending[node]:
            stack += reversed(node.inputs)
        else:
            levels, probabilities = solve_entangled(interleaved(Graph(node)), budget)
            leaves[node] = Leaf(Primitive(levels.numbers(), probabilities[0].tolist()))
    return leaves


class _Diagrams:
    """The steps of the algebra. Unless `in_one_order`, each block takes its leaves as suits it."""

    def __init__(
        self, graph: Graph, leaves: dict[Node, Leaf], budget: Budget, *, in_one_order: bool
    ) -> None:
        self.budget, self._graph, self._leaves = budget, graph, leaves
        self._ranks = {leaf: n for n, leaf in enumerate(leaves.values())} if in_one_order else {}
        self._shared: set[Leaf] = set()

    def run(self) -> Diagram:
        needed, graph = {self._graph.root}, self._graph
        for node in reversed(graph.order):
            if node in needed and node not in self._leaves:
                needed.update(node.inputs)
        made = {node: _of_leaf(leaf) for node, leaf in self._leaves.items()}
        self._shared.update(leaf for node, leaf in self._leaves.items() if node in graph.shared)
        for node in graph.order:
            if node in needed and node not in made:
                made[node] = self._evaluated(node, [made[each] for each in node.inputs])
                self._shared.update(made[node].steps if node in graph.shared else ())
        return made[graph.root]

    def _evaluated(self, node: Node, operands: list[Diagram]) -> Diagram:
        match node:
            case Fold():
                return self.fold(node.operator, operands)
            case Map():
                return self.apply(partial(_defined, node), *operands)
            case Compute():
                computed: Diagram = node.method(self, operands)
                return computed
            case Choice():
                selector, *options = operands
                kept = [self.apply(partial(_if, n), selector, x) for n, x in enumerate(options)]
                return self.fold(MAXIMUM, kept)
        raise UnsuitedError

    def levels(self, operand: Diagram) -> Sequence[Number]:
        return operand.levels.numbers()

    def relabel(self, operand: Diagram, levels: Sequence[Number]) -> Diagram:
        return _labelled(operand.steps, levels_of(levels))

    def fold(self, operator: Operator, operands: Sequence[Diagram]) -> Diagram:
        return reduce(partial(self.apply, operator.of_levels), operands)

    def apply(self, function: LevelFunction, *operands: Diagram) -> Diagram:
        if len(operands) == 1:
            return _labelled(operands[0].steps, function(operands[0].levels))
        left, right = operands
        # What is shared comes first, so that a later use finds it behind and its own leaves ahead.
        if self._shared.isdisjoint(left.steps) and not self._shared.isdisjoint(right.steps):
            steps, of_right, of_left = self._paired(right.steps, left.steps)
        else:
            steps, of_left, of_right = self._paired(left.steps, right.steps)
        if object in (left.levels.ticks.dtype, right.levels.ticks.dtype):
            self.budget.sort(of_left.size, fractions=True)
        return _labelled(steps, function(left.levels.take(of_left), right.levels.take(of_right)))

    def good_order(self, operands: Sequence[Diagram]) -> list[int]:
        return list(range(len(operands)))

    def scan(
        self, machine: Machine, operands: Sequence[Diagram], order: Sequence[int] | None = None
    ) -> Diagram:
        steps: dict[Leaf, Array] = {}
        states = machine.start()[None]
        for position in range(len(operands)) if order is None else order:
            steps, state, level = self._paired(steps, operands[position].steps)
            self.budget.sort(state.size, "states", fractions=states.dtype == object)
            self.budget.hold(state.size * states[0].nbytes // 8, "states")
            copies = states.T.take(state, axis=1).T
            states, following = distinct_rows(machine.step(copies, position, level))
            if steps:
                last = next(reversed(steps))
                steps[last] = following[steps[last]]
        return _labelled(steps, machine.outcome(states))

    def best_level(
        self, levels: Sequence[Number], reaches: Test[Diagram], stops_at: Test[Diagram]
    ) -> Diagram:
        passed = Diagram({}, levels_of([0]))
        for index in range(1, len(levels)):
            passed = self.fold(OPERATORS["sum"], [passed, reaches(self, index)])
        return self.relabel(passed, [levels[int(each)] for each in self.levels(passed)])

    def _paired(
        self, first: dict[Leaf, Array], second: dict[Leaf, Array]
    ) -> tuple[dict[Leaf, Array], Array, Array]:
        """The steps of both at once; and for each last state, that of the first and the second."""
        steps: dict[Leaf, Array] = {}
        order = self._order(first, second)
        while len(steps) < len(order) and (leaf := order[len(steps)]) not in second:
            steps[leaf] = first[leaf]
        ours = np.arange(steps[order[len(steps) - 1]].max() + 1 if steps else 1)
        theirs = np.zeros_like(ours)
        for leaf in order[len(steps) :]:
            self.budget.sort(ours.size * len(leaf.primitive.levels) + 200, "states")
            if self.budget.work > _MOST_WORK:
                raise UnsuitedError
            left = first[leaf][ours] if leaf in first else ours[:, None]
            right = second[leaf][theirs] if leaf in second else theirs[:, None]
            width = int(right.max()) + 1
            pairs, steps[leaf] = compacted(left * width + right, (int(left.max()) + 1) * width)
            ours, theirs = np.divmod(pairs, width)
        return steps, ours, theirs

    def _order(self, first: Collection[Leaf], second: Collection[Leaf]) -> list[Leaf]:
        """Of the leaves of both. Those of the second alone come as late as they can."""
        if self._ranks:
            return sorted({*first, *second}, key=self._ranks.__getitem__)
        order, waiting = [], iter(second)
        for leaf in first:
            if leaf in second:
                while (earlier := next(waiting)) is not leaf:
                    if earlier in first:
                        raise _CrossedError
                    order.append(earlier)
            order.append(leaf)
        return [*order, *waiting]


def _of_leaf(leaf: Leaf) -> Diagram:
    levels, index = distinct(levels_of(leaf.primitive.levels))
    return Diagram({leaf: index[None]} if levels.size > 1 else {}, levels)


def _labelled(steps: dict[Leaf, Array], of_last_states: Levels) -> Diagram:
    levels, index = distinct(of_last_states)
    return Diagram(ending_in(steps, index), levels)


def _defined(node: Map, *levels: Levels) -> Levels:
    if node.undefined and node.undefined(*levels)[0].any():
        raise UnsuitedError  # some designs may have no value
    return node.function(*levels)


def _if(index: int, selector: Levels, option: Levels) -> Levels:
    return option.with_ticks(np.where(selector.ticks == index, option.ticks, -np.inf))
