"""One run: a population evolves until it stalls, and local search finishes its best design."""

from collections.abc import Iterable, Sequence
from itertools import accumulate, compress, pairwise
from operator import ne

import numpy as np

from msrel.loader.decisions.space import Value, replaced
from msrel.optimizer.problem import Problem, Score
from msrel.optimizer.solvers.genetic.fitness import Fitness
from msrel.optimizer.solvers.genetic.forecast import Forecast
from msrel.optimizer.solvers.genetic.moves import Moves, length
from msrel.optimizer.solvers.genetic.scoring import Scorer
from msrel.optimizer.solvers.genetic.spending import Spending
from msrel.optimizer.solvers.genetic.traits import Traits
from msrel.ugf.levels import Array

_POPULATION = 24
_BATCH = 16  # designs scored together, whatever the number of jobs
_BROOD = 12  # children of one pair, of which the most promising is scored
_PATIENCE = 8  # batches without a better design
_MENDING_PATIENCE = 6
_MERGING_PATIENCE = 16
_MERGED, _MOST_SPLICES, _SPLICED_BATCHES = 16, 2000, 10
_UNLIKE_MISSES = 5  # enough to show a way towards the requirements
_PLAINNESS = (3, 3, 2, 2, 1, 1)  # of each batch that is drawn
_LAVISHNESS = 8
_LOCAL_CANDIDATES, _SWAPS = 600, 200
_LOCAL_DEPTH, _LOCAL_BREADTH = 3, 6  # of the look ahead, on forecasts alone


