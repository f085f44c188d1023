"""The best ways to combine all the options that any design has had for its stages.

It only proposes designs, which are then scored like any other.
"""

from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np

from msrel.loader.decisions.space import Value
from msrel.optimizer.solvers.genetic.profiles import Profiles
from msrel.optimizer.solvers.genetic.staged import Option, Staged
from msrel.ugf.levels import Array

_BEAM, _WIDE_BEAM = 200, 600  # of a stage's options, and of combinations of the stages so far
_CHEAPER, _DEARER = 12, 4  # proposals from each layer of the trade-off
_LAYERS = 3
_REACH = 1.25  # times the most that a peak spends on a stage


class _Pool(NamedTuple):
    values: list[Value]
    spent: Array
    profiles: Array

    def take(self, which: Array) -> "_Pool":
        return _Pool([self.values[n] for n in which], self.spent[which], self.profiles[which])


class Recombiner:
    """It trades availability against one total, usually the cost."""

    def __init__(self, staged: Staged, profiles: Profiles, total: str) -> None:
        self._staged, self._profiles, self._total = staged, profiles, total
        self._empty = _Pool([], np.zeros(0), np.zeros((0, profiles.nothing.size)))
        self._pools = [self._empty] * len(staged.pieces)

    def proposals(self, peaks: Sequence[Value], *, widely: bool = False) -> list[Value]:
        """Those that spend about as much as the first peak.

        Stages are kept if none as cheap does better in place of theirs in one of the peaks.
        Unless `widely`, only those are combined that spend about as much as in the first peak.
        """
        profiles, pieces = self._profiles, self._staged.pieces
        if not (context := self._context(peaks)):
            return []
        own, before, after = context
        beam = _WIDE_BEAM if widely else _BEAM
        partial, aim = _Pool([()], np.zeros(1), before[0]), 0.0
        for at, rest in enumerate(after):
            aim += own[at].spent[0]
            rests = profiles.joined(before[at], rest)
            pool = self._leading(at, rests) if widely else self._sifted(at, rests)
            pool = pool.take(
                _nearest(np.arange(pool.spent.size), pool.spent, own[at].spent[0], beam)
            )
            if not pool.values:
                return []
            weights = profiles.weights(profiles.joined(partial.profiles, rest[:, None]))
            merits = (weights @ pool.profiles.T).reshape(len(rest), -1).T
            spent = np.add.outer(partial.spent, pool.spent).ravel()
            if at < len(pieces) - 1:
                kept = _nearest(_unbeaten(spent, merits), spent, aim, beam)
            else:
                kept = _around(spent, merits, aim)
            old, new = np.divmod(kept, len(pool.values))
            values = [(*partial.values[a], pool.values[b]) for a, b in zip(old, new, strict=True)]
            joined = profiles.joined(partial.profiles[old], pool.profiles[new])
            partial = _Pool(values, spent[kept], joined)
        return [self._design(peaks[0], each) for each in partial.values]

    def leaders(self, at: int, peaks: Sequence[Value]) -> list[Value]:
        """The options of a stage that no cheaper one beats in the peaks, unless far dearer."""
        if not (context := self._context(peaks)):
            return []
        own, before, after = context
        pool = self._leading(at, self._profiles.joined(before[at], after[at]))
        return list(compress(pool.values, pool.spent <= _REACH * own[at].spent.max()))

    def _context(
        self, peaks: Sequence[Value]
    ) -> tuple[list[_Pool], list[Array], list[Array]] | None:
        """For each stage: its options in the peaks, and the profiles of all before and after it."""
        profiles = self._profiles
        known = [found for peak in peaks if (found := self._staged.options_of(peak))]
        if not known:
            return None
        own = [self._pool(dict(enumerate(options))) for options in zip(*known, strict=True)]
        before, after = [profiles.nothing[None]], [profiles.nothing[None]]
        for first, last in zip(own[:-1], own[:0:-1], strict=True):
            before.append(profiles.joined(before[-1], first.profiles))
            after.insert(0, profiles.joined(after[0], last.profiles))
        return own, before, after

    def _pool(self, options: dict[Value, Option]) -> _Pool:
        if not options:
            return self._empty
        spent = [each.solved.totals.get(self._total, 0.0) for each in options.values()]
        profiles = [self._profiles.of(each) for each in options.values()]
        return _Pool(list(options), np.array(spent), np.array(profiles))

    def _sifted(self, at: int, rests: Array) -> _Pool:
        old, new = self._pools[at], self._pool(self._staged.fresh[at])
        self._staged.fresh[at] = {}
        spent, profiles = np.append(old.spent, new.spent), np.vstack([old.profiles, new.profiles])
        pool = _Pool(old.values + new.values, spent, profiles)
        merits = profiles @ np.vstack([self._profiles.weights(rests), self._profiles.probes]).T
        self._pools[at] = pool.take(_unbeaten(spent, merits))
        return self._pools[at]

    def _leading(self, at: int, rests: Array) -> _Pool:
        """Without those that only some other rest would favour."""
        pool = self._sifted(at, rests)
        return pool.take(_unbeaten(pool.spent, pool.profiles @ self._profiles.weights(rests).T))

    def _design(self, like: Value, stages: Sequence[Value]) -> Value:
        for piece, value in zip(self._staged.pieces, stages, strict=True):
            like = piece.put(value, like)
        return like


def _unbeaten(spent: Array, merits: Array) -> Array:
    """The rows that have more of some merit than all cheaper ones, from the cheapest up."""
    order = np.lexsort((-merits[:, 0], spent.round(9)))
    merits = merits[order].round(13)
    rises = np.ones(len(order), dtype=bool)
    rises[1:] = (merits[1:] > np.maximum.accumulate(merits)[:-1]).any(axis=1)
    return order[rises]


def _nearest(rows: Array, spent: Array, aim: float, beam: int) -> Array:
    return rows[np.abs(spent[rows] - aim).argsort(kind="stable")[:beam]]


def _around(spent: Array, merits: Array, aim: float) -> Array:
    """Also from behind the trade-off, since merits may be too hopeful and other limits bind."""
    found = []
    for _ in range(_LAYERS):
        layer = _unbeaten(spent, merits)
        at = np.count_nonzero(spent[layer] <= aim * (1 + 1e-9))
        found.append(layer[max(at - _CHEAPER, 0) : at + _DEARER])
        merits[layer] = -1
    return np.concatenate(found)
