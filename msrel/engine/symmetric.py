"""Groups in which all sets of one size are alike, taken by how many members are struck."""

import math
from collections.abc import Sequence
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal, localcontext
from fractions import Fraction
from itertools import pairwise

import numpy as np

from msrel.engine.laws import Odds
from msrel.model.groups import ParametricGroup
from msrel.ugf.budget import OverBudget
from msrel.ugf.terms import Primitive

MAX_MEMBERS = 1000

# Kept of every probability, beyond those lost in subtraction.
_GOOD_DIGITS = 20
_LEAST_EXPONENT = 310


def shares(group: ParametricGroup) -> list[Fraction]:
    """Qk / Q for k from 1, as in NUREG/CR-5485; alpha factors are for non-staggered testing."""
    size, factors = len(group.members), group.factors
    if group.model == "beta":
        return [1 - factors[0], *[Fraction(0)] * (size - 2), factors[0]]
    if group.model == "alpha":
        total = sum(k * alpha for k, alpha in enumerate(factors, 1))
        return [
            k * alpha / total / math.comb(size - 1, k - 1) for k, alpha in enumerate(factors, 1)
        ]
    result, at_least = [], Fraction(1)
    for k, onward in enumerate([*factors, Fraction(0)], 1):
        result.append(at_least * (1 - onward) / math.comb(size - 1, k - 1))
        at_least *= onward
    return result


def share_of(whole: Odds, share: Fraction) -> Odds:
    return Odds(float(share) * whole.occurs, whole.absent + float(1 - share) * whole.occurs)


def number_struck(subsets: Sequence[Odds], size: int, among: int) -> Primitive:
    """How many are struck of `among` given members, in a group of `size`."""
    if size > MAX_MEMBERS:
        raise OverBudget("members", size, MAX_MEMBERS)
    sides = np.broadcast_arrays(*(np.atleast_1d(side) for event in subsets for side in event))
    rows = [
        _one_row(list(zip(row[::2], row[1::2], strict=True)), size, among)
        for row in np.array(sides, dtype=float).T.tolist()
    ]
    return Primitive(range(among + 1), np.array(rows).T)


def _one_row(subsets: list[tuple[float, float]], size: int, among: int) -> list[float]:
    """By inclusion and exclusion, in as many digits as the cancellation turns out to need."""
    spoiled = size // 3 + among // 2 + _GOOD_DIGITS  # by the high powers, and by the differences
    for depth in (40, _LEAST_EXPONENT):
        with localcontext(Context(prec=depth + spoiled, Emin=MIN_EMIN, Emax=MAX_EMAX)):
            chances = _differences(_none_struck(subsets, size, among))
        if min(chances) > 10.0**-depth:
            break
    return [chance if chance > 10.0**-_LEAST_EXPONENT else 0.0 for chance in chances]


def _none_struck(subsets: list[tuple[float, float]], size: int, among: int) -> list[Decimal]:
    """For r from 0, the probability that r given members are all spared."""
    quiet = [1 - Decimal(occurs) if occurs < 0.5 else Decimal(absent) for occurs, absent in subsets]
    spared = [Decimal(1)]
    for given in range(1, among + 1):
        chance = spared[-1]
        for k, each in enumerate(quiet, 1):  # the sets that hold this member and no earlier one
            if each != 1 and (sets := math.comb(size - given, k - 1)):
                chance *= each**sets
        spared.append(chance)
    return spared


def _differences(spared: list[Decimal]) -> list[float]:
    among = len(spared) - 1
    chances = []
    for struck in range(among + 1):
        chances.append(float(spared[-1] * math.comb(among, struck)))
        spared = [fewer - more for fewer, more in pairwise(spared)]
    return chances
