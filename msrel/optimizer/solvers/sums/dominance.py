"""Distributions over the same ascending levels, as rows that can be held against each other."""

import numpy as np

from msrel.ugf.levels import Array

_KEPT_BITS = 46  # numbers that agree in so many differ only by rounding


def merits(probabilities: Array, slope: int) -> Array:
    """A row that is nowhere higher than another has no more of any loss with this slope.

    The slope is 1 if a higher level never lowers the loss, -1 if it never raises it, and else 0.
    """
    if not slope:
        return rounded(np.hstack([probabilities, -probabilities]))
    worse = probabilities[:, ::-slope].cumsum(axis=1)[:, :-1]
    better = probabilities[:, ::slope].cumsum(axis=1)[:, -2::-1]
    # Each tail is taken from the side that holds its digits.
    odds: Array = rounded(worse) / np.maximum(rounded(better), 1e-300)
    return odds


def rounded(numbers: Array) -> Array:
    fractions, exponents = np.frexp(numbers)
    kept: Array = np.ldexp(np.round(np.ldexp(fractions, _KEPT_BITS)), exponents - _KEPT_BITS)
    return kept
