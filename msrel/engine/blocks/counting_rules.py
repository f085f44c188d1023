"""What each counting rule must remember of inputs that are either counted or not.

Weights and limits are whole numbers. States that no later inputs could tell apart are made equal.
"""

from collections.abc import Hashable, Sequence
from itertools import accumulate
from typing import Protocol

import numpy as np

from msrel.ugf.levels import Array


class Rule(Protocol):
    """As a `Machine` with step keys, but a step is told in which rows the input is counted."""

    def start(self) -> Array: ...

    def step(self, states: Array, position: int, counted: Array) -> Array: ...

    def step_keys(self) -> Sequence[Hashable]: ...

    def is_met(self, states: Array) -> Array: ...


def _row(values: Sequence[int], greatest: int) -> Array:
    """In the narrowest type that holds the greatest value with either sign."""
    return np.array(values, dtype=np.min_scalar_type(-greatest - 1))


class Total:
    """The counted inputs weigh `limit` or more. The state is their weight so far."""

    def __init__(self, weights: Sequence[int], limit: int) -> None:
        self.weights, self.limit = weights, limit
        whole = sum(weights)
        # The least total, after each input, from which the limit can still be reached.
        self._least = [max(0, limit - whole + passed) for passed in accumulate(weights)]

    def start(self) -> Array:
        return _row([0], self.limit + max(self.weights))

    def step(self, states: Array, position: int, counted: Array) -> Array:
        total = states[:, 0]
        total += counted.astype(states.dtype) * self.weights[position]
        np.minimum(total, self.limit, out=total)
        if self._least[position]:
            total *= total >= self._least[position]
        return states

    def step_keys(self) -> Sequence[Hashable]:
        return list(zip(self.weights, self._least, strict=True))

    def is_met(self, states: Array) -> Array:
        met: Array = states[:, 0] == self.limit
        return met


class Run:
    """Some unbroken run of counted inputs weighs `limit` or more.

    The state is the weight of the present run, which stays once it is at the limit. A ring adds
    that of the first run, which the last will join; it is -1 until the first run has ended.
    """

    def __init__(self, weights: Sequence[int], limit: int, *, circular: bool) -> None:
        self.weights, self.limit, self.circular = weights, limit, circular

    def start(self) -> Array:
        return _row([0, -1] if self.circular else [0], 2 * self.limit + max(self.weights))

    def step(self, states: Array, position: int, counted: Array) -> Array:
        run = states[:, 0]
        longer = np.minimum(run + self.weights[position], self.limit)
        longer *= counted | (run == self.limit)
        if self.circular:
            first = states[:, 1]
            np.copyto(first, run, where=(first < 0) & ~counted)
            first *= longer < self.limit
        states[:, 0] = longer
        return states

    def step_keys(self) -> Sequence[Hashable]:
        return self.weights

    def is_met(self, states: Array) -> Array:
        met: Array = np.maximum(states, 0).sum(axis=1) >= self.limit
        return met


class TotalAndRun:
    """Both rules are met, or either. The state is that of the total, then that of the run."""

    def __init__(self, total: Total, run: Run, *, both: bool) -> None:
        self.total, self.run, self.both = total, run, both

    def start(self) -> Array:
        return np.concatenate([self.total.start(), self.run.start()])

    def step(self, states: Array, position: int, counted: Array) -> Array:
        total = self.total.step(states[:, :1], position, counted)
        run = self.run.step(states[:, 1:], position, counted)
        if not self.both:
            met = self.total.is_met(total) | (run[:, 0] == self.run.limit)
            run *= ~met[:, None]
            np.copyto(total[:, 0], self.total.limit, where=met)
        return states

    def step_keys(self) -> Sequence[Hashable]:
        return self.total.step_keys()

    def is_met(self, states: Array) -> Array:
        total, run = self.total.is_met(states[:, :1]), self.run.is_met(states[:, 1:])
        met: Array = total & run if self.both else total | run
        return met


class Windows:
    """The counted inputs of some window weigh its limit or more; limits go by first position.

    The state is what each open window still needs: 1 more than its inputs to come could give, if
    they cannot give enough. Windows that wrap round a ring are open throughout and come first,
    after a column that is 1 until the rule is met. From then on all is 0.
    """

    def __init__(self, weights: Sequence[int], size: int, limits: Sequence[int]) -> None:
        self.weights, self.size, self.limits = tuple(weights), size, tuple(limits)
        self._last = len(weights) - size  # where the last window that does not wrap begins
        self._wrapping = np.arange(self._last + 1, len(limits))
        self._greatest = max(limits)
        self._before = _row([0, *accumulate(weights)], 2 * sum(weights) + 1)

    def start(self) -> Array:
        return _row([1, *self.limits[self._last + 1 :]], self._greatest + max(self.weights))

    def step(self, states: Array, position: int, counted: Array) -> Array:
        needs, wrapping = states.T, self._wrapping
        if position <= self._last:
            opened = np.full((1, len(states)), self.limits[position], dtype=states.dtype)
            needs = np.concatenate([needs, opened])
        weight = counted.astype(states.dtype) * self.weights[position]
        straight = 1 + wrapping.size
        needs[straight:] -= weight
        if wrapping.size:
            holds = (position >= wrapping) | (position < wrapping - self._last)
            needs[1:straight][holds] -= weight
        unmet = needs.min(axis=0) > 0
        np.minimum(needs[1:], self._hopeless(position, states)[:, None], out=needs[1:])
        needs *= unmet
        return (np.delete(needs, straight, axis=0) if position >= self.size - 1 else needs).T

    def _hopeless(self, position: int, states: Array) -> Array:
        """For each open window, the least need that its later inputs cannot fill."""
        before, passed = self._before, self._before[position + 1]
        starts = np.arange(max(0, position - self.size + 1), min(position, self._last) + 1)
        to_come = before[starts + self.size] - passed
        if self._wrapping.size:
            heads = np.maximum(before[self._wrapping - self._last] - passed, 0)
            tails = before[-1] - np.maximum(before[self._wrapping], passed)
            to_come = np.concatenate([heads + tails, to_come])
        least: Array = (np.minimum(to_come, self._greatest - 1) + 1).astype(states.dtype)
        return least

    def step_keys(self) -> Sequence[Hashable]:
        """Away from both ends, a step rests only on the weights of the windows that hold it."""
        size, weights = self.size, self.weights
        is_even = len(set(weights)) == 1
        keys: list[Hashable] = list(range(len(weights)))
        for position in range(size - 1, self._last + 1):
            keys[position] = () if is_even else weights[position : position + size]
        return keys

    def is_met(self, states: Array) -> Array:
        met: Array = states[:, 0] == 0
        return met
