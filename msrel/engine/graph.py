"""A model as the engine sees it: random variables, each a function of earlier ones.

A node that is the input of several others is shared. Nothing else expresses dependence: a name
used twice, a common cause, a protection and a `given` are all shared nodes.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from typing import Any, Literal, TypeAlias

from msrel.engine.algebra import Algebra
from msrel.model.errors import KeyPath
from msrel.ugf.levels import Array, Number
from msrel.ugf.operators import Operator
from msrel.ugf.terms import LevelFunction, Primitive

# How a node moves when an input rises: never down, never up, or either way.
Direction: TypeAlias = Literal[1, -1, 0]


@dataclass(eq=False, slots=True)
class Node:
    inputs: Sequence["Node"]
    path: KeyPath = field(default=(), kw_only=True)

    def direction(self, position: int) -> int:
        return 0

    @property
    def multiplies_levels(self) -> bool:
        """Whether rounding the inputs would save work here."""
        return False


class Leaf(Node):
    """Independent of every other leaf. `name` is that of its element, group or protection."""

    __slots__ = ("name", "primitive")
    inputs = ()
    path = ()

    def __init__(self, primitive: Primitive, name: str | None = None) -> None:
        self.primitive = primitive
        self.name = name


@dataclass(eq=False, slots=True)
class Fold(Node):
    operator: Operator

    def direction(self, position: int) -> int:
        return 1

    @property
    def multiplies_levels(self) -> bool:
        return not self.operator.selects


@dataclass(eq=False, slots=True)
class Map(Node):
    """A function of one or two inputs. `undefined` says where it has no value."""

    function: LevelFunction
    directions: tuple[Direction, ...]
    undefined: Callable[..., tuple[Array, str]] | None = None

    def direction(self, position: int) -> int:
        return self.directions[position]

    @property
    def multiplies_levels(self) -> bool:
        return len(self.inputs) > 1 and all(self.directions)


@dataclass(eq=False, slots=True)
class Choice(Node):
    """The first input is the index, from 0, of the one among the others that applies."""

    def direction(self, position: int) -> int:
        return 1 if position else 0


@dataclass(eq=False, slots=True)
class Tally(Node):
    """How many members a symmetric group strikes; `prior(m)` is its law for m of them."""

    prior: Callable[[int], Primitive]
    name: str


@dataclass(eq=False, slots=True)
class Member(Node):
    """1 if this member is struck. Given its input, a tally, all sets of that size are as likely."""


@dataclass(eq=False, slots=True)
class Compute(Node):
    """A block that chooses its own steps once it has seen the levels of its inputs.

    `monotone` promises that it never falls when an input rises. `levels`, if given, holds all
    that it can give. `advice` is one more way round, for when it is over the budget.
    """

    method: Callable[[Algebra[Any], list[Any]], Any]
    monotone: bool = False
    levels: Sequence[Number] | None = None
    advice: str = ""

    def direction(self, position: int) -> int:
        return int(self.monotone)

    @property
    def multiplies_levels(self) -> bool:
        return self.monotone and self.levels is None


def constant(level: Number) -> Leaf:
    return Leaf(Primitive((level,), (1.0,)))


class Graph:
    """The nodes under a root, each after its inputs. Leaves are counted but not listed."""

    def __init__(self, root: Node) -> None:
        self.root = root
        self.order: list[Node] = []
        started: set[Node] = set()
        stack = [(root, False)]
        while stack:
            node, ready = stack.pop()
            if ready:
                self.order.append(node)
            elif node not in started and type(node) is not Leaf:
                started.add(node)
                stack.append((node, True))
                stack += [(each, False) for each in reversed(node.inputs) if type(each) is not Leaf]
        self._inputs = list(chain.from_iterable([node.inputs for node in self.order]))
        self.shared: set[Node] = set()
        if len(set(self._inputs)) < len(self._inputs):
            self.shared = {node for node, uses in self.uses.items() if uses > 1}

    @cached_property
    def uses(self) -> Counter[Node]:
        return Counter(self._inputs)

    def polarities(self) -> dict[Node, int]:
        """How the root moves when each node rises, over all its uses."""
        polarity = {self.root: 1}
        for node in reversed(self.order):
            for position, each in enumerate(node.inputs):
                here = polarity[node] * node.direction(position)
                polarity[each] = here if polarity.get(each, here) == here else 0
        return polarity


def flattened(graph: Graph) -> Graph:
    """Folds take in the like folds that only they use, so that more can be reordered."""
    absorbed: set[Node] = set()
    for node in reversed(graph.order):
        if isinstance(node, Fold) and node not in absorbed and Fold in set(map(type, node.inputs)):
            inputs, stack = [], list(reversed(node.inputs))
            while stack:
                each = stack.pop()
                is_alike = type(each) is Fold and each.operator == node.operator
                if is_alike and each not in graph.shared:
                    absorbed.add(each)
                    stack += reversed(each.inputs)
                else:
                    inputs.append(each)
            node.inputs = inputs
    return Graph(graph.root) if absorbed else graph
