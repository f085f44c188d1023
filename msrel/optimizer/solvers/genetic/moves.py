"""New designs from old ones. All of the search's chance is here."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import permutations
from random import Random

from msrel.loader.decisions.space import Composite, Value, replaced

_ONE_MORE_STEP = 0.5  # the chance, after each
_ECHO = 0.25
_DRAWN_KICKS = 0.25


class Moves:
    def __init__(self, space: Composite, random: Random) -> None:
        self.space, self.random = space, random
        self.open_parts = [index for index, part in enumerate(space.parts) if part.count() > 1]
        kinds = [(type(part), part.count(), list(part.samples())) for part in space.parts]
        self._simplest = [min(samples, key=length) for _, _, samples in kinds]
        self._twins = [
            [other for other in self.open_parts if other != index and kinds[other] == kind]
            for index, kind in enumerate(kinds)
        ]
        self._near = lru_cache(maxsize=4096)(self._neighbours_of_part)

    def draw(self, plainness: int) -> Value:
        """Each part is the shortest of so many draws: large designs are slow, and seldom best."""
        design = tuple(
            min((part.draw(self.random) for _ in range(plainness)), key=length)
            for part in self.space.parts
        )
        for index in self.open_parts:
            design = self._echoed(design, index, self.open_parts)
        return design

    def draw_sparse(self) -> Value:
        """About half of the parts have their simplest value."""
        return tuple(map(self.random.choice, zip(self.draw(2), self._simplest, strict=True)))

    def _echoed(self, design: Value, index: int, free: Sequence[int]) -> Value:
        """Now and then a like part takes the same value: a symmetric design has no near way in."""
        if self._twins[index] and self.random.random() < _ECHO:
            twin = self.random.choice(self._twins[index])
            return replaced(design, twin, design[index]) if twin in free else design
        return design

    def cross(self, first: Value, second: Value) -> Value:
        """Parts that stand together in the file tend to work together, so some pass as a run."""
        if len(first) < 3 or self.random.random() < 0.5:
            return self.space.cross(first, second, self.random)
        start, end = sorted(self.random.sample(range(len(first) + 1), 2))
        return first[:start] + second[start:end] + first[end:]

    def splices(self, designs: Sequence[Value]) -> list[Value]:
        """The first parts of one design with the last of another, in a random order."""
        found = [
            first[:cut] + second[cut:]
            for first, second in permutations(designs, 2)
            for cut in self.open_parts[1:]
        ]
        self.random.shuffle(found)
        return found

    def far_from(self, index: int, value: Value) -> Value:
        """For one part: its simplest value, often nothing at all, or else any."""
        part, simplest = self.space.parts[index], self._simplest[index]
        is_drawn = length(value) == length(simplest) or self.random.random() < _DRAWN_KICKS
        return part.draw(self.random) if is_drawn else simplest

    def mutate(self, design: Value, free: Sequence[int]) -> Value:
        """One small change or a few: on a requirement's limit, one must pay for another."""
        while free:
            index = self.random.choice(free)
            changed = replaced(design, index, self._neighbour(index, design[index]))
            design = self._echoed(changed, index, free)
            if self.random.random() >= _ONE_MORE_STEP:
                break
        return design

    def neighbours(self, design: Value, free: Sequence[int]) -> list[Value]:
        """In a random order."""
        found = [
            replaced(design, index, other)
            for index in free
            for other in self._near(index, design[index])
        ]
        self.random.shuffle(found)
        return found

    def _neighbour(self, index: int, value: Value) -> Value:
        if (part := self.space.parts[index]).draws_neighbours:
            return part.neighbour(value, self.random)
        return self.random.choice(self._near(index, value) or [value])

    def _neighbours_of_part(self, index: int, value: Value) -> Sequence[Value]:
        return list(self.space.parts[index].neighbours(value))


def length(value: Value) -> int:
    return 1 + sum(map(length, value)) if isinstance(value, tuple) else 1
