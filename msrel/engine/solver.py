"""From a graph to the distribution of its root."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import count

import numpy as np

from msrel.engine.graph import Choice, Compute, Fold, Graph, Leaf, Map, Member, Node, Tally
from msrel.engine.probabilities import MANY_COPIES, Operand, Probabilities
from msrel.engine.tables import Table, Variable, use_of
from msrel.ugf.budget import Budget, OverBudget
from msrel.ugf.levels import Levels
from msrel.ugf.operators import Operator
from msrel.ugf.terms import Primitive, Terms, relabel, thinned


class Stuck(Exception):
    """The budget ran out at this node."""

    def __init__(self, node: Node, over: OverBudget, graph: Graph | None = None) -> None:
        self.node, self.over, self.graph = node, over, graph


class Undefined(Exception):
    """With a probability above 0, this node has no value."""

    def __init__(self, node: Node, reason: str) -> None:
        self.node, self.reason = node, reason


@dataclass(frozen=True)
class Variant:
    """Ways to solve something near the graph, to bound it.

    `coarsen(levels, up)` moves levels so that the root can only rise (`upward`) or only fall.
    `laws` stand in for those of some leaves. `only_levels` takes the uses of a shared node as
    independent, which gives every level that the root can have, and maybe more.
    """

    coarsen: Callable[[Levels, bool], Levels] | None = None
    upward: bool = False
    laws: Mapping[Node, Primitive] = field(default_factory=dict)
    only_levels: bool = False


AS_IT_IS = Variant()


def solve(graph: Graph, budget: Budget, variant: Variant = AS_IT_IS) -> Terms:
    """The root's terms, with probabilities as [batch, level]."""
    solver = Solver(graph, budget, variant)
    terms = solver.run()
    if not variant.only_levels:
        for node, reason in solver.doubts:
            _confirm_defined(node, reason, budget, variant)
    return terms


def where_undefined(node: Map) -> Graph:
    """A graph that gives 1 where the node has no value."""
    undefined = node.undefined
    assert undefined is not None

    def flags(*levels: Levels) -> Levels:
        return Levels(undefined(*levels)[0].astype(float))

    return Graph(replace(node, function=flags, undefined=None))


def _confirm_defined(node: Map, reason: str, budget: Budget, variant: Variant) -> None:
    """Levels of the inputs may be possible one by one, yet never together."""
    levels, probabilities = Solver(where_undefined(node), Budget(prune=budget.prune), variant).run()
    if levels.ticks[-1] and probabilities[:, -1].any():
        raise Undefined(node, reason)


