"""Sensitivities of a graph too entangled for tables, mixed from those of its scenarios."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate, product

import numpy as np

from msrel.engine.graph import Graph, Leaf, Node
from msrel.engine.scenarios import few_scenarios, shared_leaves
from msrel.engine.sensitivity import Seeds, Sensitivity, likeliest, root_terms, sensitivity
from msrel.engine.solver import Stuck, Undefined
from msrel.ugf.adjoints import places_in
from msrel.ugf.bank import mixed
from msrel.ugf.budget import MAX_WORK, OverBudget
from msrel.ugf.levels import Array, Levels
from msrel.ugf.terms import Primitive, Terms

_MOST_WORK = 4 * MAX_WORK  # of all the passes together

# A difference below this share of its terms has lost digits, so it is worked out directly.
_CANCELLED = 1e-6

Laws = Mapping[Node, Primitive]


def entangled_sensitivity(
    graph: Graph,
    seeds: Seeds,
    *,
    laws: Laws,
    given: slice = slice(None),
    differences: slice = slice(None),
) -> Sensitivity:
    """As `sensitivity`; and if its tables run over, by scenarios where those are few."""
    try:
        return sensitivity(graph, seeds, laws=laws, given=given, differences=differences)
    except Stuck as stuck:
        leaves = shared_leaves(graph)
        if not few_scenarios(stuck, graph, [laws[leaf] for leaf in leaves]):
            raise
    scenarios = _Scenarios(graph, seeds, laws, leaves, differences)
    whole = scenarios.mixture(leaves)
    for leaf in leaves:
        places = whole.places(leaf)
        held = whole.given[differences, places]
        likeliest_value = held[:, whole.probabilities[places].argmax(), None]
        is_lost = np.abs(held - likeliest_value) < _CANCELLED * np.abs(likeliest_value)
        if (is_lost.sum(axis=1) > 1).any():  # the likeliest level itself is always one
            direct = scenarios.mixture([each for each in leaves if each is not leaf])
            whole.differences[:, places] = direct.differences[:, places]
    return replace(whole, given=whole.given[given])


class _Scenarios:
    def __init__(
        self, graph: Graph, seeds: Seeds, laws: Laws, leaves: Sequence[Leaf], differences: slice
    ) -> None:
        self.graph, self.laws, self.differences, self.work = graph, laws, differences, 0
        self.chances = {node: np.ravel(law.probabilities) for node, law in laws.items()}
        self.starts = np.fromiter(accumulate(map(len, self.chances.values()), initial=0), np.intp)
        self.firsts = dict(zip(laws, self.starts.tolist(), strict=False))
        # Seeds may depend on which levels there are, so they are asked once, for all of them.
        parts: list[Terms] = []
        for states, chances in self._states(leaves):
            (levels, probabilities), work = root_terms(graph, self._held(states))
            self._spend(work)
            parts.append(Terms(levels, probabilities * math.prod(chances)))
            if len(parts) == 64:
                parts = [mixed(parts)]
        levels, (probabilities,) = mixed(parts)
        self.terms = Terms(levels, probabilities / probabilities.sum())
        self.values = np.asarray(seeds(levels), dtype=float)

    def mixture(self, leaves: Sequence[Leaf]) -> Sensitivity:
        """Over the states of these leaves. It has `given` for every seed."""
        probabilities = np.concatenate(list(self.chances.values()))
        given = np.zeros((len(self.values), probabilities.size))
        differences = given[self.differences].copy()
        of_held = np.zeros(probabilities.size, dtype=bool)
        for leaf in leaves:
            of_held[self.firsts[leaf] :][: self.chances[leaf].size] = True
        for states, chances in self._states(leaves):
            held = [self.firsts[leaf] + state for leaf, state in states.items()]
            weights = np.where(of_held, 0.0, math.prod(chances))
            weights[held] = [math.prod(chances[:i] + chances[i + 1 :]) for i in range(len(held))]
            places = np.sort(np.r_[np.flatnonzero(~of_held), held].astype(np.intp))
            counts = weights[places] > 0
            counted = places[counts]
            try:
                found = sensitivity(
                    self.graph, self._seeds, laws=self._held(states), differences=self.differences
                )
            except Undefined:
                if all(chances):
                    raise
                given[:, counted] = math.nan
                continue
            self._spend(found.work)
            given[:, counted] += weights[counted] * found.given[:, counts]
            differences[:, counted] += weights[counted] * found.differences[:, counts]
        own = given[self.differences]
        differences[:, of_held] = (own - own[:, likeliest(probabilities, self.starts)])[:, of_held]
        means = self.values @ self.terms.probabilities
        return Sensitivity(
            self.terms, means, self.laws, self.starts, probabilities, given, differences, self.work
        )

    def _states(self, leaves: Sequence[Leaf]) -> Iterator[tuple[dict[Leaf, int], list[float]]]:
        """Those that are possible with any one leaf held, and the chance of each leaf's level."""
        for numbered in product(*(enumerate(self.chances[leaf].tolist()) for leaf in leaves)):
            chances = [chance for _, chance in numbered]
            if chances.count(0.0) <= 1:
                yield dict(zip(leaves, (state for state, _ in numbered), strict=True)), chances

    def _held(self, states: Mapping[Leaf, int]) -> Laws:
        laws = dict(self.laws)
        for leaf, state in states.items():
            laws[leaf] = Primitive([laws[leaf].levels[state]], [1.0])
        return laws

    def _seeds(self, levels: Levels) -> Array:
        return self.values.take(places_in(self.terms.levels, levels), axis=1)

    def _spend(self, work: int) -> None:
        self.work += work
        if self.work > _MOST_WORK:
            raise Stuck(self.graph.root, OverBudget("work", self.work, _MOST_WORK))
