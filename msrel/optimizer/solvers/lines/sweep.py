"""One pass along the line, keeping the beginnings that nothing beats or rules out."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from msrel.optimizer.effort import Effort
from msrel.optimizer.solvers.lines.line import Line, pulled
from msrel.optimizer.solvers.lines.moves import Moves
from msrel.ugf.levels import Array
from msrel.ugf.terms import collect

_AT_ONCE = 2**20  # array cells
_HELD = 8  # times the width: what is gathered before it is sifted
_CALL = 20_000  # the work of a few calls on small arrays
_SIFTING = 200  # the most comparisons for each beginning
# Against many futures, comparing is given up if more than this share is left after a trial.
_MANY_FUTURES, _FEW_BEATEN, _TRIAL = 200, 0.7, 1000
_ROUNDING = 1 - 2e-14  # beginnings that tie differ by less


class Swept(NamedTuple):
    design: Array | None  # the best that was found below the ceiling
    missed: float  # no design that was left out for want of room loses less; inf if none was


class _Steps(NamedTuple):
    """Each is a beginning with one more move."""

    parents: Array
    moves: Array
    floors: Array

    def take(self, which: Array | slice) -> "_Steps":
        return _Steps(*(field[which] for field in self))


class Sweep:
    """A beginning is known by its stock and by the chances of the states that it leads to."""

    def __init__(
        self, line: Line, moves: Sequence[Moves], floors: Sequence[Array], effort: Effort
    ) -> None:
        self._line, self._moves, self._floors, self._effort = line, moves, floors, effort
        self._futures = line.automaton.futures()
        self._missed = math.inf

    def run(self, ceiling: float, width: int, report: Callable[[float], None]) -> Swept:
        """Only the `width` most promising go on. `report` is told the share that is done."""
        self._missed = math.inf
        stocks, chances, trail = np.zeros(1, dtype=np.intp), np.ones((1, 1)), []
        for at, moves in enumerate(self._moves):
            steps = self._below(ceiling, at, stocks, chances, _HELD * width)
            if not len(steps.moves):
                return Swept(None, self._missed)
            steps = steps.take(moves.rests[steps.moves].argsort(kind="stable"))
            steps = self._most_promising(self._unbeaten(at, steps, chances), width)
            stocks = moves.rests[steps.moves]
            chances = np.concatenate([each for _, each in self._taken(at, steps, chances)])
            trail.append((steps.parents, moves.shares[steps.moves]))
            report((at + 1) / len(self._moves))
        best, design = steps.floors.argmin(), []
        for offer, (parents, shares) in zip(self._line.offers[::-1], trail[::-1], strict=True):
            design.append(offer.shares[shares[best]])
            best = parents[best]
        return Swept(np.array(design[::-1]), self._missed)

    def _below(self, ceiling: float, at: int, stocks: Array, chances: Array, most: int) -> _Steps:
        """The steps whose floor is below the ceiling. `stocks` ascend."""
        moves, laws = self._moves[at], self._line.offers[at].laws
        targets, later = self._line.automaton.targets[at], self._floors[at + 1]
        held, count = [], 0
        for first, end in pairwise([*np.flatnonzero(np.diff(stocks, prepend=-1)), len(stocks)]):
            own = slice(*moves.starts[stocks[first] : stocks[first] + 2])
            after = later.take(moves.rests[own], axis=1)
            losses = pulled(after, targets, laws.take(moves.shares[own], axis=1))
            self._effort.spend((_CALL // 4 + 2 * losses.size) * len(laws))
            for start in range(first, end, step := _AT_ONCE // losses.shape[1] + 1):
                floors = chances[start : min(start + step, end)] @ losses
                found = np.flatnonzero(floors < ceiling)
                self._effort.spend(_CALL + floors.size * (2 + len(losses) / 8) + 50 * len(found))
                parents, taken = np.divmod(found, floors.shape[1])
                held.append(_Steps(parents + start, taken + own.start, floors.ravel()[found]))
                if (count := count + len(found)) > 2 * most:
                    held, count = [self._most_promising(_joined(held), most)], most
                    ceiling = held[0].floors.max()
                    self._missed = min(self._missed, ceiling)
        return self._most_promising(_joined(held), most)

    def _most_promising(self, steps: _Steps, count: int) -> _Steps:
        """They stay in their order."""
        if len(steps.floors) <= count:
            return steps
        order = steps.floors.argsort(kind="stable")
        self._effort.spend(100 * len(order))
        self._missed = min(self._missed, float(steps.floors[order[count]]))
        return steps.take(np.sort(order[:count]))

    def _taken(self, at: int, steps: _Steps, chances: Array) -> Iterator[tuple[_Steps, Array]]:
        """Some of the steps at a time, with the [step, state] chances after them."""
        targets, laws = self._line.automaton.targets[at], self._line.offers[at].laws
        for first in range(0, len(steps.moves), count := _AT_ONCE // targets.size + 1):
            some = steps.take(slice(first, first + count))
            levels = laws.T[self._moves[at].shares[some.moves]]
            joint = (chances[some.parents][:, :, None] * levels[:, None]).reshape(len(levels), -1)
            self._effort.spend(8 * joint.size)
            yield some, collect(joint, targets.ravel(), len(self._floors[at + 1]))

    def _unbeaten(self, at: int, steps: _Steps, chances: Array) -> _Steps:
        """One beats another with the same stock if it loses no more, whatever levels follow."""
        if (futures := self._futures[at]) is None:
            return steps
        table, kept, seen, left = self._line.automaton.losses[futures], [], 0, 0
        for some, after in self._taken(at, steps, chances):
            self._effort.spend(table.size * len(after) / 10)
            stocks = self._moves[at].rests[some.moves]
            kept.append(some.take(_undominated(table @ after.T, stocks, self._effort)))
            seen, left = seen + len(after), left + len(kept[-1].moves)
            if seen > _TRIAL and len(table) > _MANY_FUTURES and left > _FEW_BEATEN * seen:
                break
        return _joined([*kept, steps.take(slice(seen, None))])


def _joined(parts: Sequence[_Steps]) -> _Steps:
    return _Steps(*map(np.concatenate, zip(*parts, strict=True)))


def _undominated(losses: Array, groups: Array, effort: Effort) -> Array:
    """The numbers of the columns than which no other in their group is nowhere higher.

    In each round the lowest of each group puts others out. Where that takes long, more stay.
    """
    order = np.lexsort((losses.sum(axis=0), groups))
    losses, groups = losses.take(order, axis=1), groups[order]
    kept, allowed = [], _SIFTING * len(order)
    while len(order) and (allowed := allowed - len(order)) > 0:
        effort.spend(_CALL + 4 * losses.size)
        leaders = np.flatnonzero(np.diff(groups, prepend=-1))
        kept.append(order[leaders])
        sizes = np.diff(leaders, append=len(order))
        lower = (losses < (losses[:, leaders] * _ROUNDING).repeat(sizes, axis=1)).any(axis=0)
        order, losses, groups = order[lower], losses.compress(lower, axis=1), groups[lower]
    return np.sort(np.concatenate([*kept, order]))
