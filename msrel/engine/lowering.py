"""From a model to its graph."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cached_property, partial
from typing import Any, NamedTuple, TypeAlias, cast

import numpy as np

from msrel.engine import blocks
from msrel.engine.causes import Causes
from msrel.engine.graph import Choice, Fold, Graph, Leaf, Map, Node, constant, flattened
from msrel.engine.interleaving import interleaved
from msrel.engine.laws import Time, primitive
from msrel.engine.measures import meets
from msrel.engine.speeds import as_speed, has_negative_states
from msrel.model import Model, ModelError
from msrel.model.blocks import Block, Combination, Input
from msrel.model.blocks.bridge import Bridge
from msrel.model.blocks.formula import Formula
from msrel.model.blocks.software import Hardware
from msrel.model.demand import Comparison
from msrel.model.errors import Problem
from msrel.model.laws import Chance, Continuous, Dependent, Law, States, Switch, TwoState
from msrel.model.numbers import Level
from msrel.model.stages import refuse_plan
from msrel.ugf.levels import Levels
from msrel.ugf.operators import OPERATORS
from msrel.ugf.terms import Primitive

Tests: TypeAlias = tuple[tuple[Comparison, Level], ...]


class Exposed(NamedTuple):
    """A node, and the causes that have yet to strike it.

    Parts that fall together are combined first and struck once.
    """

    node: Node
    causes: tuple[Node, ...]


Part: TypeAlias = Node | Exposed

_NOT_PLAIN = frozenset((Dependent, Continuous))


def lower(model: Model, time: Time) -> Graph:
    """Continuous elements have no one graph, and are refused: see `continuous.bounding_graph`."""
    lowering = Lowering(model, time)
    graph = lowering.graph()
    for leaf in lowering.continuous:
        message = (
            f"`{leaf.name}` is continuous, and this needs elements with a few exact levels; "
            "give it `states` or a `performance`, or use `msrel evaluate` for bounds"
        )
        path = ("elements", str(leaf.name).partition(".")[0])
        raise ModelError([Problem(model.locate(path), message)])
    return interleaved(graph)


class Lowering:
    def __init__(self, model: Model, time: Time) -> None:
        assert not model.type.has_modes, "lower each of its `mode_models`"
        refuse_plan(model, "this")
        self.model, self.time = model, time
        self.failed_level = model.type.failed_level
        self.causes = Causes(model, time)
        self._mentions = _mentions(model) if model.groups else Counter[str]()
        self._parts: dict[str | int, Part] = {}  # by name, or by the id of a block
        self._laws: dict[int, Primitive] = {}
        self.selectors: dict[tuple[str, Tests], Node] = {}
        self._hardware: dict[frozenset[Node], Node] = {}
        self.continuous: dict[Leaf, Continuous] = {}  # leaves that have only their range so far
        self._has_formula = False
        self._strike = partial(_struck, float(self.failed_level))

    def graph(self) -> Graph:
        """Not yet interleaved, which would hide the directions of its nodes."""
        return flattened(Graph(self.root()))

    def is_strike(self, node: Node) -> bool:
        """Whether the node is its first input, unless its second is a cause that occurs."""
        return isinstance(node, Map) and node.function is self._strike

    def root(self, part: Input | None = None) -> Node:
        """That of the system, or of a part of it."""
        top = self.model.system if part is None else part
        stack: list[tuple[Input, bool]] = [(top, False)]
        while stack:
            item, ready = stack.pop()
            if ready:
                self._parts[_key(item)] = self._built(item)
            elif _key(item) not in self._parts:
                stack.append((item, True))
                stack += [(each, False) for each in self._unbuilt(item)]
        return self._node(self._parts[_key(top)])

    def _unbuilt(self, item: Input) -> list[Input]:
        """What must be built before the item. Its plain elements are built on the way."""
        if isinstance(item, str):
            if item in self.model.blocks:
                return [self.model.blocks[item]]
            own = self.model.elements[item].law
            return [own.given] if isinstance(own, Dependent) else []
        return self._build_leaves(item.inputs)[::-1]

    def _build_leaves(self, inputs: Sequence[Input]) -> list[Input]:
        """Those of plain elements; returns the other inputs.

        Calls would be most of the time here, so the two commonest laws and the leaves make none.
        """
        others, parts, elements, new = [], self._parts, self.model.elements, object.__new__
        exposed, failed_level = self.causes.of, self.failed_level
        last: Any = None
        for each in inputs:
            if type(each) is not str or each not in elements or (exposed and each in exposed):
                others.append(each)
            elif each not in parts:
                law: Any = elements[each].law
                if law is last:  # copies come one after another
                    pass
                elif type(law) is TwoState and type(failure := law.failure) is Chance:
                    known = new(Primitive)
                    known.levels = failed_level, law.performance
                    known.probabilities = failure.occurs, failure.absent
                elif type(law) is States:
                    known = new(Primitive)
                    known.levels, known.probabilities = law.levels, law.probabilities
                elif type(law) in _NOT_PLAIN:
                    others.append(each)
                    continue
                else:
                    known = primitive(law, failed_level, self.time)
                parts[each] = leaf = new(Leaf)
                leaf.primitive, leaf.name, last = known, each, law
        return others

    def _built(self, item: Input) -> Part:
        if isinstance(item, Block):
            built = self._parts
            parts = [built[each if type(each) is str else id(each)] for each in item.inputs]
            self._has_formula |= isinstance(item, Formula)
            if self._takes_speeds(item) and (self._has_formula or self._has_negative_states):
                parts = [as_speed(self._node(part), item.path) for part in parts]
            if isinstance(item, Combination):
                return self._combination(item, parts)
            nodes = list(map(self._node, parts)) if self.model.groups else cast("list[Node]", parts)
            node = blocks.lower(item, nodes, self.model)
            if isinstance(item, Hardware):  # one shared count, instead of every unit shared
                return self._hardware.setdefault(frozenset(node.inputs), node)
            return node
        if item in self.model.blocks:
            return self._named(item, self._parts[_key(self.model.blocks[item])])
        return self._element(item, self.model.elements[item].law)

    def _takes_speeds(self, block: Block) -> bool:
        in_series = isinstance(block, Bridge) or getattr(block, "kind", None) == "series"
        return in_series and (getattr(block, "type", None) or self.model.type).series == "harmonic"

    @cached_property
    def _has_negative_states(self) -> bool:
        return has_negative_states(self.model)

    def _element(self, name: str, law: Law) -> Part:
        node = self._dependent(name, law) if isinstance(law, Dependent) else self._leaf(name, law)
        if name not in self.causes.of:
            return node
        if name in self.causes.own_laws:
            node = Leaf(self.causes.own_laws[name], name)
        return self._named(name, Exposed(node, tuple(self.causes.of[name])))

    def _leaf(self, name: str, law: Law) -> Leaf:
        if isinstance(law, Continuous):
            low, high = law.levels[0], law.levels[-1]
            inner = math.sqrt(0.5) * (high - low) + low  # for blocks that ask for whole levels
            leaf = Leaf(Primitive((low, inner, high, self.failed_level), ()), name)
            self.continuous[leaf] = law
            return leaf
        known = self._laws.get(id(law))
        if known is None:
            assert not isinstance(law, Dependent | Switch)
            known = self._laws[id(law)] = primitive(law, self.failed_level, self.time)
        return Leaf(known, name)

    def _dependent(self, name: str, law: Dependent) -> Node:
        """Only the case that fits is shared among dependents, not the whole performance."""
        tests = tuple(case.test for case in law.cases if case.test)
        if (law.given, tests) not in self.selectors:
            given = self._node(self._parts[law.given])
            self.selectors[law.given, tests] = Map((given,), partial(_first_fit, tests), (0,))
        options = [self._leaf(name, case.law) for case in law.cases]
        return Choice((self.selectors[law.given, tests], *options), path=("elements", name))

    def _named(self, name: str, part: Part) -> Part:
        return self._node(part) if self._mentions.get(name, 0) > 1 else part

    def _combination(self, block: Combination, parts: Sequence[Part]) -> Part:
        system_type = block.type or self.model.type
        by_type = {"series": system_type.series, "parallel": system_type.parallel}
        operator = OPERATORS[by_type.get(block.kind, block.kind)]

        def folded(nodes: Sequence[Node]) -> Node:
            return Fold(nodes, operator, path=block.path) if len(nodes) > 1 else nodes[0]

        if not parts:
            return constant(self.failed_level)
        if not self.model.groups:
            return folded(cast("Sequence[Node]", parts))
        together: defaultdict[tuple[Node, ...], list[Node]] = defaultdict(list)
        for part in parts:
            if isinstance(part, Node):
                together[()].append(part)
            else:
                together[part.causes].append(part.node)
        if len(together) == 1:
            [(causes, nodes)] = together.items()
            return Exposed(folded(nodes), causes) if causes else folded(nodes)
        common = set.intersection(*map(set, together))
        rest = [
            self._node(Exposed(folded(nodes), tuple(c for c in causes if c not in common)))
            for causes, nodes in together.items()
        ]
        return Exposed(folded(rest), tuple(c for c in next(iter(together)) if c in common))

    def _node(self, part: Part) -> Node:
        if isinstance(part, Node):
            return part
        node = part.node
        for cause in part.causes:
            node = Map((node, cause), self._strike, (1, 0), path=node.path or ("ccgs",))
        return node


def _key(item: Input) -> str | int:
    return item if isinstance(item, str) else id(item)


def _mentions(model: Model) -> Counter[str]:
    laws = (element.law for element in model.elements.values())
    mentions = Counter(law.given for law in laws if isinstance(law, Dependent))
    stack = [model.system, *model.blocks.values()]
    while stack:
        item = stack.pop()
        if isinstance(item, str):
            mentions[item] += 1
        else:
            stack += item.inputs
    return mentions


def _struck(failed_level: float, levels: Levels, cause: Levels) -> Levels:
    return levels.with_ticks(np.where(cause.ticks != 0, failed_level, levels.ticks))


def _first_fit(tests: Tests, levels: Levels) -> Levels:
    case = np.full(levels.size, float(len(tests)))
    for index, (comparison, limit) in reversed(list(enumerate(tests))):
        case[meets(levels, comparison, limit)] = index
    return Levels(case)
