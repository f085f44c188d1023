"""The steps of the algebra, each leaving its transpose on a tape."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import accumulate, chain, pairwise
from typing import TypeAlias

import numpy as np

from msrel.engine.algebra import Machine, Test
from msrel.engine.probabilities import Operand, Probabilities
from msrel.engine.recorded_scan import RecordedScan
from msrel.engine.recorded_tables import RecordedTables
from msrel.engine.recorded_tails import back_through_tails
from msrel.engine.tables import Merge, Step, Table
from msrel.engine.tape import Tape
from msrel.ugf.adjoints import back_through_extremes
from msrel.ugf.bank import Bank, bank_of_terms
from msrel.ugf.budget import Budget
from msrel.ugf.extremes import extreme_of_all, taken_at_once
from msrel.ugf.levels import Array, Levels, Number, distinct, levels_of
from msrel.ugf.operators import Extreme, Operator, Sum
from msrel.ugf.short_sums import totals
from msrel.ugf.sum_adjoints import attainable, back_through_sums
from msrel.ugf.terms import LevelFunction, Primitive, Terms, all_pairs

# Takes the worth of the places of some distributions of a bank, by their numbers.
_Sender: TypeAlias = Callable[[slice, Array], None]


class Recorder(Probabilities):
    """Every primitive that it is given must come from `tape.source`."""

    def __init__(self, tape: Tape, budget: Budget) -> None:
        super().__init__(budget)
        self.tape, self.tables = tape, RecordedTables(tape, budget)

    def table(self, operand: Operand) -> Table:
        if isinstance(operand, Table):
            return operand
        return self.tables.relabelled(self.tables.as_given(operand), levels_of(operand.levels))

    def closed(self, table: Table) -> Table:
        return self.tables.closed(table)

    def stacked(self, laws: Sequence[Primitive]) -> Terms:
        def back(worth: Array) -> None:
            bank = Bank.of(laws)
            self.tape.send_to_leaves(laws, worth[:, bank.owners(), distinct(bank.levels)[1]])

        terms = super().stacked(laws)
        self.tape.record(terms.probabilities, back)
        return terms

    def relabel(self, operand: Operand, levels: Sequence[Number]) -> Operand:
        if isinstance(operand, Table):
            return self.tables.relabelled(operand, levels_of(levels))
        return super().relabel(operand, levels)

    def apply(self, function: LevelFunction, *operands: Operand) -> Operand:
        left, *others = map(self.table, operands)
        if not others:
            return self.tables.relabelled(left, function(left.terms.levels))
        pairs = all_pairs(left.terms.levels, others[0].terms.levels, self.budget)
        levels, index = distinct(function(*pairs))
        index = index.reshape(-1, left.terms.levels.size)
        table = self.tables.paired(left, others[0], index, levels.size)
        return Table(Terms(levels, table.terms.probabilities), table.seen)

    def _merged(self, operator: Operator, left: Table, right: Table) -> Table:
        return self.tables.merged(operator, left, right)

    def _chained(self, table: Table, steps: Iterable[Step]) -> Table:
        return self.tape.chain(table, steps)

    def _in_bulk(self, operator: Operator, laws: list[Primitive], merge: Merge) -> list[Table]:
        if isinstance(operator, Extreme):
            to_leaves = self.tape.send_to_leaves
            return self._extremes(operator, Bank.of(laws), lambda i, w: to_leaves(laws[i], w))
        [total] = self.fold_together(operator, [laws])
        return [total] if total else list(map(self.table, laws))

    def _fewer_extremes(self, operator: Extreme, tables: list[Table]) -> list[Table]:
        bank = bank_of_terms([table.terms for table in tables])
        return self._extremes(operator, bank, partial(self._send_to_tables, tables))

    def _extremes(self, operator: Extreme, bank: Bank, send: _Sender) -> list[Table]:
        def back(which: slice, part: Bank, levels: Levels, worth: Array) -> None:
            settings = self.tape.plain, self.budget
            greatest = operator.greatest
            send(which, back_through_extremes(part, levels, worth, *settings, greatest=greatest))

        tables, at_once = [], taken_at_once(bank)
        for first in range(0, bank.size, at_once):
            which, part = slice(first, first + at_once), bank.part(first, first + at_once)
            terms = extreme_of_all(part, self.budget, operator.greatest)
            self.tape.record(terms.probabilities, partial(back, which, part, terms.levels))
            tables.append(Table(terms))
        return tables

    def _send_to_tables(self, tables: list[Table], which: slice, worth: Array) -> None:
        arrays = [table.terms.probabilities for table in tables[which]]
        ends = accumulate((array.size for array in arrays), initial=0)
        for array, (start, stop) in zip(arrays, pairwise(ends), strict=True):
            self.tape.send(array, worth[:, start:stop])

    def fold_together(
        self, operator: Operator, lists: Sequence[Sequence[Primitive]]
    ) -> list[Table | None]:
        if not isinstance(operator, Sum):
            return [None] * len(lists)
        laws = list(chain.from_iterable(lists))
        bounds = list(accumulate(map(len, lists), initial=0))
        lattices = operator.lattices(Bank.of(laws), bounds, self.budget)
        if not lattices:
            return [None] * len(lists)
        worths: dict[int, tuple[Terms, Array]] = {}

        def gather(index: int, total: Terms, kept: Array | None, worth: Array) -> None:
            worths[index] = total, worth if kept is None else worth.take(kept.cumsum() - 1, axis=-1)

        def back() -> None:
            if worths:
                self.tape.send_to_leaves(laws, back_through_sums(lattices, worths, self.tape.plain))

        self.tape.defer(back)
        tables: list[Table | None] = [None] * len(lists)
        for index, total in enumerate(totals(lattices)):
            if total:
                kept, terms = attainable(lattices, index, total), total
                if kept is not None:
                    terms = Terms(total.levels.take(kept), total.probabilities.compress(kept, 1))
                self.tape.record(terms.probabilities, partial(gather, index, total, kept))
                tables[index] = Table(terms)
        return tables

    def scan(
        self, machine: Machine, operands: Sequence[Operand], order: Sequence[int] | None = None
    ) -> Operand:
        return RecordedScan(machine, operands, self.tables).outcome(order)

    def best_level(
        self, levels: Sequence[Number], reaches: Test[Operand], stops_at: Test[Operand]
    ) -> Operand:
        """The tests are recorded only on the way back, one at a time, and only those that count."""

        def run(test: Test[Operand], index: int) -> Table:
            return self.table(test(self, index))

        table = self.table(Probabilities(self.budget).best_level(levels, reaches, stops_at))
        ranked, probabilities = distinct(levels_of(levels))[1], table.terms.probabilities

        def back(worth: Array) -> None:
            chances = np.take(probabilities, ranked, axis=-1)
            tests = partial(run, reaches), partial(run, stops_at)
            back_through_tails(self.tape, chances, worth.take(ranked, axis=-1), *tests)

        self.tape.record(probabilities, back)
        return table
