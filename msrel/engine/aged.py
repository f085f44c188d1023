"""A system between two actions of maintenance: an ordinary model, solved for many times at once."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TypeAlias

import numpy as np

from msrel.engine.lowering import lower
from msrel.engine.measures import ByDemand, against, demand_of, expected
from msrel.engine.scenarios import solve_entangled
from msrel.engine.solver import Stuck, solve
from msrel.model import Model
from msrel.model.laws import Serviced, TwoState
from msrel.model.numbers import Level
from msrel.ugf.budget import Budget
from msrel.ugf.levels import TOLERANCE, Array, levels_of
from msrel.ugf.terms import Terms

_AT_ONCE = 8192  # times
_MOST_ODDS = 2**21  # of all the elements at those times

# The elements that have been worked on, by name.
Ages: TypeAlias = tuple[tuple[str, Serviced], ...]


def aged(model: Model, ages: Ages) -> Model:
    elements = dict(model.elements)
    for name, failure in ages:
        law = elements[name].law
        assert isinstance(law, TwoState)
        elements[name] = elements[name]._replace(law=TwoState(law.performance, failure))
    return replace(model, elements=elements, maintenance=None, requirements=())


def shortfalls(sides: Array, limit: Level) -> Array:
    """How far the availability is below a limit: as for a requirement, on the side with digits."""
    availability, unavailability = sides
    if limit > 0.5:
        gaps: Array = unavailability * (1 - TOLERANCE) - float(1 - limit)
    else:
        gaps = float(limit) * (1 - TOLERANCE) - availability
    return gaps.clip(0)


class Gauge:
    """Gives figures at an array of times. The `at` and `age` of an element may be such arrays."""

    def __init__(self, model: Model) -> None:
        self._model, self._demand = model, demand_of(model)
        self._at_once = min(_AT_ONCE, _MOST_ODDS // (len(model.elements) + 1) + 1)
        self.work = 0  # of the engine so far, as a `Budget` counts it

    def sides(self, ages: Ages, times: Array) -> Array:
        """[availability or unavailability, time]."""
        sides: Array = self._figures(ages, times)[:2]
        return sides

    def deficiencies(self, ages: Ages, times: Array) -> Array:
        deficiencies: Array = self._figures(ages, times)[2]
        return deficiencies

    def _figures(self, ages: Ages, times: Array) -> Array:
        weights, parts = np.array(self._demand.probabilities), []
        for count, (met, unmet, short, _) in self._batches(ages, times):
            figures = np.array([met @ weights, unmet @ weights, expected(weights, short)])
            parts.append(np.broadcast_to(figures / figures[:2].sum(axis=0), (3, count)))
        return np.hstack([np.zeros((3, 0)), *parts])

    def _batches(self, ages: Ages, times: Array) -> Iterator[tuple[int, ByDemand]]:
        start, demands = 0, levels_of(self._demand.levels)
        while start < len(times):
            count, budget = min(self._at_once, len(times) - start), Budget()
            rows = slice(start, start + count) if count > 1 else start
            model = aged(self._model, tuple((name, _rows(own, rows)) for name, own in ages))
            if count == 1:
                terms = solve_entangled(lower(model, float(times[start])), budget)
            else:
                try:
                    terms = solve(lower(model, times[rows]), budget)
                except Stuck:
                    self._at_once = count // 2
                    continue
            start, self.work = start + count, self.work + budget.work
            yield count, against(Terms(*terms), self._demand.comparison, demands)


def _rows(failure: Serviced, rows: slice | int) -> Serviced:
    if not isinstance(failure.at, np.ndarray):
        return failure
    return Serviced(failure.law, failure.at[rows], failure.age[rows])
