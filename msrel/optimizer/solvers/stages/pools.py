"""The distributions of every way to fill one sum, max or min with copies of a few versions."""

from collections.abc import Callable, Iterator, Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np

from msrel.ugf.levels import Array, Levels, align
from msrel.ugf.terms import Terms

_OPERATIONS: dict[str, np.ufunc] = {"sum": np.add, "max": np.maximum, "min": np.minimum}
_NEUTRAL = {"sum": 0.0, "max": -np.inf, "min": np.inf}
_MOST_LEVELS = 5000
_CELLS_AT_ONCE = 2**21


class Pool(NamedTuple):
    """The levels that copies of some parts can come to. `start` is the distribution of none."""

    levels: Levels
    start: Array
    step: Callable[[int], "Step"]  # for the part of that index


def pooled(
    operator: str, parts: Sequence[Terms], counts: Array, top: Levels | None
) -> tuple[Levels, Iterator[Array]] | None:
    """Levels, and batches with a row for each of `counts`; None if they are too many or inexact.

    `counts[i, j]` copies of `parts[j]` are combined, and no row may be empty.
    """
    always = counts.min(axis=0)
    most = int((counts - always).sum(axis=1).max())
    pool = pool_for(operator, parts, always, counts.max(axis=0) > always, most, top)
    if pool is None:
        return None
    steps = [pool.step(index) for index in range(len(parts))]
    size = max(_CELLS_AT_ONCE // pool.levels.size, 1)
    firsts = range(0, len(counts), size)
    # No row is empty, so none stays at the infinite level that a max or a min starts from.
    levels = pool.levels.floats()
    held = np.concatenate([part.levels.floats() for part in parts])
    kept = (np.isfinite(levels) | np.isin(levels, held)).nonzero()[0]
    rows = (_filled(pool.start, steps, counts[at : at + size])[:, kept] for at in firsts)
    return pool.levels.take(kept), rows


def pool_for(
    operator: str,
    parts: Sequence[Terms],
    always: Array,
    varies: Array,
    most: int,
    top: Levels | None,
) -> Pool | None:
    """For `always[j]` copies of each part, and up to `most` more of those that vary.

    Levels above `top` may be given as one.
    """
    aligned = align(
        [part.levels for part in parts] + ([] if top is None else [top]),
        headroom=int(always.sum()) + most + 1,
    )
    if operator not in _OPERATIONS or not all(each.on_lattice for each in aligned):
        return None
    ticks = [each.ticks for each in aligned[: len(parts)]]
    lowest = min(each.min() for each in ticks)
    if lowest == -np.inf:
        return None
    cap = np.inf if top is None or lowest < 0 else max(aligned[-1].ticks.max(), 0) + 1
    rounds = [own for own, count in zip(ticks, always, strict=True) for _ in range(count)]
    if varying := list(compress(ticks, varies)):
        rounds += [np.unique(np.concatenate(varying))] * most
    if (reached := _reachable(operator, rounds, cap)) is None:
        return None

    def step(index: int) -> Step:
        moves = np.minimum(_OPERATIONS[operator].outer(ticks[index], reached), cap)
        return Step(moves, reached, parts[index].probabilities)

    start = (reached == min(_NEUTRAL[operator], cap)).astype(float)
    return Pool(Levels(reached, aligned[0].scale), start, step)


def _reachable(operator: str, rounds: Sequence[Array], cap: float) -> Array | None:
    """Every level that one of each round can come to, and perhaps some more."""
    reached = np.array([min(_NEUTRAL[operator], cap)])
    for own in rounds:
        if own.size * reached.size > _CELLS_AT_ONCE:
            return None
        reached = np.union1d(reached, np.minimum(_OPERATIONS[operator].outer(own, reached), cap))
        if reached.size > _MOST_LEVELS:
            return None
    return reached


class Step:
    """Adds one copy of a part to distributions held as [level, row]."""

    def __init__(self, moves: Array, reached: Array, probabilities: Array) -> None:
        self._states = []
        for to, probability in zip(moves, probabilities, strict=True):
            places = np.minimum(reached.searchsorted(to), reached.size - 1)
            sources = (reached[places] == to).nonzero()[0]  # no row is at the others by then
            targets, starts, sizes = np.unique(places[sources], True, return_counts=True)
            merged = [
                (targets[at], sources[starts[at] : starts[at] + sizes[at]])
                for at in (sizes > 1).nonzero()[0]
            ]
            alone = sizes == 1
            self._states.append((probability, sources[starts[alone]], targets[alone], merged))

    def __call__(self, before: Array) -> Array:
        after = np.zeros(before.shape)
        for probability, sources, targets, merged in self._states:
            after[targets] += probability * before[sources]
            for target, several in merged:
                after[target] += probability * before[several].sum(axis=0)
        return after


def _filled(start: Array, steps: Sequence[Step], counts: Array) -> Array:
    """Rows that agree on the first few parts share the work on those."""
    held, kin = start[:, None], np.zeros(len(counts), dtype=np.intp)
    for step, column in zip(steps, counts.T, strict=True):
        families, kin = np.unique(column * len(counts) + kin, return_inverse=True)
        copies, parents = np.divmod(families, len(counts))
        held = held.take(parents, axis=1)
        for first in copies.searchsorted(np.arange(copies[-1]), side="right"):
            held[:, first:] = step(held[:, first:])
    return held.T[kin]