class Evolution:
    def __init__(self, problem: Problem, moves: Moves, scorer: Scorer, spending: Spending) -> None:
        self._spending = spending
        self._moves, self._scorer, self._random = moves, scorer, moves.random
        self._fitness, self._traits = Fitness(problem), Traits(problem.space)
        self._forecast = Forecast()
        self._members: list[Value] = []  # the fittest first
        self._free: Sequence[int] = moves.open_parts  # the parts that may change
        self._least = 0  # the length below which designs are not tried
        self.scores: dict[Value, Score] = {}
        self.best: Value = None

    def start(self) -> None:
        """From drawn designs, which grow for as long as all miss the requirements by as much."""
        for plainness in _PLAINNESS:
            self._try(self._untried(self._moves.draw(plainness) for _ in range(_BATCH)))
            if len(self.scores) >= _POPULATION and self._has_a_lead():
                break
        self._evolve(_PATIENCE)

    def start_lavish(self) -> None:
        """From designs in which each part is the dearest of several draws."""
        draw, dearest = self._moves.draw, self._spending.dearest
        drawn = ([draw(1) for _ in range(_LAVISHNESS)] for _ in range(2 * _BATCH))
        self._try(self._untried(map(dearest, drawn)))
        self._evolve(_PATIENCE)

    def start_large(self, drawn: Sequence[Value]) -> None:
        """From the longest of these designs, and never going below their length."""
        self._least = max(map(length, drawn))
        self._try(self._untried(drawn))
        self._evolve(_MERGING_PATIENCE)

    def merge(self, peaks: Sequence[Value]) -> None:
        """From the ends of earlier runs, the best first, and what can be spliced from them."""
        self._try(peaks[:_MERGED])
        splices = self._untried(self._moves.splices(peaks[:_MERGED]))[:_MOST_SPLICES]
        self._try(splices[:_POPULATION])
        self._fitness.calibrate(self._rows(self._members))
        for _ in range(_SPLICED_BATCHES):
            self._try(self._most_promising(self._untried(splices), _BATCH))
        self._evolve(_MERGING_PATIENCE)

    def mend(self, design: Value, held: int, parts: Sequence[int]) -> bool:
        """From crosses, in some parts, of one design with drawn ones. One part may not change.

        Says whether that leaves any way towards the requirements.
        """
        self._free = [index for index in self._free if index != held]
        crossed = [index for index in parts if index != held] or self._free
        crosses = [self._moves.cross(design, self._moves.draw(2)) for _ in range(_POPULATION)]
        self._try(self._untried(_grafted(design, each, crossed) for each in crosses))
        if has_a_lead := self._has_a_lead():
            self._evolve(_MENDING_PATIENCE)
        return has_a_lead

    def redo(self, design: Value, parts: Sequence[int]) -> None:
        """From drawn values of some parts, with the rest of the design held."""
        self._free = parts
        for plainness in _PLAINNESS:
            drawn = [self._moves.draw(plainness) for _ in range(_BATCH)]
            self._try(self._untried(_grafted(design, each, parts) for each in drawn))
            if len(self.scores) >= _POPULATION and self._has_a_lead():
                self._evolve(_MENDING_PATIENCE)
                break

    def refine(self, designs: Sequence[Value]) -> None:
        """Only local search, from the best of the designs."""
        self._try(self._untried(designs))
        self._fitness.calibrate(self._rows(self._members))
        self._polish(_MENDING_PATIENCE)

    def _has_a_lead(self) -> bool:
        misses = {score.violation for score in self.scores.values()}
        return 0 in misses or len(misses) >= _UNLIKE_MISSES

    def _evolve(self, patience: int) -> None:
        self._fitness.calibrate(self._rows(self._members))
        stalled = 0
        while stalled < patience:
            stalled = 0 if self._try(self._children()) else stalled + 1
        self._polish(patience // 2)

    def _children(self) -> list[Value]:
        broods = [self._brood() for _ in range(_BATCH)]
        children = [child for brood in broods for child in brood]
        promise = self._promise(children, credit=True)
        ends = pairwise(accumulate(map(len, broods), initial=0))
        return self._untried(children[a + promise[a:b].argmin()] for a, b in ends if a < b)

    def _brood(self) -> list[Value]:
        moves, (first, second) = self._moves, (self._parent(), self._parent())
        crosses = [moves.cross(first, second) for _ in range(_BROOD // 3)]
        mutants = [moves.mutate(each, self._free) for each in (*crosses, *[first] * len(crosses))]
        return self._untried([*crosses, *mutants])

    def _parent(self) -> Value:
        count = len(self._members)
        return self._members[min(self._random.randrange(count), self._random.randrange(count))]

    def _polish(self, patience: int) -> None:
        """Try the most promising changes to the best design, until several batches fail."""
        stalled = 0
        while stalled < patience:
            changes = self._untried(
                self._moves.neighbours(self.best, self._free)[:_LOCAL_CANDIDATES]
            )
            changes += self._swaps(changes)
            for _ in range(_LOCAL_DEPTH):
                changes = self._most_promising(self._affordable(changes), _POPULATION)
                farther = [
                    self._moves.mutate(each, self._free) for each in changes * _LOCAL_BREADTH
                ]
                changes = self._untried([*changes, *farther])
            changes = self._most_promising(self._affordable(changes), _BATCH)
            stalled = 0 if self._try(changes) else stalled + 1

    def _affordable(self, designs: Sequence[Value]) -> list[Value]:
        spending, best = self._spending, self.scores[self.best]
        return list(compress(designs, spending.may_beat(spending.of(designs), best)))

    def _swaps(self, untried: Sequence[Value]) -> list[Value]:
        """Pairs of changes of which one pays for the other, if together they promise the most."""
        best, spending = self.best, self._spending
        if not untried or not spending.totals:
            return []
        changes = self._moves.neighbours(best, self._free)[:_LOCAL_CANDIDATES]
        parts = np.array([list(map(ne, each, best)).index(True) for each in changes])
        spent, promise = spending.of(changes), self._promise(changes, credit=True)
        fits = spending.may_beat(spent[:, None] + spent - spending.of([best]), self.scores[best])
        is_dear = ~spending.may_beat(spent, self.scores[best])
        dear, cheap = (fits & is_dear[:, None] & (parts[:, None] != parts)).nonzero()
        order = (promise[dear] + promise[cheap]).argsort(kind="stable")[:_SWAPS]
        return self._untried(
            replaced(changes[a], parts[b], changes[b][parts[b]])
            for a, b in zip(dear[order], cheap[order], strict=True)
        )

    def _most_promising(self, designs: Sequence[Value], count: int) -> list[Value]:
        if not designs:
            return []
        order = self._promise(designs, credit=False).argsort(kind="stable")
        return [designs[index] for index in order[:count]]

    def _untried(self, designs: Iterable[Value]) -> list[Value]:
        untried = [design for design in dict.fromkeys(designs) if design not in self.scores]
        return [each for each in untried if length(each) >= self._least] if self._least else untried

    def _promise(self, designs: Sequence[Value], *, credit: bool) -> Array:
        rows = self._forecast.rows(self._traits.vectors(designs))
        return self._fitness.of(rows, credit=credit)

    def _try(self, designs: Sequence[Value]) -> bool:
        """Score the designs and let them compete. Says whether one is the run's best so far."""
        if not designs:
            return False
        scores, before = self.scores, self.scores.get(self.best)
        scores.update(zip(designs, self._scorer.scores(designs), strict=True))
        self._forecast.learn(self._traits.vectors(designs), self._rows(designs))
        rivals = [*designs, self.best] if before else designs
        self.best = min(rivals, key=lambda design: scores[design].rank)
        self._fitness.has_feasible = scores[self.best].feasible
        self._select([self.best, *self._members, *designs])
        return before is None or scores[self.best].rank[:2] < before.rank[:2]

    def _select(self, designs: Sequence[Value]) -> None:
        """Of equal scores only the latest stays: mirror images go, and plateaus are crossed."""
        scores = self.scores
        unlike = list({scores[design].rank[:3]: design for design in designs}.values())
        order = self._fitness.of(self._rows(unlike), credit=True).argsort(kind="stable")
        self._members = [unlike[index] for index in order[:_POPULATION]]
        self._fitness.adapt([scores[design] for design in self._members])

    def _rows(self, designs: Sequence[Value]) -> Array:
        return np.array([self._fitness.row(self.scores[design]) for design in designs])


def _grafted(design: Value, other: Value, parts: Sequence[int]) -> Value:
    return tuple([other[n] if n in parts else value for n, value in enumerate(design)])