class Solver:
    def __init__(self, graph: Graph, budget: Budget, variant: Variant) -> None:
        self.graph, self.budget, self.variant = graph, budget, variant
        self.algebra = Probabilities(budget)
        self.doubts: list[tuple[Map, str]] = []
        self._values: dict[Node, Operand | Variable] = {}
        self._polarities = graph.polarities() if variant.coarsen else {}
        self._ranks = count()

    def run(self) -> Terms:
        node = self.graph.root
        try:
            ready = self._plain_folds()
            for node in self.graph.order:
                self._values[node] = self._kept(node, ready.pop(node, None) or self._evaluate(node))
                if self.budget.blurred:
                    self._accept_blur(node, self.budget.blurred)
        except OverBudget as over:
            raise Stuck(node, over, self.graph) from None
        return self.algebra.table(self._take(self.graph.root)).terms

    def _accept_blur(self, node: Node, over: OverBudget) -> None:
        """Where the root moves one way with a node, its figures rest on that node's tails alone."""
        if not self.graph.polarities()[node]:
            raise over
        self.budget.blurred, self.budget.rare_levels_lost = None, True

    def _plain_folds(self) -> dict[Node, Table | None]:
        """Short folds of elements used nowhere else, all in one go for each operator."""
        if self.variant is not AS_IT_IS or len(self.graph.order) < 3:
            return {}
        folds: defaultdict[Operator, dict[Node, list[Primitive]]] = defaultdict(dict)
        for node in self.graph.order:
            is_short = len(node.inputs) < MANY_COPIES
            if type(node) is Fold and is_short and (laws := self._private_laws(node)):
                folds[node.operator][node] = laws
        ready: dict[Node, Table | None] = {}
        for operator, lists in folds.items():
            tables = self.algebra.fold_together(operator, list(lists.values()))
            ready.update(zip(lists, tables, strict=True))
        return ready

    def _private_laws(self, node: Node) -> list[Primitive]:
        """Those of the inputs, if all are elements used nowhere else; or else none."""
        shared = self.graph.shared
        if self.variant.laws or (shared and not shared.isdisjoint(node.inputs)):
            return []
        laws = self._own_laws(node.inputs)
        return laws if len(laws) == len(node.inputs) else []

    def _take(self, node: Node) -> Operand:
        """One use of a node."""
        if node not in self.graph.shared and type(node) is not Tally:
            return self._law(node) if type(node) is Leaf else self._used(self._values.pop(node))
        if node not in self._values:
            assert isinstance(node, Leaf)
            self._values[node] = self._kept(node, self._law(node))
        return self._used(self._values[node])

    def _used(self, value: Operand | Variable) -> Operand:
        if isinstance(value, Variable):
            return self.algebra.closed(use_of(value, self.budget))
        return value

    def _law(self, leaf: Leaf) -> Primitive:
        return self.variant.laws.get(leaf, leaf.primitive) if self.variant.laws else leaf.primitive

    def _own_laws(self, nodes: Sequence[Node]) -> list[Primitive]:
        return [each.primitive for each in nodes if type(each) is Leaf]

    def _prior(self, tally: Tally) -> Primitive:
        return tally.prior(self.graph.uses[tally])

    def _kept(self, node: Node, value: Operand) -> Operand | Variable:
        if self.variant.only_levels:
            return Primitive((0, 1), (0.5, 0.5)) if isinstance(node, Tally) else value
        if node not in self.graph.shared and type(node) is not Tally:
            return value
        table, uses = self.algebra.table(value), self.graph.uses[node]
        if isinstance(node, Tally):
            return Variable(next(self._ranks), table, uses, is_tally=True)
        table = Table(thinned(table.terms, self.budget), table.seen)
        return table if self._is_certain(table) else Variable(next(self._ranks), table, uses)

    def _is_certain(self, table: Table) -> bool:
        """What has one level in each row ties nothing together, however often it is used."""
        if table.seen or (self.budget.keep_impossible and table.terms.levels.size > 1):
            return False
        probabilities = table.terms.probabilities
        return bool(((probabilities == 0) | (probabilities == 1)).all())

    def _evaluate(self, node: Node) -> Operand:
        operands: list[Operand] = [*self._private_laws(node)] or list(map(self._take, node.inputs))
        polarity = self._polarities.get(node, 0) if node.multiplies_levels else 0
        if polarity:
            operands = self._coarsened_inputs(node, operands, polarity)
        match node:
            case Fold():
                coarsen = partial(self._coarsened, polarity=polarity) if polarity else None
                return self.algebra.fold(node.operator, operands, coarsen)
            case Map():
                return self.algebra.apply(partial(self._mapped, node), *operands)
            case Compute(levels=tuple() | list() as levels) if self.variant.only_levels:
                return Primitive(levels, [1 / len(levels)] * len(levels))
            case Compute():
                computed: Operand = node.method(self.algebra, operands)
                return computed
            case Choice():
                return self._chosen(self.algebra.table(operands[0]), operands[1:])
            case Tally():
                return self.algebra.table(self._prior(node))
        assert isinstance(node, Member)
        return operands[0]

    def _mapped(self, node: Map, *levels: Levels) -> Levels:
        if node.undefined:
            where, reason = node.undefined(*levels)
            if where.any():
                self.doubts.append((node, reason))
        return node.function(*levels)

    def _coarsened_inputs(self, node: Node, operands: list[Operand], way: int) -> list[Operand]:
        """Copies of one law are coarsened once, and so stay copies."""
        found: dict[tuple[int, int], Operand] = {}
        keys = [(id(each), way * node.direction(at)) for at, each in enumerate(operands)]
        for key, operand in zip(keys, operands, strict=True):
            if key not in found:
                table = self._coarsened(self.algebra.table(operand), key[1])
                found[key] = _as_given(table) if isinstance(node, Fold) else table
        return [found[key] for key in keys]

    def _coarsened(self, table: Table, polarity: int) -> Table:
        assert self.variant.coarsen is not None
        levels = self.variant.coarsen(table.terms.levels, (polarity > 0) == self.variant.upward)
        return Table(relabel(table.terms.probabilities, levels), table.seen)

    def _chosen(self, selector: Table, options: Sequence[Operand]) -> Table:
        """A table over the selector, which is summed out at once."""
        laws = [options[int(index)] for index in selector.terms.levels.numbers()]
        plain = [law for law in laws if isinstance(law, Primitive)]
        assert len(plain) == len(laws), "the options of a choice are leaves of its own"
        variable = Variable(next(self._ranks), selector, 1)
        return self.algebra.closed(Table(self.algebra.stacked(plain), {variable: 1}))


def _as_given(table: Table) -> Operand:
    """A short plain table back in the form that operators take in bulk."""
    if table.seen or table.terms.levels.size > 8:
        return table
    levels, probabilities = table.terms
    return Primitive(levels.numbers(), np.ascontiguousarray(probabilities.T))
