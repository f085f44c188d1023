"""The mean time to failure of a system that never recovers: the area under its availability."""

import math
from collections import defaultdict
from statistics import median

import numpy as np

from msrel.engine.directions import benefits
from msrel.engine.durations import NotDefined
from msrel.engine.graph import Leaf, Tally
from msrel.engine.lowering import Lowering, lower
from msrel.engine.measures import against, demand_of
from msrel.engine.quadrature import area_under
from msrel.engine.solver import Stuck, solve
from msrel.model import Model
from msrel.model.groups import Group, ParametricGroup
from msrel.model.laws import Exponential, Lognormal, Markov, Weibull
from msrel.model.processes import random_parts
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, levels_of

_AT_ONCE = 256
_NODE_WORK = 20_000  # what one node of a graph takes beside its arithmetic, in multiply-adds
_MEMBER_WORK = 1_000  # for each pair of members of a symmetric group, at each time


def mean_time_to_failure(model: Model, budget: Budget) -> float:
    log_scales = _checked_scales(model)
    demand = demand_of(model)
    demands, weights = levels_of(demand.levels), np.array(demand.probabilities)
    pairs = sum(len(group.members) ** 2 for group in model.groups if not isinstance(group, Group))
    at_once = _AT_ONCE

    def survival(times: Array) -> Array:
        nonlocal at_once
        found: list[float] = []
        while (batch := times[len(found) :][:at_once]).size:
            with np.errstate(over="ignore"):
                graph = lower(model, batch)
            budget.spend(_NODE_WORK * len(graph.order) + _MEMBER_WORK * pairs * batch.size)
            budget.spend(weights.size * batch.size)
            try:
                terms = solve(graph, budget)
            except Stuck as stuck:
                if stuck.over.excess == "work" or at_once == 1:
                    raise
                at_once //= 16
                continue
            met = against(terms, demand.comparison, demands).availability @ weights
            found += np.broadcast_to(met / terms.probabilities.sum(axis=-1), batch.shape).tolist()
        return np.array(found)

    return area_under(survival, median(log_scales))


def _checked_scales(model: Model) -> list[float]:
    """The logarithm of a typical time of each law, once it is sure that none can bring recovery."""
    scales = []
    moves: defaultdict[str | None, set[int]] = defaultdict(set)  # 1 up in level, -1 down
    to_failed = -1 if model.type.higher_is_better else 1
    for name, law in random_parts(model):
        if isinstance(law, Markov):
            changes = [(law.levels[source], law.levels[target]) for source, target, _ in law.jumps]
            moves[name] |= {1 if new > old else -1 for old, new in changes if new != old}
            scales.append(-math.log(min(jump.rate for jump in law.jumps)))
        elif isinstance(law, Exponential | Weibull | Lognormal):
            moves[name].add(to_failed if name in model.elements else 1)
            if isinstance(law, Exponential):
                scales.append(-math.log(law.failure_rate))
                moves[name] |= {1, -1} if law.repair_rate else set()
            else:
                scales.append(law.mu if isinstance(law, Lognormal) else math.log(law.scale))
                if isinstance(law, Weibull) and law.constant_rate * law.scale > 1:
                    scales[-1] = -math.log(law.constant_rate)
        if len(moves[name]) > 1:
            raise NotDefined(f"`{name}` can be repaired; 'mean_up_time' is the figure for that")
    if not scales:
        raise NotDefined("nothing in it changes with time; give a 'failure_rate' or a lifetime")
    for group in model.groups:
        if isinstance(group, ParametricGroup) and group.members and moves[group.members[0]]:
            moves[group.name].add(1)
    lowering = Lowering(model, model.time)
    for node, benefit in benefits(lowering, lowering.graph()).items():
        if isinstance(node, Leaf | Tally) and any(way * benefit >= 0 for way in moves[node.name]):
            raise NotDefined(f"a change of `{node.name}` may bring the system back up")
    return scales
