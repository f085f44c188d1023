"""The linear multi-state consecutively connected system (Levitin, section 7.1)."""

import math
from bisect import bisect_right
from collections.abc import Hashable, Sequence
from functools import lru_cache, partial

import numpy as np

from msrel.engine.algebra import Algebra, Operand
from msrel.engine.blocks.relay_paths import Arcs, BestPaths
from msrel.engine.graph import Compute, Leaf, Map, Node, constant
from msrel.model import Model
from msrel.model.blocks import Input
from msrel.model.blocks.relay_line import RelayLine
from msrel.model.numbers import Amount
from msrel.ugf.budget import MAX_CELLS, OverBudget
from msrel.ugf.levels import TOLERANCE, Array, Levels, Number, to_float

_ARC_CELLS = 32  # what one arc takes in memory, counted in probabilities


def lower(block: RelayLine, inputs: Sequence[Node], model: Model) -> Node:
    """Only finite leaves help as they rise: infinity is down, and no reach may be rounded."""
    if not inputs:
        return constant(model.type.failed_level)
    checked = [_checked(node, each, block) for node, each in zip(inputs, block.inputs, strict=True)]
    if block.delays is None:
        rises = all(math.inf not in each.primitive.levels for each in checked if type(each) is Leaf)
        method = partial(_connection, block)
        return Compute(checked, method, monotone=rises, levels=(0, 1), path=block.path)
    return Compute(checked, partial(_arrival, block, block.delays), path=block.path)


def _is_reach(level: Number) -> bool:
    if isinstance(level, float):
        is_whole = math.isfinite(level) and math.isclose(level, round(level), rel_tol=TOLERANCE)
        return level >= 0 and (is_whole or level == math.inf)
    return level >= 0 and level.denominator == 1


def _checked(node: Node, relay: Input, block: RelayLine) -> Node:
    """The same input, refused if it can be at a level that is no number of nodes."""
    if type(node) is Leaf and all(map(_is_reach, node.primitive.levels)):
        return node

    def undefined(levels: Levels) -> tuple[Array, str]:
        numbers = levels.numbers()
        wrong = np.array([not _is_reach(number) for number in numbers])
        subject = f"`{relay}`" if isinstance(relay, str) else "this block"
        return wrong, (
            f"{subject} can be at {to_float(numbers[wrong.argmax()]):.15g}, but a level on a relay "
            "line is how many nodes ahead it reaches; give whole levels of 0 or more"
        )

    path = block.path if isinstance(relay, str) else relay.path
    return Map((node,), lambda levels: levels, (0,), undefined, path=path)


@lru_cache(maxsize=1024)
def _reaches(levels: tuple[Number, ...]) -> tuple[int, ...]:
    return tuple(round(level) if 0 < level < math.inf else 0 for level in levels)


def _connection(block: RelayLine, algebra: Algebra[Operand], operands: list[Operand]) -> Operand:
    reaches = [_reaches(tuple(algebra.levels(operand))) for operand in operands]
    return algebra.scan(_Farthest(block, reaches), operands)


class _Farthest:
    """A state is how many nodes past the present one the signal has got, or -1 once it is lost."""

    keys_last = True

    def __init__(self, block: RelayLine, reaches: Sequence[tuple[int, ...]]) -> None:
        self._first = block.nodes[0]
        self._steps: list[tuple[tuple[int, ...], int]] = []  # reach by level; nodes to the next
        following = (*block.nodes[1:], block.length)
        for node, next_node, by_level in zip(block.nodes, following, reaches, strict=True):
            left = block.length - node
            capped = by_level if max(by_level) <= left else tuple(min(r, left) for r in by_level)
            self._steps.append((capped, next_node - node))

    def step_keys(self) -> Sequence[Hashable]:
        return self._steps

    def start(self) -> Array:
        return np.array([-1 if self._first else 0])

    def step(self, states: Array, position: int, level: Array) -> Array:
        reaches, gap = self._steps[position]
        ahead = np.maximum(states, np.array(reaches)[level, None]) - gap
        return np.where(states < 0, -1, np.maximum(ahead, -1))

    def outcome(self, states: Array) -> Levels:
        return Levels((states[:, 0] >= 0).astype(float))


def _arrival(
    block: RelayLine, delays: Sequence[Amount], algebra: Algebra[Operand], operands: list[Operand]
) -> Operand:
    stops = sorted({*block.nodes, block.length})
    arcs: list[Arcs] = []
    cells = 0
    for node, delay, operand in zip(block.nodes, delays, operands, strict=True):
        reaches = _reaches(tuple(algebra.levels(operand)))
        ahead = stops[bisect_right(stops, node) : bisect_right(stops, node + max(reaches))]
        cells += len(ahead) * (_ARC_CELLS + len(reaches))
        if cells > MAX_CELLS:
            raise OverBudget("states", cells, MAX_CELLS)
        arcs.append(
            {(node, to): [delay if node + r >= to else math.inf for r in reaches] for to in ahead}
        )
    machine = BestPaths(arcs, range(len(arcs)), 0, [block.length], "time", algebra.budget)
    return algebra.scan(machine, operands)
