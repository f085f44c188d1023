"""The blocks whose inputs stand in a row, seen with one input at each position."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import TypeAlias

import numpy as np

from msrel.engine.graph import Fold, Map, Node, constant
from msrel.engine.measures import demand_of, wants_more
from msrel.model import Model
from msrel.model.blocks import Input
from msrel.model.blocks.counting import Counting
from msrel.model.blocks.relay_line import RelayLine
from msrel.model.blocks.sliding_window import LimitedWindows, SmallestWindow
from msrel.optimizer.effort import UnsuitedError
from msrel.ugf.levels import Levels, Number
from msrel.ugf.operators import MAXIMUM

LineBlock: TypeAlias = SmallestWindow | LimitedWindows | Counting | RelayLine


def slots_of(block: LineBlock) -> list[tuple[Input, ...]]:
    """What stands at each position."""
    if not isinstance(block, RelayLine):
        return [(each,) for each in block.inputs]
    slots: list[tuple[Input, ...]] = [()] * block.length
    for node, relay in zip(block.nodes, block.inputs, strict=True):
        slots[node] += (relay,)
    return slots


def nodes_of(block: LineBlock, inputs: Sequence[Node]) -> list[Node]:
    """One for each position. Relays at one node act as the one that reaches farthest."""
    if not isinstance(block, RelayLine):
        return list(inputs)
    relays: list[list[Node]] = [[] for _ in range(block.length)]
    for node, relay in zip(block.nodes, inputs, strict=True):
        relays[node].append(Map((relay,), _reach, (0,)))
    return [Fold(each, MAXIMUM) if each else constant(0) for each in relays]


def _reach(levels: Levels) -> Levels:
    return levels.with_ticks(np.where(levels.ticks == math.inf, 0, levels.ticks))


def rule_of(block: LineBlock) -> LineBlock:
    """The block with one nameless input at each position."""
    if not isinstance(block, RelayLine):
        return replace(block, inputs=("",) * len(block.inputs))
    if block.delays is not None and len(set(block.delays)) != 1:
        raise UnsuitedError
    delays = block.delays and block.delays[:1] * block.length
    return RelayLine(("",) * block.length, tuple(range(block.length)), block.length, delays)


def is_even_ring(block: LineBlock) -> bool:
    """Whether it gives the same when all its inputs move on by one position."""
    return getattr(block, "circular", False) and len(set(getattr(block, "weights", ()))) <= 1


def ample_level(block: LineBlock, levels: Sequence[Number], model: Model) -> Number:
    """A level of the inputs past which no more of the demand is met, if the block is the system.

    One input above the demand is enough for every window that has it, unless others take away.
    """
    demand = demand_of(model)
    if not isinstance(block, SmallestWindow) or not wants_more(demand.comparison):
        return math.inf
    enough = [level for level in levels if level > max(demand.levels)]
    return min(enough, default=math.inf) if min(levels) >= 0 else math.inf
