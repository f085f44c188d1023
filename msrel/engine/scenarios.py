"""For a graph too entangled for tables: the states of its shared parts, one to a batch row.

Within such a row every shared node is certain, so nothing is shared any more.
"""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from msrel.engine.graph import Graph, Leaf, Node
from msrel.engine.solver import AS_IT_IS, Stuck, Variant, solve
from msrel.ugf.bank import mixed
from msrel.ugf.budget import MAX_PAIRS, Budget, OverBudget
from msrel.ugf.levels import Array
from msrel.ugf.terms import Primitive, Terms

MAX_SCENARIOS = 500_000
_AT_ONCE = 2048
_FEW_STEPS = 30_000  # scenarios times nodes that can be solved one by one in seconds


def solve_entangled(graph: Graph, budget: Budget, variant: Variant = AS_IT_IS) -> Terms:
    """By tables; and if they run over, by scenarios: all where they are few, else the likely."""
    try:
        return solve(graph, budget, variant)
    except Stuck as stuck:
        leaves = shared_leaves(graph)
        few = few_scenarios(stuck, graph, [leaf.primitive for leaf in leaves])
        if not few and not (leaves and budget.prune and stuck.over.excess == "shared"):
            raise
    budget.lost = 0.0
    return _by_scenarios(graph, leaves, 1 if few else _AT_ONCE, budget, variant)


def few_scenarios(stuck: Stuck, graph: Graph, laws: Sequence[Primitive]) -> bool:
    """Whether every state of the shared leaves, which have these laws, is worth solving alone."""
    count = math.prod(len(law.levels) for law in laws)
    may_help = count > 1 and stuck.over.excess not in ("work", "members")
    return may_help and count * len(graph.order) <= _FEW_STEPS


def _by_scenarios(
    graph: Graph, leaves: list[Leaf], at_once: int, budget: Budget, variant: Variant
) -> Terms:
    try:
        states, weights = _likely_states(leaves, budget)
    except OverBudget as over:
        raise Stuck(graph.root, over) from None
    parts = []
    for first in range(0, len(weights), at_once):
        rows = slice(first, first + at_once)
        laws: dict[Node, Primitive] = {
            leaf: Primitive(leaf.primitive.levels, np.eye(len(leaf.primitive.levels))[:, column])
            for leaf, column in zip(leaves, states[rows].T, strict=True)
        }
        lost, budget.lost = budget.lost, 0.0
        levels, probabilities = solve(graph, budget, replace(variant, laws=laws))
        budget.lost = lost + budget.lost * weights[rows].sum()
        parts.append(Terms(levels, (weights[rows, None] * probabilities).sum(0, keepdims=True)))
        if (size := sum(part.levels.size for part in parts)) > MAX_PAIRS:
            raise Stuck(graph.root, OverBudget("levels", size, MAX_PAIRS))
        if len(parts) == 64:
            parts = [mixed(parts)]
    return mixed(parts)


def shared_leaves(graph: Graph) -> list[Leaf]:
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
        keep = (joint >= min(budget.prune, joint.max())) & (joint > 0)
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
