"""The steps of the algebra, on probabilities."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial, reduce
from itertools import accumulate, chain
from typing import TypeAlias

from msrel.engine.algebra import Machine, Test
from msrel.engine.ordering import eliminate, narrow_order
from msrel.engine.scan import scan
from msrel.engine.tables import Table, closed, combine
from msrel.engine.tails import from_tails
from msrel.ugf.bank import Bank, bank_of_terms, terms_of
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Number, distinct, levels_of
from msrel.ugf.operators import Operator
from msrel.ugf.terms import LevelFunction, Primitive, Terms, collect, compose, relabel, thinned

# An element used once stays as it was given, until an operator takes many such at a time.
Operand: TypeAlias = Primitive | Table

# From this many copies of one distribution, squaring beats adding them one by one.
MANY_COPIES = 128


def table_of(operand: Operand) -> Table:
    return operand if isinstance(operand, Table) else Table(terms_of(operand))


class Probabilities:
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
        return operand.terms.levels.numbers() if isinstance(operand, Table) else operand.levels

    def relabel(self, operand: Operand, levels: Sequence[Number]) -> Operand:
        if isinstance(operand, Table):
            return Table(relabel(operand.terms.probabilities, levels_of(levels)), operand.seen)
        return Primitive(levels, operand.probabilities)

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
        operation = partial(operator.of_terms, budget=self.budget)

        def merge(left: Table, right: Table) -> Table:
            merged = self._thinned(combine(left, right, operation, self.budget))
            return coarsen(merged) if coarsen else merged

        primitives = [operand for operand in operands if type(operand) is Primitive]
        tables = [operand for operand in operands if type(operand) is Table]
        plain = [table.terms for table in tables if not table.seen]
        plain += self._in_bulk(operator, primitives, merge)
        if len(plain) > 3 and operator.selects:
            [plain] = operator.of_runs(bank_of_terms(plain), [0, len(plain)], self.budget)
        parts = eliminate([table for table in tables if table.seen], merge)
        if plain:
            plain.sort(key=lambda terms: terms.levels.size)
            parts.append(reduce(merge, map(Table, plain)))
        if len(parts) > 2:  # the plain part is cheapest to add while the tables are small
            parts.sort(key=lambda table: table.terms.probabilities.size)
        return self._thinned(reduce(merge, parts))

    def _in_bulk(
        self,
        operator: Operator,
        primitives: list[Primitive],
        merge: Callable[[Table, Table], Table],
    ) -> list[Terms]:
        parts = []
        if len(primitives) >= MANY_COPIES and not operator.selects:
            alike = defaultdict(list)
            for primitive in primitives:
                alike[id(primitive.levels), id(primitive.probabilities)].append(primitive)
            primitives = []
            for copies in alike.values():
                if len(copies) >= MANY_COPIES and len(copies[0].levels) <= 2:
                    parts.append(_power(table_of(copies[0]), len(copies), merge).terms)
                else:
                    primitives += copies
        if len(primitives) > 1:
            [fewer] = operator.of_runs(Bank.of(primitives), [0, len(primitives)], self.budget)
            if fewer:
                return parts + fewer
        return parts + [terms_of(primitive) for primitive in primitives]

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
        return self._scanned(machine, operands, range(len(operands)) if order is None else order)

    def _scanned(
        self, machine: Machine, operands: Sequence[Operand], positions: Sequence[int]
    ) -> Table:
        return scan(machine, operands, positions, self.budget)

    def best_level(
        self, levels: Sequence[Number], reaches: Test[Operand], stops_at: Test[Operand]
    ) -> Operand:
        def run(test: Test[Operand], index: int, budget: Budget) -> Table:
            return table_of(test(Probabilities(budget), index))

        return from_tails(levels, partial(run, reaches), partial(run, stops_at), self.budget)

    def _thinned(self, table: Table) -> Table:
        return Table(thinned(table.terms, self.budget), table.seen)


def _power(table: Table, copies: int, merge: Callable[[Table, Table], Table]) -> Table:
    total = table
    for bit in f"{copies:b}"[1:]:
        total = merge(total, total)
        if bit == "1":
            total = merge(total, table)
    return total
