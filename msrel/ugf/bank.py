"""Many small distributions in two flat arrays, so that operators can take them in bulk."""

from collections.abc import Sequence
from itertools import accumulate, chain
from typing import NamedTuple

import numpy as np

from msrel.ugf.levels import Array, Levels, align, levels_of
from msrel.ugf.terms import Primitive, Terms, relabel

# From this many rows, the rows of one level lie side by side in memory, and loops go over levels.
WIDE_BATCH = 64


class Bank(NamedTuple):
    """Distribution i has the places from `starts[i]` to `starts[i + 1]`."""

    levels: Levels
    probabilities: Array  # [row, place]
    starts: list[int]

    @classmethod
    def of(cls, primitives: Sequence[Primitive]) -> "Bank":
        levels = [primitive.levels for primitive in primitives]
        given = [primitive.probabilities for primitive in primitives]
        if np.ndarray in set(map(type, given)):
            columns = [np.asarray(each, dtype=float).reshape(len(each), -1) for each in given]
            rows = max(column.shape[1] for column in columns)
            wide = [each if each.shape[1] == rows else each.repeat(rows, 1) for each in columns]
            probabilities = np.concatenate(wide).T
        else:
            probabilities = np.fromiter(chain.from_iterable(given), float)[None]
        starts = list(accumulate(map(len, levels), initial=0))
        return cls(levels_of(list(chain.from_iterable(levels))), probabilities, starts)

    @property
    def size(self) -> int:
        return len(self.starts) - 1

    def part(self, first: int, stop: int) -> "Bank":
        if first == 0 and stop >= self.size:
            return self
        starts = self.starts[first : stop + 1]
        places = slice(starts[0], starts[-1])
        shifted = [start - starts[0] for start in starts]
        return Bank(self.levels.take(places), self.probabilities[:, places], shifted)

    def owners(self) -> Array:
        """The distribution that each place belongs to."""
        starts = np.array(self.starts)
        return np.arange(self.size).repeat(starts[1:] - starts[:-1])


def terms_of(primitive: Primitive) -> Terms:
    given = np.asarray(primitive.probabilities, dtype=float)
    levels, probabilities = levels_of(primitive.levels), given.reshape(len(given), -1).T
    if levels.exact and (levels.ticks[1:] > levels.ticks[:-1]).all():
        return Terms(levels, probabilities)
    return relabel(probabilities, levels)


def bank_of_terms(parts: Sequence[Terms]) -> Bank:
    """Results that are already arrays of [row, level], gathered for a bulk operator."""
    aligned = align([part.levels for part in parts])
    rows = max(len(part.probabilities) for part in parts)
    wide = [
        each if len(each) == rows else np.broadcast_to(each, (rows, each.shape[1]))
        for _, each in parts
    ]
    levels = aligned[0].with_ticks(np.concatenate([each.ticks for each in aligned]))
    starts = list(accumulate([each.ticks.size for each in aligned], initial=0))
    return Bank(levels, np.concatenate(wide, axis=1), starts)


def mixed(parts: Sequence[Terms]) -> Terms:
    """The terms of all the parts, with like ones collected."""
    together = bank_of_terms(parts)
    return relabel(together.probabilities, together.levels)
