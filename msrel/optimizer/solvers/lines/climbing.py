"""Local search on a line, with all the neighbours of a design scored in one go."""

from collections.abc import Iterator
from itertools import combinations
from random import Random

import numpy as np

from msrel.optimizer.effort import Effort
from msrel.optimizer.solvers.lines.line import Line
from msrel.ugf.levels import TOLERANCE, Array

_AT_ONCE = 2**16  # losses, to stay in the cache
_CALL = 4000  # the work of a call on a small array
_FARTHEST = 40  # that a stretch of positions reaches
_KICKS = (2, 5)  # the range of the random steps between two climbs
_TRIES = 8  # for a step that keeps to the shares on offer
_PATIENCE = 60  # climbs without gain, after which a walk starts afresh


class Climber:
    """Here a design says where each thing is, as a number among the positions that take any."""

    def __init__(self, line: Line, seed: int, effort: Effort) -> None:
        self._line, self._effort = line, effort
        self._random = Random(f"seed {seed}")
        self._open = np.flatnonzero([offer.shares[-1] for offer in line.offers])
        self._shuffles = _shuffles(line.row.length, len(self._open))
        self.scored = 0
        self._pairs = np.nonzero(line.row.things[:, None] < line.row.things)

    def polished(self, design: Array) -> Array:
        """The local optimum from there."""
        counts = self._line.row.counts(design[self._open])
        where = np.tile(np.arange(len(self._open)), counts.shape[1]).repeat(counts.T.ravel())
        return self._design(self._climbed(where)[0])

    def drawn(self) -> Array:
        """With the things spread as evenly as may be."""
        return self._design(self._line.row.dealt(self._random))

    def walk(self) -> Iterator[Array]:
        """Ever better local optima, each a few random steps from the last, until none comes."""
        where, loss = self._climbed(self._line.row.dealt(self._random))
        yield self._design(where)
        idle = 0
        while (idle := idle + 1) <= _PATIENCE:
            other, its_loss = self._climbed(self._kicked(where))
            if its_loss < loss * (1 - TOLERANCE):
                idle = 0
                yield self._design(other)
            if its_loss <= loss:
                where, loss = other, its_loss

    def _kicked(self, where: Array) -> Array:
        for _ in range(self._random.randint(*_KICKS)):
            near = self._neighbours(where)
            near = near[self._random.choices(range(len(near)), k=_TRIES)]
            where = next(iter(near[self._losses(near) < np.inf]), where)
        return where

    def _climbed(self, where: Array) -> tuple[Array, float]:
        loss = self._losses(where[None])[0]
        while True:
            losses = self._losses(near := self._neighbours(where))
            if not losses.min() < loss * (1 - TOLERANCE):
                return where, float(loss)
            where, loss = near[losses.argmin()], losses.min()

    def _neighbours(self, where: Array) -> Array:
        """Shuffle a stretch of positions, swap two things, or move one."""
        first, second = self._pairs
        swapped, rows = np.tile(where, (len(first), 1)), np.arange(len(first))
        swapped[rows, first], swapped[rows, second] = where[second], where[first]
        found = [self._shuffles[:, where], swapped[where[first] != where[second]]]
        if self._line.row.sizes.least < self._line.row.sizes.most:
            is_moved = np.eye(len(where), dtype=bool)
            found += [np.where(is_moved, to, where) for to in range(len(self._open))]
        near = np.concatenate(found)
        self._effort.spend(4 * near.size)
        return near

    def _design(self, where: Array) -> Array:
        return self._designs(where[None]).ravel()

    def _designs(self, wheres: Array) -> Array:
        row = self._line.row
        designs = np.zeros((len(wheres), len(self._line.offers)), dtype=np.int64)
        for unit, places in zip(row.units[row.things], self._open[wheres.T], strict=True):
            designs[np.arange(len(wheres)), places] += unit
        return designs

    def _losses(self, wheres: Array) -> Array:
        tables, designs = self._line.automaton.targets, self._designs(wheres)
        count, losses = _AT_ONCE // max(map(len, tables)) + 1, []
        for some in np.split(designs, range(count, len(designs), count)):
            work = (_CALL * (4 + t.shape[1]) + len(some) * (50 + 2 * t.size) for t in tables)
            self._effort.spend(sum(work))
            self.scored += len(some)
            losses.append(self._line.losses(some))
        return np.concatenate(losses)


def _shuffles(length: int, places: int) -> Array:
    """Where each place goes when a stretch is reversed, or turned by one either way."""
    found = []
    for first, last in combinations(range(length), 2):
        if last - first <= _FARTHEST:
            stretch = list(range(first, last + 1))
            for other in stretch[::-1], [*stretch[1:], first], [last, *stretch[:-1]]:
                found.append([*range(first), *other, *range(last + 1, places)])
    return np.unique(found, axis=0)
