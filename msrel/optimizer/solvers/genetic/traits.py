"""Designs as vectors, which are near where the designs are alike."""

import math
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

import numpy as np

from msrel.loader.decisions.space import Composite, Value
from msrel.ugf.levels import Array

_MOST_COLUMNS = 512  # further traits share them
_GRADES = 12  # of a number's range


class Traits:
    """A column counts one trait: a part's value, what it holds, and where or next to what."""

    def __init__(self, space: Composite) -> None:
        self._parts = space.parts
        self._counts = [part.count() for part in space.parts]
        self._columns: dict[Hashable, int] = {}
        self._of_part = lru_cache(maxsize=20_000)(self._columns_of)

    def vectors(self, designs: Sequence[Value]) -> Array:
        columns: list[int] = []
        ends = [0]
        for design in designs:
            for found in map(self._of_part, range(len(design)), design):
                columns += found
            ends.append(len(columns))
        starts = np.arange(len(designs)).repeat(np.diff(ends)) * _MOST_COLUMNS
        cells = np.bincount(starts + np.array(columns, int), minlength=len(designs) * _MOST_COLUMNS)
        return cells.reshape(-1, _MOST_COLUMNS).astype(np.float32)

    def _columns_of(self, index: int, value: Value) -> list[int]:
        known = self._columns
        traits = self._parts[index].traits(value)
        if traits is None:
            is_held = isinstance(value, tuple)
            traits = _held(value) if is_held else _graded(value, self._counts[index])
        return [known.setdefault((index, trait), len(known)) % _MOST_COLUMNS for trait in traits]


def _graded(number: int, count: int) -> Iterator[Hashable]:
    """Near numbers share most of their grades; few alternatives are simply different."""
    if count <= _GRADES:
        yield number
    else:
        yield from range(min(math.ceil(_GRADES * number / count), _GRADES))


def _held(value: tuple[Value, ...]) -> Iterator[Hashable]:
    if _is_bag(value):
        for item, copies in Counter(value).items():
            yield from [item] * copies
        yield from (("size", size) for size in range(len(value)))
        return
    yield from (("next", *pair) for pair in pairwise(value))
    for place, item in enumerate(value):
        for each in item if isinstance(item, tuple) else (item,):
            yield "at", place, each


def _is_bag(value: tuple[Value, ...]) -> bool:
    """Whether it is pairs of an option and its own value, in no order of their own."""
    is_pairs = all(type(item) is tuple and list(map(type, item)) == [int, tuple] for item in value)
    return is_pairs and all(first[0] <= second[0] for first, second in pairwise(value))
