"""A continuous law as cells of a grid, each standing at one of its ends or at its middle."""

import math
from collections.abc import Iterable
from fractions import Fraction
from itertools import pairwise

import numpy as np

from msrel.engine.laws import Odds, Time, odds
from msrel.model.laws import Continuous, Normal, Spread, Uniform
from msrel.model.numbers import Level
from msrel.ugf.levels import Array, Levels, Number, levels_of
from msrel.ugf.terms import Primitive


class Cells:
    """`cuts` are more levels at which cells must end. No cell has the failed level inside."""

    def __init__(
        self, law: Continuous, failed_level: Level, time: Time, cuts: Iterable[Level] = ()
    ) -> None:
        inside = {cut for cut in (*cuts, failed_level) if law.levels[0] < cut < law.levels[-1]}
        self.edges: list[Level] = sorted({*law.levels, *inside}) if inside else list(law.levels)
        self._failed_level, self._failure = failed_level, odds(law.failure, time)
        below, above = _tails(law.spread, self.edges)
        # Each from the nearer tail, where the difference keeps its digits.
        between = np.where(below[1:] < above[:-1], np.diff(below), -np.diff(above))
        self._masses = np.concatenate([below[:1], np.maximum(between, 0), above[-1:]])

    def at_ends(self, up: bool) -> Primitive:
        return self._law(self.edges[1:] if up else self.edges[:-1])

    def at_middles(self) -> Primitive:
        return self._law(self._middles())

    def moved_to_ends(self, up: bool, levels: Levels) -> Levels:
        """What `at_middles` gave, as `at_ends` would have."""
        ends = dict(zip(self._middles(), self.edges[up:], strict=False))
        return levels_of([ends.get(level, level) for level in levels.numbers()])

    def _middles(self) -> list[Number]:
        return [Fraction(low + high) / 2 for low, high in pairwise(self.edges)]

    def _law(self, places: list[Number]) -> Primitive:
        masses: dict[Number, float] = {}
        ends = [self.edges[0], *places, self.edges[-1]]
        for level, mass in zip(ends, self._masses.tolist(), strict=True):
            if mass:
                masses[level] = masses.get(level, 0.0) + mass
        if np.any(self._failure.occurs):
            masses.setdefault(self._failed_level, 0.0)
        levels = sorted(masses)
        chances = np.multiply.outer([masses[level] for level in levels], self._failure.absent)
        if self._failed_level in masses:
            chances[levels.index(self._failed_level)] += self._failure.occurs
        return Primitive(levels, chances if chances.ndim > 1 else chances.tolist())


def _tails(spread: Spread, edges: list[Level]) -> tuple[Array, Array]:
    """The probabilities of a level below each edge, and above it."""
    if isinstance(spread, Uniform):
        width = spread.high - spread.low
        inside = (min(max(edge, spread.low), spread.high) for edge in edges)
        shares = [Fraction(edge - spread.low) / width for edge in inside]
        sides = Odds(shares, [1 - share for share in shares])
    elif isinstance(spread, Normal):
        scores = [float((edge - spread.mean) / spread.sd) / math.sqrt(2) for edge in edges]
        sides = Odds(*([math.erfc(sign * score) / 2 for score in scores] for sign in (-1, 1)))
    else:
        sides = odds(spread, np.maximum(np.array(edges, dtype=float), 0))
    return np.array(sides.occurs, dtype=float), np.array(sides.absent, dtype=float)
