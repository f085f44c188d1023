"""What the blocks that take a vote have in common."""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from msrel.engine.graph import Map, Node
from msrel.model.numbers import Amount
from msrel.ugf.levels import Levels

# The level of a ballot whose unit gives no answer, whatever the truth.
ABSTAINS = 0


def while_up(
    ballots: Sequence[Node], needs: Iterable[int | None], inputs: Sequence[Node]
) -> list[Node]:
    """Each ballot, abstaining while the input at its position in `needs` is down."""
    # Units share only whether an input is up, however many levels it has.
    up = {node: is_up(node) for node in inputs}
    return [
        ballot if need is None else Map((ballot, up[inputs[need]]), _cast, (0, 0))
        for ballot, need in zip(ballots, needs, strict=True)
    ]


def is_up(node: Node) -> Node:
    """1 unless the node is at 0 or infinity."""
    return Map((node,), _is_up, (0,), path=node.path)


def _is_up(levels: Levels) -> Levels:
    return Levels(((levels.ticks != 0) & (abs(levels.ticks) != math.inf)).astype(float))


def _cast(ballots: Levels, up: Levels) -> Levels:
    return Levels(np.where(up.ticks != 0, ballots.ticks, ABSTAINS))


def in_whole_numbers(amounts: Sequence[Amount]) -> list[int]:
    """The smallest whole numbers in the same proportions."""
    scale = math.lcm(*[amount.denominator for amount in amounts])
    whole = [amount.numerator * (scale // amount.denominator) for amount in amounts]
    step = math.gcd(*whole) or 1
    return [each // step for each in whole]


def exact_type(greatest: int) -> type:
    """The type of array in which sums up to this size, and their differences, are exact."""
    return np.int64 if greatest < 2**60 else object
