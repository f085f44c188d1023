"""The operations on tables, each leaving its transpose on a tape."""

from collections.abc import Callable
from functools import partial

import numpy as np

from msrel.engine.scan import NO_LEVELS, advance
from msrel.engine.tables import Joint, Table, Variable, finished, joined, summed_out, weighed
from msrel.engine.tape import Tape
from msrel.ugf.adjoints import Both, back_through, back_through_pairs, places_in
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Levels, distinct
from msrel.ugf.operators import Operator
from msrel.ugf.terms import Primitive, Terms, collect


class RecordedTables:
    def __init__(self, tape: Tape, budget: Budget) -> None:
        self.tape, self.budget = tape, budget

    def as_given(self, law: Primitive) -> Table:
        """A leaf's probabilities in their own order, without levels."""
        probabilities = np.array([law.probabilities], dtype=float)
        self.tape.record(probabilities, partial(self.tape.send_to_leaves, [law]))
        return Table(Terms(NO_LEVELS, probabilities))

    def relabelled(self, table: Table, new_levels: Levels) -> Table:
        (levels, index), before = distinct(new_levels), table.terms.probabilities
        after = collect(before, index, levels.size)
        self.tape.record(after, lambda worth: self.tape.send(before, worth.take(index, axis=-1)))
        return Table(Terms(levels, after), table.seen)

    def merged(self, operator: Operator, left: Table, right: Table) -> Table:
        def transpose(ours: Terms, theirs: Terms, levels: Levels, worth: Array) -> Both:
            return back_through(operator, ours, theirs, levels, worth, self.tape.plain)

        def operation(ours: Terms, theirs: Terms) -> Terms:
            levels, product = terms = operator.of_terms(ours, theirs, self.budget)
            if operator.selects or product.reshape(-1, levels.size).any(axis=0).all():
                return terms
            # A sum fills its lattice, also where no two levels add up to it.
            flat = [Terms(each, np.ones((1, each.size))) for each, _ in (ours, theirs)]
            attained, ways = operator.of_terms(flat[0], flat[1], self.budget)
            keep = places_in(levels, attained.take(ways[0] > 0))
            return Terms(levels.take(keep), product.take(keep, axis=-1))

        return self._combined(left, right, operation, transpose)

    def paired(self, left: Table, right: Table, index: Array, size: int) -> Table:
        """Each pair goes to the place that `index` names. The result has no levels."""

        def transpose(ours: Terms, theirs: Terms, _: Levels, worth: Array) -> Both:
            return back_through_pairs(ours.probabilities, theirs.probabilities, worth, index)

        operation = partial(advance, index=index, size=size, budget=self.budget)
        return self._combined(left, right, operation, transpose, index.size)

    def _combined(
        self,
        left: Table,
        right: Table,
        operation: Callable[[Terms, Terms], Terms],
        transpose: Callable[[Terms, Terms, Levels, Array], Both],
        cells: int = 0,
    ) -> Table:
        (our_levels, ours), (their_levels, theirs) = left.terms, right.terms
        shared = bool(left.seen or right.seen)
        if shared:
            table = joined(left, right, operation, self.budget)
        else:
            table = Table(operation(left.terms, right.terms))
        levels = table.terms.levels

        def back(worth: Array) -> None:
            if shared:
                joint = Joint(ours, left.seen, theirs, right.seen)
                sides = Terms(our_levels, joint.left), Terms(their_levels, joint.right)
                of_left, of_right = transpose(*sides, levels, joint.unpooled(worth))
                of_left, of_right = _shrunk(of_left, joint.left), _shrunk(of_right, joint.right)
            else:
                of_left, of_right = transpose(left.terms, right.terms, levels, worth)
            self.tape.send(ours, of_left)
            self.tape.send(theirs, of_right)

        self.tape.record(table.terms.probabilities, back, cells)
        return self.closed(table) if shared else table

    def closed(self, table: Table) -> Table:
        while variable := finished(table):
            back = partial(self._back_through_sum, table, variable)
            table = summed_out(table, variable, self.budget)
            self.tape.record(table.terms.probabilities, back)
        return table

    def _back_through_sum(self, table: Table, variable: Variable, worth: Array) -> None:
        joint, axes = weighed(table, variable)
        worth = joint.unpooled(worth)[..., None, :]
        of_variable = np.einsum("...l,...l->...", worth, joint.right)[..., None, :]
        self.tape.send(variable.table.terms.probabilities, _shrunk(of_variable, joint.left))
        of_table = _shrunk(joint.left.swapaxes(-1, -2) * worth, joint.right)
        shape = [table.terms.probabilities.shape[axis] for axis in axes[1:]]
        of_table = of_table.reshape(-1, *shape).transpose(np.argsort(axes))
        self.tape.send(table.terms.probabilities, of_table)


def _shrunk(worth: Array, operand: Array) -> Array:
    """Summed over the rows along which the operand was broadcast."""
    axes = tuple(a for a in range(1, operand.ndim) if operand.shape[a] < worth.shape[a])
    return worth.sum(axis=axes, keepdims=True) if axes else worth
