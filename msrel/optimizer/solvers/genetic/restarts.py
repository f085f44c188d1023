"""Which run comes next, and when there have been enough."""

from msrel.loader.decisions.space import Value, replaced
from msrel.optimizer.problem import Problem, Score
from msrel.optimizer.solvers.genetic.evolution import Evolution
from msrel.optimizer.solvers.genetic.moves import Moves
from msrel.optimizer.solvers.genetic.scoring import Scorer

_AGREEING_RUNS = 4  # so many fresh runs that end on the best score end the search
_FRESH_RUNS = 2  # in a round
_KICKS = 6  # in a round


class Restarts:
    """Fresh runs find different peaks, a merge joins their good parts, and kicks leave a peak."""

    def __init__(self, problem: Problem, moves: Moves, scorer: Scorer) -> None:
        self._problem, self._moves, self._scorer = problem, moves, scorer
        self._control = scorer.control
        self._elite: dict[Value, Score] = {}
        self._ends: list[tuple[float, float]] = []  # of the fresh runs
        self._unkicked: list[int] = []

    def search(self) -> None:
        """Ends by itself only without a time limit. Raises SpentError."""
        if self._control.best_score is not None:  # from a solver that could not finish
            self._elite[self._control.best] = self._control.best_score
            self._merge()
        while not self._is_settled():
            for _ in range(_FRESH_RUNS):
                evolution = self._evolution()
                evolution.start()
                self._ends.append(self._keep(evolution).rank[:2])
            for _ in range(_KICKS if len(self._moves.open_parts) > 2 else 0):
                self._kick()
            self._merge()

    def _is_settled(self) -> bool:
        best = self._control.best_score
        agreed = best is not None and self._ends.count(best.rank[:2]) >= _AGREEING_RUNS
        return (agreed and self._control.deadline is None) or self._scorer.has_seen_all()

    def _merge(self) -> None:
        evolution = self._evolution()
        evolution.merge(self._peaks())
        self._keep(evolution)

    def _peaks(self) -> list[Value]:
        return sorted(self._elite, key=lambda design: self._elite[design].rank)

    def _kick(self) -> None:
        """Force one part of the best design far away, and let the others make up for it."""
        moves, best = self._moves, self._peaks()[0]
        if not self._unkicked:
            self._unkicked = moves.random.sample(moves.open_parts, len(moves.open_parts))
        index = self._unkicked.pop()
        evolution = self._evolution()
        evolution.mend(replaced(best, index, moves.far_from(index, best[index])), index)
        self._keep(evolution)

    def _evolution(self) -> Evolution:
        return Evolution(self._problem, self._moves, self._scorer)

    def _keep(self, evolution: Evolution) -> Score:
        score = self._elite[evolution.best] = evolution.scores[evolution.best]
        return score
