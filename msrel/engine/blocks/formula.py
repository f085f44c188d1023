"""Any function of names, as a node for each operator."""

import math
from collections.abc import Sequence
from fractions import Fraction
from functools import partial

from msrel.engine import arithmetic
from msrel.engine.graph import Direction, Fold, Leaf, Map, Node, constant
from msrel.model import Model
from msrel.model.blocks.formula import Apply, Constant, Formula
from msrel.ugf.levels import Array, Levels, rounded
from msrel.ugf.operators import OPERATORS
from msrel.ugf.terms import LevelFunction

_UNARY: dict[str, tuple[LevelFunction, Direction]] = {
    "neg": (arithmetic.negated, -1),
    "abs": (arithmetic.absolute, 0),
    "floor": (partial(rounded, step=Fraction(1), up=False), 1),
    "ceil": (partial(rounded, step=Fraction(1), up=True), 1),
}
_COMPARISONS: dict[str, tuple[Direction, Direction]] = {
    ">": (1, -1),
    ">=": (1, -1),
    "<": (-1, 1),
    "<=": (-1, 1),
    "==": (0, 0),
    "!=": (0, 0),
}


def lower(block: Formula, inputs: Sequence[Node], model: Model) -> Node:
    stack: list[Node] = []
    for step in block.program:
        if isinstance(step, Apply):
            stack[-step.arity :] = [_applied(step.operator, stack[-step.arity :], block)]
        else:
            stack.append(constant(step.value) if isinstance(step, Constant) else inputs[step[0]])
    return Map(stack, _above_minus_infinity, (1,), _minus_infinity, path=block.path)


def _applied(symbol: str, operands: list[Node], block: Formula) -> Node:
    path = block.path
    if symbol in OPERATORS:
        return Fold(operands, OPERATORS[symbol], path=path)
    if symbol in _UNARY:
        function, direction = _UNARY[symbol]
        return Map(operands, function, (direction,), path=path)
    if symbol in _COMPARISONS:
        return Map(operands, partial(arithmetic.compared, symbol), _COMPARISONS[symbol], path=path)
    calculate = partial(arithmetic.calculate, symbol)
    directions = _directions(symbol, *operands)
    return Map(operands, calculate, directions, partial(_undefined, symbol), path=path)


def _directions(symbol: str, left: Node, right: Node) -> tuple[Direction, Direction]:
    if symbol in "+-":
        return 1, (1 if symbol == "+" else -1)
    if symbol == "**":
        return 0, 0
    return _sign(right), (_sign(left) if symbol == "*" else 0)


def _sign(node: Node) -> Direction:
    """1 for a leaf that is finite and never below 0: to multiply by it keeps the order."""
    levels = node.primitive.levels if isinstance(node, Leaf) else ()
    return 1 if levels and min(levels) >= 0 and 0 < max(levels) < math.inf else 0


def _undefined(symbol: str, left: Levels, right: Levels) -> tuple[Array, str]:
    where, case = arithmetic.undefined(symbol, left, right)
    return where, (
        f"in some states this formula comes to {case}; "
        "keep its parts in range with `min` and `max`, as in `a / max(b, 0.001)`"
    )


def _minus_infinity(levels: Levels) -> tuple[Array, str]:
    return levels.ticks == -math.inf, (
        "in some states this formula comes to minus infinity, which is no performance; "
        "give it a floor, as in `max(a - b, 0)`"
    )


def _above_minus_infinity(levels: Levels) -> Levels:
    ticks = levels.ticks.copy()
    ticks[ticks == -math.inf] = 0
    return levels.with_ticks(ticks)
