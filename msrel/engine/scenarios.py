"""For a graph too entangled for tables: its likely states of shared parts, one to a batch row.

Within such a row every shared node is certain, so nothing is shared any more.
"""

from dataclasses import replace

import numpy as np

from msrel.engine.graph import Graph, Leaf, Node
from msrel.engine.solver import Stuck, Variant, solve
from msrel.ugf.bank import bank_of_terms
from msrel.ugf.budget import Budget, OverBudget
from msrel.ugf.levels import Array
from msrel.ugf.terms import Primitive, Terms, relabel

MAX_SCENARIOS = 500_000
_AT_ONCE = 2048


def solve_likely(graph: Graph, budget: Budget, variant: Variant) -> Terms:
    leaves = _shared_leaves(graph)
    try:
        states, weights = _likely_states(leaves, budget)
    except OverBudget as over:
        raise Stuck(graph.root, over) from None
    parts = []
    for first in range(0, len(weights), _AT_ONCE):
        rows = slice(first, first + _AT_ONCE)
        laws: dict[Node, Primitive] = {
            leaf: Primitive(leaf.primitive.levels, np.eye(len(leaf.primitive.levels))[:, column])
            for leaf, column in zip(leaves, states[rows].T, strict=True)
        }
        lost, budget.lost = budget.lost, 0.0
        levels, probabilities = solve(graph, budget, replace(variant, laws=laws))
        budget.lost = lost + budget.lost * weights[rows].sum()
        parts.append(Terms(levels, (weights[rows, None] * probabilities).sum(0, keepdims=True)))
    mixed = bank_of_terms(parts)
    return relabel(mixed.probabilities, mixed.levels)


def _shared_leaves(graph: Graph) -> list[Leaf]:
    """Those that reach the root by more than one way."""
    shared = dict.fromkeys(node for node, uses in graph.uses.items() if uses > 1)
    for node in reversed(graph.order):
        if node in shared:
            shared |= dict.fromkeys(node.inputs)
    return [node for node in shared if isinstance(node, Leaf)]


def _likely_states(leaves: list[Leaf], budget: Budget) -> tuple[Array, Array]:
    """[scenario, leaf] numbers of levels, and the probability of each scenario."""
    weights = np.ones(1)
    history = []
    for leaf in leaves:
        chances = np.asarray(leaf.primitive.probabilities, dtype=float).ravel()
        budget.hold(weights.size * chances.size, "states")
        joint = np.outer(weights, chances)
        keep = joint >= min(budget.prune, joint.max())
        budget.lost += float(joint[~keep].sum())
        weights = joint[keep]
        if weights.size > MAX_SCENARIOS:
            raise OverBudget("shared", weights.size, MAX_SCENARIOS)
        budget.hold(weights.size * len(leaves), "shared")
        history.append([part.astype(np.int32) for part in keep.nonzero()])
    states = np.empty((weights.size, len(leaves)), dtype=np.int32)
    rows: Array = np.arange(weights.size)
    for column, (earlier, level) in reversed(list(enumerate(history))):
        states[:, column], rows = level[rows], earlier[rows]
    return states, weights
