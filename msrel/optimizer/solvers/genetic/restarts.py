"""Which run comes next, and when there have been enough."""

from msrel.loader.decisions.space import Value, replaced
from msrel.optimizer.problem import Problem, Score
from msrel.optimizer.solvers.genetic.evolution import Evolution
from msrel.optimizer.solvers.genetic.moves import Moves, length
from msrel.optimizer.solvers.genetic.profiles import profiles_for
from msrel.optimizer.solvers.genetic.recombining import Recombiner
from msrel.optimizer.solvers.genetic.scoring import Scorer, SpentError
from msrel.optimizer.solvers.genetic.spending import Spending
from msrel.optimizer.solvers.genetic.staged import Staged
from msrel.optimizer.solvers.genetic.survey import Survey

_AGREEING_RUNS = 4  # so many fresh runs that end on the best score end the search
_FRESH_RUNS, _LAVISH_RUNS = 2, 3  # in a round
_DRAWN = 64  # designs that show how long they can be
_KICKS = 6  # in a round
_PLAINNESS = 3
_PEAKS = 8  # in which the options of a stage are compared


class Restarts:
    """Fresh runs find different peaks, a merge joins their good parts, and kicks leave a peak."""

    def __init__(
        self, problem: Problem, moves: Moves, scorer: Scorer, staged: Staged | None
    ) -> None:
        self._problem, self._moves, self._scorer = problem, moves, scorer
        self._control = scorer.control
        self._elite: dict[Value, Score] = {}
        self._ends: list[tuple[float, float]] = []  # of the fresh runs
        self._unkicked: list[int] = []
        self._dead_ends: set[tuple[int, Value]] = set()  # such as nothing in a needed part
        self._spending = Spending(problem)
        self._recombiner = self._survey = None
        if staged and (profiles := profiles_for(staged)):
            self._recombiner = Recombiner(staged, profiles, [*self._spending.totals, "cost"][0])
            self._survey = Survey(staged, self._recombiner, moves)
        self._pieces = staged.pieces if staged else []
        self._stages = [
            parts
            for piece in self._pieces
            if (parts := [index for index in piece.stage.parts if index in moves.open_parts])
        ]

    def search(self, patience: int) -> None:
        """Ends by itself only without a time limit. Raises SpentError."""
        if self._control.best_score is not None:  # from a solver that could not finish
            self._elite[self._control.best] = self._control.best_score
            self._merge()
        while not self._is_settled(patience):
            before = self._control.best_score
            for _ in range(_FRESH_RUNS):
                evolution = self._evolution()
                evolution.start()
                self._ends.append(self._keep(evolution).rank[:2])
                self._recombine()
            self._try_large()
            self._try_lavish()
            for parts in self._stages if len(self._stages) > 1 else ():
                self._redo(parts)
            for _ in range(_KICKS if len(self._moves.open_parts) > 2 else 0):
                self._kick()
            self._merge()
            self._recombine()
            if before and before.rank[:2] <= self._elite[self._peaks()[0]].rank[:2]:
                self._survey_stages(patience)

    def _try_large(self) -> None:
        """Runs favour short designs, so agreeing on the shortest says little of the long ones."""
        if len(self._moves.open_parts) != 1 or len(self._ends) != _FRESH_RUNS:
            return
        drawn = [self._moves.draw(1) for _ in range(_DRAWN)]
        if length(self._peaks()[0]) <= min(map(length, drawn)) < max(map(length, drawn)):
            evolution = self._evolution()
            evolution.start_large(drawn)
            self._keep(evolution)

    def _try_lavish(self) -> None:
        """Runs from plain designs settle on what needs little of the other parts.

        Where parts must match, as units and their supplies, no change to one alone leads away.
        """
        if len(self._stages) > 1 or len(self._moves.open_parts) < 2:
            return
        for _ in range(_LAVISH_RUNS if self._spending.is_thrifty else 0):
            evolution = self._evolution()
            evolution.start_lavish()
            self._keep(evolution)

    def _survey_stages(self, trials: int) -> None:
        if self._survey and len(self._stages) > 1:
            peaks, pieces = self._peaks()[:_PEAKS], self._pieces
            for at in range(len(pieces)):
                for _ in self._survey.steps(at, peaks, 2 * trials // len(pieces)):
                    if self._control.expired():
                        raise SpentError
            self._recombine(widely=True)

    def _redo(self, parts: list[int]) -> None:
        evolution = self._evolution()
        evolution.redo(self._moves.random.choice(self._peaks()[:_PEAKS]), parts)
        self._keep(evolution)
        self._recombine()

    def _recombine(self, *, widely: bool = False) -> None:
        """For as long as it gives a better design."""
        while self._recombiner:
            peaks = self._peaks()
            designs = list(dict.fromkeys(self._recombiner.proposals(peaks[:_PEAKS], widely=widely)))
            to_beat = self._elite[peaks[0]].rank[:2]
            if not any(score.rank[:2] < to_beat for score in self._scorer.scores(designs)):
                return
            evolution = self._evolution()
            evolution.refine(designs)
            self._keep(evolution)

    def _is_settled(self, patience: int) -> bool:
        best = self._control.best_score
        agreed = best is not None and self._ends.count(best.rank[:2]) >= _AGREEING_RUNS
        is_over = agreed or self._scorer.trials_without_gain() >= patience
        return (is_over and self._control.deadline is None) or self._scorer.has_seen_all()

    def _merge(self) -> None:
        evolution = self._evolution()
        evolution.merge(self._peaks())
        self._keep(evolution)

    def _peaks(self) -> list[Value]:
        """The best first, without mirror images."""
        unlike: dict[tuple[float, ...], Value] = {}
        for design in sorted(self._elite, key=lambda each: self._elite[each].rank):
            unlike.setdefault(self._elite[design].rank[:3], design)
        return list(unlike.values())

    def _kick(self) -> None:
        """Force one part of the best design far away, and let the others make up for it."""
        moves, best = self._moves, self._peaks()[0]
        if not self._unkicked:
            self._unkicked = moves.random.sample(moves.open_parts, len(moves.open_parts))
        index = self._unkicked.pop()
        stage = next((parts for parts in self._stages if index in parts), moves.open_parts)
        value = moves.far_from(index, best[index])
        if (index, value) in self._dead_ends:
            value = moves.draw(_PLAINNESS)[index]
        evolution = self._evolution()
        if not evolution.mend(replaced(best, index, value), index, stage):
            self._dead_ends.add((index, value))
        self._keep(evolution)
        self._recombine()

    def _evolution(self) -> Evolution:
        return Evolution(self._problem, self._moves, self._scorer, self._spending)

    def _keep(self, evolution: Evolution) -> Score:
        score = self._elite[evolution.best] = evolution.scores[evolution.best]
        return score
