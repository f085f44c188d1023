"""Counting rules (Levitin, sections 2.2 to 2.4), over inputs with any number of levels.

A rule is run once for each level, with the inputs at that level or better taken as working.
"""

from collections.abc import Hashable, Sequence
from functools import cache, cached_property, partial
from itertools import chain, islice
from typing import Generic

import numpy as np

from msrel.engine.algebra import Algebra, Operand
from msrel.engine.blocks.counting_rules import Rule, Run, Total, TotalAndRun, Windows
from msrel.engine.graph import Compute, Leaf, Node
from msrel.engine.thresholds import FirstOnly, best_passed
from msrel.model import Model
from msrel.model.blocks.counting import Combined, Consecutive, Counting, KOfN, KWithinM
from msrel.model.numbers import Amount
from msrel.model.system import top_of
from msrel.ugf.levels import Array, Levels, Number, common_unit, distinct, levels_of
from msrel.ugf.operators import Sum

_INPUT_COST = 2000  # of taking one input through a rule, beside the arithmetic

# For each level of an input, whether it is counted.
Marks = tuple[bool, ...]


def lower(block: Counting, inputs: Sequence[Node], model: Model) -> Node:
    advice = (
        "run `msrel bounds`, which needs no states" if _has_bounds(block, inputs, model) else ""
    )
    method = partial(_solve, block, model.type.higher_is_better)
    return Compute(inputs, method, monotone=True, advice=advice, path=block.path)


def _has_bounds(block: Counting, inputs: Sequence[Node], model: Model) -> bool:
    """Whether the model is one line in mode F, of independent two-state elements."""
    if not isinstance(block, KWithinM) or block.circular or block.mode != "F":
        return False
    is_plain = all(type(each) is Leaf and len(each.primitive.levels) <= 2 for each in inputs)
    return top_of(model) is block and is_plain and not model.groups


def _solve(
    block: Counting, higher_is_better: bool, algebra: Algebra[Operand], operands: list[Operand]
) -> Operand:
    tests = _Tests(block, higher_is_better, algebra, operands)
    algebra.budget.spend(len(tests.levels) * len(operands) * _INPUT_COST)
    return best_passed(algebra, tests.levels, tests.reaches, tests.stops_at)


class _Tests(Generic[Operand]):
    """The block's tests for each of its `levels`, which go from worst to best."""

    def __init__(
        self,
        block: Counting,
        higher_is_better: bool,
        algebra: Algebra[Operand],
        operands: list[Operand],
    ) -> None:
        self.block, self.operands = block, operands
        self.weights, self.unit = _whole(block.weights)
        # A window in mode G fails on its failed weight too, by a limit of its own.
        self.counts_working = block.mode == "G" and not isinstance(block, KWithinM)
        # Inputs with the same levels are of one kind, and most lists have few kinds.
        examples, self.kinds = _kinds([algebra.levels(each) for each in operands])
        ascending, index = distinct(levels_of(list(chain.from_iterable(examples))))
        self.levels = ascending.numbers()[:: 1 if higher_is_better else -1]
        ranks = iter((index if higher_is_better else ascending.size - 1 - index).tolist())
        self.ranks = [list(islice(ranks, len(each))) for each in examples]

    def reaches(self, algebra: Algebra[Operand], rank: int) -> Operand:
        if isinstance(self.block, KOfN):
            return self._total_reaches(algebra, rank)
        return algebra.scan(self._machine(rank), self.operands)

    def stops_at(self, algebra: Algebra[Operand], rank: int) -> Operand:
        machine = FirstOnly(self._machine(rank), self._machine(rank + 1))
        return algebra.scan(machine, self.operands)

    def _marks(self, rank: int, working: bool) -> list[Marks]:
        """By kind."""
        return [tuple([(each >= rank) == working for each in ranks]) for ranks in self.ranks]

    def _machine(self, rank: int) -> "_Works":
        marks = self._marks(rank, self.counts_working)
        return _Works(self._rule, self.kinds, marks, self.counts_working)

    def _total_reaches(self, algebra: Algebra[Operand], rank: int) -> Operand:
        """A sum, taken from the side that has the lower limit."""
        limit, working = self._limit(self.block.k), self.counts_working
        whole = sum(self.weights)
        if whole - limit + 1 < limit:
            limit, working = whole - limit + 1, not working
        marks = self._marks(rank, working)
        # Copies share one list of levels, by which a fold knows them.
        added = cache(lambda kind, weight: [weight * mark for mark in marks[kind]])
        inputs = zip(self.operands, map(added, self.kinds, self.weights), strict=True)
        parts = [algebra.relabel(operand, levels) for operand, levels in inputs]
        total = algebra.fold(Sum(ceiling=limit, shortfall=whole - limit), parts)
        return algebra.relabel(total, [int((t >= limit) == working) for t in algebra.levels(total)])

    def _limit(self, amount: Amount) -> int:
        return -(-amount * self.unit.denominator // self.unit.numerator)

    @cached_property
    def _rule(self) -> Rule:
        block, weights, k = self.block, self.weights, self._limit(self.block.k)
        if isinstance(block, Consecutive):
            return Run(weights, k, circular=block.circular)
        if isinstance(block, Combined):
            run = Run(weights, k, circular=block.circular)
            return TotalAndRun(Total(weights, self._limit(block.f)), run, both=block.when == "both")
        if isinstance(block, KWithinM):
            wholes = map(self._limit, block.window_weights())
            limits = [k if block.mode == "F" else whole - k + 1 for whole in wholes]
            return Windows(weights, block.m, limits)
        return Total(weights, k)


def _kinds(given: list[Sequence[Number]]) -> tuple[list[Sequence[Number]], list[int]]:
    """The different lists of levels, and the number of each given one among them."""
    if given.count(given[0]) == len(given):
        return given[:1], [0] * len(given)
    numbers: dict[Sequence[Number], int] = {}
    kinds = [numbers.setdefault(tuple(levels), len(numbers)) for levels in given]
    return list(numbers), kinds


def _whole(weights: Sequence[Amount]) -> tuple[list[int], Amount]:
    """The weights as multiples of their greatest common unit, and that unit."""
    if weights.count(weights[0]) == len(weights):
        return [1] * len(weights), weights[0]
    different = set(weights)
    unit = common_unit(different)
    multiples = {weight: weight * unit.denominator // unit.numerator for weight in different}
    return list(map(multiples.__getitem__, weights)), unit


class _Works:
    """The machine that gives 1 where the block works."""

    def __init__(
        self, rule: Rule, kinds: list[int], marks: list[Marks], works_if_met: bool
    ) -> None:
        self.rule, self.kinds, self.marks, self.works_if_met = rule, kinds, marks, works_if_met

    def start(self) -> Array:
        return self.rule.start()

    def step(self, states: Array, position: int, level: Array) -> Array:
        return self.rule.step(states, position, np.array(self.marks[self.kinds[position]])[level])

    def step_keys(self) -> Sequence[Hashable]:
        keys = self.rule.step_keys()
        if len(set(self.marks)) == 1:
            return keys
        return list(zip(keys, map(self.marks.__getitem__, self.kinds), strict=True))

    def outcome(self, states: Array) -> Levels:
        return Levels((self.rule.is_met(states) == self.works_if_met).astype(float))
