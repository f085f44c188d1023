"""A few designs, built and lowered, that show where a row stands and what it depends on."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations, compress, product
from random import Random

import numpy as np

from msrel.engine.graph import Graph, Leaf, Node, constant
from msrel.engine.lowering import Lowering, Part
from msrel.loader.decisions.designs import Designs
from msrel.loader.decisions.filling import origin_of
from msrel.loader.decisions.references import split_reference
from msrel.loader.decisions.space import Value, replaced
from msrel.loader.tree import Tree
from msrel.model import Model
from msrel.model.blocks import Input
from msrel.model.details import blocks_of
from msrel.model.errors import KeyPath
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.evaluator import has_one_distribution
from msrel.optimizer.solvers.lines.blocks import LineBlock, nodes_of, rule_of, slots_of
from msrel.optimizer.solvers.lines.rows import Kinds, Row

_MOST_DEALS = 5000


class Probe(Lowering):
    """One design, cut at the line's block.

    `positions` has a node for each position of the block; `system` has `outcome` in its place.
    """

    def __init__(self, model: Model, block: LineBlock) -> None:
        super().__init__(model, model.time)
        self.block, self.outcome = block, constant(0)
        self.positions: list[Node] = []
        self.system = self.root()

    def _built(self, item: Input) -> Part:
        if item is not self.block:
            return super()._built(item)
        self.positions = nodes_of(self.block, list(map(self.root, self.block.inputs)))
        return self.outcome


class Prober:
    """Varies the row, which is part `index` of the design. Raises UnsuitedError or ModelError."""

    def __init__(self, designs: Designs, design: Value, index: int, row: Row) -> None:
        self._designs, self._design, self._index, self.row = designs, design, index, row
        self._site = site_of(designs, index)
        self.first, self._last = map(self._built, _unlike_at_the_ends(row))
        ours, theirs = slots_of(self.first.block), slots_of(self._last.block)
        differ = [at for at, (a, b) in enumerate(zip(ours, theirs, strict=False)) if a != b]
        if not differ or differ[-1] - differ[0] + 1 != row.length:
            raise UnsuitedError
        self.offset = differ[0]  # of the row among the positions of the block
        self.rule = rule_of(self.first.block)

    def design(self, kinds: Kinds) -> Value:
        return replaced(self._design, self._index, self.row.value(kinds))

    def probe(self, kinds: Kinds) -> Probe:
        """Some of the things may be left out."""
        probe = self._built(kinds)
        if rule_of(probe.block) != self.rule or len(probe.positions) != len(self.first.positions):
            raise UnsuitedError  # as where weights go with the things
        if not are_apart([probe.system, *probe.positions]):
            raise UnsuitedError
        return probe

    def witnesses(self) -> Iterator[tuple[Kinds, Probe]]:
        """Whole designs. If in these no position depends on anything else, it does in none.

        Each two kinds are apart in one of them, and each two templates hold something in one.
        In an `order`, each thing also has a turn at each position.
        """
        row, random = self.row, Random(0)
        count, things = len(row.things), row.things.tolist()
        turns = count if row.is_order else 0
        unseen = _pairs([[kind] for kind in things], []) | _pairs([], row.templates)
        for deal in range(turns + _MOST_DEALS):
            where = np.roll(np.arange(count), deal) if deal < turns else row.dealt(random)
            kinds = [row.things[where == at].tolist() for at in range(row.length)]
            seen = _pairs(kinds, list(compress(row.templates, kinds)))
            if deal < turns or not unseen.isdisjoint(seen):
                yield kinds, self.probe(kinds)
            unseen -= seen
            if deal >= turns and not unseen:
                return
        raise UnsuitedError

    def _built(self, kinds: Kinds) -> Probe:
        design = self._designs.build(self.design(kinds))
        model, tree = design.model, design.document.tree
        if not has_one_distribution(model):
            raise UnsuitedError
        holder = self._site[: -2 if isinstance(self._site[-1], int) else -1]
        found = [
            each
            for each in blocks_of(model)
            if isinstance(each, LineBlock) and origin_of(tree, each.path) == holder
        ]
        if len(found) != 1:
            raise UnsuitedError
        return Probe(model, found[0])


def site_of(designs: Designs, index: int) -> KeyPath:
    """Where the file has a decision; for a named one, its only use."""
    path = designs.space.parts[index].path
    if str(path[0]).lower() != "decisions":
        return path
    uses = []
    stack: list[tuple[KeyPath, Tree]] = [((), designs.source.tree)]
    while stack:
        at, tree = stack.pop()
        if isinstance(tree, dict):
            stack += [((*at, key), each) for key, each in tree.items()]
        elif isinstance(tree, list):
            stack += [((*at, key), each) for key, each in enumerate(tree)]
        elif tree and (found := split_reference(tree, designs.named)) and found[0] == path[1]:
            uses.append(None if found[1] else at)
    if len(uses) != 1 or not uses[0]:
        raise UnsuitedError
    return uses[0]


def _unlike_at_the_ends(row: Row) -> tuple[Kinds, Kinds]:
    if row.length < 2:
        raise UnsuitedError
    things = row.things.tolist()
    if row.is_order:
        kinds = [[kind] for kind in (*things[: row.length - 1], things[-1])]
    else:
        kinds = [things[:1], *[[]] * (row.length - 1)]
    return kinds, kinds[::-1]


def _pairs(kinds: Kinds, templates: Sequence[int]) -> set[tuple[str, int, int]]:
    apart = (pair for two in combinations(kinds, 2) for pair in product(*two))
    found = {("kinds", min(pair), max(pair)) for pair in apart}
    return found | {("templates", *pair) for pair in combinations(sorted(templates), 2)}


def are_apart(roots: Sequence[Node]) -> bool:
    """Whether no node bears on two of them."""
    seen = Counter[Node]()
    for root in roots:
        seen.update({root, *(() if type(root) is Leaf else Graph(root).uses)})
    return seen.total() == len(seen)
