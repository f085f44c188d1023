"""A level cut off from above."""

from collections.abc import Sequence

from msrel.engine.graph import Fold, Node, constant
from msrel.model import Model
from msrel.model.blocks.capped import Capped
from msrel.ugf.operators import MINIMUM


def lower(block: Capped, inputs: Sequence[Node], model: Model) -> Node:
    return Fold((*inputs, constant(block.limit)), MINIMUM, path=block.path)
