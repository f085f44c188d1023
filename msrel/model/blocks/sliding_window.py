"""Sums of neighbouring inputs."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from msrel.model.blocks import Block
from msrel.model.numbers import Amount


class WindowLimit(NamedTuple):
    """One limit on the sum of every `size` neighbours; a range is two limits."""

    size: int
    sense: Literal["at_least", "at_most"]
    total: Amount


@dataclass(frozen=True, slots=True)
class SmallestWindow(Block):
    """The smallest sum of `size` neighbours."""

    size: int
    circular: bool = False


@dataclass(frozen=True, slots=True)
class LimitedWindows(Block):
    """1 when every window keeps its limits, else 0."""

    limits: tuple[WindowLimit, ...]
    circular: bool = False
