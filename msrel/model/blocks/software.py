"""Versions of one program, run until enough of them have given the right answer."""

import math
from dataclasses import dataclass
from typing import cast

from msrel.model.blocks import Block
from msrel.model.laws import Dependent, Law, Listed, TwoState
from msrel.model.numbers import Amount, Level


@dataclass(frozen=True, slots=True)
class Hardware(Block):
    """How many of the inputs work."""


@dataclass(frozen=True, slots=True)
class Software(Block):
    """The inputs are the versions in the order that they start, then a `Hardware` block if any.

    `concurrency[n]` versions run at once while n units work; without hardware it has one entry.
    """

    k: int
    concurrency: tuple[int, ...]

    @property
    def versions(self) -> tuple[str, ...]:
        has_hardware = isinstance(self.inputs[-1], Hardware)
        return cast("tuple[str, ...]", self.inputs[:-1] if has_hardware else self.inputs)


def run_time(law: Law) -> Amount | None:
    """The one finite level of a version, or None if the law has not exactly one."""
    levels: set[Level] = set()
    for each in [case.law for case in law.cases] if isinstance(law, Dependent) else [law]:
        if isinstance(each, TwoState):
            levels.add(each.performance)
        elif isinstance(each, Listed):
            levels.update(each.levels)
    levels.discard(math.inf)
    return cast("Amount", levels.pop()) if len(levels) == 1 else None
