"""Many short walks that may go downhill, of which the better half goes on, again and again.

Arrangements have many peaks that share little, so one forecast says little about them all.
Instead each walk remembers what a change cost it, and spends its scores on the other changes.
"""

import math
from collections.abc import Hashable, Sequence
from functools import lru_cache
from typing import NamedTuple

from msrel.loader.decisions.space import Value, replaced
from msrel.optimizer.problem import Problem, Score
from msrel.optimizer.solvers.genetic.moves import Moves
from msrel.optimizer.solvers.genetic.scoring import Scorer

_WALKS = (28, 16, 9, 5)  # in each round
_ACCEPTED = 0.015  # the share of the steps for the worse that is taken; it sets the temperature
_GAIN = 0.1  # of the logarithm of the temperature, for each such step taken
_MOST_STEPS = 10  # for each design that may be scored, since most steps need no new score
_CROSSED = 0.15  # the share of the steps that borrow from another walk
_TRUST = 0.8  # the share of its last loss that a change is expected to bring again
_FADING = 0.8  # of that loss, each time it rules the change out: the design moves on


def suits(problem: Problem) -> bool:
    """A walk cannot pass through designs that miss a requirement, as a population can."""
    parts = [part for part in problem.space.parts if part.count() > 1]
    return not problem.requirements and all(part.draws_neighbours for part in parts)


def search(moves: Moves, scorer: Scorer, trials: int) -> None:
    """Once, or for as long as there is time. Raises SpentError."""
    control = scorer.control
    Annealing(moves, scorer).peaks([control.best], trials)
    while control.deadline is not None and not scorer.has_seen_all():
        Annealing(moves, scorer).peaks([], trials)


class _Walk:
    def __init__(self, start: Value) -> None:
        self.now = self.best = start
        self.losses: dict[int, float] = {}  # what each change did when it was last tried


class _Step(NamedTuple):
    walk: _Walk
    design: Value
    change: int | None  # the hash of the traits that it loses and gains
    allowed: float  # the most that it may add to the loss


class Annealing:
    def __init__(self, moves: Moves, scorer: Scorer) -> None:
        self._moves, self._scorer = moves, scorer
        self._temperature = 0.0
        self._traits = lru_cache(maxsize=256)(self._traits_of_part)
        self.scores: dict[Value, Score] = {}

    def peaks(self, starts: Sequence[Value], trials: int) -> list[Value]:
        """From some designs and drawn ones, within about that many scores. The best is first."""
        drawn = [self._moves.draw(1) for _ in range(_WALKS[0])]
        peaks = [*starts, *drawn][: _WALKS[0]]
        self._score(peaks)
        for walks in _WALKS:
            ends = self._walk(peaks[:walks], trials // len(_WALKS))
            unlike = {self.scores[design].rank[:2]: design for design in ends}
            peaks = [unlike[rank] for rank in sorted(unlike)]
        return peaks

    def _walk(self, starts: list[Value], trials: int) -> list[Value]:
        """The best design of each walk."""
        walks, scores = [_Walk(start) for start in starts], self.scores
        enough = len(scores) + trials
        for _ in range(_MOST_STEPS * trials // len(walks)):
            steps = [step for walk in walks if (step := self._step(walk, walks))]
            self._score([step.design for step in steps])
            for step in steps:
                self._take(step)
            if len(scores) >= enough:
                break
        return [walk.best for walk in walks]

    def _step(self, walk: _Walk, walks: Sequence[_Walk]) -> _Step | None:
        """None if the same change has lately cost this walk far more than it may lose now."""
        random = self._moves.random
        index = random.choice(self._moves.open_parts)
        part, mine = self._moves.space.parts[index], walk.now[index]
        theirs = random.choice(walks).now[index] if random.random() < _CROSSED else mine
        value = mine if theirs == mine else part.cross(theirs, mine, random)
        if value in (mine, theirs):
            value = part.neighbour(mine, random)
        design, change = replaced(walk.now, index, value), None
        allowed = random.expovariate(1) * self._temperature
        if design not in self.scores:
            before, after = self._traits(index, mine), self._traits(index, value)
            change = hash((index, before - after, after - before)) if before != after else None
        if change is not None and walk.losses.get(change, 0) * _TRUST > allowed:
            walk.losses[change] *= _FADING
            self._adapt(taken=False)
            return None
        return _Step(walk, design, change, allowed)

    def _traits_of_part(self, index: int, value: Value) -> frozenset[Hashable]:
        return frozenset(self._moves.space.parts[index].traits(value) or ())

    def _take(self, step: _Step) -> None:
        walk = step.walk
        here, there = self.scores[walk.now], self.scores[step.design]
        worse = there.loss - here.loss
        if step.change is not None and math.isfinite(worse):
            walk.losses[step.change] = worse
        if there.rank[:2] > here.rank[:2]:
            if there.violation > here.violation or not math.isfinite(worse):
                return
            self._temperature = self._temperature or worse
            self._adapt(taken=worse < step.allowed)
            if worse >= step.allowed:
                return
        walk.now = step.design
        if there.rank < self.scores[walk.best].rank:
            walk.best = step.design

    def _adapt(self, taken: bool) -> None:
        self._temperature *= math.exp(_GAIN * (_ACCEPTED - taken))

    def _score(self, designs: Sequence[Value]) -> None:
        if new := [design for design in dict.fromkeys(designs) if design not in self.scores]:
            self.scores.update(zip(new, self._scorer.scores(new), strict=True))
