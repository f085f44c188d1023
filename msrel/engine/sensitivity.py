"""What each level of each leaf is worth to the root, all in one backward pass.

Any expected value of the root is linear in the probabilities of each leaf, so its derivative by
one of them is the expected value given that level, even for a level of probability 0.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, chain

import numpy as np

from msrel.engine.graph import Choice, Graph, Leaf, Node, Tally
from msrel.engine.probabilities import Operand
from msrel.engine.recorder import Recorder
from msrel.engine.solver import AS_IT_IS, Solver, Stuck, Undefined, where_undefined
from msrel.engine.tables import Table
from msrel.engine.tape import Tape
from msrel.ugf.budget import Budget, OverBudget
from msrel.ugf.levels import Array, Levels
from msrel.ugf.terms import Primitive, Terms

# From the root's ascending levels to finite values as [seed, level]. Where a value is infinite,
# put 0, and add a seed that is 1 there.
Seeds = Callable[[Levels], Array]


@dataclass(frozen=True)
class Sensitivity:
    """Each leaf and tally has a place for each level of its law, in the law's own order.

    `given` is the expected value of each seed with the leaf held at that level; for a seed of one
    sign it keeps its digits however small. `differences` is the same less its value at the leaf's
    likeliest level, and keeps its digits beside a large common part. Both are NaN where holding
    would leave a formula without a value.

    For an option of a `Choice`, both count only the outcomes in which that option is chosen: add
    them up over the options for the element as a whole.
    """

    terms: Terms  # of the root, as [level]; some may be impossible
    means: Array  # [seed]
    laws: Mapping[Node, Primitive]  # of the leaves and tallies, in the order of their places
    starts: Array  # the first place of each, and then the number of places
    probabilities: Array  # [place]
    given: Array  # [seed, place]
    differences: Array  # [seed, place], for the seeds asked for
    work: int  # spent on both passes

    def places(self, node: Node) -> slice:
        number = self._numbers[node]
        return slice(*self.starts[number : number + 2].tolist())

    @cached_property
    def _numbers(self) -> dict[Node, int]:
        return {node: number for number, node in enumerate(self.laws)}


def laws_of(graph: Graph) -> dict[Node, Primitive]:
    """The law of each leaf and tally."""
    laws: dict[Node, Primitive] = {
        node: node.primitive for node in [*graph.uses, graph.root] if type(node) is Leaf
    }
    for node in graph.order:
        if type(node) is Tally:
            try:
                laws[node] = node.prior(graph.uses[node])
            except OverBudget as over:
                raise Stuck(node, over) from None
    return laws


def sensitivity(
    graph: Graph,
    seeds: Seeds,
    *,
    laws: Mapping[Node, Primitive] | None = None,
    given: slice = slice(None),
    differences: slice = slice(None),
) -> Sensitivity:
    """For a graph at one time. It raises what the solver does, so call it within `explained`.

    `laws` stands in for all of `laws_of(graph)`. The slices pick the seeds for which each of the
    two results is wanted; every one costs about an evaluation.
    """
    laws = laws_of(graph) if laws is None else laws
    solver = _RecordingSolver(graph, laws)
    (levels, root), forward = solver.run(), solver.budget.work
    values = np.asarray(seeds(levels), dtype=float)
    total, plain = root.sum(), len(values[given])
    try:
        found = solver.tape.rewind(
            root, np.concatenate([values[given], values[differences]]), plain
        )
    except OverBudget as over:
        raise Stuck(graph.root, over) from None
    found /= total
    chances = [law.probabilities for law in solver.laws.values()]
    starts = np.fromiter(accumulate(map(len, chances), initial=0), np.intp)
    probabilities = np.fromiter(chain.from_iterable(chances), float)
    found[plain:] -= found[plain:, likeliest(probabilities, starts)]
    terms = Terms(levels, root[0] / total)
    means, work = values @ terms.probabilities, forward + solver.budget.work
    result = Sensitivity(
        terms, means, laws, starts, probabilities, found[:plain], found[plain:], work
    )
    _fill_unread(result, graph, result.means[given])
    for node, reason in dict(solver.doubts).items():
        _blank_undefined(result, where_undefined(node), Undefined(node, reason))
    return result


def root_terms(graph: Graph, laws: Mapping[Node, Primitive]) -> tuple[Terms, int]:
    """With the levels that `sensitivity` gives to its seeds; and the work that they took."""
    solver = _RecordingSolver(graph, laws)
    return solver.run(), solver.budget.work


class _RecordingSolver(Solver):
    def __init__(self, graph: Graph, laws: Mapping[Node, Primitive]) -> None:
        super().__init__(graph, Budget(keep_impossible=True), AS_IT_IS)
        self.tape = Tape(self.budget)
        self.algebra = Recorder(self.tape, self.budget)
        self.laws = dict(zip(laws, map(self.tape.source, laws.values()), strict=True))

    def _take(self, node: Node) -> Operand:
        operand = super()._take(node)
        if isinstance(kept := self._values.get(node), Table):
            # What is certain is not a variable. Its worth must come back through one use only.
            levels, probabilities = kept.terms
            self._values[node] = Table(Terms(levels, probabilities.copy()))
        return operand

    def _law(self, leaf: Leaf) -> Primitive:
        return self.laws[leaf]

    def _own_laws(self, nodes: Sequence[Node]) -> list[Primitive]:
        return [self.laws[each] for each in nodes if type(each) is Leaf]

    def _prior(self, tally: Tally) -> Primitive:
        return self.laws[tally]


def likeliest(probabilities: Array, starts: Array) -> Array:
    """For each place, the likeliest one of its leaf."""
    sizes = np.diff(starts)
    if not sizes.size:
        return sizes
    greatest = np.maximum.reduceat(probabilities, starts[:-1]).repeat(sizes)
    candidates = np.where(probabilities == greatest, np.arange(probabilities.size), 0)
    found: Array = np.maximum.reduceat(candidates, starts[:-1]).repeat(sizes)
    return found


def _fill_unread(result: Sensitivity, graph: Graph, means: Array) -> None:
    """A leaf that its block had no need to read changes nothing."""
    reached = np.logical_or.reduceat(result.given.any(axis=0), result.starts[:-1])
    if means.any() and not reached.all():
        options = {each for node in graph.order if type(node) is Choice for each in node.inputs[1:]}
        for node, was_read in zip(result.laws, reached.tolist(), strict=True):
            if not was_read and node not in options:
                result.given[:, result.places(node)] = means[:, None]


def _blank_undefined(result: Sensitivity, test: Graph, error: Undefined) -> None:
    laws = {
        node: result.laws[node] if type(node) is Leaf else law
        for node, law in laws_of(test).items()
    }
    solver = _RecordingSolver(test, laws)
    levels, root = solver.run()
    flags = levels.floats()[None]
    if (flags * root).any():
        raise error
    undefined, start = solver.tape.rewind(root, flags.copy(), 1)[0] > 0, 0
    for node, law in laws.items():
        own, places = undefined[start : start + len(law.levels)], result.places(node)
        start += own.size
        if own.any():
            blank = places.start + own.nonzero()[0]
            if type(node) is Tally:  # the test may see fewer of its members
                blank = np.arange(blank[0], places.stop)
            result.given[:, blank] = result.differences[:, blank] = np.nan
