"""The driver for ordered structures: it carries probabilities through a machine's states.

They are multiplied in two places: `advance` for one input, `_product` for a stretch of like ones.
"""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cached_property, partial
from itertools import chain, groupby
from operator import itemgetter
from typing import cast

import numpy as np

from msrel.engine.algebra import Machine
from msrel.engine.tables import Step, Table, chained, combine
from msrel.engine.transitions import States, Transition, Transitions
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Levels
from msrel.ugf.terms import Primitive, Terms, collect_pairs, relabel, worth_keeping

# Up to this many multiply-adds for each input, a product of matrices beats single steps.
_MATRIX_WORK = 50_000
_MATRIX_CELLS = 2**16  # multiplied at a time, to stay in the cache
_SHORTEST_STRETCH = 4

# Dropping states makes known steps unknown, so those look for negligible ones only now and then.
_THIN_EVERY = 64

# On the way, the last axis runs over states, which have no levels.
NO_LEVELS = Levels(np.zeros(0))


class Scan:
    """`_steps` is the plan; `RecordedScan` follows it too, with steps of its own."""

    def __init__(
        self, machine: Machine, operands: Sequence[Primitive | Table], budget: Budget
    ) -> None:
        self.machine, self.operands, self.budget = machine, operands, budget
        self.states = States(machine.start()[None])
        self.transitions = Transitions(machine, len(operands), budget)

    def outcome(self, order: Sequence[int] | None) -> Table:
        """After all the operands, taken as listed unless `order` is given."""
        steps = self._steps(range(len(self.operands)) if order is None else order)
        last = self._chained(Table(Terms(NO_LEVELS, np.ones((1, 1)))), steps)
        return self._relabelled(last, self.machine.outcome(self.states.rows))

    def _steps(self, positions: Sequence[int]) -> Iterator[Step]:
        """Each must be taken before the next is asked for, since thinning changes the states."""
        operands, budget, taken = self.operands, self.budget, 0
        for kind, stretch in _stretches(positions, self.transitions.keys, operands):
            for done, position in enumerate(stretch):
                known = self.transitions.known(self.states, position)
                stays = known and known.following is self.states and kind is Primitive
                if known and stays and (at_once := self._leap_length(len(stretch) - done)):
                    laws = cast("Sequence[Primitive]", itemgetter(*stretch[done:])(operands))
                    for first in range(0, len(laws), at_once):
                        yield partial(self._leap, laws[first : first + at_once], known.targets)
                    yield self._thinned
                    break
                self.states, index = known or self._work_out(position)
                yield partial(self._step, operands[position], index, len(self.states.rows))
                taken += 1
                if not known or budget.prune or not taken % _THIN_EVERY:
                    yield self._thinned

    def _leap_length(self, left: int) -> int:
        """How many like steps to multiply out at a time; 0 if they are better taken one by one."""
        size = len(self.states.rows)
        if left < _SHORTEST_STRETCH or size**3 > _MATRIX_WORK:
            return 0
        rows = self._batch or 1
        return max(16, _MATRIX_CELLS // (rows * size**2)) if rows * size**3 <= _MATRIX_WORK else 0

    @cached_property
    def _batch(self) -> int:
        """The rows of the plain elements; 0 if none has an array of probabilities."""
        given = [each.probabilities for each in self.operands if type(each) is Primitive]
        if np.ndarray not in set(map(type, given)):
            return 0
        return max(each.size // len(each) for each in given if type(each) is np.ndarray)

    def _work_out(self, position: int) -> Transition:
        operand = self.operands[position]
        levels = operand.terms.levels.size if isinstance(operand, Table) else len(operand.levels)
        return self.transitions.work_out(self.states, position, levels)

    def _chained(self, table: Table, steps: Iterable[Step]) -> Table:
        return chained(table, steps)

    def _relabelled(self, table: Table, levels: Levels) -> Table:
        return Table(relabel(table.terms.probabilities, levels), table.seen)

    def _step(self, operand: Primitive | Table, index: Array, size: int, held: Table) -> Table:
        if isinstance(operand, Primitive):
            operand = Table(Terms(NO_LEVELS, _by_row(operand.probabilities)))
        onward = partial(advance, index=index, size=size, budget=self.budget)
        return combine(held, operand, onward, self.budget)

    def _leap(self, laws: Sequence[Primitive], targets: Array, held: Table) -> Table:
        before, (levels, size) = held.terms.probabilities, targets.shape
        chances = stacked_chances(laws, batched=bool(self._batch))
        self.budget.spend(len(chances) * len(laws) * size**2 * (levels + size // 8))
        matrices = chances @ np.eye(size)[targets].reshape(levels, -1)
        product = _product(matrices.reshape(len(chances), -1, size, size))
        after = before.reshape(len(before), -1, size) @ product
        return Table(Terms(NO_LEVELS, after.reshape(-1, *before.shape[1:])), held.seen)

    def _thinned(self, held: Table) -> Table:
        keep = worth_keeping(held.terms.probabilities, self.budget)
        if keep is None:
            return held
        self.states = States(self.states.rows.T.compress(keep, axis=1).T)
        return Table(Terms(NO_LEVELS, held.terms.probabilities[..., keep]), held.seen)


def _stretches(
    positions: Sequence[int], keys: Sequence[Hashable], operands: Sequence[object]
) -> Iterator[tuple[type, Sequence[int]]]:
    """Neighbours with one step key and one kind of operand."""
    kinds = list(map(type, operands))
    if kinds and kinds.count(kinds[0]) == keys.count(keys[0]) == len(kinds):
        yield kinds[0], positions
        return
    for kind, of_kind in groupby(positions, kinds.__getitem__):
        for _, alike in groupby(of_kind, keys.__getitem__):
            yield kind, list(alike)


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


def stacked_chances(laws: Sequence[Primitive], *, batched: bool) -> Array:
    """Of laws with equally many levels, as [batch, law, level]."""
    given = [law.probabilities for law in laws]
    if batched:
        return np.stack(np.broadcast_arrays(*map(_by_row, given)), axis=1)
    cells = len(given) * len(given[0])
    return np.fromiter(chain.from_iterable(given), float, cells).reshape(1, len(given), -1)
