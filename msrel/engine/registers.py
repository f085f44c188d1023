"""A machine whose state is a few performance levels."""

from collections.abc import Callable, Sequence

import numpy as np

from msrel.ugf.levels import Array, Levels, Number, distinct, levels_of


class Registers:
    """`update(held, position, level)` gives what to hold next; the outcome is the first held.

    States hold the numbers of the levels, which are exact whatever form the levels are in.
    """

    def __init__(
        self,
        inputs: Sequence[Sequence[Number]],
        update: Callable[[list[Levels], int, Levels], list[Levels]],
    ) -> None:
        self._inputs, self._update = inputs, update
        self._numbered: list[Levels] = []

    def start(self) -> Array:
        self._numbered = []
        return np.zeros(0, dtype=np.int32)

    def step(self, states: Array, position: int, level: Array) -> Array:
        arriving = levels_of(self._inputs[position]).take(level)
        held = [distinct(each) for each in self._update(self.held(states), position, arriving)]
        self._numbered = [levels for levels, _ in held]
        return np.stack([index for _, index in held], axis=1, dtype=np.int32)

    def held(self, states: Array) -> list[Levels]:
        return [levels.take(states[:, column]) for column, levels in enumerate(self._numbered)]

    def outcome(self, states: Array) -> Levels:
        return self.held(states)[0]
