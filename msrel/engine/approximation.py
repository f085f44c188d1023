"""The two ways round the budget, and the distributions that they leave the truth between."""

import math
from dataclasses import replace
from fractions import Fraction
from functools import partial

import numpy as np

from msrel.engine.enclosure import Side, enclosing_figures
from msrel.engine.figures import Figures
from msrel.engine.graph import Graph
from msrel.engine.scenarios import solve_entangled
from msrel.engine.solver import Stuck, Variant, solve
from msrel.model import Model
from msrel.ugf.budget import Budget
from msrel.ugf.levels import TOLERANCE, Levels, rounded
from msrel.ugf.terms import Terms

# The probabilities of an element add up to 1 only within this, and in copies the errors agree.
_DRIFT_OF_ONE = 4e-16


def bounded_figures(
    below: Graph,
    above: Graph,
    model: Model,
    resolution: Fraction | float | None,
    prune: float | None,
) -> Figures:
    """The two graphs are one, unless the model has continuous elements."""
    if resolution is not None and not 0 < resolution < math.inf:
        raise ValueError("resolution must be a number above 0")
    if prune is not None and not 0 < prune < 1:
        raise ValueError("prune must be a probability above 0 and below 1")
    if resolution is None:
        low = _side(below, Variant(), prune)
        high = low if above is below else _side(above, Variant(), prune)
    else:
        variant = Variant(partial(_rounded, Fraction(str(resolution))))
        low, high = _side(below, variant, prune), _side(above, replace(variant, upward=True), prune)
    span = _span(below, above) if low.lost or high.lost else None
    return enclosing_figures(low, high, span, model)


def _rounded(step: Fraction, levels: Levels, up: bool) -> Levels:
    return rounded(levels, step, up=up)


def _side(graph: Graph, variant: Variant, prune: float | None) -> Side:
    budget = Budget(prune=prune or 0.0)
    levels, probabilities = solve_entangled(graph, budget, variant)
    drift = max(TOLERANCE, _DRIFT_OF_ONE * len(graph.uses))
    return Side(Terms(levels, probabilities[0]), budget.lost, drift)


def _span(below: Graph, above: Graph) -> tuple[Levels, Levels]:
    """A level that the root is never below, and one that it is never above."""
    ends = []
    for graph, up in ((below, False), (above, True)):
        try:
            variant = Variant(_at_the_end, upward=up, only_levels=True)
            levels = solve(graph, Budget(keep_impossible=True), variant).levels
            ends.append(levels.take(slice(-1, None) if up else slice(1)))
        except Stuck:
            ends.append(Levels(np.array([math.inf if up else -math.inf])))
    return ends[0], ends[1]


def _at_the_end(levels: Levels, up: bool) -> Levels:
    return levels.take(np.full(levels.size, -1 if up else 0))
