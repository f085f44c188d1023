"""The distributions of independent blocks, kept from one design to the next."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import fields
from functools import cache, partial
from typing import Any, TypeAlias

from msrel.engine.graph import Compute, Graph, Leaf, Node, flattened
from msrel.engine.interleaving import interleaved
from msrel.engine.lowering import Lowering, Part
from msrel.engine.scenarios import solve_entangled
from msrel.engine.tables import Table
from msrel.model import Model
from msrel.model.blocks import Combination, Input
from msrel.model.blocks.bridge import Bridge
from msrel.model.blocks.formula import Formula
from msrel.model.demand import Demand
from msrel.model.laws import Dependent
from msrel.optimizer.exposure import Exposure, Open
from msrel.ugf.budget import Budget
from msrel.ugf.terms import Terms

# For each level of a demand, the probabilities that it is met and that it is not.
Odds: TypeAlias = list[tuple[float, float]]

_MOST_KEYS = 300_000
_MOST_LEVELS = 20_000_000
# Other blocks may hold helpers of their own, which are not blocks of the diagram.
_PLAIN = (Combination, Bridge)


class BlockCache:
    """Blocks go by their structure and their elements' laws, whatever those are named."""

    def __init__(self) -> None:
        self.terms: dict[int, Terms] = {}
        self.odds: dict[tuple[int, tuple[float, ...]], tuple[Demand, Odds]] = {}
        self._numbers: dict[Hashable, int] = {}
        self._laws: dict[int, tuple[int, object]] = {}
        self._levels = 0

    def lowering(self, model: Model) -> "CachedLowering":
        if (
            len(self._numbers) + len(self._laws) + len(self.odds) > _MOST_KEYS
            or self._levels > _MOST_LEVELS
        ):
            self.terms, self.odds, self._numbers, self._laws, self._levels = {}, {}, {}, {}, 0
        return CachedLowering(model, self, self._keys(model))

    def keep(self, key: int, terms: Terms) -> None:
        self.terms[key] = terms
        self._levels += terms.levels.size

    def _number(self, structure: Hashable) -> int:
        return self._numbers.setdefault(structure, len(self._numbers))

    def _keys(self, model: Model) -> dict[int, int]:
        """By the id of each block of the diagram that shares nothing, not even a cause."""
        order, mentions = _walked(model)
        exposure = Exposure(model.groups)
        pending: dict[str | int, Open] = {}
        setting = self._number((model.type, model.time))
        known: dict[str | int, int | None] = {}
        for name, element in model.elements.items():
            if mentions[name] == 1 and type(law := element.law) is not Dependent:
                if id(law) not in self._laws:
                    self._laws[id(law)] = self._number(_hashable(law)), law
                known[name] = self._laws[id(law)][0]
                if name in exposure.counts or name in exposure.certain:
                    count = exposure.counts[name]
                    pending[name], events = exposure.close({name: count} if count else {})
                    known[name] = self._number(
                        (known[name], count, events, *exposure.certain[name])
                    )
        keys: dict[int, int] = {}
        for item, is_diagram in order:
            if isinstance(item, str):
                known[item] = (
                    known.get(_identity(model.blocks[item])) if mentions[item] == 1 else None
                )
                pending[item] = pending.get(_identity(model.blocks[item]), {})
                continue
            inputs: list[Any] = [known.get(x if type(x) is str else id(x)) for x in item.inputs]
            if None in inputs or type(item) is Formula:  # it changes how speeds are lowered
                continue
            if type(item) is Combination:
                inputs.sort()
            kind: type = type(item)
            own = _hashable(tuple([getattr(item, name) for name in _settings(kind)]))
            within: Open = {}
            for each in item.inputs if model.groups else ():
                within |= pending.get(_identity(each), ())
            pending[id(item)], events = exposure.close(within)
            key = self._number((setting, kind, own, events, *inputs))
            known[id(item)] = key if mentions[id(item)] == 1 else None
            # Those who find the system's key take its inputs to be independent of each other.
            if is_diagram and not (within if item is model.system else pending[id(item)]):
                keys[id(item)] = key
        return keys


class CachedLowering(Lowering):
    """An independent block is solved as soon as it is lowered, unless it was before."""

    def __init__(self, model: Model, cache: BlockCache, keys: dict[int, int]) -> None:
        super().__init__(model, model.time)
        self.cache, self.keys, self.budget = cache, keys, Budget()

    def solved(self, part: Input | None = None) -> Terms:
        """The system, or a part of it that shares nothing with the rest."""
        return self._solved(self.root(part))

    def _solved(self, node: Node) -> Terms:
        if type(node) is Compute and getattr(node.method, "func", None) is _given:
            terms: Terms = node.method.args[0]  # type: ignore[attr-defined]
            return terms
        return solve_entangled(interleaved(flattened(Graph(node))), self.budget)

    def _unbuilt(self, item: Input) -> list[Input]:
        return [] if self.keys.get(id(item)) in self.cache.terms else super()._unbuilt(item)

    def _built(self, item: Input) -> Part:
        key = self.keys.get(id(item))
        if key is None:
            return super()._built(item)
        terms = self.cache.terms.get(key)
        if terms is None:
            node = self._node(super()._built(item))
            if type(node) is Leaf:
                return node
            terms = self._solved(node)
            if item is not self.model.system:
                self.cache.keep(key, terms)
        return Compute((), partial(_given, terms))


def _given(terms: Terms, algebra: object, inputs: object) -> Table:
    return Table(terms)


def _identity(item: Input) -> str | int:
    return item if isinstance(item, str) else id(item)


def _walked(model: Model) -> tuple[list[tuple[Input, bool]], Counter[str | int]]:
    """The blocks and their names, each after its inputs; and how many things see each item."""
    mentions: Counter[str | int] = Counter()
    laws = [each.law for each in model.elements.values() if type(each.law) is Dependent]
    tied = [law.given for law in laws]
    mentions.update(tied * 2)
    order: list[tuple[Input, bool]] = []
    blocks, started = model.blocks, set()
    stack = [(model.system, True, False)]
    seen = [_identity(model.system)]
    stack += [(law.given, True, False) for law in laws]
    while stack:
        item, is_diagram, ready = stack.pop()
        if ready:
            order.append((item, is_diagram))
        elif (identity := _identity(item)) not in started and (
            type(item) is not str or item in blocks
        ):
            started.add(identity)
            stack.append((item, is_diagram, True))
            inputs = (blocks[item],) if isinstance(item, str) else item.inputs
            plain = isinstance(item, (str, *_PLAIN))
            seen += [x if type(x) is str else id(x) for x in inputs]
            stack += [
                (x, plain or type(x) is Combination, False)
                for x in inputs
                if type(x) is not str or x in blocks
            ]
    mentions.update(seen)
    return order, mentions


@cache
def _settings(kind: type) -> tuple[str, ...]:
    return tuple(each.name for each in fields(kind) if each.name not in ("inputs", "path"))


def _hashable(value: Any) -> Hashable:
    """What cannot be compared is like nothing else."""
    try:
        hash(value)
    except TypeError:
        return object()
    return value  # type: ignore[no-any-return]
