"""What a solver is told, and what it tells."""

import time
from collections.abc import Callable
from typing import NamedTuple

from msrel.executor import Jobs
from msrel.loader.decisions.space import Value
from msrel.optimizer.problem import Score


class Outcome(NamedTuple):
    """`proven` says that no design is better; of an infeasible one, that none is feasible.

    `bound` is a value of the objective that no feasible design can beat. `nearest` says, of an
    infeasible design, that it is proven to miss the requirements by the least.
    """

    design: Value | None
    proven: bool = False
    bound: float | None = None
    nearest: bool = False
    settled: bool = False  # without a proof, but no other solver is worth its time by default


class Control:
    """A solver offers its designs here as it finds them, so the best survives a Ctrl-C.

    `progress` is called with the control after each improvement and each `advance`.
    """

    def __init__(
        self,
        seed: int = 0,
        time_limit: float | None = None,
        jobs: Jobs = 1,
        progress: Callable[["Control"], None] | None = None,
    ) -> None:
        self.seed, self.jobs, self.progress = seed, jobs, progress
        self.deadline = None if time_limit is None else time.monotonic() + time_limit
        self.solver = ""  # the one at work
        self.done: float | None = None  # its share of its work, if it knows
        self.best: Value | None = None
        self.best_score: Score | None = None

    def expired(self) -> bool:
        return self.deadline is not None and time.monotonic() >= self.deadline

    def with_share(self, share: float) -> "Control":
        """For a part of the time that is left. What is offered to it is offered here too."""

        def report(inner: Control) -> None:
            if inner.best_score is not None:
                self.offer(inner.best, inner.best_score)
            self.advance(inner.done)

        left = None if self.deadline is None else (self.deadline - time.monotonic()) * share
        inner = Control(self.seed, left, self.jobs, report)
        inner.best, inner.best_score = self.best, self.best_score
        return inner

    def offer(self, design: Value, score: Score) -> bool:
        """Keep the design if it is the best so far, and say whether it is."""
        if self.best_score is not None and score.rank >= self.best_score.rank:
            return False
        self.best, self.best_score = design, score
        self.advance(self.done)
        return True

    def advance(self, done: float | None) -> None:
        self.done = done
        if self.progress:
            self.progress(self)
