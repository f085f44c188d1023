"""The few steps that every block is written in.

A block that keeps to them needs to know nothing of dependence, time or importance. It uses each
operand exactly once: an operand stands for one use of an input.
"""

from collections.abc import Callable, Sequence
from typing import Protocol, TypeVar

from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array, Levels, Number
from msrel.ugf.operators import Operator
from msrel.ugf.terms import LevelFunction

Operand = TypeVar("Operand")


class Machine(Protocol):
    """An ordered structure: a first state, a step on the next input, and an outcome.

    A state is a row of numbers. Equal rows are merged, so the less a state remembers, the
    faster; once the outcome is decided, it should remember nothing else.

    It may also have `step_keys()`, a key for each position. Inputs with equal keys have as many
    levels and `step` treats them alike, so their steps are worked out once and then looked up.
    """

    def start(self) -> Array:
        """One state."""

    def step(self, states: Array, position: int, level: Array) -> Array:
        """What follows each state when input `position` is at its level number `level[row]`.

        `states` is a copy, which may be changed and returned. The width may change.
        """

    def outcome(self, states: Array) -> Levels:
        """The performance in each final state."""


class Algebra(Protocol[Operand]):
    budget: Budget

    def levels(self, operand: Operand) -> Sequence[Number]:
        """What the operand can be, numbered as `Machine.step` is told. This is not a use."""

    def relabel(self, operand: Operand, levels: Sequence[Number]) -> Operand:
        """The operand with each of its levels replaced by the one of the same number."""

    def fold(self, operator: Operator, operands: Sequence[Operand]) -> Operand:
        """One or more operands under a commutative operator."""

    def apply(self, function: LevelFunction, *operands: Operand) -> Operand:
        """Any function of one or two operands."""

    def good_order(self, operands: Sequence[Operand]) -> list[int]:
        """An order that keeps few shared parts open, for a machine that takes any order."""

    def scan(
        self, machine: Machine, operands: Sequence[Operand], order: Sequence[int] | None = None
    ) -> Operand:
        """The machine's outcome after all the operands, taken as listed unless `order` is given."""

    def best_level(
        self, levels: Sequence[Number], reaches: "Test[Operand]", stops_at: "Test[Operand]"
    ) -> Operand:
        """An operand known by tests that give 1 or 0, each of which may use the same operands.

        `levels` go from worst to best. `reaches(algebra, i)`, for i from 1, tests for level i or
        better. `stops_at` tests for level i exactly; it costs more, and need not be called.
        """


Test = Callable[[Algebra[Operand], int], Operand]
