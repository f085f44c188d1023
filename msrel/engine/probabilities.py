"""The steps of the algebra, on probabilities."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import accumulate, chain
from typing import TypeAlias

from msrel.engine.algebra import Machine, Test
from msrel.engine.ordering import eliminate, narrow_order
from msrel.engine.scan import Scan
from msrel.engine.tables import Merge, Step, Table, cells_of, chained, closed, combine
from msrel.engine.tails import from_tails
from msrel.ugf.bank import Bank, bank_of_terms, terms_of
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Number, distinct, levels_of
from msrel.ugf.operators import Extreme, Operator
from msrel.ugf.terms import LevelFunction, Primitive, Terms, collect, compose, relabel, thinned

# An element used once stays as it was given, until an operator takes many such at a time.
Operand: TypeAlias = Primitive | Table

# From this many copies of one distribution, squaring beats adding them one by one.
MANY_COPIES = 128


def table_of(operand: Operand) -> Table:
    return operand if isinstance(operand, Table) else Table(terms_of(operand))


class Probabilities:
    """`Recorder` follows the same plans, with other steps."""

    def __init__(self, budget: Budget) -> None:
        self.budget = budget

    def table(self, operand: Operand) -> Table:
        return table_of(operand)

    def closed(self, table: Table) -> Table:
        return closed(table, self.budget)

    def stacked(self, laws: Sequence[Primitive]) -> Terms:
        """The laws as rows over the same levels: [batch, law, level]."""
        bank = Bank.of(laws)
        levels, index = distinct(bank.levels)
        cells = bank.size * levels.size
        self.budget.hold(len(bank.probabilities) * cells)
        rows = collect(bank.probabilities, bank.owners() * levels.size + index, cells)
        return Terms(levels, rows.reshape(-1, bank.size, levels.size))

    def levels(self, operand: Operand) -> Sequence[Number]:
        return operand.levels if isinstance(operand, Primitive) else operand.terms.levels.numbers()

    def relabel(self, operand: Operand, levels: Sequence[Number]) -> Operand:
        if isinstance(operand, Primitive):
            return Primitive(levels, operand.probabilities)
        return Table(relabel(operand.terms.probabilities, levels_of(levels)), operand.seen)

    def apply(self, function: LevelFunction, *operands: Operand) -> Operand:
        tables = [table_of(operand) for operand in operands]
        if len(tables) == 1:
            (levels, probabilities), seen = tables[0]
            return Table(relabel(probabilities, function(levels)), seen)
        composed = partial(compose, function=function, budget=self.budget)
        return self._thinned(combine(tables[0], tables[1], composed, self.budget))

    def fold(
        self,
        operator: Operator,
        operands: Sequence[Operand],
        coarsen: Callable[[Table], Table] | None = None,
    ) -> Operand:
        """`coarsen`, if given, is applied to every partial result."""

        def merge(left: Table, right: Table) -> Table:
            merged = self._merged(operator, left, right)
            return coarsen(merged) if coarsen else merged

        laws = [operand for operand in operands if type(operand) is Primitive]
        tables = [] if len(laws) == len(operands) else [t for t in operands if type(t) is Table]
        plain = [table for table in tables if not table.seen]
        plain += self._in_bulk(operator, laws, merge) if len(laws) > 1 else map(self.table, laws)
        if len(plain) > 3 and isinstance(operator, Extreme):
            plain = self._fewer_extremes(operator, plain)
        parts = eliminate([table for table in tables if table.seen], merge)
        if plain:
            parts.append(self._smallest_first(merge, plain))
        return self._thinned(self._smallest_first(merge, parts))

    def _merged(self, operator: Operator, left: Table, right: Table) -> Table:
        operation = partial(operator.of_terms, budget=self.budget)
        return self._thinned(combine(left, right, operation, self.budget))

    def _smallest_first(self, merge: Merge, tables: list[Table]) -> Table:
        first, *rest = sorted(tables, key=cells_of)
        return self._chained(first, (partial(merge, right=table) for table in rest))

    def _chained(self, table: Table, steps: Iterable[Step]) -> Table:
        return chained(table, steps)

    def _in_bulk(self, operator: Operator, laws: list[Primitive], merge: Merge) -> list[Table]:
        """Fewer tables than there are laws, where that is quick, with the same fold."""
        powers = []
        if len(laws) >= MANY_COPIES and not operator.selects and _has_copies(laws):
            alike = defaultdict(list)
            for law in laws:
                alike[id(law.levels), id(law.probabilities)].append(law)
            laws = []
            for copies in alike.values():
                if len(copies) >= MANY_COPIES and len(copies[0].levels) <= 2:
                    powers.append(self._power(table_of(copies[0]), len(copies), merge))
                else:
                    laws += copies
        if len(laws) > 1:
            [fewer] = operator.of_runs(Bank.of(laws), [0, len(laws)], self.budget)
            if fewer:
                return [*powers, *map(Table, fewer)]
        return [*powers, *map(table_of, laws)]

    def _power(self, table: Table, copies: int, merge: Merge) -> Table:
        total, lost_elsewhere = table, self.budget.lost
        self.budget.lost = 0.0
        for bit in f"{copies:b}"[1:]:
            self.budget.lost *= 2  # what was pruned is missing from both halves
            total = merge(total, total)
            if bit == "1":
                total = merge(total, table)
        self.budget.lost += lost_elsewhere
        return total

    def _fewer_extremes(self, operator: Extreme, tables: list[Table]) -> list[Table]:
        bank = bank_of_terms([table.terms for table in tables])
        return list(map(Table, operator.of_runs(bank, [0, bank.size], self.budget)[0]))

    def fold_together(
        self, operator: Operator, lists: Sequence[Sequence[Primitive]]
    ) -> list[Table | None]:
        """Many short folds for the overhead of one. None for each that is better done alone."""
        bank = Bank.of(list(chain.from_iterable(lists)))
        runs = operator.of_runs(bank, list(accumulate(map(len, lists), initial=0)), self.budget)
        return [Table(run[0]) if len(run) == 1 else None for run in runs]

    def good_order(self, operands: Sequence[Operand]) -> list[int]:
        tables = [operand for operand in operands if isinstance(operand, Table)]
        weights = {
            each: math.log2(table.axis_size(each)) for table in tables for each in table.seen
        }
        if not weights:
            return list(range(len(operands)))
        scopes = [operand.seen if isinstance(operand, Table) else () for operand in operands]
        return narrow_order(scopes, weights)[0]

    def scan(
        self, machine: Machine, operands: Sequence[Operand], order: Sequence[int] | None = None
    ) -> Operand:
        return Scan(machine, operands, self.budget).outcome(order)

    def best_level(
        self, levels: Sequence[Number], reaches: Test[Operand], stops_at: Test[Operand]
    ) -> Operand:
        def run(test: Test[Operand], index: int, budget: Budget) -> Table:
            return table_of(test(Probabilities(budget), index))

        return from_tails(levels, partial(run, reaches), partial(run, stops_at), self.budget)

    def _thinned(self, table: Table) -> Table:
        terms = thinned(table.terms, self.budget)
        return table if terms is table.terms else Table(terms, table.seen)


def _has_copies(laws: Sequence[Primitive]) -> bool:
    different = set(map(id, [law.probabilities for law in laws]))
    return len(laws) - len(different) >= MANY_COPIES - 1
