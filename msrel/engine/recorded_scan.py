"""A scan on a tape. No state is dropped, so its steps do not depend on the probabilities."""

from collections.abc import Iterable, Sequence

import numpy as np

from msrel.engine.algebra import Machine
from msrel.engine.recorded_tables import RecordedTables
from msrel.engine.scan import NO_LEVELS, Scan, stacked_chances
from msrel.engine.tables import Step, Table
from msrel.engine.transitions import Transition
from msrel.ugf.adjoints import centre
from msrel.ugf.budget import NEGLIGIBLE
from msrel.ugf.levels import Array, Levels
from msrel.ugf.terms import Primitive, Terms

# Worth that a product of matrices gives must be this close to what a single step makes of the next.
_AGREEMENT = 1e-11


class RecordedScan(Scan):
    def __init__(
        self, machine: Machine, operands: Sequence[Primitive | Table], tables: RecordedTables
    ) -> None:
        super().__init__(machine, operands, tables.budget)
        self.tables, self.tape = tables, tables.tape

    def _work_out(self, position: int) -> Transition:
        transition = super()._work_out(position)
        self.tape.pin(transition.targets.size)  # a machine may not be asked twice
        return transition

    def _chained(self, table: Table, steps: Iterable[Step]) -> Table:
        return self.tape.chain(table, steps)

    def _relabelled(self, table: Table, levels: Levels) -> Table:
        return self.tables.relabelled(table, levels)

    def _step(self, operand: Primitive | Table, index: Array, size: int, held: Table) -> Table:
        table = operand if isinstance(operand, Table) else self.tables.as_given(operand)
        return self.tables.paired(held, table, index, size)

    def _leap(self, laws: Sequence[Primitive], targets: Array, held: Table) -> Table:
        before, (levels, size) = held.terms.probabilities, targets.shape
        [chances] = stacked_chances(laws, batched=False)
        self.budget.spend(len(laws) * size * (size**2 // 8 + levels * before.size))
        tree = _products(chances, targets)
        rows = before.reshape(-1, size)
        after = (rows @ tree[-1][0]).reshape(before.shape)

        def back(worth: Array) -> None:
            self.budget.hold(worth.size * len(tree[0]) * levels, "shared")
            worth = worth.reshape(len(worth), -1, size)
            starts, ends = _down_the_tree(tree, rows, worth, self.tape.plain)
            starts, ends = starts[: len(laws)], ends[:, : len(laws)]
            found, first = _within(starts, ends, chances, targets, self.tape.plain)
            self.tape.send_to_leaves(laws, found.reshape(len(found), -1))
            self.tape.send(before, first)

        self.tape.record(after, back, 2 * tree[0].size)
        return Table(Terms(NO_LEVELS, after), held.seen)


def _products(chances: Array, targets: Array) -> list[Array]:
    """The matrices of the steps as [step, from, to], then those of pairs, and so on to one."""
    identity = np.eye(targets.shape[1])
    matrices = np.empty((1 << (len(chances) - 1).bit_length(), *identity.shape))
    steps = chances @ identity[targets].reshape(len(targets), -1)
    matrices[: len(chances)] = steps.reshape(-1, *identity.shape)
    matrices[len(chances) :] = identity
    tree = [matrices]
    while len(tree[-1]) > 1:
        tree.append(tree[-1][::2] @ tree[-1][1::2])
    return tree


def _down_the_tree(tree: list[Array], rows: Array, worth: Array, plain: int) -> tuple[Array, Array]:
    """The probabilities before each step, [step, row, state], and the worth after it, by seed."""
    starts, ends = rows[None], worth[:, None]
    for matrices in reversed(tree[:-1]):
        middles = starts @ matrices[::2]
        earlier = ends @ matrices[1::2].swapaxes(1, 2)
        centre(earlier, middles[None], plain)
        starts, ends = starts.repeat(2, axis=0), ends.repeat(2, axis=1)
        starts[1::2], ends[:, ::2] = middles, earlier
    return starts, ends


def _within(
    starts: Array, ends: Array, chances: Array, targets: Array, plain: int
) -> tuple[Array, Array]:
    """The worth of each step's levels as [seed, step, level], and that of the first states."""
    gathered = ends.take(targets, axis=-1)  # [seed, step, row, level, state]
    earlier = np.einsum("strkn,tk->strn", gathered, chances)
    centre(earlier, starts[None], plain)
    stepped, leapt = earlier[plain:, 1:], ends[plain:, :-1]
    if (np.abs(stepped - leapt) > _AGREEMENT * np.abs(stepped) + NEGLIGIBLE).any():
        # A product has hidden a small difference beside a large common part.
        worth = ends[plain:, -1]
        for step in reversed(range(len(chances))):
            gathered[plain:, step] = moved = worth.take(targets, axis=-1)
            worth = (moved * chances[step, :, None]).sum(axis=-2)
            centre(worth, starts[None, step], 0)
        earlier[plain:, 0] = worth
    return np.einsum("strkn,trn->stk", gathered, starts), earlier[:, 0]
