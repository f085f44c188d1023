"""What the spaces of `order`, `place` and `topology` have in common."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

from msrel.loader.decisions.space import Space, Value

_TRIES = 8


class Arrangement(Space):
    """It has hundreds of neighbours, which come a few to a move, so that one is drawn quickly."""

    draws_neighbours = True

    @abstractmethod
    def moves(self, value: Value) -> Sequence[Any]:
        """Where a change can be made."""

    @abstractmethod
    def changed(self, value: Value, move: Any) -> Iterator[Value]:
        """The values that one move leads to. There may be none, or repeats."""

    def neighbours(self, value: Value) -> Iterator[Value]:
        found = (other for move in self.moves(value) for other in self.changed(value, move))
        return (other for other in dict.fromkeys(found) if other != value)

    def neighbour(self, value: Value, random: Random) -> Value:
        moves = self.moves(value)
        for _ in range(_TRIES if moves else 0):
            if found := [x for x in self.changed(value, random.choice(moves)) if x != value]:
                return random.choice(found)
        return super().neighbour(value, random)
