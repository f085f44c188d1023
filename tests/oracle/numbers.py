"""Numbers as the decimals that were typed. The only floats are the two infinities."""

import math
import operator
from fractions import Fraction
from functools import cache

INFINITY = math.inf
ZERO = Fraction(0)
ONE = Fraction(1)
TESTS = {
    "at_least": operator.ge,
    "at_most": operator.le,
    "above": operator.gt,
    "below": operator.lt,
}


class UndefinedError(ArithmeticError):
    """A state that can occur has no level, as with 0/0."""


@cache
def number(typed):
    text = str(typed).strip().lower()
    if text.endswith("inf"):
        return -INFINITY if text.startswith("-") else INFINITY
    return Fraction(text[:-1]) / 100 if text.endswith("%") else Fraction(text)


def collect(pairs):
    """`{outcome: probability}`, with like outcomes added and impossible ones left out."""
    total = {}
    for outcome, probability in pairs:
        if probability:
            total[outcome] = total[outcome] + probability if outcome in total else probability
    return total


def table(typed):
    """A typed `{level: probability}`, in which one probability may be `rest`."""
    rest = 1 - sum(number(p) for p in typed.values() if p != "rest")
    return {number(g): rest if p == "rest" else number(p) for g, p in typed.items()}
