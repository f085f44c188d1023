"""How much the jumps of one leaf lose, from the system before and after a jump side by side.

This holds for any blocks and subtracts nothing, but takes a solution for each leaf.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from msrel.engine.graph import Choice, Fold, Graph, Leaf, Map, Node
from msrel.engine.interleaving import interleaved
from msrel.engine.measures import expected
from msrel.engine.scenarios import solve_entangled
from msrel.model.numbers import Level
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Levels, levels_of
from msrel.ugf.operators import SUM
from msrel.ugf.terms import Primitive

# How often a leaf goes from one level to another.
Flows = Mapping[tuple[Level, Level], float]

_NODE_WORK = 100_000  # what one node takes beside its arithmetic, in multiply-adds


def losses(
    graph: Graph, leaf: Leaf, flows: Flows, unmet: Callable[[Levels], Array], budget: Budget
) -> float:
    """The frequency of the leaf's jumps that lose the demand. `unmet` is its share at a level."""
    budget.spend(_NODE_WORK * len(graph.order) + _NODE_WORK // 10 * len(graph.uses))
    total = sum(flows.values())
    jump = Leaf(Primitive(range(len(flows)), [flow / total for flow in flows.values()]))
    sides: dict[Node, list[Node]] = {
        leaf: [
            Map((jump,), partial(_picked, levels_of(ends)), (0,))
            for ends in zip(*flows, strict=True)
        ]
    }
    graph = copied(graph)
    for node in graph.order:
        inputs = list(node.inputs)
        if sides.keys().isdisjoint(inputs):
            continue
        if isinstance(node, Fold):  # one shared part, instead of each input shared
            others = [each for each in inputs if each not in sides]
            inputs = [each for each in inputs if each in sides]
            inputs += [replace(node, inputs=others)] if len(others) > 1 else others
        sides[node] = [
            _copy(node, [sides[each][side] if each in sides else each for each in inputs])
            for side in (0, 1)
        ]
    shares = [
        Map((side,), lambda levels: Levels(unmet(levels), exact=False), (0,))
        for side in sides[graph.root]
    ]
    levels, chances = solve_entangled(interleaved(Graph(Map(shares, _rise, (0, 0)))), budget)
    return total * float(expected(chances[0], levels.floats()))


def copied(graph: Graph) -> Graph:
    """New nodes over the same leaves, for `interleaved` to rewrite."""
    new: dict[Node, Node] = {}
    for node in graph.order:
        new[node] = replace(node, inputs=[new.get(each, each) for each in node.inputs])
    return Graph(new.get(graph.root, graph.root))


def _copy(node: Node, inputs: list[Node]) -> Node:
    if isinstance(node, Choice):  # whose options could not be shared
        selector, *options = inputs
        parts = [
            Map((selector, option), partial(_if_chosen, index), (0, 0))
            for index, option in enumerate(options)
        ]
        return Fold(parts, SUM) if len(parts) > 1 else parts[0]
    if isinstance(node, Map):  # each side alone is known to have a value
        return replace(node, inputs=inputs, undefined=None)
    return replace(node, inputs=inputs)


def _picked(ends: Levels, jumps: Levels) -> Levels:
    return ends.take(jumps.floats().astype(int))


def _if_chosen(index: int, selector: Levels, option: Levels) -> Levels:
    return option.with_ticks(np.where(selector.floats() == index, option.ticks, 0))


def _rise(before: Levels, after: Levels) -> Levels:
    return Levels(np.maximum(after.floats() - before.floats(), 0), exact=False)
