"""Blocks that common causes cut across, solved side by side instead of one after another.

Take two trains, and for each component a group over its two copies. The table of one train would
have every group open. A scan that carries the running result of both trains has one at a time.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain

import numpy as np

from msrel.engine.algebra import Algebra, Operand
from msrel.engine.graph import Compute, Fold, Graph, Map, Node
from msrel.engine.ordering import narrow_order
from msrel.engine.registers import Registers
from msrel.ugf.levels import Array, Levels, Number

# Tables with no more open variables than this are faster than any scan.
_NARROW = 8
# A running result costs about as much as this many open two-state variables.
_REGISTER_WIDTH = 1.5
_WORTH_IT = 1  # a scan must be narrower than the tables by more than this
_NEAREST = 3  # running results above an input that count towards its place in the order

Place = tuple[Node, int]  # a node, and the position of one of its inputs


def interleaved(graph: Graph) -> Graph:
    if len(graph.shared) <= _NARROW:
        return graph
    scopes = _Scopes(graph)
    changed = False
    for node in graph.order:
        if not scopes.is_wide(node) and any(map(scopes.is_wide, node.inputs)):
            changed |= _rewrite(node, scopes)
    return Graph(graph.root) if changed else graph


class _Scopes:
    """The variables that would be open in each node's table."""

    def __init__(self, graph: Graph) -> None:
        self._uses = graph.uses
        self._open: dict[Node, Counter[Node]] = {}
        for node in graph.order:
            scope = Counter[Node]()
            for each in node.inputs:
                scope.update(self.of_use(each))
            done = [variable for variable, seen in scope.items() if seen == self._uses[variable]]
            while done:
                del scope[variable := done.pop()]
                scope.update(under := self._open.get(variable, Counter[Node]()))
                done += [each for each in under if scope[each] == self._uses[each]]
            self._open[node] = scope

    def of_use(self, node: Node) -> dict[Node, int]:
        return {node: 1} if self._uses[node] > 1 else self._open.get(node, {})

    def is_wide(self, node: Node) -> bool:
        """And of a kind that a scan can carry."""
        plain = type(node) is Fold or (type(node) is Map and not node.undefined)
        return plain and self._uses[node] <= 1 and len(self.of_use(node)) > _NARROW


def _rewrite(node: Node, scopes: _Scopes) -> bool:
    tied = [position for position, each in enumerate(node.inputs) if scopes.of_use(each)]
    inputs = list(node.inputs)
    if isinstance(node, Fold):
        region = _Region([Fold([inputs[position] for position in tied], node.operator)], scopes)
    else:
        region = _Region([inputs[position] for position in tied], scopes)
    if region.width + _WORTH_IT >= max(
        len(scopes.of_use(each)) for each in [*inputs, *region.parents]
    ):
        return False
    joint = Compute([each for each, _ in region.arrivals], region.solve, path=node.path)
    parts = [Map((joint,), partial(region.result, index), (0,)) for index in range(region.size)]
    if isinstance(node, Fold):
        node.inputs = parts + [each for each in inputs if not scopes.of_use(each)]
    else:
        for position, part in zip(tied, parts, strict=True):
            inputs[position] = part
        node.inputs = inputs
    return True


class _Region:
    """The wide nodes under some roots, as one scan whose outcome numbers the roots' joint state."""

    def __init__(self, roots: Sequence[Node], scopes: _Scopes) -> None:
        self.size = len(roots)
        self._top = Node(roots)
        self.parents: dict[Node, Place] = {}
        self.arrivals: list[tuple[Node, Place]] = []
        self.input_counts: dict[Node, int] = {}
        self._results: list[Levels] = []
        stack = [(root, (self._top, index)) for index, root in enumerate(roots)]
        while stack:
            node, place = stack.pop()
            if scopes.is_wide(node) or (place[0] is self._top and not scopes.of_use(node)):
                self.parents[node] = place
                inputs = _with_plain_inputs_joined(node, scopes)
                self.input_counts[node] = len(inputs)
                stack += [(each, (node, position)) for position, each in enumerate(inputs)][::-1]
            else:
                self.arrivals.append((node, place))
        keys: list[list[Node | tuple[Node]]] = [
            [*scopes.of_use(node), *self._above(place)] for node, place in self.arrivals
        ]
        weights = {key: 1 if isinstance(key, Node) else _REGISTER_WIDTH for key in chain(*keys)}
        self._order, self.width = narrow_order(keys, weights)

    def _above(self, place: Place) -> Iterator[tuple[Node]]:
        node = place[0]
        for _ in range(_NEAREST):
            if node is self._top:
                return
            yield (node,)
            node = self.parents[node][0]

    def solve(self, algebra: Algebra[Operand], operands: list[Operand]) -> Operand:
        machine = _SideBySide([algebra.levels(operand) for operand in operands], self)
        joint = algebra.scan(machine, operands, self._order)
        self._results = machine.results
        return joint

    def result(self, index: int, states: Levels) -> Levels:
        return self._results[index].take(states.ticks.astype(int))


def _with_plain_inputs_joined(node: Node, scopes: _Scopes) -> Sequence[Node]:
    plain = [each for each in node.inputs if not scopes.of_use(each)]
    if not isinstance(node, Fold) or len(plain) < 2:
        return node.inputs
    return [*filter(scopes.of_use, node.inputs), Fold(plain, node.operator, path=node.path)]


class _SideBySide(Registers):
    """Holds the running result of each node that has begun and is not complete."""

    def __init__(self, inputs: Sequence[Sequence[Number]], region: _Region) -> None:
        super().__init__(inputs, self._arrive)
        self._region = region
        self._places: list[Place] = []
        self._missing = dict(region.input_counts)
        self.results: list[Levels] = []

    def _arrive(self, levels: list[Levels], arrival: int, level: Levels) -> list[Levels]:
        held = dict(zip(self._places, levels, strict=True))
        node, position = self._region.arrivals[arrival][1]
        while True:
            if isinstance(node, Fold):
                position = 0
                if (node, 0) in held:
                    level = node.operator.of_levels(held[node, 0], level)
            held[node, position] = level
            if node not in self._missing:
                break
            self._missing[node] -= 1
            if self._missing[node]:
                break
            if isinstance(node, Map):
                level = node.function(*(held.pop((node, i)) for i in range(len(node.inputs))))
            else:
                level = held.pop((node, 0))
            node, position = self._region.parents[node]
        self._places = list(held)
        return list(held.values())

    def outcome(self, states: Array) -> Levels:
        roots = [root for _, root in self._places]
        by_root = dict(zip(roots, self.held(states), strict=True))
        self.results = [by_root[root] for root in sorted(roots)]
        return Levels(np.arange(len(states), dtype=float))
