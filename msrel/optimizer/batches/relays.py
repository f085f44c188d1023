"""Some transmitters of a relay network as one, whose outcome is a set of arcs."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, replace
from functools import partial, reduce
from typing import TypeAlias

import numpy as np

from msrel.engine.blocks.relay_network import arcs_of
from msrel.engine.graph import Graph, Map, Node, constant
from msrel.engine.lowering import Lowering
from msrel.engine.scenarios import solve_entangled
from msrel.model import Model
from msrel.model.blocks import Input
from msrel.model.blocks.relay_network import Arc, RelayNetwork, Transmitter
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Levels, Number

# By (from, to), the time or the capacity.
ArcSet: TypeAlias = frozenset[tuple[tuple[Hashable, Hashable], Number]]

_PAIR_COST = 2_000  # of joining two sets, in multiply-adds


@dataclass(frozen=True, slots=True)
class Senders(RelayNetwork):
    """A part of a network's transmitters."""


def senders_of(network: RelayNetwork, leader: Callable[[Input], str | None]) -> dict[str, Senders]:
    """The transmitters by the marks that they stand between. `leader` is None for other inputs."""
    positions, name = defaultdict(list), ""
    for position, each in enumerate(network.inputs):
        name = leader(each) or name
        positions[name].append(position)
    return {
        name: Senders(
            tuple([network.inputs[n] for n in own]),
            network.source,
            network.sinks,
            tuple([network.transmitters[n] for n in own]),
            network.measure,
        )
        for name, own in positions.items()
    }


def with_senders(network: RelayNetwork, outcomes: Iterable[Iterable[ArcSet]]) -> RelayNetwork:
    """The network over inputs whose levels, from 1, pick their outcomes."""
    inputs, transmitters = [], []
    for name, own in zip(network.inputs, outcomes, strict=True):
        arcs: defaultdict[str, list[Arc]] = defaultdict(list, {network.source: []})
        for level, each in enumerate(own, 1):
            for (start, end), number in sorted(each):
                arcs[str(start)].append(Arc(level, str(end), number))
        inputs += [name] * len(arcs)
        transmitters += [Transmitter(at, tuple(each)) for at, each in arcs.items()]
    return replace(network, inputs=tuple(inputs), transmitters=tuple(transmitters))


def arc_law(senders: Senders, model: Model) -> dict[ArcSet, float]:
    lowering, sets = Lowering(model, model.time), _Sets(senders)
    served = defaultdict(list)
    for each, transmitter in zip(senders.inputs, senders.transmitters, strict=True):
        if transmitter.arcs:
            served[lowering.root(each)].append(transmitter)
    nodes: list[Node] = [Map((x,), partial(sets.sent, own), (0,)) for x, own in served.items()]
    root = reduce(lambda a, b: Map((a, b), sets.joined, (0, 0)), nodes or [constant(0)])
    levels, probabilities = solve_entangled(Graph(root), sets.budget)
    outcomes = [sets.listed[int(number)] for number in levels.numbers()]
    return dict(zip(outcomes, probabilities[0].tolist(), strict=True))


class _Sets:
    """Sets of arcs by number, to stand as levels."""

    def __init__(self, network: RelayNetwork) -> None:
        self.budget = Budget()
        self.listed: list[ArcSet] = [frozenset()]
        self._network, self._numbers = network, {self.listed[0]: 0}
        self._unions: dict[tuple[float, float], int] = {}

    def sent(self, served: list[Transmitter], levels: Levels) -> Levels:
        arcs = arcs_of(self._network, served, levels.numbers())
        absent = np.inf if self._network.measure == "time" else 0
        return self._levels(
            self._number(frozenset([(pair, x[n]) for pair, x in arcs.items() if x[n] != absent]))
            for n in range(levels.size)
        )

    def joined(self, left: Levels, right: Levels) -> Levels:
        self.budget.sort(left.size * _PAIR_COST // 100)
        return self._levels(map(self._union, left.ticks.tolist(), right.ticks.tolist()))

    def _union(self, first: float, second: float) -> int:
        if (first, second) not in self._unions:
            better = min if self._network.measure == "time" else max
            arcs = dict(self.listed[int(first)])
            for pair, number in self.listed[int(second)]:
                arcs[pair] = better(arcs.get(pair, number), number)
            self._unions[first, second] = self._number(frozenset(arcs.items()))
        return self._unions[first, second]

    def _number(self, arcs: ArcSet) -> int:
        if arcs not in self._numbers:
            self._numbers[arcs] = len(self.listed)
            self.listed.append(arcs)
        return self._numbers[arcs]

    def _levels(self, numbers: Iterable[int]) -> Levels:
        return Levels(np.fromiter(numbers, dtype=float))
