"""A life with imperfect maintenance (Levitin, equations 5.69 to 5.76).

Between two actions the system is an ordinary model, solved for all its checks in one batch.
"""

import math
from collections.abc import Hashable
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple, TypeAlias

import numpy as np

from msrel.engine.laws import hazard
from msrel.engine.lowering import lower
from msrel.engine.measures import against, demand_of
from msrel.engine.refusals import explained
from msrel.engine.result import Life, Service
from msrel.engine.scenarios import solve_entangled
from msrel.engine.solver import Stuck, solve
from msrel.model import Model
from msrel.model.laws import Serviced, TwoState, ageing_of
from msrel.model.plans import Action
from msrel.ugf.budget import Budget
from msrel.ugf.levels import TOLERANCE, Array, levels_of
from msrel.ugf.terms import Terms

_STEPS = 200  # in a life, unless the model has its own step
_AT_ONCE = 256
_WAY_ROUND = "a model with maintenance is only solved exactly, so simplify it"

# The elements that have been worked on, by name.
_Ages: TypeAlias = tuple[tuple[str, Serviced], ...]
# For models that differ only in their actions: [availability or unavailability, check].
Curves: TypeAlias = dict[Hashable, Array]


class _Moment(NamedTuple):
    """The greatest is the least available."""

    unavailability: float
    against: float  # minus the availability
    time: float
    ages: _Ages


def lived(model: Model, curves: Curves | None = None) -> tuple[Model, Life]:
    """The plain model of the moment when the system is least available, and what was done."""
    walk = _Walk(model, {} if curves is None else curves)
    with explained(model, way_round=_WAY_ROUND):
        walk.run()
    repairs, costs = walk.repair_costs(), [each.cost for each in walk.done if each.cost is not None]
    life = Life(
        least_at=walk.worst.time,
        action_cost=math.fsum(costs) if costs else None,
        repair_cost=math.fsum(repairs) if repairs else None,
        actions=tuple(walk.done),
    )
    return replace(_aged(model, walk.worst.ages), time=walk.worst.time), life


def outlook(model: Model, curves: Curves) -> tuple[float, float]:
    """For the start of a sequence: what the life costs, and how far it is from the threshold.

    That is the shortfall summed over the checks after the last action; 0 if no more is needed.
    """
    walk = _Walk(model, curves)
    with explained(model, way_round=_WAY_ROUND):
        walk.take_actions()
        shortfall = float(walk.shortfalls().sum())
    return math.fsum([*walk.repair_costs(), *(each.cost or 0 for each in walk.done)]), shortfall


def _aged(model: Model, ages: _Ages) -> Model:
    elements = dict(model.elements)
    for name, failure in ages:
        law = elements[name].law
        assert isinstance(law, TwoState)
        elements[name] = elements[name]._replace(law=TwoState(law.performance, failure))
    return replace(model, elements=elements, maintenance=None, requirements=())


class _Walk:
    def __init__(self, model: Model, curves: Curves) -> None:
        assert model.maintenance is not None
        assert model.time is not None
        self.model, self.plan, self.end, self.curves = model, model.maintenance, model.time, curves
        step = Fraction(self.plan.step or Fraction(self.end) / _STEPS or 1)
        checks = np.arange(math.ceil(self.end / step) + 1.0)
        grid = checks * float(step.numerator) / float(step.denominator)
        due = [float(time) for time, _ in self.plan.schedule]
        self.times = np.unique(np.minimum(np.append(grid, [*due, self.end]), self.end))
        self.now = 0  # the number of the check
        self.ages: _Ages = ()
        self.worst = _Moment(-1.0, 0.0, 0.0, ())
        self.done: list[Service] = []
        self._failures: dict[str, float] = {}  # expected, up to each element's last action

    def run(self) -> None:
        self.take_actions()
        self._wait(len(self.times) - 1)

    def take_actions(self) -> None:
        for time, action in self.plan.schedule:
            if float(time) <= self.end:
                self._wait(int(self.times.searchsorted(float(time))))
                self._take(action)
        for action in self.plan.sequence:
            if (check := self._first_below()) is None:
                break
            if self.plan.allow_dips:
                self._wait(check - 1)
                self.now = check
            else:
                self._wait(max(check - 1, self.now))
            self._take(action)

    def _first_below(self) -> int | None:
        below = self.shortfalls() > 0
        return self.now + int(below.argmax()) if below.any() else None

    def shortfalls(self) -> Array:
        """From the threshold, at each check from now on."""
        assert self.plan.threshold is not None
        availability, unavailability = self._curve()
        if self.plan.threshold > 0.5:  # as for a requirement, on the side that has the digits
            gaps = unavailability * (1 - TOLERANCE) - float(1 - self.plan.threshold)
        else:
            gaps = float(self.plan.threshold) * (1 - TOLERANCE) - availability
        shortfalls: Array = np.maximum(gaps, 0)
        return shortfalls

    def _wait(self, check: int) -> None:
        """Up to and including a check."""
        if check >= self.now:
            availability, unavailability = self._curve()[:, : check - self.now + 1]
            at = np.lexsort((-availability, unavailability))[-1]
            time = float(self.times[self.now + at])
            moment = _Moment(unavailability[at], -availability[at], time, self.ages)
            self.worst = max(self.worst, moment, key=lambda each: each[:2])
            self.now = check

    def _take(self, action: Action) -> None:
        time, ages = float(self.times[self.now]), dict(self.ages)
        before = self._availability_now()
        for name in action.elements:
            last = ages.get(name) or self._new(name)
            self._failures[name] = self._failures.get(name, 0.0) + float(hazard(last, time))
            ages[name] = Serviced(last.law, time, action.age_factor * (last.age + (time - last.at)))
        self.ages = tuple(sorted(ages.items()))
        cost = None if action.cost is None else float(action.cost)
        self.done.append(Service(time, action.name, cost, before, self._availability_now()))

    def _availability_now(self) -> float:
        return float(self._curve()[0, 0])

    def _new(self, name: str) -> Serviced:
        law = ageing_of(self.model.elements[name].law)
        assert law is not None, "the loader lets only what ages be maintained"
        return Serviced(law, 0.0, 0.0)

    def repair_costs(self) -> list[float]:
        ages = dict(self.ages)
        return [
            float(each.repair_cost)
            * (self._failures.get(name, 0.0) + hazard(ages.get(name) or self._new(name), self.end))
            for name, each in self.model.elements.items()
            if each.repair_cost is not None
        ]

    def _curve(self) -> Array:
        """From now to the end, if nothing more is done."""
        left = len(self.times) - self.now
        known = self.curves.get(self.ages)
        if known is None or known.shape[1] < left:
            model, times = _aged(self.model, self.ages), self.times[self.now :]
            batches = (times[start : start + _AT_ONCE] for start in range(0, left, _AT_ONCE))
            known = self.curves[self.ages] = np.hstack([_sides(model, each) for each in batches])
        return known[:, -left:]


def _sides(model: Model, times: Array) -> Array:
    if len(times) == 1:
        levels, rows = solve_entangled(lower(model, float(times[0])), Budget())
    else:
        try:
            levels, rows = solve(lower(model, times), Budget())
        except Stuck:
            return np.hstack([_sides(model, each) for each in np.array_split(times, 2)])
    demand = demand_of(model)
    figures = against(Terms(levels, rows), demand.comparison, levels_of(demand.levels))
    sides = np.array([each @ demand.probabilities for each in figures[:2]])
    return np.broadcast_to(sides / sides.sum(axis=0), (2, len(times)))
