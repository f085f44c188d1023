"""How often a system in its steady state stops meeting the demand.

Every failure comes with a jump of one leaf. Where a leaf moves the system one way only, the chance
that a jump loses the demand is the difference of the unavailabilities at its two ends, and one
backward pass gives them all. Elsewhere, or where that difference has no digits left, `crossings`
finds it directly.
"""

import math
from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import combinations
from typing import NamedTuple

import numpy as np

from msrel.engine.crossings import Flows, copied, losses
from msrel.engine.directions import benefits
from msrel.engine.durations import NotDefined
from msrel.engine.graph import Graph, Leaf
from msrel.engine.interleaving import interleaved
from msrel.engine.lowering import Lowering
from msrel.engine.markov import steady_state
from msrel.engine.measures import demand_of, wants_more
from msrel.engine.sensitivity import sensitivity
from msrel.engine.solver import Stuck
from msrel.model import Model
from msrel.model.demand import Demand
from msrel.model.groups import AnyGroup, Group, ParametricGroup, SubsetGroup
from msrel.model.laws import NEVER, Exponential, Markov
from msrel.model.numbers import Level
from msrel.model.processes import random_parts
from msrel.ugf.budget import Budget, OverBudget
from msrel.ugf.levels import Array, Levels, count_below, levels_of

_MAX_SUBSETS = 1000  # of one group, each of which becomes an event of its own
_ROUNDING = 1e-15  # of a conditional probability, relatively
_TOLERANCE = 1e-9  # of the frequency


def failure_frequency(model: Model, budget: Budget, *, mostly_up: bool) -> float:
    """For each level of the demand held constant, and then averaged."""
    if model.time is not None:
        raise NotDefined("that is a figure of the steady state; do without the 'time'")
    model = replace(model, groups=tuple(g for group in model.groups for g in _spelt_out(group)))
    processes = _processes(model)
    lowering = Lowering(model, None)
    graph = lowering.graph()
    benefit = benefits(lowering, graph)
    flows = _flows_by_leaf(model, [node for node in benefit if type(node) is Leaf], processes)
    unmet = partial(_unmet, demand_of(model))
    ways = {leaf: benefit[leaf] for leaf in flows if benefit[leaf]}
    estimates = _by_differences(graph, flows, ways, unmet, mostly_up) if ways else {}
    direct = partial(losses, graph, unmet=unmet, budget=budget)
    parts = {leaf: direct(leaf, flows[leaf]) for leaf in flows if leaf not in estimates}
    parts |= {leaf: each.value for leaf, each in estimates.items()}
    doubtful = sorted(estimates, key=lambda leaf: estimates[leaf].error)
    errors = np.cumsum([estimates[leaf].error for leaf in doubtful]).tolist()
    while errors and errors.pop() > _TOLERANCE * math.fsum(parts.values()):
        leaf = doubtful.pop()
        parts[leaf] = direct(leaf, flows[leaf])
    return math.fsum(parts.values())


class _Estimate(NamedTuple):
    value: float
    error: float  # what rounding may have done to it


def _by_differences(
    graph: Graph,
    flows: dict[Leaf, Flows],
    ways: dict[Leaf, int],
    unmet: Callable[[Levels], Array],
    mostly_up: bool,
) -> dict[Leaf, _Estimate]:
    """Of the unavailability or of the availability: the smaller loses fewer digits."""

    def seeds(levels: Levels) -> Array:
        shares = unmet(levels)
        return np.array([shares - shares.min() if mostly_up else shares.max() - shares])

    try:
        found = sensitivity(interleaved(copied(graph)), seeds, differences=slice(0))
    except Stuck:
        return {}
    given, sign = found.given[0].tolist(), 1 if mostly_up else -1
    starts = dict(zip(found.laws, found.starts.tolist(), strict=False))
    harmful: dict[tuple[int, int], list[tuple[int, int, float]]] = {}
    estimates = {}
    for leaf, way in ways.items():
        if (key := (id(flows[leaf]), way)) not in harmful:
            place = {level: index for index, level in enumerate(leaf.primitive.levels)}
            harmful[key] = [
                (place[old], place[new], flow)
                for (old, new), flow in flows[leaf].items()
                if (new < old) == (way > 0)
            ]
        value = size = 0.0
        for old, new, flow in harmful[key]:
            before, after = given[starts[leaf] + old], given[starts[leaf] + new]
            value += flow * max(sign * (after - before), 0.0)
            size += flow * (after + before)
        if math.isfinite(size):
            estimates[leaf] = _Estimate(value, _ROUNDING * size)
    return estimates


def _spelt_out(group: AnyGroup) -> list[AnyGroup]:
    if isinstance(group, ParametricGroup):
        raise NotDefined(f"the group `{group.name}` has no rates; give it 'subsets' that have")
    if not isinstance(group, SubsetGroup):
        return [group]
    events = [(size, event) for size, event in enumerate(group.subsets, 1) if event != NEVER]
    if (count := sum(math.comb(len(group.members), size) for size, _ in events)) > _MAX_SUBSETS:
        raise OverBudget("members", count, _MAX_SUBSETS)
    return [
        Group(f"{group.name}[{', '.join(members)}]", members, event, path=group.path)
        for size, event in events
        for members in combinations(group.members, size)
    ]


def _processes(model: Model) -> dict[str, Exponential | Markov]:
    processes: dict[str, Exponential | Markov] = {}
    for name, law in random_parts(model):
        if not isinstance(law, Exponential | Markov):
            raise NotDefined(f"`{name}` has no rates; give it a 'failure_rate' and an 'mttr'")
        if name in processes:
            raise NotDefined(
                f"several cases of `{name}` have rates, and none says what a change of case does; "
                "keep rates in one case, or write one 'markov' chain"
            )
        processes[name] = law
    return processes


def _flows_by_leaf(
    model: Model, leaves: list[Leaf], processes: dict[str, Exponential | Markov]
) -> dict[Leaf, Flows]:
    by_law: dict[tuple[int, int], Flows] = {}
    found = {}
    for leaf in leaves:
        levels, chances = leaf.primitive.levels, leaf.primitive.probabilities
        if sum(map(bool, chances)) < 2:
            continue
        if leaf.name is None:
            raise NotDefined("a block has chances of its own, which have no rates")
        process = processes[leaf.name]
        key = id(process), id(leaf.primitive)
        if key not in by_law and isinstance(process, Markov):
            by_law[key] = _chain_flows(process)
        elif key not in by_law and isinstance(process, Exponential):
            (failed, working), flow = levels, chances[1] * process.failure_rate
            by_law[key] = {(working, failed): flow, (failed, working): flow}
        if by_law[key] and levels[0] != levels[-1]:
            found[leaf] = by_law[key]
    return found


def _chain_flows(chain: Markov) -> Flows:
    shares = steady_state(chain)
    flows: defaultdict[tuple[Level, Level], float] = defaultdict(float)
    for source, target, rate in chain.jumps:
        if shares[source] and chain.levels[source] != chain.levels[target]:
            flows[chain.levels[source], chain.levels[target]] += shares[source] * rate
    return flows


def _unmet(demand: Demand, levels: Levels) -> Array:
    """The share of the demand's levels that each of these, in any order, does not meet."""
    limits, weights = levels_of(demand.levels), np.array(demand.probabilities)
    below = count_below(limits, levels, or_equal=demand.comparison in ("at_least", "below"))
    more = wants_more(demand.comparison)
    shares: Array = np.r_[weights[::-1].cumsum()[::-1], 0] if more else np.r_[0, weights.cumsum()]
    return shares.take(below)
