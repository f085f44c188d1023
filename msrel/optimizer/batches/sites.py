"""A site of a diagram, and the pieces that have been seen there."""

from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np

from msrel.loader.decisions.facets import Facet
from msrel.loader.decisions.space import Value
from msrel.ugf.levels import Array

UNKNOWN, INVALID = -1, -2  # in place of the number of a piece


class Site:
    """What stands here is settled by the values of `facets`, and independent of all else.

    `pieces` numbers the rows of `laws` and `totals`. `outcomes` numbers the columns of `laws`: they
    are levels, or for transmitters sets of arcs.
    """

    def __init__(self, facets: Sequence[Facet], totals: int) -> None:
        self.facets = facets
        self.pieces: dict[tuple[Value, ...], int] = {}
        self.outcomes: dict[Any, int] = {}
        self.struck_by: frozenset[Hashable] | None = None  # groups that are over all of each piece
        self.count = 0
        self._laws, self._totals = np.zeros((1, 0)), np.zeros((1, totals))

    @property
    def laws(self) -> Array:
        return self._laws[: self.count]

    @property
    def totals(self) -> Array:
        return self._totals[: self.count]

    def key(self, design: Value) -> tuple[Value, ...]:
        return tuple([facet.of(design) for facet in self.facets])

    def add(self, design: Value, law: dict[Any, float], totals: Array) -> None:
        columns = [self.outcomes.setdefault(each, len(self.outcomes)) for each in law]
        rows = self.count if self.count == len(self._laws) else 0
        if rows or len(self.outcomes) > self._laws.shape[1]:
            more = len(self.outcomes) - self._laws.shape[1]
            self._laws = np.pad(self._laws, ((0, rows), (0, more)))
            self._totals = np.pad(self._totals, ((0, rows), (0, 0)))
        self._laws[self.count, columns] = list(law.values())
        self._totals[self.count] = totals
        self.pieces[self.key(design)] = self.count
        self.count += 1
