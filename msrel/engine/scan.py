"""The driver for ordered structures: it carries probabilities through a machine's states.

They are multiplied in two places: `advance` for one input, `_product` for a stretch of like ones.
"""

from collections.abc import Hashable, Iterator, Sequence
from functools import partial
from itertools import chain, groupby

import numpy as np

from msrel.engine.algebra import Machine
from msrel.engine.tables import Table, combine
from msrel.engine.transitions import States, Transitions
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Levels
from msrel.ugf.terms import Primitive, Terms, collect_pairs, relabel, worth_keeping

# Up to this many multiply-adds for each input, a product of matrices beats single steps.
MATRIX_WORK = 50_000
MATRIX_CELLS = 2**16  # multiplied at a time, to stay in the cache
SHORTEST_STRETCH = 4

# Dropping states makes known steps unknown, so those look for negligible ones only now and then.
_THIN_EVERY = 64

# On the way, the last axis runs over states, which have no levels.
NO_LEVELS = Levels(np.zeros(0))


def scan(
    machine: Machine,
    operands: Sequence[Primitive | Table],
    positions: Sequence[int],
    budget: Budget,
) -> Table:
    """The outcome after the operands at these positions, in turn."""
    run = _Scan(machine, operands, budget)
    for kind, stretch in stretches(positions, run.transitions.keys, list(map(type, operands))):
        for done, position in enumerate(stretch):
            may_leap = kind is Primitive and len(stretch) - done >= SHORTEST_STRETCH
            if may_leap and run.leap(stretch, done):
                break
            run.step(position)
    outcome = machine.outcome(run.states.rows)
    return Table(relabel(run.table.terms.probabilities, outcome), run.table.seen)


def stretches(
    positions: Sequence[int], keys: Sequence[Hashable], kinds: list[type]
) -> Iterator[tuple[type, list[int]]]:
    """Neighbours with one step key and one kind of operand."""
    for kind, of_kind in groupby(positions, kinds.__getitem__):
        for _, alike in groupby(of_kind, keys.__getitem__):
            yield kind, list(alike)


class _Scan:
    def __init__(
        self, machine: Machine, operands: Sequence[Primitive | Table], budget: Budget
    ) -> None:
        self.operands, self.budget = operands, budget
        self.states = States(machine.start()[None])
        self.transitions = Transitions(machine, len(operands), budget)
        self.table = Table(Terms(NO_LEVELS, np.ones((1, 1))))
        self._steps = 0
        self._batch = 1

    def step(self, position: int) -> None:
        operand, budget = self.operands[position], self.budget
        if isinstance(operand, Primitive):
            operand = Table(Terms(NO_LEVELS, _by_row(operand.probabilities)))
        known = self.transitions.known(self.states, position)
        levels = operand.terms.probabilities.shape[-1]
        self.states, index = known or self.transitions.work_out(self.states, position, levels)
        onward = partial(advance, index=index, size=len(self.states.rows), budget=budget)
        self.table = combine(self.table, operand, onward, budget)
        self._steps += 1
        if not known or budget.prune or not self._steps % _THIN_EVERY:
            self._thin()

    def leap(self, stretch: list[int], done: int) -> bool:
        """Takes the plain elements that are left, if their step keeps to the same few states."""
        held, size = self.table.terms.probabilities, len(self.states.rows)
        if max(len(held), self._batch) * size**3 > MATRIX_WORK:
            return False
        known = self.transitions.known(self.states, stretch[done])
        if not known or known.following is not self.states:
            return False
        chances = _stacked([self.operands[position] for position in stretch[done:]])
        batch, count, levels = chances.shape
        self._batch = max(self._batch, batch)
        if batch * size**3 > MATRIX_WORK:
            return False
        self.budget.spend(batch * count * size**2 * (levels + size // 8))
        moves = np.eye(size)[known.targets].reshape(levels, -1)
        at_once = max(16, MATRIX_CELLS // (batch * size**2))
        rows = held.reshape(len(held), -1, size)
        for first in range(0, count, at_once):
            matrices = chances[:, first : first + at_once] @ moves
            rows = rows @ _product(matrices.reshape(batch, -1, size, size))
        self._hold(rows.reshape(-1, *held.shape[1:]))
        self._thin()
        return True

    def _thin(self) -> None:
        probabilities = self.table.terms.probabilities
        keep = worth_keeping(probabilities, self.budget)
        if keep is not None:
            self.states = States(self.states.rows.T.compress(keep, axis=1).T)
            self._hold(probabilities[..., keep])

    def _hold(self, probabilities: Array) -> None:
        self.table = Table(Terms(NO_LEVELS, probabilities), self.table.seen)


def advance(states: Terms, operand: Terms, index: Array, size: int, budget: Budget) -> Terms:
    pairs = collect_pairs(states.probabilities, operand.probabilities, index, size, budget)
    return Terms(NO_LEVELS, pairs)


def _product(matrices: Array) -> Array:
    """The product in order along the second axis of [batch, step, from, to], pair by pair."""
    while (count := matrices.shape[1]) > 1:
        paired = matrices[:, : count - 1 : 2] @ matrices[:, 1::2]
        if count % 2:
            paired[:, -1] = paired[:, -1] @ matrices[:, -1]
        matrices = paired
    return matrices[:, 0]


def _by_row(probabilities: Sequence[float] | Array) -> Array:
    """An element's probabilities as [batch, level]."""
    return np.asarray(probabilities, dtype=float).reshape(len(probabilities), -1).T


def _stacked(elements: Sequence[Primitive | Table]) -> Array:
    """The probabilities of plain elements as [batch, element, level]."""
    given = [each.probabilities for each in elements if type(each) is Primitive]
    if np.ndarray in set(map(type, given)):
        return np.stack(np.broadcast_arrays(*map(_by_row, given)), axis=1)
    return np.fromiter(chain.from_iterable(given), dtype=float).reshape(1, len(given), -1)
