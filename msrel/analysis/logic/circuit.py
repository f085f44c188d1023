"""The steps of the engine's algebra, recorded as gates instead of worked out on probabilities.

A gate is a layered automaton: it reads the level of one operand after another, and each takes it
from a state of one layer to a state of the next. Its last states are its own levels.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from msrel.analysis.logic.diagrams import TooLarge
from msrel.engine.algebra import Machine, Test
from msrel.engine.merging import distinct_rows
from msrel.engine.ordering import narrow_order
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Levels, Number, distinct, levels_of
from msrel.ugf.operators import MAXIMUM, Operator, Sum
from msrel.ugf.terms import LevelFunction

MAX_TRANSITIONS = 30_000_000
MAX_WIDTH = 2_000_000  # transitions in one layer


class Layer(NamedTuple):
    operand: "Gate"
    following: Array  # [the operand's level, state]
    weight: float | None = None  # in a sum, the most that the operand can change it by


@dataclass(eq=False, slots=True)
class Gate:
    """Without layers it is a constant, or a named event whose two levels are down and up."""

    levels: Levels
    layers: Sequence[Layer] = ()
    event: str | None = None
    rank: int = 0  # of the first event under it, if the order of events is settled
    size: int = 1
    shared: frozenset[str] = field(default_factory=frozenset)  # events also used elsewhere


class Circuit:
    def __init__(self) -> None:
        self.budget = Budget()
        self.gates: list[Gate] = []  # those with layers, each after its operands
        self._transitions = 0

    def levels(self, operand: Gate) -> Sequence[Number]:
        return operand.levels.numbers()

    def relabel(self, operand: Gate, levels: Sequence[Number]) -> Gate:
        return self.apply(lambda _: levels_of(levels), operand)

    def apply(self, function: LevelFunction, *operands: Gate) -> Gate:
        if len(operands) == 1:
            levels, index = distinct(function(operands[0].levels))
            return self._gate(levels, [Layer(operands[0], index[:, None])])
        first, second = operands
        if (not second.shared, second.size) < (not first.shared, first.size):
            return self.apply(lambda right, left: function(left, right), second, first)
        levels, following = self._paired(function, first.levels, second)
        return self._gate(levels, [Layer(first, _entry(first)), Layer(second, following)])

    def fold(self, operator: Operator, operands: Sequence[Gate]) -> Gate:
        """A sum asks its heaviest operand first, which is Higashiyama's best order."""
        weights = {each: _span(each) for each in operands} if isinstance(operator, Sum) else {}
        ranked = sorted(operands, key=lambda each: (each.rank, -weights.get(each, 0), each.size))
        first, *others = [ranked[position] for position in self.good_order(ranked)]
        levels, layers = first.levels, [Layer(first, _entry(first), weights.get(first))]
        for operand in others:
            levels, following = self._paired(operator.of_levels, levels, operand)
            layers.append(Layer(operand, following, weights.get(operand)))
        return self._gate(levels, layers)

    def good_order(self, operands: Sequence[Gate]) -> list[int]:
        scopes = [sorted(operand.shared) for operand in operands]
        if not any(scopes):
            return list(range(len(operands)))
        return narrow_order(scopes, {event: 1.0 for scope in scopes for event in scope})[0]

    def scan(
        self, machine: Machine, operands: Sequence[Gate], order: Sequence[int] | None = None
    ) -> Gate:
        states, layers = machine.start()[None], []
        for position in range(len(operands)) if order is None else order:
            count = operands[position].levels.size
            self._reserve(count * len(states))
            self.budget.hold(states.size * count, "states")
            level = np.arange(count).repeat(len(states))
            following = machine.step(np.tile(states, (count, 1)), position, level)
            states, index = distinct_rows(following)
            layers.append(Layer(operands[position], index.reshape(count, -1).astype(np.int32)))
        levels, index = distinct(machine.outcome(states))
        if layers:
            layers[-1] = layers[-1]._replace(following=index[layers[-1].following])
        return self._gate(levels, layers)

    def best_level(
        self, levels: Sequence[Number], reaches: Test[Gate], stops_at: Test[Gate]
    ) -> Gate:
        reached = []
        for index in range(1, len(levels)):
            test = reaches(self, index)
            reached.append(self.relabel(test, [index * passed for passed in self.levels(test)]))
        best = self.fold(MAXIMUM, reached)
        return self.relabel(best, [levels[int(index)] for index in self.levels(best)])

    def _paired(self, function: LevelFunction, held: Levels, operand: Gate) -> tuple[Levels, Array]:
        count = operand.levels.size
        self._reserve(count * held.size)
        self.budget.sort(count * held.size, fractions=held.ticks.dtype == object)
        level, state = np.divmod(np.arange(count * held.size), held.size)
        levels, index = distinct(function(held.take(state), operand.levels.take(level)))
        return levels, index.reshape(count, -1).astype(np.int32)

    def _reserve(self, transitions: int) -> None:
        self._transitions += transitions
        if transitions > MAX_WIDTH:
            raise TooLarge("partial results at one input of a block", MAX_WIDTH)
        if self._transitions > MAX_TRANSITIONS:
            raise TooLarge("partial results", MAX_TRANSITIONS)

    def _gate(self, levels: Levels, layers: Sequence[Layer]) -> Gate:
        gate = Gate(levels, layers)
        if layers:
            operands = [layer.operand for layer in layers]
            gate.rank = min(operand.rank for operand in operands)
            gate.size = sum(operand.size for operand in operands)
            gate.shared = gate.shared.union(*(operand.shared for operand in operands))
            self.gates.append(gate)
        return gate


def _entry(operand: Gate) -> Array:
    """A first layer that only remembers the level."""
    return np.arange(operand.levels.size)[:, None]


def _span(operand: Gate) -> float:
    finite = [level for level in operand.levels.floats().tolist() if math.isfinite(level)]
    return float(max(finite) - min(finite) or abs(finite[0])) if finite else 0.0
