"""A module for each family of blocks, with `lower(block, inputs, model)` that gives its node."""

from collections.abc import Sequence
from importlib import import_module

from msrel.engine.graph import Node
from msrel.model import Model
from msrel.model.blocks import Block

# By the name of the block's class. A module is imported when a model first needs it.
_FAMILIES = {
    "Bridge": "bridge",
    "Formula": "formula",
    "ResourceLimited": "resource_limited",
}


def lower(block: Block, inputs: Sequence[Node], model: Model) -> Node:
    family = import_module(f"{__name__}.{_FAMILIES[type(block).__name__]}")
    node: Node = family.lower(block, inputs, model)
    return node
