"""The block diagram: every block is a function of its inputs.

Each family beyond series and parallel has a module here, and one of the same name in the engine.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from msrel.model.errors import KeyPath
from msrel.model.system_types import SystemType


@dataclass(frozen=True, slots=True)
class Block:
    """Every input of a block is in `inputs`, so that a walk need not know its kind."""

    inputs: tuple["Input", ...]
    path: KeyPath = field(default=(), compare=False, kw_only=True)

    def details(self) -> Mapping[str, "Block"]:
        """Other blocks over the same model, whose means the result gives as `details.NAME`."""
        return {}


# A name is that of one element or one named block: counts and tables are already expanded.
Input: TypeAlias = str | Block


@dataclass(frozen=True, slots=True)
class Combination(Block):
    """A block whose inputs may come in any order. With none it is at the failed level."""

    kind: Literal["series", "parallel", "sum", "min", "max"]
    type: SystemType | None = None
