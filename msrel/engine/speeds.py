"""Stages done one after another take speeds, and a speed below 0 has no meaning."""

import numpy as np

from msrel.engine.graph import Leaf, Map, Node
from msrel.model import Model
from msrel.model.errors import KeyPath
from msrel.model.laws import Dependent, Listed
from msrel.ugf.levels import Array, Levels


def has_negative_states(model: Model) -> bool:
    laws = [element.law for element in model.elements.values()]
    laws += [case.law for law in laws if isinstance(law, Dependent) for case in law.cases]
    return any(isinstance(law, Listed) and min(law.levels) < 0 for law in laws)


def as_speed(node: Node, path: KeyPath) -> Node:
    return not_negative(node, path, "an input of this block can be below 0, which is no speed")


def not_negative(node: Node, path: KeyPath, objection: str) -> Node:
    """The same input, refused with `objection` if it can be below 0."""
    if isinstance(node, Leaf) and min(node.primitive.levels) >= 0:
        return node

    def undefined(levels: Levels) -> tuple[Array, str]:
        return levels.ticks < 0, f"{objection}; give it a floor, as in `max(a - b, 0)`"

    return Map((node,), _floored, (1,), undefined, path=path)


def _floored(levels: Levels) -> Levels:
    return levels.with_ticks(np.maximum(levels.ticks, 0))
