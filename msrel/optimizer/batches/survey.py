"""The best design, or the front, from batches. Each find is evaluated as a plain model."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress

import numpy as np

from msrel.loader.decisions.space import Value
from msrel.optimizer.batches import Batch, strikes
from msrel.optimizer.batches.listing import Listing
from msrel.optimizer.batches.ranking import COST, LOSS, OBJECTIVE, VIOLATION, score_of
from msrel.optimizer.batches.scoring import MOST_DESIGNS, Scores, valid_sample
from msrel.optimizer.control import Control
from msrel.optimizer.effort import UnsuitedError
from msrel.optimizer.problem import Problem, Score

_MOST_REFUSED = 4_000  # designs that would lead, if they were valid
_SPOT_CHECKS = 3
_AGREEMENT = 1e-9


def batches_of(
    problem: Problem, control: Control, to_beat: Callable[[], Score | None]
) -> Iterator[Batch]:
    """Every valid design that might match `to_beat`, until time is up. Raises UnsuitedError."""
    if problem.space.count() > MOST_DESIGNS or (valid := valid_sample(problem)) is None:
        raise UnsuitedError
    if (part := strikes.grouping_in(problem)) is None:
        return Scores(problem, valid).of_all(Listing(problem.space.parts), control, to_beat)
    return strikes.of_all(problem, part, control)


class Survey:
    """Its methods say whether they covered every design; if time ran out, they did not."""

    def __init__(self, problem: Problem, control: Control, *, is_whole: bool = True) -> None:
        """`is_whole` says that the batches are all the work, and so measure the progress."""
        self._problem, self._control, self._is_whole = problem, control, is_whole
        self._refused, self._done, self._is_checked = 0, 0.0, False
        self.front: list[tuple[Value, Score]] = []

    def find_best(self, batches: Iterator[Batch]) -> bool:
        """Offers it to the control."""
        control = self._control
        with suppress(UnsuitedError):
            for batch in self._checked(batches):
                rows = np.arange(len(batch.rows))
                if best := control.best_score:
                    violation, loss = batch.rows[:, VIOLATION], batch.rows[:, LOSS]
                    ties = (violation == best.violation) & (loss <= best.loss)
                    rows = np.flatnonzero((violation < best.violation) | ties)
                for row in rows[np.lexsort(batch.rows[rows, :OBJECTIVE].T[::-1])]:
                    if found := self._confirmed(batch, row):
                        control.offer(*found)
                        break
            return self._done == 1
        return False

    def find_front(self) -> bool:
        """Leaves in `front` the feasible designs that none beats in both cost and loss."""
        with suppress(UnsuitedError):
            for batch in self._checked(batches_of(self._problem, self._control, lambda: None)):
                self._extend_front(batch)
            return self._done == 1
        return False

    def _extend_front(self, batch: Batch) -> None:
        rows = np.flatnonzero(batch.rows[:, VIOLATION] == 0)
        known = np.array([score.rank for _, score in self.front]).reshape(-1, OBJECTIVE)
        ranks = np.concatenate([known, batch.rows[rows, :OBJECTIVE]])
        order = np.lexsort((ranks[:, -1], ranks[:, LOSS], ranks[:, COST]))
        front, least = [], math.inf
        for at, loss in zip(order.tolist(), ranks[order, LOSS].tolist(), strict=True):
            if loss < least:
                is_known = at < len(known)
                if (
                    found := self.front[at]
                    if is_known
                    else self._confirmed(batch, rows[at - len(known)])
                ):
                    front.append(found)
                    least = loss
        self.front = front

    def _checked(self, batches: Iterator[Batch]) -> Iterator[Batch]:
        self._done = 0
        for batch in batches:
            if len(batch.rows) and not self._is_checked:
                self._is_checked = True
                for row in np.linspace(0, len(batch.rows) - 1, _SPOT_CHECKS + 2)[1:-1]:
                    self._confirmed(batch, int(row))
            yield batch
            self._done = batch.done
            self._control.advance(batch.done if self._is_whole else self._control.done)

    def _confirmed(self, batch: Batch, row: int) -> tuple[Value, Score] | None:
        """None if the design is not valid."""
        design = batch.design(batch.numbers[row])
        score = self._problem.score(design)
        self._refused += not score.valid
        if not score.exact or self._refused > _MOST_REFUSED:
            raise UnsuitedError
        if score.valid and not agree(score, score_of(batch.rows[row])):
            raise UnsuitedError
        return (design, score) if score.valid else None


def agree(first: Score, second: Score) -> bool:
    pairs = zip(first.rank[LOSS:], second.rank[LOSS:], strict=True)
    is_near = all(math.isclose(*pair, rel_tol=_AGREEMENT, abs_tol=1e-280) for pair in pairs)
    return is_near and first.feasible == second.feasible
