"""Two paths with a link between them."""

from dataclasses import dataclass

from msrel.model.blocks import Block
from msrel.model.system_types import SystemType


@dataclass(frozen=True, slots=True)
class Bridge(Block):
    """Five inputs: the two in, the two out that they feed in turn, and the link."""

    type: SystemType | None = None
