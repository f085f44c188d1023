"""Where a topology stands in a model: its things, and the rest of the system round them."""

from dataclasses import replace

from msrel.engine.graph import Leaf
from msrel.engine.lowering import Lowering
from msrel.loader.graph import Parts, names_in
from msrel.model import Model
from msrel.model.blocks import Block, Combination, Input
from msrel.model.details import blocks_of
from msrel.model.laws import States
from msrel.model.system import Element, top_of
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.solvers.stages.options import operator_of, terms_of
from msrel.ugf.levels import Levels, Number
from msrel.ugf.terms import Terms

_NETWORK = "\0network"  # no file can have this name


class Site:
    """Found as the one block in which two designs differ. Raises UnsuitedError if there is none.

    The models are of one mode, with all the things in series and with all of them in parallel.
    """

    def __init__(self, in_series: Model, in_parallel: Model, things: int) -> None:
        pairs = zip(blocks_of(in_series), blocks_of(in_parallel), strict=False)
        found = [
            (one, other)
            for one, other in pairs
            if isinstance(one, Combination) and isinstance(other, Combination)
            if one.kind != other.kind
        ]
        if len(found) != 1 or len(found[0][0].inputs) != things:
            raise UnsuitedError
        self.model, block = in_series, found[0][0]
        self.operators = [operator_of(each, in_series) for each in found[0]]  # series, parallel
        self._things = block.inputs
        self._rest = replace(
            in_series,
            system=_without(block, in_series.system),
            blocks={name: _without(block, each) for name, each in in_series.blocks.items()},
        )
        self.terms = [terms_of(replace(in_series, system=each)) for each in block.inputs]
        if any(each.levels.ticks[0] < 0 for each in self.terms):
            raise UnsuitedError  # a sum could then be less than its parts

    @property
    def is_whole(self) -> bool:
        """Whether the network is the system."""
        return top_of(self._rest) == _NETWORK

    def direction(self, levels: Levels) -> int:
        """1 if the system never falls as the network rises, -1 if it never rises, and else 0."""
        if self.is_whole:
            return 1
        model = self._with_network(levels.numbers())
        polarities = Lowering(model, model.time).graph().polarities().items()
        own = (way for node, way in polarities if isinstance(node, Leaf) and node.name == _NETWORK)
        return next(own, 0)

    def system_at(self, level: Number) -> Terms:
        """While the network is at this level."""
        return terms_of(self._with_network([level]))

    def is_independent(self) -> bool:
        """Whether the things share nothing, with each other or with the rest."""
        model, owners = self._rest, dict[str, int]()
        parts = Parts(dict(model.elements), dict(model.blocks))
        for owner, part in enumerate((*self._things, model.system)):
            names = parts.needed_by(names_in(part)).keys() - {_NETWORK}
            if any(owners.setdefault(name, owner) != owner for name in names):
                return False
        return all(
            len({owners[name] for name in group.members if name in owners}) < 2
            for group in model.groups
        )

    def _with_network(self, levels: list[Number]) -> Model:
        law = States(tuple(levels), (1 / len(levels),) * len(levels))
        elements = {**self._rest.elements, _NETWORK: Element(_NETWORK, law)}
        return replace(self._rest, elements=elements)


def _without(network: Block, item: Input) -> Input:
    if item is network:
        return _NETWORK
    if isinstance(item, str):
        return item
    return replace(item, inputs=tuple([_without(network, each) for each in item.inputs]))
