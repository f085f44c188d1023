"""All the values of a space, as columns of small numbers."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from msrel.loader.decisions.facets import Facet, facets_of, has_places
from msrel.loader.decisions.kinds.place import Placing
from msrel.loader.decisions.space import Space, Value
from msrel.optimizer.batches.diagrams import compacted
from msrel.optimizer.effort import UnsuitedError
from msrel.ugf.levels import Array

_MOST_LISTED = 60_000  # values that are made one by one
_MOST_ROWS = 6_000_000
_MOST_PAIRS = 2**25
_AT_ONCE = 2**17


class Column(NamedTuple):
    values: Sequence[Value]
    numbers: Array  # of the value in each row; -1 for a group that does not exist


class Listing:
    """Designs are numbered, and the last part runs fastest. Raises UnsuitedError.

    It has all the values of each part, unless it is given `some`.
    """

    def __init__(self, parts: Sequence[Space], some: Sequence[list[Value]] = ()) -> None:
        if not some and not all(map(_can_list, parts)):
            raise UnsuitedError
        self._parts = parts
        self._tables = list(map(_columns, parts, some) if some else map(_of_all, parts))
        self._sizes = [len(each[0].numbers) for each in self._tables]
        self._strides = [math.prod(self._sizes[n + 1 :]) for n in range(len(parts))]
        self.count = math.prod(self._sizes)
        self._columns = {
            facet: column
            for index, part in enumerate(parts)
            for facet, column in zip(facets_of(part, index), self._tables[index], strict=True)
        }

    def chunks(self) -> Iterator[Array]:
        for start in range(0, self.count, _AT_ONCE):
            yield np.arange(start, min(start + _AT_ONCE, self.count))

    def design(self, number: int) -> Value:
        design = []
        for index, part in enumerate(self._parts):
            row: int = self._row(index, number)
            own = tuple([values[numbers.item(row)] for values, numbers in self._tables[index]])
            design.append(own if has_places(part) else own[0])
        return tuple(design)

    def keys(self, facets: Sequence[Facet], designs: Array) -> tuple[list[Value], Array]:
        """The different values that these facets have together, and which each design has."""
        keys: list[Value] = [()]
        index = np.zeros_like(designs)
        for facet in facets:
            values, numbers = self._columns[facet]
            own = numbers[self._row(facet.part, designs)]
            found, index = compacted(index * len(values) + own, len(keys) * len(values))
            pairs = (divmod(each, len(values)) for each in found.tolist())
            keys = [(*keys[earlier], values[last]) for earlier, last in pairs]
        return keys, index

    def _row(self, part: int, number: Value) -> Value:
        return number // self._strides[part] % self._sizes[part]


def _can_list(space: Space) -> bool:
    by_shares = has_places(space) and _has_shares(space)
    return space.count() <= (_MOST_ROWS if by_shares else _MOST_LISTED)


def placings(space: Placing) -> list[Column]:
    """A column for each place or group. Raises UnsuitedError."""
    if space.count() > _MOST_ROWS or not _has_shares(space):
        raise UnsuitedError
    return _by_shares(space)


def _of_all(space: Space) -> list[Column]:
    if has_places(space) and _has_shares(space):
        return _by_shares(space)
    return _columns(space, list(space.values()))


def _columns(space: Space, rows: list[Value]) -> list[Column]:
    """One for each of its facets."""
    if not has_places(space):
        return [Column(rows, np.arange(len(rows)))]
    columns = []
    for place in zip(*rows, strict=True):
        known: dict[Value, int] = {}
        numbers = [known.setdefault(each, len(known)) for each in place]
        columns.append(Column(list(known), np.array(numbers)))
    return columns


def _has_shares(space: Placing) -> bool:
    """Whether what one place may hold can be listed, and held against each rest."""
    shares = space.things.subsets
    ways = shares * max(each.template.count() for each in space.holders)
    return space.things.count() == 1 and shares * ways <= _MOST_PAIRS


def _by_shares(space: Placing) -> list[Column]:
    """Place after place takes a share of what is left. Shares are numbered so that they add up."""
    things, sizes = space.things, space.sizes
    stocks = list(product(*(range(n + 1) for n in things.stock)))
    amounts, inner = np.array(stocks), next(things.values(things.stock))
    size, first_kind = amounts.sum(axis=1), (amounts > 0).argmax(axis=1)
    allowed = [n for n, each in enumerate(size.tolist()) if sizes.least <= each <= sizes.most]
    left, columns = np.array([len(stocks) - 1]), list[Column]()
    for done, holder in enumerate(space.holders, 1):
        options = [(n, own) for n in allowed for own in holder.values(int(size[n]))]
        shares = np.array([n for n, _ in options])
        rests, of_row = compacted(left, len(stocks))
        fits = _can_end(space, len(space.holders) - done)(size[rests, None] - size[shares])
        for kind in amounts.T:
            fits &= kind[rests, None] >= kind[shares]
        if not space.distinct:  # groups descend, so each has some of the first kind that is left
            fits &= first_kind[rests, None] == first_kind[shares]
            fits, shares = np.column_stack([fits, rests == 0]), np.append(shares, 0)
        rows, taken = _expanded(fits, of_row)
        left = left[rows] - shares[taken]
        taken[taken == len(options)] = -1
        if columns and not space.distinct:
            in_order = taken <= columns[-1].numbers[rows]
            rows, taken, left = rows[in_order], taken[in_order], left[in_order]
        values = [(things.picks(stocks[n], inner), own) for n, own in options]
        columns = [Column(each.values, each.numbers[rows]) for each in columns]
        columns.append(Column(values, taken.astype(np.int32)))
    return columns


def _can_end(space: Placing, places: int) -> Callable[[Array], Array]:
    """Whether so many things fit in the places that are left."""
    fitting = [space.sizes.fit(n, places, space.distinct) for n in range(space.things.total + 1)]
    return lambda things: np.array(fitting)[things] & (things >= 0)


def _expanded(fits: Array, of_row: Array) -> tuple[Array, Array]:
    """Each row with each option that fits its rest."""
    counts = fits.sum(axis=1)
    if (total := counts[of_row].sum()) > 2 * _MOST_ROWS:
        raise UnsuitedError
    rows = np.arange(len(of_row)).repeat(counts[of_row])
    shifts = counts.cumsum()[of_row] - counts[of_row].cumsum()
    return rows, fits.nonzero()[1][np.arange(total) + shifts[rows]]
