"""Differential evolution, for problems whose decisions are mostly numbers.

Numbers tend to work together, as the weights of a vote do, so that no change to one alone helps.
A step here is a difference between members: it moves them all, in the directions and at the scale
that the population has found to be good.
"""

from collections.abc import Sequence
from itertools import cycle

import numpy as np

from msrel.loader.decisions.space import Composite, Value
from msrel.optimizer.problem import Problem, Score
from msrel.optimizer.solvers.genetic.moves import Moves
from msrel.optimizer.solvers.genetic.scoring import Scorer
from msrel.ugf.levels import Array

_FEWEST_STEPS = 30  # of a grid that counts as a range of numbers
_POPULATION, _LEADERS = 32, 10
_PATIENCE = 20  # generations without a better design
_LEAST_STRIDE = 0.4  # as a share of a difference
_TAKEN = 0.9  # the share of the numbers that a step changes
_OTHER_CHANGE = 0.15  # the chance that a decision of another kind changes
# A run spreads its members more closely at the low ends, where ratios differ most, or evenly.
_POWERS = (2, 1)
_MERGED, _SCATTER = 4, 0.05  # so many ends of runs, blurred by this share of each range
_AGREEING_RUNS = 6  # so many that end on the best score end the search


def suits(problem: Problem) -> bool:
    others = sum(part.count() > 1 for part in problem.space.parts)
    numbers = len(_numbers_of(problem.space))
    return numbers > 2 * (others - numbers) and numbers > 2


def search(moves: Moves, scorer: Scorer) -> None:
    """Fresh runs, and after each pair one from the best ends so far. Raises SpentError."""
    control, ends = scorer.control, dict[Value, Score]()
    fresh: list[tuple[float, float]] = []
    if control.best_score is not None:  # from a solver that could not finish
        ends[control.best] = control.best_score
    for power in cycle((*_POWERS, 0)):
        unlike = {score.rank[:2]: design for design, score in ends.items()}
        starts = [] if power else [unlike[rank] for rank in sorted(unlike)[:_MERGED]]
        design, score = _Run(moves, scorer, power or _POWERS[0], starts).end()
        ends[design] = score
        if power:
            fresh.append(score.rank[:2])
        agreed = fresh.count(min(each.rank[:2] for each in ends.values())) >= _AGREEING_RUNS
        if (agreed and control.deadline is None) or scorer.has_seen_all():
            return


def _numbers_of(space: Composite) -> list[int]:
    parts = enumerate(space.parts)
    return [index for index, part in parts if part.is_number and part.count() >= _FEWEST_STEPS]


class _Run:
    """A member is a design, and a point with a coordinate from 0 to 1 for each of its numbers."""

    def __init__(self, moves: Moves, scorer: Scorer, power: int, starts: Sequence[Value]) -> None:
        self._moves, self._scorer, self._power = moves, scorer, power
        self._random = random = np.random.default_rng(moves.random.getrandbits(64))
        self._numbers = _numbers_of(moves.space)
        self._others = [index for index in moves.open_parts if index not in self._numbers]
        self._lasts = [moves.space.parts[index].count() - 1 for index in self._numbers]
        self._points = random.random((_POPULATION, len(self._numbers)))
        if starts:
            designs = moves.random.choices(starts, k=_POPULATION)
            centres = np.array([self._point(design) for design in designs])
            self._points = 1 - abs(1 - random.normal(centres, _SCATTER) % 2)
        else:
            designs = [moves.draw(1) for _ in range(_POPULATION)]
        self._designs = list(map(self._moved, designs, self._points))
        self._scores = self._scored(self._designs)

    def end(self) -> tuple[Value, Score]:
        stalled = 0
        while True:
            order = sorted(range(_POPULATION), key=lambda member: self._scores[member].rank)
            best = self._scores[order[0]]
            if stalled == _PATIENCE:
                return self._designs[order[0]], best
            self._breed(order[:_LEADERS])
            gained = any(score.rank[:2] < best.rank[:2] for score in self._scores)
            stalled = 0 if gained else stalled + 1

    def _breed(self, leaders: Sequence[int]) -> None:
        """A child takes its parent's place unless it is worse, so plateaus are crossed."""
        random, points = self._random, self._points
        led_by = random.choice(leaders, _POPULATION)
        steps = points[led_by] - points + random.permutation(points) - random.permutation(points)
        moved = points + random.uniform(_LEAST_STRIDE, 1, (_POPULATION, 1)) * steps
        moved = np.where(moved < 0, points / 2, np.where(moved > 1, (points + 1) / 2, moved))
        moved = np.where(random.random(points.shape) < _TAKEN, moved, points)
        bases = map(self._varied, self._designs, [self._designs[at] for at in led_by])
        children = list(map(self._moved, bases, moved))
        for member, score in enumerate(self._scored(children)):
            if score.rank <= self._scores[member].rank:
                points[member], self._designs[member] = moved[member], children[member]
                self._scores[member] = score

    def _varied(self, design: Value, leader: Value) -> Value:
        """With its decisions of other kinds from either, and now and then changed."""
        random = self._moves.random
        child = random.choice((design, leader))
        changes = self._others and random.random() < _OTHER_CHANGE
        return self._moves.mutate(child, self._others) if changes else child

    def _point(self, design: Value) -> list[float]:
        pairs = zip(self._numbers, self._lasts, strict=True)
        return [(design[index] / last) ** (1 / self._power) for index, last in pairs]

    def _moved(self, design: Value, point: Array) -> Value:
        parts, shares = list(design), (point**self._power).tolist()
        for index, last, share in zip(self._numbers, self._lasts, shares, strict=True):
            top, bottom = share.as_integer_ratio()  # a grid may be finer than a float
            parts[index] = (2 * top * last + bottom) // (2 * bottom)
        return tuple(parts)

    def _scored(self, designs: Sequence[Value]) -> list[Score]:
        unlike = list(dict.fromkeys(designs))
        scores = dict(zip(unlike, self._scorer.scores(unlike), strict=True))
        return [scores[design] for design in designs]
