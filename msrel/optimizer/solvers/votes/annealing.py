"""Annealing of a whole population of tunings, in which the better members are copied as it cools.

Most steps are differences between members, which follow the narrow wedges that good tunings fill.
"""

import math

import numpy as np

from msrel.optimizer.control import Control
from msrel.optimizer.solvers.votes.tuning import Tuning
from msrel.ugf.levels import Array

_FEWEST, _MOST = 24, 512  # members
_STAGES = 100
_HOTTEST, _COLDEST = 0.05, 0.0004  # in the logarithm of what the ideal rule would gain
_FEASIBLE = 0.6  # the share of the members that the price of a violation keeps within the limits
_FIRST_PRICE, _REPRICING = 5.0, 1.2
_SINGLE = 0.2  # the share of the steps that turn a single dial
_SHORTEST, _LONGEST = 0.01, 0.3  # of those steps
_POWER = 2  # spreads members more closely at the low ends, where ratios differ most
_TINY = 1e-300


def anneal(tuning: Tuning, work: float, random: np.random.Generator, control: Control) -> None:
    """Offers the best tuning that it met."""
    trials = work / tuning.sheet.row_work
    members = min(max(round(math.sqrt(trials / 3)), _FEWEST), _MOST)
    steps = max(round(trials / members), 1)
    stages = min(steps, _STAGES)
    population = _Population(tuning, members, random)
    for temperature in np.geomspace(_HOTTEST, _COLDEST, stages):
        population.cool(temperature)
        for _ in range(steps // stages):
            if not control.expired():
                population.step()
    tuning.offer(population.best)


class _Population:
    """A member has a coordinate from 0 to 1 for each dial."""

    def __init__(self, tuning: Tuning, members: int, random: np.random.Generator) -> None:
        self._tuning, self._random = tuning, random
        self.best, self._best_rank = tuning.sheet.dials.lasts, (math.inf, math.inf)
        self._price, self._temperature = _FIRST_PRICE, math.inf
        self._points = random.random((members, len(self.best)))
        self._points[0] = 1  # surely a valid design
        self._gaps, self._misses = self._judged(self._points)

    def cool(self, temperature: float) -> None:
        """Members are drawn anew, in the numbers that suit the new temperature and price."""
        before = self._energies(self._gaps, self._misses)
        too_few = np.mean(self._misses == 0) < _FEASIBLE
        self._price *= _REPRICING if too_few else 1 / _REPRICING
        self._temperature = temperature
        gains = before - self._energies(self._gaps, self._misses)
        shares = np.exp(gains - gains.max()).cumsum()
        marks = (np.arange(len(shares)) + self._random.random()) / len(shares)
        kept = np.searchsorted(shares, marks * shares[-1])
        self._points, self._gaps = self._points[kept], self._gaps[kept]
        self._misses = self._misses[kept]

    def step(self) -> None:
        random, points = self._random, self._points
        members, dials = points.shape
        first, second = random.integers(members, size=(2, members))
        steps = (points[first] - points[second]) * random.random((members, 1)) ** 2
        rows = np.flatnonzero(random.random(members) < _SINGLE)
        strides = _SHORTEST * (_LONGEST / _SHORTEST) ** random.random(rows.size)
        steps[rows] = 0
        steps[rows, random.integers(dials, size=rows.size)] = random.normal(0, strides)
        moved = 1 - abs(1 - (points + steps) % 2)
        gaps, misses = self._judged(moved)
        rises = self._energies(gaps, misses) - self._energies(self._gaps, self._misses)
        taken = rises <= random.standard_exponential(members)
        points[taken] = moved[taken]
        self._gaps[taken], self._misses[taken] = gaps[taken], misses[taken]

    def _energies(self, gaps: Array, misses: Array) -> Array:
        return (gaps + self._price * misses) / self._temperature

    def _judged(self, points: Array) -> tuple[Array, Array]:
        """The logarithms of the gap to the ideal rule and of 1 + the violation. Keeps the best."""
        tuning, sheet = self._tuning, self._tuning.sheet
        positions = np.rint(points**_POWER * sheet.dials.lasts)
        figures = sheet.figures(positions)
        losses = figures[:, tuning.guide]
        violations = np.where(losses == np.inf, 1 / _TINY, tuning.violations(figures))
        best = np.where(violations == violations.min(), losses, np.inf).argmin()
        if (violations[best], losses[best]) < self._best_rank:
            self.best, self._best_rank = positions[best], (violations[best], losses[best])
        gaps = (losses - sheet.ideal[tuning.guide]).clip(_TINY, 1 / _TINY)
        return np.log(gaps), np.log1p(violations.clip(max=1 / _TINY))
