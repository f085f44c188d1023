"""A module for each family of blocks, with `lower(block, inputs, model)` that gives its node."""

from collections.abc import Sequence
from importlib import import_module

from msrel.engine.graph import Node
from msrel.model import Model
from msrel.model.blocks import Block


def lower(block: Block, inputs: Sequence[Node], model: Model) -> Node:
    """By the module named like the one that defines the block, imported when first needed."""
    family = import_module(f"{__name__}.{type(block).__module__.rpartition('.')[2]}")
    node: Node = family.lower(block, inputs, model)
    return node
