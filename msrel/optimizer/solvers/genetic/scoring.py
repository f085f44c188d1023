"""Scores for the search: each worked out once, and counted against its allowance."""

import time
from collections.abc import Callable, Iterable, Sequence

from msrel.loader.decisions.space import Value
from msrel.optimizer.control import Control
from msrel.optimizer.problem import Problem, Score

_MOST_REMEMBERED = 500_000


class SpentError(Exception):
    """The search has used up its trials or its time."""


class Scorer:
    """Designs are counted and offered in the order given, so the number of jobs changes nothing.

    A design that another run has tried counts again, which makes sure that the search ends.
    """

    def __init__(
        self,
        problem: Problem,
        control: Control,
        score_all: Callable[[Sequence[Value]], Iterable[Score]],
        trials: int,
        share_of_time: float = 1,
    ) -> None:
        self.control, self._problem, self._score_all = control, problem, score_all
        self._allowed, self._tried, self._start = trials, 0, time.monotonic()
        self._share_of_time = share_of_time
        self._gained_at = 0
        self._known: dict[Value, Score] = {}
        self._refusals: set[Score] = set()

    def has_seen_all(self) -> bool:
        return len(self._known) >= self._problem.space.count()

    def trials_without_gain(self) -> int:
        return self._tried - self._gained_at

    def scores(self, designs: Sequence[Value]) -> list[Score]:
        """Of different designs. Raises SpentError."""
        if len(self._known) > _MOST_REMEMBERED:
            self._known.clear()
            self._problem.seen.clear()
        new = [design for design in designs if design not in self._known]
        for design, score in zip(new, self._score_all(new), strict=True):
            best = self.control.best_score
            if best is None or score.rank < best.rank:  # only the whole model may lead
                score = self._problem.score(design)
                self.control.offer(design, score)
                if best is None or score.rank[:2] < best.rank[:2]:
                    self._gained_at = self._tried
            self._known[design] = self._problem.seen[design] = score
            if not score.valid and score not in self._refusals:
                self._refusals.add(score)
                self._problem.score(design)  # so that this process, too, knows the reason
            if self.control.expired():
                raise SpentError
        self._tried += len(designs)
        self.control.advance(done := self._share_done())
        if done >= 1:
            raise SpentError
        return [self._known[design] for design in designs]

    def _share_done(self) -> float:
        deadline, now = self.control.deadline, time.monotonic()
        if deadline is None:
            return self._tried / self._allowed
        allowed = (deadline - self._start) * self._share_of_time
        return 1 if now >= deadline else min((now - self._start) / allowed, 1)
