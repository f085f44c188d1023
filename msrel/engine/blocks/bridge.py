"""The bridge: two inputs in, two out, and a link between them (Levitin, section 6.1)."""

import math
from collections.abc import Callable, Sequence
from functools import partial, reduce

import numpy as np

from msrel.engine.algebra import Algebra, Operand
from msrel.engine.graph import Compute, Node
from msrel.engine.registers import Registers
from msrel.model import Model
from msrel.model.blocks.bridge import Bridge
from msrel.model.system_types import SystemType
from msrel.ugf.levels import Levels, align
from msrel.ugf.operators import MAXIMUM, OPERATORS
from msrel.ugf.terms import Terms, relabel

Step = Callable[[list[Levels], Levels], list[Levels]]

IN_1, IN_2, OUT_1, OUT_2, LINK = range(5)

_MOST_COMBINATIONS = 200_000


def lower(block: Bridge, inputs: Sequence[Node], model: Model) -> Node:
    steps = _steps(block.type or model.type)
    return Compute(inputs, partial(_solve, steps), monotone=True, path=block.path)


def all_at_once(inputs: Sequence[Terms], system_type: SystemType) -> Terms | None:
    """Over every combination of independent inputs, each of one row. None if they are too many.

    While they are few, that is several times quicker than merging states after each input.
    """
    if math.prod(each.levels.size for each in inputs) > _MOST_COMBINATIONS:
        return None
    if system_type.series == "harmonic":
        if any(each.levels.ticks[0] < 0 for each in inputs):
            return None
        levels = [Levels(each.levels.floats(), exact=False) for each in inputs]
    else:
        levels = align([each.levels for each in inputs], headroom=len(inputs))
    if levels[0].ticks.dtype == object:
        return None
    held: list[Levels] = []
    for position, step in _steps(system_type).items():
        own_axis = levels[position].ticks.reshape(-1, *[1] * (LINK - position))
        held = step(held, levels[position].with_ticks(own_axis))
    chances = reduce(np.multiply.outer, [each.probabilities[0] for each in inputs])
    return relabel(chances.reshape(1, -1), held[0].with_ticks(held[0].ticks.ravel()))


def _solve(steps: dict[int, Step], algebra: Algebra[Operand], operands: list[Operand]) -> Operand:
    levels = [algebra.levels(operand) for operand in operands]
    machine = Registers(levels, lambda held, position, level: steps[position](held, level))
    return algebra.scan(machine, operands, list(steps))


def _steps(system_type: SystemType) -> dict[int, Step]:
    """What is worth remembering after each input, in the order they are taken."""
    series = OPERATORS[system_type.series].of_levels
    parallel = OPERATORS[system_type.parallel].of_levels
    start: dict[int, Step] = {IN_1: _hold, IN_2: _hold}

    def reached(held: list[Levels], link: Levels) -> list[Levels]:
        first, second = held
        return [parallel(first, series(second, link)), parallel(second, series(first, link))]

    if system_type.parallel != "sum":  # the best of the four paths
        return start | {
            LINK: reached,
            OUT_1: lambda held, out: [series(held[0], out), held[1]],
            OUT_2: lambda held, out: [parallel(held[0], series(held[1], out))],
        }
    if system_type.series == "min":  # the least of the four cuts, two with each of IN_2 and OUT_2

        def cut_parts(held: list[Levels], link: Levels) -> list[Levels]:
            in_1, out_1 = held
            return [series(in_1, parallel(link, out_1)), series(out_1, parallel(link, in_1))]

        return {
            IN_1: _hold,
            OUT_1: _hold,
            LINK: cut_parts,
            IN_2: lambda held, level: [parallel(held[0], level), held[1]],
            OUT_2: lambda held, level: [series(held[0], parallel(held[1], level))],
        }

    def shared_work(held: list[Levels], out_2: Levels) -> list[Levels]:
        in_1, in_2, link, out_1 = held
        ins, outs = reached([in_1, in_2], link), reached([out_1, out_2], link)
        return [MAXIMUM.of_levels(series(ins[0], outs[0]), series(ins[1], outs[1]))]

    return start | {LINK: _hold, OUT_1: _hold, OUT_2: shared_work}


def _hold(held: list[Levels], level: Levels) -> list[Levels]:
    return [*held, level]
