"""A level cut off from above."""

from dataclasses import dataclass

from msrel.model.blocks import Block
from msrel.model.numbers import Level


@dataclass(frozen=True, slots=True)
class Capped(Block):
    """Its one input, or `limit` if that is lower. It has no key in a model file."""

    limit: Level
