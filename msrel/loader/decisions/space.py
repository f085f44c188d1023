"""What solvers know of a decision: the space of its values."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from random import Random
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from msrel.loader.tree import Tree
from msrel.model.errors import KeyPath

if TYPE_CHECKING:
    from msrel.loader.decisions.filling import Filling

# An int or nested tuples of ints: hashable, picklable, and comparable within one space.
# Designs that differ only by a symmetry have the same value.
Value: TypeAlias = Any


class Entry(NamedTuple):
    """A piece of a design, and where the problem file has it."""

    tree: Tree
    origin: KeyPath


class Space(ABC):
    path: KeyPath = ()  # of the value that is open, in the problem file
    is_list = False  # whether its entries, as the value of a key, make a list
    is_number = False  # whether its values are 0, 1, 2 and so on, for numbers that rise with them
    draws_neighbours = False  # whether `neighbour` is far quicker than listing them all

    @abstractmethod
    def count(self) -> int:
        """How many values there are. It may be astronomical, and then an upper bound."""

    @abstractmethod
    def values(self) -> Iterator[Value]:
        """Each value once, simple ones first."""

    @abstractmethod
    def draw(self, random: Random) -> Value: ...

    @abstractmethod
    def neighbours(self, value: Value) -> Iterator[Value]:
        """The other values one small change away, in a fixed order."""

    def neighbour(self, value: Value, random: Random) -> Value:
        """One of the neighbours, or the value itself if it has none."""
        return random.choice(list(self.neighbours(value)) or [value])

    def cross(self, first: Value, second: Value, random: Random) -> Value:
        """A value that takes after both."""
        return random.choice((first, second))

    def traits(self, value: Value) -> Iterable[Hashable] | None:
        """Features that like values share, to guide a search. None leaves it to guess them."""
        return None

    @abstractmethod
    def fill(self, value: Value, filling: "Filling") -> list[Entry]:
        """What stands in place of the decision: no entry leaves it out, several are spliced."""

    def samples(self) -> Sequence[Value]:
        """A few values that between them use every alternative and every extreme."""
        return [next(self.values())]


class Composite(Space):
    """Independent decisions made together. A value is a tuple, with one value for each part."""

    parts: Sequence[Space]

    def count(self) -> int:
        return math.prod(part.count() for part in self.parts)

    def values(self) -> Iterator[Value]:
        return lazy_product([part.values for part in self.parts])

    def draw(self, random: Random) -> Value:
        return tuple([part.draw(random) for part in self.parts])

    def neighbours(self, value: Value) -> Iterator[Value]:
        for index, part in enumerate(self.parts):
            for other in part.neighbours(value[index]):
                yield replaced(value, index, other)

    def neighbour(self, value: Value, random: Random) -> Value:
        if not self.parts:
            return value
        index = random.randrange(len(self.parts))
        return replaced(value, index, self.parts[index].neighbour(value[index], random))

    def cross(self, first: Value, second: Value, random: Random) -> Value:
        """Most parts come whole from one parent, since a good part is worth keeping."""
        blended = 1 / (len(self.parts) + 1)
        return tuple(
            part.cross(a, b, random) if random.random() < blended else random.choice((a, b))
            for part, a, b in zip(self.parts, first, second, strict=True)
        )

    def samples(self) -> Sequence[Value]:
        each = [part.samples() for part in self.parts]
        rounds = range(max(map(len, each), default=1))
        return [tuple(values[index % len(values)] for values in each) for index in rounds]


def replaced(values: tuple[Value, ...], index: int, value: Value) -> tuple[Value, ...]:
    return (*values[:index], value, *values[index + 1 :])


def sequences(following: Callable[[Sequence[Value]], Iterable[Value] | None]) -> Iterator[Value]:
    """Every tuple made step by step, of what may follow the steps so far; None ends one."""
    made: list[Value] = []
    waiting: list[Iterator[Value]] = []
    while True:
        if (steps := following(made)) is None:
            yield tuple(made)
        else:
            waiting.append(iter(steps))
        while waiting and (step := next(waiting[-1], None)) is None:
            waiting.pop()
        if not waiting:
            return
        made[len(waiting) - 1 :] = [step]


def lazy_product(sources: Sequence[Callable[[], Iterable[Value]]]) -> Iterator[Value]:
    """Unlike `itertools.product`, it does not list its sources first: they may be astronomical."""
    return sequences(lambda made: sources[len(made)]() if len(made) < len(sources) else None)
