"""Where each state of a machine goes on each level of an input. No probabilities are here."""

from collections import Counter
from collections.abc import Hashable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from msrel.engine.algebra import Machine
from msrel.engine.merging import distinct_rows
from msrel.ugf.budget import Budget
from msrel.ugf.levels import Array

_STEP_COST = 20_000  # of working out a step, however few its states
_REMEMBERED_BYTES = 2**27
_SMALL_STEP, _MOST_LASTING = 256, 8192  # in cells; and how many outlast their machine


class States:
    def __init__(self, rows: Array) -> None:
        self.rows = rows

    @cached_property
    def fingerprint(self) -> Hashable:
        rows = self.rows
        cells = tuple(rows.flat) if rows.dtype == object else rows.tobytes("F")
        return rows.shape, rows.dtype, cells


class Transition(NamedTuple):
    """`following` is the very object that the step began with, if the states are the same."""

    following: States
    targets: Array  # [level, state]: the number of the state that follows


_LASTING: dict[Hashable, Transition] = {}


class Transitions:
    """Works out the steps of a machine, and remembers those whose key comes again.

    A machine sets `keys_last` if a key means the same step in every machine of its class.
    """

    def __init__(self, machine: Machine, count: int, budget: Budget) -> None:
        self._machine, self._budget = machine, budget
        step_keys = getattr(machine, "step_keys", None)
        self.keys: Sequence[Hashable] = step_keys() if step_keys else range(count)
        self._keys_last = getattr(machine, "keys_last", False)
        self._uses = Counter(self.keys if step_keys else ())
        self._known: dict[Hashable, Transition] = {}
        self._bytes = 0

    def known(self, states: States, position: int) -> Transition | None:
        key = self.keys[position]
        return self._known.get((key, states.fingerprint)) if self._uses[key] > 1 else None

    def work_out(self, states: States, position: int, levels: int) -> Transition:
        rows, budget = states.rows, self._budget
        budget.sort(len(rows) * levels, "states", fractions=rows.dtype == object)
        budget.hold(rows.nbytes * levels // 8, "states")
        budget.spend(_STEP_COST + rows.size * levels)
        lasts = self._keys_last and rows.size * levels <= _SMALL_STEP
        transition = (self._lasting if lasts else self._stepped)(states, position, levels)
        if self._uses[key := self.keys[position]] > 1:
            if transition.following.fingerprint == states.fingerprint:
                transition = transition._replace(following=states)
            if self._bytes > _REMEMBERED_BYTES:
                self._known, self._bytes = {}, 0
            self._known[key, states.fingerprint] = transition
            self._bytes += 3 * transition.following.rows.nbytes + transition.targets.nbytes + 1000
        return transition

    def _lasting(self, states: States, position: int, levels: int) -> Transition:
        """A search evaluates thousands of models that have the same few steps."""
        key = type(self._machine), self.keys[position], levels, states.fingerprint
        if (transition := _LASTING.get(key)) is None:
            if len(_LASTING) >= _MOST_LASTING:
                _LASTING.clear()
            transition = _LASTING[key] = self._stepped(states, position, levels)
        return transition

    def _stepped(self, states: States, position: int, levels: int) -> Transition:
        # Column by column in memory, since that is how machines and the merger read them.
        copies = np.concatenate([states.rows.T] * levels, axis=1).T
        level = np.arange(levels).repeat(len(states.rows))
        rows, index = distinct_rows(self._machine.step(copies, position, level))
        return Transition(States(rows), index.reshape(levels, -1))
