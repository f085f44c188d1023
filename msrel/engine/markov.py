"""The state probabilities of a Markov chain. Nothing is subtracted, so tiny ones keep digits."""

import math
from functools import lru_cache

import numpy as np

from msrel.model.chains import closed_classes
from msrel.model.laws import Markov
from msrel.ugf.levels import Array
from msrel.ugf.terms import Primitive

_SPARE_TERMS = 18  # of the series, beyond the first that reaches the farthest state
_CELLS_AT_ONCE = 2**22


def chain_law(chain: Markov, time: float | Array | None) -> Primitive:
    """States that share a level count as one. The levels ascend."""
    times = np.atleast_1d(math.inf if time is None else time).astype(float)
    states = np.empty((times.size, len(chain.levels)))
    settled = np.isinf(times) | (not chain.jumps)
    if settled.any():
        states[settled] = steady_state(chain)
    moving = np.flatnonzero(~settled)
    at_once = max(1, _CELLS_AT_ONCE // len(chain.levels) ** 2)
    for first in range(0, moving.size, at_once):
        rows = moving[first : first + at_once]
        states[rows] = _at_times(_rates(chain), times[rows])
    levels = sorted(set(chain.levels))
    by_level = np.zeros((len(levels), times.size))
    np.add.at(by_level, [levels.index(level) for level in chain.levels], states.T)
    by_level /= by_level.sum(axis=0)
    return Primitive(levels, by_level if np.ndim(time) else by_level[:, 0].tolist())  # type: ignore[arg-type]


def _rates(chain: Markov) -> Array:
    rates = np.zeros((len(chain.levels),) * 2)
    for source, target, rate in chain.jumps:
        rates[source, target] = rate
    return rates


@lru_cache(maxsize=256)
def steady_state(chain: Markov) -> tuple[float, ...]:
    """The limit in time: each closed class counts by the chance of ending in it."""
    rates, classes = _rates(chain), closed_classes(chain)
    shortened, arrival = rates.copy(), np.eye(1, len(rates))[0]
    for passing in sorted(set(range(len(rates))).difference(*classes)):
        shortened[passing, passing] = 0
        onward = shortened[passing] / shortened[passing].sum()
        shortened += np.outer(shortened[:, passing], onward)
        arrival += arrival[passing] * onward
        shortened[:, passing] = 0
    limit = np.zeros(len(rates))
    for states in classes:
        limit[states] = arrival[states].sum() * _balance(rates[np.ix_(states, states)])
    return tuple(limit.tolist())


def _balance(rates: Array) -> Array:
    """Of one closed class, by the elimination of Grassmann, Taksar and Heyman."""
    exits = np.ones(len(rates))
    for last in range(len(rates) - 1, 0, -1):
        exits[last] = rates[last, :last].sum()
        if exits[last]:  # else it has underflowed, and the earlier states are negligible
            rates[:last, :last] += np.outer(rates[:last, last], rates[last, :last] / exits[last])
    shares: Array = np.eye(1, len(rates))[0]
    for state in range(1, len(rates)):
        entries = shares[:state] @ rates[:state, state]
        shares *= exits[state] / (entries + exits[state])
        shares[state] = entries / (entries + exits[state])
    return shares


def _at_times(rates: Array, times: Array) -> Array:
    """[time, state], by uniformisation over a short step that is then doubled up to the time.

    Rows are scaled back to a sum of 1 at each doubling, or their rounding would double too.
    """
    exits = rates.sum(axis=1)
    pace = 2 * exits.max()
    tick = (rates + np.diag(pace - exits)) / pace
    doublings = np.maximum(np.frexp(times)[1] + math.frexp(pace)[1], 0) * (times > 0)
    ticks = np.ldexp(times, -doublings) * pace  # expected in one step: below 1
    power, weights = np.eye(len(rates)), np.ones(times.size)
    moves = np.tile(power, (times.size, 1, 1))
    for count in range(1, len(rates) + _SPARE_TERMS):
        power, weights = power @ tick, weights * ticks / count
        moves += weights[:, None, None] * power
    moves /= moves.sum(axis=2, keepdims=True)
    for done in range(doublings.max()):
        short = doublings > done
        doubled = moves[short] @ moves[short]
        moves[short] = doubled / doubled.sum(axis=2, keepdims=True)
    return moves[:, 0]
