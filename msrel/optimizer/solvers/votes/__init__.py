"""The weights and the threshold of a vote: annealing finds good ones, and boxes prove the best."""

import math
from contextlib import suppress
from itertools import count
from random import Random
from typing import NamedTuple

import numpy as np

from msrel.model.figures import COMPLEMENTS
from msrel.optimizer.control import Control, Outcome
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.problem import Problem
from msrel.optimizer.solvers import exhaustive
from msrel.optimizer.solvers.votes.annealing import anneal
from msrel.optimizer.solvers.votes.boxes import Boxes
from msrel.optimizer.solvers.votes.survey import may_suit, tunings_of
from msrel.optimizer.solvers.votes.tuning import TIE, Tuning

STRENGTH = 23

# Work is counted in patterns judged, so that without a time limit every run ends alike.
_GLANCE = 5e5  # at each tuning, before any is ruled out
_ROUNDS = (2e7, 1e8, 4e8, *[8e8] * 6)  # the last is repeated until a time limit
_MOST_BITS = 57  # of the dials and the patterns together, for a proof to be within reach
_THINNING = 3  # one in so many of the tunings that are annealed goes on to the next round
_MOST_BOXES = 2**16  # in a batch of every tuning, which bounds the memory


class _Split(NamedTuple):
    """The work of each kind, as a multiple of a round's."""

    annealing: float
    boxes: float


_FOR_PROOF, _FOR_BOUND = _Split(0.08, 1.5), _Split(1, 0.05)


def applies(problem: Problem, control: Control) -> bool:
    return may_suit(problem)


def solve(problem: Problem, control: Control) -> Outcome:
    with suppress(UnsuitedError):
        return _Search(problem, control).outcome()
    return Outcome(None)


class _Search:
    def __init__(self, problem: Problem, control: Control) -> None:
        self._problem, self._control = problem, control
        self._random = np.random.default_rng(Random(f"seed {control.seed}").getrandbits(64))
        self._is_whole = True
        tunings = []
        for tuning in tunings_of(problem, control):
            if tuning is None:
                self._is_whole = False
            else:
                anneal(tuning, _GLANCE, self._random, control)
                tunings.append(tuning)
        self._open = [Boxes(tuning, _MOST_BOXES // len(tunings)) for tuning in tunings]

    def outcome(self) -> Outcome:
        control = self._control
        for number in range(len(_ROUNDS)) if control.deadline is None else count():
            if not self._open or control.expired():
                break
            work = _ROUNDS[min(number, len(_ROUNDS) - 1)]
            self._anneal(work, math.ceil(len(self._open) / _THINNING ** min(number + 1, 9)))
            self._divide(work)
            control.advance(sum(_ROUNDS[: number + 1]) / sum(_ROUNDS))
        return self._claim()

    def _anneal(self, work: float, count: int) -> None:
        self._open.sort(key=lambda boxes: boxes.tuning.score.rank)
        for boxes in self._open[:count]:
            share = _split(boxes.tuning).annealing / count
            anneal(boxes.tuning, share * work, self._random, self._control)

    def _divide(self, work: float) -> None:
        """Each has an even share of the work that is left."""
        for done, boxes in enumerate(reversed(self._open)):
            rate = _split(boxes.tuning).boxes
            work -= boxes.search(rate * work / (len(self._open) - done), self._control) / rate
        self._open = [boxes for boxes in self._open if boxes.floor() < math.inf]

    def _claim(self) -> Outcome:
        problem, control = self._problem, self._control
        design, best = control.best, control.best_score
        floor = min((boxes.floor() for boxes in self._open), default=math.inf)
        # Where every design can be tried, that also shows which of them comes nearest.
        settled = best is not None and best.valid and not exhaustive.applies(problem, control)
        if best is None or not self._is_whole:
            return Outcome(design, settled=settled)
        if best.feasible and floor >= best.loss - TIE * abs(best.loss):
            return Outcome(design, True, best.objective)
        if floor == math.inf:
            return Outcome(design, proven=settled)
        measure, maximize, _ = problem.objective
        bound = (1 - floor if measure in COMPLEMENTS else -floor) if maximize else floor
        return Outcome(design, bound=float(bound), settled=settled)


def _split(tuning: Tuning) -> _Split:
    bits = np.log2(tuning.sheet.dials.lasts + 1).sum() + math.log2(tuning.sheet.row_work)
    return _FOR_PROOF if bits <= _MOST_BITS else _FOR_BOUND
