"""Reading many like values at once, in passes that run in C.

A column holds the values of one key in many mappings, as a tree's text or as Python's own
numbers. Reading one gives what reading its values one by one would give, or else raises Doubt.
It never words a mistake: whatever is doubted is then read one by one.
"""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import chain, repeat
from typing import Any, NoReturn, TypeAlias, TypeVar

from msrel.loader import limits
from msrel.loader.reader import Reader

T = TypeVar("T")
Column: TypeAlias = Sequence[Any]

# Fewer values than this are quicker to read one by one.
FEWEST = 4


class Doubt(Exception):
    """Some value of a column may be a mistake, or earn a warning, or is of a rare form."""


def doubt(*_: object) -> NoReturn:
    raise Doubt


class Trial(Reader):
    """The settings of a reader, without its names. Whatever it is told to record is a Doubt."""

    def __init__(self, reader: Reader) -> None:
        super().__init__(doubt, reader.folder)  # type: ignore[arg-type]
        self.type, self.has_time, self.period = reader.type, reader.has_time, reader.period
        self.values = 0  # the keys and values in the mappings that were read

    def sizes_of(self, mappings: Column) -> list[int]:
        if not are_all(mappings, dict):
            raise Doubt
        sizes = list(map(len, mappings))
        self.values += 2 * sum(sizes)
        if self.values > limits.MAX_VALUES:
            raise Doubt
        return sizes


def are_all(values: Iterable[object], kind: type) -> bool:
    """Of that very type, and at least one."""
    return set(map(type, values)) == {kind}


def keys_of(mappings: Column) -> list[Any]:
    return list(chain.from_iterable(mappings))


def values_of(mappings: Column) -> list[Any]:
    return list(chain.from_iterable(map(dict.values, mappings)))


def texts(column: Column, _: Trial) -> Column:
    return column if are_all(column, str) else doubt()


def places_by(labels: Iterable[Hashable]) -> Iterable[list[int]]:
    """For each distinct label, where it stands."""
    places = defaultdict(list)
    for place, label in enumerate(labels):
        places[label].append(place)
    return places.values()


def put(target: list[Any], places: Iterable[int], values: Iterable[object]) -> None:
    deque(map(target.__setitem__, places, values), 0)


def by_size(mappings: Column, trial: Trial, read: Callable[[Column, int], Iterable[T]]) -> list[T]:
    """`read` gets the mappings of each size in turn, and that size. An empty one is doubted."""
    sizes = trial.sizes_of(mappings)
    if not all(distinct := set(sizes)):
        raise Doubt
    if len(distinct) == 1:
        return list(read(mappings, sizes[0]))
    found: list[Any] = [None] * len(sizes)
    for places in places_by(sizes):
        put(found, places, read([mappings[place] for place in places], sizes[places[0]]))
    return found


def in_rows(values: Iterable[T], size: int) -> Iterator[tuple[T, ...]]:
    """Taken `size` at a time.

    >>> list(in_rows("abcd", 2))
    [('a', 'b'), ('c', 'd')]
    """
    return zip(*[iter(values)] * size, strict=True)


def many(kind: type[T], size: int, *fields: Iterable[object]) -> list[T]:
    """Instances of a frozen dataclass with slots, in half the time that calling it takes."""
    made = list(map(object.__new__, repeat(kind, size)))
    for name, values in zip(kind.__slots__, fields, strict=True):  # type: ignore[attr-defined]
        deque(map(getattr(kind, name).__set__, made, values), 0)
    return made
