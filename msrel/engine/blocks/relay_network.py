"""Networks of multi-state transmitters (Levitin, section 7.2), with or without cycles."""

import math
from collections import defaultdict
from collections.abc import Hashable, Sequence
from functools import partial

from msrel.engine.algebra import Algebra, Operand
from msrel.engine.blocks.relay_order import relay_order
from msrel.engine.blocks.relay_paths import Arcs, BestPaths
from msrel.engine.graph import Compute, Node, constant
from msrel.engine.paths import on_the_way
from msrel.model import Model
from msrel.model.blocks.relay_network import RelayNetwork, Transmitter
from msrel.ugf.levels import TOLERANCE, Number


def lower(block: RelayNetwork, inputs: Sequence[Node], model: Model) -> Node:
    """Not monotone: a level only picks a row. An input is one step, however many it serves."""
    if not inputs:
        return constant(model.type.failed_level)
    served: defaultdict[Node, list[Transmitter]] = defaultdict(list)
    for node, transmitter in zip(inputs, block.transmitters, strict=True):
        served[node].append(transmitter)
    levels = None
    if block.measure == "capacity":
        levels = sorted({0, *(arc.performance for each in block.transmitters for arc in each.arcs)})
    method = partial(_solve, block, list(served.values()))
    return Compute(list(served), method, levels=levels, path=block.path)


def _solve(
    block: RelayNetwork,
    served: Sequence[Sequence[Transmitter]],
    algebra: Algebra[Operand],
    operands: list[Operand],
) -> Operand:
    pairs = zip(served, map(algebra.levels, operands), strict=True)
    arcs = _on_some_path([arcs_of(block, each, levels) for each, levels in pairs], block)
    order = relay_order(arcs, block.source, algebra.good_order(operands))
    machine = BestPaths(arcs, order, block.source, block.sinks, block.measure, algebra.budget)
    return algebra.scan(machine, operands, order)


def arcs_of(block: RelayNetwork, served: Sequence[Transmitter], levels: Sequence[Number]) -> Arcs:
    absent, better = (math.inf, min) if block.measure == "time" else (0, max)
    exact: defaultdict[Number, list[int]] = defaultdict(list)
    for index, level in enumerate(levels):
        exact[level].append(index)
    inexact = [(index, level) for index, level in enumerate(levels) if isinstance(level, float)]
    arcs: dict[tuple[Hashable, Hashable], list[Number]] = {}
    for at, reach in served:
        for listed, to, performance in reach:
            near = [i for i, level in inexact if math.isclose(level, listed, rel_tol=TOLERANCE)]
            if to in (at, block.source):
                continue
            for index in near or exact[listed]:
                by_level = arcs.setdefault((at, to), [absent] * len(levels))
                by_level[index] = better(by_level[index], performance)
    return arcs


def _on_some_path(arcs: Sequence[Arcs], block: RelayNetwork) -> list[Arcs]:
    """Only the arcs that the source can get to and that lead on to a sink."""
    kept = on_the_way(block.source, block.sinks, [pair for each in arcs for pair in each])
    return [{pair: row for pair, row in each.items() if kept.issuperset(pair)} for each in arcs]
