"""Stages as vectors from which the availability of their series follows, many at once."""

from typing import Protocol

import numpy as np

from msrel.optimizer.solvers.genetic.staged import Option, Staged
from msrel.optimizer.speeds import time_limits, times_of
from msrel.ugf.levels import Array

_TICKS = 512  # in the longest time that meets a demand
_DEADLINES = 24


class Profiles(Protocol):
    nothing: Array  # the profile of no stage at all
    probes: Array  # weights that tell good stages whatever the rest is

    def of(self, option: Option) -> Array: ...

    def joined(self, first: Array, second: Array) -> Array:
        """Of the two in series. Rows broadcast."""

    def weights(self, rest: Array) -> Array:
        """Their product with a profile is its availability in series with the rest."""


class _Chances:
    """The chance to meet each level of the demand."""

    def __init__(self, shares: Array) -> None:
        self._shares, self.nothing, self.probes = shares, np.ones(shares.size), np.eye(shares.size)

    def of(self, option: Option) -> Array:
        return np.array([met for met, _ in option.odds])

    def joined(self, first: Array, second: Array) -> Array:
        both: Array = first * second
        return both

    def weights(self, rest: Array) -> Array:
        return self.joined(rest, self._shares)


class _Times:
    """The chance of each time, rounded down to a tick. So it errs on the hopeful side."""

    def __init__(self, shares: Array, limits: Array) -> None:
        self._tick = limits.max() / (_TICKS - 0.5)
        ticks = np.arange(_TICKS)
        self._met = (ticks[::-1, None] * self._tick <= limits) @ shares
        self.nothing = (ticks == 0).astype(float)
        self.probes = (ticks < np.linspace(0, _TICKS, _DEADLINES + 1)[1:, None]).astype(float)

    def of(self, option: Option) -> Array:
        terms = option.solved.terms
        ticks = np.minimum(times_of(terms) / self._tick, _TICKS).astype(int)
        return np.bincount(ticks, terms.probabilities[0], _TICKS)[:_TICKS]

    def joined(self, first: Array, second: Array) -> Array:
        spectrum = np.fft.rfft(first, 2 * _TICKS) * np.fft.rfft(second, 2 * _TICKS)
        return np.fft.irfft(spectrum)[..., :_TICKS]

    def weights(self, rest: Array) -> Array:
        return np.ascontiguousarray(self.joined(rest, self._met)[..., ::-1])


def profiles_for(staged: Staged) -> Profiles | None:
    shares = np.array(staged.demand.probabilities)
    if staged.worst_decides:
        return _Chances(shares)
    limits = time_limits(staged.demand) if staged.operator == "harmonic" else None
    return None if limits is None else _Times(shares, limits)
