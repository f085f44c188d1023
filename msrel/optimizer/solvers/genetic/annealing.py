"""Many short walks that may go downhill, of which the better half goes on, again and again.

Arrangements have many peaks that share little, so crosses and forecasts say little about them.
A step here costs no more than its score.
"""

import math
from collections.abc import Sequence

from msrel.loader.decisions.space import Value
from msrel.optimizer.problem import Problem, Score
from msrel.optimizer.solvers.genetic.moves import Moves
from msrel.optimizer.solvers.genetic.scoring import Scorer

_WALKS = (16, 8, 4, 2)  # in each round
_ACCEPTED = 0.03  # the share of the steps for the worse that is taken; it sets the temperature
_GAIN = 0.1  # of the logarithm of the temperature, for each such step taken
_MOST_STEPS = 4  # for each design that may be scored, since some steps lead to known ones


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


class Annealing:
    def __init__(self, moves: Moves, scorer: Scorer) -> None:
        self._moves, self._scorer = moves, scorer
        self._temperature = 0.0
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
        now, best, scores = list(starts), list(starts), self.scores
        enough = len(scores) + trials
        for _ in range(_MOST_STEPS * trials // len(starts)):
            steps = [self._step(design) for design in now]
            self._score(steps)
            for walk, step in enumerate(steps):
                if self._accepts(scores[now[walk]], scores[step]):
                    now[walk] = step
                    best[walk] = min(best[walk], step, key=lambda design: scores[design].rank)
            if len(scores) >= enough:
                break
        return best

    def _step(self, design: Value) -> Value:
        return self._moves.space.neighbour(design, self._moves.random)

    def _accepts(self, here: Score, there: Score) -> bool:
        if there.rank[:2] <= here.rank[:2]:
            return True
        worse = there.loss - here.loss
        if there.violation > here.violation or not math.isfinite(worse):
            return False
        self._temperature = self._temperature or worse
        taken = self._moves.random.expovariate(1) * self._temperature > worse
        self._temperature *= math.exp(_GAIN * (_ACCEPTED - taken))
        return taken

    def _score(self, designs: Sequence[Value]) -> None:
        if new := [design for design in dict.fromkeys(designs) if design not in self.scores]:
            self.scores.update(zip(new, self._scorer.scores(new), strict=True))
