"""Rules that count the weight of working or of failed inputs."""

from dataclasses import dataclass
from itertools import accumulate
from typing import Literal

from msrel.model.blocks import Block
from msrel.model.numbers import Amount


@dataclass(frozen=True, slots=True)
class Counting(Block):
    """Mode G counts working weight and says when the block works; F, failed and when it fails."""

    weights: tuple[Amount, ...]  # one for each input
    mode: Literal["F", "G"]
    k: Amount


@dataclass(frozen=True, slots=True)
class KOfN(Counting):
    """The total weight is k or more."""


@dataclass(frozen=True, slots=True)
class Consecutive(Counting):
    """Some unbroken run weighs k or more."""

    circular: bool = False


@dataclass(frozen=True, slots=True)
class Combined(Counting):
    """The total weight is f or more, or (`when` is "both": and) some run weighs k or more."""

    f: Amount
    when: Literal["either", "both"] = "either"
    circular: bool = False


@dataclass(frozen=True, slots=True)
class KWithinM(Counting):
    """Some m neighbours (F), or every m neighbours (G), weigh k or more."""

    m: int
    circular: bool = False

    def window_weights(self) -> list[Amount]:
        """The whole weight of each window, by the position of its first input."""
        wrapped = self.weights[: self.m - 1] if self.circular else ()
        totals = [0, *accumulate(self.weights + wrapped)]
        return [end - start for start, end in zip(totals, totals[self.m :], strict=False)]
