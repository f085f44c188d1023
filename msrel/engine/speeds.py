"""Stages done one after another take speeds, and a speed below 0 has no meaning."""

import numpy as np

from msrel.engine.graph import Map, Node
from msrel.model import Model
from msrel.model.errors import KeyPath
from msrel.model.laws import Dependent, Listed
from msrel.ugf.levels import Array, Levels


def has_negative_states(model: Model) -> bool:
    laws = [element.law for element in model.elements.values()]
    laws += [case.law for law in laws if isinstance(law, Dependent) for case in law.cases]
    return any(isinstance(law, Listed) and min(law.levels) < 0 for law in laws)


def as_speed(node: Node, path: KeyPath) -> Node:
    return Map((node,), _floored, (1,), _negative, path=path)


def _floored(levels: Levels) -> Levels:
    return levels.with_ticks(np.maximum(levels.ticks, 0))


def _negative(levels: Levels) -> tuple[Array, str]:
    return levels.ticks < 0, (
        "an input of this block can be below 0, which is no speed; "
        "give it a floor, as in `max(a - b, 0)`"
    )
