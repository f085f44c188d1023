"""What the diagrams of all designs have in common, and the sites where they differ.

Nothing here is taken on trust. Each design that brings a new piece is a whole model, whose frame
must be that of the others, and no two sites may ever hold the same thing. If that fails, the sites
are made larger and all starts again.
"""

from collections import Counter
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NoReturn

from msrel.loader.decisions.cuts import SYSTEM, Cuts
from msrel.loader.decisions.facets import Facets
from msrel.model import Model
from msrel.model.blocks import Block, Input
from msrel.model.blocks.relay_network import RelayNetwork
from msrel.model.blocks.software import Software
from msrel.model.errors import KeyPath
from msrel.model.laws import Dependent
from msrel.model.system import Element
from msrel.optimizer.batches.relays import Senders, senders_of
from msrel.optimizer.effort import UnsuitedError

_STEP = "\0"  # from the address of a block to that of an input without a name


class CoarserError(Exception):
    """The grain has changed, so all that was learnt with the old one is void."""


@dataclass
class Grain:
    """How much larger than the least the sites have had to be made."""

    uncut: set[KeyPath] = field(default_factory=set)
    whole: set[str] = field(default_factory=set)  # addresses of sites
    facets: dict[str, Facets] = field(default_factory=dict)  # that sites were found to rest on
    leaders: dict[str, str] = field(default_factory=dict)  # of the marks of transmitters
    spanning: set[Hashable] = field(default_factory=set)  # groups that belong to the frame

    def leader(self, mark: str) -> str:
        while mark in self.leaders:
            mark = self.leaders[mark]
        return mark


class Frame:
    """`parts` has the fixed elements, and the blocks with addresses for inputs."""

    def __init__(self, cuts: Cuts, grain: Grain, model: Model) -> None:
        self.cuts, self.grain = cuts, grain
        self.parts: dict[str, Input | Element] = {}
        self._parents: dict[str, str] = {}
        self._depths = Counter[str]()
        self._facets: dict[str, Facets | None] = {}
        self.senders: set[str] = set()  # the addresses of sites that are transmitters
        self.sites = self.sites_of(model)

    def sites_of(self, model: Model) -> dict[str, Input]:
        """What the model has at each site."""
        sites: dict[str, Input] = {}
        stack, visited = [(SYSTEM, model.system)], set()
        while stack:
            address, item = stack.pop()
            if address in visited:
                continue
            visited.add(address)
            if self._is_site(address, item):
                sites[address] = item
                continue
            part, inputs = self._opened(address, item, model)
            if self.parts.setdefault(address, part) != part:
                self.widen(address)
            for each in inputs.keys() - self._parents.keys():
                self._parents[each], self._depths[each] = address, self._depths[address] + 1
                if isinstance(inputs[each], Senders):
                    self.senders.add(each)
            stack += reversed(inputs.items())
        return sites

    def facets_of(self, name: str) -> Facets | None:
        """What its definition rests on, if that is open. A copy has the name within its own."""
        if name not in self._facets:
            found = [self.cuts.facets[x] for x in _runs(name) if x in self.cuts.facets]
            self._facets[name] = frozenset[Any]().union(*found) if found else None
        return self._facets[name]

    def widen(self, address: str) -> NoReturn:
        if address == SYSTEM:
            raise UnsuitedError
        self.grain.whole.add(address)
        self.grain.spanning.clear()  # some may now lie within one site
        raise CoarserError

    def climb(self, *addresses: str) -> NoReturn:
        """The deepest of these sites cannot stand alone."""
        parents = {self._parents[each] for each in addresses}
        if len(parents) == 1 and len(set(addresses)) == 2 and self.senders.issuperset(addresses):
            first, second = (each.removesuffix(_STEP) for each in addresses)
            self.grain.leaders[second] = first
            raise CoarserError
        self.widen(self._parents[max(addresses, key=self._depths.__getitem__)])

    def _is_site(self, address: str, item: Input) -> bool:
        is_open = _STEP not in address and self.facets_of(address) is not None
        if is_open and address == SYSTEM:
            raise UnsuitedError
        return is_open or address in self.grain.whole or isinstance(item, Senders)

    def _opened(
        self, address: str, item: Input, model: Model
    ) -> tuple[Input | Element, dict[str, Input]]:
        if item == address and isinstance(item, str):
            if element := model.elements.get(item):
                law = element.law
                return element, {law.given: law.given} if isinstance(law, Dependent) else {}
            item = model.blocks[item]
        if not isinstance(item, Block):
            return item, {item: item}
        if isinstance(item, RelayNetwork) and item.inputs and self._leader(item.inputs[0]):
            senders = senders_of(item, self._leader)
            return replace(item, inputs=tuple(senders), transmitters=()), dict(senders)
        if isinstance(item, Software) and any(map(self._is_site, item.versions, item.versions)):
            self.widen(address)  # it reads the laws of its versions
        addresses = [
            each if isinstance(each, str) else f"{address}{_STEP}{position}"
            for position, each in enumerate(item.inputs)
        ]
        return replace(item, inputs=tuple(addresses)), dict(
            zip(addresses, item.inputs, strict=True)
        )

    def _leader(self, item: Input) -> str | None:
        if isinstance(item, str) and item.rpartition(".")[2] in self.cuts.marks:
            return self.grain.leader(item) + _STEP
        return None


def _runs(name: str) -> Iterator[str]:
    steps = name.split(".")
    return (".".join(steps[i:j]) for j in range(len(steps) + 1) for i in range(j))
