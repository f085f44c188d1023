"""The operators of a formula, place by place on levels: exact wherever the result can be."""

import math
import operator
from collections.abc import Callable
from fractions import Fraction

import numpy as np

from msrel.ugf.budget import FRACTION_COST, MAX_PAIRS
from msrel.ugf.levels import (
    LARGEST_TICK,
    Array,
    Levels,
    Number,
    align,
    levels_of,
    reach,
    same,
    to_float,
)
from msrel.ugf.sums import add_levels

_IN_FLOATS = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "**": np.power}

# Past these, quotients and powers are worked in floats, and merged where they agree.
_MOST_FRACTIONS = MAX_PAIRS // FRACTION_COST // 8
_LONGEST_POWER = 2048  # bits
_LONGEST_FRACTION = 8192


def undefined(symbol: str, left: Levels, right: Levels) -> tuple[Array, str]:
    """Where the operator has no value, and the first such case in words."""
    ours, theirs = left.floats(), right.floats()
    with np.errstate(all="ignore"):
        values = _IN_FLOATS[symbol](ours, theirs)
    overflow = np.isinf(values) & np.isfinite(ours) & np.isfinite(theirs)
    overflow &= (ours != 0) & (theirs != 0)
    where = np.isnan(values) | overflow
    first = where.argmax()
    fault = "overflows" if overflow[first] else "is undefined"
    return where, f"{ours[first]:g} {symbol} {theirs[first]:g}, which {fault}"


def calculate(symbol: str, left: Levels, right: Levels) -> Levels:
    """1 stands in where there is no value: the caller has asked `undefined`."""
    where = undefined(symbol, left, right)[0]
    if where.any():
        left, right = (each.with_ticks(np.where(where, 1, each.ticks)) for each in (left, right))
    if symbol in "+-":
        return add_levels(left, negated(right) if symbol == "-" else right)
    lattice = left.on_lattice and right.on_lattice
    if (
        symbol == "*"
        and lattice
        and reach(left.ticks) * reach(right.ticks) <= LARGEST_TICK
        and (left.scale * right.scale).bit_length() <= _LONGEST_FRACTION
    ):
        return Levels(left.ticks * right.ticks, left.scale * right.scale)
    if left.exact and right.exact and left.size <= _MOST_FRACTIONS:
        exact = map(_EXACTLY[symbol], left.numbers(), right.numbers())
        return levels_of(list(map(_shortened, exact)))
    with np.errstate(all="ignore"):
        return Levels(_IN_FLOATS[symbol](left.floats(), right.floats()), exact=False)


def _shortened(number: Number) -> Number:
    """Each squaring doubles the digits of a fraction, so a chain of them would never end."""
    if isinstance(number, Fraction) and number.denominator.bit_length() > _LONGEST_FRACTION:
        return to_float(number)
    return number


def _quotient(left: Number, right: Number) -> Number:
    if right == 0:
        return math.inf if left > 0 else -math.inf
    if isinstance(right, float):
        return 0
    return left * (1 if right > 0 else -1) if isinstance(left, float) else Fraction(left, right)


def _power(base: Number, exponent: Number) -> Number:
    if base and not isinstance(base, float) and not isinstance(exponent, float):
        power = Fraction(exponent)
        bits = base.numerator.bit_length() + base.denominator.bit_length()
        if power.denominator == 1 and abs(power) * bits <= _LONGEST_POWER:
            return Fraction(base) ** int(power)
    with np.errstate(all="ignore"):
        value = float(np.power(float(base), float(exponent)))
    return int(value) if value in (0, 1) else value


_EXACTLY: dict[str, Callable[[Number, Number], Number]] = {
    "*": operator.mul,
    "/": _quotient,
    "**": _power,
}


def compared(symbol: str, left: Levels, right: Levels) -> Levels:
    left, right = align([left, right])
    equal = left.ticks == right.ticks if left.exact else same(left.ticks, right.ticks)
    if symbol in ("==", "!="):
        holds = equal if symbol == "==" else ~equal
    else:
        beyond = left.ticks > right.ticks if ">" in symbol else left.ticks < right.ticks
        holds = beyond | equal if "=" in symbol else beyond & ~equal
    return Levels(holds.astype(float))


def negated(levels: Levels) -> Levels:
    return levels.with_ticks(0 - levels.ticks)


def absolute(levels: Levels) -> Levels:
    return levels.with_ticks(np.abs(levels.ticks))
